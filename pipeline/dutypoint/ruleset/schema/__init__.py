"""What a rule file may hold. The manual's page on rule sets says what each key means."""

from dutypoint.ruleset.schema.layout import Axis, Chart, Mark, MarkStyle, Sheet
from dutypoint.ruleset.schema.limits import Band, Cell, Limit, Provenance, Row
from dutypoint.ruleset.schema.quantities import Case, ExtraInput, Possible, Quantity, Scope
from dutypoint.ruleset.schema.register import ChecklistItem, Clause
from dutypoint.ruleset.schema.rules import Check, Condition, Conditions, Remedy, Rule, Template
from dutypoint.ruleset.schema.shared import OTHER_KINDS, Expressions, KindName, Names
from dutypoint.ruleset.schema.standard import Amendment, Rounding, Standard
from dutypoint.ruleset.schema.uncertainty import Budgeting, Influence

__all__ = [
    "OTHER_KINDS",
    "Amendment",
    "Axis",
    "Band",
    "Budgeting",
    "Case",
    "Cell",
    "Chart",
    "Check",
    "ChecklistItem",
    "Clause",
    "Condition",
    "Conditions",
    "Expressions",
    "ExtraInput",
    "Influence",
    "KindName",
    "Limit",
    "Mark",
    "MarkStyle",
    "Names",
    "Possible",
    "Provenance",
    "Quantity",
    "Remedy",
    "Rounding",
    "Row",
    "Rule",
    "Scope",
    "Sheet",
    "Standard",
    "Template",
]
