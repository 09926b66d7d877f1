"""The static type of an expression, and the errors that types give when a pack loads."""

import difflib
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from validator.language.scope import Scope
from validator.language.trace import Event
from validator.station.fields import Shape
from validator.text import Refusal, Text
from validator.units import RATIO, UNITS, Dimension, usual_unit


class Type(NamedTuple):
    kind: str  # number, bool, words, choice, object, list, or opaque for what only `given` can look at
    dimension: Dimension = RATIO
    unit: str | None = None  # the unit that suits a number, where its origin suggests one
    cls: Any = None
    item: "Type | None" = None

    def agrees_with(self, other: "Type") -> bool:
        if self.item and other.item:
            return self.item.agrees_with(other.item)
        return (self.kind, self.dimension, self.cls) == (other.kind, other.dimension, other.cls)

    @property
    def shown_unit(self) -> str | None:
        if self.unit is not None:
            return self.unit
        usual = usual_unit(self.dimension)
        return usual.symbol if usual else None

    @property
    def name(self) -> Text:
        if self.kind != "number":
            return _KINDS[self.kind].format(name=getattr(self.cls, "__name__", ""))
        if self.dimension == RATIO:
            return Text("a plain number", "безразмерное число")
        if self.shown_unit is None:
            return Text("a quantity that no known unit measures", "величина без известной единицы")
        unit = UNITS[self.shown_unit]
        return Text(f"a quantity in {unit.symbol}", f"величина в {unit.russian}")


BOOL = Type("bool")
NUMBER = Type("number")
WORDS = Type("words")

_KINDS = {
    "bool": Text("a yes or no", "условие"),
    "words": Text("text", "текст"),
    "choice": Text("a choice of {name}", "значение из списка {name}"),
    "object": Text("an object {name}", "объект {name}"),
    "list": Text("a list", "список"),
    "opaque": Text("a value that rules cannot read", "значение, недоступное правилам"),
}
_SIMPLE = {"count": NUMBER, "number": NUMBER, "yes_no": BOOL, "words": WORDS, "id": WORDS}


Explain = Callable[[Scope], list[Event]]


def _nothing(scope: Scope) -> list[Event]:
    return []


class Path(NamedTuple):
    """The way from a loop's variable, or from the station, through fields and facts."""

    variable: int
    name: str  # such as "Pump.type.motor"


@dataclass(slots=True)
class Expression:
    """`run` alone gives the value. `explain` asks it which parts decided, so the two cannot disagree."""

    run: Callable[[Scope], Any]
    type: Type
    explain: Explain = _nothing
    label: Text | None = None  # set where it just reads a field or a fact
    path: Path | None = None
    constant: Any = None


def constant(value: Any, kind: Type) -> Expression:
    return Expression(lambda scope: value, kind, constant=value)


def explain_all(*operands: Expression) -> Explain:
    return lambda scope: [event for operand in operands for event in operand.explain(scope)]


def type_of(shape: Shape) -> Type:
    if shape.measure:
        return Type("number", shape.measure.dimension, shape.measure.unit)
    if shape.item:
        return Type("list", item=type_of(shape.item))
    if shape.cls:
        return Type(shape.kind, cls=shape.cls)
    return _SIMPLE.get(shape.kind, Type("opaque"))


def require(expression: Expression, kind: str) -> Expression:
    if expression.type.kind != kind:
        wanted = Text("a number", "число") if kind == "number" else _KINDS[kind].format(name="")
        raise _mismatch(wanted, expression.type.name)
    return expression


def common_type(first: Type, *others: Type) -> Type:
    for other in others:
        if not first.agrees_with(other):
            raise _mismatch(first.name, other.name)
    return next((each for each in (first, *others) if each.unit is not None), first)


def unknown_name(name: str, known: Iterable[str]) -> Refusal:
    options = sorted(known)
    nearest = difflib.get_close_matches(name, options, n=1)
    if nearest:
        wording = Text("unknown '{name}'; did you mean '{hint}'?", "неизвестное «{name}»; возможно, «{hint}»")
    else:
        wording = Text("unknown '{name}'; known: {hint}", "неизвестное «{name}»; есть: {hint}")
    return Refusal(wording.format(name=name, hint=", ".join(nearest or options)))


def _mismatch(wanted: Text, found: Text) -> Refusal:
    wording = Text("expected {wanted}, found {found}", "ожидается {wanted}, а стоит {found}")
    return Refusal(wording.format(wanted=wanted, found=found))
