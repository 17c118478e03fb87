"""The job's `columns`: its word for some headers, and its constants."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from dutypoint.errors import BadValueError, Place, Problem, quoted, suggest
from dutypoint.ingest.columns import COLUMNS
from dutypoint.ingest.readings.headers import parse_header
from dutypoint.ingest.record import Input
from dutypoint.ingest.schema.readings import ColumnRule


@dataclass(frozen=True, slots=True)
class Rules:
    by_header: Mapping[str, ColumnRule] = field(default_factory=dict)
    constants: Mapping[str, Input] = field(default_factory=dict)
    """By the name of the column."""

    def key(self, header: str) -> str | None:
        """The key that is this header, or else this header less its unit, in any case."""
        keys = {_plain(key): key for key in self.by_header}
        if not keys or _plain(header) in keys:
            return keys.get(_plain(header))
        for key in self.by_header:
            rest = _plain(header).removeprefix(_plain(key))
            if rest != _plain(header) and rest.strip(",_/[]()") == _unit(header):
                return key
        return None

    def find(self, header: str) -> ColumnRule | None:
        return self.by_header.get(self.key(header) or "")


def read_rules(
    columns: Mapping[str, ColumnRule], place_of: Callable[[str], Place], problems: list[Problem]
) -> Rules:
    constants = {}
    for key, rule in columns.items():
        try:
            if rule.constant:
                constants[key] = _constant(key, rule.constant, place_of(key))
        except BadValueError as error:
            problems.append(error.at(place_of(key)))
    return Rules({key: rule for key, rule in columns.items() if not rule.constant}, constants)


def _constant(name: str, text: str, place: Place) -> Input:
    if name not in COLUMNS:
        raise BadValueError(f"{quoted(name)} is not the name of a column.", suggest(name, COLUMNS))
    column = COLUMNS[name]
    amount = column.measure.parse(text)
    return Input(column.term, amount.value, amount.text, place, amount.unit)


def _plain(text: str) -> str:
    return "".join(text.casefold().split())


def _unit(header: str) -> str:
    return _plain(parse_header(header).unit).strip("()")
