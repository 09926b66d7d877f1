"""All that a rule can read of an object: its fields and the facts declared about it."""

import importlib
import pkgutil
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from validator.analysis.registry import FACTS, FORMULAS, Declared
from validator.analysis.working import Worked
from validator.station.base import Part
from validator.station.fields import FieldSpec, Shape, fields_of, shape_of
from validator.station.station import Station
from validator.text import Text


@dataclass(frozen=True, slots=True, eq=False)
class Member:
    name: str
    label: Text
    shape: Shape
    field: FieldSpec | None = None  # where a description states it
    derive: Callable[..., Any] | None = None  # how it is worked out; this wins over `field`
    computed: bool = False


class Formula(NamedTuple):
    function: Callable[..., Any]
    label: Text
    parameters: dict[str, Shape]
    result: Shape


@cache
def _declare_all() -> None:
    for module in pkgutil.iter_modules([str(Path(__file__).parent)]):
        importlib.import_module(f"validator.analysis.{module.name}")


@cache
def members_of(cls: type) -> dict[str, Member]:
    _declare_all()
    members = _fields(cls) if issubclass(cls, Part) else _attributes(cls)
    for base in reversed(cls.__mro__):
        for name, declared in FACTS.get(base, {}).items():
            field = members[name].field if name in members else None
            members[name] = _derived(name, declared, field)
    return members


@cache
def formulas() -> dict[str, Formula]:
    _declare_all()
    found = {}
    for name, (function, label, _) in FORMULAS.items():
        shapes = {key: _value_shape(hint) for key, hint in function.__annotations__.items()}
        result = shapes.pop("return")
        found[name] = Formula(function, label, shapes, result)
    return found


def _fields(model: type[Part]) -> dict[str, Member]:
    members = {}
    for key, spec in fields_of(model).items():
        target = fields_of(Station)[spec.shape.refers].shape.item if spec.shape.refers else None
        members[key] = Member(key, spec.label, target or spec.shape, spec)
    return members


def _attributes(record: type) -> dict[str, Member]:
    members = {}
    for name, hint in get_type_hints(record, include_extras=True).items():
        label = next((mark for mark in getattr(hint, "__metadata__", ()) if isinstance(mark, Text)), None)
        if label:
            shape = _value_shape(hint)
            members[name] = Member(name, label, shape, computed=_is_value(shape))
    return members


def _derived(name: str, declared: Declared, field: FieldSpec | None) -> Member:
    shape = _value_shape(declared.function.__annotations__["return"])
    return Member(
        name, declared.label, shape, field, declared.function, _is_value(shape) and not declared.stated
    )


def _value_shape(hint: Any) -> Shape:
    """The shape of the value itself, looking through `Worked[…]` and `… | Unknown`."""
    inner = hint
    while get_args(inner) and get_origin(inner) not in (list, tuple):
        if get_origin(inner) is Worked:
            return shape_of(get_args(inner)[0])
        inner = get_args(inner)[0]
    return shape_of(hint)


def _is_value(shape: Shape) -> bool:
    """Finding one's way to another part of the description computes nothing."""
    return (shape.item or shape).kind != "object"
