"""Looping over lists, and the functions that sum a loop up."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from validator.analysis.unknown import Unknown, merged
from validator.language.arithmetic import bounds, either
from validator.language.trace import Event, Read, Scope, deciding
from validator.language.types import BOOL, NUMBER, Expression, Type, require
from validator.text import Text
from validator.units import same

NOTHING_TO_COMPARE = Text("there is nothing to compare", "сравнивать нечего")


class Loop(NamedTuple):
    variable: object
    source: Expression
    condition: Expression | None


@dataclass(slots=True)
class Visit:
    """One step of nested loops. A list that is itself unknown is one visit, with Unknown for its item."""

    item: Any  # of the innermost list that is known; None if not even the outermost is
    doubt: Unknown | None  # set if it is not known whether the item belongs
    is_whole_list: bool = False


STATION_VISIT = Visit(None, None)


def visit(loops: Sequence[Loop], scope: Scope, outer: Visit = STATION_VISIT) -> Iterator[Visit]:
    """Bind the loops' variables in turn, skipping the items that are known not to belong."""
    (variable, source, condition), *inner = loops
    start = len(scope.trace)
    items = source.run(scope)
    is_unknown = isinstance(items, Unknown)
    for item in [items] if is_unknown else items:
        scope.bound[variable] = item
        belongs = condition.run(scope) if condition else True
        del scope.trace[start:]
        if belongs is False:
            continue
        doubt = outer.doubt
        if is_unknown or belongs is not True:
            doubt = merged([doubt, item, belongs])
        step = Visit(outer.item if is_unknown else item, doubt, outer.is_whole_list or is_unknown)
        if inner:
            yield from visit(inner, scope, step)
        else:
            yield step


@dataclass(slots=True)
class Entry:
    value: Any
    doubt: Unknown | None
    is_whole_list: bool
    events: list[Event]


class Series(NamedTuple):
    """The values that a function of many is applied to."""

    entries: Callable[[Scope], Iterator[Entry]]
    type: Type


def generated(element: Expression, loops: Sequence[Loop]) -> Series:
    def entries(scope: Scope) -> Iterator[Entry]:
        start = len(scope.trace)
        for step in visit(loops, scope):
            yield Entry(element.run(scope), step.doubt, step.is_whole_list, scope.take(start))

    return Series(entries, element.type)


def listed(elements: Sequence[Expression], item_type: Type) -> Series:
    def entries(scope: Scope) -> Iterator[Entry]:
        start = len(scope.trace)
        for element in elements:
            yield Entry(element.run(scope), None, False, scope.take(start))

    return Series(entries, item_type)


def collect(series: Series) -> Expression:
    def run(scope: Scope) -> Any:
        entries = list(series.entries(scope))
        if any(entry.doubt or isinstance(entry.value, Unknown) for entry in entries):
            return _lacking(entries)
        return [entry.value for entry in entries]

    return Expression(run, Type("list", item=series.type))


def count(series: Series) -> Expression:
    def run(scope: Scope) -> Any:
        entries = list(series.entries(scope))
        doubts = [entry.doubt for entry in entries if entry.doubt]
        if not doubts:
            return len(entries)
        most = math.inf if any(entry.is_whole_list for entry in entries) else len(entries)
        return merged(doubts, len(entries) - len(doubts), most)

    if series.type.kind == "bool":  # counting conditions instead of filtering by them is always a slip
        require(Expression(run, series.type), "object")
    return Expression(run, NUMBER)


def distinct(series: Series) -> Expression:
    values = collect(series)
    alike = same if series.type.kind == "number" else lambda a, b: a == b

    def run(scope: Scope) -> Any:
        found = values.run(scope)
        if isinstance(found, Unknown):
            return found
        return sum(not any(alike(value, seen) for seen in found[:at]) for at, value in enumerate(found))

    return Expression(run, NUMBER)


def total(series: Series) -> Expression:
    def run(scope: Scope) -> Any:
        entries = list(series.entries(scope))
        scope.trace += [event for entry in entries for event in entry.events if isinstance(event, Read)]
        if any(entry.is_whole_list for entry in entries):
            return _lacking(entries)
        terms = [either([entry.value, 0], entry.doubt) if entry.doubt else entry.value for entry in entries]
        if any(isinstance(term, Unknown) for term in terms):
            lows, highs = zip(*map(bounds, terms), strict=True)
            return merged(terms, sum(lows), sum(highs))
        return math.fsum(terms)

    return require(Expression(run, series.type), "number")


def extreme(series: Series, sign: int) -> Expression:
    """The least value for a `sign` of 1, the greatest for -1."""

    def span(entry: Entry) -> list[float]:
        return sorted(sign * bound for bound in bounds(entry.value))

    def run(scope: Scope) -> Any:
        entries = list(series.entries(scope))
        if not entries:
            return Unknown(reasons=[NOTHING_TO_COMPARE])
        certain = [entry for entry in entries if not entry.doubt]
        if not certain:
            return _lacking(entries)
        leader = min(certain, key=lambda entry: span(entry)[1])
        scope.trace += leader.events
        at_most = span(leader)[1]
        rivals = [entry for entry in entries if span(entry)[0] < at_most]
        if not rivals:
            return leader.value
        at_least = min(span(entry)[0] for entry in rivals)
        return _lacking([leader, *rivals], *sorted((sign * at_least, sign * at_most)))

    return require(Expression(run, series.type), "number")


def quantifier(series: Series, decisive: bool) -> Expression:
    """`any` if one true value decides it, `all` if one false one does."""
    choose = max if decisive else min

    def slack(entry: Entry) -> float:
        comparison = deciding(entry.events, entry.value)
        return comparison.slack if comparison else math.inf * (1 if entry.value else -1)

    def run(scope: Scope) -> Any:
        entries = list(series.entries(scope))
        certain = [entry for entry in entries if not entry.doubt]
        if deciders := [entry for entry in certain if entry.value is decisive]:
            scope.trace += choose(deciders, key=slack).events
            return decisive
        if open_entries := [entry for entry in entries if entry.value is not (not decisive)]:
            return _lacking(open_entries)
        nearest = choose(certain, key=slack, default=None)
        # That no item is what `any` looks for is not the fault of any one of them.
        if nearest and (not decisive or math.isfinite(slack(nearest))):
            scope.trace += nearest.events
        return not decisive

    require(Expression(run, series.type), "bool")
    return Expression(run, BOOL)


def _lacking(entries: Sequence[Entry], low: float = -math.inf, high: float = math.inf) -> Unknown:
    return merged((part for entry in entries for part in (entry.doubt, entry.value)), low, high)
