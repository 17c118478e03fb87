"""Writing several files so that all of them are replaced, or none."""

import shutil
import tempfile
from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

from dutypoint.errors import InputError, Place, Problem


def write_together(folder: Path, files: Mapping[str, bytes]) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _stage_and_swap(folder, files)
    except OSError as error:
        raise InputError(
            Problem(
                Place(str(folder)),
                f"The output cannot be written: {error.strerror}.",
                "Close the earlier files in other programs, or choose another folder.",
            )
        ) from error


def _stage_and_swap(folder: Path, files: Mapping[str, bytes]) -> None:
    stage = Path(tempfile.mkdtemp(prefix=".writing-", dir=folder))
    with ExitStack() as undo:
        undo.callback(_remove_unless_it_holds_earlier_files, stage)
        for name, content in files.items():
            (stage / name).write_bytes(content)
        for name in files:
            target, earlier = folder / name, stage / f"earlier-{name}"
            if target.is_file():
                target.replace(earlier)
                undo.callback(earlier.replace, target)
            (stage / name).replace(target)
            undo.callback(target.unlink)
        undo.pop_all()
    shutil.rmtree(stage, ignore_errors=True)


def _remove_unless_it_holds_earlier_files(stage: Path) -> None:
    if not any(stage.glob("earlier-*")):
        shutil.rmtree(stage, ignore_errors=True)
