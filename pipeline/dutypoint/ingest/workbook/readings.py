"""Which sheets of a job workbook hold its readings."""

import re
from collections.abc import Sequence

from dutypoint.errors import InputError, Place, Problem, quoted
from dutypoint.ingest.sheets.grid import Grid
from dutypoint.ingest.workbook.cells import shown, title
from dutypoint.ingest.workbook.layout import NPSH_SHEET, READINGS_SHEET
from dutypoint.textfiles.yamlfile import Keyed

_NUMBER = re.compile(r"[-+−]?[.,]?[0-9]")


def point_at_readings(job: Keyed, grids: Sequence[Grid], file: str) -> None:
    """Readings are on the workbook's own sheets, unless the job names a file."""
    for key, name in (("readings", READINGS_SHEET), ("npsh_readings", NPSH_SHEET)):
        source = job.get(key, Keyed())
        if not isinstance(source, Keyed) or "file" in source:
            continue
        if "sheet" not in source:
            grid = _filled_sheet(grids, name, key)
            if not grid and name == NPSH_SHEET:
                continue
            sheet = grid.sheet if grid else name
            source.put("sheet", sheet, Place(file, sheet=sheet))
        source.put("file", file, source.places["sheet"])
        job.put(key, source, source.places["sheet"])


def is_for_readings(grid: Grid) -> bool:
    return _is_called(grid, READINGS_SHEET) or _is_called(grid, NPSH_SHEET)


def _filled_sheet(grids: Sequence[Grid], name: str, key: str) -> Grid | None:
    """Known by name or title, so that a renamed or copied sheet is not passed over in silence."""
    found = [grid for grid in grids if _is_called(grid, name) and _has_numbers(grid)]
    if len(found) > 1:
        fault = f"This sheet and {quoted(found[0].sheet)} both hold readings of the same kind."
        remedy = f"Put them on one sheet, or name the one to read in the row '{key}.sheet'."
        raise InputError(Problem(Place(found[1].file, sheet=found[1].sheet), fault, remedy))
    return found[0] if found else None


def _is_called(grid: Grid, name: str) -> bool:
    is_named = grid.sheet.strip().casefold().startswith(name.casefold())
    return is_named or title(grid).startswith(f"{name}:")


def _has_numbers(grid: Grid) -> bool:
    return any(_NUMBER.match(shown(cell)) for row in grid.rows for cell in row)
