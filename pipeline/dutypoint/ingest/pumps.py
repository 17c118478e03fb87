"""Which pump of an export a job is read for."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from dutypoint.errors import InputError, Place, Problem, quoted, suggest
from dutypoint.ingest.readings.meanings import mapping
from dutypoint.ingest.readings.serials import Export
from dutypoint.ingest.record import Input, Record
from dutypoint.ingest.vocabulary import vocabulary

_KEY = "pump.serial"


def choose_pump(wanted: str | None, serials: Collection[str], exports: Iterable[Export]) -> str:
    """Empty if the readings have no serials. Several pumps are never read as one."""
    if wanted is None:
        if len(serials) <= 1:
            return next(iter(serials), "")
        export = max(exports, key=lambda export: len(export.rows))
        raise InputError(
            Problem(
                export.place,
                f"The readings are of {len(serials)} pumps, by the column {quoted(export.header)}.",
                "Choose one with --serial, or judge them all with 'dutypoint batch'. "
                f"If the column does not tell pumps apart, {mapping(export.header, 'ignore')}.",
            )
        )
    if wanted not in serials:
        fault = f"The readings have no serial {quoted(wanted)}."
        raise InputError(Problem(Place("option", key="--serial"), fault, suggest(wanted, serials)))
    return wanted


def with_serial(record: Record, serial: str, export: Export) -> Record:
    """The pump takes its serial number from its first row."""
    if (stated := record.inputs.get(_KEY)) and stated.text != serial:
        fault = f"The job is for pump {quoted(stated.text)}, and the readings of {quoted(serial)}."
        remedy = f"Remove the key, or {mapping(export.header, 'ignore')}."
        raise InputError(Problem(stated.place, fault, remedy))
    given = Input(vocabulary()[_KEY].term, serial, serial, export.place_of(serial))
    return replace(record, inputs={**record.inputs, _KEY: given}, serial=serial)
