"""What one step says in a tree, apart from the steps below it."""

import re
from collections.abc import Sequence
from dataclasses import replace

from dutypoint.derive.step import Authority, Step
from dutypoint.derive.working import symbol, working
from dutypoint.document.model import Formula, Node, Span
from dutypoint.document.sections.conditions import decisive
from dutypoint.document.sections.context import CHECKED, Context, about, stated
from dutypoint.document.sections.equations import equation
from dutypoint.document.sections.numbering import is_alias
from dutypoint.physics.curves import Curve


def line(context: Context, names: Sequence[Step], subject: str) -> Node:
    """`names` ends with the step, after any other names for it. `subject` goes without saying."""
    step = names[-1]
    name = label(context, step, subject)
    if not step.known:
        return Node("gap", name, Span(str(step.value), "open"))
    symbols = dict.fromkeys(symbol(each) for each in names if each.symbol)
    lead = Formula("".join(f"{each} = " for each in symbols)), f"{stated(step)} "
    if step.source:
        place = Span(f"({step.source.place})", "quiet")
        return Node("input", name, (*lead, place))
    if step.authority:
        return Node("limit", name, (*lead, *_basis(context, step, step.authority)))
    others = "".join(f"{each} = " for each in symbols if each != symbol(step))
    methods = (each.method for each in names)
    clauses = (context.words("tree.clause", clause=each.clause) for each in names if each.clause)
    cited = "; ".join(dict.fromkeys(filter(None, (*methods, *clauses))))
    worked = Formula(others + _worked(context, step))
    return Node("calculation", name, (worked, Span(f" ({cited})", "quiet")) if cited else worked)


def label(context: Context, step: Step, subject: str) -> str:
    own = "" if step.subject == subject else step.subject
    return about(context.label(step.name, step.label), own)


def _worked(context: Context, step: Step) -> str:
    worked = working(decisive(step))
    if isinstance(step.value, Curve):
        curve = context.words("derivations.curve", curve=step.value)
        return f"{symbol(step)} = {worked.formula}: {curve}"
    if isinstance(step.value, bool):
        return context.words("derivations.condition", working=worked)
    if is_alias(step):
        worked = replace(worked, numbers="")
    return equation(step, worked, context.display)


def _basis(context: Context, step: Step, authority: Authority) -> tuple[Span, ...]:
    """The row of the table, the layer, the clause, the provenance and the source."""
    words = context.words
    rows = zip(step.conditions, re.findall(r"\[(.*?)\]", authority.entry), strict=False)
    clause = words("tree.clause", clause=step.clause)
    origin = (step.layer, clause, *(f"{k.label}: {r}" for k, r in rows))
    source = ". ".join(map(str, filter(None, (authority.confirmation, authority.source))))
    provenance = words(f"provenance.{authority.provenance}")
    return (
        Span(f"({'; '.join(filter(None, origin))}) ", "quiet"),
        Span(provenance, "quiet" if authority.provenance in CHECKED else "open"),
        *((Span(f": {source}", "quiet"),) if source else ()),
    )
