"""All the rules of a rule set, held against one test."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from dutypoint.derive.evaluator import Evaluator
from dutypoint.derive.scopes import Subject
from dutypoint.derive.step import Step, walk
from dutypoint.ingest.record import Record
from dutypoint.ingest.vocabulary import job_key
from dutypoint.physics.curves import METHODS
from dutypoint.ruleset.model import CURVE_METHOD, GRADE, RuleSet
from dutypoint.translate import Translation
from dutypoint.verify.findings import Finding
from dutypoint.verify.result import Result
from dutypoint.verify.rules import judge_rule

_KINDS = ("guarantee", "validity", "record", "advice")


def verify(translation: Translation) -> Result:
    evaluator = translation.evaluator
    judged = judge_all(evaluator, evaluator.ruleset.rules)
    findings = tuple(_with_other_curves(evaluator, judged))
    behind = walk(step for finding in findings for step in finding.steps)
    limits = {step.authority: step for step in reversed(behind) if step.authority}
    values = (s for p in translation.points for s in (*p.measured.values(), *p.translated.values()))
    used = {step.name for step in walk((*behind, *values)) if step.source}
    used |= set(_judged_by_presence(findings))
    if GRADE in evaluator.ruleset.quantities:
        used |= {step.name for step in walk([evaluator.step(GRADE)])}
    unused = tuple(_unused(translation.record, used))
    return Result(translation, findings, tuple(reversed(limits.values())), unused)


def judge_all(evaluator: Evaluator, names: Iterable[str]) -> list[tuple[Finding, Subject]]:
    """The findings of these rules by kind and guarantee point, each with its subject."""
    subjects, ruleset = evaluator.subjects, evaluator.ruleset
    judged = [
        (_with_layers(judge_rule(evaluator, name, subject), ruleset), subject)
        for name in names
        for subject in subjects.each(ruleset.rules[name].per, subjects.test)
    ]

    def order(pair: tuple[Finding, Subject]) -> tuple[int, int]:
        finding = pair[0]
        point = finding.guarantee_point if finding.kind == "guarantee" else None
        return _KINDS.index(finding.kind), point or 1

    return sorted(judged, key=order)


def _with_layers(finding: Finding, ruleset: RuleSet) -> Finding:
    patches = dict.fromkeys(origin.layer for origin in ruleset.origins.values() if origin.patched)
    if not patches:
        return finding
    layers = {ruleset.origins["rules", finding.rule].layer, *(s.layer for s in walk(finding.steps))}
    return replace(finding, layers=tuple(layer for layer in patches if layer in layers))


def _with_other_curves(
    evaluator: Evaluator, judged: list[tuple[Finding, Subject]]
) -> Iterator[Finding]:
    """Judge each guarantee again under every other method that gives an outcome."""
    others: dict[str, Evaluator] = {}
    if CURVE_METHOD in evaluator.ruleset.quantities:
        chosen = evaluator.step(CURVE_METHOD).value
        others = {m: evaluator.supposing(CURVE_METHOD, m) for m in METHODS if m != chosen}
    for finding, subject in judged:
        if finding.kind == "guarantee" and _reads_a_curve(finding.steps):
            outcomes = {m: judge_rule(e, finding.rule, subject).outcome for m, e in others.items()}
            differing = {
                method: outcome
                for method, outcome in outcomes.items()
                if outcome != finding.outcome and outcome in ("pass", "fail")
            }
            yield replace(finding, other_curves=differing)
        else:
            yield finding


def _reads_a_curve(steps: Iterable[Step]) -> bool:
    return any(step.name == CURVE_METHOD for step in walk(steps))


def _judged_by_presence(findings: Iterable[Finding]) -> Iterator[str]:
    """The inputs of which a check asks only whether they are given."""
    for check in (check for finding in findings for check in finding.checks):
        if check.value:
            asked = (check.value, *check.value.operands.values())
            yield from (step.probed.name for step in asked if step.probed)


def _unused(record: Record, used: set[str]) -> Iterator[str]:
    rows = (*record.readings.rows, *record.npsh_readings.rows)
    given = dict(record.inputs) | {name: column[0] for name, column in record.tables.items()}
    for entry in (*record.duties, *rows):
        given |= entry.inputs
    for name, found in given.items():
        if name not in used and not found.term.descriptive:
            is_column = name.startswith("reading.")
            yield f"column {name.partition('.')[2]}" if is_column else job_key(name)
