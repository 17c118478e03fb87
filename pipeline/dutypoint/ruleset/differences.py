"""What differs between two described rule sets."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from dutypoint.ruleset.describe import Entry, Key


@dataclass(frozen=True, slots=True)
class Difference:
    change: Literal["added", "removed", "changed"]
    entry: Entry
    """The new one, unless it was removed."""
    facts: Mapping[str, tuple[str, str]]
    """The old and new text of each fact that differs. A text is empty where there is none."""


def differences(old: Mapping[Key, Entry], new: Mapping[Key, Entry]) -> Iterator[Difference]:
    """Entries are paired by name. One that another layer restates unaltered has not changed."""
    for key, entry in {**old, **new}.items():
        before, after = _compared(old.get(key)), _compared(new.get(key))
        pairs = {name: (before.get(name, ""), after.get(name, "")) for name in before | after}
        facts = {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}
        if key not in old or key not in new:
            own = {name: facts[name] for name in entry.facts}
            yield Difference("added" if key in new else "removed", entry, own)
        elif facts:
            yield Difference("changed", entry, facts)
        elif entry.uses != old[key].uses:
            # Two names can share a symbol, so formulas that differ can print alike.
            yield Difference("changed", entry, {"Uses": (_uses(old[key]), _uses(entry))})


def _compared(entry: Entry | None) -> dict[str, str]:
    if not entry:
        return {}
    return {"Title": entry.title, "Clause": entry.clause, **entry.facts}


def _uses(entry: Entry) -> str:
    return ", ".join(name for _, name in entry.uses)
