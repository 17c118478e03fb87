"""What stands in the margins of every page."""

from typing import Any

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from dutypoint.document.model import Document, Span
from dutypoint.document.pdf.lettering import LetteredCanvas
from dutypoint.document.pdf.text import Press

_GAP = 14
_PAGE_NUMBER_GAP = 12
_LONGEST_COUNT = 999
_WIDEST_PAGE_NUMBER = 600


class NumberedCanvas(LetteredCanvas):
    """Each page refers to a form for its number, which is drawn once the pages are counted."""

    def __init__(self, *args: Any, press: Press, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._press = press

    def save(self) -> None:
        press, pages = self._press, self.getPageNumber() - 1
        for page in range(1, pages + 1):
            self.beginForm(_number_form(page), lowerx=-_WIDEST_PAGE_NUMBER, lowery=-_GAP)
            self.setFont(press.regular, press.size("small"))
            self.setFillColor(press.colour("quiet"))
            self.drawRightString(0, 0, press.words("page.number", page=page, pages=pages))
            self.endForm()
        super().save()


def mark_page(press: Press, canvas: Canvas, document: Document, paper: tuple[float, float]) -> None:
    margins = press.style.page
    left, right = margins["side_margin"], paper[0] - margins["side_margin"]
    canvas.saveState()
    if canvas.getPageNumber() == 1:
        # Left alone, a reproducible PDF claims to date from the year 2000.
        canvas.setDateFormatter(lambda *_: f"D:{document.issue.date:%Y%m%d}")
    _header(press, canvas, document, left, right, paper[1] - margins["top_margin"] + _GAP)
    _footer(press, canvas, document, left, right, margins["bottom_margin"] - _GAP)
    canvas.restoreState()


def _header(
    press: Press, canvas: Canvas, document: Document, left: float, right: float, level: float
) -> None:
    if document.stamp:
        width = stringWidth(document.stamp, press.bold, press.size("heading")) + _GAP
        canvas.setStrokeColor(press.colour("bad"))
        canvas.setFillColor(press.colour("bad"))
        canvas.rect(right - width, level - 4.5, width, press.size("heading") + 6.5)
        canvas.setFont(press.bold, press.size("heading"))
        canvas.drawCentredString(right - width / 2, level, document.stamp)
        right -= width + _GAP
    if canvas.getPageNumber() > 1:
        running = " · ".join(filter(None, (document.title, document.subtitle)))
        canvas.setFillColor(press.colour("quiet"))
        canvas.setFont(press.regular, press.size("small"))
        canvas.drawString(left, level, _shortened(press, running, right - left))


def _footer(
    press: Press, canvas: Canvas, document: Document, left: float, right: float, level: float
) -> None:
    canvas.setStrokeColor(press.colour("rule"))
    canvas.setLineWidth(0.5)
    canvas.line(left, level + 4, right, level + 4)
    footer = press.paragraph(Span(document.footer, "quiet"), "small")
    widest = press.words("page.number", page=_LONGEST_COUNT, pages=_LONGEST_COUNT)
    taken = stringWidth(widest, press.regular, press.size("small")) + _PAGE_NUMBER_GAP
    _, height = footer.wrap(max(right - left - taken, (right - left) / 2), level)
    footer.drawOn(canvas, left, level - height)
    canvas.translate(right, level - press.size("small"))
    canvas.doForm(_number_form(canvas.getPageNumber()))


def _shortened(press: Press, text: str, width: float) -> str:
    """The text on one line of small type, cut short if need be."""
    line = " ".join(text.split())
    room = width - stringWidth("…", press.regular, press.size("small"))
    for index, character in enumerate(line):
        room -= stringWidth(character, press.regular, press.size("small"))
        if room < 0:
            return line[:index] + "…"
    return line


def _number_form(page: int) -> str:
    return f"page{page}"
