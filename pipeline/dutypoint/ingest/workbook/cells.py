"""A value and its unit, in two cells, to the text that a YAML job would hold."""

import re
from datetime import date, time, timedelta

from dutypoint.errors import BadValueError, quoted
from dutypoint.ingest.keys import Key
from dutypoint.ingest.sheets.failures import not_calculated
from dutypoint.ingest.sheets.grid import NOT_CALCULATED, Cell, Grid, Percentage
from dutypoint.units import KINDS

_SPREADSHEET_ERROR = re.compile(r"#(?:N/A|[A-Z_/0]+[!?])|Err:[0-9]{3}")
_NUMBER_FIRST = re.compile(r"([-+−]?[0-9.,]+(?:[eE][-+]?[0-9]+)?)\s*(.*)", re.DOTALL)
_MARK_EITHER_WAY = re.compile(r"[-+−]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_DECIMAL_COMMA = re.compile(r"[-+−]?[0-9]*,[0-9]+")
_SYMBOLS = {unit.symbol for kind in KINDS.values() for unit in kind.units} - {""}
_RETYPE = "Type the number alone, in a cell formatted as a number."


def shown(cell: Cell) -> str:
    """Numbers have the 15 digits that a spreadsheet keeps."""
    match cell:
        case bool():
            return "yes" if cell else "no"
        case Percentage(fraction):
            return f"{fraction * 100:.15g} %"
        case float() | int():
            return f"{cell:.15g}"
        case date():
            return cell.isoformat()[:10]
    return str(cell).strip()


def title(grid: Grid) -> str:
    """The first thing on the sheet."""
    return next((text for row in grid.rows for text in map(shown, row) if text), "")


def value_text(key: Key, value: Cell, unit: Cell) -> str:
    """Empty for a blank. A unit that is typed with the value stands in place of the unit cell."""
    text, symbol = shown(value), shown(unit)
    is_quantity = key.term.kind in KINDS or (key.is_chosen and symbol in _SYMBOLS)
    if symbol and not (is_quantity and isinstance(unit, str)):
        raise BadValueError(
            f"{quoted(symbol)} stands in the place of this value's unit.",
            "Move it to this cell, or clear it.",
        )
    if text == NOT_CALCULATED:
        raise not_calculated()
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise BadValueError(f"The cell shows the error {quoted(text)}.", "Mend its formula.")
    if key.path[-1] == "serial" and not isinstance(value, str):
        raise BadValueError(
            f"{quoted(text)} is not stored as text, so it may have lost zeros or digits.",
            "Format the cell as text, and type the serial number again.",
        )
    if key.term.kind == "date" and isinstance(value, float):
        raise BadValueError(
            f"The cell holds the number {quoted(text)} where a date is due.",
            "Format the cell as a date, and check the day that it then shows.",
        )
    return _amount(value, symbol) if is_quantity else text


def _amount(value: Cell, unit: str) -> str:
    text = shown(value)
    if isinstance(value, date | time | timedelta):
        raise BadValueError(f"The cell holds the date or time {quoted(text)}.", _RETYPE)
    if not (found := _NUMBER_FIRST.fullmatch(text)):
        return text
    number = found[1]
    if isinstance(value, str) and _MARK_EITHER_WAY.fullmatch(number):
        whole, decimal = re.sub("[.,]", "", number), number.replace(",", ".")
        raise BadValueError(f"The text {quoted(number)} may be {whole} or {decimal}.", _RETYPE)
    if _DECIMAL_COMMA.fullmatch(number):
        number = number.replace(",", ".")
    return f"{number} {found[2] or unit}".strip()
