"""A report's result, worked out again from its attachments alone."""

from collections.abc import Mapping
from datetime import date

from dutypoint import api
from dutypoint.errors import BadValueError, InputError, Place, quoted
from dutypoint.evidence import rulefiles
from dutypoint.evidence.manifest import MANIFEST, RULES
from dutypoint.evidence.opening import Evidence
from dutypoint.ingest.dates import read_date
from dutypoint.ingest.job import read_job
from dutypoint.ruleset.library import Library, shipped
from dutypoint.ruleset.releases import digests
from dutypoint.verify.result import Result


def recompute(evidence: Evidence) -> Result:
    inputs, basis = evidence.files("input"), evidence.manifest.basis

    def read(name: str) -> bytes:
        if name not in inputs:
            raise BadValueError(f"{quoted(name)} is not attached.", "Ask for the original PDF.")
        return inputs[name]

    rules = rulefiles.split(evidence.files("rules").get(RULES, b""))
    return api.evaluate(
        read_job(basis.job, read, basis.options.get("serial")),
        standard=basis.options.get("standard"),
        grade=basis.options.get("grade"),
        contract_date=_date(basis.options.get("contract-date")),
        library=_library(rules),
    )


def _date(text: str | None) -> date | None:
    try:
        return None if text is None else read_date(text)
    except BadValueError as error:
        raise InputError(error.at(Place(MANIFEST, key="contract-date"))) from None


def _library(rules: Mapping[str, bytes]) -> Library:
    """This release's own files need not be parsed and checked again."""
    own = shipped().sources
    if rules and rules.items() <= own.items() and digests(rules).items() <= digests(own).items():
        return shipped()
    return Library(rules, untrusted=True)
