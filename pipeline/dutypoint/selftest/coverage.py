"""Which rules and limits the examples have tried, and from which sides."""

import ast
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise

from dutypoint.comparison import compare
from dutypoint.derive.step import Step, walk
from dutypoint.errors import Problem
from dutypoint.ruleset.calculation import calculate
from dutypoint.ruleset.expression import Expression
from dutypoint.ruleset.library import SHARED_LAYER
from dutypoint.ruleset.model import RuleSet
from dutypoint.ruleset.names import rows_of
from dutypoint.ruleset.overlays import CORRECTIONS
from dutypoint.verify.findings import Check, Finding

_SIDES = {-1: "below", 0: "on", 1: "above"}


class Coverage:
    """A limit that anything is compared with needs examples below, on and above it."""

    def __init__(self) -> None:
        self._rules: set[str] = set()
        self._read: set[str] = set()
        self._sides: dict[str, set[int]] = defaultdict(set)

    def note_rule(self, rule: str, findings: Iterable[Finding], deciding: Iterable[Check]) -> None:
        self.note_steps(step for finding in findings for step in finding.conditions)
        for check in deciding:
            if check.outcome in ("pass", "fail"):
                self._rules.add(rule)
            self.note_steps(check.steps)
            value = check.value.number if check.value else None
            for bound in check.bounds:
                if value is not None and (limit := bound.step.number) is not None:
                    for entry in _limits_in(bound.step):
                        self._sides[entry].add(compare(value, limit))

    def note_steps(self, roots: Iterable[Step]) -> None:
        for step in walk(roots):
            if step.authority and step.authority.provenance != "agreed":
                self._read.add(step.authority.entry)
            elif step.formula and step.kind == "flag":
                self._note_comparisons(step, step.formula)

    def gaps(self, ruleset: RuleSet) -> Iterator[Problem]:
        for name in sorted(ruleset.rules.keys() - self._rules):
            place = ruleset.origins["rules", name].place
            yield Problem(place, "No example passes or fails it.", "Add one.")
        for name, limit in ruleset.limits.items():
            for entry, row in rows_of(name, limit):
                origin = ruleset.origins.get((CORRECTIONS, entry), ruleset.origins["limits", name])
                if origin.layer == SHARED_LAYER:
                    continue
                sides = self._sides.get(entry, set(_SIDES))
                if row.value and entry not in self._read:
                    yield Problem(origin.place, f"No example uses {entry}.", "Add one.")
                elif lacking := " or ".join(w for side, w in _SIDES.items() if side not in sides):
                    yield Problem(origin.place, f"No example lies {lacking} {entry}.", "Add one.")

    def _note_comparisons(self, step: Step, formula: Expression) -> None:
        values = {name: operand.value for name, operand in step.operands.items() if operand.known}
        for node in ast.walk(formula.tree):
            if not isinstance(node, ast.Compare) or not _names(node) <= values.keys():
                continue
            for sides in pairwise((node.left, *node.comparators)):
                limits = [step.operands[name] for side in sides for name in _names(side)]
                left, right = (calculate(s, values) for s in sides)
                for limit in limits if isinstance(left, float) else ():
                    if limit.authority and limit.authority.provenance != "agreed":
                        self._sides[limit.authority.entry].add(compare(left, right))


def _names(node: ast.AST) -> set[str]:
    called = {inner.func for inner in ast.walk(node) if isinstance(inner, ast.Call)}
    return {n.id for n in ast.walk(node) if isinstance(n, ast.Name) and n not in called}


def _limits_in(step: Step) -> Iterator[str]:
    """The standard's limits from which a bound is worked out. Lists are not looked into."""
    if step.authority and step.authority.provenance != "agreed":
        yield step.authority.entry
    else:
        for operand in step.operands.values():
            yield from _limits_in(operand)
