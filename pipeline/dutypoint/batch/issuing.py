"""One report of a batch: left alone, mended or made anew."""

from collections.abc import Callable
from datetime import date
from pathlib import Path

from dutypoint import api
from dutypoint.batch.order import Order, Outcome, Piece
from dutypoint.batch.stamps import STAMP, Stamp, content
from dutypoint.document.look import Look
from dutypoint.errors import InputError
from dutypoint.evidence.manifest import Basis, sha256
from dutypoint.evidence.opening import read_evidence
from dutypoint.filing import REPORT, file_report
from dutypoint.filing.together import write_together
from dutypoint.register import Row
from dutypoint.verify.result import Result

_PAGE = "report.html"
_OF_THE_PROGRAM = {"version", "build"}


def issue(
    piece: Piece, basis: str, judge: Callable[[], Result], order: Order, look: Look
) -> Outcome:
    """A report that is lost or damaged is made again as it was, with its first date."""
    folder, day = order.out / piece.folder, order.issued or order.today
    stamp = Stamp.read(folder)
    if stamp and stamp.basis == basis and order.issued in (None, stamp.issued):
        if stamp.is_intact(folder):
            return Outcome("unchanged", stamp.row)
        day = stamp.issued
    result = judge()
    row = Row.of(result, piece.job, piece.folder)
    if signed := _signed_and_current(folder, result, order, look):
        files, day = signed
        files[STAMP] = _stamp(files, basis, day, row)
        write_together(
            folder, {n: data for n, data in files.items() if data != content(folder / n)}
        )
        return Outcome("unchanged", row)
    report = api.render(result, day, order.paper, look=look)
    kept = file_report(folder, report | {STAMP: _stamp(report, basis, day, row)})
    notes = [f"{piece.folder}/{problem}" for problem in report.warnings]
    if kept:
        notes.append(f"The report that was issued before is now in {kept}")
    return Outcome("written", row, tuple(notes))


def _stamp(files: dict[str, bytes], basis: str, day: date, row: Row) -> bytes:
    return Stamp(basis, day, {name: sha256(data) for name, data in files.items()}, row).to_bytes()


def _signed_and_current(
    folder: Path, result: Result, order: Order, look: Look
) -> tuple[dict[str, bytes], date] | None:
    """The files and date of a signed report, if at most the program has changed since."""
    pdf = content(folder / REPORT)
    signed = _basis(pdf) if b"/ByteRange" in pdf and pdf.rstrip().endswith(b"%%EOF") else None
    if not signed or order.issued not in (None, signed.issued):
        return None
    again = api.render(result, signed.issued, order.paper, revision=signed.revision, look=look)
    if pdf.startswith(again[REPORT]):
        return again | {REPORT: pdf}, signed.issued
    now = _basis(again[REPORT])
    if not now or now == signed or _inputs(now) != _inputs(signed):
        return None
    page = content(folder / _PAGE)
    is_whole = page.rstrip().endswith(b"</html>")
    return again | {REPORT: pdf, _PAGE: page if is_whole else again[_PAGE]}, signed.issued


def _inputs(basis: Basis) -> dict[str, object]:
    return basis.model_dump(exclude=_OF_THE_PROGRAM)


def _basis(pdf: bytes) -> Basis | None:
    try:
        return read_evidence(pdf, REPORT).manifest.basis
    except InputError:
        return None
