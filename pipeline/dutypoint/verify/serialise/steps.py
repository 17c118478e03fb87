"""Steps of a derivation, and the limits among them, as JSON."""

from collections.abc import Mapping

from dutypoint.derive.step import Inapplicable, Step, Unknown
from dutypoint.derive.working import plain, working
from dutypoint.verify.serialise.values import Json, unit_of, value_of


def step_json(step: Step, ids: Mapping[Step, int]) -> Json:
    line = working(step) if step.formula else None
    absent = isinstance(step.value, Unknown | Inapplicable)
    optional = {
        "name": step.name,
        "subject": step.subject,
        "unit": unit_of(step.kind),
        "why_none": absent and str(step.value),
        "formula": line and plain(line.formula),
        "numbers": line and plain(line.numbers),
        "clause": step.clause,
        "layer": step.layer,
        "limit": step.authority and step.authority.entry,
        "place": step.source and str(step.source.place),
        "text": step.source and step.source.text,
        "from": [ids[earlier] for earlier in step.inputs if earlier in ids],
    }
    present = {key: value for key, value in optional.items() if value}
    return {"id": ids[step], "label": step.label, "value": value_of(step), **present}


def limit_json(step: Step) -> Json:
    assert step.authority
    found = step.authority.confirmation
    return {
        "limit": step.authority.entry,
        "text": step.authority.text,
        "clause": step.clause,
        "layer": step.layer,
        "provenance": step.authority.provenance,
        "source": step.authority.source or None,
        **(
            {"checked": found.checked.model_dump(mode="json") | {"was": found.listed}}
            if found
            else {}
        ),
    }
