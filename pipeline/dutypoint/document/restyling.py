"""A laboratory's templates laid over the shipped ones, with every fault given its place."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Annotated, Any, get_type_hints

from pydantic import AfterValidator, Field, create_model

from dutypoint.document import templates
from dutypoint.document.look import Files, Look
from dutypoint.document.rewording import Reworded
from dutypoint.document.sandbox import PageTemplates
from dutypoint.document.templates import Layout, Style, Wording
from dutypoint.errors import BadValueError, Place, Problem, quoted, refuse, suggest
from dutypoint.ingest.vocabulary import vocabulary
from dutypoint.textfiles.encodings import decode
from dutypoint.textfiles.validation import Model, validate
from dutypoint.textfiles.yamlfile import load_yaml, locate

_WORDING, _LAYOUT, _STYLE = "wording.yaml", "layout.yaml", "style.yaml"
_TYPE_SIZES = (5, 36)
_LENGTHS = {"side_margin": (18, 90), "top_margin": (36, 150), "bottom_margin": (40, 150)}
_CHART_HEIGHTS = (150, 400)
_KEPT_SECTIONS = ("findings", "curves", "limits", "signatures", "derivations")
"""Other parts of a report lead to these."""
_JOB_KEYS = ("front", "always", "pump_name", "pump_serial", "notes", "attester")


@dataclass(frozen=True, slots=True)
class Templates:
    wording: Wording
    layout: Layout
    style: Style
    pages: PageTemplates


def templates_of(look: Look) -> Templates:
    """Each set of files is checked and compiled once."""
    return _overlaid(look.templates)


def overridable() -> tuple[str, ...]:
    return _WORDING, _LAYOUT, _STYLE, *templates.page_files()


@lru_cache(maxsize=16)
def _overlaid(overrides: Files) -> Templates:
    own = dict(overrides)
    refuse(
        Problem(Place(name), "No template has this name.", suggest(name, overridable()))
        for name in own
        if name not in overridable()
    )
    data = {name: load_yaml(own.pop(name), name) for name in (*own,) if name.endswith(".yaml")}
    return Templates(
        Reworded(data[_WORDING], _WORDING) if _WORDING in data else templates.wording(),
        _layout(data[_LAYOUT]) if _LAYOUT in data else templates.layout(),
        _style(data[_STYLE]) if _STYLE in data else templates.style(),
        PageTemplates({name: decode(content, name).text for name, content in own.items()}),
    )


def _layout(data: Mapping[str, Any]) -> Layout:
    shipped = templates.layout()
    types = get_type_hints(Layout) | {
        "points_to_a_table": Annotated[int, Field(ge=1, le=12)],
        "signatories": Annotated[list[str], Field(min_length=1)],
    }
    given = dict(validate(_model(types), data, Place(_LAYOUT)))
    known: dict[str, Collection[str]] = {
        "sections": shipped.sections,
        "start_a_page": shipped.sections,
        "signatories": shipped.signatories,
        **dict.fromkeys(_JOB_KEYS, vocabulary().keys()),
    }
    refuse(problem for key in known if key in data for problem in _strays(data, key, known[key]))
    layout = replace(shipped, **{key: given[key] for key in data})
    place = locate(data, ("sections",), Place(_LAYOUT))
    refuse(
        Problem(place, f"Other parts of the report lead to {name!r}.", "Add it to the list.")
        for name in _KEPT_SECTIONS
        if name not in layout.sections
    )
    return layout


def _strays(data: Mapping[str, Any], key: str, known: Collection[str]) -> Iterator[Problem]:
    names = data[key] if isinstance(data[key], list) else [data[key]]
    for index, name in enumerate(names):
        place = locate(data, (key, index), Place(_LAYOUT))
        if name not in known:
            yield Problem(place, f"{quoted(name)} is not a choice.", suggest(name, known))
        elif name in names[:index]:
            yield Problem(place, f"{quoted(name)} is listed twice.", "Remove one.")


def _style(data: Mapping[str, Any]) -> Style:
    shipped = templates.style()
    groups = {
        "colours": dict.fromkeys(shipped.colours, Annotated[str, AfterValidator(_colour)]),
        "type": dict.fromkeys(shipped.type, _between(*_TYPE_SIZES)),
        "page": {name: _between(*_LENGTHS.get(name, _CHART_HEIGHTS)) for name in shipped.page},
    }
    model = _model({name: _model(types) for name, types in groups.items()})
    _refuse_comments(data)
    given = validate(model, data, Place(_STYLE)).model_dump(exclude_unset=True)
    return Style(**{name: getattr(shipped, name) | given.get(name, {}) for name in groups})


def _refuse_comments(data: Mapping[str, Any]) -> None:
    """YAML takes an unquoted colour for a comment, which leaves its key empty."""
    colours = data.get("colours", {})
    refuse(
        Problem(place, "This colour is empty.", 'Put it in quotes, as in "#17406b".')
        for name, place in getattr(colours, "places", {}).items()
        if name not in colours
    )


def _colour(text: str) -> str:
    if len(text) != 7 or text[0] != "#" or text[1:].strip("0123456789abcdefABCDEF"):
        remedy = 'Write "#" and six hexadecimal digits, in quotes: "#17406b".'
        raise BadValueError(f"{quoted(text)} is not a colour.", remedy)
    return text


def _between(least: float, most: float) -> Any:
    return Annotated[float, Field(ge=least, le=most, allow_inf_nan=False)]


def _model(types: Mapping[str, Any]) -> type[Model]:
    """One in which any key may be left out."""
    fields: dict[str, Any] = {name: (annotation, None) for name, annotation in types.items()}
    return create_model("Override", __base__=Model, **fields)
