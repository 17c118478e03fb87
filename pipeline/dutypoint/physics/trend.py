"""How far each point of a curve lies from where its neighbours would put it."""

from collections.abc import Iterator, Sequence
from statistics import median

Point = tuple[float, float]

_FEWEST = 5
"""A parabola fits any three points, so it takes four others to tell which one is astray."""


def departures(points: Sequence[Point], tolerance: float) -> list[float]:
    """Each point's distance from its neighbours' trend, as a share of a typical value.

    A stray point makes its neighbours look astray too. So of those beyond the tolerance, the one
    without which the rest lie nearest a parabola stops counting as a neighbour, and so on.

    >>> [round(d, 2) for d in departures([(0, 50), (1, 49), (2, 84), (3, 47), (4, 46)], 0.1)]
    [0.0, 0.0, 0.75, 0.0, 0.0]
    """
    trusted = set(range(len(points)))

    def without(index: int) -> list[Point]:
        return [points[other] for other in sorted(trusted - {index})]

    while True:
        found = [_departure(point, without(index), tolerance) for index, point in enumerate(points)]
        suspects = [index for index in sorted(trusted) if found[index] > tolerance]
        if not suspects or len(trusted) < _FEWEST:
            return found
        trusted.remove(min(suspects, key=lambda index: _roughness(without(index))))


def _departure(point: Point, others: Sequence[Point], droop: float) -> float:
    """Zero between the least and the greatest value that the neighbours suggest."""
    x, y = point
    left = sorted((other for other in others if other[0] <= x), reverse=True)
    right = sorted(other for other in others if other[0] > x)
    suggested = list(_between(left, right, x) if left and right else _beyond(left or right, x))
    if not left:
        suggested.append(right[0][1] * (1 - droop))  # Towards shut-off, with no warning before.
    nearest = min(max(y, min(suggested)), max(suggested))
    typical = max(median(abs(value) for _, value in others), abs(nearest))
    return abs(y - nearest) / typical if typical else 0.0


def _between(left: Sequence[Point], right: Sequence[Point], x: float) -> Iterator[float]:
    """A curve that bends one way lies between its chord and the lines that lead up to it."""
    yield _through([left[0], right[0]], x)
    for side in (left, right):
        if len(spaced := _spaced(side, x)) > 1:
            yield _through(spaced[:2], x)


def _beyond(side: Sequence[Point], x: float) -> Iterator[float]:
    """Past its last point a curve may level off, go on bending, or grow twice as steep."""
    spaced = _spaced(side, x)
    level = spaced[0][1]
    yield level
    yield _through(spaced[:3], x)
    yield level + 2 * (_through(spaced[:2], x) - level)


def _spaced(side: Sequence[Point], x: float) -> list[Point]:
    """The nearest point, then others far enough apart that scatter gives no wild slope."""
    spaced = [side[0]]
    step = min(abs(x - side[0][0]), abs(side[-1][0] - side[0][0])) / 2
    for point in side[1:]:
        if abs(point[0] - spaced[-1][0]) > step:
            spaced.append(point)
    return spaced


def _through(points: Sequence[Point], x: float) -> float:
    """The polynomial through the points, at x, by Lagrange's formula."""
    total = 0.0
    for own, value in points:
        weight = 1.0
        for other, _ in points:
            weight *= (x - other) / (own - other) if other != own else 1
        total += weight * value
    return total


def _roughness(points: Sequence[Point]) -> float:
    """The root of the sum of the squares of the distances from the best parabola."""
    import numpy as np

    xs, ys = np.array(points).T
    powers = np.vander(xs / (np.abs(xs).max() or 1), 3)
    return float(np.linalg.norm(powers @ np.linalg.lstsq(powers, ys, rcond=None)[0] - ys))
