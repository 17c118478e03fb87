"""Jinja as reports use it: templates reach no file and change nothing, and faults have a place."""

import traceback
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TypeVar

from jinja2 import (
    Environment,
    FunctionLoader,
    StrictUndefined,
    TemplateNotFound,
    TemplateSyntaxError,
)
from jinja2.exceptions import SecurityError, UndefinedError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from dutypoint.document import templates
from dutypoint.errors import InputError, Place, Problem, quoted

_T = TypeVar("_T")

_SHIPPED = "shipped/"
"""Before a name, it gives the shipped file even if the laboratory has its own."""


def explained(error: Exception, place: Place) -> Problem:
    """A fault in a laboratory's template."""
    match error:
        case TemplateSyntaxError():
            fault = f"This is not valid Jinja: {(error.message or '').rstrip('.')}."
            return Problem(place, fault, "Check the tags and brackets here and just before.")
        case TemplateNotFound():
            remedy = f"Name a file of this folder, or a shipped one as in '{_SHIPPED}report.css'."
            return Problem(place, f"There is no template {quoted(error.name)}.", remedy)
        case SecurityError():
            remedy = "A template may only read the values that it is given."
            return Problem(place, f"The sandbox forbids this: {str(error).rstrip('.')}.", remedy)
        case UndefinedError():
            remedy = "Use the names that the shipped template uses."
            return Problem(place, f"This uses a name that has no value: {error}.", remedy)
    fault = f"The template failed: {quoted(error)}."
    return Problem(place, fault, "Compare it with the shipped template.")


class PageTemplates:
    """The HTML and CSS templates, a laboratory's own before the shipped ones."""

    def __init__(self, own: Mapping[str, str]) -> None:
        self._own = own
        for name in own:
            self._guarded(name, self._environment.get_template)

    def render(self, name: str, **values: object) -> str:
        return self._guarded(name, lambda name: self._environment.get_template(name).render(values))

    @cached_property
    def _environment(self) -> Environment:
        """The sandbox triples the time, so the shipped templates alone run without it."""
        from dutypoint.document.filters import FILTERS

        kind = ImmutableSandboxedEnvironment if self._own else Environment
        environment = kind(
            loader=FunctionLoader(self._source),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
        )
        environment.filters.update(FILTERS)
        return environment

    def _source(self, name: str) -> tuple[str, str, None] | None:
        if name in self._own:
            return self._own[name], name, None
        shipped = name.removeprefix(_SHIPPED)
        if shipped in templates.page_files():
            return templates.read(shipped), _SHIPPED + shipped, None
        return None

    def _guarded(self, name: str, work: Callable[[str], _T]) -> _T:
        try:
            return work(name)
        except InputError:
            raise
        except Exception as error:
            if not self._own:
                raise
            # Jinja puts each template's name and line into the traceback.
            frames = traceback.extract_tb(error.__traceback__)
            places = [Place(at.filename, at.lineno) for at in frames if at.filename in self._own]
            place = places[-1] if places else Place(", ".join(self._own))
            raise InputError(explained(error, place)) from error
