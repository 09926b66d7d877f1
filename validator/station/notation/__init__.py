"""Reading values as engineers write them. What cannot be read raises a Refusal that says how to mend it."""

from validator.station.notation.choices import read_choice, read_yes_no
from validator.station.notation.measures import read_quantity, read_unit
from validator.station.notation.numbers import read_count, read_number
from validator.station.notation.pipe_size import OuterAndWall, read_pipe_size
from validator.station.notation.words import read_id, read_words

__all__ = [
    "OuterAndWall",
    "read_choice",
    "read_count",
    "read_id",
    "read_number",
    "read_pipe_size",
    "read_quantity",
    "read_unit",
    "read_words",
    "read_yes_no",
]
