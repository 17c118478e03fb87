"""Every finding, by kind, with each of its checks."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from dutypoint.document.model import Block, Heading, Prose, Row, Span, Table, Text
from dutypoint.document.phrases import Figures, figures
from dutypoint.document.sections.context import Context, captioned, citation, explanation, linked
from dutypoint.verify.findings import Check, Finding

_KINDS = ("guarantee", "validity", "record", "advice")


def findings(context: Context) -> Iterator[Block]:
    yield Prose(context.words("findings.introduction"), small=True)
    for kind in _KINDS:
        if chosen := [finding for finding in context.result.findings if finding.kind == kind]:
            yield Heading(context.words(f"findings.{kind}"), f"findings-{kind}")
            yield _table(context, [row for finding in chosen for row in _rows(context, finding)])


def _table(context: Context, rows: Sequence[Row]) -> Table:
    """The columns for figures are left out where there are none."""
    if any(cell for row in rows for cell in row.cells[1:4]):
        columns = context.columns(rule=36, measured=13, limit=14, margin=12, outcome=12, clause=13)
        return Table(columns, tuple(rows), dense=True)
    narrowed = (replace(row, cells=(row.cells[0], *row.cells[4:])) for row in rows)
    return Table(context.columns(rule=75, outcome=12, clause=13), tuple(narrowed), dense=True)


def _rows(context: Context, finding: Finding) -> Iterator[Row]:
    found = figures(finding, context.display)
    outcome = context.outcome(finding.outcome, finding.kind)
    name = linked(finding, strong=True)
    sole = len(finding.checks) == 1 and finding.governing is not None
    listed = () if sole else finding.checks
    heading = captioned(name, finding) if sole else name
    yield Row(_cells(heading, found, outcome, citation(finding)), "lead")
    if (said := explanation(finding)) and not _said_by(listed, finding):
        yield _remark(said)
    if finding.deviation:
        yield _remark(context.words("findings.deviation", deviation=finding.deviation))
    for _, group in groupby(listed, lambda check: _likeness(context, check)):
        yield from _check_rows(context, finding, list(group))


def _said_by(checks: Sequence[Check], finding: Finding) -> bool:
    """Whether the checks' own rows will say all that the finding has to say."""
    return bool(checks) and finding.remark in ("", *(check.remark for check in checks))


def _likeness(context: Context, check: Check) -> tuple[object, ...]:
    """Checks that differ in nothing but their subject share a row."""
    found = figures(check, context.display)
    return check.label, check.clause, check.outcome, found, explanation(check)


def _check_rows(context: Context, finding: Finding, alike: Sequence[Check]) -> Iterator[Row]:
    check = alike[0]
    subjects = [each.subject for each in alike if each.subject not in ("", finding.subject)]
    name = f"{check.label}: {'; '.join(subjects)}" if subjects else check.label
    outcome = context.outcome(check.outcome, finding.kind)
    marked = outcome.text if check.outcome == "pass" else outcome
    yield Row(_cells(name, figures(check, context.display), marked, check.clause), "detail")
    if said := explanation(check):
        yield _remark(said)


def _cells(name: Text, found: Figures, outcome: Text, clause: str) -> tuple[Text, ...]:
    return name, found.measured, found.limit, found.margin, outcome, clause


def _remark(text: str) -> Row:
    return Row((Span(text, "quiet"),), "detail")
