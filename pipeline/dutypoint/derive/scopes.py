"""The things that values belong to: the test, its guarantee points, points, runs and rows."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from dutypoint.errors import Place
from dutypoint.ingest.record import Entry, Input, Readings, Record
from dutypoint.ruleset.schema import Scope


@dataclass(frozen=True, slots=True, eq=False)
class Subject:
    scope: Scope
    title: str
    """Such as "point 3, set 2". Empty where there is only one of its kind to speak of."""
    heading: str
    """The same, short enough for a table: "3.2"."""
    place: Place
    inputs: Mapping[str, Input] = field(default_factory=dict)
    rows: tuple["Subject", ...] = ()
    columns: frozenset[str] = frozenset()
    """For a row, the readings that its table has a column for."""
    excluded: str = ""
    """For a point and its rows, the reason for which the job leaves it out."""


@dataclass(frozen=True, slots=True)
class Subjects:
    test: Subject
    duties: tuple[Subject, ...]
    points: tuple[Subject, ...]
    runs: tuple[Subject, ...]
    instruments: tuple[Subject, ...]
    all_points: tuple[Subject, ...]
    """With those that the job excludes, which are shown but which no list or rule sees."""

    @classmethod
    def of(cls, record: Record) -> "Subjects":
        all_points = _groups(record.readings, "point", "set", record.excluded)
        points = tuple(point for point in all_points if not point.excluded)
        rows = tuple(row for point in points for row in point.rows)
        several = len(record.duties) > 1
        return cls(
            Subject("test", "", "", record.place, record.inputs, rows),
            tuple(_single("duty", duty, duty.name if several else "") for duty in record.duties),
            points,
            _groups(record.npsh_readings, "run", "reading", {}),
            tuple(_single("instrument", entry, entry.name) for entry in record.instruments),
            all_points,
        )

    def each(self, scope: Scope, within: Subject) -> tuple[Subject, ...]:
        """All subjects of a scope. Seen from a point or a run, readings are its own rows."""
        if scope == "reading":
            return within.rows or self.test.rows
        return {
            "test": (self.test,),
            "duty": self.duties,
            "point": self.points,
            "run": self.runs,
            "instrument": self.instruments,
        }[scope]


def _single(scope: Scope, entry: Entry, title: str) -> Subject:
    return Subject(scope, title, entry.name, entry.place, entry.inputs)


def _groups(
    readings: Readings, scope: Scope, row_word: str, excluded: Mapping[str, str]
) -> tuple[Subject, ...]:
    columns = frozenset(f"reading.{column.name}" for column in readings.columns)
    groups = []
    for name, entries in readings.groups().items():
        title, reason, rows = f"{scope} {name}", excluded.get(name, ""), []
        for number, entry in enumerate(entries, start=1):
            names = (f"{title}, {row_word} {number}", f"{name}.{number}")
            own_title, heading = names if len(entries) > 1 else (title, name)
            rows.append(
                Subject(
                    "reading", own_title, heading, entry.place, entry.inputs, (), columns, reason
                )
            )
        groups.append(
            Subject(scope, title, name, entries[0].place, rows=tuple(rows), excluded=reason)
        )
    return tuple(groups)
