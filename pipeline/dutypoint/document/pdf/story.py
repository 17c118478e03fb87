"""A document's blocks as the sequence of flowables that ReportLab pours into pages."""

from collections.abc import Iterator, Sequence
from io import BytesIO
from typing import assert_never

from reportlab import platypus
from reportlab.platypus import CondPageBreak, Flowable, HRFlowable, KeepTogether, PageBreak

from dutypoint.document import charts, model
from dutypoint.document.look import Laboratory
from dutypoint.document.model import Span
from dutypoint.document.pdf import tables
from dutypoint.document.pdf.grid import Command
from dutypoint.document.pdf.text import Press

_ROOM_FOR_HEADING = 30
_ROOM_FOR_ROWS = 60
_ROOM_FOR_NOTES = 110
_ROOM_FOR_SIGNATURES = 170
_ROOM_FOR_STAMP = 110
_ABOVE_LETTERHEAD = 32
_IMPRINT_SHARE = 0.36
_LOGO_WIDTH, _LOGO_HEIGHT, _LOGO_GAP = 140, 40, 12


class _Heading(platypus.Paragraph):
    """A heading that links lead to and that the outline lists, if it has an anchor."""

    anchor = ""
    level = 0

    def draw(self) -> None:
        if self.anchor:
            self.canv.bookmarkHorizontal(self.anchor, 0, self.height + _ROOM_FOR_HEADING / 2)
            self.canv.addOutlineEntry(self.getPlainText(), self.anchor, self.level, closed=True)
        super().draw()


def story(press: Press, document: model.Document, width: float) -> list[Flowable]:
    flowables = [*_masthead(press, document, width), *_blocks(press, document.front, width)]
    for section in document.sections:
        flowables.append(PageBreak() if section.new_page else _room_for(press, section.blocks))
        flowables.append(_heading(press, section.title, section.anchor, level=0))
        flowables.append(_rule(press, 0.8))
        flowables.extend(_blocks(press, section.blocks, width))
    ending = press.paragraph(Span(document.ending, "strong"), "body")
    return [*flowables, KeepTogether([_rule(press, 0.8, before=8), ending])]


def _masthead(press: Press, document: model.Document, width: float) -> Iterator[Flowable]:
    if laboratory := document.look.laboratory:
        yield _letterhead(press, laboratory, width)
    title = [
        press.heading(document.title, "title", platypus.Paragraph),
        press.paragraph(document.subtitle, "subtitle"),
    ]
    imprint = [
        press.paragraph(Span(line, "quiet"), "table", align="right") for line in document.imprint
    ]
    commands: list[Command] = [
        ("FONT", (0, 0), (-1, -1), press.regular),
        ("VALIGN", (0, 0), (-1, -1), "BOTTOM"),
        ("LEFTPADDING", (0, 0), (0, 0), 0),
        ("RIGHTPADDING", (-1, 0), (-1, 0), 0),
    ]
    widths = [width * (1 - _IMPRINT_SHARE), width * _IMPRINT_SHARE]
    yield platypus.Table([[title, imprint]], widths, style=commands, splitInRow=1)
    yield _rule(press, 1.6, before=4)


def _letterhead(press: Press, laboratory: Laboratory, width: float) -> Flowable:
    cells: list[object] = [
        [
            press.paragraph(Span(laboratory.name, "strong"), "subtitle"),
            press.paragraph(Span(laboratory.address, "quiet"), "table"),
        ]
    ]
    widths = [width]
    if logo := laboratory.logo:
        across = min(_LOGO_WIDTH, _LOGO_HEIGHT * logo.aspect)
        cells.insert(0, platypus.Image(BytesIO(logo.png), across, across / logo.aspect))
        widths = [across + _LOGO_GAP, width - across - _LOGO_GAP]
    commands: list[Command] = [
        ("FONT", (0, 0), (-1, -1), press.regular),
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("LEFTPADDING", (0, 0), (-1, -1), 0),
        # The first page has no running header, so the letterhead rises into its margin.
        ("TOPPADDING", (0, 0), (-1, -1), _ABOVE_LETTERHEAD - press.style.page["top_margin"]),
        ("RIGHTPADDING", (-1, 0), (-1, 0), _ROOM_FOR_STAMP),
    ]
    return platypus.Table([cells], widths, style=commands, spaceAfter=4)


def _blocks(press: Press, blocks: Sequence[model.Block], width: float) -> Iterator[Flowable]:
    for index, block in enumerate(blocks):
        introduces = isinstance(block, model.Prose) and _opens_a_passage(blocks, index)
        if isinstance(block, model.Heading) or introduces:
            yield _room_for(press, blocks[index + 1 :])
        elif isinstance(block, model.Table) and block.whole:
            yield CondPageBreak(tables.least_height(press, block))
        yield _block(press, block, width)


def _opens_a_passage(blocks: Sequence[model.Block], index: int) -> bool:
    """Whether no heading or prose comes just before, which would have made room for it."""
    return index > 0 and not isinstance(blocks[index - 1], model.Heading | model.Prose)


def _block(press: Press, block: model.Block, width: float) -> Flowable:
    match block:
        case model.Heading():
            return _heading(press, block.text, block.anchor, level=1)
        case model.Prose():
            return _spaced(press.paragraph(block.text, "small" if block.small else "body"), 2, 4)
        case model.Facts():
            return tables.facts(press, block, width)
        case model.Notes():
            return tables.notes(press, block, width)
        case model.Banner():
            return tables.banner(press, block, width)
        case model.Table():
            return tables.table(press, block, width)
        case model.Signatures():
            return tables.signatures(press, block, width)
        case model.Figure():
            caption = _spaced(press.paragraph(Span(block.caption, "strong"), "body"), 8, 1)
            drawing = charts.draw(block.plot, block.display, width, block.height)
            return KeepTogether([caption, drawing])
    assert_never(block)


def _room_for(press: Press, blocks: Sequence[model.Block]) -> Flowable:
    """A page break, unless a heading and the start of these blocks fit on what is left."""
    height: float = _ROOM_FOR_HEADING
    for block in blocks:
        if isinstance(block, model.Figure):
            return CondPageBreak(height + _ROOM_FOR_HEADING + block.height)
        if isinstance(block, model.Table) and block.whole:
            return CondPageBreak(height + tables.least_height(press, block))
        if isinstance(block, model.Notes):
            return CondPageBreak(height + _ROOM_FOR_NOTES)
        if isinstance(block, model.Signatures):
            return CondPageBreak(height + _ROOM_FOR_SIGNATURES)
        if not isinstance(block, model.Heading | model.Prose):
            break
        height += _ROOM_FOR_HEADING
    return CondPageBreak(height + _ROOM_FOR_ROWS)


def _heading(press: Press, text: str, anchor: str, level: int) -> Flowable:
    heading = press.heading(text, "heading" if level else "section", _Heading)
    heading.anchor, heading.level = anchor, level
    return _spaced(heading, 9 if level else 16, 2)


def _rule(press: Press, thickness: float, before: float = 0) -> Flowable:
    return HRFlowable("100%", thickness, "butt", press.colour("accent"), before, 4)


def _spaced(flowable: Flowable, before: float, after: float) -> Flowable:
    flowable.spaceBefore, flowable.spaceAfter = before, after
    return flowable
