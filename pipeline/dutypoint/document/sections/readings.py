"""How the files of readings were read, and what a logger's samples came to."""

from collections.abc import Iterator
from dataclasses import replace

from dutypoint.document.model import Block, Prose, Row, Span, Table, Text
from dutypoint.document.sections.context import Context, joined, sentence_case
from dutypoint.document.sections.exhibits import labelled, wide_tables
from dutypoint.ingest.record import Column, Input, Readings
from dutypoint.units import significant

_SAMPLES = "reading.samples"
_SWING_DIGITS = 3


def columns(context: Context) -> Iterator[Block]:
    headings = context.columns(header=26, taken_as=23, unit=8, how_read=43)
    for readings in _tables(context):
        yield Prose(context.words("columns.source", file=_file(readings), note=readings.note))
        yield Table(headings, tuple(_row(context, c) for c in readings.columns), dense=True)


def samples(context: Context) -> Iterator[Block]:
    for readings in _tables(context):
        subjects, rows = zip(*readings.headed(), strict=True)
        if not any(_SAMPLES in row.inputs for row in rows):
            continue
        lines: list[tuple[Text, ...]] = []
        for name in (_SAMPLES, *(f"swing.{column.name}" for column in readings.columns)):
            cells = [row.inputs.get(name) for row in rows]
            if first := next(filter(None, cells), None):
                label = labelled(first.term.label, first.term.symbol)
                unit = first.unit.symbol if first.unit else ""
                lines.append((label, unit, *map(_figure, cells)))
        yield Prose(context.words("samples.introduction", file=_file(readings)), small=True)
        yield from wide_tables(context, subjects, lines)


def _figure(cell: Input | None) -> str:
    if not cell:
        return "–"
    if cell.term.kind == "count" or not cell.unit or not isinstance(cell.value, float):
        return cell.text
    return significant(cell.unit.from_si(cell.value), _SWING_DIGITS, trim=True)


def _tables(context: Context) -> list[Readings]:
    record = context.record
    return [readings for readings in (record.readings, record.npsh_readings) if readings.rows]


def _file(readings: Readings) -> str:
    return str(replace(readings.rows[0].place, line=None, key="", cell=""))


def _row(context: Context, column: Column) -> Row:
    words = context.words
    taken_as = column.term.label if column.term else sentence_case(column.name)
    idle = words("columns.idle") if f"column {column.name}" in context.result.unused else ""
    return Row(
        (
            column.header,
            taken_as if column.name else Span(words("columns.not_read"), "open"),
            column.unit.symbol if column.unit else "",
            joined(" ", (column.note, idle)),
        )
    )
