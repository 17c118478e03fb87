"""Tables, and the blocks that are set as tables."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import zip_longest
from typing import Any

from reportlab import platypus
from reportlab.pdfbase.pdfmetrics import stringWidth

from dutypoint.document.model import (
    Banner,
    Column,
    Fact,
    Facts,
    Notes,
    Row,
    Signatures,
    Span,
    Table,
    Text,
)
from dutypoint.document.pdf.text import LEADING, Press

Command = tuple[Any, ...]
_Cell = str | platypus.Flowable

_PADDING = 3.5
_ABOVE = {"dense": 0.9, "table": 2.3}
_SINK = 0.5
"""How much more room a row has below its text than above."""
_HAIRLINE = 0.4
_LABEL, _VALUE = Column("", 23), Column("", 27)
_TALL_CELL = 12.5
"""Lines, beyond which a cell may be split between pages."""
_SIGNING_ROOM = 26


def table(press: Press, block: Table, width: float) -> platypus.Table:
    headings = Row(tuple(Span(column.heading, "strong") for column in block.columns))
    rows = (headings, *block.rows)
    grid = _Grid(press, block.columns, rows, width * block.extent, _type_size(block))
    grid.commands += [
        ("BACKGROUND", (0, 0), (-1, 0), press.colour("wash")),
        ("VALIGN", (0, 0), (-1, 0), "BOTTOM"),
        ("LINEBELOW", (0, 0), (-1, 0), 0.8, press.colour("accent")),
    ]
    return grid.flowable(headings=1)


def least_height(press: Press, block: Table) -> float:
    """Its height if no cell wraps."""
    type_size = _type_size(block)
    return (len(block.rows) + 1) * (press.size(type_size) * LEADING + 2 * _ABOVE[type_size] + _SINK)


def facts(press: Press, block: Facts, width: float) -> platypus.Table:
    return _Grid(press, (_LABEL, _VALUE) * 2, tuple(_pairs(block.facts)), width, "table").flowable()


def notes(press: Press, block: Notes, width: float) -> platypus.Table:
    rows = [Row((Span(note.label, "strong"), note.text)) for note in block.notes]
    return _Grid(press, (_LABEL, Column("", 77)), rows, width, "table").flowable()


def banner(press: Press, block: Banner, width: float) -> platypus.Table:
    content: list[platypus.Flowable] = [
        *([press.paragraph(Span(block.label, "quiet"), "body")] if block.label else []),
        press.paragraph(Span(block.headline, block.tone), "section" if block.minor else "headline"),
        *(press.paragraph(line, "heading") for line in block.lines),
    ]
    if block.footnote:
        content += [platypus.Spacer(0, 4), press.paragraph(block.footnote, "table")]
    commands: list[Command] = [
        ("FONT", (0, 0), (-1, -1), press.regular),
        ("BACKGROUND", (0, 0), (-1, -1), press.colour(f"{block.tone}_wash")),
        ("LINEBEFORE", (0, 0), (0, -1), 4, press.colour(block.tone), "butt"),
        ("LEFTPADDING", (0, 0), (-1, -1), 14),
        ("TOPPADDING", (0, 0), (-1, -1), 4 if block.minor else 6),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 5 if block.minor else 8),
    ]
    gap = 2 if block.minor else 8
    return platypus.Table([[content]], [width], style=commands, spaceBefore=gap, spaceAfter=gap)


def signatures(press: Press, block: Signatures, width: float) -> platypus.Table:
    people = block.signatories
    name, *blanks = (Span(prompt, "quiet") for prompt in block.prompts)
    cells = [
        [press.paragraph(Span(person.role, "strong"), "table") for person in people],
        [press.paragraph((name, "\n", person.name), "small") for person in people],
        *([press.paragraph(blank, "small") for _ in people] for blank in blanks),
    ]
    commands: list[Command] = [
        ("FONT", (0, 0), (-1, -1), press.regular),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("BACKGROUND", (0, 0), (-1, 0), press.colour("wash")),
        ("GRID", (0, 0), (-1, -1), _HAIRLINE, press.colour("quiet")),
    ]
    return platypus.Table(
        cells,
        [width / len(people)] * len(people),
        minRowHeights=[0, _SIGNING_ROOM, *[1.5 * _SIGNING_ROOM] * len(blanks)],
        style=commands,
        spaceBefore=4,
        splitInRow=1,
    )


def _type_size(block: Table) -> str:
    return "dense" if block.dense else "table"


def _pairs(facts: Sequence[Fact]) -> Iterator[Row]:
    """Short facts two to a row, then each long one in a row of its own."""
    short = [(Span(fact.label, "quiet"), fact.text) for fact in facts if not fact.long]
    for index in range(0, len(short), 2):
        yield Row(tuple(cell for pair in short[index : index + 2] for cell in pair))
    yield from (Row((Span(fact.label, "quiet"), fact.text)) for fact in facts if fact.long)


class _Grid:
    """The cells of a table and the commands that style them."""

    def __init__(
        self,
        press: Press,
        columns: Sequence[Column],
        rows: Sequence[Row],
        width: float,
        type_size: str,
    ) -> None:
        total = sum(column.share for column in columns)
        self._press = press
        self._columns = columns
        self._widths = [width * column.share / total for column in columns]
        self._type_size = type_size
        points = press.size(type_size)
        self.commands: list[Command] = [
            ("FONT", (0, 0), (-1, -1), press.regular, points, points * LEADING),
            ("TEXTCOLOR", (0, 0), (-1, -1), press.colour("ink")),
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LEFTPADDING", (0, 0), (-1, -1), _PADDING),
            ("RIGHTPADDING", (0, 0), (-1, -1), _PADDING),
            ("TOPPADDING", (0, 0), (-1, -1), _ABOVE[type_size]),
            ("BOTTOMPADDING", (0, 0), (-1, -1), _ABOVE[type_size] + _SINK),
        ]
        self._cells: list[list[_Cell]] = []
        for row, following in zip(rows, [*(row.role for row in rows[1:]), None], strict=True):
            first = len(self._cells)
            self._add(row)
            self._rule(row.role, following, first, len(self._cells) - 1)

    def flowable(self, headings: int = 0) -> platypus.Table:
        return platypus.Table(
            self._cells,
            self._widths,
            style=self.commands,
            repeatRows=headings,
            hAlign="LEFT",
            spaceBefore=3,
            spaceAfter=6,
        )

    def _rule(self, role: str, following: str | None, first: int, last: int) -> None:
        """A line under the row, unless the next belongs to it. A group never starts at a foot."""
        if role == "lead":
            self.commands.append(("BACKGROUND", (0, first), (-1, last), self._press.colour("wash")))
        if following != "detail":
            self.commands.append(
                ("LINEBELOW", (0, last), (-1, last), _HAIRLINE, self._press.colour("rule"))
            )
        if role == "lead" and following not in (None, "lead"):
            self.commands.append(("NOSPLIT", (0, last), (-1, last + 1)))

    def _add(self, row: Row) -> None:
        """One row, or several if a cell is so tall that it may have to run on to another page."""
        top, last = len(self._cells), len(row.cells) - 1
        spare = len(self._columns) - len(row.cells)
        portions = []
        for column, text in enumerate(row.cells):
            width, align = self._widths[column], self._columns[column].align
            if column == 0:
                width = sum(self._widths[: row.reach])
            if spare and column == last:
                width, align = sum(self._widths[column:]), "left"
            portions.append(self._portions(text, (column, top), width - 2 * _PADDING, align))
        for index, cells in enumerate(zip_longest(*portions, fillvalue=""), start=top):
            self._cells.append([*cells, *[""] * spare])
            if row.reach > 1:
                self.commands.append(("SPAN", (0, index), (row.reach - 1, index)))
            if spare:
                self.commands.append(("SPAN", (last, index), (-1, index)))
            if index > top:
                self.commands.append(("BOTTOMPADDING", (0, index - 1), (-1, index - 1), 0))
                self.commands.append(("TOPPADDING", (0, index), (-1, index), 0))

    def _portions(
        self, text: Text, at: tuple[int, int], room: float, align: str
    ) -> Sequence[_Cell]:
        """A bare string where one line in one style will do, which is many times quicker."""
        if not text:
            return [""]
        points = self._press.size(self._type_size)
        span = Span(text) if isinstance(text, str) else text
        if isinstance(span, Span) and not span.link and "\n" not in span.text:
            font, ink = self._press.font_and_ink(span)
            if stringWidth(span.text, font, points) <= room:
                if span.style != "plain":
                    self.commands.append(("FONTNAME", at, at, font))
                    self.commands.append(("TEXTCOLOR", at, at, self._press.colour(ink)))
                if align == "right":
                    self.commands.append(("ALIGN", at, at, "RIGHT"))
                return [" ".join(span.text.split())]
        return _broken(self._press, text, self._type_size, room, align)


@lru_cache(maxsize=2048)
def _broken(
    press: Press, text: Text, type_size: str, room: float, align: str
) -> tuple[platypus.Flowable, ...]:
    """A cell broken into lines and portions. Many cells are the same from report to report."""
    rest: platypus.Flowable = press.paragraph(text, type_size, align=align)
    height = _TALL_CELL * press.size(type_size) * LEADING
    portions = []
    while rest.wrap(room, height)[1] > height:
        portion, rest = rest.split(room, height)
        portion.wrap(room, height)
        portions.append(portion)
    return *portions, rest
