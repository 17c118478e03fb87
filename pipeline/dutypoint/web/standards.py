"""The clause registers, and a blank workbook for each standard."""

from dutypoint.blank import blank_workbook
from dutypoint.errors import Place, located
from dutypoint.ruleset.describe import NOUNS, describe, known_grade
from dutypoint.ruleset.library import Library
from dutypoint.ruleset.model import RuleSet
from dutypoint.ruleset.outline import extract, outline
from dutypoint.web.forms import Form
from dutypoint.web.pages import render
from dutypoint.web.submission import contract_date

_CHOICE = Place("The standard")


def register(form: Form, library: Library) -> str:
    ruleset, grade = _edition(form, library)
    entries = describe(ruleset, grade)
    return render(
        "register", ruleset=ruleset, about=entries["standard", ""], parts=outline(entries)
    )


def clause(form: Form, library: Library) -> str:
    """A rule, or a clause without its sub-clauses. With neither, what stands under no clause."""
    entries = describe(*_edition(form, library))
    rule, name = form.text("rule"), form.text("clause")
    with located(_CHOICE):
        parts = extract(entries, rule or name) if rule or name else outline(entries)
    if not rule:
        parts = [part for part in parts if (part.clause.name if part.clause else "") == name]
    return render("clause", parts=parts, nouns=NOUNS, headed=bool(rule))


def blank(form: Form, library: Library) -> bytes:
    ruleset, grade = _edition(form, library)
    return blank_workbook(ruleset, grade or "")


def _edition(form: Form, library: Library) -> tuple[RuleSet, str | None]:
    with located(_CHOICE):
        ruleset = library.load(form.text("standard"), contract_date(form.text("date")))
        grade = form.text("grade")
        return ruleset, known_grade(ruleset.standard, grade) if grade else None
