"""YAML in which every scalar is text and every entry has a place.

Ordinary loading reads clause 5.10 as 5.1 and serial 0123 as 83, and drops duplicate keys. Here
the schema alone decides what a scalar means. A key with no value counts as absent.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import yaml

from dutypoint.errors import InputError, Place, Problem, quoted, refuse
from dutypoint.textfiles.files import decode

MOST_DEPTH = 40
MOST_VALUES = 200_000
"""With each alias counted as the values that it stands for."""

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null")


class Keyed(dict[str, Any]):
    """A mapping that knows where each key stands, even one that was left blank."""

    def __init__(self) -> None:
        super().__init__()
        self.places: dict[str, Place] = {}

    def put(self, key: str, value: object, place: Place) -> None:
        self[key] = value
        self.places[key] = place


class Listed(list[Any]):
    """A list that knows where each item stands."""

    def __init__(self) -> None:
        super().__init__()
        self.places: list[Place] = []


def load_yaml(data: bytes, file: str) -> Keyed:
    """The one mapping that a file holds."""
    reader = _Reader(yaml.parse(decode(data, file), Loader=_LOADER), file)
    try:
        document = reader.document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        fault = getattr(error, "problem", None) or "it holds a character that YAML forbids"
        problem = Problem(
            Place(file, mark.line + 1 if mark else None),
            f"This is not valid YAML: {fault}.",
            "Indent with spaces, and put text that holds ': ', '#' or brackets in single quotes.",
        )
        raise InputError(problem) from error
    refuse(reader.problems)
    if not isinstance(document, Keyed):
        fault, remedy = "The file holds no keys.", "Write lines of the form 'key: value'."
        raise InputError(Problem(Place(file), fault, remedy))
    return document


def locate(node: object, path: tuple[str | int, ...], start: Place) -> Place:
    """The place of the entry at the end of the path, or of the nearest one that exists."""
    place, key = start, start.key
    for part in path:
        key += f"[{part + 1}]" if isinstance(part, int) else f".{part}"
        match node, part:
            case Keyed() as keyed, str() as name if name in keyed.places:
                place, node = keyed.places[name], keyed.get(name)
            case Listed() as listed, int() as index if index < len(listed):
                place, node = listed.places[index], listed[index]
            case _:
                node = None
    return replace(place, key=key.removeprefix("."))


class _Reader:
    def __init__(self, events: Iterator[yaml.Event], file: str) -> None:
        self.problems: list[Problem] = []
        self._events = events
        self._file = file
        self._anchors: dict[str, tuple[object, int]] = {}
        self._count = 0

    def document(self) -> object:
        documents = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                documents.append(self._node(event, 0))
                if len(documents) > 1 and documents[-1] is not None:
                    raise self._error(event, "A second document starts here.", "Remove the '---'.")
        return documents[0] if documents else None

    def _node(self, event: yaml.Event, depth: int) -> object:
        before = self._count
        self._count += 1
        value: object
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                remedy = "Put text that starts with '*' in quotes."
                raise self._error(event, f"The alias {quoted(event.anchor)} is unknown.", remedy)
            value, size = self._anchors[event.anchor]
            self._count += size
        elif depth >= MOST_DEPTH:
            raise self._error(event, f"The nesting is over {MOST_DEPTH} deep.", "Flatten it.")
        elif isinstance(event, yaml.MappingStartEvent):
            value = self._mapping(depth + 1)
        else:
            value = self._sequence(depth + 1)
        if self._count > MOST_VALUES:
            fault = f"The file holds over {MOST_VALUES} values, aliases counted in full."
            raise self._error(event, fault, "Keep readings in a table of their own.")
        if anchor := getattr(event, "anchor", None):
            self._anchors[anchor] = (value, self._count - before)
        return value

    def _mapping(self, depth: int) -> Keyed:
        mapping = Keyed()
        seen: dict[str, Place] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(event, "A key must be plain text.", "Write 'key: value'.")
            key, place = event.value, self._place(event)
            if key in seen:
                fault = f"The key {quoted(key)} is given twice, first on line {seen[key].line}."
                self.problems.append(Problem(place, fault, "Keep one of them."))
            seen[key] = mapping.places[key] = place
            if (value := self._node(next(self._events), depth)) is not None:
                mapping.put(key, value, place)
        return mapping

    def _sequence(self, depth: int) -> Listed:
        sequence = Listed()
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            sequence.append(self._node(event, depth))
            sequence.places.append(self._place(event))
        return sequence

    def _place(self, event: yaml.Event) -> Place:
        return Place(self._file, event.start_mark.line + 1 if event.start_mark else None)

    def _error(self, event: yaml.Event, fault: str, remedy: str) -> InputError:
        return InputError(Problem(self._place(event), fault, remedy))
