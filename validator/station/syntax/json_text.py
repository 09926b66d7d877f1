"""JSON through the standard C parser. Positions, and the place of any fault, are worked out on demand."""

import json
import re
from functools import partial
from itertools import count
from typing import Any, NoReturn

from validator.station import limits
from validator.station.document import Document, Position, Problem, Unreadable, position_at
from validator.station.syntax.json_faults import explain
from validator.station.syntax.json_positions import JsonPositions
from validator.station.syntax.json_scan import STRING, TOKEN, scan
from validator.station.syntax.scalars import EMPTY, number_or_text

_COMMENT = re.compile(rf"{STRING}|(//[^\n]*|/\*(?s:.*?)(?:\*/|\Z)|[\u00a0\u2007\u202f]+)")
_TRAILING_COMMA = re.compile(rf"{STRING}|[\[{{]\s*+,|(,)(?=\s*+[\]}}])")
_SURROGATE_ESCAPE = re.compile(r"\\u[dD][89a-fA-F]")


class _Suspect(Exception):
    """The parser met something that the scan will name and locate."""


def read_json(text: str) -> Document:
    # Counting punctuation overestimates, cheaply; the scan then counts exactly, before any data is built.
    if sum(map(text.count, ',[{"')) > limits.VALUES:
        _check_size(text)
    try:
        data = _parse(text)
    except json.JSONDecodeError:
        text = _blank(_TRAILING_COMMA, _blank(_COMMENT, text))
        if not text.strip():
            raise Unreadable([EMPTY]) from None
        try:
            data = _parse(text)
        except json.JSONDecodeError as error:
            raise Unreadable([explain(error)]) from None
    return Document(data, partial(JsonPositions, text))


def _check_size(text: str) -> None:
    # A value brings at most a key and a closing bracket, or a comment, with it.
    for seen, match in enumerate(TOKEN.finditer(text)):
        if seen > 2 * limits.VALUES:
            raise Unreadable([Problem(limits.TOO_MANY_VALUES, "", position_at(text, match.end()))])


def _parse(text: str) -> Any:
    try:
        data = _DECODER.decode(text)
        _check_shape(data)
    except (_Suspect, RecursionError):
        scan(_blank(_COMMENT, text))
        raise Unreadable([Problem(limits.TOO_DEEP, "", Position(1, 1))]) from None
    if _SURROGATE_ESCAPE.search(text):
        scan(text)
    return data


def _mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping = dict(pairs)
    if len(mapping) != len(pairs):
        raise _Suspect
    return mapping


def _constant(_: str) -> NoReturn:
    raise _Suspect


_DECODER = json.JSONDecoder(
    object_pairs_hook=_mapping, parse_constant=_constant, parse_float=number_or_text, parse_int=number_or_text
)


def _check_shape(data: Any) -> None:
    level, seen = [data], 1
    for _ in range(limits.NESTING):
        level = [
            value
            for outer in level
            if type(outer) is dict or type(outer) is list
            for value in (outer.values() if type(outer) is dict else outer)
        ]
        seen += len(level)
        if not level:
            break
    if seen > limits.VALUES or any(isinstance(value, dict | list) for value in level):
        raise _Suspect


def _blank(pattern: re.Pattern[str], text: str) -> str:
    """Overwrite what the pattern's group matches with spaces, so that every position stays as it was."""

    calls = count()

    def spaces(match: re.Match[str]) -> str:
        if next(calls) > 3 * limits.VALUES:  # a key, a value and a comment each
            raise Unreadable([Problem(limits.TOO_MANY_VALUES, "", position_at(text, match.start()))])
        return "\n".join(" " * len(line) for line in match[1].split("\n")) if match[1] else match[0]

    return pattern.sub(spaces, text)
