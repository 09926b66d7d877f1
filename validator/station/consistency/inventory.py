"""Every object of a description, with the model that it should fit."""

from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple, TypeVar

from validator.station.base import Item, Part
from validator.station.fields import FieldSpec, fields_of
from validator.station.notation import read_id
from validator.text import Refusal, Text

T = TypeVar("T")

# Data handed over from Python need not be made of dicts and lists.
GROUP = (dict, Mapping)
LIST = (list, tuple)

# A message and the pointer that it is about.
Fault = tuple[Text, str]


class Entry(NamedTuple):
    model: type[Part]
    raw: Mapping[str, Any]
    pointer: str
    id: str | None


def take_inventory(model: type[Part], raw: Mapping[str, Any], pointer: str = "") -> list[Entry]:
    """The object and all inside it, in the order of the file."""
    named, nested = _plan(model)
    entries = [Entry(model, raw, pointer, readable(read_id, raw.get("id")) if named else None)]
    if nested:
        for key, value in raw.items():
            if key not in nested:
                continue
            shape = nested[key].shape
            if shape.item is None and isinstance(value, GROUP):
                entries += take_inventory(shape.cls, value, f"{pointer}/{key}")
            elif shape.item is not None and isinstance(value, LIST):
                for index, member in enumerate(value):
                    if isinstance(member, GROUP):
                        entries += take_inventory(shape.item.cls, member, f"{pointer}/{key}/{index}")
    return entries


@cache
def _plan(model: type[Part]) -> tuple[bool, dict[str, FieldSpec]]:
    specs = fields_of(model).items()
    nested = {key: spec for key, spec in specs if (spec.shape.item or spec.shape).kind == "object"}
    return issubclass(model, Item), nested


def readable(read: Callable[[Any], T], raw: object) -> T | None:
    if raw is None:
        return None
    try:
        return read(raw)
    except Refusal:
        return None
