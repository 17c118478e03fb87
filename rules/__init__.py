"""Formulas and checks that standards share, with their limits left open."""
