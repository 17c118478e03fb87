"""A limit's value: the contract's where it may set one, else the row of the table that fits."""

from collections.abc import Callable
from dataclasses import replace

from dutypoint.derive.step import Authority, Inapplicable, Step, Unknown, Value
from dutypoint.ingest.fields import parse_value
from dutypoint.ruleset.model import CONTRACT_LAYER, RuleSet
from dutypoint.ruleset.schema import Row
from dutypoint.ruleset.tables import amount, find_row
from dutypoint.units import KINDS

AGREED = "agreed"


def look_up(step: Step, ruleset: RuleSet, step_of: Callable[[str], Step]) -> None:
    name = step.name.removeprefix("limit.")
    limit = ruleset.limits[name]
    step.clause, step.interpretation = limit.clause or "", limit.interpretation
    for key in limit.agreed:
        if (agreed := step_of(key)).known:
            step.value, step.layer, step.conditions = agreed.value, CONTRACT_LAYER, (agreed,)
            step.authority = Authority(name, agreed.source.text if agreed.source else "", AGREED)
            return
    step.layer = ruleset.origins["limits", name].layer
    step.value = _descend(step, limit, Authority(name, "", limit.provenance), step_of)
    if step.authority and (found := ruleset.confirmations.get(step.authority.entry)):
        step.authority = replace(step.authority, provenance=found.outcome, confirmation=found)
        if found.outcome == "corrected":
            step.layer = found.layer


def _descend(step: Step, row: Row, above: Authority, step_of: Callable[[str], Step]) -> Value:
    """The value at or under a row. The step is told the keys read, the clause and the authority.

    A row inherits the clause, provenance and source that it does not state.
    """
    step.clause = row.clause or step.clause
    provenance = row.provenance or above.provenance
    source = row.source or ("" if row.provenance == "unconfirmed" else above.source)
    if row.none:
        return Inapplicable(row.none)
    if row.missing:
        return Unknown((row.missing,))
    if row.value and step.kind not in KINDS:
        step.authority = Authority(above.entry, row.value, provenance, source)
        return parse_value(row.value, step.kind)
    if row.value:
        stated = amount(row.value, step.kind)
        step.authority = Authority(above.entry, row.value, provenance, source, stated.resolution)
        return stated.value
    key = step_of(row.by or "")
    step.conditions += (key,)
    if not key.known:
        return key.value
    if found := find_row(row, key.value, key.kind):
        entry = f"{above.entry}[{found[0]}]"
        return _descend(step, found[1], Authority(entry, "", provenance, source), step_of)
    reason = f"The table of {step.clause} has no row for this value of: {key.label.lower()}."
    return Unknown(reasons=(reason,))
