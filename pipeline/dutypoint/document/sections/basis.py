"""What the verdict rests on besides the readings, and what it does not rest on."""

import re
from collections.abc import Iterator

from dutypoint.derive.step import Authority, Step, walk
from dutypoint.document.model import Block, Fact, Notes, Prose, Row, Span, Table
from dutypoint.document.sections.context import CHECKED, Context, joined, stated


def limits(context: Context) -> Iterator[Block]:
    rows = dict.fromkeys(
        _limit(context, step, step.authority) for step in context.result.limits if step.authority
    )
    if rows:
        yield Prose(context.words("limits.introduction"), small=True)
        columns = context.columns(limit=48, value=13, clause=11, layer=15, provenance=13)
        yield Table(columns, tuple(rows), dense=True)


def interpretations(context: Context) -> Iterator[Block]:
    result, words = context.result, context.words
    standard = result.ruleset.standard
    notes = [Fact(words("interpretations.decision_rule"), standard.decision_rule)]
    if standard.notes:
        notes.append(Fact(words("interpretations.notes"), "\n".join(standard.notes)))
    notes += [
        Fact(amendment.name, words("interpretations.amendment", amendment=amendment))
        for amendment in result.ruleset.amendments
    ]
    yield Notes(tuple(notes))
    taken = [
        *((f.interpretation, f.title, f.clause) for f in result.findings if f.checks),
        *((step.interpretation, step.label, step.clause) for step in walk(context.roots)),
    ]
    rows: dict[str, Row] = {}
    for reading, label, clause in taken:
        if reading:
            rows.setdefault(reading, Row((label, reading, clause)))
    if rows:
        yield Prose(words("interpretations.introduction"), small=True)
        yield Table(context.columns(matter=20, reading=68, clause=12), (*rows.values(),), True)


def unused(context: Context) -> Iterator[Block]:
    if keys := context.result.unused:
        yield Prose(context.words("unused.list", keys=keys))


def _limit(context: Context, step: Step, authority: Authority) -> Row:
    chosen = zip(step.conditions, re.findall(r"\[(.*?)\]", authority.entry), strict=False)
    selection = "; ".join(f"{key.label}: {row}" for key, row in chosen)
    provenance = Span(
        context.words(f"provenance.{authority.provenance}"),
        "plain" if authority.provenance in CHECKED else "open",
    )
    return Row(
        (
            (step.label, Span(f" ({selection})", "quiet")) if selection else step.label,
            stated(step),
            step.clause,
            step.layer,
            joined("\n", (provenance, authority.source)) if authority.source else provenance,
        )
    )
