"""The clause register of IS 9137 accounts for the whole standard, under a contract of any date."""

from datetime import date

import pytest

from dutypoint.ruleset.library import shipped

# The numbered headings of the 1978 text, in its order.
HEADINGS = """
    0.1 0.2 0.3 0.4 0.5 0.6 0.7 1 1.1 1.2 1.3 2 2.1 2.2
    3 3.1 3.2 3.2.1 3.2.1.1 3.2.1.2 3.2.2 3.2.3 3.2.3.1 3.2.3.2 3.2.3.3 3.2.3.4 3.2.3.5 3.2.3.6
    3.2.3.7 3.2.3.8 3.2.3.9 3.2.3.10 3.2.3.11 3.2.3.12 3.2.4 3.2.4.1 3.2.4.2 3.2.4.3
    3.2.5 3.2.5.1 3.2.5.2 3.2.5.3 3.2.5.4 3.2.6
    4 4.1 4.1.1 4.1.2 4.1.3 4.1.3.1 4.1.3.2 4.1.3.3 4.1.3.4 4.2 4.2.1 4.2.2 4.2.3
    5 5.1 5.2 5.3 5.4 5.5 5.6 5.7 5.7.1 5.7.1.1 5.7.1.2 5.7.2 5.7.3 5.7.4 5.7.5 5.7.6
    5.8 5.8.1 5.8.2 5.8.3 5.9 5.10 5.11 5.11.1 5.11.2 5.11.3 5.11.3.1 5.11.3.2 5.12
    6 6.0 6.1 6.1.1 6.1.2 6.1.3 6.1.4 6.2 6.2.1 6.2.2 6.2.2.1 6.2.2.2 6.2.2.3
    6.2.3 6.2.3.1 6.2.3.2 6.2.3.3 6.2.4 6.2.4.1 6.2.4.2 6.2.4.3 6.2.4.4 6.2.5 6.2.6 6.2.6.1 6.2.6.2
    6.3 6.4 6.4.1 6.4.2 6.4.3 6.4.4 6.5
    7 7.1 7.1.1 7.1.1.1 7.1.1.2 7.1.2 7.1.2.1 7.1.2.2 7.1.2.3 7.2 7.3 7.4 8 8.1 8.2
    9 9.1 9.2 9.2.1 9.2.2 9.3 9.4 9.4.1 9.4.2 9.4.3 9.5
"""
TABLES = [f"Table {number}" for number in range(1, 11)]
APPENDICES = [f"Appendix {letter}" for letter in "ABCDEFG"]
DATES = ["1980-01-01", "1981-10-01", "1984-01-01", "1989-03-01", "1989-09-01"]


@pytest.fixture(params=DATES)
def ruleset(request):
    return shipped().load("is-9137", date.fromisoformat(request.param))


def test_every_clause_table_and_appendix_has_its_entry_in_order(ruleset):
    added = ["9.6"] if ruleset.amendments else []
    held = [key for key, clause in ruleset.clauses.items() if clause.status != "not-held"]
    assert held == [*HEADINGS.split(), *added, *TABLES, *APPENDICES]


def test_what_is_not_held_says_what_is_done_without_it(ruleset):
    lacking = {key: c.note for key, c in ruleset.clauses.items() if c.status == "not-held"}
    assert {"Figure 1", "IS 5120", "IS 10572"} <= lacking.keys()
    assert all(lacking.values())


def test_every_attestation_is_named_by_some_clause(ruleset):
    named = {key for clause in ruleset.clauses.values() for key in clause.attestations}
    assert named == set(ruleset.rules["attestations"].checks)


def test_sets_are_averaged_under_their_own_clause(ruleset):
    assert ruleset.citations["mean"] == "5.11.3.2"
