"""The points that a job leaves out."""

from collections.abc import Iterator, Mapping
from typing import Annotated

from pydantic import BeforeValidator

from dutypoint.errors import BadValueError, Place, Problem, quoted, suggest
from dutypoint.ingest.record import Readings
from dutypoint.textfiles.yamlfile import Keyed, locate

KEY = "exclude"
_FORM = "Give each point with its reason, as in: exclude: {3: Air in the gauge line}"


def _by_point(value: object) -> object:
    if not isinstance(value, dict):
        raise BadValueError("A point cannot be excluded without a reason.", _FORM)
    for point in value.places if isinstance(value, Keyed) else value:  # Empty keys too.
        reason = value.get(point)
        if not isinstance(reason, str) or not any(map(str.isalpha, reason)):
            raise BadValueError(f"Point {quoted(point)} is excluded without a reason.", _FORM)
    return value


Exclusions = Annotated[dict[str, str], BeforeValidator(_by_point)]


def exclusion_problems(
    excluded: Mapping[str, str], readings: Readings, data: Keyed, job: Place
) -> Iterator[Problem]:
    points = readings.groups()
    for point in excluded:
        if point not in points:
            fault = f"The readings have no point {quoted(point)}."
            yield Problem(locate(data, (KEY, point), job), fault, suggest("", points))
    if excluded and points.keys() <= excluded.keys():
        remedy = "Keep the points that the pump is to be judged on."
        yield Problem(locate(data, (KEY,), job), "Every point is excluded.", remedy)
