"""Stage one: files to a validated record in SI, each value knowing its cell."""
