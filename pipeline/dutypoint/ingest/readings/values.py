"""A column's cells to values in SI."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from dutypoint.errors import BadValueError, Place, Problem, quoted
from dutypoint.ingest.columns import COLUMNS
from dutypoint.ingest.readings.cells import Cells, is_absent, shown
from dutypoint.ingest.readings.numbers import Convention, reads_either_way
from dutypoint.ingest.readings.rows import MOST_PROBLEMS, first_few
from dutypoint.ingest.sheets.grid import Cell, Percentage
from dutypoint.units import Unit, parse_number

# A number read as thousands that is this many times its neighbours was probably meant as units.
_OUT_OF_SCALE = 100


@dataclass(frozen=True, slots=True)
class Series:
    """One column, row by row."""

    name: str
    unit: Unit
    values: NDArray[np.float64]
    """NaN where no reading was taken."""
    texts: Sequence[str]
    codes: NDArray[np.intp]
    place: Callable[[int], Place]

    def text(self, row: int) -> str:
        """The digits as written, with a decimal point."""
        return self.texts[int(self.codes[row])]


def number_texts(cells: Cells) -> Iterator[str]:
    return (
        shown(cell).removesuffix("%").strip() for cell in cells.distinct if isinstance(cell, str)
    )


def read_series(
    name: str,
    unit: Unit,
    cells: Cells,
    convention: Convention,
    place: Callable[[int], Place],
    problems: list[Problem],
) -> Series:
    measure = COLUMNS[name].measure
    texts, values = [""] * len(cells.distinct), np.full(len(cells.distinct), math.nan)
    faults: dict[int, BadValueError] = {}
    for code, cell in enumerate(cells.distinct):
        if len(faults) > MOST_PROBLEMS:
            break
        try:
            if not is_absent(cell):
                texts[code] = _plain(cell, unit, convention)
                value = unit.to_si(parse_number(texts[code]))
                measure.check(value, unit, shown(cell))
                values[code] = value
        except BadValueError as error:
            faults[code] = error
    if not convention.is_stated and not faults:
        faults = _out_of_scale(cells, texts)
    faulty = np.isin(cells.codes, list(faults))
    problems += (faults[int(cells.codes[row])].at(place(row)) for row in first_few(faulty))
    if faulty.sum() > MOST_PROBLEMS:
        row = int(np.flatnonzero(faulty)[MOST_PROBLEMS])
        fault = "This column has more faults, from here on."
        problems.append(Problem(place(row), fault, "Mend those above, and others like them."))
    return Series(name, unit, values[cells.codes], texts, cells.codes, place)


def _plain(cell: Cell, unit: Unit, convention: Convention) -> str:
    text = shown(cell)
    number = text.removesuffix("%").strip()
    if isinstance(cell, float | Percentage) and math.isfinite(float(number)):
        digits = number
    else:
        digits = convention.plain(number or text)
    if number == text or unit.symbol == "%":
        return digits
    if unit.symbol in ("", "fraction"):
        return f"{float(digits) / 100:.15g}"
    fault = f"{quoted(text)} is a percentage, in a column of {unit.symbol}."
    raise BadValueError(fault, "Write the reading itself, or format the cell as a number.")


def _out_of_scale(cells: Cells, texts: Sequence[str]) -> dict[int, BadValueError]:
    """One "1,250" among 1.3 and 1.4 is a slip, whatever the file's convention."""
    thousands = {
        code: shown(cell)
        for code, cell in enumerate(cells.distinct)
        if isinstance(cell, str) and "." not in texts[code] and reads_either_way(cell.strip())
    }
    if not thousands:
        return {}
    others = [abs(float(text)) for code, text in enumerate(texts) if text and code not in thousands]
    largest = max(others, default=0) or math.inf
    return {
        code: Convention.doubt(text)
        for code, text in thousands.items()
        if abs(float(texts[code])) > _OUT_OF_SCALE * largest
    }
