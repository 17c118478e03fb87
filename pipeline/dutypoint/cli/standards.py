"""The commands that show rule sets."""

from typing import Annotated

import typer

from dutypoint.cli.terminal import REJECTED, as_option, say, table

app = typer.Typer(help="The rule sets, clause by clause.", no_args_is_help=True)


@app.command("list")
def list_standards() -> None:
    """List the standards, with their grades and amendments."""
    from dutypoint.ruleset.library import shipped

    library = shipped()
    rows = (
        (
            ruleset.id,
            f"{ruleset.standard.name}: {ruleset.standard.title}",
            ", ".join(ruleset.standard.grades),
            ", ".join(str(amendment.number) for amendment in ruleset.amendments),
        )
        for ruleset in map(library.load, library.ids)
    )
    table(("Id", "Standard", "Grades", "Amendments"), rows)


@app.command()
def test(
    standards: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="Default: all.")
    ] = None,
) -> None:
    """Run the rule sets' examples and check the dimensions of their formulas.

    Exits with 0 if all is well, and with 3 if not.
    """
    from dutypoint.ruleset.library import shipped
    from dutypoint.selftest import check_standard

    library = shipped()
    with as_option("ID"):
        reports = [check_standard(library, standard) for standard in standards or library.ids]
    for report in reports:
        wrong = [trial for trial in report.trials if not trial.agrees]
        for trial in wrong:
            varied = f" [{trial.varied}]" if trial.varied else ""
            say(f"{trial.place}: {trial.name}{varied}")
            say(f"  Expected {trial.expected}, got {trial.got}")
        for fault in report.faults:
            say(fault)
        say(
            f"{report.standard}: {len(report.trials) - len(wrong)} of {len(report.trials)} "
            f"examples hold; {len(report.faults)} faults of dimension or coverage.",
            "pass" if report.sound else "fail",
        )
    raise typer.Exit(0 if all(report.sound for report in reports) else REJECTED)
