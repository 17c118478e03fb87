"""A job, from a file or from pandas."""

import json
from collections.abc import Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import yaml

from dutypoint.errors import InputError, Place, Problem
from dutypoint.ingest import job as ingest
from dutypoint.ingest.record import Record
from dutypoint.textfiles.files import read_bytes

if TYPE_CHECKING:
    from pandas import DataFrame

_JOB_FILE = "job.yaml"


class Job:
    """A test's contract and readings, read and checked. It has no public attributes.

    Get one from `load_job` or `job_from_dataframe`, and evaluate it as often as you like.
    """

    __slots__ = ("_record",)

    def __init__(self, record: Record) -> None:
        self._record = record

    def __repr__(self) -> str:
        return f"<Job {self._record.place.file}>"


def load_job(path: str | PathLike[str], *, serial: str | None = None) -> Job:
    """Read a job file or a job workbook, and the files that it names.

    `serial` chooses a pump from readings that hold several.
    Raises `InputError` with every problem that was found.
    """
    return Job(ingest.load_job(Path(path), serial))


def job_from_dataframe(
    readings: "DataFrame", job: Mapping[str, Any], *, npsh_readings: "DataFrame | None" = None
) -> Job:
    """Build a job from a table whose columns are headed as in a file, such as "flow [m3/h]".

    `job` holds the keys of a job file, less the readings; a path in it starts from the working
    folder. A missing value is no reading, and an index counts as a column if it has a name.
    Errors and reports speak of job.yaml and readings.csv, which a report carries as evidence.
    """
    keys: dict[str, Any] = {"format": 1, **job}
    files: dict[str, bytes] = {}
    for key, table in (("readings", readings), ("npsh_readings", npsh_readings)):
        if table is None:
            continue
        if key in job:
            fault = "The job names a file where a DataFrame is given."
            raise InputError(Problem(Place(_JOB_FILE, key=key), fault, "Remove the key."))
        keys[key] = {"file": f"{key}.csv", "delimiter": "comma", "decimal": "point"}
        files[f"{key}.csv"] = _as_csv(table)
    files[_JOB_FILE] = _as_yaml(keys)
    return Job(ingest.read_job(_JOB_FILE, lambda name: files.get(name) or read_bytes(Path(name))))


def _as_csv(table: "DataFrame") -> bytes:
    return table.to_csv(index=all(table.index.names), lineterminator="\n").encode("utf-8")


def _as_yaml(keys: Mapping[str, Any]) -> bytes:
    """Dates, paths and numpy's numbers become text, as every value in a job file is."""

    def plain(value: object) -> object:
        return dict(value) if isinstance(value, Mapping) else str(value).removesuffix(" 00:00:00")

    data = json.loads(json.dumps(keys, default=plain))
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True).encode("utf-8")
