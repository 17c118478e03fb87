"""The budget of one check: how far each source of error moves its value and its margin."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from dutypoint.derive.evaluator import Evaluator
from dutypoint.derive.scopes import Subject
from dutypoint.derive.step import Step, Unknown
from dutypoint.errors import InputError
from dutypoint.ruleset import schema
from dutypoint.ruleset.expression import Expression
from dutypoint.verify.findings import Check
from dutypoint.verify.uncertainty.model import Budget, Term
from dutypoint.verify.uncertainty.trials import Knots, Trials

_NO_INSTRUMENT = "The rule set names no instrument that bears on it."


@dataclass(frozen=True, slots=True)
class _Gauge:
    """Reads a value and its nearer limit from a trial."""

    subject: Subject
    value: Expression
    limit: Expression | None

    def steps(self, evaluator: Evaluator) -> list[Step]:
        formulas = filter(None, (self.value, self.limit))
        return [evaluator.calculate(formula, self.subject, "", "number") for formula in formulas]

    def change(self, base: Evaluator, trial: Evaluator) -> tuple[float, float] | None:
        """In the value, and in its distance from the limit. None if the trial gives no number."""
        try:
            pairs = zip(self.steps(base), self.steps(trial), strict=True)
        except InputError:  # The error takes a value out of its possible range.
            return None
        value, *limit = (_number(after) - _number(before) for before, after in pairs)
        distance = value - sum(limit)
        return (value, distance) if math.isfinite(distance) else None


def budget(trials: Trials, check: Check, spec: schema.Check, subject: Subject) -> Budget:
    assert check.value
    assert spec.value
    evaluator, own = trials.evaluator, spec.uncertainty
    if own and own.systematic:
        return _of_the_standard(evaluator, Budget(check, check.value, check.margin), own, subject)
    if own and own.of and own.margin:
        margin = evaluator.step(own.margin, subject).number
        blank = Budget(check, evaluator.step(own.of, subject), margin)
        return _by_trial(trials, blank, _Gauge(subject, Expression.parse(own.of), None))
    gaps = [abs(_number(check.value) - _number(bound.step)) for bound in check.bounds]
    gauge = _Gauge(subject, spec.value, spec.bounds[gaps.index(min(gaps))])
    return _by_trial(trials, Budget(check, check.value, check.margin), gauge)


def _of_the_standard(
    evaluator: Evaluator, blank: Budget, own: schema.Budgeting, subject: Subject
) -> Budget:
    shares = [evaluator.step(name, subject) for name in own.names]
    if absent := [_absence(share) for share in shares if not share.known]:
        return replace(blank, unknown=Unknown.of(absent))
    terms = tuple(
        Term(share.name, share.label, "standard", amount, amount)
        for share in shares
        if (amount := abs(_number(share) * _number(blank.value)))
    )
    return replace(blank, terms=terms, has_scatter=any(term.name == own.random for term in terms))


def _by_trial(trials: Trials, blank: Budget, gauge: _Gauge) -> Budget:
    if not blank.value.known:
        return replace(blank, unknown=_absence(blank.value))
    behind = _worked_from(gauge.steps(trials.evaluator))
    found = list(_systematic(trials, gauge, {step.name for step in behind}))
    found = found or [Unknown(reasons=(_NO_INSTRUMENT,))]
    curves = {step: trials.random(step) for step in behind if step.kind == "curve"}
    found += (_random(trials.evaluator, gauge, c, knots) for c, knots in curves.items() if knots)
    unknowns = [one for one in found if isinstance(one, Unknown)]
    return replace(
        blank,
        terms=tuple(one for one in found if isinstance(one, Term)),
        has_scatter=bool(curves) and all(curves.values()),
        unknown=Unknown.of(unknowns) if unknowns else None,
    )


def _systematic(trials: Trials, gauge: _Gauge, names: set[str]) -> Iterator[Term | Unknown]:
    """Of the two directions of an error, the one that moves the value further counts."""
    evaluator = trials.evaluator
    test = evaluator.subjects.test
    for name, influence in evaluator.ruleset.influences.items():
        due = evaluator.condition(influence.when, test).value if influence.when else True
        if influence.moves not in names or due is False:
            continue
        stated = evaluator.calculate(influence.error, test, influence.label, "number")
        if (error := stated.number) is None:
            yield _absence(stated)
            continue
        up, down = (gauge.change(evaluator, trial) for trial in trials.systematic(name, error))
        changes = [change for change in (up, down and (-down[0], -down[1])) if change]
        if not changes:
            yield _lost(influence.label)
            continue
        value, margin = (max(side, key=abs) for side in zip(*changes, strict=True))
        kind = "ratio" if influence.scales else evaluator.ruleset.reference(influence.moves).kind
        sensitivity = value / error if error else None
        label = influence.label
        yield Term(name, label, "instrument", abs(value), abs(margin), error, kind, sensitivity)


def _random(evaluator: Evaluator, gauge: _Gauge, curve: Step, knots: Knots) -> Term | Unknown:
    """The knots err independently. The error shown is that of the one that counts most."""
    changes = [change for trial in knots.trials if (change := gauge.change(evaluator, trial))]
    if len(changes) < len(knots.trials):
        return _lost(curve.label)
    value, margin = (math.hypot(*side) for side in zip(*changes, strict=True))
    _, error = max(zip((abs(change) for change, _ in changes), knots.scatter.errors, strict=True))
    sensitivity = value / error if error else None
    method = knots.scatter.method
    return Term(curve.name, curve.label, method, value, margin, error, knots.kind, sensitivity)


def _worked_from(roots: Iterable[Step]) -> list[Step]:
    """The steps whose numbers enter the roots. Those that only chose a formula are left out."""
    found = list(roots)
    seen = set(found)
    for step in found:
        for earlier in (*step.operands.values(), *step.members):
            if earlier.known and earlier not in seen:
                seen.add(earlier)
                found.append(earlier)
    return found


def _number(step: Step) -> float:
    return math.nan if step.number is None else step.number


def _absence(step: Step) -> Unknown:
    return step.value if isinstance(step.value, Unknown) else Unknown(reasons=(str(step.value),))


def _lost(source: str) -> Unknown:
    return Unknown(reasons=(f"Within the error of the {source.lower()}, it has no finite value.",))
