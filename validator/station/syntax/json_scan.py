"""A pass over JSON text that finds where each value stands, and what the C parser lets through."""

import json
import re
from collections.abc import Iterator

from validator.station import limits
from validator.station.document import Position, Problem, Unreadable, child
from validator.station.notation.letters import quote
from validator.station.notation.numbers import NOT_FINITE
from validator.station.syntax.scalars import duplicate_key
from validator.text import Text

# The closing quote is optional so that an unclosed string is passed once, not once for each quote in it.
STRING = r'"(?:[^"\\\n]++|\\.)*+"?'
TOKEN = re.compile(rf'[\s,:]*+(?:({STRING})\s*+:\s*+)?({STRING}|[\[\]{{}}]|[^\s,:\[\]{{}}"]++|\Z)')

_SURROGATE = re.compile("[\ud800-\udfff]")

_HALF_CHARACTER = Text(
    "A \\u escape in this text is only half of a character. Type the text again",
    "Последовательность \\u в этом тексте задаёт лишь половину символа. Наберите текст заново",
)


def scan(text: str) -> dict[str, Position]:
    """The position of every value. Raises for duplicate keys, NaN and what is past a limit."""
    positions: dict[str, Position] = {}
    problems: list[Problem] = []
    for pointer, name, token, depth, position in _values(text):
        if exceeded := _exceeded(pointer, depth, len(positions), len(problems)):
            raise Unreadable([*problems, Problem(exceeded, pointer.rpartition("/")[0], position)])
        if pointer in positions:
            # The members of a repeated key repeat too, and are no further fault.
            if not (problems and pointer.startswith(problems[-1].pointer + "/")):
                problems.append(Problem(duplicate_key(name, positions[pointer]), pointer, position))
        elif token in ("NaN", "Infinity", "-Infinity"):
            problems.append(Problem(NOT_FINITE.format(value=quote(token)), pointer, position))
        elif "\\u" in token and _SURROGATE.search(_unquote(token)):
            problems.append(Problem(_HALF_CHARACTER, pointer, position))
        positions.setdefault(pointer, position)
    if problems:
        raise Unreadable(problems)
    return positions


def _values(text: str) -> Iterator[tuple[str, str, str, int, Position]]:
    """Each value's pointer, key or index, first token, depth and position."""
    parents: list[str] = []
    lengths: list[int] = []
    line, line_start, seen = 1, -1, 0
    for match in TOKEN.finditer(text):
        key, token = match.groups()
        if token in ("]", "}", ""):
            del parents[-1:], lengths[-1:]
        else:
            start = match.start(2)
            if breaks := text.count("\n", seen, start):
                line, line_start = line + breaks, text.rfind("\n", seen, start)
            seen, name, pointer = start, "", ""
            position = Position(line, start - line_start)
            if parents:
                name = _unquote(key) if key else str(lengths[-1])
                if key and "\\u" in key and _SURROGATE.search(name):
                    raise Unreadable([Problem(_HALF_CHARACTER, parents[-1], position)])
                pointer = child(parents[-1], name)
                lengths[-1] += 1
            if token in ("[", "{"):
                parents.append(pointer)
                lengths.append(0)
            yield pointer, name, token, len(parents), position
        if not parents:
            return


def _exceeded(pointer: str, depth: int, values: int, problems: int) -> Text | None:
    if depth > limits.NESTING:
        return limits.TOO_DEEP
    if values >= limits.VALUES:
        return limits.TOO_MANY_VALUES
    if problems >= limits.PROBLEMS:
        return limits.TOO_MANY_PROBLEMS
    return limits.KEY_TOO_LONG if len(pointer) > limits.POINTER_LENGTH else None


def _unquote(string: str) -> str:
    try:
        return str(json.loads(string)) if "\\" in string else string[1:-1]
    except ValueError:  # the scan may run past the point where the parser stopped
        return string
