"""Three-valued logic: comparisons, and, or, not and the conditional."""

from collections.abc import Callable, Sequence
from typing import Any

from validator.analysis.unknown import Unknown, lacking
from validator.language.arithmetic import bounds, either
from validator.language.trace import Comparison, Read, Scope
from validator.language.types import BOOL, Expression, common_type, require
from validator.units import same

RELATIONS: dict[str, Callable[[float, float], bool]] = {
    ">=": lambda a, b: a > b or same(a, b),
    "<=": lambda a, b: a < b or same(a, b),
    ">": lambda a, b: a > b and not same(a, b),
    "<": lambda a, b: a < b and not same(a, b),
    "==": same,
    "!=": lambda a, b: not same(a, b),
}
OPPOSITE = {">=": "<", "<=": ">", ">": "<=", "<": ">=", "==": "!=", "!=": "=="}
MIRRORED = {">=": "<=", "<=": ">=", ">": "<", "<": ">", "==": "==", "!=": "!="}


def compare_numbers(actual: Expression, relation: str, limit: Expression, site: object) -> Expression:
    unit = common_type(require(actual, "number").type, limit.type).shown_unit
    test = RELATIONS[relation]

    def run(scope: Scope) -> Any:
        trace = scope.trace
        start = len(trace)
        a = actual.run(scope)
        source = trace[start] if len(trace) > start else None
        b = limit.run(scope)
        doubt = a if isinstance(a, Unknown) else None
        if doubt or isinstance(b, Unknown):
            decided = _deciding_bounds(bounds(a), relation, bounds(b))
            if decided is None:
                return lacking(a, b)
            a, b = decided
        holds = test(a, b)
        if (granted := scope.granted) and granted.site is site:
            if granted.relation == relation:
                holds = True
            elif (granted.actual, granted.limit) == (a, b):  # it stands under `not`
                holds = False
        read = source if isinstance(source, Read) else None
        reasons = doubt.reasons if doubt else ()
        trace.append(Comparison(site, a, relation, b, holds, unit, actual.label, read, bool(doubt), reasons))
        return holds

    return Expression(run, BOOL)


def _deciding_bounds(
    a: tuple[float, float], relation: str, b: tuple[float, float]
) -> tuple[float, float] | None:
    """The closest pair of values in two ranges, if the relation is the same for every pair."""
    lowest, highest = (a[0], b[1]), (a[1], b[0])
    if relation in ("==", "!="):
        return lowest if RELATIONS[">"](*lowest) else highest if RELATIONS["<"](*highest) else None
    worst, best = (lowest, highest) if relation in (">", ">=") else (highest, lowest)
    test = RELATIONS[relation]
    return worst if test(*worst) else None if test(*best) else best


def equal(left: Expression, right: Expression) -> Expression:
    """Equality of anything but numbers."""
    of_conditions = left.type.kind == "bool"

    def run(scope: Scope) -> Any:
        start = len(scope.trace)
        a, b = left.run(scope), right.run(scope)
        if of_conditions:
            scope.keep_reads(start)
        return lacking(a, b) if isinstance(a, Unknown) or isinstance(b, Unknown) else a == b

    return Expression(run, BOOL)


def contains(element: Expression, collection: Expression) -> Expression:
    is_number = element.type.kind == "number"

    def run(scope: Scope) -> Any:
        value, options = element.run(scope), collection.run(scope)
        if isinstance(value, Unknown) or isinstance(options, Unknown):
            return lacking(value, options)
        return any(same(value, option) for option in options) if is_number else value in options

    return Expression(run, BOOL)


def junction(operands: Sequence[Expression], decisive: bool) -> Expression:
    """`or` if one true operand decides it, `and` if one false one does."""
    runs = [require(operand, "bool").run for operand in operands]

    def run(scope: Scope) -> Any:
        trace = scope.trace
        start = len(trace)
        result: Any = not decisive
        for operand in runs:
            mark = len(trace)
            value = operand(scope)
            if value is decisive:
                del trace[start:mark]
                return decisive
            if isinstance(value, Unknown):
                result = lacking(result, value)
        return result

    return Expression(run if len(runs) > 1 else runs[0], BOOL)


def negation(operand: Expression) -> Expression:
    require(operand, "bool")

    def run(scope: Scope) -> Any:
        start = len(scope.trace)
        value = operand.run(scope)
        for event in scope.take(start):
            if isinstance(event, Comparison):
                event = event._replace(relation=OPPOSITE[event.relation], holds=not event.holds)
            scope.trace.append(event)
        return value if isinstance(value, Unknown) else not value

    return Expression(run, BOOL)


def conditional(test: Expression, then: Expression, otherwise: Expression) -> Expression:
    require(test, "bool")

    def run(scope: Scope) -> Any:
        start = len(scope.trace)
        condition = test.run(scope)
        # The branch's reads come first, since a finding is located at the first value read.
        chose_by = [event for event in scope.take(start) if isinstance(event, Read)]
        if isinstance(condition, Unknown):
            value = either([then.run(scope), otherwise.run(scope)], condition)
        else:
            value = (then if condition else otherwise).run(scope)
        scope.trace += chose_by
        return value

    return Expression(run, common_type(then.type, otherwise.type))
