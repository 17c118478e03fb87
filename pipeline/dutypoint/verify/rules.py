"""Judging one rule: its checks, their joint outcome, and the one to report."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from dutypoint.derive.evaluator import Evaluator
from dutypoint.derive.scopes import Subject
from dutypoint.derive.step import Inapplicable, Unknown
from dutypoint.ruleset.schema import Rule
from dutypoint.verify.checks import first_unmet, judge_check, without_outcome
from dutypoint.verify.findings import Check, Finding, Outcome

_WORST_FIRST: tuple[Outcome, ...] = ("fail", "undetermined", "pass", "not-applicable")
_BEST_FIRST: tuple[Outcome, ...] = ("pass", "undetermined", "fail", "not-applicable")
_NOBODY: dict[str, Unknown | Inapplicable] = {
    "run": Inapplicable("There are no NPSH readings."),
    "instrument": Unknown(("instruments",)),
}

DEVIATIONS = "agreed.deviations."


def judge_rule(evaluator: Evaluator, name: str, subject: Subject) -> Finding:
    """The finding of a rule for the test, or for one of its guarantee points."""
    rule = evaluator.ruleset.rules[name]
    conditions, obstacle = first_unmet(evaluator, rule.applies, subject)
    finding = Finding(
        rule=name,
        title=rule.title,
        clause=rule.clause,
        kind=rule.kind,
        outcome="not-applicable",
        guarantee_point=evaluator.subjects.duties.index(subject) + 1
        if rule.per == "duty"
        else None,
        subject=subject.title,
        conditions=conditions,
        interpretation=rule.interpretation,
        prominent=rule.prominent,
    )
    if isinstance(obstacle, Unknown):
        finding = replace(finding, outcome="undetermined", unknown=obstacle)
    elif obstacle:
        return replace(finding, remark=obstacle.reason)
    else:
        finding = _judge_checks(evaluator, finding, rule, subject)
    return _allow_agreement(evaluator, finding) if rule.open_to_agreement else finding


def joint_outcome(outcomes: Iterable[Outcome]) -> Outcome:
    """The outcome when all must pass."""
    return min(outcomes, key=_WORST_FIRST.index, default="not-applicable")


def _judge_checks(evaluator: Evaluator, finding: Finding, rule: Rule, subject: Subject) -> Finding:
    checks = tuple(_checks(evaluator, rule, subject))
    order = _WORST_FIRST
    if rule.any_when:
        one_is_enough = evaluator.condition(rule.any_when, subject)
        finding = replace(finding, conditions=(*finding.conditions, one_is_enough))
        if isinstance(one_is_enough.value, Unknown):
            return replace(finding, outcome="undetermined", unknown=one_is_enough.value)
        order = _BEST_FIRST if one_is_enough.value is True else order
    outcome = min((check.outcome for check in checks), key=order.index)
    deciding = [check for check in checks if check.outcome == outcome]
    unknowns = [check.unknown for check in deciding if check.unknown]
    remarks = (*_where_to_look(deciding), *(check.remark for check in deciding))
    alongside = (evaluator.calculate(name, subject, "", "number") for name in rule.alongside)
    return replace(
        finding,
        outcome=outcome,
        alongside=tuple(step for step in alongside if step.known),
        checks=checks,
        governing=worst([check for check in checks if check.name == rule.shows] or deciding),
        unknown=Unknown.of(unknowns) if unknowns else None,
        remark=" ".join(dict.fromkeys(filter(None, remarks))),
    )


def _where_to_look(checks: Sequence[Check]) -> Iterator[str]:
    for subject in dict.fromkeys(check.subject for check in checks if check.cells):
        cells = dict.fromkeys(c for one in checks if one.subject == subject for c in one.cells)
        listed = ", ".join(f"{cell.place.cell} = {cell.text}" for cell in cells)
        table = replace(next(iter(cells)).place, line=None, cell="", key="")
        yield f"Check {subject} in {table}: {listed}."


def _checks(evaluator: Evaluator, rule: Rule, owner: Subject) -> Iterator[Check]:
    rounding = evaluator.ruleset.standard.rounding
    rounds = bool(rounding and rule.kind in rounding.kinds)
    for name, spec in rule.checks.items():
        blank = Check(name, spec.label, "", spec.clause or rule.clause, "undetermined")
        if not spec.each:
            yield judge_check(evaluator, blank, spec, owner, rounding=rounds)
        elif subjects := evaluator.subjects.each(spec.each, owner):
            for subject in subjects:
                own = replace(blank, subject=subject.title)
                yield judge_check(evaluator, own, spec, subject, rounding=rounds)
        else:
            yield without_outcome(blank, _NOBODY[spec.each])


def worst(checks: Sequence[Check]) -> Check:
    """The check that lies nearest its limit or furthest past it, as a share of the limit."""

    def room(check: Check) -> float:
        if (margin := check.margin) is None:
            return math.inf
        limits = [bound.step.number or 0.0 for bound in check.bounds]
        return margin / (max(map(abs, limits)) or 1.0)

    return min(checks, key=room)


def _allow_agreement(evaluator: Evaluator, finding: Finding) -> Finding:
    """A special agreement sets aside a rule that the test does not, or may not, meet."""
    agreement = evaluator.step(DEVIATIONS + finding.rule)
    if not isinstance(agreement.value, str):
        return finding
    conditions = (*finding.conditions, agreement)
    finding = replace(finding, deviation=agreement.value, conditions=conditions)
    if finding.outcome in ("fail", "undetermined"):
        remark = "Set aside by special agreement."
        return replace(finding, outcome="not-applicable", unknown=None, remark=remark)
    return finding
