"""Checks of a rule set's tables and register, made whenever it is loaded."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from dutypoint.comparison import compare
from dutypoint.errors import BadValueError, Problem, quoted, suggest
from dutypoint.ingest.fields import parse_value
from dutypoint.ingest.vocabulary import find_word, vocabulary
from dutypoint.ruleset.model import MEAN, RuleSet
from dutypoint.ruleset.names import rows_of
from dutypoint.ruleset.schema import Limit, Row
from dutypoint.ruleset.tables import edges, keys_of
from dutypoint.units import KINDS


def table_problems(ruleset: RuleSet) -> Iterator[Problem]:
    """Values that do not parse, grades without a row, and gaps or overlaps between bands."""
    for name, limit in ruleset.limits.items():
        for entry, row in rows_of(name, limit):
            try:
                _check_row(ruleset, limit, row)
            except BadValueError as error:
                place = ruleset.origins["limits", name].place
                yield Problem(place, f"In {entry}: {error.fault}", error.remedy)


def register_problems(ruleset: RuleSet, needed: set[str]) -> Iterator[Problem]:
    """Entries that name a rule, quantity, check or job key that is not there."""

    def unknown(at: tuple[str, str], names: Iterable[str], known: set[str]) -> Iterator[Problem]:
        for name in names:
            if name not in known:
                fault = f"The rule set has no {quoted(name)}."
                yield Problem(ruleset.origins[at].place, fault, suggest(name, sorted(known)))

    quantities = {name: q for name, q in ruleset.quantities.items() if name in needed}
    citable = {
        MEAN,
        *quantities,
        *(f"{n}.{case}" for n, q in quantities.items() for case in q.cases),
    }
    attested = {name.partition(".")[2] for name in needed if name.startswith("attestations.")}
    for key, clause in ruleset.clauses.items():
        yield from unknown(("clauses", key), clause.rules, set(ruleset.rules))
        yield from unknown(("clauses", key), clause.quantities, citable)
        yield from unknown(("clauses", key), clause.attestations, attested)
    for key, item in ruleset.checklist.items():
        strangers = (name for name in item.keys if not find_word(name))
        yield from unknown(("checklist", key), strangers, set(vocabulary()))
    numbers = {name for name in needed if ruleset.reference(name).kind in KINDS}
    for key, rule in ruleset.rules.items():
        yield from unknown(("rules", key), filter(None, [rule.shows]), set(rule.checks))
        for check in rule.checks.values():
            terms = check.uncertainty.names if check.uncertainty else ()
            yield from unknown(("rules", key), terms, numbers)
    guarantees = {name for name, rule in ruleset.rules.items() if rule.kind == "guarantee"}
    for key, remedy in ruleset.remedies.items():
        yield from unknown(("remedies", key), [remedy.rule], guarantees)
        yield from unknown(("remedies", key), (remedy.varies, *remedy.shows), numbers)
    for key, influence in ruleset.influences.items():
        yield from unknown(("influences", key), [influence.moves], numbers)


def _check_row(ruleset: RuleSet, limit: Limit, row: Row) -> None:
    if row.value:
        parse_value(row.value, limit.kind)
    if row.provenance == "secondary" and not (row.source or limit.source):
        raise BadValueError("A secondary limit names no source.", "Add 'source'.")
    if row.provenance == "house" and not row.source:
        raise BadValueError("A house limit names no source.", "Add 'source': who laid it down.")
    if not row.by:
        return
    kind = ruleset.reference(row.by).kind
    if bool(row.bands) != (kind in KINDS):
        fault = f"{quoted(row.by)} does not suit this form."
        raise BadValueError(fault, "Use bands for a number, and a table for a word.")
    keys = [key for listed in row.table for key in keys_of(listed)]
    if len(set(keys)) != len(keys):
        raise BadValueError("A key has two rows.", "Keep one.")
    if kind == "grade" and set(keys) != set(ruleset.standard.grades):
        grades = ", ".join(ruleset.standard.grades)
        raise BadValueError("The rows do not match the grades.", f"Give one for each of: {grades}.")
    for first, second in pairwise(row.bands):
        (end, has_end), (start, has_start) = edges(first, kind)[1], edges(second, kind)[0]
        if order := compare(start, end) or 1 - has_end - has_start:
            raise BadValueError(
                f"There is {'a gap' if order > 0 else 'an overlap'} between the bands "
                f"'{first.name}' and '{second.name}'.",
                "Start each band where the one before ends, with the edge in just one of them.",
            )
