"""A report's result, worked out again from its attachments alone."""

from collections.abc import Mapping

from dutypoint import api
from dutypoint.errors import BadValueError, quoted
from dutypoint.evidence import rulefiles
from dutypoint.evidence.manifest import RULES
from dutypoint.evidence.opening import Evidence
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
        library=_library(rules),
    )


def _library(rules: Mapping[str, bytes]) -> Library:
    """This release's own files need not be parsed and checked again."""
    own = shipped().sources
    if rules and rules.items() <= own.items() and digests(rules).items() <= digests(own).items():
        return shipped()
    return Library(rules, untrusted=True)
