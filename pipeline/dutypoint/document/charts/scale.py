"""The range of an axis, and its ticks at round numbers."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from itertools import count

_ROUND_STEPS = (1, 2, 5)
_MARGIN = 0.03
"""The share of the range kept clear, so that no symbol sits on the frame except at zero."""
_NOISE = 1e-9


@dataclass(frozen=True, slots=True)
class Scale:
    """An axis that runs from its first tick to its last, in the unit shown."""

    ticks: tuple[Decimal, ...]

    @property
    def labels(self) -> list[str]:
        return [f"{tick:f}".replace("-", "−") for tick in self.ticks]

    def position(self, value: float, start: float, end: float) -> float:
        """Where the value falls on an axis drawn from `start` to `end`."""
        low, high = float(self.ticks[0]), float(self.ticks[-1])
        return start + (end - start) * (value - low) / (high - low)


def scale_for(values: Iterable[float], *, from_zero: bool, most_steps: int) -> Scale:
    """The finest scale in steps of 1, 2 or 5 times a power of ten that takes in the values.

    >>> scale_for([0.12, 0.47], from_zero=True, most_steps=5).labels
    ['0.0', '0.1', '0.2', '0.3', '0.4', '0.5']
    """
    low, high = _extent([value for value in values if math.isfinite(value)], from_zero)
    most_steps = max(most_steps, 2)  # One step cannot span zero.
    steps = (
        Decimal(digit).scaleb(exponent)
        for exponent in count(math.floor(math.log10((high - low) / most_steps)))
        for digit in _ROUND_STEPS
    )
    while True:
        step = next(steps)
        first, last = math.floor(low / float(step)), math.ceil(high / float(step))
        if last - first <= most_steps:
            return Scale(tuple(index * step for index in range(first, last + 1)))


def _extent(values: list[float], from_zero: bool) -> tuple[float, float]:
    if not any(values):
        return 0.0, 1.0
    if from_zero:
        values = [0.0, *values]
    low, high = min(values), max(values)
    size = max(-low, high)
    margin = _MARGIN * (high - low if high - low > _NOISE * size else size)
    return (
        low - margin if low < -_NOISE * size else max(low - margin, 0.0),
        high + margin,
    )
