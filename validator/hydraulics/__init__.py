"""Formulas and the network solver, on plain SI numbers."""
