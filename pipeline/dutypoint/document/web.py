"""A document as one HTML page."""

from collections.abc import Iterator

from markupsafe import escape

from dutypoint.document.model import Banner, Document, printable
from dutypoint.document.restyling import templates_of
from dutypoint.document.webfonts import font_faces
from dutypoint.errors import Place, Problem, quoted, refuse

_PAGE = "report.html.j2"


def render(document: Document) -> str:
    chosen = templates_of(document.look)
    page = chosen.pages.render(_PAGE, document=document, style=chosen.style, words=chosen.wording)
    if own := [name for name, _ in document.look.templates if name.endswith(".j2")]:
        refuse(_omissions(document, page, Place(", ".join(own))))
    if faces := font_faces(page, document.look.fonts):
        page = page.replace("</head>", f"<style>\n{faces}</style>\n</head>", 1)
    return printable(page)


def _omissions(document: Document, page: str, place: Place) -> Iterator[Problem]:
    headlines = (block.headline for block in document.front if isinstance(block, Banner))
    for text in (document.issue.identifier, document.stamp, *headlines):
        if escape(text) not in page:
            fault = f"The page leaves out {quoted(text)}, which every report must show."
            yield Problem(place, fault, "Start from the shipped template, and keep that part.")
