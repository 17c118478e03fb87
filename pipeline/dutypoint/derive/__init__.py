"""Evaluating a rule set's formulas on a record, keeping the derivation of every value."""
