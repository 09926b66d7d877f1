"""Three-valued logic: comparisons, and, or, not and the conditional."""

from collections.abc import Callable, Sequence
from typing import Any

from validator.analysis.unknown import Unknown, lacking
from validator.language.arithmetic import bounds, either, is_unbounded
from validator.language.scope import Scope
from validator.language.trace import Comparison, Event, Read, reads_in
from validator.language.types import BOOL, Expression, common_type, explain_all, require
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
    test, run_actual, run_limit = RELATIONS[relation], actual.run, limit.run

    def run(scope: Scope) -> Any:
        a, b = run_actual(scope), run_limit(scope)
        if type(a) is Unknown or type(b) is Unknown:
            decided = _deciding_bounds(a, relation, b)
            if decided is None:
                return lacking(a, b)
            a, b = decided
        if (granted := scope.granted) and granted.site is site:
            if granted.relation == relation:
                return True
            if (granted.actual, granted.limit) == (a, b):  # it stands under `not`
                return False
        return test(a, b)

    def explain(scope: Scope) -> list[Event]:
        of_actual, of_limit = actual.explain(scope), limit.explain(scope)
        value, required = run_actual(scope), run_limit(scope)
        is_exact = Unknown not in (type(value), type(required))
        decided = (value, required) if is_exact else _deciding_bounds(value, relation, required)
        if decided is None:
            return of_actual + of_limit
        a, b = decided
        source = of_actual[0] if of_actual and isinstance(of_actual[0], Read) else None
        comparison = Comparison(site, a, relation, b, test(a, b), unit, actual.label, source)
        if type(value) is Unknown:
            comparison = comparison._replace(is_bound=True, reasons=value.reasons)
        return [*of_actual, *of_limit, comparison]

    return Expression(run, BOOL, explain)


def _deciding_bounds(a: float | Unknown, relation: str, b: float | Unknown) -> tuple[float, float] | None:
    """The closest pair of values in two ranges, if the relation is the same for every pair."""
    if is_unbounded(a) or is_unbounded(b):
        return None
    (a_low, a_high), (b_low, b_high) = bounds(a), bounds(b)
    lowest, highest = (a_low, b_high), (a_high, b_low)
    if relation in ("==", "!="):
        return lowest if RELATIONS[">"](*lowest) else highest if RELATIONS["<"](*highest) else None
    worst, best = (lowest, highest) if relation in (">", ">=") else (highest, lowest)
    test = RELATIONS[relation]
    return worst if test(*worst) else None if test(*best) else best


def equal(left: Expression, right: Expression) -> Expression:
    """Equality of anything but numbers."""
    run_left, run_right = left.run, right.run

    def run(scope: Scope) -> Any:
        a, b = run_left(scope), run_right(scope)
        return lacking(a, b) if type(a) is Unknown or type(b) is Unknown else a == b

    explain = explain_all(left, right)
    if left.type.kind == "bool":
        return Expression(run, BOOL, lambda scope: reads_in(explain(scope)))
    return Expression(run, BOOL, explain) if right.constant is None else _one_of(left, [right.constant])


def contains(element: Expression, collection: Expression) -> Expression:
    is_number = element.type.kind == "number"
    if collection.constant and not is_number:
        return _one_of(element, collection.constant)

    def run(scope: Scope) -> Any:
        value, options = element.run(scope), collection.run(scope)
        if type(value) is Unknown or type(options) is Unknown:
            return lacking(value, options)
        return any(same(value, option) for option in options) if is_number else value in options

    return Expression(run, BOOL, explain_all(element, collection))


def _one_of(element: Expression, words: Sequence[str]) -> Expression:
    """The commonest test of all, such as `line.laying == "outside"`."""
    run_element = element.run

    def run(scope: Scope) -> Any:
        value = run_element(scope)
        return value if type(value) is Unknown else value in words

    return Expression(run, BOOL, element.explain)


def junction(operands: Sequence[Expression], decisive: bool) -> Expression:
    """`or` if one true operand decides it, `and` if one false one does."""
    runs = [require(operand, "bool").run for operand in operands]

    def run(scope: Scope) -> Any:
        result: Any = not decisive
        for operand in runs:
            value = operand(scope)
            if value is decisive:
                return decisive
            if type(value) is Unknown:
                result = lacking(result, value) if type(result) is Unknown else value
        return result

    def explain(scope: Scope) -> list[Event]:
        decider = next((operand for operand in operands if operand.run(scope) is decisive), None)
        return decider.explain(scope) if decider else explain_all(*operands)(scope)

    return Expression(run, BOOL, explain) if len(operands) > 1 else operands[0]


def negation(operand: Expression) -> Expression:
    run_operand = require(operand, "bool").run

    def run(scope: Scope) -> Any:
        value = run_operand(scope)
        return value if type(value) is Unknown else not value

    return Expression(run, BOOL, lambda scope: list(map(_negated, operand.explain(scope))))


def _negated(event: Event) -> Event:
    if isinstance(event, Read):
        return event
    return event._replace(relation=OPPOSITE[event.relation], holds=not event.holds)


def conditional(test: Expression, then: Expression, otherwise: Expression) -> Expression:
    run_test, run_then, run_otherwise = require(test, "bool").run, then.run, otherwise.run

    def run(scope: Scope) -> Any:
        condition = run_test(scope)
        if type(condition) is Unknown:
            return either([run_then(scope), run_otherwise(scope)], condition)
        return run_then(scope) if condition else run_otherwise(scope)

    def explain(scope: Scope) -> list[Event]:
        condition = run_test(scope)
        branches = [then, otherwise] if type(condition) is Unknown else [then if condition else otherwise]
        # The branch's reads come first, since a finding is located at the first value read.
        return explain_all(*branches)(scope) + reads_in(test.explain(scope))

    return Expression(run, common_type(then.type, otherwise.type), explain)
