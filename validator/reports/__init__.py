"""Views of the findings, one module a format."""
