"""Bytes from files, and text from bytes."""

import codecs
from pathlib import Path

from dutypoint import input_limits
from dutypoint.errors import BadValueError, InputError, Place, Problem, quoted

_MARKS = ((codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))


def read_bytes(path: Path) -> bytes:
    """The whole of an ordinary file."""
    name = quoted(path.name)
    try:
        if path.is_file():
            input_limits.FILE_SIZE.check(path.stat().st_size)
            return path.read_bytes()
        if path.exists():
            raise BadValueError(f"{name} is not a file.", "Name a file, not a folder or a device.")
    except OSError as error:
        raise BadValueError(
            f"{name} cannot be read: {error.strerror}.",
            "Close it in other programs and check its permissions.",
        ) from error
    raise BadValueError(
        f"There is no file {name}.",
        "Check the name. A path in a job starts from the folder of the file that names it.",
    )


def decode(data: bytes, file: str) -> str:
    """UTF-8, or whatever a byte-order mark declares."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(file, data.count(b"\n", 0, error.start) + 1)
        problem = Problem(place, "The file is not UTF-8 text.", "Save it with UTF-8 encoding.")
        raise InputError(problem) from error
