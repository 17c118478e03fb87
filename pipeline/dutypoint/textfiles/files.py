"""Bytes from files."""

from pathlib import Path

from dutypoint import input_limits
from dutypoint.errors import BadValueError, quoted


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
    nor = "" if path.parent.is_dir() else f", nor a folder {quoted(path.parent.name)}"
    raise BadValueError(
        f"There is no file {name}{nor}.",
        "Check the name. A path in a job starts from the folder of the file that names it.",
    )
