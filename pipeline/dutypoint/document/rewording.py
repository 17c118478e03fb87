"""A laboratory's wording, entry by entry, held to what an audit looks for on the pages."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from jinja2 import meta

from dutypoint.document import templates
from dutypoint.document.sandbox import explained
from dutypoint.document.templates import Wording
from dutypoint.errors import BadValueError, InputError, Place, Problem, quoted, refuse, suggest
from dutypoint.textfiles.yamlfile import locate

_JUDGEMENTS = ("verdict.", "outcome.")
_KEPT = (*_JUDGEMENTS, "page.draft", "page.number", "front.not_a_certificate")
"""Entries that may be added to, but must still say all that the shipped ones do."""
_IDENTIFYING = "page.footer"


class Reworded(Wording):
    def __init__(self, data: Mapping[str, Any], file: str) -> None:
        self._shipped = templates.wording()
        super().__init__({})
        self._places: dict[str, Place] = {}
        refuse(self._take(data, Place(file)))

    def __contains__(self, key: str) -> bool:
        return key in self._shipped

    def __call__(self, key: str, /, **values: object) -> str:
        if key not in self._places:
            return self._shipped(key, **values)
        try:
            text = super().__call__(key, **values)
        except Exception as error:
            raise InputError(explained(error, self._places[key])) from error
        kept = self._kept(key, values)
        if kept and not re.search(rf"(?<!\w){re.escape(kept)}(?!\w)", text):
            fault = f"This leaves out {quoted(kept)}, which every report must show."
            remedy = "Keep the shipped words, and add your own before or after them."
            raise InputError(Problem(self._places[key], fault, remedy))
        return text

    def _kept(self, key: str, values: Mapping[str, Any]) -> str:
        if key == _IDENTIFYING:
            return str(values["issue"].identifier)
        return self._shipped(key, **values) if key.startswith(_KEPT) else ""

    def _take(self, data: Mapping[str, Any], start: Place) -> Iterator[Problem]:
        groups = dict.fromkeys(key.partition(".")[0] for key in self._shipped)
        for group, entries in data.items():
            place = locate(data, (group,), start)
            if group not in groups:
                yield Problem(place, f"{quoted(group)} is not a group.", suggest(group, groups))
            elif not isinstance(entries, dict):
                yield Problem(place, "This is not a group of entries.", "Indent 'name: text'.")
            else:
                for name, source in entries.items():
                    yield from self._enter(group, name, source, locate(data, (group, name), start))

    def _enter(self, group: str, name: str, source: object, place: Place) -> Iterator[Problem]:
        key = f"{group}.{name}"
        if key not in self._shipped:
            split = (known.partition(".") for known in self._shipped)
            names = [known for its_group, _, known in split if its_group == group]
            yield Problem(place, f"{quoted(name)} is not a known key.", suggest(name, names))
            return
        if not isinstance(source, str):
            yield Problem(place, "This is not text.", "Put text that starts with '{' in quotes.")
            return
        self._sources[key], self._places[key] = source, place
        try:
            self._check_names(key, source)
            self._check_judgements(key, source)
            if key.startswith(_KEPT):
                for provisional in (False, True):
                    self(key, provisional=provisional, page=1, pages=2)
        except InputError as error:
            yield from error.problems
        except BadValueError as error:
            yield error.at(place)
        except Exception as error:
            yield explained(error, place)

    def _check_names(self, key: str, source: str) -> None:
        used, known = (
            meta.find_undeclared_variables(self._environment.parse(text))
            for text in (source, self._shipped.source(key))
        )
        if unknown := sorted(used - known):
            fault = f"{quoted(unknown[0])} has no value in this entry."
            raise BadValueError(fault, suggest(unknown[0], sorted(known)))

    def _check_judgements(self, key: str, source: str) -> None:
        """A verdict or an outcome in other sentences would be taken for the report's own."""
        for other in self._shipped:
            if other.startswith(_JUDGEMENTS) and other != "outcome.advised":
                word = self._shipped(other, provisional=False)
                if re.search(rf"\b{word}\b", source) and word not in self._shipped.source(key):
                    fault = f"{quoted(word)} is kept for the entry {other}."
                    raise BadValueError(fault, "Write it in lower case, or use another word.")
