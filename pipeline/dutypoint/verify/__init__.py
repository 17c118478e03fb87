"""Stage three: a rule set and a translated test to findings and a verdict."""
