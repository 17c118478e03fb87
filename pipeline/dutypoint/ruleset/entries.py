"""The entries of a limit: each row that gives a value, with what it inherits."""

from collections.abc import Iterator
from dataclasses import dataclass

from dutypoint.ruleset.model import NO_CLAUSE, RuleSet
from dutypoint.ruleset.schema import Row
from dutypoint.ruleset.tables import keys_of


@dataclass(frozen=True, slots=True)
class LimitEntry:
    name: str
    """The limit's name, with the row of its table: "spread[from 3 below 5]"."""
    label: str
    value: str
    clause: str
    provenance: str
    source: str


def limit_entries(ruleset: RuleSet, grade: str | None = None) -> Iterator[LimitEntry]:
    """With a grade, the rows that no test to that grade can reach are left out.

    So are the figures of the program's own advice, which are no part of any standard.
    """
    # A limit may itself name a grade, such as that of a further guarantee point.
    named = (
        limit.value for limit in ruleset.limits.values() if limit.kind == "grade" and limit.value
    )
    grades = {grade, *named}

    def descend(name: str, row: Row, above: LimitEntry) -> Iterator[LimitEntry]:
        entry = LimitEntry(
            name,
            above.label,
            row.value or "",
            row.clause or above.clause,
            row.provenance or above.provenance,
            row.source or ("" if row.provenance == "unconfirmed" else above.source),
        )
        if row.value:
            yield entry
        by_grade = grade and row.by and ruleset.reference(row.by).kind == "grade"
        for key, inner in (*row.table.items(), *((band.name, band) for band in row.bands)):
            if not by_grade or grades.intersection(keys_of(key)):
                yield from descend(f"{name}[{key}]", inner, entry)

    for name, limit in ruleset.limits.items():
        if limit.clause != NO_CLAUSE:
            yield from descend(name, limit, LimitEntry(name, limit.label, "", "", "", ""))
