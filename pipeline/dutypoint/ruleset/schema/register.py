"""The clause register and the checklist of matters to agree."""

from typing import Literal, Self

from pydantic import Field, model_validator

from dutypoint.errors import BadValueError
from dutypoint.ruleset.schema.shared import Names
from dutypoint.textfiles.validation import Model, Text


class Clause(Model):
    """An entry of the clause register."""

    title: Text
    status: Literal["checked", "attested", "informative", "not-held"]
    rules: Names = ()
    quantities: Names = Field((), description="Those it defines; 'flow.weir' names one case.")
    attestations: Names = ()
    note: str = ""
    interpretation: str = ""

    @model_validator(mode="after")
    def _backed(self) -> Self:
        if self.status == "checked" and not self.rules:
            raise BadValueError("A checked clause names no rule.", "List its 'rules'.")
        if self.status == "attested" and not self.attestations:
            raise BadValueError("An attested clause names no attestation.", "List 'attestations'.")
        return self


class ChecklistItem(Model):
    """A matter on which the parties should agree, and the job keys that would show it."""

    label: Text
    clause: Text
    keys: Names
