"""The stored result against the one that the attachments give."""

import json
import math
from collections.abc import Iterator
from typing import Any

from dutypoint.audit.findings import Examination
from dutypoint.errors import quoted
from dutypoint.evidence import rulefiles
from dutypoint.evidence.build import this_build
from dutypoint.evidence.manifest import RESULT, RULES
from dutypoint.evidence.opening import Evidence
from dutypoint.verify.result import Result
from dutypoint.verify.serialise import in_full, to_json

_TOLERANCE = 1e-6
"""Relative. Processors and releases of numerical libraries differ by far less."""
_MOST_TIMES = 10
"""No true result is so many times longer than the recomputed one."""
_FINDING = ("kind", "clause", "outcome", "value", "lower", "upper", "curve_sensitive")

_Statements = dict[str, Any]


def examine_result(evidence: Evidence, result: Result) -> Examination:
    serialised = to_json(in_full(result))
    recomputed = json.loads(serialised)
    try:
        stored = json.loads(evidence.files("result")[RESULT][: _MOST_TIMES * len(serialised)])
        faults = [*_differences(_conclusions(stored), _conclusions(recomputed))]
        # Another release may quote a cell in other words.
        if faults or evidence.manifest.basis.build == this_build():
            faults[:0] = _changed(_sources(stored), _sources(recomputed))
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        faults = [f"{RESULT} is missing or is not a result."]
    faults += _idle(evidence, result)
    agreed = (
        f"Recomputed as stored: {result.verdict}, with {len(result.findings)} findings and "
        f"{len(result.translation.points)} points."
    )
    return Examination.of("Result", faults, agreed)


def _idle(evidence: Evidence, result: Result) -> Iterator[str]:
    """Files that an auditor would take for the report's basis, though they are no part of it."""
    rules = rulefiles.split(evidence.files("rules")[RULES])
    for attached, used in (
        (evidence.files("input"), result.record.files),
        (rules, result.ruleset.sources),
    ):
        for name in sorted(attached.keys() - used.keys()):
            yield f"{quoted(name)} is attached, but takes no part in the result."


def _sources(result: Any) -> _Statements:
    """The readings, job keys and limits as they were written."""
    inputs = {step["place"]: step["text"] for step in result["steps"] if "place" in step}
    return inputs | {f"Limit {limit['limit']}": limit["text"] for limit in result["limits"]}


def _conclusions(result: Any) -> _Statements:
    """The fixed fields of a result. Wording, and fields that came later, are free to differ."""
    found = {"Verdict": result["verdict"], "Certifiable": result["certifiable"]}
    found |= {f"Standard, {key}": result["standard"][key] for key in ("id", "grade", "amendments")}
    for finding in result["findings"]:
        point = finding["guarantee_point"] or 1
        name = f"{finding['rule']}.{point}" if point > 1 else finding["rule"]
        if f"Finding {name}, kind" in found:
            raise ValueError(name)
        found |= {f"Finding {name}, {key}": finding[key] for key in _FINDING}
    for point in result["points"]:
        for state in ("measured", "translated"):
            values = point[state].items()
            found |= {f"Point {point['point']}, {state} {key}": value for key, value in values}
    return found


def _changed(stored: _Statements, recomputed: _Statements) -> Iterator[str]:
    for name in stored:
        if name in recomputed and stored[name] != recomputed[name]:
            was, now = quoted(stored[name]), quoted(recomputed[name])
            yield f"{name}: {was} in the stored result, but {now} in the attachment."


def _differences(stored: _Statements, recomputed: _Statements) -> Iterator[str]:
    for name in stored | recomputed:
        was, now = stored.get(name), recomputed.get(name)
        added_later = name.startswith("Point ") and name not in stored
        if not _same(was, now) and not added_later:
            yield f"{name}: stored as {_shown(was)}, recomputed as {_shown(now)}."


def _same(one: object, other: object) -> bool:
    if isinstance(one, float | int) and isinstance(other, float | int):
        return math.isclose(one, other, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE**2)
    return one == other


def _shown(value: object) -> str:
    if value is None:
        return "nothing"
    return f"{value:.7g}" if isinstance(value, float) else quoted(value)
