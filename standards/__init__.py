"""The shipped standards: one folder of YAML each."""
