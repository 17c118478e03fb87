"""A last row that has no label, and whose figures show it to be worked out from the others."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

import numpy as np

from dutypoint.errors import Place, Problem
from dutypoint.ingest.readings.values import Series

_FEWEST_ROWS = 4
# Only in a column that ranges over so many of its last places is a match more than chance.
_TELLING_RANGE = 10
_FEWEST_TELLING = 2


def unlabelled_mean(table: Sequence[Series], place: Place) -> Iterator[Problem]:
    """A pump's curves bend, so the mean of its points is no point that it could be tested at."""
    telling = 0
    for series in table:
        last, above = series.values[-1], series.values[:-1]
        above = above[~np.isnan(above)]
        if np.isnan(last) or len(above) < _FEWEST_ROWS:
            continue
        exponent = int(Decimal(series.text(-1)).as_tuple().exponent)
        last_place = max(10.0 ** min(exponent, 0) * series.unit.factor, abs(last) * 1e-9)
        if abs(last - above.mean()) > last_place * 0.501:
            return
        telling += bool(np.ptp(above) > _TELLING_RANGE * last_place and last not in above)
    if telling >= _FEWEST_TELLING:
        fault = "The last row is the mean of those above it, so it may be no reading."
        remedy = "If so, label it Average or remove it. If it was measured, add a column 'point'."
        yield Problem(place, fault, remedy)
