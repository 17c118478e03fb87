"""Holding a report against the evidence that it carries. docs/auditing.md says what that proves."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from dutypoint.audit.attachments import examine_attachments
from dutypoint.audit.findings import Examination, shortened
from dutypoint.audit.pages import examine_pages, examine_statements
from dutypoint.audit.recompute import recompute
from dutypoint.audit.results import examine_result
from dutypoint.audit.rules import examine_rules
from dutypoint.audit.signatures import examine_signatures
from dutypoint.errors import InputError, quoted
from dutypoint.evidence.manifest import Manifest
from dutypoint.evidence.opening import Evidence, NoEvidenceError, read_evidence, read_pages
from dutypoint.verify.result import Result

if TYPE_CHECKING:
    from cryptography.x509 import Certificate


@dataclass(frozen=True, slots=True)
class Audit:
    manifest: Manifest | None
    result: Result | None
    """As recomputed."""
    examinations: tuple[Examination, ...]

    @property
    def sound(self) -> bool:
        return all(examination.outcome != "fault" for examination in self.examinations)


def audit(data: bytes, file: str, trust: Sequence["Certificate"] = ()) -> Audit:
    """With certificates to trust, a sound report has a signature that leads to one of them.

    Raises InputError only for a file that cannot be read as a PDF.
    """
    try:
        evidence = read_evidence(data, file)
    except NoEvidenceError as error:
        (problem,) = error.problems
        missing = Examination("Attachments", "fault", (problem.fault, problem.remedy))
        return Audit(None, None, (missing, *examine_signatures(data, trust)))
    result, examinations = _consistency(evidence, data, file)
    return Audit(evidence.manifest, result, (*examinations, *examine_signatures(data, trust)))


def _consistency(
    evidence: Evidence, data: bytes, file: str
) -> tuple[Result | None, list[Examination]]:
    pages = read_pages(data, file)
    found = [examine_attachments(evidence), examine_pages(evidence, pages)]
    try:
        result = recompute(evidence)
        return result, [
            *found,
            examine_rules(result.ruleset),
            examine_result(evidence, result),
            examine_statements(evidence, pages, result),
        ]
    except InputError as error:
        faults = [f"{problem.place}: {problem.fault}" for problem in error.problems]
    except Exception as error:  # Whatever the attachments hold, the auditor gets an answer.
        faults = [f"{type(error).__name__}: {quoted(error)}."]
    lines = shortened(("It cannot be recomputed.", *faults))
    return None, [*found, Examination("Result", "fault", lines)]
