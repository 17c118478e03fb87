"""Writing to a terminal, where users' text must not be taken for markup or escape codes."""

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from dutypoint.errors import BadValueError, InputError, Place

if TYPE_CHECKING:
    from rich.console import Console

UNUSABLE_INPUT, REJECTED, NO_VERDICT = 2, 3, 4

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_PIPED_WIDTH = 120
_MOST_PROBLEMS = 100
_STYLES = {
    "pass": "green",
    "fail": "bold red",
    "undetermined": "yellow",
    "accepted": "bold green",
    "rejected": "bold red",
}


def inert(text: object) -> str:
    return _CONTROL.sub("�", str(text))


def say(text: object = "", style: str = "") -> None:
    """One paragraph, which the terminal wraps."""
    _console().print(inert(text), style=_STYLES.get(style, ""), soft_wrap=True)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Outcomes are coloured as well as spelled out."""
    from rich import box
    from rich.table import Table
    from rich.text import Text

    grid = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for heading in headings:
        grid.add_column(heading, overflow="fold")
    for row in rows:
        grid.add_row(*(Text(inert(cell), _STYLES.get(cell, "")) for cell in row))
    _console().print(grid)


@contextmanager
def as_option(name: str) -> Iterator[None]:
    """Lay a bad value at the door of the command-line argument that gave it."""
    try:
        yield
    except BadValueError as error:
        raise InputError(error.at(Place("option", key=name))) from None


def complain(error: InputError) -> None:
    for problem in error.problems[:_MOST_PROBLEMS]:
        print(inert(problem), file=sys.stderr)
    if (more := len(error.problems) - _MOST_PROBLEMS) > 0:
        print(f"There are {more} more problems.", file=sys.stderr)


def _console() -> "Console":
    from rich.console import Console

    width = None if sys.stdout.isatty() else _PIPED_WIDTH
    return Console(markup=False, emoji=False, highlight=False, width=width)
