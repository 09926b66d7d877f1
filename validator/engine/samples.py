"""The small world of a rule's example, in which any field or fact is simply stated."""

import dataclasses
from typing import Any

from validator.analysis.catalogue import Member, members_of
from validator.analysis.unknown import Unknown
from validator.language.types import unknown_name
from validator.station import notation
from validator.station.base import Provision
from validator.station.fields import Shape
from validator.station.station import Station
from validator.text import Refusal, Text

MAX_BLANK_ITEMS = 1000
_READERS = {"yes_no": notation.read_yes_no, "count": notation.read_count, "number": notation.read_number}


class Sample:
    def __init__(self, cls: type) -> None:
        self.cls = cls
        self.values: dict[str, Any] = {}

    def __eq__(self, other: object) -> bool:
        own_id = self.values.get("id")
        return self is other or (
            isinstance(other, Sample) and own_id is not None and own_id == other.values.get("id")
        )

    def __hash__(self) -> int:
        return hash(self.cls)

    @property
    def is_blank(self) -> bool:
        return all(
            value is None or (isinstance(value, Sample) and value.is_blank) for value in self.values.values()
        )


class SampleWorld:
    def __init__(self) -> None:
        self.station = Sample(Station)

    def read(self, thing: Sample, member: Member) -> Any:
        value = thing.values.get(member.name)
        if value is not None:
            return value
        if member.field and member.field.shape.kind == "object":
            return Sample(member.shape.cls)
        if member.name == "present" and issubclass(thing.cls, Provision) and not thing.is_blank:
            return True
        return Unknown([member.name])

    def is_given(self, thing: Sample, member: Member) -> bool:
        value = thing.values.get(member.name)
        return value is not None and not (isinstance(value, Sample) and value.is_blank)


def assign(current: Any, shape: Shape, path: list[str], raw: Any) -> Any:
    """`current` with `raw` written at `path` inside it."""
    if not path and raw is None:
        return None
    if shape.item:
        return _assign_in_list(current, shape.item, path, raw)
    if shape.kind == "object":
        return _assign_in_object(current or Sample(shape.cls), path, raw)
    if path:
        raise unknown_name(path[0], ())
    if shape.measure:
        return dataclasses.replace(shape.measure, sign="any").read(raw)
    return shape.cls.read(raw) if shape.kind == "choice" else _READERS.get(shape.kind, str)(raw)


def _assign_in_object(sample: Sample, path: list[str], raw: Any) -> Sample:
    if not path:
        for key, value in (raw if isinstance(raw, dict) else {"id": raw}).items():
            _assign_in_object(sample, key.split("."), value)
        return sample
    members = members_of(sample.cls)
    if path[0] not in members:
        raise unknown_name(path[0], members)
    sample.values[path[0]] = assign(sample.values.get(path[0]), members[path[0]].shape, path[1:], raw)
    return sample


def _assign_in_list(items: list[Any] | None, shape: Shape, path: list[str], raw: Any) -> list[Any]:
    if path:
        if not items or path[0] not in map(str, range(len(items))):
            raise Refusal(
                Text("the list has no item '{at}'", "в списке нет элемента «{at}»").format(at=path[0])
            )
        items[int(path[0])] = assign(items[int(path[0])], shape, path[1:], raw)
        return items
    if not isinstance(raw, list):
        raw = [{}] * min(notation.read_count(raw), MAX_BLANK_ITEMS)
    values = [assign(None, shape, [], item) for item in raw]
    return [Unknown(["item"]) if value is None else value for value in values]
