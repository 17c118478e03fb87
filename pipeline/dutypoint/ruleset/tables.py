"""Looking a limit up in its table."""

import math
from functools import lru_cache

from dutypoint.comparison import compare
from dutypoint.ruleset.schema import Band, Row
from dutypoint.units import Amount, parse_amount

_Edge = tuple[float, bool]
"""A value, and whether it belongs to the band."""


@lru_cache(maxsize=4096)
def amount(text: str, kind: str) -> Amount:
    return parse_amount(text, kind)


def keys_of(listed: str) -> list[str]:
    """A row of a table may stand for several keys: "1U, 1E"."""
    return [key.strip() for key in listed.split(",")]


def edges(band: Band, kind: str) -> tuple[_Edge, _Edge]:
    low, high = band.at_least or band.above, band.at_most or band.below
    return (
        (amount(low, kind).value if low else -math.inf, bool(band.at_least)),
        (amount(high, kind).value if high else math.inf, bool(band.at_most)),
    )


def find_row(row: Row, key: object, kind: str) -> tuple[str, Row] | None:
    """The row under this one for a key of this kind, with its name."""
    if isinstance(key, bool):
        key = "yes" if key else "no"
    for listed, inner in row.table.items():
        if key in keys_of(listed):
            return listed, inner
    if isinstance(key, float):
        for band in row.bands:
            (low, has_low), (high, has_high) = edges(band, kind)
            sides = ((compare(key, low), has_low), (compare(high, key), has_high))
            if all(side > 0 or (side == 0 and has_edge) for side, has_edge in sides):
                return band.name, band
    return None
