"""A finding and its checks as JSON."""

import math
from collections.abc import Mapping

from dutypoint.derive.step import Step
from dutypoint.units import KINDS
from dutypoint.verify.findings import Check, Finding
from dutypoint.verify.serialise.values import Json, json_value, reasons_json, unit_of, value_of


def finding_json(finding: Finding, ids: Mapping[Step, int] | None) -> Json:
    return {
        "rule": finding.rule,
        "title": finding.title,
        "clause": finding.clause,
        "kind": finding.kind,
        "outcome": finding.outcome,
        "guarantee_point": finding.guarantee_point,
        **_numbers(finding.governing),
        "alongside": {step.name: value_of(step) for step in finding.alongside if step.name},
        "curve_sensitive": finding.curve_sensitive,
        "other_curves": dict(finding.other_curves),
        "rests_on": list(finding.layers),
        "deviation": finding.deviation or None,
        **reasons_json(finding.unknown, finding.remark),
        "checks": [_check(check, ids) for check in finding.checks],
    }


def _check(check: Check, ids: Mapping[Step, int] | None) -> Json:
    return {
        "check": check.name,
        "label": check.label,
        "subject": check.subject or None,
        "clause": check.clause,
        "outcome": check.outcome,
        **_numbers(check),
        **reasons_json(check.unknown, check.remark),
        **({"cells": [str(cell.place) for cell in check.cells]} if check.cells else {}),
        **({"steps": [ids[step] for step in check.steps if step in ids]} if ids else {}),
    }


def _numbers(check: Check | None) -> Json:
    if not check or not check.value or check.value.kind not in KINDS:
        return dict.fromkeys(("value", "lower", "upper", "margin", "unit")) | {"unbounded": False}
    return {
        "value": value_of(check.value),
        "lower": value_of(check.lower.step) if check.lower else None,
        "upper": value_of(check.upper.step) if check.upper else None,
        "margin": json_value(check.margin, check.value.kind),
        "unit": unit_of(check.value.kind),
        "unbounded": check.value.number == math.inf,
    }
