"""Whether a file that does not open as a job is a bad job, or something else."""

from collections.abc import Set
from pathlib import Path
from typing import Literal

from dutypoint.batch.walking import YAML_SUFFIXES
from dutypoint.errors import BadValueError, InputError
from dutypoint.ingest.schema import SHARED_SECTIONS, Job
from dutypoint.ingest.sheets import is_workbook, read_grids
from dutypoint.ingest.workbook import NotAJobError
from dutypoint.textfiles.files import read_bytes
from dutypoint.textfiles.yamlfile import load_yaml

_OF_A_LABORATORY = {"name", "address"}


def recognise(path: Path, error: InputError) -> Literal["refused", "unreadable"] | None:
    """Nothing, only if the file can be read and is plainly no job."""
    if isinstance(error, NotAJobError):
        return None
    try:
        content = read_bytes(path)
        if is_workbook(content):
            read_grids(content, path.name)
            return "refused"
        if path.suffix.casefold() in YAML_SUFFIXES:
            keys = {key.casefold() for key in load_yaml(content, path.name).places}
            return "refused" if _are_of_a_job(keys) else None
    except (BadValueError, InputError):
        return "unreadable"
    is_loggers_text = path.suffix.casefold() == ".xls" and content
    return None if is_loggers_text else "unreadable"


def _are_of_a_job(keys: Set[str]) -> bool:
    if len(keys) == 1 and keys <= set(SHARED_SECTIONS):
        return False
    if "contract" in keys or ("format" in keys and not keys & _OF_A_LABORATORY):
        return True
    return len(keys & Job.model_fields.keys()) > len(keys) / 2
