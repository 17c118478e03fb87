"""The key below a chart, in as many rows as it needs."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from reportlab.graphics.shapes import Shape
from reportlab.lib.utils import simpleSplit

from dutypoint.document.charts.geometry import Box, Point
from dutypoint.document.charts.ink import TEXT_SIZE, size_to_fit, text, text_width
from dutypoint.document.charts.marks import BACK_TO_FRONT, Placed, shapes_of
from dutypoint.document.fonts import REGULAR

_LINE_HEIGHT = 11
_LINE_SAMPLE, _SYMBOL_SAMPLE = 20, 8
_SAMPLE_GAP, _ENTRY_GAP = 4, 14


@dataclass(frozen=True, slots=True)
class _Entry:
    marks: tuple[Placed, ...]
    lines: tuple[str, ...]

    @property
    def sample_width(self) -> float:
        return _LINE_SAMPLE if any(mark.line for mark in self.marks) else _SYMBOL_SAMPLE

    @property
    def width(self) -> float:
        return self.sample_width + _SAMPLE_GAP + max(map(text_width, self.lines))


class Legend:
    """An entry for each label, in the order of the marks. Distances carry their own labels."""

    def __init__(self, marks: Sequence[Placed], width: float) -> None:
        self._width = width
        self._text_room = width - _LINE_SAMPLE - _SAMPLE_GAP
        self._rows: list[list[_Entry]] = []
        for entry in self._entries(marks):
            if self._rows and _row_width([*self._rows[-1], entry]) <= width:
                self._rows[-1].append(entry)
            else:
                self._rows.append([entry])
        self.height = sum(map(_row_height, self._rows))

    def shapes(self) -> Iterator[Shape]:
        """The legend with its lower left corner at the origin, and each row centred."""
        y = self.height - _LINE_HEIGHT / 2
        for row in self._rows:
            x = max(self._width - _row_width(row), 0) / 2
            for entry in row:
                box = Box(x, y - _LINE_HEIGHT / 2, x + entry.sample_width, y + _LINE_HEIGHT / 2)
                for mark in entry.marks:
                    yield from _sample(mark, box)
                for index, line in enumerate(entry.lines):
                    at = (box.right + _SAMPLE_GAP, y - index * _LINE_HEIGHT)
                    size = size_to_fit(line, TEXT_SIZE, self._text_room)
                    yield text(line, at, "start", size=size)
                x += entry.width + _ENTRY_GAP
            y -= _row_height(row)

    def _entries(self, marks: Sequence[Placed]) -> Iterator[_Entry]:
        by_label: dict[str, dict[str, Placed]] = {}
        for mark in marks:
            if mark.label and mark.points and mark.style != "distance":
                by_label.setdefault(mark.label, {}).setdefault(mark.style, mark)
        for label, by_style in by_label.items():
            yield _Entry(
                tuple(by_style[style] for style in BACK_TO_FRONT if style in by_style),
                tuple(simpleSplit(label, REGULAR, TEXT_SIZE, self._text_room)),
            )


def _sample(mark: Placed, box: Box) -> Iterator[Shape]:
    y = box.centre[1]
    across: tuple[Point, ...] = ((box.left, y), (box.right, y))
    if mark.style == "ellipse":
        across = ((box.left + 1, y - 3.5), (box.right - 1, y + 3.5))
    elif mark.style == "trace":
        # Its ends lie outside the box, so that only the middle one gets a symbol.
        across = ((box.left - 1, y), box.centre, (box.right + 1, y))
    elif mark.spots:
        across = (box.centre,)
    return shapes_of(replace(mark, points=across), box)


def _row_width(row: list[_Entry]) -> float:
    return sum(entry.width for entry in row) + _ENTRY_GAP * (len(row) - 1)


def _row_height(row: list[_Entry]) -> float:
    return _LINE_HEIGHT * max(len(entry.lines) for entry in row)
