"""Vector charts, drawn once and used in both the PDF and the HTML report."""

from dutypoint.document.charts.layout import draw
from dutypoint.document.charts.svg import to_svg

__all__ = ["draw", "to_svg"]
