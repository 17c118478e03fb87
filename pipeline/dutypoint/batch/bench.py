"""A worker's bench: rules and look loaded once, and the work on a chunk of pieces."""

import posixpath
import traceback
from collections.abc import Mapping, Sequence

from dutypoint import __version__, api
from dutypoint.batch.names import output_names
from dutypoint.batch.order import Order, Outcome, Piece, Returned, fault, unjudged
from dutypoint.batch.recognising import recognise
from dutypoint.batch.walking import may_be_job
from dutypoint.document.look import PLAIN
from dutypoint.errors import InputError, Place, located
from dutypoint.evidence.build import this_build
from dutypoint.evidence.manifest import sha256
from dutypoint.ingest.job import OpenJob
from dutypoint.register import Row
from dutypoint.ruleset.library import shipped
from dutypoint.textfiles.files import read_bytes
from dutypoint.verify.result import Result

_EXPORTS_KEPT = 4


class Bench:
    def __init__(self, order: Order) -> None:
        self._order = order
        self._library = shipped().with_house_rules(order.rules)
        self._look = PLAIN
        if order.reports and (order.lab or order.templates):
            from dutypoint.document.laboratory import load_look

            self._look = load_look(order.lab, order.templates)
        if order.standard:
            with located(Place("option", key="--standard")):
                self._library.home(order.standard)
        self.fingerprint = _digest(
            (__version__, this_build(), _digests(self._library.sources)),
            (_digests(dict(self._look.attachments)), self._look.restyled),
            (order.standard, order.grade, order.contract_date, order.paper),
        )
        self._named: set[str] = set()
        self._exports: dict[str, tuple[OpenJob, str]] = {}

    def work(self, pieces: Sequence[Piece]) -> Returned:
        """Stops at an export, so that its pumps can be shared among the workers."""
        outcomes: list[Outcome] = []
        further: Sequence[Piece] = ()
        self._named.clear()
        for done, piece in enumerate(pieces, start=1):
            try:
                made = self._do(piece)
            except Exception as error:  # One job must not stop the others.
                made = fault(piece, repr(error), traceback.format_exc())
            if isinstance(made, Outcome):
                outcomes.append(made)
            elif made:
                further = [*made, *pieces[done:]]
                break
        return Returned(outcomes, further, frozenset(self._named))

    def _do(self, piece: Piece) -> Outcome | list[Piece]:
        """The pumps of an export, and none for a file that is no job."""
        try:
            job, inputs = self._open(piece.job)
        except InputError as error:
            status = recognise(self._order.top / piece.job, error)
            return unjudged(piece, status, str(error)) if status else []
        if job.serials and piece.serial is None:
            names = output_names(job.serials, self._order.out / piece.folder)
            return [Piece(piece.job, f"{piece.folder}/{names[s]}", s) for s in job.serials]
        try:
            if not self._order.reports:
                return Outcome("judged", Row.of(self._judge(job, piece), piece.job, None))
            from dutypoint.batch.issuing import issue

            basis = _digest(self.fingerprint, inputs, tuple(piece))
            return issue(piece, basis, lambda: self._judge(job, piece), self._order, self._look)
        except InputError as error:
            return unjudged(piece, "refused", str(error))

    def _judge(self, job: OpenJob, piece: Piece) -> Result:
        return api.evaluate(
            job.record(piece.serial),
            standard=self._order.standard,
            grade=self._order.grade,
            contract_date=self._order.contract_date,
            library=self._library,
        )

    def _open(self, name: str) -> tuple[OpenJob, str]:
        """The job and a digest of its files. The last few exports are kept, parsed."""
        if name in self._exports:
            return self._exports[name]
        path = self._order.top / name

        def read(file: str) -> bytes:
            if file != path.name and may_be_job(file):
                self._named.add(posixpath.normpath(posixpath.join(name, "..", file)))
            return read_bytes(path.parent / file)

        job = OpenJob(path.name, read)
        opened = job, _digests(job.files)
        if job.serials:
            self._exports = dict([*self._exports.items(), (name, opened)][-_EXPORTS_KEPT:])
        return opened


def _digests(files: Mapping[str, bytes]) -> str:
    return _digest(*((name, sha256(content)) for name, content in files.items()))


def _digest(*parts: object) -> str:
    return sha256(ascii(parts).encode("ascii"))
