"""What JSON and YAML share: which numbers become numbers, and the faults common to both."""

import re

from validator.station.document import Position, Problem
from validator.station.notation.letters import quote
from validator.text import Text

_ORDINARY_INT = re.compile(r"0|-?[1-9][0-9]{0,17}")
_ORDINARY_FLOAT = re.compile(r"-?[0-9]+(?:\.[0-9]+)?(?:e[-+][0-9]+)?")

EMPTY = Problem(
    Text("The file is empty. Check that it was saved", "Файл пуст. Проверьте, сохранён ли он"),
    "",
    Position(1, 1),
)


def number_or_text(source: str) -> int | float | str:
    """A number only when nothing of its spelling is lost: `10.10` and `010` may well be ids."""
    if _ORDINARY_INT.fullmatch(source):
        return int(source)
    if _ORDINARY_FLOAT.fullmatch(source) and repr(number := float(source)) == source:
        return number
    return source


def duplicate_key(key: str, first: Position) -> Text:
    return Text(
        "Duplicate key {key}: it is already given on line {line}. Keep one of the two",
        "Ключ {key} повторяется: он уже задан в строке {line}. Оставьте один из двух",
    ).format(key=quote(key), line=first.line)
