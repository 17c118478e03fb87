"""A flow meter's noise at shut-off, which takes some of a logger's samples below zero."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

METERS = ("flow", "mass_flow", "meter_pressure", "meter_head", "meter_column", "weir_head")

# As shares of the highest mean of any point: how far from zero a sample, and their mean, may lie.
_SAMPLE, _MEAN = 0.05, 0.005


def noise_about_zero(
    values: NDArray[np.float64], points: Sequence[NDArray[np.intp]]
) -> NDArray[np.bool_]:
    """For each row, whether it is a negative sample of a point that has next to no flow."""
    noise = np.zeros(len(values), bool)
    if not (values < 0).any():
        return noise
    read = [taken for rows in points if len(taken := rows[~np.isnan(values[rows])])]
    highest = max((values[rows].mean() for rows in read), default=0)
    for rows in read:
        samples = values[rows]
        if np.abs(samples).max() <= _SAMPLE * highest and samples.mean() >= -_MEAN * highest:
            noise[rows] = samples < 0
    return noise
