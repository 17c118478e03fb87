"""Why a workbook cannot be read, in the user's terms."""

from collections.abc import Iterator
from contextlib import contextmanager

from dutypoint.errors import BadValueError

NAME_A_TABLE = "Name a CSV, .xlsx, .xls or .ods file."
SAVE_AGAIN = "Open it in a spreadsheet program, and save it as .xlsx."


def password_error() -> BadValueError:
    return BadValueError("The workbook needs a password to open.", "Save a copy without one.")


def not_calculated() -> BadValueError:
    remedy = "Open the workbook in a spreadsheet program, recalculate and save it."
    return BadValueError("The cell's formula was saved without its result.", remedy)


@contextmanager
def reporting_damage() -> Iterator[None]:
    """The libraries raise errors of every type on a damaged file, and Rust's panics besides."""
    try:
        yield
    except (BadValueError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:
        remedy = "Copy it again, or let a spreadsheet program repair it and save it as .xlsx."
        raise BadValueError("The workbook is damaged or cut short.", remedy) from error
