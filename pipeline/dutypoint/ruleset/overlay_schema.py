"""What an overlay may hold besides the sections of any rule file."""

from typing import Self

from pydantic import Field, model_validator

from dutypoint.errors import BadValueError
from dutypoint.textfiles.validation import Date, Model, Text


class Overlay(Model):
    name: Text = Field(description="As findings and reports cite it.")
    standard: Text = Field(description="The id of the standard that it lies over.")


class Checked(Model):
    """Who answers for an overlay's confirmations."""

    by: Text
    date: Date
    against: Text = Field(description="The copy of the standard: edition, number or licence.")


class EntryCheck(Model):
    """One entry of a limit, held against the standard's text. Unanswered, it says nothing."""

    value: Text = Field(description="The rule set's figure when it was checked.")
    confirmed: bool = Field(False, description="The copy gives the same figure.")
    corrected_to: Text | None = Field(None, description="The copy's figure, if it differs.")
    clause: Text | None = Field(None, description="Where the copy gives it, if elsewhere.")

    @model_validator(mode="after")
    def _one_answer(self) -> Self:
        if self.confirmed and self.corrected_to:
            raise BadValueError("The entry is both confirmed and corrected.", "Keep one answer.")
        if "confirmed" in self.model_fields_set and not (self.confirmed or self.corrected_to):
            raise BadValueError(
                "The entry is marked as wrong, but not corrected.",
                "Give the copy's figure under 'corrected_to', or leave 'confirmed' empty.",
            )
        return self
