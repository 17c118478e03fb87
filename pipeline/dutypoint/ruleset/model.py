"""A rule set with all its layers applied."""

from collections.abc import Mapping
from dataclasses import dataclass

from dutypoint.errors import Place
from dutypoint.ruleset.schema import (
    Amendment,
    Chart,
    ChecklistItem,
    Clause,
    Limit,
    Quantity,
    Rule,
    Sheet,
    Standard,
)


@dataclass(frozen=True, slots=True)
class Origin:
    """Where a definition was last written."""

    layer: str
    place: Place
    patched: bool = False
    """Whether an amendment or an overlay wrote it."""


@dataclass(frozen=True, slots=True, eq=False)
class RuleSet:
    id: str
    standard: Standard
    amendments: tuple[Amendment, ...]
    """Those in force."""
    later_amendments: tuple[Amendment, ...]
    """Those issued after the contract's date."""
    limits: Mapping[str, Limit]
    quantities: Mapping[str, Quantity]
    rules: Mapping[str, Rule]
    citations: Mapping[str, str]
    """The clause of each shared quantity, or of one case of it: "head", "flow.weighing"."""
    clauses: Mapping[str, Clause]
    """The clause register."""
    checklist: Mapping[str, ChecklistItem]
    sheets: Mapping[str, Sheet]
    charts: Mapping[str, Chart]
    origins: Mapping[tuple[str, str], Origin]
    """By section and name: ("limits", "gravity")."""
