"""Columns of values to entries: one for each row, or for each point of a logger's file."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from dutypoint.errors import Place
from dutypoint.ingest.columns import COLUMNS, SAMPLES, SWINGS
from dutypoint.ingest.readings.noise import METERS
from dutypoint.ingest.readings.values import Series
from dutypoint.ingest.record import Entry, Input
from dutypoint.units import KINDS, find_unit

_DIGITS = 7


def each_row(
    names: Sequence[str], table: Sequence[Series], place: Callable[[int], Place]
) -> Iterator[Entry]:
    for row, name in enumerate(names):
        inputs = {
            f"reading.{series.name}": Input(
                COLUMNS[series.name].term, value, series.text(row), series.place(row), series.unit
            )
            for series in table
            if not math.isnan(value := float(series.values[row]))
        }
        yield Entry(name, inputs, place(row))


def averaged(
    name: str, rows: NDArray[np.intp], table: Sequence[Series], place: Callable[[int], Place]
) -> Entry:
    """The mean of each column's samples, and their greatest distance from it."""
    inputs = {}
    for series in table:
        taken = rows[~np.isnan(series.values[rows])]
        if not len(taken):
            continue
        samples, unit = series.values[taken], series.unit
        where = _span(series.place(int(taken[0])), series.place(int(taken[-1])))
        mean = float(samples[0] + (samples - samples[0]).mean())  # Exact for a steady reading.
        mean = max(mean, 0.0) if series.name in METERS else mean
        text = f"{unit.from_si(mean):.{_DIGITS}g}"
        inputs[f"reading.{series.name}"] = Input(COLUMNS[series.name].term, mean, text, where, unit)
        if len(samples) > 1:  # One sample says nothing of steadiness.
            term, swing = SWINGS[series.name], float(np.abs(samples - mean).max())
            text = f"{swing / unit.factor:.{_DIGITS}g}"
            swing_unit = find_unit(unit.symbol, term.kind)
            inputs[f"swing.{series.name}"] = Input(term, swing, text, where, swing_unit)
    where = _span(table[0].place(int(rows[0])), table[-1].place(int(rows[-1])))
    count = KINDS[SAMPLES.kind].units[0]
    inputs["reading.samples"] = Input(SAMPLES, float(len(rows)), str(len(rows)), where, count)
    return Entry(name, inputs, replace(place(int(rows[0])), cell=where.cell))


def _span(first: Place, last: Place) -> Place:
    return first if first == last else replace(first, cell=f"{first.cell}:{last.cell}")
