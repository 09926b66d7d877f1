"""The description of a station: its models, and reading it with line positions."""
