"""A result in the terminal."""

from dutypoint.cli.terminal import say, table
from dutypoint.document.phrases import figures
from dutypoint.verify.findings import Finding
from dutypoint.verify.result import Result


def print_verdict(result: Result) -> None:
    standard, grade = result.ruleset.standard, result.translation.grade
    numbers = ", ".join(str(amendment.number) for amendment in result.ruleset.amendments)
    under = (
        standard.name,
        grade and f"{standard.grade_word} {grade}",
        numbers and f"with amendments {numbers}",
    )
    status = "certifiable" if result.certifiable else "provisional, not certifiable"
    say(
        f"{result.verdict.upper()} ({status}) under {', '.join(filter(None, under))}",
        result.verdict,
    )


def print_result(result: Result) -> None:
    print_verdict(result)
    say()
    shown = [f for f in result.findings if f.outcome != "not-applicable" or f.kind == "guarantee"]
    rows = (
        (_name(f), f.clause, f.kind, f.outcome, numbers.measured, numbers.limit, numbers.margin)
        for f in shown
        for numbers in [figures(f, result.record.display)]
    )
    table(("Rule", "Clause", "Kind", "Outcome", "Measured", "Limit", "Margin"), rows)
    say()
    for finding in result.findings:
        if notes := _notes(finding):
            say(f"{_name(finding)}: {notes}")
    if result.unused:
        say(f"Not used: {', '.join(result.unused)}.")


def _name(finding: Finding) -> str:
    return f"{finding.rule} ({finding.subject})" if finding.subject else finding.rule


def _notes(finding: Finding) -> str:
    notes = []
    failed = [check for check in finding.checks if check.outcome == "fail"]
    if finding.outcome == "fail" and len(finding.checks) > 1:
        named = (f"{c.label} ({c.subject})" if c.subject else c.label for c in failed)
        notes.append(f"Fails on: {'; '.join(named)}.")
    if finding.unknown:
        notes.append(str(finding.unknown))
    if finding.outcome != "not-applicable" or finding.kind == "guarantee" or finding.deviation:
        notes.append(finding.remark)
    if finding.deviation:
        notes.append(f"Agreed: {finding.deviation}")
    if finding.other_curves:
        others = ", ".join(f"{outcome} with {m}" for m, outcome in finding.other_curves.items())
        notes.append(f"The curve method decides this: {others}.")
    return " ".join(filter(None, notes))
