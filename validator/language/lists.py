"""The functions that sum a loop up."""

import math
from collections.abc import Sequence
from typing import Any

from validator.analysis.unknown import Unknown, lacking, merged
from validator.language.arithmetic import bounds, either
from validator.language.loops import Doubt, Series, visit
from validator.language.scope import Scope
from validator.language.trace import Event, deciding, reads_in
from validator.language.types import BOOL, NUMBER, Expression, Type, require
from validator.text import Text
from validator.units import same

NOTHING_TO_COMPARE = Text("there is nothing to compare", "сравнивать нечего")

Entry = tuple[Any, Doubt | None]  # a value, and why it may not belong


def _entries(series: Series, scope: Scope) -> list[Entry]:
    element = series.element.run
    return [(element(scope), doubt) for doubt in visit(series.loops, scope)]


def _explanations(series: Series, scope: Scope) -> list[list[Event]]:
    return [series.element.explain(scope) for _ in visit(series.loops, scope)]


def _lacking(entries: Sequence[Entry], low: float = -math.inf, high: float = math.inf) -> Unknown:
    return merged([part for value, doubt in entries for part in (doubt and doubt.unknown, value)], low, high)


def collect(series: Series) -> Expression:
    def run(scope: Scope) -> Any:
        entries = _entries(series, scope)
        values = [value for value, doubt in entries if not doubt and type(value) is not Unknown]
        return values if len(values) == len(entries) else _lacking(entries)

    return Expression(run, Type("list", item=series.element.type))


def count(series: Series) -> Expression:
    def run(scope: Scope) -> Any:
        steps = list(visit(series.loops, scope))
        if not any(steps):
            return len(steps)
        doubts = [doubt for doubt in steps if doubt]
        most = math.inf if any(doubt.is_whole_list for doubt in doubts) else len(steps)
        return merged([doubt.unknown for doubt in doubts], len(steps) - len(doubts), most)

    if series.element.type.kind == "bool":  # counting conditions instead of filtering by them is a slip
        require(series.element, "object")
    return Expression(run, NUMBER)


def distinct(series: Series) -> Expression:
    values = collect(series)
    alike = same if series.element.type.kind == "number" else lambda a, b: a == b

    def run(scope: Scope) -> Any:
        found = values.run(scope)
        if isinstance(found, Unknown):
            return found
        return sum(not any(alike(value, seen) for seen in found[:at]) for at, value in enumerate(found))

    return Expression(run, NUMBER)


def total(series: Series) -> Expression:
    def run(scope: Scope) -> Any:
        entries = _entries(series, scope)
        if any(doubt and doubt.is_whole_list for _, doubt in entries):
            return _lacking(entries)
        terms = [either([value, 0], doubt.unknown) if doubt else value for value, doubt in entries]
        if Unknown in map(type, terms):
            lows, highs = zip(*map(bounds, terms), strict=True)
            return merged(terms, sum(lows), sum(highs))
        return math.fsum(terms)

    def explain(scope: Scope) -> list[Event]:
        return reads_in(event for events in _explanations(series, scope) for event in events)

    return Expression(run, require(series.element, "number").type, explain)


def extreme(series: Series, sign: int) -> Expression:
    """The least value for a `sign` of 1, the greatest for -1."""

    def span(value: Any) -> tuple[float, float]:
        low, high = bounds(value)
        return (low, high) if sign > 0 else (-high, -low)

    def leading(entries: list[Entry]) -> int | None:
        """The place of the entry that goes the furthest for certain."""
        certain = [(span(value)[1], at) for at, (value, doubt) in enumerate(entries) if not doubt]
        return min(certain)[1] if certain else None

    def run(scope: Scope) -> Any:
        entries = _entries(series, scope)
        place = leading(entries)
        if place is None:
            return _lacking(entries) if entries else Unknown(reasons=[NOTHING_TO_COMPARE])
        leader = entries[place]
        at_most = span(leader[0])[1]
        rivals = [entry for entry in entries if span(entry[0])[0] < at_most]
        if not rivals:
            return leader[0]
        at_least = min(span(value)[0] for value, _ in rivals)
        return _lacking([leader, *rivals], *sorted((sign * at_least, sign * at_most)))

    def explain(scope: Scope) -> list[Event]:
        place = leading(_entries(series, scope))
        return [] if place is None else _explanations(series, scope)[place]

    return Expression(run, require(series.element, "number").type, explain)


def quantifier(series: Series, decisive: bool) -> Expression:
    """`any` if one true value decides it, `all` if one false one does."""
    loops, element = series.loops, require(series.element, "bool").run

    def run(scope: Scope) -> Any:
        undecided: list[object] = []
        for doubt in visit(loops, scope):
            value = element(scope)
            if value is decisive and not doubt:
                return decisive
            if value is not (not decisive):
                undecided += (doubt and doubt.unknown, value)
        if not undecided:
            return not decisive
        return lacking(*undecided) if len(undecided) == 2 else merged(undecided)

    def explain(scope: Scope) -> list[Event]:
        """That of the item which comes the nearest to deciding, or decides by the most."""
        result = run(scope)
        if type(result) is Unknown:
            return []
        agreeing = [
            series.element.explain(scope)
            for doubt in visit(loops, scope)
            if not doubt and element(scope) is result
        ]

        def slack(events: list[Event]) -> float:
            comparison = deciding(events, result)
            return comparison.slack if comparison else math.inf if result else -math.inf

        nearest: list[Event] = (max if decisive else min)(agreeing, key=slack, default=[])
        # That no item is what `any` looks for is not the fault of any one of them.
        return [] if decisive and not result and math.isinf(slack(nearest)) else nearest

    return Expression(run, BOOL, explain)
