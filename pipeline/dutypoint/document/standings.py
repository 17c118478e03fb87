"""The cells of a comparison across standards, for terminals and web pages."""

from dutypoint.document.phrases import figures
from dutypoint.verify.findings import Finding
from dutypoint.verify.result import Result


def guarantees(result: Result) -> dict[str, Finding]:
    return {finding.id: finding for finding in result.guarantees}


def deciding_margin(finding: Finding, result: Result) -> str:
    """That of a check which settled the outcome: one bar of a cross can pass while one fails."""
    checks = (finding.governing, *finding.checks)
    deciding = next((c for c in checks if c and c.outcome == finding.outcome), None)
    return figures(deciding, result.record.display).margin if deciding else ""
