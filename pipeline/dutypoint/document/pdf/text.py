"""Text as ReportLab's paragraphs. This is the one place that writes their markup."""

from functools import cache
from html import escape

from reportlab.lib.colors import Color, HexColor
from reportlab.lib.enums import TA_LEFT, TA_RIGHT
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph

from dutypoint.document import templates
from dutypoint.document.fonts import BOLD, REGULAR
from dutypoint.document.model import Formula, Inline, Span, Text, inlines

LEADING = 1.3
_SUBSCRIPT_SIZE, _SUBSCRIPT_DROP = 0.78, 0.2


class _Paragraph(Paragraph):
    """Breaks its lines once. A table asks again each time that it is measured, split or drawn."""

    _broken_at: float | None = None

    def wrap(self, width: float, height: float) -> tuple[float, float]:
        if self._broken_at != width or not hasattr(self, "blPara"):
            super().wrap(width, height)
            self._broken_at = width
        return self.width, self.height


def colour(name: str) -> Color:
    return HexColor(templates.style().colours[name])


def size(name: str) -> float:
    return templates.style().type[name]


def look(span: Span) -> tuple[str, str]:
    """The font of a span, and the name of its colour."""
    font = REGULAR if span.style in ("plain", "quiet") else BOLD
    if span.style in ("plain", "strong"):
        return font, "accent" if span.link else "ink"
    return font, span.style


def paragraph(text: Text, type_size: str, *, align: str = "left") -> Paragraph:
    markup = "".join(_markup(inline, size(type_size)) for inline in inlines(text))
    return _Paragraph(markup, paragraph_style(type_size, align=align))


@cache
def paragraph_style(
    type_size: str, *, align: str = "left", font: str = REGULAR, ink: str = "ink"
) -> ParagraphStyle:
    return ParagraphStyle(
        type_size,
        fontName=font,
        bulletFontName=font,
        fontSize=size(type_size),
        leading=size(type_size) * LEADING,
        textColor=colour(ink),
        alignment=TA_RIGHT if align == "right" else TA_LEFT,
    )


def escaped(text: str) -> str:
    return "<br/>".join(escape(line, quote=False) for line in text.split("\n"))


def _markup(inline: Inline, points: float) -> str:
    if isinstance(inline, str):
        return escaped(inline)
    if isinstance(inline, Formula):
        lowered = (
            f'<sub size="{points * _SUBSCRIPT_SIZE:.1f}" rise="{points * _SUBSCRIPT_DROP:.1f}">'
        )
        return "".join(
            f"{lowered}{escaped(run)}</sub>" if subscript else escaped(run)
            for run, subscript in inline.runs()
        )
    font, ink = look(inline)
    hexadecimal = templates.style().colours[ink]
    markup = f'<font name="{font}" color="{hexadecimal}">{escaped(inline.text)}</font>'
    return f'<a href="#{escape(inline.link)}">{markup}</a>' if inline.link else markup
