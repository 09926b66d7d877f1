"""Going through lists whose items, or whose very presence, may be in doubt."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from validator.analysis.unknown import Unknown, lacking
from validator.language.scope import Scope
from validator.language.types import Expression, Type, common_type, constant


class Loop(NamedTuple):
    variable: int
    source: Expression
    condition: Expression | None


class Doubt:
    """It is not known whether an item belongs. A list that is itself unknown has one item, the Unknown."""

    __slots__ = ("is_whole_list", "unknown")

    def __init__(self, unknown: Unknown, is_whole_list: bool = False, outer: "Doubt | None" = None) -> None:
        self.unknown: Unknown = lacking(outer.unknown, unknown) if outer else unknown
        self.is_whole_list: bool = is_whole_list or (outer is not None and outer.is_whole_list)


def visit(loops: Sequence[Loop], scope: Scope, outer: Doubt | None = None) -> Iterator[Doubt | None]:
    """Bind the variables of nested loops in turn, skipping the items that are known not to belong."""
    variable, source, condition = loops[0]
    inner, bound, test = loops[1:], scope.bound, condition.run if condition else None
    items = source.run(scope)
    if type(items) is Unknown:
        outer = Doubt(items, True, outer)
        items = [items]
    for item in items:
        bound[variable] = item
        doubt = outer
        if test and (belongs := test(scope)) is not True:
            if belongs is False:
                continue
            doubt = Doubt(belongs, False, outer)
        if inner:
            yield from visit(inner, scope, doubt)
        else:
            yield doubt


class Series(NamedTuple):
    """The values that a function of many is applied to: `element` at each step of `loops`."""

    loops: Sequence[Loop]
    element: Expression


def listed(elements: Sequence[Expression], variable: int) -> Series:
    """Values that are written out one by one: the loop goes through their expressions."""
    element = Expression(
        lambda scope: scope.bound[variable].run(scope),
        common_type(*(each.type for each in elements)),
        lambda scope: scope.bound[variable].explain(scope),
    )
    return Series([Loop(variable, constant(elements, Type("list")), None)], element)
