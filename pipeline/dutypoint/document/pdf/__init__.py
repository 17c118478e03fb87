"""A document as PDF."""

from io import BytesIO

from reportlab.lib.pagesizes import A4, LETTER
from reportlab.platypus import BaseDocTemplate, Frame, PageTemplate

from dutypoint.document import templates
from dutypoint.document.fonts import REGULAR, register_fonts
from dutypoint.document.model import Document
from dutypoint.document.pdf.pages import NumberedCanvas, mark_page
from dutypoint.document.pdf.story import story

_PAPERS = {"a4": A4, "letter": LETTER}


def render(document: Document) -> bytes:
    register_fonts()
    page = templates.style().page
    width, height = paper = _PAPERS[document.issue.paper]
    side, top, bottom = page["side_margin"], page["top_margin"], page["bottom_margin"]
    frame = Frame(side, bottom, width - 2 * side, height - top - bottom, 0, 0, 0, 0)
    pages = PageTemplate(
        frames=[frame], onPage=lambda canvas, _: mark_page(canvas, document, paper)
    )
    output = BytesIO()
    template = BaseDocTemplate(
        output,
        pagesize=paper,
        pageTemplates=[pages],
        title=f"{document.title} {document.issue.identifier}",
        subject=document.subtitle,
        author="",
        creator=document.producer,
        lang="en-GB",
        initialFontName=REGULAR,
        invariant=True,
    )
    template.build(story(document, width - 2 * side), canvasmaker=NumberedCanvas)
    return output.getvalue()
