"""The annex, which leads from each finding down to the cells of the input."""

from collections.abc import Iterator, Sequence

from dutypoint.derive.step import Step
from dutypoint.derive.working import symbol, working
from dutypoint.document.model import Block, Formula, Heading, Prose, Row, Span, Table, Text
from dutypoint.document.phrases import figures, quantity_kind, value_text
from dutypoint.document.sections.context import (
    Context,
    anchor,
    citation,
    explanation,
    joined,
    sentence_case,
    title,
)
from dutypoint.document.sections.numbering import Numbering, Passage, original
from dutypoint.errors import Place
from dutypoint.physics.curves import Curve
from dutypoint.units import KINDS
from dutypoint.verify.findings import Check, Finding

_DIGITS = 6


def derivations(context: Context) -> Iterator[Block]:
    words, findings = context.words, context.result.findings
    numbering = Numbering(findings, context.roots)
    annex = _Annex(context, numbering)
    yield Prose(words("derivations.introduction"), small=True)
    for finding in findings:
        outcome = context.outcome(finding.outcome, finding.kind).text
        heading = words(
            "derivations.finding", title=title(finding), clause=citation(finding), outcome=outcome
        )
        yield Heading(heading, anchor(finding))
        rows = (*annex.passage(numbering.findings[finding.id]), *annex.checks(finding))
        yield annex.table(rows) if finding.checks else Prose(explanation(finding), small=True)
    if rows := tuple(annex.passage(numbering.further)):
        yield Heading(words("derivations.further"), "working")
        yield annex.table(rows)
    for number, (subject, passage) in enumerate(numbering.subjects.items(), start=1):
        yield Heading(words("derivations.subject", subject=subject), f"working-{number}")
        yield annex.table(tuple(annex.passage(passage)))


class _Annex:
    def __init__(self, context: Context, numbering: Numbering) -> None:
        self._context = context
        self._words = context.words
        self._numbering = numbering

    def table(self, rows: tuple[Row, ...]) -> Table:
        columns = self._context.columns(step=5, quantity=20, working=55, uses=11, clause=9)
        return Table(columns, rows, dense=True)

    def checks(self, finding: Finding) -> Iterator[Row]:
        """A row for each check, with its outcome for each subject."""
        by_name: dict[str, list[Check]] = {}
        for check in finding.checks:
            by_name.setdefault(check.name, []).append(check)
        for checks in by_name.values():
            outcomes = joined("; ", (self._check(finding, check) for check in checks))
            uses = self._numbering.references(step for check in checks for step in check.steps)
            yield Row(("", Span(checks[0].label, "strong"), outcomes, uses, checks[0].clause))

    def passage(self, passage: Passage) -> Iterator[Row]:
        for file, steps in passage.inputs.items():
            yield self._inputs(file, steps)
        for step in passage.lines:
            yield Row(
                (
                    str(self._numbering.number(step)),
                    f"{step.label} ({step.method})" if step.method else step.label,
                    self._working(step),
                    self._numbering.references(step.inputs),
                    step.clause,
                )
            )
        if passage.aliases:
            same = joined("; ", map(self._alias, passage.aliases))
            yield Row(("", self._words("derivations.aliases"), same, "", ""))

    def _check(self, finding: Finding, check: Check) -> Text:
        found = figures(check, self._context.display)
        subject = "" if check.subject == finding.subject else sentence_case(check.subject)
        compared = self._words("derivations.compared", subject=subject, found=found)
        return joined(" ", (compared, self._context.outcome(check.outcome, finding.kind)))

    def _inputs(self, file: str, steps: Sequence[Step]) -> Row:
        given = (
            (*_named(step), f" = {step.source.text} ", Span(_within(step.source.place), "quiet"))
            for step in steps
            if step.source
        )
        number = str(self._numbering.number(steps[0]))
        return Row((number, self._words("derivations.inputs", file=file), joined("; ", given)))

    def _working(self, step: Step) -> Text:
        if step.authority:
            basis = self._words("derivations.limit", step=step, authority=step.authority)
            place = _within(step.source.place) if step.source else ""
            value = step.authority.text or value_text(step, self._context.display)
            return Formula(f"{symbol(step)} = "), value, Span(f" {basis} {place}", "quiet")
        worked = working(step)
        if isinstance(step.value, Curve):
            curve = self._words("derivations.curve", curve=step.value)
            return Formula(f"{symbol(step)} = {worked.formula}: "), Span(curve, link="curves")
        if isinstance(step.value, bool):
            asked = " ⇒ ".join(dict.fromkeys((worked.formula, worked.numbers)))
            return Formula(f"{asked}: {worked.result}")
        parts = (symbol(step) if step.symbol else "", worked.formula, worked.numbers, worked.result)
        return Formula(" = ".join(dict.fromkeys(filter(None, parts))) + self._converted(step))

    def _converted(self, step: Step) -> str:
        display, kind = self._context.display, quantity_kind(step)
        if step.number is None or display.unit(kind).symbol == KINDS[kind].si:
            return ""
        return f" ({display.text(step.number, kind, _DIGITS, trim=True)})"

    def _alias(self, step: Step) -> Text:
        uses = self._numbering.references([step])
        source = self._words("derivations.alias", uses=uses, clause=step.clause)
        return *_named(step), Formula(f" = {symbol(original(step))} "), Span(source, "quiet")


def _named(step: Step) -> tuple[str | Formula, ...]:
    return (f"{step.label} ", Formula(symbol(step))) if step.symbol else (step.label,)


def _within(place: Place) -> str:
    """A place, less its file."""
    return f"({Place('', place.line, place.key, place.cell)})"
