"""A result as a report on disk."""

import warnings
from datetime import date, datetime
from os import PathLike
from pathlib import Path
from typing import Literal, get_args

from dutypoint import api
from dutypoint.document.laboratory import load_look
from dutypoint.filing import REPORT, file_report
from dutypoint.public.results import Result

Paper = Literal["a4", "letter"]


def write_report(
    result: Result,
    folder: str | PathLike[str],
    *,
    issued: date | None = None,
    paper: Paper = "a4",
    lab: str | PathLike[str] | None = None,
    templates: str | PathLike[str] | None = None,
) -> Path:
    """Write report.pdf, report.html and result.json, and give the path of the PDF.

    The options are those of `dutypoint report`, and so are the bytes. A report already issued in
    the folder is moved to "superseded", with a `UserWarning`; characters that no font has give
    one too. Raises `InputError` if the settings cannot be used or the folder cannot be written.
    """
    if paper not in get_args(Paper):
        raise ValueError(f"paper must be one of {get_args(Paper)}, not {paper!r}.")
    day = issued.date() if isinstance(issued, datetime) else issued or date.today()
    look = load_look(Path(lab) if lab else None, Path(templates) if templates else None)
    files = api.render(result._result, day, paper, look=look)
    if kept := file_report(Path(folder), files):
        warnings.warn(f"The report that was issued there before is now in {kept}", stacklevel=2)
    for problem in files.warnings:
        warnings.warn(str(problem), stacklevel=2)
    return Path(folder) / REPORT
