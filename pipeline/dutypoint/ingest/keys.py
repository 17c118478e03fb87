"""Every value that a job can hold, by its full dotted key, drawn from the schema."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Literal, Union, get_args, get_origin

from dutypoint.ingest.record import Term
from dutypoint.ingest.schema import SHARED_SECTIONS, Job
from dutypoint.ingest.vocabulary import find_word
from dutypoint.textfiles.validation import Model

ANY = "*"
"""In a path, a key that the user chooses."""

_NAMES = {
    "contract.guarantee": "guarantee",
    "contract.further_guarantees": "guarantee",
    "contract.catalogue": "guarantee",
    "contract.agreed": "agreed",
    "instruments": "instrument",
}


@dataclass(frozen=True, slots=True)
class Key:
    path: tuple[str, ...] = ()
    title: str = ""
    choices: tuple[str, ...] = ()
    list_path: tuple[str, ...] = ()
    """The start of the path that names a list, if the key lies in one."""
    required: bool = True
    """No job can do without it."""
    required_in_group: bool = True
    is_chosen: bool = False
    """Its name is not the schema's, so only a rule set knows what kind of value it holds."""

    def __str__(self) -> str:
        return ".".join(self.path)

    @property
    def name(self) -> str:
        """As rules refer to it."""
        group = ".".join(self.path[:2]) if self.path[0] == "contract" else self.path[0]
        return _NAMES.get(group, group) + str(self).removeprefix(group)

    @property
    def is_for_rules(self) -> bool:
        """The other keys say how to read the job's files."""
        return find_word(self.name) is not None

    @property
    def term(self) -> Term:
        word = find_word(self.name)
        return word.term if word else Term(self.title, "text")

    def choosing(self, chosen: str) -> "Key":
        path = tuple(chosen if part == ANY else part for part in self.path)
        return replace(self, path=path, is_chosen=self.path[-1] == ANY)


@cache
def job_keys() -> Mapping[str, Key]:
    """In the order of the schema, and then the sections that may be the path of a file."""
    shared = (Key((name,), required=False, required_in_group=False) for name in SHARED_SECTIONS)
    return {str(key): key for key in (*_keys(Job, Key()), *shared)}


def find_key(text: str) -> Key | None:
    """A key that the user chooses, such as a column's header, may hold dots of its own."""
    keys = job_keys()
    if ANY not in text and text in keys:
        return keys[text]
    for pattern in sorted((name for name in keys if ANY in name), key=len, reverse=True):
        if found := re.fullmatch("(.+)".join(map(re.escape, pattern.split(ANY, 1))), text):
            return keys[pattern].choosing(found[1])
    return None


def _keys(annotation: object, key: Key) -> Iterator[Key]:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        yield from _keys(arguments[0], key)
    elif origin in (Union, UnionType):
        for option in arguments:
            yield from _keys(option, key)
    elif origin is tuple:
        yield from _keys(arguments[0], replace(key, list_path=key.path))
    elif origin is dict:
        yield from _keys(arguments[1], replace(key, path=(*key.path, ANY)))
    elif origin is Literal:
        yield replace(key, choices=tuple(c for c in arguments if isinstance(c, str)))
    elif isinstance(annotation, type) and issubclass(annotation, Model):
        for name, field in annotation.model_fields.items():
            needed, path = field.is_required(), (*key.path, field.alias or name)
            inner = Key(path, field.title or "", (), key.list_path, key.required and needed, needed)
            yield from _keys(field.annotation, inner)
    elif annotation is not NoneType:
        yield replace(key, choices=("yes", "no") if annotation is bool else ())
