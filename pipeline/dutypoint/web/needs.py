"""The check list of a draft."""

from collections.abc import Iterator
from dataclasses import dataclass

from dutypoint.ingest.vocabulary import find_word, job_key
from dutypoint.verify.findings import Finding
from dutypoint.verify.result import Result


@dataclass(frozen=True, slots=True)
class Need:
    finding: Finding
    inputs: dict[str, str]
    """The label of each input that it lacks, by the job's key. A phrase has no label."""


def needs(result: Result) -> Iterator[Need]:
    """Whatever stands between the result and a certificate: first, guarantees left unsettled."""
    unsettled = (
        finding
        for finding in result.findings
        if finding.kind == "guarantee"
        and finding.outcome == "undetermined"
        and result.verdict != "rejected"
    )
    for finding in (*unsettled, *result.outstanding):
        missing = finding.unknown.missing if finding.unknown else ()
        yield Need(finding, {job_key(name): _label(result, finding, name) for name in missing})


def _label(result: Result, finding: Finding, key: str) -> str:
    """A declaration is known by its statement."""
    rule = result.ruleset.rules.get(finding.rule)
    for check in rule.checks.values() if rule else ():
        if check.holds and check.holds.name == key:
            return check.label
    word = find_word(key) or find_word(key.removeprefix("contract."))
    return word.term.label if word else ""
