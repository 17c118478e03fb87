"""A calculated step as one line, for the annex and for trees."""

from dutypoint.derive.step import Step
from dutypoint.derive.working import RESULT_DIGITS, Working, symbol
from dutypoint.document.phrases import quantity_kind
from dutypoint.units import KINDS, Display


def equation(step: Step, worked: Working, display: Display) -> str:
    """Symbol, formula, numbers and result, none of them twice."""
    parts = (symbol(step), worked.formula, worked.numbers, worked.result)
    return " = ".join(dict.fromkeys(filter(None, parts))) + converted(step, display)


def converted(step: Step, display: Display) -> str:
    """The value in the reader's unit, in brackets, where that is not the SI unit."""
    kind = quantity_kind(step)
    if not step.number or display.unit(kind).symbol == KINDS[kind].si:
        return ""
    return f" ({display.text(step.number, kind, RESULT_DIGITS, trim=True)})"
