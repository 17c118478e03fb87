"""Limits, with their tables and bands."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from dutypoint.errors import BadValueError
from dutypoint.ruleset.schema.shared import KindName, Names, exactly_one
from dutypoint.textfiles.validation import Model, Text

Provenance = Literal["primary", "secondary", "unconfirmed", "house"]


class Row(Model):
    """A limit's value, or a table of them that is looked up `by` another value."""

    value: Text | None = None
    by: Text | None = None
    table: dict[str, "Cell"] = Field(default_factory=dict, description="Keys may be lists: 'a, b'.")
    bands: tuple["Band", ...] = ()
    none: Text | None = Field(None, description="Why there is no such limit.")
    missing: Text | None = Field(None, description="What the job must give in its place.")
    clause: Text | None = None
    provenance: Provenance | None = None
    source: Text | None = None

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(
            value=self.value,
            table=self.table,
            bands=self.bands,
            none=self.none,
            missing=self.missing,
        )
        if bool(self.by) != bool(self.table or self.bands):
            raise BadValueError("'by' goes with a table or bands.", "Give both or neither.")
        return self


Cell = Annotated[
    Row, BeforeValidator(lambda row: {"value": row} if isinstance(row, str) else row, Text | Row)
]


class Band(Row):
    at_least: Text | None = None
    above: Text | None = None
    at_most: Text | None = None
    below: Text | None = None

    @property
    def name(self) -> str:
        edges = {
            "from": self.at_least,
            "above": self.above,
            "to": self.at_most,
            "below": self.below,
        }
        return " ".join(f"{word} {edge}" for word, edge in edges.items() if edge)


class Limit(Row):
    """A number that a standard lays down."""

    label: Text
    symbol: str = ""
    kind: KindName
    provenance: Provenance
    agreed: Names = Field((), description="The job keys that may replace it; the first given wins.")
    interpretation: str = ""
