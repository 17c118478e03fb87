"""All that the job says of the contract, the pump, the rig and the test."""

from collections.abc import Iterator

from dutypoint.document.model import Block, Column, Fact, Facts, Heading, Row, Table
from dutypoint.document.sections.context import Context, about, sentence_case
from dutypoint.units import KINDS

_TEXT_SHARE = 1.6


def particulars(context: Context) -> Iterator[Block]:
    parts: dict[str, list[Fact]] = {part: [] for part in context.layout.particulars}
    for key, fact in _facts(context):
        parts.setdefault(key.partition(".")[0], []).append(fact)
    for part, facts in parts.items():
        if facts:
            key = f"part.{part}"
            yield Heading(context.words(key) if key in context.words else sentence_case(part))
            yield Facts(tuple(facts))
    if context.record.instruments:
        yield Heading(context.words("part.instruments"))
        yield _instruments(context)


def _facts(context: Context) -> Iterator[tuple[str, Fact]]:
    record = context.record
    for number, duty in enumerate(record.duties, start=1):
        several = len(record.duties) > 1
        subject = context.words("particulars.duty", number=number) if several else ""
        for key, entry in duty.inputs.items():
            yield key, Fact(about(entry.term.label, subject), context.given(entry))
    for key, entry in record.inputs.items():
        yield key, Fact(entry.term.label, context.given(entry))
    for key, entries in record.tables.items():
        if entries:
            yield key, Fact(entries[0].term.label, "; ".join(map(context.given, entries)))


def _instruments(context: Context) -> Table:
    instruments = context.record.instruments
    terms = {key: entry.term for each in instruments for key, entry in each.inputs.items()}
    columns = (
        Column(term.label, 1 if term.kind in (*KINDS, "date") else _TEXT_SHARE)
        for term in terms.values()
    )
    rows = (
        Row(tuple(context.given(each.inputs[key]) if key in each.inputs else "–" for key in terms))
        for each in instruments
    )
    return Table(tuple(columns), tuple(rows), dense=True)
