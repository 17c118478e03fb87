"""Tables, and the blocks that are set as tables."""

from collections.abc import Iterator, Sequence

from reportlab import platypus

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
)
from dutypoint.document.pdf.grid import HAIRLINE, Command, Grid, row_height
from dutypoint.document.pdf.text import Press

_LABEL, _VALUE = Column("", 23), Column("", 27)
_SIGNING_ROOM = 26


def table(press: Press, block: Table, width: float) -> platypus.Table:
    headings = Row(tuple(Span(column.heading, "strong") for column in block.columns))
    rows = (headings, *block.rows)
    extent = width * block.extent
    return Grid(press, block.columns, rows, extent, _type_size(block), headed=True).flowable()


def least_height(press: Press, block: Table) -> float:
    """Its height if no cell wraps."""
    return (len(block.rows) + 1) * row_height(press, _type_size(block))


def facts(press: Press, block: Facts, width: float) -> platypus.Table:
    return Grid(press, (_LABEL, _VALUE) * 2, tuple(_pairs(block.facts)), width, "table").flowable()


def notes(press: Press, block: Notes, width: float) -> platypus.Table:
    rows = [Row((Span(note.label, "strong"), note.text)) for note in block.notes]
    return Grid(press, (_LABEL, Column("", 77)), rows, width, "table").flowable()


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
        ("GRID", (0, 0), (-1, -1), HAIRLINE, press.colour("quiet")),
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
