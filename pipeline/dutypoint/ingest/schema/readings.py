"""Where the readings are, and what their columns mean."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from dutypoint.errors import BadValueError, quoted, suggest
from dutypoint.ingest.columns import COLUMNS
from dutypoint.textfiles.validation import Model, Text

SERIAL = "serial"
_NAMES = ("point", "series", SERIAL, *COLUMNS)


class Source(Model):
    """A table of readings. Whatever is left out is found from the file."""

    file: Text
    sheet: Text | None = None
    encoding: Text | None = None
    delimiter: str | None = None
    decimal: Literal["point", "comma"] | None = None
    logger: bool | None = None

    @field_validator("decimal", mode="before")
    @classmethod
    def _mark_by_name(cls, mark: object) -> object:
        return {".": "point", ",": "comma"}.get(mark, mark) if isinstance(mark, str) else mark


class ColumnRule(Model):
    """How to read the column with this header, or a constant for the column of this name."""

    name: Text | None = None
    unit: Text | None = None
    ignore: bool = False
    constant: Text | None = None

    @model_validator(mode="after")
    def _does_one_thing(self) -> Self:
        if self.name and self.name not in _NAMES:
            fault = f"{quoted(self.name)} is not the name of a column."
            raise BadValueError(fault, suggest(self.name, (*_NAMES, "ignore")))
        if [bool(self.name or self.unit), self.ignore, bool(self.constant)].count(True) != 1:
            remedy = "Give a name or a unit or both; or ignore; or a constant."
            raise BadValueError("This must say one thing about the column.", remedy)
        return self


def _source(value: object) -> object:
    return {"file": value} if isinstance(value, str) else value


def _rule(value: object) -> object:
    """Short forms: "ignore", "flow" and "flow [l/s]"."""
    if not isinstance(value, str):
        return value
    name, _, unit = value.strip().removesuffix("]").partition("[")
    return {"ignore": True} if name == "ignore" else {"name": name, "unit": unit or None}


SourceOrPath = Annotated[Source, BeforeValidator(_source, json_schema_input_type=Source | str)]
RuleOrName = Annotated[ColumnRule, BeforeValidator(_rule, json_schema_input_type=ColumnRule | str)]


class Tables(Model):
    """The keys of a job that are needed to read its tables."""

    readings: SourceOrPath | None = None
    npsh_readings: SourceOrPath | None = None
    columns: dict[str, RuleOrName] = Field(default_factory=dict)
