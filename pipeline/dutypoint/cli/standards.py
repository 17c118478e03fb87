"""The commands that show rule sets."""

import typer

from dutypoint.cli.terminal import table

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
