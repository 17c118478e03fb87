"""Works out any name for any subject, once, and keeps how."""

from collections.abc import Callable, Iterable, Mapping
from copy import copy
from dataclasses import replace
from typing import Any

from dutypoint.derive import leaves, limits, lists
from dutypoint.derive.scopes import Subject, Subjects
from dutypoint.derive.step import Inapplicable, Step, Unknown, Value, walk
from dutypoint.errors import InputError, NoValueError
from dutypoint.ingest.record import Record
from dutypoint.ruleset.expression import Calculator, Expression
from dutypoint.ruleset.model import MEAN, RuleSet
from dutypoint.ruleset.names import Reference
from dutypoint.ruleset.schema import Case, Quantity

_Key = tuple[str, Subject]


class Evaluator:
    """`fixed` gives names a value for every subject, in place of their formulas."""

    def __init__(
        self, ruleset: RuleSet, record: Record, fixed: Mapping[str, Value] | None = None
    ) -> None:
        self.ruleset = ruleset
        self.record = record
        self.subjects = Subjects.of(record)
        self._fixed = dict(fixed or {})
        self._changes: dict[str, Callable[[float], float]] = {}
        self._steps: dict[_Key, Step] = {}
        self._unaffected: dict[str, dict[_Key, Step]] = {}
        self._calculator = Calculator()

    def supposing(self, name: str, value: Value) -> "Evaluator":
        """The same test with one value changed. Only what rests on it is worked out again."""
        other = self._forgetting(name)
        other._fixed = {**self._fixed, name: value}
        return other

    def changing(self, name: str, change: Callable[[float], float]) -> "Evaluator":
        """The same test with a number changed wherever it is read or worked out."""
        other = self._forgetting(name)
        other._changes = {**self._changes, name: change}
        return other

    def narrowed_to(self, roots: Iterable[Step]) -> "Evaluator":
        """The same test, with only these derivations at hand, so that it is quick to vary."""
        kept = set(walk(roots, probes=True))
        return self._with({key: step for key, step in self._steps.items() if step in kept})

    @property
    def steps(self) -> tuple[Step, ...]:
        """All that has been worked out so far."""
        return tuple(self._steps.values())

    def step(self, name: str, subject: Subject | None = None) -> Step:
        """The value of a name as a subject sees it; by default, as the test does."""
        found = self.ruleset.reference(name)
        owner = self._owner(found, subject or self.subjects.test)
        if (step := self._steps.get((name, owner))) is None:
            step = self._derive(name, found, owner)
            # A mean of rows is left alone, since each of its rows has been changed.
            if name in self._changes and owner.scope == found.scope and step.number is not None:
                step = replace(step, value=self._changes[name](step.number))
            self._steps[name, owner] = step
        return step

    def calculate(self, formula: Expression, subject: Subject, label: str, kind: str) -> Step:
        """A formula that has no name of its own. A bare name gives that name's step."""
        if formula.name:
            return self.step(formula.name, subject)
        value, operands = self._evaluate(formula, subject)
        return Step("", label, "", kind, value, subject.title, formula=formula, operands=operands)

    def condition(self, formula: Expression, subject: Subject) -> Step:
        return self.calculate(formula, subject, "Condition", "flag")

    def _forgetting(self, name: str) -> "Evaluator":
        if name not in self._unaffected:
            self._unaffected[name] = _not_resting_on(name, self._steps)
        return self._with(dict(self._unaffected[name]))

    def _with(self, steps: dict[_Key, Step]) -> "Evaluator":
        other = copy(self)
        other._steps, other._unaffected = steps, {}
        return other

    def _owner(self, found: Reference, subject: Subject) -> Subject:
        if found.what == "given":
            return self._owner(self.ruleset.reference(found.target), subject)
        if found.what == "list":
            return subject if found.scope == "reading" and subject.rows else self.subjects.test
        if found.scope == "test":
            return self.subjects.test
        if found.scope == "duty" and subject.scope != "duty":
            return self.subjects.duties[0]
        return subject

    def _derive(self, name: str, found: Reference, owner: Subject) -> Step:
        blank = Step(name, found.label, found.symbol, found.kind, Unknown(), owner.title)
        if name in self._fixed:
            return replace(blank, value=self._fixed[name])
        if found.what == "given":
            probed = self.step(found.target, owner)
            return replace(blank, value=probed.known, probed=probed)
        if found.what == "list":
            members = self.subjects.each(found.scope, owner)
            return lists.gather(blank, found, members, self.step)
        if found.scope == "reading" and owner.scope != "reading":
            return self._mean(blank, owner)
        if found.what == "quantity":
            return self._quantity(blank, self.ruleset.quantities[name], owner)
        if found.what == "limit":
            return limits.look_up(blank, self.ruleset, lambda other: self.step(other, owner))
        if found.what == "extra":
            return leaves.extra(blank, owner)
        if found.what == "table":
            return leaves.table(blank, self.record)
        return leaves.given(blank, owner)

    def _mean(self, blank: Step, owner: Subject) -> Step:
        if len(owner.rows) == 1:
            return self.step(blank.name, owner.rows[0])
        formula = lists.mean_of(blank.name)
        value, operands = self._evaluate(formula, owner)
        clause = self.ruleset.citations.get(MEAN, "")
        return replace(blank, value=value, formula=formula, operands=operands, clause=clause)

    def _quantity(self, blank: Step, quantity: Quantity, owner: Subject) -> Step:
        name, ruleset = blank.name, self.ruleset
        conditions: list[Step] = []
        formula, method, operands = quantity.formula, "", dict[str, Step]()
        clause = quantity.clause or ruleset.citations.get(name, "")
        value: Value = Unknown()
        for key, case in quantity.cases.items():
            if case.when:
                conditions.append(condition := self.condition(case.when, owner))
                if not condition.known:
                    value = condition.value
                    break
                if not condition.value:
                    continue
            formula, method, value = case.formula, case.label, _no_value(case)
            clause = case.clause or ruleset.citations.get(f"{name}.{key}", clause)
            break
        if formula:
            value, operands = self._evaluate(formula, owner)
        step = replace(
            blank,
            value=value,
            clause=clause,
            layer=ruleset.origins["quantities", name].layer,
            interpretation=quantity.interpretation or self._cited_interpretation(clause),
            method=method,
            formula=formula,
            operands=operands,
            conditions=tuple(conditions),
        )
        if quantity.possible and (problem := leaves.impossible(step, quantity.possible, owner)):
            raise InputError(problem)
        return step

    def _cited_interpretation(self, clause: str) -> str:
        entry = self.ruleset.clauses.get(clause)
        return entry.interpretation if entry else ""

    def _evaluate(self, formula: Expression, subject: Subject) -> tuple[Value, dict[str, Step]]:
        operands = _Operands(lambda name: self.step(name, subject))
        try:
            return self._calculator.evaluate(formula, operands), operands.read
        except NoValueError as error:
            # Members that a list passed over may be why there is too little to work on.
            gaps = (member.value for step in operands.read.values() for member in step.members)
            unknowns = (gap for gap in gaps if isinstance(gap, Unknown))
            return Unknown.of((Unknown(reasons=(str(error),)), *unknowns)), operands.read
        except _AbsentError as absent:
            steps = {name: self.step(name, subject) for name in formula.names}
            values = [step.value for step in steps.values()]
            if isinstance(absent.value, Inapplicable):
                return absent.value, steps
            return Unknown.of(value for value in values if isinstance(value, Unknown)), steps


def _not_resting_on(name: str, steps: Mapping[_Key, Step]) -> dict[_Key, Step]:
    affected: set[Step | None] = set()
    for step in walk(steps.values(), probes=True):
        if step.name == name or step.probed in affected or not affected.isdisjoint(step.inputs):
            affected.add(step)
    return {key: step for key, step in steps.items() if step not in affected}


def _no_value(case: Case) -> Unknown | Inapplicable:
    if case.none:
        return Inapplicable(case.none)
    return Unknown(tuple(filter(None, [case.missing])), tuple(filter(None, [case.unknown])))


class _AbsentError(Exception):
    """Stops a formula at the first name that has no value."""

    def __init__(self, value: Value) -> None:
        self.value = value


class _Operands:
    """Gives a formula its values, and notes which it read."""

    def __init__(self, step_of: Callable[[str], Step]) -> None:
        self.read: dict[str, Step] = {}
        self._step_of = step_of

    def __getitem__(self, name: str) -> Any:
        step = self.read[name] = self._step_of(name)
        if not step.known:
            raise _AbsentError(step.value)
        return step.value
