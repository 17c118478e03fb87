"""The cells of a blank workbook: how they look, and their drop-downs."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

from xlsxwriter.utility import xl_range_abs

Style = Mapping[str, Any]

PLAIN: Style = {"text_wrap": True, "valign": "vcenter"}
QUIET: Style = {**PLAIN, "font_color": "#5F6B7A", "font_size": 9, "indent": 1}
BOX: Style = {**PLAIN, "border": 1, "border_color": "#BFC7D1", "align": "left"}
REQUIRED: Style = {"bg_color": "#FFF4CC"}
HEADING: Style = {**PLAIN, "bold": True, "font_color": "#FFFFFF", "bg_color": "#1F3A5F"}
BAND: Style = {"bold": True, "bg_color": "#DDE5F0", "valign": "vcenter"}

FIRST_ROW = 3
"""Below the title, the line of help and a blank row."""
_CHOICES = "Choices"
_FONT_SIZE, _LINE_HEIGHT, _PADDING, _A4 = 11, 14, 4, 9


class Choices:
    """Kept on a hidden sheet, since a list within a drop-down is short and can hold no comma."""

    def __init__(self) -> None:
        self._columns: dict[tuple[str, ...], int] = {}

    def source(self, choices: Sequence[str]) -> str:
        column = self._columns.setdefault(tuple(choices), len(self._columns))
        return f"={_CHOICES}!{xl_range_abs(0, column, len(choices) - 1, column)}"

    def write(self, book: Any) -> None:
        sheet = book.add_worksheet(_CHOICES)
        sheet.hide()
        for choices, column in self._columns.items():
            for row, choice in enumerate(choices):
                sheet.write_string(row, column, choice)


class Sheet:
    """All text goes through `write_string`, and so can never become a formula."""

    def __init__(self, book: Any, choices: Choices, name: str, widths: Sequence[int]) -> None:
        self._book, self._choices, self._widths = book, choices, widths
        self._lines: dict[int, int] = {}
        self._sheet = book.add_worksheet(name)
        self._sheet.hide_gridlines(2)
        self._sheet.set_paper(_A4)
        self._sheet.set_landscape()
        self._sheet.set_margins(0.5, 0.5, 0.5, 0.7)
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_footer("&L&F: &A&R&P / &N")
        for column, width in enumerate(widths):
            self._sheet.set_column(column, column, width)

    def head(self, title: str, advice: str, heading_rows: int = 1) -> None:
        """The headings stay in view, on the screen and on each printed page."""
        self.put(0, 0, title, {"bold": True, "font_size": 14, "font_color": "#1F3A5F"})
        self.put(1, 0, advice, {"font_color": "#5F6B7A"})
        self._sheet.set_row(FIRST_ROW - 1, _PADDING)
        self._sheet.freeze_panes(FIRST_ROW + heading_rows, 0)
        self._sheet.repeat_rows(FIRST_ROW, FIRST_ROW + heading_rows - 1)

    def put(
        self, row: int, column: int, text: str, style: Style, choices: Sequence[str] = ()
    ) -> None:
        """A drop-down lets other text in, as the program knows more spellings than it offers."""
        if text:
            self._sheet.write_string(row, column, text, self._book.add_format(style))
        else:
            self._sheet.write_blank(row, column, None, self._book.add_format(style))
        if choices:
            rule = {"validate": "list", "source": self._choices.source(choices)}
            self._sheet.data_validation(row, column, row, column, rule | {"show_error": False})
        if style.get("text_wrap"):
            size = style.get("font_size", _FONT_SIZE)
            self._make_room(row, math.ceil(len(text) * size / _FONT_SIZE / self._widths[column]))

    def band(self, row: int, text: str, style: Style) -> None:
        for column in range(len(self._widths)):
            self.put(row, column, "" if column else text, style)

    def _make_room(self, row: int, lines: int) -> None:
        """A row of one line keeps its automatic height, and so grows with what is typed."""
        if lines > self._lines.get(row, 1):
            self._lines[row] = lines
            self._sheet.set_row(row, lines * _LINE_HEIGHT + _PADDING)
