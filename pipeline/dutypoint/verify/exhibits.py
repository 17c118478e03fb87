"""The numbers behind a report's tables and charts, as the rule set lays them out."""

from dataclasses import dataclass
from typing import Literal

from dutypoint.derive.step import Step
from dutypoint.ruleset.schema import MarkStyle

DrawnStyle = MarkStyle | Literal["excluded"]
EXCLUDED = "*"
"""Follows the heading of a point that the job leaves out."""


@dataclass(frozen=True, slots=True)
class SheetRow:
    """One quantity, with a step for each subject. Some may have no value."""

    label: str
    symbol: str
    kind: str
    steps: tuple[Step, ...]


@dataclass(frozen=True, slots=True)
class Sheet:
    """A table of quantities against points, sets or readings."""

    name: str
    title: str
    subjects: tuple[str, ...]
    """Short headings: "3" for a point, "3.2" for its second set."""
    rows: tuple[SheetRow, ...]


@dataclass(frozen=True, slots=True)
class Mark:
    """Something drawn on a chart, at coordinates in SI.

    curve      a smooth line, given as many close points
    points     measured points
    excluded   measured points that the job leaves out
    trace      measured points, joined by straight lines in the order given
    guarantee  a guaranteed value
    tolerance  a bar between two points, with end caps
    ellipse    the ellipse inside the box whose opposite corners are the two points
    guide      a thin construction line between two points
    distance   a dimension between two points, with its label beside it
    limit      a heavy line between two points; or, at one point, a short level stroke
    reading    the spot at which a value is read off a curve
    """

    style: DrawnStyle
    label: str
    """For the legend; marks that share a label share an entry. Empty for none."""
    points: tuple[tuple[float, float], ...]
    frames: bool = True
    """Whether the axes must take it in. Other marks are clipped to the axes."""


@dataclass(frozen=True, slots=True)
class Axis:
    label: str
    kind: str
    from_zero: bool = True


@dataclass(frozen=True, slots=True)
class Plot:
    name: str
    title: str
    subject: str
    """Such as "guarantee point 2" or "run A". Often empty."""
    x: Axis
    y: Axis
    marks: tuple[Mark, ...]
