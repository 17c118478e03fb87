"""All that the job says of the contract, the pump, the rig and the test."""

from collections.abc import Iterator

from dutypoint.document.model import Block, Column, Fact, Facts, Heading, Prose, Row, Table
from dutypoint.document.sections.context import Context, about, sentence_case
from dutypoint.ingest.record import Input

_DASH = "–"
_MEASURES = "instrument.measures"
_NARROWEST, _WIDEST = 13, 26
"""Of the columns of instruments, in characters."""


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
        yield (table := _instruments(context))
        if any(_DASH in row.cells for row in table.rows):
            yield Prose(context.words("particulars.dash"), small=True)


def _facts(context: Context) -> Iterator[tuple[str, Fact]]:
    record = context.record
    for duty in record.duties:
        subject = duty.name if len(record.duties) > 1 else ""
        for key, entry in duty.inputs.items():
            yield key, Fact(about(entry.term.label, subject), context.given(entry))
    among_findings = context.attestations
    for key, entry in record.inputs.items():
        if key not in among_findings:
            yield key, Fact(context.labelled(entry), context.given(entry))
    for key, entries in record.tables.items():
        if entries:
            yield key, Fact(entries[0].term.label, "; ".join(map(context.given, entries)))


def _instruments(context: Context) -> Table:
    instruments = context.record.instruments
    terms = {key: entry.term for each in instruments for key, entry in each.inputs.items()}
    rows = [
        tuple(_cell(context, key, each.inputs.get(key)) for key in terms) for each in instruments
    ]
    longest = (max(map(len, cells)) for cells in zip(*rows, strict=True))
    columns = (
        Column(term.label, min(max(length, _NARROWEST), _WIDEST))
        for term, length in zip(terms.values(), longest, strict=True)
    )
    return Table(tuple(columns), tuple(map(Row, rows)), dense=True)


def _cell(context: Context, key: str, entry: Input | None) -> str:
    if entry is None:
        return _DASH
    if key == _MEASURES and (measurand := f"measurand.{entry.text}") in context.words:
        return context.words(measurand)
    return context.given(entry)
