"""A job and the files that it names, to a record."""

import posixpath
from collections.abc import Callable
from pathlib import Path

from dutypoint.errors import BadValueError, InputError, Place, Problem, refuse
from dutypoint.ingest.flatten import flatten
from dutypoint.ingest.footprint import KEY, Footprint, read_footprint, with_footprint
from dutypoint.ingest.readings import read_readings
from dutypoint.ingest.record import Readings, Record
from dutypoint.ingest.schema import SHARED_SECTIONS, Job
from dutypoint.textfiles.files import read_bytes
from dutypoint.textfiles.validation import validate
from dutypoint.textfiles.yamlfile import Keyed, load_yaml, locate

Reader = Callable[[str], bytes]
"""Gives the file at a path from the job's folder, or raises BadValueError."""


def load_job(path: Path) -> Record:
    return read_job(path.name, lambda name: read_bytes(path.parent / name))


def read_job(name: str, read: Reader) -> Record:
    """The record, or an InputError with the problems of all its files."""
    return _JobReader(Place(name), read).record()


class _JobReader:
    def __init__(self, place: Place, read: Reader) -> None:
        self._place = place
        self._read = read
        self._files: dict[str, bytes] = {}
        self._problems: list[Problem] = []

    def record(self) -> Record:
        data = load_yaml(self._file(self._place.file, self._place), self._place.file)
        for section in SHARED_SECTIONS:
            self._include(data, section)
        refuse(self._problems)
        try:
            job = validate(Job, data, self._place)
        except InputError as error:
            self._problems += error.problems
        readings = self._readings(data, "readings", "point")
        npsh_readings = self._readings(data, "npsh_readings", "series", group="1")
        footprint = self._footprint(data)
        refuse(self._problems)
        record = flatten(job, data, self._place, readings, npsh_readings, self._files)
        return with_footprint(record, *footprint) if footprint else record

    def _include(self, data: Keyed, section: str) -> None:
        """Put a shared file's content in place of its path. It may repeat the section's key."""
        try:
            if named := self._named_file(data, section):
                content = load_yaml(*named)
                data[section] = content[section] if list(content) == [section] else content
        except InputError as error:
            self._problems += error.problems

    def _readings(self, data: Keyed, key: str, group_by: str, group: str | None = None) -> Readings:
        try:
            if named := self._named_file(data, key):
                return read_readings(*named, group_by, group)
        except InputError as error:
            self._problems += error.problems
        return Readings()

    def _footprint(self, data: Keyed) -> tuple[Footprint, str] | None:
        try:
            if named := self._named_file(data, KEY):
                return read_footprint(*named), named[1]
        except InputError as error:
            self._problems += error.problems
        return None

    def _named_file(self, data: Keyed, key: str) -> tuple[bytes, str] | None:
        if not isinstance(path := data.get(key), str) or not path.strip():
            return None
        name = posixpath.normpath(path.strip().replace("\\", "/"))
        return self._file(name, locate(data, (key,), self._place)), name

    def _file(self, name: str, named_at: Place) -> bytes:
        try:
            self._files[name] = self._read(name)
        except BadValueError as error:
            raise InputError(error.at(named_at)) from error
        return self._files[name]
