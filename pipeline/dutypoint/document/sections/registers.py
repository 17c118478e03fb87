"""The matters to be agreed before a test, and the account of every clause."""

from collections.abc import Iterator

from dutypoint.document.model import Block, Prose, Row, Span, Table, Text
from dutypoint.document.sections.context import Context, anchor, joined
from dutypoint.ruleset.schema import ChecklistItem, Clause


def checklist(context: Context) -> Iterator[Block]:
    if items := context.result.ruleset.checklist:
        yield Prose(context.words("checklist.introduction"), small=True)
        columns = context.columns(matter=34, clause=14, status=12, recorded=40)
        yield Table(columns, tuple(_item(context, item) for item in items.values()), dense=True)


def register(context: Context) -> Iterator[Block]:
    if clauses := context.result.ruleset.clauses:
        yield Prose(context.words("register.introduction"), small=True)
        rows = (_clause(context, number, clause) for number, clause in clauses.items())
        columns = context.columns(clause=10, title=27, status=10, treatment=53)
        yield Table(columns, tuple(rows), dense=True)


def _item(context: Context, item: ChecklistItem) -> Row:
    given = [entry for key in item.keys for entry in context.inputs(key)]
    recorded = dict.fromkeys(
        context.given(entry)
        if len(given) == 1 and not entry.unit and entry.term.kind == "text"
        else f"{context.labelled(entry)}: {context.given(entry)}"
        for entry in given
    )
    status = (
        Span(context.words("checklist.agreed"), "strong")
        if given
        else Span(context.words("checklist.open"), "quiet")
    )
    return Row((item.label, item.clause, status, "; ".join(recorded)))


def _clause(context: Context, number: str, clause: Clause) -> Row:
    status = context.words(f"status.{clause.status}")
    return Row((number, clause.title, status, joined(" · ", _treatment(context, clause))))


def _attested(context: Context, key: str) -> Span:
    name = f"attestations.{key}"
    check, entry = context.attestations.get(name), context.record.inputs.get(name)
    if check and check.outcome == "not-applicable":
        return Span(context.words("register.not_needed", reason=check.remark), "quiet")
    if entry and entry.value:
        return Span(context.words("register.attested"), "good")
    return Span(context.words("register.not_attested", key=name), "open")


def _treatment(context: Context, clause: Clause) -> Iterator[Text]:
    for rule in clause.rules:
        if found := [finding for finding in context.result.findings if finding.rule == rule]:
            outcomes = (context.outcome(finding.outcome, finding.kind) for finding in found)
            yield Span(found[0].title, link=anchor(found[0])), ": ", *joined(", ", outcomes)
    yield from dict.fromkeys(_attested(context, key) for key in clause.attestations)
    if clause.note:
        yield Span(clause.note, "quiet")
