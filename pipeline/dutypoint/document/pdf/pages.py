"""What stands in the margins of every page."""

from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas

from dutypoint.document import templates
from dutypoint.document.fonts import BOLD, REGULAR
from dutypoint.document.model import Document, Span
from dutypoint.document.pdf.text import colour, paragraph, size

_GAP = 14
_PAGE_NUMBER_WIDTH = 70


class NumberedCanvas(Canvas):
    """Each page refers to a form for its number, which is drawn once the pages are counted."""

    def save(self) -> None:
        pages = self.getPageNumber() - 1
        for page in range(1, pages + 1):
            self.beginForm(_number_form(page), lowerx=-_PAGE_NUMBER_WIDTH, lowery=-_GAP)
            self.setFont(REGULAR, size("small"))
            self.setFillColor(colour("quiet"))
            self.drawRightString(0, 0, templates.wording()("page.number", page=page, pages=pages))
            self.endForm()
        super().save()


def mark_page(canvas: Canvas, document: Document, paper: tuple[float, float]) -> None:
    margins = templates.style().page
    left, right = margins["side_margin"], paper[0] - margins["side_margin"]
    canvas.saveState()
    if canvas.getPageNumber() == 1:
        # Left alone, a reproducible PDF claims to date from the year 2000.
        canvas.setDateFormatter(lambda *_: f"D:{document.issue.date:%Y%m%d}")
    _header(canvas, document, left, right, paper[1] - margins["top_margin"] + _GAP)
    _footer(canvas, document, left, right, margins["bottom_margin"] - _GAP)
    canvas.restoreState()


def _header(canvas: Canvas, document: Document, left: float, right: float, level: float) -> None:
    if document.stamp:
        width = stringWidth(document.stamp, BOLD, size("heading")) + _GAP
        canvas.setStrokeColor(colour("bad"))
        canvas.setFillColor(colour("bad"))
        canvas.rect(right - width, level - 4.5, width, size("heading") + 6.5)
        canvas.setFont(BOLD, size("heading"))
        canvas.drawCentredString(right - width / 2, level, document.stamp)
        right -= width + _GAP
    if canvas.getPageNumber() > 1:
        running = " · ".join(filter(None, (document.title, document.subtitle)))
        canvas.setFillColor(colour("quiet"))
        canvas.setFont(REGULAR, size("small"))
        canvas.drawString(left, level, _shortened(running, right - left))


def _footer(canvas: Canvas, document: Document, left: float, right: float, level: float) -> None:
    canvas.setStrokeColor(colour("rule"))
    canvas.setLineWidth(0.5)
    canvas.line(left, level + 4, right, level + 4)
    footer = paragraph(Span(document.footer, "quiet"), "small")
    _, height = footer.wrap(right - left - _PAGE_NUMBER_WIDTH, level)
    footer.drawOn(canvas, left, level - height)
    canvas.translate(right, level - size("small"))
    canvas.doForm(_number_form(canvas.getPageNumber()))


def _shortened(text: str, width: float) -> str:
    """The text on one line of small type, cut short if need be."""
    line = " ".join(text.split())
    room = width - stringWidth("…", REGULAR, size("small"))
    for index, character in enumerate(line):
        room -= stringWidth(character, REGULAR, size("small"))
        if room < 0:
            return line[:index] + "…"
    return line


def _number_form(page: int) -> str:
    return f"page{page}"
