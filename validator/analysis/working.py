"""How a value was computed, so that a reviewer can follow it with a calculator."""

from collections.abc import Callable, Mapping, Sequence
from typing import Generic, NamedTuple, TypeVar

from validator.text import Text

T = TypeVar("T")
Remark = Callable[[], Text | None]  # gives a sentence that belongs in the finding's own message


class Term(NamedTuple):
    name: Text | str
    value: float | Text | str  # a number is in SI
    unit: str = ""  # the unit to show it in


class Working(NamedTuple):
    formula: Text | str
    inputs: Sequence[Term] = ()
    case: Text | None = None  # the operating case that governs
    assumptions: Sequence[Text] = ()
    items: Mapping[str, Sequence[str]] = {}  # ids by the part they play, for programs and drawings


class Worked(NamedTuple, Generic[T]):
    """A value with its working, which is put into words only if somebody reads it."""

    value: T
    working: Callable[[], Working]
    remark: Remark | None = None
