"""The uncertainty of a guarantee's result. Every figure is at 95 %, and in SI."""

import math
from dataclasses import dataclass
from typing import Literal

from dutypoint.comparison import compare
from dutypoint.derive.step import Step, Unknown
from dutypoint.verify.findings import Check


@dataclass(frozen=True, slots=True)
class Term:
    """One line of a budget."""

    name: str
    label: str
    method: Literal["instrument", "repeats", "fit", "standard"]
    contribution: float
    """To the value."""
    to_margin: float
    """The same, unless the limit too is worked out from readings."""
    error: float | None = None
    """Of the source. A term of the standard's own has none."""
    error_kind: str = "ratio"
    sensitivity: float | None = None
    """The change in the value over the error, with its sign."""


@dataclass(frozen=True, slots=True)
class Budget:
    check: Check
    value: Step
    """That of the check, unless the rule set names one to stand in for it."""
    margin: float | None
    """In terms of that value."""
    terms: tuple[Term, ...] = ()
    has_scatter: bool = False
    """Whether the random error could be estimated."""
    unknown: Unknown | None = None
    """Why there is no total."""

    @property
    def stands_in(self) -> bool:
        return self.value is not self.check.value

    @property
    def expanded(self) -> float | None:
        """The uncertainty of the value."""
        return None if self.unknown else math.hypot(*(term.contribution for term in self.terms))

    @property
    def of_margin(self) -> float | None:
        return None if self.unknown else math.hypot(*(term.to_margin for term in self.terms))

    @property
    def close(self) -> bool | None:
        """Whether the margin, on either side of the limit, is smaller than its uncertainty."""
        if self.margin is None or self.of_margin is None:
            return None
        return compare(abs(self.margin), self.of_margin) < 0


@dataclass(frozen=True, slots=True)
class Uncertainty:
    """Of one finding."""

    budgets: tuple[Budget, ...]
    """One for each check that passed or failed on a number."""
    close: bool | None
    """Whether errors within the uncertainty could turn the outcome. None if that is not known."""
