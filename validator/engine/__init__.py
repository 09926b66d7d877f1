"""Loads rule packs, runs their rules and makes findings."""
