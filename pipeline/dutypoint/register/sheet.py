"""A worksheet that is written once, row by row, and on which text is only ever text."""

import re
from collections.abc import Iterable, Sequence
from datetime import date
from typing import Any
from urllib.parse import quote

from dutypoint.document.templates import style
from dutypoint.register.table import FIRST_YEAR, Cell

_MOST_LINKS, _LONGEST_LINK = 65_530, 2_000
"""What Excel can hold."""


def formats(book: Any) -> dict[str, Any]:
    colours = style().colours
    header = {"bold": True, "font_color": "white", "bg_color": colours["accent"]}
    properties: dict[str, dict[str, Any]] = {
        "header": {**header, "text_wrap": True, "valign": "top", "num_format": "@"},
        "heading": {
            "bold": True,
            "font_size": 13,
            "font_color": colours["accent"],
            "num_format": "@",
        },
        "text": {"num_format": "@"},
        "note": {"font_color": colours["quiet"], "num_format": "@"},
        "link": {"font_color": colours["accent"], "underline": True, "num_format": "@"},
        "date": {"num_format": "yyyy-mm-dd", "align": "left"},
        "margin": {"num_format": "+0.00;[Red]-0.00;0.00"},
        "count": {"num_format": "0"},
        "share": {"num_format": "0.00%", "bold": True},
    }
    return {name: book.add_format(each) for name, each in properties.items()}


class Sheet:
    def __init__(self, book: Any, name: str, formats: dict[str, Any]) -> None:
        self.cells, self.name, self._formats = book.add_worksheet(name), name, formats
        self.cells.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        self.cells.set_landscape()
        self.cells.fit_to_pages(1, 0)
        self.row = 0
        """The next to be written."""

    def head(self, headers: Sequence[str], widths: Sequence[int]) -> None:
        """It stays in view, as does the first column."""
        for column, width in enumerate(widths):
            self.cells.set_column(column, column, width)
        self.cells.set_row(self.row, 62)
        self.cells.repeat_rows(self.row)
        self.add((header, "header") for header in headers)
        self.cells.freeze_panes(self.row, 1)

    def add(self, cells: Iterable[tuple[Cell, str]]) -> None:
        """One row. Each cell comes with the name of its format."""
        for column, (cell, look) in enumerate(cells):
            place, shown_as = (self.row, column), self._formats[look]
            if isinstance(cell, date) and cell.year >= FIRST_YEAR:
                self.cells.write_datetime(*place, cell, shown_as)
            elif isinstance(cell, int | float):
                self.cells.write_number(*place, cell, shown_as)
            elif cell and look == "link":
                self._link(place, str(cell))
            elif cell:
                self._text(place, str(cell), shown_as)
        self.row += 1

    def _text(self, place: tuple[int, int], text: str, shown_as: Any) -> None:
        if text.startswith("<r>"):  # XlsxWriter takes this for its own XML, unless it is split.
            self.cells.write_rich_string(*place, text[0], text[1], text[2:], shown_as)
        else:
            self.cells.write_string(*place, text, shown_as)

    def _link(self, place: tuple[int, int], path: str) -> None:
        """To a file below the workbook's folder. Excel wants other alphabets left unquoted."""
        target = re.sub(r"[ -~]+", lambda ascii: quote(ascii[0]), path)
        fits = self.row <= _MOST_LINKS and len(target) <= _LONGEST_LINK
        if fits:
            self.cells.write_url(*place, f"external:{target}")
        self._text(place, path, self._formats["link" if fits else "text"])
