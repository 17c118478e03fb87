"""Which rows make up each point or run, and whether they are a logger's samples."""

import re
from collections.abc import Callable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from dutypoint import input_limits
from dutypoint.errors import BadValueError, Place, Problem
from dutypoint.ingest.readings.cells import Cells, is_blank, shown
from dutypoint.ingest.readings.entries import averaged, each_row
from dutypoint.ingest.readings.rows import first_few
from dutypoint.ingest.readings.values import Series
from dutypoint.ingest.record import Entry
from dutypoint.ingest.sheets.grid import Cell

MOST_SETS = 50
"""A point with more rows than this is taken for a logger's samples."""


def blank_names(name: str, cells: Cells, place: Callable[[int], Place]) -> list[Problem]:
    fault, remedy = f"The {name} is blank.", f"Name each row's {name}."
    return [Problem(place(row), fault, remedy) for row in first_few(cells.where(is_blank))]


def sampled_points(
    labels: Mapping[str, Cells], group_by: str, logger: bool | None
) -> list[NDArray[np.intp]]:
    """The rows of each point, if they are a logger's samples; else nothing.

    The rows of an NPSH run differ on purpose, so they are samples only if the job says so.
    """
    if "point" not in labels or not (logger or (logger is None and group_by == "point")):
        return []
    points = _points(labels)
    return points if logger or max(map(len, points)) > MOST_SETS else []


def make_entries(
    labels: Mapping[str, Cells],
    table: Sequence[Series],
    group_by: str,
    logger: bool | None,
    points: Sequence[NDArray[np.intp]],
    place: Callable[[int], Place],
) -> list[Entry]:
    count = len(table[0].values)

    def name(row: int) -> str:
        if group_by in labels:
            return _label(labels[group_by][row])
        return str(row + 1) if group_by == "point" else "1"

    if logger and "point" not in labels:
        fault = "Samples cannot be averaged without a column that names each one's point."
        raise BadValueError(fault, "Add the column 'point', or name it under 'columns' in the job.")
    input_limits.READINGS.check(len(points) or count)
    if points:
        return [averaged(name(int(rows[0])), rows, table, place) for rows in points]
    return list(each_row([name(row) for row in range(count)], table, place))


def _label(cell: Cell) -> str:
    """A program that takes names for numbers writes point 1 as "1.0"."""
    return re.sub(r"^([0-9]+)[.,]0+$", r"\1", shown(cell))


def _points(labels: Mapping[str, Cells]) -> list[NDArray[np.intp]]:
    """The rows of each point, in the order of the file."""
    keys = np.zeros(len(labels["point"].codes), np.intp)
    for cells in labels.values():
        names = Cells.of(map(_label, cells.distinct))
        keys = keys * len(names.distinct) + names.codes[cells.codes]
    order = np.argsort(keys, kind="stable")
    points = np.split(order, np.flatnonzero(np.diff(keys[order])) + 1)
    return sorted(points, key=lambda rows: int(rows[0]))
