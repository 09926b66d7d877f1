"""Where the values of sound JSON stand. Only the objects and lists on the way to a value are opened."""

import json
import re
from bisect import bisect_right

from validator.station.document import Position, escaped

_BETWEEN = re.compile(r"[\s,:]*")
_read = json.JSONDecoder(parse_float=str, parse_int=str).raw_decode


class JsonPositions:
    def __init__(self, text: str) -> None:
        self._text = text
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", text))]
        self._members: dict[str, dict[str, int]] = {}  # of each value opened: their offsets, by key or index

    def get(self, pointer: str, /) -> Position | None:
        offset = self._offset(pointer)
        if offset is None:
            return None
        line = bisect_right(self._line_starts, offset)
        return Position(line, offset - self._line_starts[line - 1] + 1)

    def _offset(self, pointer: str) -> int | None:
        if not pointer:
            return self._next_token(0)
        parent, _, name = pointer.rpartition("/")
        if parent not in self._members:
            start = self._offset(parent)
            self._members[parent] = {} if start is None else self._open(start)
        return self._members[parent].get(name)

    def _open(self, start: int) -> dict[str, int]:
        text, members = self._text, dict[str, int]()
        if text[start] not in "[{":
            return members
        at = self._next_token(start + 1)
        while text[at] not in "]}":
            key = len(members)
            if text[start] == "{":
                key, end = _read(text, at)
                at = self._next_token(end)
            members[escaped(key)] = at
            at = self._next_token(_read(text, at)[1])
        return members

    def _next_token(self, offset: int) -> int:
        match = _BETWEEN.match(self._text, offset)
        assert match is not None
        return match.end()
