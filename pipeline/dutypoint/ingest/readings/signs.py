"""Suction readings, which test beds often write without their sign."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from dutypoint.errors import Problem, quoted
from dutypoint.ingest.readings.meanings import mapping
from dutypoint.ingest.readings.rows import first_few
from dutypoint.ingest.readings.values import Series
from dutypoint.ingest.record import Column
from dutypoint.units import water_height


def signed(column: Column, series: Series, problems: list[Problem]) -> Series:
    """A suction lift is a negative head."""
    if column.premise != "lift":
        return series
    for row in first_few(series.values < 0)[:1]:
        fault = f"A lift of {quoted(series.text(row))} may be below the atmosphere or above."
        remedy = "Head the column inlet_gauge_head, and give a minus sign to what is below."
        problems.append(Problem(series.place(row), fault, remedy))
    texts = [f"-{text.lstrip('+')}" if text.strip("+-0.") else text for text in series.texts]
    return replace(series, values=0.0 - series.values, texts=texts)


def unsigned_suctions(columns: Sequence[Column], table: Sequence[Series]) -> Iterator[Problem]:
    """One minus sign shows that a column has its signs."""
    by_name = {series.name: series for series in table}
    for column in (column for column in columns if column.premise == "flooded"):
        values = by_name[column.name].values
        if (values > 0).any() and not (values < 0).any() and not _is_flooded(by_name):
            below = "head it 'Suction lift'."
            if column.name == "inlet_pressure":
                below = "use inlet_vacuum; if absolute, inlet_absolute_pressure."
            yield Problem(
                column.place,
                f"{quoted(column.header)} is never negative, "
                "so it may be above the atmosphere or below.",
                f"If it is above, {mapping(column.header, column.name)}. If it is below, {below}",
            )


def _is_flooded(by_name: dict[str, Series]) -> bool:
    """A lift would put the total head above the delivery head."""
    head, outlet = by_name.get("head"), by_name.get("outlet_gauge_head")
    if head and outlet:
        delivery = outlet.values
    elif head and (outlet := by_name.get("outlet_pressure")):
        if not (height := water_height(outlet.unit.symbol)):
            return False
        delivery = outlet.values / outlet.unit.factor * height.factor
    else:
        return False
    return bool(np.mean(head.values < delivery) > 0.5)
