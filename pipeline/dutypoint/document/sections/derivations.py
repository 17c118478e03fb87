"""The annex, which leads from each finding down to the cells of the input."""

from collections.abc import Iterator, Sequence

from dutypoint.derive.step import Step
from dutypoint.derive.working import RESULT_DIGITS, symbol, working
from dutypoint.document.model import Block, Formula, Heading, Prose, Row, Span, Table, Text, plain
from dutypoint.document.phrases import figures, quantity_kind
from dutypoint.document.sections.context import (
    Context,
    anchor,
    citation,
    explanation,
    joined,
    sentence_case,
    stated,
    title,
)
from dutypoint.document.sections.glossary import glossary
from dutypoint.document.sections.numbering import Numbering, Passage
from dutypoint.errors import Place
from dutypoint.physics.curves import Curve
from dutypoint.units import KINDS
from dutypoint.verify.findings import Check, Finding

_LONG_LINE = 85
"""Characters, beyond which the numbers go on a line of their own."""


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
        if said := explanation(finding):
            yield Prose(said, small=True)
        if rows := (*annex.passage(numbering.findings[finding.id]), *annex.checks(finding)):
            yield annex.table(rows)
    if rows := tuple(annex.passage(numbering.further)):
        yield Heading(words("derivations.further"), "further-working")
        yield annex.table(rows)
    if numbering.subjects:
        yield Heading(words("derivations.subjects"), "working")
        yield annex.table(tuple(annex.subjects()))
    yield from glossary(context)


class _Annex:
    def __init__(self, context: Context, numbering: Numbering) -> None:
        self._context = context
        self._words = context.words
        self._numbering = numbering

    def table(self, rows: tuple[Row, ...]) -> Table:
        columns = self._context.columns(step=5.5, quantity=21.5, working=54, uses=10.5, clause=8.5)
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

    def subjects(self) -> Iterator[Row]:
        for subject, passage in self._numbering.subjects.items():
            yield Row((Span(sentence_case(subject), "strong"),), "lead")
            yield from self.passage(passage)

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
            yield Row(("", self._words("derivations.aliases"), same))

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
            return Formula(f"{symbol(step)} = "), stated(step.authority), Span(f" {basis}", "quiet")
        worked = working(step)
        if isinstance(step.value, Curve):
            curve = self._words("derivations.curve", curve=step.value)
            return Formula(f"{symbol(step)} = {worked.formula}: "), Span(curve, link="curves")
        if isinstance(step.value, bool):
            return Formula(self._words("derivations.condition", working=worked))
        parts = (symbol(step), worked.formula, worked.numbers, worked.result)
        line = Formula(" = ".join(dict.fromkeys(filter(None, parts))) + self._converted(step))
        if len(plain(line)) > _LONG_LINE:
            return Formula(line.text.replace(f" = {worked.numbers} = ", f"\n= {worked.numbers} = "))
        return line

    def _converted(self, step: Step) -> str:
        display, kind = self._context.display, quantity_kind(step)
        if step.number is None or display.unit(kind).symbol == KINDS[kind].si:
            return ""
        return f" ({display.text(step.number, kind, RESULT_DIGITS, trim=True)})"

    def _alias(self, step: Step) -> Text:
        uses = self._numbering.references([step])
        source = self._words("derivations.alias", uses=uses, clause=step.clause)
        return f"{step.label}, ", Formula(symbol(step)), Span(f" {source}", "quiet")


def _named(step: Step) -> tuple[str | Formula, ...]:
    return (f"{step.label} ", Formula(symbol(step))) if step.symbol else (step.label,)


def _within(place: Place) -> str:
    """A place, less its file."""
    return f"({Place('', place.line, place.key, place.cell)})"
