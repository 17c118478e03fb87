"""Numbers in SI to text in the reader's units."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from dutypoint.comparison import compare
from dutypoint.units.table import KINDS, Unit

USUAL_DIGITS = 4
_MOST_DIGITS = 12
_PLAIN_RANGE = (1e-5, 1e12)


@lru_cache(maxsize=4096)
def significant(number: float, digits: int = USUAL_DIGITS, *, trim: bool = False) -> str:
    """The number to this many significant digits. Digits before the point are never dropped.

    >>> significant(47.5), significant(47.5, trim=True), significant(166012.4)
    ('47.50', '47.5', '166012')
    """
    if math.isinf(number):
        return "∞" if number > 0 else "−∞"
    if number == 0:
        return "0"
    scientific = f"{number:.{digits - 1}e}"
    mantissa, _, exponent = scientific.partition("e")
    if _PLAIN_RANGE[0] <= abs(number) < _PLAIN_RANGE[1]:
        mantissa, suffix = f"{number:.{max(digits - 1 - int(exponent), 0)}f}", ""
    else:
        suffix = f"e{int(exponent)}"
    if trim and "." in mantissa:
        mantissa = mantissa.rstrip("0").removesuffix(".")
    return (mantissa + suffix).replace("-", "−")


def digits_to_tell_apart(value: float, *limits: float) -> int:
    """How many digits it takes for a value never to look equal to a limit that it differs from.

    >>> digits_to_tell_apart(51.5003, 51.5)
    6
    """
    others = [limit for limit in limits if compare(value, limit)]
    for digits in range(USUAL_DIGITS, _MOST_DIGITS):
        if all(significant(value, digits) != significant(limit, digits) for limit in others):
            return digits
    return _MOST_DIGITS


@dataclass(frozen=True, slots=True)
class Display:
    """The unit in which each kind of quantity is shown."""

    chosen: Mapping[str, Unit] = field(default_factory=dict)

    def unit(self, kind: str) -> Unit:
        return self.chosen.get(kind) or KINDS[kind].units[0]

    def number(self, value: float, kind: str, digits: int = USUAL_DIGITS) -> str:
        """The value in the reader's unit, without the unit's symbol."""
        return significant(self.unit(kind).from_si(value), digits, trim=kind == "count")

    def text(
        self, value: float, kind: str, digits: int = USUAL_DIGITS, *, trim: bool = False
    ) -> str:
        """The value in the reader's unit, with the unit's symbol."""
        unit = self.unit(kind)
        number = significant(unit.from_si(value), digits, trim=trim or kind == "count")
        return f"{number} {unit.symbol}".strip()

    def difference(self, value: float, kind: str, digits: int = 3) -> str:
        """A signed difference between two values of this kind, such as a margin."""
        unit = self.unit(kind)
        number = significant(value / unit.factor, digits, trim=kind == "count")
        symbol = "points" if unit.symbol == "%" else unit.symbol
        return f"{'+' if value > 0 else ''}{number} {symbol}".strip()
