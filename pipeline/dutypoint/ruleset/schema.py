"""What a rule file may hold. The manual's page on rule sets says what each key means."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from dutypoint.errors import BadValueError, quoted, suggest
from dutypoint.ruleset.expression import Expression
from dutypoint.textfiles.validation import Date, Model, Text
from dutypoint.units import KINDS

OTHER_KINDS = ("text", "grade", "flag", "date", "curve")

Scope = Literal["test", "duty", "point", "run", "reading", "instrument"]
Provenance = Literal["primary", "secondary", "unconfirmed", "house"]
MarkStyle = Literal[
    "curve",
    "points",
    "trace",
    "guarantee",
    "tolerance",
    "ellipse",
    "guide",
    "distance",
    "limit",
    "reading",
]


def _known_kind(kind: str) -> str:
    if kind not in KINDS and kind not in OTHER_KINDS:
        remedy = suggest(kind, (*KINDS, *OTHER_KINDS))
        raise BadValueError(f"{quoted(kind)} is not a kind of quantity.", remedy)
    return kind


def _as_list(value: object) -> object:
    return value if isinstance(value, list | tuple) else [value]


KindName = Annotated[str, AfterValidator(_known_kind)]
Names = Annotated[tuple[Text, ...], BeforeValidator(_as_list, Text | tuple[Text, ...])]
Expressions = Annotated[
    tuple[Expression, ...], BeforeValidator(_as_list, Expression | tuple[Expression, ...])
]


def _exactly_one(**options: object) -> None:
    if sum(bool(option) for option in options.values()) != 1:
        raise BadValueError(f"Exactly one of {', '.join(options)} is due here.", "Give just one.")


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
        _exactly_one(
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


class ExtraInput(Model):
    """A key of the rule set's own, which a job gives under contract.extra or test.extra."""

    label: Text
    symbol: str = ""
    kind: KindName


class Case(Model):
    """One way of working a quantity out."""

    when: Expression | None = None
    label: str = ""
    formula: Expression | None = None
    missing: Text | None = Field(None, description="What the job would have to give.")
    unknown: Text | None = Field(None, description="Why no value can be had.")
    none: Text | None = Field(None, description="Why the quantity has no meaning here.")
    clause: str = ""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        _exactly_one(
            formula=self.formula, missing=self.missing, unknown=self.unknown, none=self.none
        )
        return self


class Possible(Model):
    """The range outside which a value shows that the input is wrong."""

    at_least: float | None = None
    at_most: float | None = None
    remedy: Text


class Quantity(Model):
    """A value that is worked out, by one formula or by the first case that fits."""

    label: Text
    symbol: str = ""
    kind: KindName
    per: Scope = "test"
    formula: Expression | None = None
    cases: dict[str, Case] = Field(default_factory=dict)
    possible: Possible | None = None
    clause: str = ""
    interpretation: str = ""

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        _exactly_one(formula=self.formula, cases=self.cases)
        conditions = [case.when for case in self.cases.values()]
        if conditions and (conditions[-1] or not all(conditions[:-1])):
            raise BadValueError(
                "Each case but the last needs a 'when', and the last has none.",
                "End with the case that holds otherwise.",
            )
        return self


class Condition(Model):
    """Something that must hold, and what to tell the reader when it does not."""

    when: Expression
    otherwise: Text


Conditions = Annotated[
    tuple[Condition, ...], BeforeValidator(_as_list, Condition | tuple[Condition, ...])
]


class Check(Model):
    """A value against limits, a condition that `holds`, or the inputs that a record `requires`."""

    label: Text
    clause: str = ""
    each: Literal["point", "run", "reading", "instrument"] | None = None
    applies: Conditions = ()
    value: Expression | None = None
    at_least: Expression | None = None
    above: Expression | None = None
    at_most: Expression | None = None
    below: Expression | None = None
    holds: Expression | None = None
    requires: Expressions = ()
    to_pass: Conditions = Field((), description="Without these, a pass is undetermined.")
    to_fail: Conditions = Field((), description="Without these, a failure is undetermined.")
    on_pass: Conditions = Field((), description="Without these, a pass comes with a remark.")
    on_fail: str = Field("", description="What to tell the reader when it fails.")

    @property
    def bounds(self) -> tuple[Expression, ...]:
        return tuple(filter(None, (self.at_least, self.above, self.at_most, self.below)))

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        _exactly_one(value=self.value, holds=self.holds, requires=self.requires)
        doubled = (self.at_least and self.above) or (self.at_most and self.below)
        if doubled or bool(self.value) != bool(self.bounds):
            raise BadValueError(
                "A value needs a lower limit, an upper limit, or one of each.",
                "Give 'value' with at_least or above, and at_most or below.",
            )
        if self.value and not self.value.name:
            raise BadValueError("The value must be a name.", "Define a quantity for the formula.")
        return self


class Template(Model):
    """How to check something, for any standard to bind to a clause."""

    title: Text
    kind: Literal["guarantee", "validity", "record", "advice"]
    per: Literal["test", "duty"] = "test"
    applies: Conditions = ()
    checks: dict[str, Check] = Field(min_length=1)
    any_when: Expression | None = Field(None, description="When one passing check is enough.")
    shows: Text | None = Field(None, description="The check to report, in place of the worst.")
    alongside: Expressions = Field((), description="Values to report beside the one judged.")
    prominent: bool = False
    interpretation: str = ""


class Rule(Template):
    clause: Text
    use: Text | None = Field(None, description="The template that gives the keys left out here.")
    open_to_agreement: bool = False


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


class Sheet(Model):
    title: Text
    each: Literal["point", "reading", "run", "npsh_reading"]
    when: Expression | None = None
    rows: Names


class Mark(Model):
    style: MarkStyle
    label: str = ""
    each: Literal["duty", "run"] | None = None
    when: Expression | None = None
    curve: Expression | None = None
    x: Expressions = ()
    y: Expressions = ()
    frames: bool = True

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        _exactly_one(curve=self.curve, x=self.x)
        if len(self.x) != len(self.y):
            raise BadValueError("x and y differ in length.", "Give one y for each x.")
        if self.style in ("tolerance", "ellipse", "guide", "distance") and len(self.x) != 2:
            raise BadValueError(f"A {self.style} mark takes two points.", "Give two x and two y.")
        return self


class Axis(Model):
    label: Text
    kind: KindName
    from_zero: bool = True


class Chart(Model):
    title: Text
    each: Literal["duty", "run"] | None = None
    when: Expression | None = None
    x: Axis
    y: Axis
    marks: dict[str, Mark]


class Remedy(Model):
    """A value to vary when a rule fails, in search of the range that meets every guarantee."""

    title: Text
    rule: Text = Field(description="The rule whose failure calls for it.")
    when: Expression | None = Field(None, description="Must hold where that rule fails.")
    varies: Text = Field(description="The name whose value is multiplied by each factor.")
    least_factor: float = Field(gt=0)
    greatest_factor: float
    shows: Names = Field(min_length=1, description="What to give at each end of a range.")
    caveat: Text

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.least_factor >= self.greatest_factor:
            raise BadValueError("The factors span no range.", "Make least_factor the smaller.")
        return self


class Rounding(Model):
    """Values are rounded to the last place of a limit before these kinds of rule judge them."""

    clause: Text
    kinds: Names


class Standard(Model):
    name: Text = Field(description="As it is cited.")
    title: Text
    extends: Text | None = Field(None, description="The id of the standard that it starts from.")
    grade_word: str = Field("grade", description="What the standard calls a grade.")
    grades: dict[str, Text] = Field(default_factory=dict, description="The tightest first.")
    uses: Names = Field((), description="The shared rule files, or folders, it builds on.")
    first: Names = Field((), description="Rules to report before the rest, which go by clause.")
    scope: Names = Field((), description="Rules that must hold for a test to be compared under it.")
    rounding: Rounding | None = None
    decision_rule: Text = Field("", description="How uncertainty enters the verdict.")
    notes: tuple[Text, ...] = Field((), description="Printed in every report.")

    @model_validator(mode="after")
    def _has_decision_rule(self) -> Self:
        if not (self.decision_rule or self.extends):
            remedy = "Add 'decision_rule:', saying how uncertainty enters the verdict."
            raise BadValueError("The standard has no decision rule.", remedy)
        return self

    def over(self, parent: "Standard") -> "Standard":
        """With the parent's keys where it gives none, and with the parent's notes and files."""
        own = {key: getattr(self, key) for key in self.model_fields_set}
        added = {"notes": parent.notes + self.notes, "uses": parent.uses + self.uses}
        return parent.model_copy(update=own | added)


class Amendment(Model):
    number: int
    date: Date
    summary: Text

    @property
    def name(self) -> str:
        return f"Amendment {self.number}"
