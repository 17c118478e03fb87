"""All that went into a report, as docs/issuing.md lists it. Every later release must read it."""

import datetime
import hashlib
import json
from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import StringConstraints

from dutypoint.document.model import Revision
from dutypoint.textfiles.validation import Model

MANIFEST = "manifest.json"
RESULT = "result.json"
RULES = "rule-set.yaml"

Role = Literal["input", "rules", "result", "laboratory"]
Digest = Annotated[str, StringConstraints(pattern="^[0-9a-f]{64}$")]

_IDENTIFIER_DIGITS = 12


class Listed(Model):
    """One attachment."""

    attachment: str
    path: str
    """As the job names it. It is a label, and is never opened."""
    role: Role
    sha256: Digest


class Basis(Model):
    """All that decides what a report says. The report's identifier is a digest of it."""

    version: str
    build: Digest
    """Of the program that laid out the pages."""
    issued: datetime.date
    paper: Literal["a4", "letter"]
    job: str
    options: dict[str, str]
    """Chosen in place of the job's own keys: "standard", "grade", "contract-date", "serial"."""
    revision: Revision | None
    restyled: Digest | None
    """Of the laboratory's own templates and fonts, which are not attached."""
    files: tuple[Listed, ...]


class Manifest(Model):
    format: Literal[1]
    product: Literal["dutypoint"]
    report: str
    basis: Basis
    pages: tuple[Digest, ...]


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def identifier(basis: Mapping[str, Any]) -> str:
    """From the basis as JSON holds it, so that keys added in a later release change no old one."""
    digest = sha256(json.dumps(basis, sort_keys=True, separators=(",", ":")).encode("ascii"))
    return f"{str(basis['issued']).replace('-', '')}-{digest[:_IDENTIFIER_DIGITS].upper()}"
