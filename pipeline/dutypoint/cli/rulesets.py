"""A rule set, or the differences between two, in the terminal."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from dutypoint.cli.terminal import hang, say, table
from dutypoint.errors import BadValueError, quoted
from dutypoint.ruleset.describe import NOUNS, Entry
from dutypoint.ruleset.differences import Difference
from dutypoint.ruleset.entries import LimitEntry
from dutypoint.ruleset.model import RuleSet
from dutypoint.ruleset.outline import Part

_CLAUSE_WIDTH = 12
_CAPTION_WIDTH = 20
_ABSENT = "-"


def print_edition(ruleset: RuleSet, grade: str | None, lead: str = "") -> None:
    standard = ruleset.standard
    graded = f", {standard.grade_word} {grade}" if grade else ""
    hang(lead, f"{standard.name}{graded}: {standard.title}", "heading")
    for words, amendments in (
        ("Amendments in force", ruleset.amendments),
        ("Not yet in force", ruleset.later_amendments),
    ):
        if amendments:
            listed = ", ".join(f"{one.number} ({one.date})" for one in amendments)
            hang(" " * len(lead), f"{words}: {listed}")
    for overlay in ruleset.overlays:
        hang(" " * len(lead), f"Overlay in force: {overlay.name}")


def print_entries(entries: Sequence[LimitEntry]) -> None:
    if entries:
        rows = ((e.name, e.value, e.clause, e.provenance, e.source) for e in entries)
        table(("Entry", "Value", "Clause", "Provenance", "Source"), rows)
    else:
        say("Every limit comes from the standard's text.")


def write_new(path: Path, text: str) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        fault = f"{quoted(path)} cannot be written: {error.strerror}."
        raise BadValueError(fault, "Name a new file, in a folder that you may write to.") from error


def print_facts(facts: Mapping[str, str], indent: int) -> None:
    for caption, text in facts.items():
        hang(" " * indent + f"{caption}  ".ljust(_CAPTION_WIDTH), text, lead_style="quiet")


def print_parts(parts: Sequence[Part]) -> None:
    for part in parts:
        say()
        if clause := part.clause:
            facts = dict(clause.facts)
            title = f"{clause.title} [{facts.pop('Status')}]"
            hang(f"{clause.name}  ".ljust(_CLAUSE_WIDTH), title, "heading", lead_style="heading")
            print_facts(facts, 4)
        else:
            say("Under no clause of the register", "heading")
        for entry in part.entries:
            say()
            hang("  ", _title(entry), "entry")
            legend = ". ".join(f"{symbol}: {label}" for symbol, label in entry.legend.items())
            print_facts({**entry.facts, **({"Symbols": legend} if legend else {})}, 4)


def print_differences(found: Sequence[Difference]) -> None:
    if not found:
        say("\nThere is no difference.")
    for difference in sorted(found, key=lambda one: list(NOUNS).index(one.entry.section)):
        say()
        hang(f"{difference.change.capitalize():9}", _title(difference.entry), "entry")
        if difference.change == "changed":
            rows = (
                (caption, old or _ABSENT, new or _ABSENT)
                for caption, (old, new) in difference.facts.items()
            )
            table(("", "Old", "New"), rows, shares=(1, 2, 2))
        else:
            print_facts(difference.entry.facts, 9)


def _title(entry: Entry) -> str:
    if not entry.layer:
        return entry.title
    cited = entry.layer if entry.clause in ("", entry.name) else f"{entry.clause}; {entry.layer}"
    return f"{NOUNS[entry.section]} {entry.name}: {entry.title} ({cited})"
