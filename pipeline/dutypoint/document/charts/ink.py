"""The colours, pens and lettering that every part of a chart is drawn with."""

from collections.abc import Iterable
from typing import Final, Literal, NamedTuple

from reportlab import rl_config
from reportlab.graphics.shapes import Polygon, PolyLine, String
from reportlab.lib.colors import Color, HexColor
from reportlab.pdfbase.pdfmetrics import stringWidth

from dutypoint.document.charts.geometry import Point
from dutypoint.document.fonts import REGULAR

# ReportLab's checks on each attribute of each shape are an aid to debugging, and slow.
rl_config.shapeChecking = 0

BLACK = HexColor("#1a1a1a")
GREY = HexColor("#595959")
PALE = HexColor("#dcdcdc")
WHITE = HexColor("#ffffff")
ACCENT = HexColor("#1f4e79")

TEXT_SIZE = 7.5
TITLE_SIZE = 8.5
_HALF_CAPITAL = 0.35
"""Half the height of a capital letter, as a share of the font size."""
_ROUND_JOIN: Final = 1


class Pen(NamedTuple):
    colour: Color
    width: float
    dashes: tuple[float, ...] = ()

    def line(self, points: Iterable[Point]) -> PolyLine:
        return PolyLine(
            _flat(points),
            strokeColor=self.colour,
            strokeWidth=self.width,
            strokeDashArray=list(self.dashes),
            strokeLineJoin=_ROUND_JOIN,
        )

    def polygon(self, corners: Iterable[Point], fill: Color | None) -> Polygon:
        return Polygon(
            _flat(corners), strokeColor=self.colour, strokeWidth=self.width, fillColor=fill
        )


def text(
    words: str,
    at: Point,
    anchor: Literal["start", "middle", "end"],
    *,
    size: float = TEXT_SIZE,
    font: str = REGULAR,
    colour: Color = BLACK,
) -> String:
    """One line of text, its capitals centred on the height of `at`."""
    x, y = at[0], at[1] - _HALF_CAPITAL * size
    return String(x, y, words, textAnchor=anchor, fontName=font, fontSize=size, fillColor=colour)


def text_width(words: str, size: float = TEXT_SIZE, font: str = REGULAR) -> float:
    return stringWidth(words, font, size)


def size_to_fit(words: str, size: float, room: float) -> float:
    """The font size, made smaller if the words would otherwise be wider than the room."""
    return size * room / max(text_width(words, size), room)


def _flat(points: Iterable[Point]) -> list[float]:
    return [coordinate for point in points for coordinate in point]
