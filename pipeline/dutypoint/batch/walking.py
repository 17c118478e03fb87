"""The files below a folder that may be jobs. None is opened: that is the workers' part."""

import os
from collections import deque
from collections.abc import Iterator
from pathlib import Path

from dutypoint.batch.names import output_names
from dutypoint.batch.order import Outcome, Piece, unjudged

YAML_SUFFIXES = (".yaml", ".yml")
_SUFFIXES = (*YAML_SUFFIXES, ".xlsx", ".xlsm", ".xls", ".ods")
_HIDDEN = (".", "~$")


def may_be_job(name: str) -> bool:
    return name.casefold().endswith(_SUFFIXES)


def walk(top: Path, out: Path) -> Iterator[Piece | Outcome]:
    """Each folder once, by its own path rather than a link's. One that is closed is refused."""
    seen: set[Path] = set()
    folders = deque([("", "")])
    while folders:
        below, mirror = folders.popleft()
        real = (top / below).resolve()
        if real in seen or real.is_relative_to(out):
            continue
        seen.add(real)
        try:
            with os.scandir(real) as listing:
                entries = {e.name: e for e in listing if not e.name.startswith(_HIDDEN)}
        except OSError as error:
            reason = f"The folder cannot be read: {error.strerror}.\n  Check its permissions."
            yield unjudged(Piece(below or ".", mirror), "refused", reason)
            continue
        inner = {name for name, entry in entries.items() if _is_folder(entry)}
        wanted = sorted(name for name in entries if name in inner or may_be_job(name))
        for name, output in output_names(wanted, out / mirror).items():
            is_link = entries[name].is_symlink()
            if name in inner:
                add = folders.append if is_link else folders.appendleft
                add((f"{below}{name}/", f"{mirror}{output}/"))
            elif not (is_link and Path(os.path.realpath(real / name)).is_relative_to(out)):
                yield Piece(below + name, mirror + output)


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:  # A link to itself.
        return False
