"""Text files: their encodings, and JSON and YAML with the position of every value."""
