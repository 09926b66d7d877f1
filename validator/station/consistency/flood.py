"""Noticing early that a large description has more wrong values than will be listed.

pydantic cannot be stopped midway, and wording a refusal for each of 100 000 values takes seconds.
"""

from collections.abc import Callable, Iterator
from functools import cache
from typing import Any

from validator.station import notation
from validator.station.base import Part
from validator.station.consistency.inventory import LIST, Entry, Fault
from validator.station.fields import Shape, fields_of
from validator.text import Refusal

_FEW_VALUES = 5000  # up to here a second reading would cost a valid description more than it could save
_READERS: dict[str, Callable[[Any], object]] = {
    "count": notation.read_count,
    "number": notation.read_number,
    "pipe_size": notation.read_pipe_size,
    "yes_no": notation.read_yes_no,
}


def is_large(entries: list[Entry]) -> bool:
    values = [raw for entry in entries for raw in entry.raw.values()]
    return len(values) + sum([len(raw) for raw in values if isinstance(raw, LIST)]) > _FEW_VALUES


def wrong_values(entries: list[Entry]) -> Iterator[Fault]:
    for entry in entries:
        readers = _readers(entry.model)
        for key, raw in entry.raw.items():
            if key not in readers or raw is None:
                continue
            read, is_list = readers[key]
            for index, member in enumerate(raw) if is_list and isinstance(raw, LIST) else ((None, raw),):
                try:
                    read(member)
                except Refusal as refusal:
                    yield refusal.text, f"{entry.pointer}/{key}" + ("" if index is None else f"/{index}")


@cache
def _readers(model: type[Part]) -> dict[str, tuple[Callable[[Any], object], bool]]:
    shapes = {key: spec.shape for key, spec in fields_of(model).items()}
    return {
        key: (read, shape.item is not None)
        for key, shape in shapes.items()
        if (read := _reader(shape.item or shape))
    }


def _reader(shape: Shape) -> Callable[[Any], object] | None:
    if shape.measure:
        return shape.measure.read
    return shape.cls.read if shape.kind == "choice" else _READERS.get(shape.kind)
