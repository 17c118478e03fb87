"""The check list of a draft."""

from collections.abc import Iterator
from dataclasses import dataclass

from dutypoint.ingest.vocabulary import find_word, job_key
from dutypoint.verify.findings import Finding
from dutypoint.verify.result import Result

_AN_INSTRUMENT = "instruments with measures: "
_MACHINES = ("pump", "driver")
"""They have keys alike, such as "type"."""


@dataclass(frozen=True, slots=True)
class Lack:
    label: str
    key: str = ""
    """In the job, if it is one value."""


@dataclass(frozen=True, slots=True)
class Need:
    finding: Finding
    lacks: tuple[Lack, ...]


def needs(result: Result) -> Iterator[Need]:
    """Whatever stands between the result and a certificate: first, guarantees left unsettled."""
    for finding in result.obstacles:
        missing = finding.unknown.missing if finding.unknown else ()
        yield Need(finding, tuple(_lack(result, finding, name) for name in missing))


def _lack(result: Result, finding: Finding, name: str) -> Lack:
    rule = result.ruleset.rules.get(finding.rule)
    for check in rule.checks.values() if rule else ():
        if check.holds and check.holds.name == name:  # A declaration is known by its statement.
            return Lack(check.label, job_key(name))
    if name.startswith(_AN_INSTRUMENT):
        measured = name.removeprefix(_AN_INSTRUMENT).replace("_", " ")
        return Lack(f"An instrument that measures {measured}")
    if word := find_word(name) or find_word(name.removeprefix("contract.")):
        section, label = name.partition(".")[0], word.term.label
        return Lack(f"{label} ({section})" if section in _MACHINES else label, job_key(name))
    return Lack(name[:1].upper() + name[1:] if " " in name or name.isalpha() else name)
