"""The matters to be agreed before a test, and the account of every clause."""

from collections.abc import Iterator

from dutypoint.document.model import Block, Prose, Row, Span, Table, Text
from dutypoint.document.sections.context import Context, joined, linked
from dutypoint.ruleset.schema import ChecklistItem, Clause


def checklist(context: Context) -> Iterator[Block]:
    if items := context.result.ruleset.checklist:
        yield Prose(context.words("checklist.introduction"), small=True)
        columns = context.columns(matter=34, clause=14, status=12, recorded=40)
        yield Table(columns, tuple(_item(context, item) for item in items.values()), dense=True)


def register(context: Context) -> Iterator[Block]:
    if clauses := context.result.ruleset.clauses:
        yield Prose(context.words("register.introduction"), small=True)
        rows = (
            Row((number, clause.title, context.words(f"status.{clause.status}"), treatment))
            for number, clause in clauses.items()
            for treatment in [joined("\n", _treatment(context, clause))]
        )
        columns = context.columns(clause=11, title=29, status=11, treatment=49)
        yield Table(columns, tuple(rows), dense=True)


def _item(context: Context, item: ChecklistItem) -> Row:
    given = [entry for key in item.keys for entry in context.inputs(key)]
    recorded = dict.fromkeys(
        context.given(entry)
        if len(given) == 1 and not entry.unit and entry.term.kind == "text"
        else f"{entry.term.label}: {context.given(entry)}"
        for entry in given
    )
    status = (
        Span(context.words("checklist.agreed"), "strong")
        if given
        else Span(context.words("checklist.open"), "quiet")
    )
    return Row((item.label, item.clause, status, "; ".join(recorded)))


def _treatment(context: Context, clause: Clause) -> Iterator[Text]:
    for finding in context.result.findings:
        if finding.rule in clause.rules:
            yield linked(finding), ": ", context.outcome(finding.outcome, finding.kind)
    for key in clause.attestations:
        entry = context.record.inputs.get(f"attestations.{key}")
        if entry and entry.value:
            yield f"{entry.term.label}: {context.given(entry)}"
        else:
            yield Span(context.words("register.not_attested", key=key), "open")
    if clause.note:
        yield Span(clause.note, "quiet")
