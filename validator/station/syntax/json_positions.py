"""Where the values of sound JSON stand. The text is read only as far as the value that is asked for."""

import json
import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import count

from validator.station.document import Position, escaped

_BETWEEN = re.compile(r"[\s,:]*")
_read = json.JSONDecoder(parse_float=str, parse_int=str).raw_decode


class JsonPositions:
    def __init__(self, text: str) -> None:
        self._text = text
        self._line_starts = [0, *(match.end() for match in re.finditer("\n", text))]
        # Of each value opened: the offsets of the members read so far, by key or index, and the rest.
        self._opened: dict[str, tuple[dict[str, int], Iterator[tuple[str, int]]]] = {}

    def get(self, pointer: str, /) -> Position | None:
        offset = self._offset(pointer)
        if offset is None:
            return None
        line = bisect_right(self._line_starts, offset)
        return Position(line, offset - self._line_starts[line - 1] + 1)

    def _offset(self, pointer: str) -> int | None:
        if not pointer:
            return _next_token(self._text, 0)
        parent, _, name = pointer.rpartition("/")
        if parent not in self._opened:
            start = self._offset(parent)
            self._opened[parent] = {}, iter(()) if start is None else _members(self._text, start)
        seen, rest = self._opened[parent]
        while name not in seen and (member := next(rest, None)):
            seen[member[0]] = member[1]
        return seen.get(name)


def _members(text: str, start: int) -> Iterator[tuple[str, int]]:
    if text[start] not in "[{":
        return
    at = _next_token(text, start + 1)
    for index in count():
        if text[at] in "]}":
            return
        key = index
        if text[start] == "{":
            key, end = _read(text, at)
            at = _next_token(text, end)
        yield escaped(key), at
        at = _next_token(text, _read(text, at)[1])


def _next_token(text: str, offset: int) -> int:
    match = _BETWEEN.match(text, offset)
    assert match is not None
    return match.end()
