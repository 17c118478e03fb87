"""The commands that show rule sets."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dutypoint.cli.options import Rules, library_from
from dutypoint.cli.selftest import run_examples
from dutypoint.cli.terminal import as_option, say, table
from dutypoint.errors import BadValueError, quoted

if TYPE_CHECKING:
    from dutypoint.ruleset.library import Library
    from dutypoint.ruleset.model import RuleSet

app = typer.Typer(help="The rule sets, clause by clause.", no_args_is_help=True)


@app.command("list")
def list_standards(rules: Rules = None) -> None:
    """List the standards, with their grades, amendments and overlays."""
    library = library_from(rules)
    rows = (
        (
            ruleset.id,
            f"{ruleset.standard.name}: {ruleset.standard.title}",
            ", ".join(ruleset.standard.grades),
            ", ".join(str(amendment.number) for amendment in ruleset.amendments),
            ", ".join(overlay.name for overlay in ruleset.overlays),
        )
        for ruleset in map(library.load, library.ids)
    )
    table(("Id", "Standard", "Grades", "Amendments", "Overlays"), rows)


@app.command()
def show(
    standard: Annotated[str, typer.Argument(metavar="ID", help="As `standards list` gives it.")],
    part: Annotated[
        str | None,
        typer.Argument(metavar="[CLAUSE-or-RULE]", help="Default: the whole register."),
    ] = None,
    on: Annotated[
        str | None,
        typer.Option("--date", metavar="DATE", help="Date of contract. Default: all amendments."),
    ] = None,
    grade: Annotated[
        str | None, typer.Option(metavar="G", help="Show the limits of this grade alone.")
    ] = None,
    rules: Rules = None,
) -> None:
    """Print a standard's clauses with their rules, limits and formulas."""
    from dutypoint.cli.rulesets import print_edition, print_facts, print_parts
    from dutypoint.ruleset.describe import describe, known_grade
    from dutypoint.ruleset.outline import extract, outline

    with as_option("--date"):
        day = None if on is None else _date(on)
    with as_option("ID"):
        ruleset = library_from(rules).load(standard, day)
    with as_option("--grade"):
        grade = None if grade is None else known_grade(ruleset.standard, grade)
    entries = describe(ruleset, grade)
    with as_option("CLAUSE-or-RULE"):
        parts = outline(entries) if part is None else extract(entries, part)
    print_edition(ruleset, grade)
    if part is None:
        summaries = {amendment.name: amendment.summary for amendment in ruleset.amendments}
        print_facts({**entries["standard", ""].facts, **summaries}, 4)
    print_parts(parts)


@app.command()
def diff(
    old: Annotated[str, typer.Argument(metavar="A", help="The old side: ID[:GRADE][@DATE].")],
    new: Annotated[str, typer.Argument(metavar="B", help="The new side, likewise.")],
    rules: Rules = None,
) -> None:
    """Print what differs between two dates, grades or standards."""
    from dutypoint.cli.rulesets import print_differences, print_edition
    from dutypoint.ruleset.describe import describe
    from dutypoint.ruleset.differences import differences

    library = library_from(rules)
    with as_option("A"):
        before = _edition(library, old)
    with as_option("B"):
        after = _edition(library, new)
    print_edition(*before, lead="Old: ")
    print_edition(*after, lead="New: ")
    print_differences(list(differences(describe(*before), describe(*after))))


@app.command()
def limits(
    standard: Annotated[str, typer.Argument(metavar="ID", help="As `standards list` gives it.")],
    grade: Annotated[
        str | None, typer.Option(metavar="G", help="Only what a test to this grade can use.")
    ] = None,
    overlay: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Write a new overlay in which to confirm them."),
    ] = None,
    rules: Rules = None,
) -> None:
    """Print the limits not yet checked against a standard's text."""
    from dutypoint.cli.rulesets import print_edition, print_entries, write_new
    from dutypoint.ruleset.describe import known_grade
    from dutypoint.ruleset.entries import limit_entries
    from dutypoint.ruleset.worksheet import worksheet

    with as_option("ID"):
        ruleset = library_from(rules).load(standard)
    with as_option("--grade"):
        grade = None if grade is None else known_grade(ruleset.standard, grade)
    entries = [entry for entry in limit_entries(ruleset, grade) if entry.provenance != "primary"]
    if overlay:
        with as_option("--overlay"):
            unchecked = (entry for entry in entries if entry.provenance != "house")
            write_new(overlay, worksheet(ruleset, unchecked))
    print_edition(ruleset, grade)
    print_entries(entries)
    if overlay:
        say(f"Wrote {overlay}")


app.command("test")(run_examples)


def _edition(library: "Library", text: str) -> tuple["RuleSet", str | None]:
    """The rule set and grade that ID[:GRADE][@DATE] names."""
    from dutypoint.ruleset.describe import known_grade

    name, dated, day = text.partition("@")
    standard, graded, grade = name.partition(":")
    ruleset = library.load(standard, _date(day) if dated else None)
    return ruleset, known_grade(ruleset.standard, grade) if graded else None


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise BadValueError(f"{quoted(text)} is not a date.", "Write it like 1985-06-01.") from None
