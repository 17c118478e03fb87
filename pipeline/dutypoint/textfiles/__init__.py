"""Reading text and YAML strictly, so that every value knows its line."""
