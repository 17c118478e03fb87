"""Templates, wording and styles of the reports."""
