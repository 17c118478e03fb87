"""A limit's value: the contract's where it may set one, else the row of the table that fits."""

from collections.abc import Callable
from dataclasses import replace

from dutypoint.derive.step import Authority, Inapplicable, Step, Unknown
from dutypoint.ingest.fields import parse_value
from dutypoint.ruleset.model import CONTRACT_LAYER, RuleSet
from dutypoint.ruleset.schema import Row
from dutypoint.ruleset.tables import amount, find_row
from dutypoint.units import KINDS

AGREED = "agreed"


def look_up(blank: Step, ruleset: RuleSet, step_of: Callable[[str], Step]) -> Step:
    name = blank.name.removeprefix("limit.")
    limit = ruleset.limits[name]
    step = replace(blank, clause=limit.clause or "", interpretation=limit.interpretation)
    for key in limit.agreed:
        if (agreed := step_of(key)).known:
            authority = Authority(name, agreed.source.text if agreed.source else "", AGREED)
            return replace(
                step,
                value=agreed.value,
                layer=CONTRACT_LAYER,
                conditions=(agreed,),
                authority=authority,
            )
    step = replace(step, layer=ruleset.origins["limits", name].layer)
    step = _descend(step, limit, Authority(name, "", limit.provenance), step_of)
    if step.authority and (found := ruleset.confirmations.get(step.authority.entry)):
        authority = replace(step.authority, provenance=found.outcome, confirmation=found)
        layer = found.layer if found.outcome == "corrected" else step.layer
        return replace(step, authority=authority, layer=layer)
    return step


def _descend(step: Step, row: Row, authority: Authority, step_of: Callable[[str], Step]) -> Step:
    """A row inherits the clause, provenance and source that it does not state."""
    step = replace(step, clause=row.clause or step.clause)
    if row.provenance == "unconfirmed" or row.source:
        authority = replace(authority, source=row.source or "")
    authority = replace(authority, provenance=row.provenance or authority.provenance)
    if row.none:
        return replace(step, value=Inapplicable(row.none))
    if row.missing:
        return replace(step, value=Unknown((row.missing,)))
    if row.value and step.kind not in KINDS:
        value = parse_value(row.value, step.kind)
        return replace(step, value=value, authority=replace(authority, text=row.value))
    if row.value:
        stated = amount(row.value, step.kind)
        authority = replace(authority, text=row.value, resolution=stated.resolution)
        return replace(step, value=stated.value, authority=authority)
    key = step_of(row.by or "")
    step = replace(step, conditions=(*step.conditions, key))
    if not key.known:
        return replace(step, value=key.value)
    if found := find_row(row, key.value, key.kind):
        entry = f"{authority.entry}[{found[0]}]"
        return _descend(step, found[1], replace(authority, entry=entry), step_of)
    reason = f"The table of {step.clause} has no row for this value of: {key.label.lower()}."
    return replace(step, value=Unknown(reasons=(reason,)))
