"""Options that several commands share."""

import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from dutypoint.ruleset.library import Library

RULES_VARIABLE = "DUTYPOINT_RULES"

Rules = Annotated[
    list[Path] | None,
    typer.Option(
        "--rules",
        metavar="DIR",
        help=f"A folder of house standards and overlays, besides those in {RULES_VARIABLE}. "
        "May be given more than once.",
    ),
]


def library_from(rules: list[Path] | None) -> "Library":
    """The shipped standards, with the house rules of the environment and of these folders."""
    from dutypoint.ruleset.library import shipped

    standing = filter(None, os.environ.get(RULES_VARIABLE, "").split(os.pathsep))
    folders = [*map(Path, standing), *(rules or ())]
    return shipped().with_house_rules(folders) if folders else shipped()
