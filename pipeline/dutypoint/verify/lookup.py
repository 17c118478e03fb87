"""The findings that a reader means by a rule's id or a clause."""

from dutypoint.errors import BadValueError, quoted, suggest
from dutypoint.verify.findings import Finding
from dutypoint.verify.result import Result


def look_up(result: Result, name: str) -> list[Finding]:
    """One finding for an id. A clause brings all that judge it or its sub-clauses."""
    wanted = name.strip().casefold()
    for finding in result.findings:
        if wanted in (finding.id.casefold(), f"{finding.rule}.{finding.guarantee_point}"):
            return [finding]
    register = result.ruleset.clauses
    rules = {rule for n, clause in register.items() if _within(n, wanted) for rule in clause.rules}
    if found := [
        finding
        for finding in result.findings
        if finding.rule in rules
        or _within(finding.clause, wanted)
        or any(_within(check.clause, wanted) for check in finding.checks)
    ]:
        return found
    ids = [finding.id for finding in result.findings]
    choices = f"The rules are: {', '.join(ids)}."
    if clause := register.get(name.strip()):
        fault = f"No rule judges clause {name.strip()} ({clause.title}): it is {clause.status}."
        raise BadValueError(fault, choices)
    nearest = suggest(wanted, ids)
    fault = f"This test has no rule or clause {quoted(name)} under {result.ruleset.standard.name}."
    raise BadValueError(fault, f"{nearest} {choices}" if nearest.endswith("?") else choices)


def _within(clause: str, wanted: str) -> bool:
    return f"{clause.casefold()}.".startswith(f"{wanted}.")
