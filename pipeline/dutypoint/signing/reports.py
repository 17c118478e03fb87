"""Signing a report, which a draft never is."""

from collections.abc import Iterator
from datetime import datetime

from dutypoint.derive.step import Unknown
from dutypoint.errors import InputError, Place, Problem
from dutypoint.signing.keys import Key
from dutypoint.verify.result import Result


def sign_report(pdf: bytes, result: Result, key: Key, at: datetime) -> bytes:
    """The PDF of this result with one more signature, which claims the time `at`.

    Raises InputError for a draft, and BadValueError for a key that may not sign it.
    """
    from dutypoint.signing import pades

    refuse_draft(result, result.record.place.file)
    key.check_fit(at)
    return pades.sign(pdf, key, at)


def refuse_draft(result: Result, file: str) -> None:
    if not result.certifiable:
        fault = "\n  ".join(("A draft cannot be signed.", *_obstacles(result)))
        remedy = "Mend these, and issue the report again. 'dutypoint check' says more of each."
        raise InputError(Problem(Place(file), fault, remedy))


def _obstacles(result: Result) -> Iterator[str]:
    findings = list(result.outstanding)
    if result.verdict not in ("accepted", "rejected"):
        yield f"The verdict is {result.verdict}."
        guarantees = (finding for finding in result.findings if finding.kind == "guarantee")
        findings += (finding for finding in guarantees if finding.outcome == "undetermined")
    for outcome, caption in (("fail", "Failed"), ("undetermined", "Undetermined")):
        if names := [f"{f.id} ({f.clause})" for f in findings if f.outcome == outcome]:
            yield f"{caption}: {', '.join(names)}."
    if missing := Unknown.of(f.unknown for f in findings if f.unknown).missing:
        yield f"Missing: {', '.join(missing)}."
