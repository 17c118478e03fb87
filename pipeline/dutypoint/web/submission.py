"""What the page sent to be judged: a job, and what was chosen in place of its contract."""

from datetime import date
from functools import cached_property

from dutypoint import api
from dutypoint.errors import InputError, Place, Problem, located
from dutypoint.ingest.dates import read_date
from dutypoint.ingest.job import OpenJob
from dutypoint.ingest.record import Record
from dutypoint.ruleset.library import Library
from dutypoint.verify.result import Result
from dutypoint.verify.standings import Standings
from dutypoint.web import typed
from dutypoint.web.forms import Form
from dutypoint.web.uploads import Uploads

_NO_JOB = Problem(
    Place("These files"),
    "None of them is a job, which says what was guaranteed.",
    "Add the job's workbook or its YAML file. If you have only readings, use “Type and paste”.",
)


class Submission:
    """It notes what there is to choose from as it reads, so that a refusal can still offer it."""

    def __init__(self, form: Form, library: Library) -> None:
        self.form, self._library = form, library
        self.is_typed = typed.PASTED in form.fields
        self.uploads = Uploads(typed.files(form) if self.is_typed else form.files.get("files", {}))
        self.jobs = [typed.JOB] if self.is_typed else self.uploads.jobs()
        chosen = form.text("job")
        self.job = chosen if chosen in self.jobs else next(reversed(self.jobs), "")
        self.serials: list[str] = []
        self.serial = ""
        self.contract: dict[str, str] = {}

    @cached_property
    def record(self) -> Record:
        if not self.job:
            raise InputError(_NO_JOB)
        opened = OpenJob(self.job, self.uploads.read)
        self.serials = list(opened.serials)
        self.serial = self.form.text("serial") or next(iter(self.serials), "")
        record = opened.record(self.serial or None)
        self.contract = {
            name: str(given.value)
            for name in ("standard", "grade", "date")
            if (given := record.inputs.get(f"contract.{name}"))
        }
        return record

    def evaluate(self) -> Result:
        return api.evaluate(
            self.record,
            standard=self.form.text("standard") or None,
            grade=self.form.text("grade") or None,
            contract_date=contract_date(self.form.text("date")),
            library=self._library,
        )

    def compare(self) -> Standings:
        day = contract_date(self.form.text("date"))
        return api.compare(self.record, contract_date=day, library=self._library)


def contract_date(text: str) -> date | None:
    with located(Place("Date of contract")):
        return read_date(text) if text else None
