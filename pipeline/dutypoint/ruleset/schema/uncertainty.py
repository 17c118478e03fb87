"""What bears on the uncertainty of a guarantee's result."""

from typing import Self

from pydantic import Field, model_validator

from dutypoint.errors import BadValueError
from dutypoint.ruleset.expression import Expression
from dutypoint.ruleset.schema.shared import Names, exactly_one
from dutypoint.textfiles.validation import Model, Text


class Influence(Model):
    """A systematic error, and the value of every reading that it moves."""

    label: Text
    when: Expression | None = None
    error: Expression = Field(description="At 95 %. A ratio if it scales, an amount if it shifts.")
    scales: Text | None = None
    shifts: Text | None = None

    @property
    def moves(self) -> str:
        return self.scales or self.shifts or ""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(scales=self.scales, shifts=self.shifts)
        return self


class Budgeting(Model):
    """Where a check's uncertainty is not to be found by moving its own value."""

    of: Text | None = Field(None, description="A better-behaved value to take in its place.")
    margin: Text | None = Field(None, description="The check's margin, in terms of that value.")
    systematic: Names = Field((), description="The standard's own terms, as shares of the value.")
    random: Text | None = Field(None, description="Its own term for scatter, likewise.")

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(filter(None, (self.of, self.margin, *self.systematic, self.random)))

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        exactly_one(of=self.of, systematic=self.systematic)
        if bool(self.of) != bool(self.margin) or (self.random and self.of):
            remedy = "Give 'of' with 'margin', or 'systematic' with or without 'random'."
            raise BadValueError("These keys do not go together.", remedy)
        return self
