"""A value that the description does not settle."""

import math
from collections.abc import Iterable
from typing import TypeVar, final

from validator.text import Text

T = TypeVar("T")


class Obstacle(Text):
    """A reason that the designer can remove, by extending or mending what stands at `pointer`.

    Calculations go on as they do for any reason, but the finding asks for data, and so holds up the verdict.
    """

    pointer: str


def obstacle(reason: Text, pointer: str) -> Obstacle:
    found = Obstacle(*reason)
    found.pointer = pointer
    return found


@final
class Unknown(Exception):
    """Raised by a fact that cannot be worked out, and carried as a value through a rule's logic.

    `missing` points at the fields that would settle it. With none, no data would help: `reasons` say why,
    and a person has to decide. An unknown number may still be known to lie between `low` and `high`.
    """

    __slots__ = ("high", "low", "missing", "reasons")

    def __init__(
        self,
        missing: Iterable[str] = (),
        reasons: Iterable[Text] = (),
        low: float = -math.inf,
        high: float = math.inf,
    ) -> None:
        self.missing = _distinct(missing)
        self.reasons = _distinct(reasons)
        self.low = low
        self.high = high

    @property
    def wanted(self) -> tuple[str, ...]:
        """All the pointers at which more or better data would help."""
        if not self.reasons:
            return self.missing
        return _distinct([*self.missing, *(r.pointer for r in self.reasons if isinstance(r, Obstacle))])

    def copy(self) -> "Unknown":
        """One to keep, or to raise in place of a kept one: a traceback would hold on to every frame."""
        return Unknown(self.missing, self.reasons, self.low, self.high)

    def __repr__(self) -> str:
        return f"Unknown({self.missing}, {[reason.en for reason in self.reasons]}, {self.low}, {self.high})"

    __str__ = __repr__


def _distinct(items: Iterable[T]) -> tuple[T, ...]:
    found = tuple(items)
    return tuple(dict.fromkeys(found)) if len(found) > 1 else found


def lacking(first: object, second: object) -> Unknown:
    """As `merged`, for a yes or no, which has no bounds to reset: so one Unknown can stand for itself."""
    if isinstance(first, Unknown):
        return merged((first, second)) if isinstance(second, Unknown) and second is not first else first
    assert isinstance(second, Unknown)
    return second


def merged(values: Iterable[object], low: float = -math.inf, high: float = math.inf) -> Unknown:
    """One Unknown that lacks all that the Unknowns among `values` lack."""
    missing: list[str] = []
    reasons: list[Text] = []
    for value in values:
        if isinstance(value, Unknown):
            missing += value.missing
            reasons += value.reasons
    return Unknown(missing, reasons, low, high)
