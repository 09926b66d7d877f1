"""A value that the description does not settle."""

import math
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import final

from validator.text import Text

_FEW = 32  # an Unknown that lacks more fields than this is not worth holding on to between stations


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

    __slots__ = ("_missing", "high", "low", "reasons")

    def __init__(
        self,
        missing: Iterable[str] = (),
        reasons: Iterable[Text] = (),
        low: float = -math.inf,
        high: float = math.inf,
    ) -> None:
        self._missing = dict.fromkeys(missing)  # a set that keeps its order; never changed, so it is shared
        self.reasons = tuple(dict.fromkeys(reasons)) if reasons else ()
        self.low = low
        self.high = high

    @property
    def missing(self) -> tuple[str, ...]:
        return tuple(self._missing)

    @property
    def wanted(self) -> Collection[str]:
        """All the pointers at which more or better data would help."""
        if not self.reasons:
            return self._missing
        return self._missing | {r.pointer: None for r in self.reasons if isinstance(r, Obstacle)}

    def copy(self) -> "Unknown":
        """One to raise in place of a kept one, whose traceback would hold on to every frame."""
        return _assembled(self._missing, self.reasons, self.low, self.high)

    def kept(self) -> "Unknown":
        """One to keep in place of a raised one. It may be shared, so it must not be raised."""
        if self.reasons or len(self._missing) > _FEW or (self.low, self.high) != (-math.inf, math.inf):
            return self.copy()
        return absent(*self._missing)

    def __repr__(self) -> str:
        return f"Unknown({self.missing}, {[reason.en for reason in self.reasons]}, {self.low}, {self.high})"

    __str__ = __repr__


def _assembled(missing: dict[str, None], reasons: tuple[Text, ...], low: float, high: float) -> Unknown:
    """From parts that are known to have no repeats."""
    unknown = Exception.__new__(Unknown)
    unknown._missing, unknown.reasons, unknown.low, unknown.high = missing, reasons, low, high
    return unknown


@lru_cache(maxsize=4096)
def absent(*pointers: str) -> Unknown:
    """Shared by all that wait for just these fields, so it must not be raised."""
    return Unknown(pointers)


def lacking(first: object, second: object) -> Unknown:
    """As `merged`, where bounds do not matter. The result may be shared, so it must not be raised."""
    if type(first) is not Unknown:
        assert type(second) is Unknown
        return second
    if type(second) is not Unknown or second is first:
        return first
    is_small = len(first._missing) + len(second._missing) <= _FEW
    return _both(first, second) if is_small else merged((first, second))


@lru_cache(maxsize=2048)  # many rules wait for the same pair of fields
def _both(first: Unknown, second: Unknown) -> Unknown:
    return merged((first, second))


def merged(values: Iterable[object], low: float = -math.inf, high: float = math.inf) -> Unknown:
    """One Unknown that lacks all that the Unknowns among `values` lack."""
    missing: dict[str, None] = {}
    reasons: list[Text] = []
    for value in values:
        if type(value) is Unknown:
            missing |= value._missing
            reasons += value.reasons
    return _assembled(missing, tuple(dict.fromkeys(reasons)) if reasons else (), low, high)
