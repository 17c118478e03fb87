"""The clause register of the thermodynamic code accounts for the whole of it."""

import pytest

from dutypoint.ruleset.library import shipped

# The numbered headings of the code's table of contents, in its order.
HEADINGS = """
    0 1 2 2.1 2.2 2.3 3 4 4.1 4.2 4.3 4.4 4.4.1 4.4.2 4.4.3
    5 5.1 5.1.1 5.1.2 5.1.3 5.1.4 5.1.5 5.1.6 5.1.7 5.2 5.2.1 5.2.2 5.2.2.1 5.2.3 5.2.3.1
    5.3 5.3.1 5.3.2 5.3.2.1 5.3.2.2 5.3.2.3 5.3.2.3.1 5.3.2.3.2 5.4
    6 6.1 6.1.1 6.2 6.3 6.4 6.4.1 6.4.2 6.4.3 6.5 7 7.1 7.1.1 7.2 7.2.1 7.2.2 7.3
    8 8.1 8.2 9 9.1 9.2 10 10.1 10.2 10.3
"""
TABLES = [f"Table {number}" for number in ("5.1", "5.2", "5.3", "5.4", "5.5", "10.1")]
ANNEXES = ["Annex A", "Annex B", "Table B1", "Table B2", "Table B3", "Annex C"]


@pytest.fixture
def ruleset():
    return shipped().load("thermodynamic")


def test_every_clause_table_and_annex_has_its_entry_in_order(ruleset):
    held = [key for key, clause in ruleset.clauses.items() if clause.status != "not-held"]
    assert held == [*HEADINGS.split(), *TABLES, *ANNEXES]


def test_what_is_not_held_says_what_is_done_without_it(ruleset):
    lacking = {key: c.note for key, c in ruleset.clauses.items() if c.status == "not-held"}
    assert {"Figure 6.5", "BS 5316"} <= lacking.keys()
    assert all(lacking.values())


def test_every_attestation_is_named_by_its_own_clause(ruleset):
    checks = ruleset.rules["attestations"].checks
    assert {key for c in ruleset.clauses.values() for key in c.attestations} == set(checks)
    assert all(key in ruleset.clauses[check.clause].attestations for key, check in checks.items())


def test_sets_are_averaged_under_their_own_clause(ruleset):
    assert ruleset.citations["mean"] == "5.3.2.3.2"
