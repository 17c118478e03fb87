"""The command that checks a report against its own evidence."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from dutypoint.cli.terminal import NOT_SOUND, as_option, hang, say
from dutypoint.errors import Place, located

if TYPE_CHECKING:
    from cryptography.x509 import Certificate

app = typer.Typer()

_MARKS = {"sound": ("sound", "pass"), "fault": ("FAULT", "fail"), "note": ("note", "undetermined")}


@app.command()
def audit(
    report: Annotated[Path, typer.Argument(metavar="REPORT.pdf", show_default=False)],
    trust: Annotated[
        list[Path] | None,
        typer.Option(
            metavar="CERT.pem",
            help="Require a signature by this certificate, or by one that it issued. "
            "May be given more than once.",
        ),
    ] = None,
) -> None:
    """Recompute a report, and check its pages and signatures.

    Exits with 0 sound, 3 not sound, 2 if the file cannot be read as a PDF.
    """
    from dutypoint import audit as auditing
    from dutypoint.textfiles.files import read_bytes

    with as_option("REPORT.pdf"):
        data = read_bytes(report)
    found = auditing.audit(data, report.name, [c for path in trust or () for c in _trusted(path)])
    if manifest := found.manifest:
        basis = manifest.basis
        say(f"Report {manifest.report}, issued {basis.issued} with dutypoint {basis.version}")
        if basis.revision:
            revised = f"It replaces {basis.revision.replaces}: {basis.revision.reason}"
            say(" ".join(revised.split()))
    for examination in found.examinations:
        mark, style = _MARKS[examination.outcome]
        say()
        hang(f"{mark:7}", examination.subject, "heading", lead_style=style)
        for line in examination.lines:
            hang(" " * 7, line)
    say()
    say(*(("The report is sound.", "accepted") if found.sound else ("NOT SOUND.", "rejected")))
    raise typer.Exit(0 if found.sound else NOT_SOUND)


def _trusted(path: Path) -> list["Certificate"]:
    from dutypoint.signing.certificates import read_certificates
    from dutypoint.textfiles.files import read_bytes

    with located(Place(str(path), key="--trust")):
        return read_certificates(read_bytes(path))
