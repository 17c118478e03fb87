"""A job's dates, as people write them. Day and month are never guessed."""

import re
from contextlib import suppress
from datetime import date

from dutypoint.errors import BadValueError, quoted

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
ORDERS = {"day-first": _DAY_FIRST, "month-first": _MONTH_FIRST}
_REMEDY = "Write year-month-day, as in 2026-03-02."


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


def order_shown(text: str) -> str | None:
    """The order of day and month, if the text fits just one, as 25/03/2026 does."""
    with suppress(BadValueError):
        orders = [order for order, form in ORDERS.items() if form in _readings(text)]
        return orders[0] if len(orders) == 1 else None
    return None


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
