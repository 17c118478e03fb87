"""Every finding, by kind, with each of its checks."""

from collections.abc import Iterator
from itertools import groupby

from dutypoint.document.model import Block, Heading, Prose, Row, Span, Table
from dutypoint.document.phrases import figures
from dutypoint.document.sections.context import Context, about, citation, explanation, linked
from dutypoint.verify.findings import Check, Finding

_KINDS = ("guarantee", "validity", "record", "advice")


def findings(context: Context) -> Iterator[Block]:
    columns = context.columns(rule=36, measured=13, limit=14, margin=12, outcome=13, clause=12)
    yield Prose(context.words("findings.introduction"), small=True)
    for kind in _KINDS:
        chosen = [finding for finding in context.result.findings if finding.kind == kind]
        if chosen:
            yield Heading(context.words(f"findings.{kind}"), f"findings-{kind}")
            rows = (row for finding in chosen for row in _rows(context, finding))
            yield Table(columns, tuple(rows), dense=True)


def _rows(context: Context, finding: Finding) -> Iterator[Row]:
    found = figures(finding, context.display)
    outcome = context.outcome(finding.outcome, finding.kind)
    name = linked(finding, strong=True)
    yield Row((name, found.measured, found.limit, found.margin, outcome, citation(finding)), "lead")
    said = explanation(finding)
    if said not in map(explanation, finding.checks):
        yield from _remark(said)
    if finding.deviation:
        yield from _remark(context.words("findings.deviation", deviation=finding.deviation))
    for _, group in groupby(finding.checks, lambda check: _likeness(context, check)):
        yield from _check_rows(context, finding, list(group))


def _likeness(context: Context, check: Check) -> tuple[object, ...]:
    """Checks that differ in nothing but their subject share a row."""
    found = figures(check, context.display)
    return check.label, check.clause, check.outcome, found, explanation(check)


def _check_rows(context: Context, finding: Finding, alike: list[Check]) -> Iterator[Row]:
    check = alike[0]
    found = figures(check, context.display)
    subjects = "; ".join(
        each.subject for each in alike if each.subject not in ("", finding.subject)
    )
    outcome = context.outcome(check.outcome, finding.kind)
    yield Row(
        (
            about(check.label, subjects),
            found.measured,
            found.limit,
            found.margin,
            outcome.text if check.outcome == "pass" else outcome,
            check.clause,
        ),
        "detail",
    )
    yield from _remark(explanation(check))


def _remark(text: str) -> Iterator[Row]:
    if text:
        yield Row((Span(text, "quiet"),), "detail")
