"""A report's result, worked out again from its attachments alone."""

from contextlib import suppress
from datetime import date
from functools import partial

from dutypoint import api
from dutypoint.errors import InputError, Place, Problem, located
from dutypoint.evidence import rulefiles
from dutypoint.evidence.manifest import MANIFEST, RULES
from dutypoint.evidence.opening import Evidence
from dutypoint.ingest.dates import read_date
from dutypoint.ingest.job import read_job
from dutypoint.input_limits import YAML_SIZE
from dutypoint.ruleset.library import Library, shipped
from dutypoint.verify.result import Result


def recompute(evidence: Evidence) -> Result:
    basis = evidence.manifest.basis

    def under(library: Library) -> Result:
        return api.evaluate(
            record,
            standard=basis.options.get("standard"),
            grade=basis.options.get("grade"),
            contract_date=_date(basis.options.get("contract-date")),
            library=library,
        )

    rules = _rule_files(evidence.files("rules").get(RULES, b""))
    record = read_job(basis.job, partial(evidence.read, "input"), basis.options.get("serial"))
    # This release's own files need not be parsed and checked again, if they are the very same.
    if rules.items() <= shipped().sources.items():
        with suppress(InputError):
            if (result := under(shipped())).ruleset.sources == rules:
                return result
    return under(Library(rules, untrusted=True))


def _date(text: str | None) -> date | None:
    with located(Place(MANIFEST, key="contract-date")):
        return None if text is None else read_date(text)


def _rule_files(stream: bytes) -> dict[str, bytes]:
    with located(Place(RULES)):
        YAML_SIZE.check(len(stream))
    files = rulefiles.split(stream)
    if not files or rulefiles.joined(files) != stream:
        fault = "It is not a series of rule files, each given once."
        raise InputError(Problem(Place(RULES), fault, "Ask for the original PDF."))
    return files
