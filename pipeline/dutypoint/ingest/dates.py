"""A job's dates, as people write them. Day and month are never guessed."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date

from dutypoint.errors import BadValueError, Place, Problem, quoted
from dutypoint.ingest.keys import job_keys
from dutypoint.textfiles.yamlfile import Keyed, Listed, locate

_Path = tuple[str | int, ...]

# The calendar module's names follow the locale, and a job must read the same everywhere.
_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_LONGEST = 60
_TIME = re.compile(
    r"(?:T|,? (?:at )?)(?:[01]?\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?"
    r"(?: ?[ap]m)?(?: ?(?:Z|UTC|[+-]\d\d:?\d\d))?$",
    re.IGNORECASE,
)
_WEEKDAY = re.compile(r"^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?,? ", re.I)
_PARTS = {
    "Y": r"(?P<year>[12]\d{3}|\d\d)",
    "C": r"(?P<year>[12]\d{3})",
    "D": r"(?P<day>\d\d?)(?:st|nd|rd|th)?",
    "M": r"(?P<month>\d\d?)",
    "N": r"(?P<month>[a-z]{3,9})",
}
_YEAR_FIRST, _DAY_FIRST, _MONTH_FIRST = "CMD", "DMY", "MDY"
_FORMS = {
    form: re.compile(r"(?:[-/ ]|[.,] ?)".join(_PARTS[part] for part in form), re.I | re.ASCII)
    for form in (_YEAR_FIRST, _DAY_FIRST, _MONTH_FIRST, "CND", "DNY", "NDY")
}
_ORDERS = {"day-first": _DAY_FIRST, "month-first": _MONTH_FIRST}
_REMEDY = "Write year-month-day, as in 2026-03-02."


def settle_dates(job: Keyed, start: Place) -> list[Problem]:
    """Rewrite each date of the job as year-month-day. One that cannot be read is taken out."""
    keys = (key for key in job_keys().values() if key.term.kind == "date")
    found = [
        (group, key.path[-1], locate(job, (*path, key.path[-1]), start))
        for key in keys
        for group, path in _groups(job, key.path[:-1], ())
        if isinstance(group.get(key.path[-1]), str)
    ]
    shown: dict[tuple[str, str], set[str]] = {}
    for group, name, place in found:
        shown.setdefault(_habit(group[name], place), set()).update(_order_shown(group[name]))
    stated, problems = str(job.get("dates")), []
    for group, name, place in found:
        orders = {stated} if stated in _ORDERS else shown[_habit(group[name], place)]
        try:
            group[name] = str(read_date(group[name], min(orders) if len(orders) == 1 else None))
        except BadValueError as error:
            problems.append(error.at(place))
            del group[name]
    return problems


def read_date(text: str, order: str | None = None) -> date:
    """The one day that the text can mean. A time of day is dropped.

    >>> read_date("25/03/2026") == read_date("March 25, 2026 14:30") == date(2026, 3, 25)
    True
    """
    readings = _readings(text)
    if not readings:
        raise BadValueError(f"{quoted(text)} is not a date.", _REMEDY)
    if order:
        readings.pop(_MONTH_FIRST if order == "day-first" else _DAY_FIRST, None)
        if not readings:
            fault = f"{quoted(text)} is not {order}, as the job's key 'dates' says its dates are."
            raise BadValueError(fault, _REMEDY)
    first, *others = dict.fromkeys(readings.values())
    if others:
        raise BadValueError(
            f"{quoted(text)} may be {_in_words(first)} or {_in_words(others[0])}.",
            f"Write {first} or {others[0]}, or set the job's key 'dates' to day-first or "
            "month-first.",
        )
    return first


def _groups(node: object, rest: tuple[str, ...], path: _Path) -> Iterator[tuple[Keyed, _Path]]:
    """The groups of keys at the end of a path that may lead through lists."""
    if isinstance(node, Listed):
        for index, entry in enumerate(node):
            yield from _groups(entry, rest, (*path, index))
    elif isinstance(node, Keyed) and rest:
        yield from _groups(node.get(rest[0]), rest[1:], (*path, rest[0]))
    elif isinstance(node, Keyed):
        yield node, path


def _habit(text: str, place: Place) -> tuple[str, str]:
    """A date speaks only for those in the same file with the same separator."""
    return place.file, text.strip().lstrip("0123456789")[:1]


def _order_shown(text: str) -> list[str]:
    """The order, if the text fits just one, as 25/03/2026 does."""
    with suppress(BadValueError):
        orders = [order for order, form in _ORDERS.items() if form in _readings(text)]
        return orders if len(orders) == 1 else []
    return []


def _readings(text: str) -> dict[str, date]:
    """The day that the text gives in each form that it fits."""
    plain = _TIME.sub("", " ".join(text.split())) if len(text) <= _LONGEST else ""
    plain = _WEEKDAY.sub("", plain)
    readings = {}
    for form, pattern in _FORMS.items():
        if found := pattern.fullmatch(plain):
            if len(found["year"]) == 2:
                raise BadValueError(f"{quoted(text)} has no year of four digits.", _REMEDY)
            with suppress(ValueError):
                readings[form] = date(int(found["year"]), _month(found["month"]), int(found["day"]))
    return readings


def _month(text: str) -> int:
    named = (n for n, name in enumerate(_MONTHS, start=1) if name.startswith(text.capitalize()))
    return next(named, None) or int(text)


def _in_words(day: date) -> str:
    return f"{day.day} {_MONTHS[day.month - 1]} {day.year}"
