"""Holding a report against the evidence that it carries. docs/auditing.md says what that proves."""

from collections.abc import Iterator
from dataclasses import dataclass

from dutypoint.audit.attachments import examine_attachments
from dutypoint.audit.findings import Examination, shortened
from dutypoint.audit.pages import examine_pages, examine_statements
from dutypoint.audit.recompute import recompute
from dutypoint.audit.results import examine_result
from dutypoint.audit.rules import examine_rules
from dutypoint.errors import InputError
from dutypoint.evidence.manifest import Manifest
from dutypoint.evidence.opening import Evidence, NoEvidenceError, read_evidence, read_pages


@dataclass(frozen=True, slots=True)
class Audit:
    manifest: Manifest | None
    examinations: tuple[Examination, ...]

    @property
    def sound(self) -> bool:
        return all(examination.outcome != "fault" for examination in self.examinations)


def audit(data: bytes, file: str) -> Audit:
    """Raises InputError only for a file that cannot be read as a PDF."""
    try:
        evidence = read_evidence(data, file)
    except NoEvidenceError as error:
        (problem,) = error.problems
        return Audit(None, (Examination("Attachments", "fault", (problem.fault, problem.remedy)),))
    return Audit(evidence.manifest, tuple(_examinations(evidence, data, file)))


def _examinations(evidence: Evidence, data: bytes, file: str) -> Iterator[Examination]:
    pages = read_pages(data, file)
    yield examine_attachments(evidence)
    yield examine_pages(evidence, pages)
    try:
        result = recompute(evidence)
    except InputError as error:
        faults = (f"{problem.place}: {problem.fault}" for problem in error.problems)
        yield Examination("Result", "fault", shortened(("It cannot be recomputed.", *faults)))
        return
    yield examine_rules(result.ruleset)
    yield examine_result(evidence, result)
    yield examine_statements(evidence, pages, result)
