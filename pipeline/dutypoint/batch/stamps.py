"""What a report was made from. It is written with the report, so a kill cannot part them."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Self

from dutypoint.evidence.manifest import sha256
from dutypoint.register import Row

STAMP = ".batch.json"
_FORMAT = 1


@dataclass(frozen=True, slots=True)
class Stamp:
    basis: str
    """A digest of all that decides the report, less its date."""
    issued: date
    outputs: Mapping[str, str]
    """The digest of each file of the report."""
    row: Row

    @classmethod
    def read(cls, folder: Path) -> Self | None:
        """Nothing if it is missing, damaged or of another format: the report is then made again."""
        try:
            data = json.loads((folder / STAMP).read_bytes())
            if data["format"] != _FORMAT:
                return None
            issued, row = date.fromisoformat(data["issued"]), Row.from_json(json.dumps(data["row"]))
            return cls(data["basis"], issued, dict(data["outputs"]), row)
        except (OSError, LookupError, TypeError, ValueError):
            return None

    def to_bytes(self) -> bytes:
        data = {
            "format": _FORMAT,
            "basis": self.basis,
            "issued": self.issued.isoformat(),
            "outputs": self.outputs,
            "row": json.loads(self.row.to_json()),
        }
        return json.dumps(data).encode("ascii") + b"\n"

    def is_intact(self, folder: Path) -> bool:
        return all(sha256(content(folder / name)) == due for name, due in self.outputs.items())


def content(path: Path) -> bytes:
    """Empty if it cannot be read."""
    try:
        return path.read_bytes()
    except OSError:
        return b""
