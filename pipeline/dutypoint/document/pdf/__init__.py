"""A document as PDF."""

from functools import partial
from io import BytesIO
from threading import Lock
from typing import Any

from reportlab import rl_config
from reportlab.lib.pagesizes import A4, LETTER
from reportlab.platypus import BaseDocTemplate, Frame, PageTemplate
from reportlab.platypus.doctemplate import LayoutError

from dutypoint.document.model import Document, Typeset
from dutypoint.document.pdf.pages import NumberedCanvas, mark_page
from dutypoint.document.pdf.story import story
from dutypoint.document.pdf.text import Press, press_for
from dutypoint.errors import InputError, Place, Problem

_PAPERS = {"a4": A4, "letter": LETTER}
_ONE_AT_A_TIME = Lock()
"""Documents share paragraphs, and the cursor through which ReportLab reads each font."""

# Streams need not be 7-bit text, which is a quarter longer and slow to read back for sealing.
rl_config.useA85 = 0


def render(document: Document) -> Typeset:
    try:
        with _ONE_AT_A_TIME:
            return _typeset(document, press_for(document.look))
    except (LayoutError, ValueError) as error:
        if not document.look.templates:
            raise
        place = Place(", ".join(name for name, _ in document.look.templates))
        fault = "With these templates, a part of the report does not fit on a page."
        remedy = "Use smaller type or margins, or shorter wording."
        raise InputError(Problem(place, fault, remedy)) from error


def _typeset(document: Document, press: Press) -> Typeset:
    page = press.style.page
    width, height = paper = _PAPERS[document.issue.paper]
    side, top, bottom = page["side_margin"], page["top_margin"], page["bottom_margin"]
    frame = Frame(side, bottom, width - 2 * side, height - top - bottom, 0, 0, 0, 0)
    pages = PageTemplate(
        frames=[frame], onPage=lambda canvas, _: mark_page(press, canvas, document, paper)
    )
    output = BytesIO()
    template: Any = BaseDocTemplate(
        output,
        pagesize=paper,
        pageTemplates=[pages],
        title=f"{document.title} {document.issue.identifier}",
        subject=document.subtitle,
        author=document.look.laboratory.name if document.look.laboratory else "",
        creator=document.producer,
        lang="en-GB",
        initialFontName=press.regular,
        invariant=True,
    )
    maker = partial(NumberedCanvas, press=press, fallbacks=document.look.fonts)
    template.build(story(press, document, width - 2 * side), canvasmaker=maker)
    return Typeset(output.getvalue(), "".join(template.canv.missing))
