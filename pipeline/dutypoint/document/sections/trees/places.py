"""Many places in few words: "readings.csv B2:F8; job.yaml lines 11–13, 27"."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from string import ascii_uppercase

from dutypoint.document.templates import Wording
from dutypoint.errors import Place

_CELL = re.compile(r"([A-Z]+)([0-9]+)")
_MOST_KEYS = 2


def summary(places: Iterable[Place], words: Wording) -> str:
    """Readings come first. A few keys are named, and more are given by their lines."""
    tables: dict[Place, list[Place]] = {}
    for place in sorted(dict.fromkeys(places), key=lambda place: not place.is_reading):
        tables.setdefault(Place(place.file, sheet=place.sheet), []).append(place)
    return "; ".join(f"{table} {_within(found, words)}" for table, found in tables.items())


def ranges(cells: Iterable[str]) -> list[str]:
    """Rectangles that cover just these cells.

    >>> ranges(["B2", "B3", "C2", "C3", "E2", "E3", "E5"])
    ['B2:C3', 'E2:E3', 'E5']
    """
    rows: dict[int, set[int]] = {}
    letters: dict[int, str] = {}
    others = []
    for cell in cells:
        if found := _CELL.fullmatch(cell):
            letters[column := _column(found[1])] = found[1]
            rows.setdefault(column, set()).add(int(found[2]))
        else:
            others.append(cell)
    columns: dict[tuple[int, int], list[int]] = {}
    for column, numbers in rows.items():
        for run in _runs(numbers):
            columns.setdefault(run, []).append(column)
    boxes = sorted((across, down) for down, found in columns.items() for across in _runs(found))
    corners = (
        (f"{letters[left]}{top}", f"{letters[right]}{bottom}")
        for (left, right), (top, bottom) in boxes
    )
    return [*(":".join(dict.fromkeys(pair)) for pair in corners), *others]


def _within(places: Sequence[Place], words: Wording) -> str:
    parts = ranges(place.cell for place in places if place.cell)
    keyed = [place for place in places if not place.cell]
    lines = {place.line for place in keyed if place.line}
    if len(keyed) <= _MOST_KEYS or len(lines) <= 1:
        return ", ".join((*parts, *(place.key for place in keyed)))
    spans = ", ".join("–".join(map(str, dict.fromkeys(run))) for run in _runs(lines))
    return ", ".join((*parts, f"{words('tree.lines')} {spans}"))


def _column(letters: str) -> int:
    number = 0
    for letter in letters:
        number = number * len(ascii_uppercase) + ascii_uppercase.index(letter) + 1
    return number


def _runs(numbers: Iterable[int]) -> Iterator[tuple[int, int]]:
    """The first and last of each unbroken run."""
    for _, run in groupby(enumerate(sorted(numbers)), lambda pair: pair[1] - pair[0]):
        found = [number for _, number in run]
        yield found[0], found[-1]
