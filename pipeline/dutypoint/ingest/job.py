"""A job and the files that it names, to a record."""

import posixpath
from collections.abc import Callable
from pathlib import Path

from pydantic import ValidationError

from dutypoint.errors import BadValueError, InputError, Place, Problem, refuse
from dutypoint.ingest.flatten import flatten
from dutypoint.ingest.footprint import KEY, Footprint, read_footprint, with_footprint
from dutypoint.ingest.readings import Rules, read_readings, read_rules
from dutypoint.ingest.record import Readings, Record
from dutypoint.ingest.schema import SHARED_SECTIONS, Job
from dutypoint.ingest.schema.readings import Source, Tables
from dutypoint.ingest.sheets import is_workbook, read_grids
from dutypoint.ingest.sheets.grid import Grid
from dutypoint.ingest.spellings import respell
from dutypoint.ingest.workbook import workbook_job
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
        self._parsed: dict[tuple[str, str | None, str | None], list[Grid]] = {}
        self._problems: list[Problem] = []

    def record(self) -> Record:
        data = self._job()
        for section in SHARED_SECTIONS:
            self._include(data, section)
        refuse(self._problems)
        self._problems += respell(data, self._place)
        try:
            job = validate(Job, data, self._place)
        except InputError as error:
            self._problems += error.problems
        tables = _tables(data)
        rules = read_rules(
            tables.columns, lambda key: locate(data, ("columns", key), self._place), self._problems
        )
        readings = self._readings(data, "readings", tables.readings, rules, "point")
        npsh_readings = self._readings(data, "npsh_readings", tables.npsh_readings, rules, "series")
        footprint = self._footprint(data)
        refuse(self._problems)
        record = flatten(job, data, self._place, readings, npsh_readings, self._files)
        return with_footprint(record, *footprint) if footprint else record

    def _job(self) -> Keyed:
        name = self._place.file
        content = self._file(name, self._place)
        if is_workbook(content):
            return workbook_job(self._grids(Source(file=name), name), name)
        return load_yaml(content, name)

    def _include(self, data: Keyed, section: str) -> None:
        """Put a shared file's content in place of its path. It may repeat the section's key."""
        try:
            if named := self._named_file(data, section):
                content = load_yaml(*named)
                data[section] = content[section] if list(content) == [section] else content
        except InputError as error:
            self._problems += error.problems

    def _readings(
        self, data: Keyed, key: str, source: Source | None, rules: Rules, group_by: str
    ) -> Readings:
        if not source:
            return Readings()
        name = _normal(source.file)
        try:
            self._file(name, locate(data, (key,), self._place))
            return read_readings(self._grids(source, name), source, rules, group_by)
        except InputError as error:
            self._problems += error.problems
        return Readings()

    def _grids(self, source: Source, name: str) -> list[Grid]:
        """A workbook may hold the job and both its tables, and is parsed once."""
        key = (name, source.encoding, source.delimiter)
        if key not in self._parsed:
            self._parsed[key] = read_grids(
                self._files[name], name, encoding=source.encoding, delimiter=source.delimiter
            )
        return self._parsed[key]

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
        name = _normal(path)
        return self._file(name, locate(data, (key,), self._place)), name

    def _file(self, name: str, named_at: Place) -> bytes:
        try:
            if name not in self._files:
                self._files[name] = self._read(name)
        except BadValueError as error:
            raise InputError(error.at(named_at)) from error
        return self._files[name]


def _normal(path: str) -> str:
    return posixpath.normpath(path.strip().replace("\\", "/"))


def _tables(data: Keyed) -> Tables:
    """The keys that say how to read the tables, so that faults elsewhere do not hide theirs."""
    try:
        return Tables.model_validate({key: data[key] for key in Tables.model_fields if key in data})
    except ValidationError:
        return Tables()  # Validating the whole job has reported these faults.
