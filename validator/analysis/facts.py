"""One station as rules and facts see it: every value is either known or names what it lacks."""

from collections import defaultdict
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

from validator.analysis.catalogue import Member, members_of
from validator.analysis.registry import Record
from validator.analysis.unknown import Unknown, absent, merged
from validator.analysis.working import Worked
from validator.station.base import Item, Part
from validator.station.fields import fields_of
from validator.station.station import Station

_REMARKS = frozenset(Part.model_fields)


class Facts:
    def __init__(self, station: Station) -> None:
        self.station = station
        self.by_id: dict[str, Item] = {}
        self._places: dict[Part, tuple[str, Part | None]] = {}
        self._blanks: dict[str, Part] = {}
        self.memory: dict[object, dict[Any, Any]] = defaultdict(dict)  # by function, then by key
        self._index(station, "", None)

    def pointer(self, thing: Part | Record) -> str:
        return self._places[thing.part if isinstance(thing, Record) else thing][0]

    def parent(self, part: Part) -> Any:
        """The part that holds this one, such as a fitting's line."""
        return self._places[part][1]

    def subject(self, thing: Part | Record) -> str:
        """The id of a thing or of the nearest item that holds it."""
        if isinstance(thing, Record):
            return thing.subject or self.subject(thing.part)
        if isinstance(thing, Item):
            return thing.id
        parent = self.parent(thing)
        return "station" if parent is None else self.subject(parent)

    def missing(self, part: Part, *keys: str) -> Unknown:
        """The Unknown that asks for these fields of a part; a key may be a path such as 'curve/npsh'."""
        pointer = self.pointer(part)
        return Unknown([f"{pointer}/{key}" for key in keys])

    def peek(self, thing: Part | Record, path: str) -> Any:
        """The field or fact at a dotted path, following references; an Unknown is returned, not raised."""
        value: Any = thing
        for member in _route(value.__class__, path):
            value = self.read(value, member)
            if type(value) is Worked:
                value = value.value
            if type(value) is Unknown:
                break
        return value

    def get(self, thing: Part | Record, path: str) -> Any:
        """As `peek`, but an Unknown is raised, without its bounds: they are not the caller's."""
        value = self.peek(thing, path)
        if type(value) is Unknown:
            raise merged([value])
        return value

    def need(self, thing: Part | Record, *paths: str) -> list[Any]:
        """As `get` for several paths, naming all that is missing at once."""
        return known(*[self.peek(thing, path) for path in paths])

    def read(self, thing: Any, member: Member) -> Any:
        """A member's value, Worked or Unknown. An absent object reads as one with nothing filled in."""
        if member.derive is not None:
            return self.remember(member.derive, thing)
        field = member.field
        if field is None:
            return getattr(thing, member.name)
        value = getattr(thing, field.attribute)
        if value is not None:
            return self.by_id[value] if field.shape.refers else value
        if field.shape.kind == "object":
            return self._blank(thing, field.key, field.shape.cls)
        return absent(f"{self._places[thing][0]}/{field.key}")

    def is_given(self, part: Part, member: Member) -> bool:
        assert member.field is not None
        return not is_blank(getattr(part, member.field.attribute))

    def remember(self, function: Callable[[Any, "Facts"], Any], key: Any) -> Any:
        """What `function(key, self)` gives, or the Unknown that it raises."""
        memory = self.memory[function]
        value = memory.get(key)
        if value is None:
            try:
                value = function(key, self)
            except Unknown as unknown:
                value = unknown.kept()
            memory[key] = value
        return value

    def forget(self) -> None:
        """Drop what was computed. Workings refer back to these facts, and a cycle is slow to collect."""
        self.memory.clear()

    def _blank(self, parent: Part, key: str, model: type[Part]) -> Part:
        pointer = f"{self._places[parent][0]}/{key}"
        if pointer not in self._blanks:
            self._blanks[pointer] = blank = _empty(model, pointer)
            self._places[blank] = (pointer, parent)
        return self._blanks[pointer]

    def _index(self, part: Part, pointer: str, parent: Part | None) -> None:
        self._places[part] = (pointer, parent)
        if isinstance(part, Item):
            self.by_id[part.id] = part
        for key in _holders(type(part)):
            value = getattr(part, key)
            if isinstance(value, list):
                for position, item in enumerate(value):
                    self._index(item, f"{pointer}/{key}/{position}", part)
            elif value is not None:
                self._index(value, f"{pointer}/{key}", part)


@cache
def _route(start: type, path: str) -> list[Member]:
    members: list[Member] = []
    for name in path.split("."):
        members.append(members_of(members[-1].shape.cls if members else start)[name])
    return members


@cache
def _holders(model: type[Part]) -> list[str]:
    """The attributes that hold other parts."""
    specs = fields_of(model).values()
    return [spec.attribute for spec in specs if (spec.shape.item or spec.shape).kind == "object"]


@lru_cache(maxsize=4096)
def _empty(model: type[Part], pointer: str) -> Part:
    """One for each place, since parts are told apart by identity."""
    return model.model_construct()


def is_blank(value: Any) -> bool:
    """Whether a value says nothing: it is absent, empty text, or an object with only a sheet or a note."""
    if isinstance(value, Part):
        return all(is_blank(getattr(value, key)) for key in value.model_fields_set - _REMARKS)
    return value is None or (isinstance(value, str) and not value.strip())


def known(*values: Any) -> list[Any]:
    """The values, unless any is Unknown: then all that they lack is raised together."""
    if Unknown in map(type, values):
        raise merged(values)
    return list(values)
