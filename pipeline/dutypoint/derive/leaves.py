"""Where derivations end: at a key of the job or a cell of the readings."""

from dataclasses import replace

from dutypoint.comparison import within
from dutypoint.derive.scopes import Subject
from dutypoint.derive.step import Source, Step, Unknown, walk
from dutypoint.errors import BadValueError, InputError, Problem
from dutypoint.ingest.fields import parse_value
from dutypoint.ingest.record import Input, Record
from dutypoint.ingest.vocabulary import job_key
from dutypoint.ruleset.schema import Possible
from dutypoint.units import Display


def given(step: Step, owner: Subject) -> None:
    if found := owner.inputs.get(step.name):
        step.value, step.source = found.value, _source(found)
    else:
        step.value = Unknown((_wanted(step.name, owner),))


def extra(step: Step, owner: Subject) -> None:
    """A key that only the rule set knows, so that its text is read only now."""
    given(step, owner)
    if step.source:
        try:
            step.value = parse_value(step.source.text, step.kind)
        except BadValueError as error:
            raise InputError(error.at(step.source.place)) from None


def table(step: Step, record: Record) -> None:
    """A column of a small table in the job."""
    if column := record.tables.get(step.name):
        step.members = tuple(replace(step, value=c.value, source=_source(c)) for c in column)
        step.value = tuple(cell.value for cell in column)
    else:
        step.value = Unknown((job_key(step.name.rpartition(".")[0]),))


def impossible(step: Step, possible: Possible, owner: Subject) -> Problem | None:
    """A value outside its physical range shows bad input, which gets no verdict."""
    if (value := step.number) is None or owner.excluded:
        return None
    low = value if possible.at_least is None else possible.at_least
    high = value if possible.at_most is None else possible.at_most
    if within(value, low, high):
        return None
    sources = (leaf.source for leaf in walk([step]) if leaf.source)
    used = "; ".join(f"{s.place.key or s.place.cell} = {s.text}" for s in sources)
    fault = f"{step.label} works out at {Display().text(value, step.kind)}, which cannot be."
    return Problem(owner.place, f"{fault} It comes from {used}.", possible.remedy)


def _source(found: Input) -> Source:
    unit = found.unit.symbol if found.place.is_reading and found.unit else ""
    return Source(found.place, f"{found.text} {unit}".strip())


def _wanted(name: str, owner: Subject) -> str:
    """The missing input, as the user would look for it."""
    key = name.partition(".")[2]
    if owner.scope == "reading":
        if name in owner.columns:
            return f"{key} in {owner.place}"
        return f"the column {key} in {owner.place.file}"
    if owner.scope in ("instrument", "duty"):
        return f"{owner.place.key}.{key}"
    return job_key(name)
