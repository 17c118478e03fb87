"""A plot laid out as a drawing: axes and grid, then the marks, with the legend below."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from reportlab.graphics.shapes import Drawing, Group, Shape

from dutypoint.document.charts.dimensions import dimensions
from dutypoint.document.charts.geometry import Box
from dutypoint.document.charts.ink import GREY, PALE, TITLE_SIZE, Pen, size_to_fit, text, text_width
from dutypoint.document.charts.legend import Legend
from dutypoint.document.charts.marks import BACK_TO_FRONT, Placed, shapes_of
from dutypoint.document.charts.scale import Scale, scale_for
from dutypoint.document.fonts import REGULAR, register_fonts

if TYPE_CHECKING:
    from dutypoint.units import Display
    from dutypoint.verify.exhibits import Axis, Plot

_GRID_PEN, _FRAME_PEN = Pen(PALE, 0.4), Pen(GREY, 0.6)
_LEFT_MARGIN, _RIGHT_MARGIN, _TOP_MARGIN = 40, 12, 5
"""The least margins. Most charts need no more, so their frames line up down a page."""
_TITLE_BAND, _TICK_BAND, _TICK_GAP = 16, 16, 4
_LEAST_FRAME_HEIGHT = 100
_LEAST_X_STEP, _LEAST_Y_STEP = 32, 15
_MOST_STEPS = 14


def draw(plot: Plot, display: Display, width: float, height: float) -> Drawing:
    """The plot, without its title, in the reader's units. Width and height are in points.

    The drawing is taller than asked only if its legend would leave too little room for the axes.
    """
    register_fonts()
    marks = list(_in_display_units(plot, display))
    framed = [
        point
        for mark, given in zip(marks, plot.marks, strict=True)
        if given.frames
        for point in mark.points
    ]
    legend = Legend(marks, width)
    bottom = legend.height + _TITLE_BAND + _TICK_BAND
    top = max(height - _TOP_MARGIN, bottom + _LEAST_FRAME_HEIGHT)

    y_scale = _scale([y for _, y in framed], plot.y, (top - bottom) / _LEAST_Y_STEP)
    left = max(_LEFT_MARGIN, _TITLE_BAND + _widest_label(y_scale) + _TICK_GAP)
    x_scale = _x_scale([x for x, _ in framed], plot.x, width - left - _RIGHT_MARGIN)
    frame = Box(left, bottom, width - max(_RIGHT_MARGIN, _widest_label(x_scale) / 2 + 1), top)

    placed = [_on_page(mark, frame, x_scale, y_scale) for mark in marks]
    shapes = [
        *_axes(frame, x_scale, y_scale),
        *_titles(frame, _title(plot.x, display), _title(plot.y, display)),
        *dimensions(placed, frame),
    ]
    for style in BACK_TO_FRONT:
        for mark in placed:
            if mark.style == style:
                shapes += shapes_of(mark, frame)
    return Drawing(width, top + _TOP_MARGIN, *shapes, *legend.shapes(), initialFontName=REGULAR)


def _in_display_units(plot: Plot, display: Display) -> Iterator[Placed]:
    x_unit, y_unit = display.unit(plot.x.kind), display.unit(plot.y.kind)
    variants: dict[str, dict[str, int]] = {}
    for mark in plot.marks:
        label = " ".join(mark.label.split())
        known = variants.setdefault(mark.style, {})
        points = tuple((x_unit.from_si(x), y_unit.from_si(y)) for x, y in mark.points)
        yield Placed(mark.style, label, points, known.setdefault(label, len(known)) if label else 0)


def _scale(values: list[float], axis: Axis, most_steps: float) -> Scale:
    return scale_for(values, from_zero=axis.from_zero, most_steps=min(int(most_steps), _MOST_STEPS))


def _x_scale(values: list[float], axis: Axis, length: float) -> Scale:
    """A scale whose labels, which stand side by side, have room however long they are."""
    finest = _scale(values, axis, length / _LEAST_X_STEP)
    return _scale(values, axis, length / max(_LEAST_X_STEP, 1.5 * _widest_label(finest)))


def _widest_label(scale: Scale) -> float:
    return max(map(text_width, scale.labels))


def _on_page(mark: Placed, frame: Box, x_scale: Scale, y_scale: Scale) -> Placed:
    left, bottom, right, top = frame
    points = tuple(
        (x_scale.position(x, left, right), y_scale.position(y, bottom, top)) for x, y in mark.points
    )
    return replace(mark, points=points)


def _axes(frame: Box, x_scale: Scale, y_scale: Scale) -> Iterator[Shape]:
    left, bottom, right, top = frame
    for tick, label in zip(x_scale.ticks, x_scale.labels, strict=True):
        x = x_scale.position(float(tick), left, right)
        yield (_GRID_PEN if tick else _FRAME_PEN).line([(x, bottom), (x, top)])
        yield text(label, (x, bottom - _TICK_BAND * 0.6), "middle")
    for tick, label in zip(y_scale.ticks, y_scale.labels, strict=True):
        y = y_scale.position(float(tick), bottom, top)
        yield (_GRID_PEN if tick else _FRAME_PEN).line([(left, y), (right, y)])
        yield text(label, (left - _TICK_GAP, y), "end")
    yield _FRAME_PEN.polygon(frame.outline, None)


def _title(axis: Axis, display: Display) -> str:
    symbol = display.unit(axis.kind).symbol
    return f"{axis.label} ({symbol})" if symbol else axis.label


def _titles(frame: Box, x_title: str, y_title: str) -> Iterator[Shape]:
    x, y = frame.centre
    size = size_to_fit(x_title, TITLE_SIZE, frame.right - frame.left)
    yield text(x_title, (x, frame.bottom - _TICK_BAND - TITLE_SIZE * 0.7), "middle", size=size)
    size = size_to_fit(y_title, TITLE_SIZE, frame.top - frame.bottom)
    quarter_turn = (0, 1, -1, 0, TITLE_SIZE * 0.7, y)
    yield Group(text(y_title, (0, 0), "middle", size=size), transform=quarter_turn)
