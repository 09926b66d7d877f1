"""What the models hold, in one form for all that is derived from them: rule checks, schemas, forms, docs."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from validator.station.base import Choice, Part, Refers
from validator.station.quantities import Measure, Written
from validator.text import Text


@dataclass(frozen=True, slots=True)
class Shape:
    """The kind of value that an annotation stands for."""

    kind: str  # quantity, choice, object, list, or the name of a Written: count, yes_no, words, id, …
    measure: Measure | None = None
    cls: Any = None  # the Choice or the object's class
    item: "Shape | None" = None
    refers: str | None = None  # the top-level list that an id points into


@dataclass(frozen=True, slots=True)
class FieldSpec:
    key: str  # as written in a description
    attribute: str  # as named in Python
    label: Text
    help: Text  # the label with its explanation
    shape: Shape
    required: bool


_PLAIN = {bool: "yes_no", int: "count", float: "number", str: "words"}


def shape_of(annotation: Any) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        return shape_of(next(argument for argument in arguments if argument is not NoneType))
    if origin is Annotated:
        return _marked(arguments[0], arguments[1:])
    if origin is Literal:
        return shape_of(type(arguments[0]))
    if origin in (list, tuple):
        return Shape("list", item=shape_of(arguments[0]))
    if annotation in _PLAIN:
        return Shape(_PLAIN[annotation])
    return Shape("choice" if issubclass(annotation, Choice) else "object", cls=annotation)


def _marked(annotation: Any, marks: tuple[Any, ...]) -> Shape:
    refers = next((mark.to for mark in marks if isinstance(mark, Refers)), None)
    for mark in marks:
        if isinstance(mark, Measure):
            return Shape("quantity", measure=mark)
        if isinstance(mark, Written):
            return Shape(mark.name, refers=refers)
    return shape_of(annotation)


@cache
def fields_of(model: type[Part]) -> dict[str, FieldSpec]:
    """A model's fields by key: the id first, `sheet` and `note` last."""
    specs = []
    for attribute, info in model.model_fields.items():
        help_text = Text(info.description or "", info.title or "")
        label = Text(*(wording.partition(": ")[0] for wording in help_text))
        shape = _marked(info.annotation, tuple(info.metadata))
        specs.append(
            FieldSpec(info.alias or attribute, attribute, label, help_text, shape, info.is_required())
        )
    specs.sort(key=lambda spec: spec.key in Part.model_fields)
    return {spec.key: spec for spec in specs}


def fields_along(model: type[Part], pointer: str) -> Iterator[FieldSpec]:
    """The fields that a JSON pointer passes through, as far as the models know them."""
    for key in pointer.split("/")[1:]:
        if re.fullmatch(r"\d+", key):
            continue
        spec = fields_of(model).get(key)
        if spec is None:
            return
        yield spec
        shape = spec.shape.item or spec.shape
        if shape.kind != "object":
            return
        model = shape.cls
