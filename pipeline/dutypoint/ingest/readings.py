"""A table of readings to rows of values in SI."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import replace

from dutypoint.errors import BadValueError, InputError, Place, Problem, quoted, refuse, suggest
from dutypoint.ingest.columns import COLUMNS
from dutypoint.ingest.record import Column, Entry, Input, Readings
from dutypoint.textfiles.files import decode
from dutypoint.units import KINDS, find_unit, parse_number

_HEADER = re.compile(r"([^\[\]]*)(?:\[([^\[\]]*)\])?")


def read_readings(data: bytes, file: str, group_by: str, group: str | None = None) -> Readings:
    """Rows take their name from the column `group_by`; without it, `group` or their number."""
    lines = list(_lines(decode(data, file), file))
    if len(lines) < 2:
        remedy = "Give a header such as 'flow [m3/h],head [m]', then a line for each reading."
        raise InputError(Problem(Place(file), "The file holds no readings.", remedy))
    problems: list[Problem] = []
    columns = tuple(_columns(*lines[0], file, group_by, problems))
    rows = []
    for number, (line, cells) in enumerate(lines[1:], start=1):
        row = Entry(group or str(number), {}, Place(file, line))
        rows.append(_row(row, cells, columns, group_by, problems))
    refuse(problems)
    return Readings(columns, tuple(rows))


def cell_name(line: int, index: int) -> str:
    """As a spreadsheet names it: line 3, index 27 is AB3."""
    letters = ""
    while index >= 0:
        index, letter = divmod(index, 26)
        letters, index = chr(ord("A") + letter) + letters, index - 1
    return f"{letters}{line}"


def _lines(text: str, file: str) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text, newline=""), strict=True)
    try:
        for line, cells in enumerate(reader, start=1):
            if any(stripped := [cell.strip() for cell in cells]):
                yield line, stripped
    except csv.Error as error:
        place, remedy = Place(file, reader.line_num), "Check the quotes, or save it again as CSV."
        raise InputError(Problem(place, f"This is not valid CSV: {error}.", remedy)) from error


def _columns(
    line: int, headers: list[str], file: str, group_by: str, problems: list[Problem]
) -> Iterator[Column]:
    seen: set[str] = set()
    for index, header in enumerate(headers):
        column = Column(header, "", None, None, Place(file, line, cell=cell_name(line, index)))
        try:
            column = _identify(column, group_by) if header else column
            if column.name and column.name in seen:
                raise BadValueError(f"There are two columns of {column.name}.", "Keep one.")
        except BadValueError as error:
            problems.append(error.at(column.place))
        seen.add(column.name)
        yield column


def _identify(column: Column, group_by: str) -> Column:
    match = _HEADER.fullmatch(column.header)
    name = "_".join((match[1] if match else column.header).casefold().split())
    if name == group_by:
        return replace(column, name=name)
    if not match or name not in COLUMNS:
        remedy = suggest(name, (group_by, *COLUMNS))
        raise BadValueError(f"{quoted(column.header)} is not a known column.", remedy)
    term = COLUMNS[name].term
    if not match[2] and (usual := KINDS[term.kind].units[0].symbol):
        fault = f"The column {quoted(column.header)} has no unit."
        raise BadValueError(fault, f"Put its unit in brackets, as in '{name} [{usual}]'.")
    return replace(column, name=name, term=term, unit=find_unit(match[2] or "", term.kind))


def _row(
    row: Entry,
    cells: list[str],
    columns: tuple[Column, ...],
    group_by: str,
    problems: list[Problem],
) -> Entry:
    if len(cells) != len(columns):
        fault = f"The line has {len(cells)} cells, and the header has {len(columns)}."
        remedy = "Give one cell for each column, blank if unread, and use a decimal point."
        problems.append(Problem(row.place, fault, remedy))
        return row
    name, inputs = row.name, {}
    for index, (column, text) in enumerate(zip(columns, cells, strict=True)):
        place = replace(row.place, cell=cell_name(row.place.line or 0, index))
        try:
            if column.name == group_by:
                if not (name := text):
                    raise BadValueError(f"The {group_by} is blank.", f"Name each row's {group_by}.")
            elif text and not column.header:
                raise BadValueError(f"{quoted(text)} has no header.", "Name the column.")
            elif text and column.term and column.unit:
                value = column.unit.to_si(parse_number(text))
                COLUMNS[column.name].measure.check(value, column.unit, text)
                inputs[f"reading.{column.name}"] = Input(
                    column.term, value, text, place, column.unit
                )
        except BadValueError as error:
            problems.append(error.at(place))
    return Entry(name, inputs, row.place)
