"""Timing against check-jsonschema."""
