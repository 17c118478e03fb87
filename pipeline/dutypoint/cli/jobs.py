"""The commands that take one job."""

from datetime import date, datetime
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from dutypoint.cli.options import Rules, library_from
from dutypoint.cli.terminal import NO_VERDICT, REJECTED, say

app = typer.Typer()

Job = Annotated[Path, typer.Argument(metavar="JOB", help="The job file.", show_default=False)]
Standard = Annotated[
    str | None,
    typer.Option(metavar="ID", help="Judge under this standard in place of the contract's."),
]
Grade = Annotated[
    str | None, typer.Option(metavar="G", help="Judge to this grade in place of the contract's.")
]


class Paper(StrEnum):
    A4 = "a4"
    LETTER = "letter"


@app.command()
def check(
    job: Job,
    standard: Standard = None,
    grade: Grade = None,
    rules: Rules = None,
    json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
) -> None:
    """Print the verdict and findings.

    Exits with 0 accepted, 3 rejected, 4 invalid or inconclusive, 2 unusable input.
    """
    from dutypoint import api
    from dutypoint.cli.findings import print_result
    from dutypoint.ingest.job import load_job
    from dutypoint.verify.serialise import in_full, to_json

    record = load_job(job)
    result = api.evaluate(record, standard=standard, grade=grade, library=library_from(rules))
    if json:
        print(to_json(in_full(result)), end="")
    else:
        print_result(result, "" if grade else api.grade_passed_over(record, result))
    raise typer.Exit({"accepted": 0, "rejected": REJECTED}.get(result.verdict, NO_VERDICT))


@app.command()
def report(
    job: Job,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write to.")],
    standard: Standard = None,
    grade: Grade = None,
    rules: Rules = None,
    paper: Annotated[Paper, typer.Option(case_sensitive=False, help="Paper size.")] = Paper.A4,
    issued: Annotated[
        datetime | None,
        typer.Option(formats=["%Y-%m-%d"], metavar="DATE", help="Date of issue. Default: today."),
    ] = None,
) -> None:
    """Write report.pdf, report.html and result.json.

    Exits with 0 once they are written, whatever the verdict.
    """
    from dutypoint import api
    from dutypoint.cli.findings import print_verdict
    from dutypoint.cli.output import write_together
    from dutypoint.ingest.job import load_job

    record = load_job(job)
    result = api.evaluate(record, standard=standard, grade=grade, library=library_from(rules))
    files = api.render(result, issued.date() if issued else date.today(), paper.value)
    write_together(out, files)
    print_verdict(result, "" if grade else api.grade_passed_over(record, result))
    for name in files:
        say(f"Wrote {out / name}")


@app.command()
def compare(
    job: Job,
    json: Annotated[bool, typer.Option("--json", help="Print a list of results as JSON.")] = False,
    rules: Rules = None,
) -> None:
    """Judge one test under every standard and grade that its data allows.

    Exits with 0 once compared, whatever the verdicts.
    """
    from dutypoint import api
    from dutypoint.cli.standings import print_standings
    from dutypoint.verify.serialise import to_json

    standings = api.compare(job, library=library_from(rules))
    if json:
        print(to_json(standings.summaries()), end="")
    else:
        print_standings(standings)
