"""The command that checks a report against its own evidence."""

from pathlib import Path
from typing import Annotated

import typer

from dutypoint.cli.terminal import NOT_SOUND, as_option, hang, say

app = typer.Typer()

_MARKS = {"sound": ("sound", "pass"), "fault": ("FAULT", "fail"), "note": ("note", "undetermined")}


@app.command()
def audit(
    report: Annotated[Path, typer.Argument(metavar="REPORT.pdf", show_default=False)],
) -> None:
    """Recompute a report from its attachments, and check its pages and signatures.

    Exits with 0 sound, 3 not sound, 2 if the file cannot be read as a PDF.
    """
    from dutypoint import audit as auditing
    from dutypoint.textfiles.files import read_bytes

    with as_option("REPORT.pdf"):
        data = read_bytes(report)
    found = auditing.audit(data, report.name)
    if manifest := found.manifest:
        basis = manifest.basis
        say(f"Report {manifest.report}, issued {basis.issued} with dutypoint {basis.version}")
        if basis.revision:
            say(f"It replaces {basis.revision.replaces}: {basis.revision.reason}")
    for examination in found.examinations:
        mark, style = _MARKS[examination.outcome]
        say()
        hang(f"{mark:7}", examination.subject, "heading", lead_style=style)
        for line in examination.lines:
            hang(" " * 7, line)
    say()
    say(*(("The report is sound.", "accepted") if found.sound else ("NOT SOUND.", "rejected")))
    raise typer.Exit(0 if found.sound else NOT_SOUND)
