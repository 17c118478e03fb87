"""Tables, and the blocks that are set as tables."""

from collections.abc import Iterator, Sequence
from typing import Any

from reportlab import platypus
from reportlab.pdfbase.pdfmetrics import stringWidth

from dutypoint.document.fonts import REGULAR
from dutypoint.document.model import (
    Banner,
    Column,
    Fact,
    Facts,
    Formula,
    Notes,
    Row,
    Signatures,
    Span,
    Table,
    Text,
    plain,
)
from dutypoint.document.pdf.text import LEADING, colour, look, paragraph, size

Command = tuple[Any, ...]

_PADDING = 3.5
_HAIRLINE = 0.4
_LABEL, _VALUE = Column("", 20), Column("", 30)
_TALL_CELL = 12
"""Lines, beyond which a cell may be split between pages."""
_SIGNING_ROOM = 26


def table(block: Table, width: float) -> platypus.Table:
    headings = Row(tuple(Span(column.heading, "strong") for column in block.columns))
    rows = (headings, *block.rows)
    grid = _Grid(block.columns, rows, width * block.extent, "dense" if block.dense else "table")
    grid.commands += [
        ("BACKGROUND", (0, 0), (-1, 0), colour("wash")),
        ("VALIGN", (0, 0), (-1, 0), "BOTTOM"),
        ("LINEBELOW", (0, 0), (-1, 0), 0.8, colour("accent")),
    ]
    return grid.flowable(headings=1)


def facts(block: Facts, width: float) -> platypus.Table:
    return _Grid((_LABEL, _VALUE) * 2, tuple(_pairs(block.facts)), width, "table").flowable()


def notes(block: Notes, width: float) -> platypus.Table:
    rows = [Row((Span(note.label, "strong"), note.text)) for note in block.notes]
    return _Grid((_LABEL, Column("", 80)), rows, width, "table").flowable()


def banner(block: Banner, width: float) -> platypus.Table:
    content = [
        paragraph(Span(block.label, "quiet"), "body"),
        paragraph(Span(block.headline, block.tone), "headline"),
        *(paragraph(line, "heading") for line in block.lines),
    ]
    commands: list[Command] = [
        ("FONT", (0, 0), (-1, -1), REGULAR),
        ("BACKGROUND", (0, 0), (-1, -1), colour(f"{block.tone}_wash")),
        ("LINEBEFORE", (0, 0), (0, -1), 4, colour(block.tone), "butt"),
        ("LEFTPADDING", (0, 0), (-1, -1), 14),
        ("TOPPADDING", (0, 0), (-1, -1), 8),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 10),
    ]
    return platypus.Table([[content]], [width], style=commands, spaceBefore=10, spaceAfter=4)


def signatures(block: Signatures, width: float) -> platypus.Table:
    people = block.signatories
    cells: list[list[platypus.Paragraph]] = [
        [paragraph(Span(person.role, "strong"), "table") for person in people],
        *([paragraph(Span(prompt, "quiet"), "small") for _ in people] for prompt in block.prompts),
    ]
    cells[1] = [
        paragraph((Span(f"{block.prompts[0]}\n", "quiet"), person.name), "small")
        for person in people
    ]
    commands: list[Command] = [
        ("FONT", (0, 0), (-1, -1), REGULAR),
        ("VALIGN", (0, 0), (-1, -1), "TOP"),
        ("BACKGROUND", (0, 0), (-1, 0), colour("wash")),
        ("GRID", (0, 0), (-1, -1), _HAIRLINE, colour("quiet")),
    ]
    return platypus.Table(
        cells,
        [width / len(people)] * len(people),
        minRowHeights=[0, _SIGNING_ROOM, *[1.5 * _SIGNING_ROOM] * (len(cells) - 2)],
        style=commands,
        spaceBefore=4,
        splitInRow=1,
    )


def _pairs(facts: Sequence[Fact]) -> Iterator[Row]:
    """Short facts two to a row, then each long one in a row of its own."""
    short = [(Span(fact.label, "quiet"), fact.text) for fact in facts if not fact.long]
    for index in range(0, len(short), 2):
        yield Row(tuple(cell for pair in short[index : index + 2] for cell in pair))
    yield from (Row((Span(fact.label, "quiet"), fact.text)) for fact in facts if fact.long)


class _Grid:
    """The cells of a table and the commands that style them."""

    def __init__(
        self, columns: Sequence[Column], rows: Sequence[Row], width: float, type_size: str
    ) -> None:
        total = sum(column.share for column in columns)
        self._columns = columns
        self._widths = [width * column.share / total for column in columns]
        self._type_size = type_size
        self._has_tall_cell = False
        points = size(type_size)
        above = 1.2 if type_size == "dense" else 2.5
        self.commands: list[Command] = [
            ("FONT", (0, 0), (-1, -1), REGULAR, points, points * LEADING),
            ("TEXTCOLOR", (0, 0), (-1, -1), colour("ink")),
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LEFTPADDING", (0, 0), (-1, -1), _PADDING),
            ("RIGHTPADDING", (0, 0), (-1, -1), _PADDING),
            ("TOPPADDING", (0, 0), (-1, -1), above),
            ("BOTTOMPADDING", (0, 0), (-1, -1), above + 0.5),
        ]
        self._rows = rows
        self._cells = [self._row(row, index) for index, row in enumerate(rows)]

    def flowable(self, headings: int = 0) -> platypus.Table:
        return platypus.Table(
            self._cells,
            self._widths,
            style=[*self._rules(), *self.commands],
            repeatRows=headings,
            splitInRow=int(self._has_tall_cell),
            hAlign="LEFT",
            spaceBefore=3,
            spaceAfter=6,
        )

    def _rules(self) -> Iterator[Command]:
        """A line under each row, unless the next belongs to it. Such rows share a page."""
        roles = [row.role for row in self._rows]
        for index, (role, following) in enumerate(zip(roles, [*roles[1:], None], strict=True)):
            if role == "lead":
                yield "BACKGROUND", (0, index), (-1, index), colour("wash")
            if following != "detail":
                yield "LINEBELOW", (0, index), (-1, index), _HAIRLINE, colour("rule")
            opens = role == "lead" or (role == "plain" and following == "detail")
            if opens and following not in (None, "lead") and not self._has_tall_cell:
                yield "NOSPLIT", (0, index), (-1, index + 1)

    def _row(self, row: Row, index: int) -> list[str | platypus.Paragraph]:
        last = len(row.cells) - 1
        spare = len(self._columns) - len(row.cells)
        cells = []
        for column, text in enumerate(row.cells):
            width, align = self._widths[column], self._columns[column].align
            if spare and column == last:
                width, align = sum(self._widths[column:]), "left"
                self.commands.append(("SPAN", (column, index), (-1, index)))
            anchor = "" if column else row.anchor
            cells.append(self._cell(text, (column, index), width - 2 * _PADDING, align, anchor))
        return [*cells, *[""] * spare]

    def _cell(
        self, text: Text, at: tuple[int, int], room: float, align: str, anchor: str
    ) -> str | platypus.Paragraph:
        """A bare string where one line in one style will do, which is many times quicker."""
        characters = plain(text)
        span = Span(text) if isinstance(text, str) else text
        font, ink = look(span) if isinstance(span, Span) else (REGULAR, "ink")
        lines = stringWidth(characters, font, size(self._type_size)) / room
        lines += characters.count("\n")
        self._has_tall_cell |= lines > _TALL_CELL
        if lines > 1 or anchor or isinstance(span, tuple | Formula) or span.link:
            return paragraph(text, self._type_size, align=align, anchor=anchor)
        if span.style != "plain":
            self.commands += [("FONTNAME", at, at, font), ("TEXTCOLOR", at, at, colour(ink))]
        if align == "right":
            self.commands.append(("ALIGN", at, at, "RIGHT"))
        return " ".join(characters.split())
