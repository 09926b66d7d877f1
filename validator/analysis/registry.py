"""Declaring what rules may ask for: facts about an object, records, and pure formulas."""

from collections import defaultdict
from collections.abc import Callable
from functools import wraps
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, cast

from validator.analysis.unknown import Unknown
from validator.station.base import Part
from validator.text import Text

if TYPE_CHECKING:
    from validator.analysis.facts import Facts

F = TypeVar("F", bound=Callable[..., Any])


class Record:
    """An object that analysis makes up, such as an operating point or a passage.

    Rules see its facts, and its attributes that are annotated with a label: `Annotated[Flow, Text(…)]`.
    Such an attribute may hold an Unknown or a Worked. Records are told apart by identity (`eq=False`).
    """

    part: Part  # where its findings are located

    @property
    def subject(self) -> str | None:
        """What its findings are called, if not by the id of `part`; the same in any language and order."""
        return None


class Declared(NamedTuple):
    function: Callable[..., Any]
    label: Text
    stated: bool = False


FACTS: dict[type, dict[str, Declared]] = defaultdict(dict)
FORMULAS: dict[str, Declared] = {}


def fact(en: str, ru: str, *, name: str | None = None, stated: bool = False) -> Callable[[F], F]:
    """Make `function(owner, facts)` readable in rules as `owner.name`, computed once for each owner.

    The annotations give the owner's class and the value's kind, plain or as `Worked[…]`. A fact that cannot
    be worked out raises Unknown. `stated` marks one that only fetches what the description says.
    """

    def declare(function: F) -> F:
        owner = next(iter(function.__annotations__.values()))
        key = name or function.__name__
        if key in FACTS[owner]:
            raise TypeError(f"{owner.__name__}.{key} is declared twice")
        FACTS[owner][key] = Declared(function, Text(en, ru), stated)
        return once(function)

    return declare


def once(function: F) -> F:
    """Remember what `function(key, facts)` gives or raises, for as long as `facts` lives."""

    @wraps(function)
    def remembered(key: Any, facts: "Facts") -> Any:
        memory = facts.memory[function]  # as `Facts.remember`, written out to save a call
        value = memory.get(key)
        if value is None:
            try:
                value = memory[key] = function(key, facts)
            except Unknown as unknown:
                value = memory[key] = unknown.kept()
        if type(value) is Unknown:
            raise value.copy()
        return value

    return cast(F, remembered)


def formula(en: str, ru: str) -> Callable[[F], F]:
    """Make a pure function of annotated values callable in rules, which supply a code's coefficients."""

    def declare(function: F) -> F:
        if function.__name__ in FORMULAS:
            raise TypeError(f"{function.__name__} is declared twice")
        FORMULAS[function.__name__] = Declared(function, Text(en, ru))
        return function

    return declare
