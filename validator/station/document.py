"""A file's plain data together with where each value stands, whatever the file's format."""

from collections.abc import Callable
from typing import Any, NamedTuple, Protocol

from validator.text import Text


class Position(NamedTuple):
    """A line and column in text, counted from 1, or a sheet and cell in a workbook."""

    line: int | None = None
    column: int | None = None
    sheet: str | None = None
    cell: str | None = None


class Problem(NamedTuple):
    message: Text
    pointer: str = ""
    position: Position | None = None


class Unreadable(Exception):
    """A file that cannot be used, with everything that is wrong in it."""

    def __init__(self, problems: list[Problem]) -> None:
        super().__init__(problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(f"{p.pointer}: {p.message.en}" if p.pointer else p.message.en for p in self.problems)


class Positions(Protocol):
    def get(self, pointer: str, /) -> Position | None: ...


class Document:
    """`positions` maps JSON pointers to places; a function giving that map is called when first needed."""

    def __init__(self, data: Any, positions: Positions | Callable[[], Positions] | None = None) -> None:
        self.data = data
        self._positions: Positions | Callable[[], Positions] = positions or {}

    @property
    def positions(self) -> Positions:
        if callable(self._positions):
            self._positions = self._positions()
        return self._positions

    def locate(self, pointer: str) -> Position | None:
        """The position of a value, or of its nearest ancestor that exists."""
        positions = self.positions
        while (position := positions.get(pointer)) is None and pointer:
            pointer = pointer.rpartition("/")[0]
        return position

    def problem(self, message: Text, pointer: str) -> Problem:
        return Problem(message, pointer, self.locate(pointer))


def child(pointer: str, key: str | int) -> str:
    """The JSON pointer of a member."""
    return f"{pointer}/{escaped(key)}"


def escaped(key: str | int) -> str:
    return str(key).replace("~", "~0").replace("/", "~1")


def position_at(text: str, offset: int) -> Position:
    return Position(text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset))
