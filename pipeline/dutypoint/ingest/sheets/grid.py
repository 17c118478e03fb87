"""One sheet of cells, whatever kind of file it came from."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, time, timedelta
from typing import TypeAlias

from dutypoint.errors import Place


@dataclass(frozen=True, slots=True)
class Percentage:
    """A number that a spreadsheet shows with a per cent sign: 0.85 for "85 %"."""

    fraction: float


Cell: TypeAlias = str | float | Percentage | bool | date | time | timedelta
"""A text file gives only text. A blank is "", and a spreadsheet's error is text such as "#N/A"."""

NOT_CALCULATED = "#NOT_CALCULATED!"
"""Stands for a formula that was saved without its result, as scripts save them."""


@dataclass(frozen=True, slots=True)
class Grid:
    file: str
    sheet: str
    """Empty for a text file."""
    rows: Sequence[Sequence[Cell]]
    """From the sheet's first row and column, blank ones included. Rows may differ in length."""
    delimiter: str = ""
    """That of a text file."""
    merged: Sequence[tuple[int, int, int, int]] = ()
    """First row, first column, last row and last column, from zero. Only the first has a value."""
    encoding: str = ""
    """How a text file was decoded, such as "utf-8" or "windows-1252"."""
    hidden: bool = False

    def place(self, row: int, column: int) -> Place:
        """As a spreadsheet names it: row 2, column 27 is AB3."""
        letters = ""
        while column >= 0:
            column, letter = divmod(column, 26)
            letters, column = chr(ord("A") + letter) + letters, column - 1
        return Place(self.file, row + 1, cell=f"{letters}{row + 1}", sheet=self.sheet)
