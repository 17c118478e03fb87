"""Options that several commands share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from dutypoint.ruleset.library import Library

Rules = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules",
        metavar="DIR",
        envvar="DUTYPOINT_RULES",
        help="A folder of house standards and overlays. May be given more than once.",
    ),
]


def library_from(rules: list[Path] | None) -> "Library":
    """The shipped standards, with the house rules in these folders."""
    from dutypoint.ruleset.library import shipped

    if rules:
        raise NotImplementedError
    return shipped()
