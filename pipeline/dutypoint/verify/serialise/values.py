"""Single values as JSON holds them."""

import math
from datetime import date

from dutypoint.derive.step import Step, Unknown, Value
from dutypoint.physics.curves import Curve
from dutypoint.units import KINDS

Json = dict[str, object]


def value_of(step: Step) -> object:
    return json_value(step.value, step.kind)


def json_value(value: Value | None, kind: str) -> object:
    match value:
        case float() if math.isfinite(value):
            # Fifteen digits are all that a float is good for; the rest is conversion noise.
            return float(f"{value * 60 if kind == 'speed' else value:.15g}")
        case bool() | str():
            return value
        case date():
            return value.isoformat()
        case tuple():
            return [json_value(member, kind) for member in value]
        case Curve():
            return {
                "method": value.method,
                "knots": value.knots,
                "coefficients": value.coefficients,
            }
    return None


def unit_of(kind: str) -> str | None:
    if kind not in KINDS:
        return None
    return "rpm" if kind == "speed" else KINDS[kind].si.translate(str.maketrans("²³", "23"))


def reasons_json(unknown: Unknown | None, remark: str) -> Json:
    reasons = (*(unknown.reasons if unknown else ()), remark)
    return {
        "missing": list(unknown.missing) if unknown else [],
        "reason": " ".join(filter(None, reasons)) or None,
    }
