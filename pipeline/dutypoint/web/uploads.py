"""Files that came without their folders: which is a job, and which one a job's path means."""

from collections.abc import Mapping
from pathlib import PurePosixPath

from dutypoint.errors import BadValueError, InputError, quoted
from dutypoint.ingest.sheets import is_workbook, read_grids
from dutypoint.ingest.workbook import NotAJobError, workbook_job
from dutypoint.textfiles.yamlfile import load_yaml

_YAML_SUFFIXES = (".yaml", ".yml")
_JOB_KEYS = {"format", "readings"}


class Uploads:
    """All that an uploaded job can reach."""

    def __init__(self, files: Mapping[str, bytes]) -> None:
        self.files = files
        self.paths: dict[str, str] = {}
        """For each upload that was read, the path by which the job named it."""
        self.missing: list[str] = []

    def jobs(self) -> list[str]:
        return [name for name, content in self.files.items() if _may_be_job(name, content)]

    def read(self, path: str) -> bytes:
        """The upload with the path's last name, unless another path has taken it."""
        wanted = PurePosixPath(path).name
        alike = [name for name in self.files if name.casefold() == wanted.casefold()]
        names = [wanted] if wanted in self.files else alike
        if len(names) != 1:
            self.missing.append(wanted)
            fault = f"The job needs {quoted(wanted)}, which is not among these files."
            raise BadValueError(fault, "Drop it on the page, or choose it. The others are kept.")
        (name,) = names
        if (first := self.paths.setdefault(name, path)) != path:
            fault = (
                f"{quoted(first)} and {quoted(path)} cannot be told apart without their folders."
            )
            raise BadValueError(fault, "Rename one of the files, and change its name in the job.")
        return self.files[name]

    def named(self, path: str) -> str | None:
        """The upload that was read for a path."""
        return next((name for name, taken in self.paths.items() if taken == path), None)


def _may_be_job(name: str, content: bytes) -> bool:
    """So may one that is too damaged to tell, whose fault must not pass unseen."""
    try:
        if is_workbook(content):
            workbook_job(read_grids(content, name), name)
            return True
        if not name.casefold().endswith(_YAML_SUFFIXES):
            return False
        keys = {key.casefold() for key in load_yaml(content, name).places}
    except NotAJobError:
        return False
    except InputError:
        return True
    return ("contract" in keys and len(keys) > 1) or keys >= _JOB_KEYS
