"""The value cells of a sheet, each with its key."""

from collections.abc import Iterator
from dataclasses import dataclass

from dutypoint.errors import BadValueError, Place, Problem, quoted, suggest
from dutypoint.ingest.keys import ANY, Key, find_key, job_keys
from dutypoint.ingest.sheets.grid import Cell, Grid
from dutypoint.ingest.workbook.cells import shown, value_text
from dutypoint.ingest.workbook.layout import KEY, KEYS, REMARK, UNIT, VALUE, VERSION_KEY

_ROWS_SEARCHED = 50


@dataclass(frozen=True, slots=True)
class Slot:
    key: Key
    text: str | BadValueError
    """Empty for a blank. A fault stands in for the value, and is reported with the schema's."""
    place: Place
    entry: Place
    """Slots of one list that share this are one entry of it."""


def read_slots(grid: Grid) -> Iterator[Slot | Problem]:
    """Nothing, for a sheet that is no part of the job."""
    if found := heading(grid):
        row, column, text = found
        yield from (_form if text == KEY.casefold() else _table)(grid, row, column)
    elif found := _first(grid, {name for name in job_keys() if "." in name}):
        row, column, text = found
        fault = f"The key {quoted(text)} has no heading '{KEY}' above it or '{KEYS}' before it."
        yield Problem(grid.place(row, column), fault, "Restore the heading.")


def heading(grid: Grid) -> tuple[int, int, str] | None:
    """The row, column and text of the heading that makes the sheet part of the job."""
    return _first(grid, {KEY.casefold(), KEYS.casefold()})


def _first(grid: Grid, wanted: set[str]) -> tuple[int, int, str] | None:
    for row, cells in enumerate(grid.rows[:_ROWS_SEARCHED]):
        for column, cell in enumerate(cells):
            if isinstance(cell, str) and (text := cell.strip().casefold()) in wanted:
                return row, column, text
    return None


def _form(grid: Grid, header: int, keys: int) -> Iterator[Slot | Problem]:
    headings = [shown(cell).casefold() for cell in grid.rows[header]]
    if any(headings.count(heading.casefold()) != 1 for heading in (KEY, VALUE, UNIT)):
        fault = f"This row must have each of the headings '{VALUE}', '{UNIT}' and '{KEY}' once."
        yield Problem(grid.place(header, keys), fault, "Restore them, and rename any copy.")
        return
    values, units = headings.index(VALUE.casefold()), headings.index(UNIT.casefold())
    sheet = Place(grid.file, sheet=grid.sheet)
    for row in range(header + 1, len(grid.rows)):
        name, value = shown(_at(grid, row, keys)), _at(grid, row, values)
        if key := Key((name,)) if name == VERSION_KEY else find_key(name):
            yield _slot(key, value, _at(grid, row, units), grid.place(row, values), sheet)
        elif shown(value) and not name.startswith(REMARK):
            yield _unknown(name).at(grid.place(row, keys))


def _table(grid: Grid, header: int, first: int) -> Iterator[Slot | Problem]:
    rows = [row for row in range(header + 1, len(grid.rows)) if any(map(shown, grid.rows[row]))]
    keys: dict[int, Key] = {}
    for column in range(first + 1, max(len(grid.rows[row]) for row in (header, *rows))):
        name = shown(_at(grid, header, column))
        if name in job_keys():
            keys[column] = job_keys()[name]
        elif not name.startswith(REMARK) and any(shown(_at(grid, row, column)) for row in rows):
            yield _unknown(name).at(grid.place(header, column))
    is_named = any(ANY in key.path for key in keys.values())
    units = None
    if rows and not is_named and shown(_at(grid, rows[0], first)).casefold() == UNIT.casefold():
        units = rows.pop(0)
    for row in rows:
        name, entry = shown(_at(grid, row, first)), grid.place(row, first)
        if is_named and not (name and any(shown(_at(grid, row, column)) for column in keys)):
            yield Problem(entry, "This row is half filled in.", "Complete it or clear it.")
            continue
        for column, key in keys.items():
            value, place = _at(grid, row, column), grid.place(row, column)
            unit = "" if units is None else _at(grid, units, column)
            yield _slot(key.choosing(name), value, unit, place, entry)


def _slot(key: Key, value: Cell, unit: Cell, place: Place, entry: Place) -> Slot:
    try:
        return Slot(key, value_text(key, value, unit), place, entry)
    except BadValueError as error:
        return Slot(key, error, place, entry)


def _at(grid: Grid, row: int, column: int) -> Cell:
    return grid.rows[row][column] if column < len(grid.rows[row]) else ""


def _unknown(name: str) -> BadValueError:
    if not name:
        remedy = f"Give the key here, or write {REMARK} here if the value is only a remark."
        return BadValueError("A value has no key.", remedy)
    return BadValueError(f"{quoted(name)} is not a known key.", suggest(name, job_keys()))
