"""Text as ReportLab's paragraphs. This is the one place that writes their markup."""

from html import escape

from reportlab.lib.colors import Color, HexColor
from reportlab.lib.enums import TA_LEFT, TA_RIGHT
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph

from dutypoint.document import fonts
from dutypoint.document.look import Look
from dutypoint.document.model import Formula, Inline, Span, Text, inlines
from dutypoint.document.restyling import templates_of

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


class Press:
    """The fonts, sizes, colours and fixed words that one document is set in."""

    def __init__(self, look: Look) -> None:
        templates = templates_of(look)
        self.style, self.words = templates.style, templates.wording
        self.regular, self.bold = (face.fontName for face in fonts.family(look.fonts))
        self._styles: dict[tuple[str, str, bool], ParagraphStyle] = {}

    def colour(self, name: str) -> Color:
        return HexColor(self.style.colours[name])

    def size(self, name: str) -> float:
        return self.style.type[name]

    def font_and_ink(self, span: Span) -> tuple[str, str]:
        """The font of a span, and the name of its colour."""
        font = self.regular if span.style in ("plain", "quiet") else self.bold
        if span.style in ("plain", "strong"):
            return font, "accent" if span.link else "ink"
        return font, span.style

    def paragraph(self, text: Text, type_size: str, *, align: str = "left") -> Paragraph:
        markup = "".join(self._markup(inline, self.size(type_size)) for inline in inlines(text))
        return _Paragraph(markup, self.paragraph_style(type_size, align=align))

    def paragraph_style(
        self, type_size: str, *, align: str = "left", heading: bool = False
    ) -> ParagraphStyle:
        key, font = (type_size, align, heading), self.bold if heading else self.regular
        if key not in self._styles:
            self._styles[key] = ParagraphStyle(
                type_size,
                fontName=font,
                bulletFontName=font,
                fontSize=self.size(type_size),
                leading=self.size(type_size) * LEADING,
                textColor=self.colour("accent" if heading else "ink"),
                alignment=TA_RIGHT if align == "right" else TA_LEFT,
            )
        return self._styles[key]

    def _markup(self, inline: Inline, points: float) -> str:
        if isinstance(inline, str):
            return escaped(inline)
        if isinstance(inline, Formula):
            size, drop = points * _SUBSCRIPT_SIZE, points * _SUBSCRIPT_DROP
            lowered = f'<sub size="{size:.1f}" rise="{drop:.1f}">'
            return "".join(
                f"{lowered}{escaped(run)}</sub>" if subscript else escaped(run)
                for run, subscript in inline.runs()
            )
        font, ink = self.font_and_ink(inline)
        hexadecimal = self.style.colours[ink]
        markup = f'<font name="{font}" color="{hexadecimal}">{escaped(inline.text)}</font>'
        return f'<a href="#{escape(inline.link)}">{markup}</a>' if inline.link else markup


def escaped(text: str) -> str:
    return "<br/>".join(escape(line, quote=False) for line in text.split("\n"))
