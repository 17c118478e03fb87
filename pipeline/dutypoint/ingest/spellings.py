"""The other ways in which people write a job's choices and dates."""

from collections.abc import Iterator
from dataclasses import dataclass

from dutypoint.errors import BadValueError, Place, Problem
from dutypoint.ingest.dates import ORDERS, order_shown, read_date
from dutypoint.ingest.keys import ANY, Key, job_keys
from dutypoint.textfiles.yamlfile import Keyed, Listed, locate

_TICKS = ("x", "✓", "✔", "☑", "☒")

_Path = tuple[str | int, ...]


@dataclass(frozen=True, slots=True)
class _Value:
    group: Keyed
    name: str
    text: str
    place: Place

    @property
    def habit(self) -> tuple[str, str]:
        """A date speaks only for those in the same file with the same separator."""
        return self.place.file, self.text.lstrip("0123456789")[:1]


def respell(job: Keyed, start: Place) -> list[Problem]:
    """Rewrite them as the schema has them. A date that cannot be read is taken out."""
    dates = []
    for key in job_keys().values():
        for group, name, path in _texts(job, key.path, ()):
            if key.term.kind == "date":
                dates.append(_Value(group, name, group[name].strip(), locate(job, path, start)))
            elif key.choices:
                group[name] = _choice(key, group[name])
    return list(_settle(dates, str(job.get("dates"))))


def _choice(key: Key, text: str) -> str:
    plain = text.strip().casefold()
    if "yes" in key.choices and plain in _TICKS:
        return "yes"
    return next((choice for choice in key.choices if choice.casefold() == plain), text)


def _settle(dates: list[_Value], stated: str) -> Iterator[Problem]:
    shown: dict[tuple[str, str], set[str]] = {value.habit: set() for value in dates}
    for value in dates:
        if order := order_shown(value.text):
            shown[value.habit].add(order)
    for value in dates:
        orders = {stated} if stated in ORDERS else shown[value.habit]
        try:
            day = read_date(value.text, min(orders) if len(orders) == 1 else None)
            value.group[value.name] = day.isoformat()
        except BadValueError as error:
            del value.group[value.name]
            yield error.at(value.place)


def _texts(node: object, rest: tuple[str, ...], path: _Path) -> Iterator[tuple[Keyed, str, _Path]]:
    """Each text at the end of a key's path, which may lead through lists."""
    if isinstance(node, Listed):
        for index, entry in enumerate(node):
            yield from _texts(entry, rest, (*path, index))
    elif isinstance(node, Keyed):
        for name in list(node) if rest[0] == ANY else rest[:1]:
            if rest[1:]:
                yield from _texts(node.get(name), rest[1:], (*path, name))
            elif isinstance(node.get(name), str):
                yield node, name, (*path, name)
