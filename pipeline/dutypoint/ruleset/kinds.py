"""Checking what lies outside formulas: tables, and the names that the pipeline itself reads."""

from collections.abc import Iterator

from dutypoint.errors import BadValueError, Problem, quoted, suggest
from dutypoint.ruleset.model import CURVE_METHOD, GRADE, POINT_VALUES, RuleSet
from dutypoint.ruleset.names import EXTRAS, rows_of
from dutypoint.ruleset.schema import Limit, Quantity
from dutypoint.ruleset.tables import edges
from dutypoint.units import KINDS

_READ_BY_THE_PIPELINE = {
    GRADE: ("grade", "test"),
    CURVE_METHOD: ("text", "test"),
    **{
        prefix + name: (name if name in KINDS else "ratio", "point")
        for name in POINT_VALUES
        for prefix in ("", "translated_")
    },
}


def kind_problems(ruleset: RuleSet) -> Iterator[Problem]:
    for (section, name), origin in ruleset.origins.items():
        try:
            if section == "quantities" and name in ruleset.quantities:
                _check_quantity(name, ruleset.quantities[name])
            elif section == "limits":
                _check_limit(ruleset, ruleset.limits[name])
            elif section == "inputs":
                _check_input(ruleset, name)
        except BadValueError as error:
            yield error.at(origin.place)


def _check_quantity(name: str, quantity: Quantity) -> None:
    if name in _READ_BY_THE_PIPELINE:
        kind, scope = _READ_BY_THE_PIPELINE[name]
        if quantity.kind != kind:
            fault = f"Every result gives {quoted(name)} as a {kind}."
            raise BadValueError(fault, f"Write 'kind: {kind}', or choose another name.")
        if quantity.per not in (("point", "reading") if scope == "point" else (scope,)):
            fault = f"Every result gives {quoted(name)} per {scope}."
            raise BadValueError(fault, f"Write 'per: {scope}', or choose another name.")
    if quantity.kind == "curve" and quantity.per not in ("test", "duty"):
        raise BadValueError("A curve belongs to the whole test.", "Write 'per: test'.")
    if quantity.possible and quantity.kind not in KINDS:
        raise BadValueError("Only a number has a possible range.", "Remove 'possible'.")


def _check_limit(ruleset: RuleSet, limit: Limit) -> None:
    if limit.kind == "curve":
        raise BadValueError("A limit cannot be a curve.", "Use bands.")
    for key in limit.agreed:
        found = ruleset.reference(key)
        if found.what not in ("input", "extra") or _nature(found.kind) != _nature(limit.kind):
            fault = f"{quoted(key)} cannot replace a limit of kind {limit.kind}."
            raise BadValueError(fault, "Under 'agreed', name job keys of the limit's kind.")
    for _, row in rows_of("", limit):
        grades = ruleset.standard.grades
        if limit.kind == "grade" and row.value and row.value not in grades:
            raise BadValueError(f"{quoted(row.value)} is not a grade.", suggest("", grades))
        if row.by:
            by = ruleset.reference(row.by)
            if by.what in ("list", "table") or by.kind in ("curve", "date"):
                fault = f"A limit cannot be looked up by {quoted(row.by)}."
                raise BadValueError(fault, "Name one number, word or flag.")
            for band in row.bands:
                edges(band, by.kind)


def _check_input(ruleset: RuleSet, name: str) -> None:
    if not name.startswith(EXTRAS):
        remedy = f"Start its name with {' or '.join(map(repr, EXTRAS))}."
        raise BadValueError(f"A job has no place for {quoted(name)}.", remedy)
    if ruleset.reference(name).kind == "curve":
        raise BadValueError("A job key cannot hold a curve.", "Choose another kind.")


def _nature(kind: str) -> object:
    return KINDS[kind].dimension if kind in KINDS else kind.replace("grade", "text")
