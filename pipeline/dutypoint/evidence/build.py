"""Tells one build of the program from another, whatever its version says."""

import hashlib
from collections.abc import Iterator
from functools import cache
from importlib import metadata, resources
from importlib.resources.abc import Traversable

_LIBRARIES = ("reportlab", "pymupdf-fonts", "uharfbuzz", "numpy", "scipy", "chemicals", "fluids")
"""Those that can move a word or a last digit."""
_SUFFIXES = (".py", ".yaml", ".j2")
_DATA = ("standards", "rules", "report_templates", "example", "__pycache__")


@cache
def this_build() -> str:
    """A digest of the code, the report's templates and the versions of its libraries."""
    digest = hashlib.sha256(" ".join(map(metadata.version, _LIBRARIES)).encode("ascii"))
    for package in ("dutypoint", "dutypoint.report_templates"):
        for content in _contents(resources.files(package)):
            digest.update(content)
    return digest.hexdigest()


def _contents(folder: Traversable) -> Iterator[bytes]:
    for child in sorted(folder.iterdir(), key=lambda child: child.name):
        if child.name.endswith(_SUFFIXES):
            yield child.read_bytes()
        elif child.is_dir() and child.name not in _DATA:
            yield from _contents(child)
