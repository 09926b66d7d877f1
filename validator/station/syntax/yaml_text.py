"""YAML built straight from the C parser's events.

PyYAML's own constructor follows YAML 1.1, where `010` is 8, `1:200` is a number and `no` is false; it keeps
the last of two equal keys, and its composer recurses in C without a limit. None of it is used here.
"""

import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import yaml

from validator.station import limits
from validator.station.document import Document, Position, Problem, Unreadable, child
from validator.station.notation.letters import quote
from validator.station.notation.numbers import NOT_FINITE
from validator.station.syntax import yaml_faults as faults
from validator.station.syntax.scalars import EMPTY, duplicate_key, number_or_text
from validator.text import Text

_Parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS = {
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
    **dict.fromkeys(("null", "Null", "NULL", "~", "")),
}
_NAN_AND_INFINITY = {
    sign + word for sign in ("", "+", "-") for word in (".nan", ".NaN", ".NAN", ".inf", ".Inf", ".INF")
}
_TEXT_TAGS = ("!", "tag:yaml.org,2002:str")
_TAGS = {
    *_TEXT_TAGS,
    *(f"tag:yaml.org,2002:{name}" for name in ("int", "float", "bool", "null", "seq", "map")),
}
_MERGE = "<<"
# Read from a comma that has a digit on each side: `1,5` but not `40,80,120` or `1.5,2.5`.
_BEFORE_DECIMAL_COMMA = re.compile(r"(?<![\d.])(?<!\d,)\d+$")
_AFTER_DECIMAL_COMMA = re.compile(r",\d++(?![.,]\d)(?!:)")


class _Anchored(NamedTuple):
    value: Any
    size: int
    height: int


@dataclass(slots=True)
class _Open:
    """A mapping or a list whose end has not come yet."""

    value: Any
    pointer: str
    in_brackets: bool
    anchor: str | None = None
    values_before: int = 0
    height: int = 1
    key: str | None = None
    keys: dict[str, Position] = field(default_factory=dict)


def read_yaml(text: str) -> Document:
    builder = _Builder(text)
    try:
        parser = _Parser(text)
        while event := parser.get_event():
            builder.take(event)
    except yaml.YAMLError as error:
        builder.problems.append(faults.explain(error, text))
    if builder.problems:
        raise Unreadable(builder.problems)
    if builder.data is None:
        raise Unreadable([EMPTY])
    return Document(builder.data, builder.positions)


def _start(event: Any) -> Position:
    return Position(event.start_mark.line + 1, event.start_mark.column + 1)


class _Builder:
    def __init__(self, text: str) -> None:
        self.text = text
        self.data: Any = None
        self.positions: dict[str, Position] = {}
        self.problems: list[Problem] = []
        self.open: list[_Open] = []
        self.anchors: dict[str, _Anchored] = {}
        self.values = 0
        self.aliases = 0

    def take(self, event: Any) -> None:
        kind = type(event)
        if kind is yaml.ScalarEvent:
            self._scalar(event)
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            self._begin(event, {} if kind is yaml.MappingStartEvent else [])
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            self._end(event)
        elif kind is yaml.AliasEvent:
            self._alias(event)

    def _scalar(self, event: Any) -> None:
        source = event.value
        plain = not event.style and event.tag not in _TEXT_TAGS
        value = (_WORDS[source] if source in _WORDS else number_or_text(source)) if plain else source
        if event.anchor:
            self.anchors[event.anchor] = _Anchored(value, 1, 0)
        if self._wants_key():
            self._key(source, event)
            return
        if not self.open and value is None:  # a stray `---` opens a document with nothing in it
            return
        pointer = self._place(event, _start(event))
        if plain and source in _NAN_AND_INFINITY:
            self._note(NOT_FINITE.format(value=quote(source)), pointer, event)
        if plain and self.open and self.open[-1].in_brackets:
            self._check_decimal_comma(event, pointer)
        self._store(value, 0, event)

    def _check_decimal_comma(self, event: Any, pointer: str) -> None:
        end = event.end_mark.index
        after = _AFTER_DECIMAL_COMMA.match(self.text, end)
        if after and (before := _BEFORE_DECIMAL_COMMA.search(self.text, max(0, end - 20), end)):
            self._note(faults.DECIMAL_COMMA.format(number=before[0] + after[0][:20]), pointer, event)

    def _key(self, key: str, event: Any) -> None:
        parent = self.open[-1]
        if key in parent.keys:
            self._note(duplicate_key(key, parent.keys[key]), child(parent.pointer, key), event)
        parent.key = key
        parent.keys[key] = _start(event)

    def _begin(self, event: Any, value: Any) -> None:
        if self._wants_key():
            raise self._stop(faults.COMPLEX_KEY, event)
        if len(self.open) >= limits.NESTING:
            raise self._stop(limits.TOO_DEEP, event)
        position = _start(event)
        # An indented block starts on the line below its key, and people look for it by the key.
        if self.open and not event.flow_style and (key := self.open[-1].key) is not None:
            position = self.open[-1].keys[key]
        pointer = self._place(event, position)
        self.open.append(_Open(value, pointer, bool(event.flow_style), event.anchor, self.values - 1))

    def _end(self, event: Any) -> None:
        done = self.open.pop()
        if done.anchor:
            self.anchors[done.anchor] = _Anchored(done.value, self.values - done.values_before, done.height)
        self._store(done.value, done.height, event)

    def _alias(self, event: Any) -> None:
        if self._wants_key():
            raise self._stop(faults.COMPLEX_KEY, event)
        if event.anchor not in self.anchors:
            raise self._stop(faults.UNKNOWN_ALIAS.format(name=quote(event.anchor)), event)
        value, size, height = self.anchors[event.anchor]
        self.aliases += 1
        if self.aliases > limits.ALIASES or self.values + size > limits.VALUES:
            raise self._stop(limits.TOO_MANY_ALIASES, event)
        if len(self.open) + height > limits.NESTING:
            raise self._stop(limits.TOO_DEEP, event)
        self.values += size - 1
        self._place(event, _start(event))
        self._store(_copy(value), height, event)

    def _wants_key(self) -> bool:
        return bool(self.open) and self.open[-1].key is None and type(self.open[-1].value) is dict

    def _place(self, event: Any, position: Position) -> str:
        """Count the value that starts here, and record its position under its pointer."""
        self.values += 1
        if self.values > limits.VALUES:
            raise self._stop(limits.TOO_MANY_VALUES, event)
        if self.open:
            parent = self.open[-1]
            pointer = child(parent.pointer, len(parent.value) if parent.key is None else parent.key)
            if len(pointer) > limits.POINTER_LENGTH:
                raise self._stop(limits.KEY_TOO_LONG, event)
        elif self.positions:
            raise self._stop(faults.SECOND_DOCUMENT, event)
        else:
            pointer = ""
        if (tag := getattr(event, "tag", None)) and tag not in _TAGS:
            self._note(faults.TAG.format(tag=quote(tag)), pointer, event)
        self.positions[pointer] = position
        return pointer

    def _store(self, value: Any, height: int, event: Any) -> None:
        if not self.open:
            self.data = value
            return
        parent = self.open[-1]
        if height >= parent.height:
            parent.height = height + 1
        if parent.key is None:
            parent.value.append(value)
        elif parent.key == _MERGE:
            self._merge(parent, value, event)
        else:
            parent.value[parent.key] = value
        parent.key = None

    def _merge(self, parent: _Open, value: Any, event: Any) -> None:
        for source in value if isinstance(value, list) else [value]:
            if not isinstance(source, dict):
                raise self._stop(faults.BAD_MERGE, event)
            for key, member in source.items():
                parent.value.setdefault(key, member)

    def _note(self, message: Text, pointer: str, event: Any) -> None:
        if len(self.problems) >= limits.PROBLEMS:
            raise self._stop(limits.TOO_MANY_PROBLEMS, event)
        self.problems.append(Problem(message, pointer, _start(event)))

    def _stop(self, message: Text, event: Any) -> Unreadable:
        pointer = self.open[-1].pointer if self.open else ""
        return Unreadable([*self.problems, Problem(message, pointer, _start(event))])


def _copy(value: Any) -> Any:
    """Each use of an alias gets its own copy, so that a change to one leaves the others alone."""
    if isinstance(value, dict):
        return {key: _copy(member) for key, member in value.items()}
    return [_copy(member) for member in value] if isinstance(value, list) else value
