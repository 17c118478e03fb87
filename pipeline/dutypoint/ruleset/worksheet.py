"""An overlay for a laboratory to fill in from its own copy of a standard."""

import json
from collections.abc import Iterable

from dutypoint.ruleset.entries import LimitEntry
from dutypoint.ruleset.model import RuleSet

_HEAD = """\
# Hold each entry against your copy of the standard, and leave its 'value' as it is.
#   The copy agrees:   confirmed: yes
#   The copy differs:  corrected_to: <its figure, with the unit>
# Add 'clause:' if the copy gives it elsewhere. An entry with no answer stays as it was.

overlay:
  name: {name}
  standard: {standard}

checked:
  by:       # name and position
  date:     # year-month-day
  against:  # the copy: edition, and its number or licence

confirmations:
"""
_ENTRY = """\
  # {remark}
  {name}:
    value: {value}
    confirmed:
    corrected_to:
"""


def worksheet(ruleset: RuleSet, entries: Iterable[LimitEntry]) -> str:
    """As it is written, it confirms nothing."""
    name = "Checked limits"
    taken = {overlay.name for overlay in ruleset.overlays}
    names = (name, *(f"{name} {number + 2}" for number in range(len(taken))))
    head = _HEAD.format(name=next(n for n in names if n not in taken), standard=_text(ruleset.id))
    return head + "\n".join(
        _ENTRY.format(
            remark=" ".join(f"{entry.label} ({entry.clause}; {entry.provenance})".split()),
            name=_text(entry.name),
            value=_text(entry.value),
        )
        for entry in entries
    )


def _text(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)
