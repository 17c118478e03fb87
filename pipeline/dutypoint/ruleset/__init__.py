"""Rule sets: their schema, their formulas, and loading them layer by layer."""
