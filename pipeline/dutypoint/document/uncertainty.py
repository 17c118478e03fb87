"""Uncertainties as short text in the reader's units, for reports and terminals."""

from decimal import ROUND_CEILING, Context

from dutypoint.derive.step import Step, Unknown
from dutypoint.document.phrases import quantity_kind, value_text
from dutypoint.units import Display
from dutypoint.verify.findings import Check, Finding
from dutypoint.verify.result import Result
from dutypoint.verify.uncertainty import Budget

_DIGITS = 2
_SOUND_DIGITS = 9


def plus_minus(result: Result, finding: Finding, shown: Check | Step | None) -> str:
    """What to print after a check's value, or a value alongside. Empty if it is not known."""
    found = result.uncertainties.get(finding.id)
    for budget in found.budgets if found else ():
        if shown is (budget.value if budget.stands_in else budget.check):
            return expanded(budget, result.record.display)
    return ""


def value_alongside(result: Result, finding: Finding, step: Step) -> str:
    """The value, with its uncertainty if it stands in for the one that was judged."""
    spread = plus_minus(result, finding, step) if finding.kind == "guarantee" else ""
    return f"{value_text(step, result.record.display)} {spread}".rstrip()


def expanded(budget: Budget, display: Display) -> str:
    if budget.expanded is None:
        return ""
    return f"± {upwards(budget.expanded, quantity_kind(budget.value), display)}"


def margin(budget: Budget, display: Display) -> str:
    kind = quantity_kind(budget.value)
    return "" if budget.margin is None else display.difference(budget.margin, kind)


def why_not(unknown: Unknown) -> str:
    """Missing names that begin alike share their beginning."""
    groups: dict[str, list[str]] = {}
    for name in unknown.missing:
        lead, colon, rest = name.rpartition(": ")
        groups.setdefault(lead + colon, []).append(rest)
    missing = tuple(lead + ", ".join(names) for lead, names in groups.items())
    return str(Unknown(missing, unknown.reasons))


def upwards(amount: float, kind: str, display: Display) -> str:
    """To two digits, and never less than it is.

    >>> upwards(0.1712, "head", Display()), upwards(0.005, "ratio", Display())
    ('0.18 m', '0.50 points')
    """
    factor = display.unit(kind).factor
    sound = Context(_SOUND_DIGITS).create_decimal(amount / factor)
    rounded = float(Context(_DIGITS, ROUND_CEILING).plus(sound))
    return display.difference(rounded * factor, kind, _DIGITS).removeprefix("+")
