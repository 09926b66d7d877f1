"""Arithmetic on numbers with dimensions. An unknown number keeps its bounds, which may yet decide a rule."""

import math
import operator
from collections.abc import Callable, Sequence
from typing import Any

from validator.analysis.unknown import Unknown, lacking, merged
from validator.language.scope import Scope
from validator.language.types import Expression, Type, common_type, constant, explain_all, require
from validator.text import Text
from validator.units import RATIO, same

UNDEFINED = Text(
    "the calculation is not defined for these values", "при таких значениях расчёт не имеет решения"
)


def bounds(value: float | Unknown) -> tuple[float, float]:
    return (value.low, value.high) if isinstance(value, Unknown) else (value, value)


def is_unbounded(value: float | Unknown) -> bool:
    return type(value) is Unknown and value.low == -math.inf and value.high == math.inf


def either(values: Sequence[Any], doubt: Unknown) -> Any:
    """The value, given that `doubt` leaves it open which of `values` holds."""
    first = values[0]
    if type(first) is not Unknown and values.count(first) == len(values):
        return first
    if not {Unknown, int, float}.issuperset(map(type, values)):
        return merged([doubt, *values])
    lows, highs = zip(*map(bounds, values), strict=True)
    return merged([doubt, *values], min(lows), max(highs))


def guarded(function: Callable[..., Any], *values: Any) -> Any:
    """Call a function of known values; one that has no answer gives an Unknown that says so."""
    try:
        result = function(*values)
    except Unknown as unknown:
        return unknown.copy()
    except (ArithmeticError, ValueError):
        return Unknown(reasons=[UNDEFINED])
    if isinstance(result, complex) or (isinstance(result, float) and not math.isfinite(result)):
        return Unknown(reasons=[UNDEFINED])
    return result


def binary(symbol: str, left: Expression, right: Expression) -> Expression:
    a_type, b_type = require(left, "number").type, require(right, "number").type
    if symbol in "+-":
        result = common_type(a_type, b_type)
    else:
        result = _product_type(a_type, b_type, 1 if symbol == "*" else -1)
    operation, run_left, run_right = _OPERATIONS[symbol], left.run, right.run

    def run(scope: Scope) -> Any:
        a, b = run_left(scope), run_right(scope)
        if type(a) is not Unknown and type(b) is not Unknown:
            return guarded(operation, a, b)
        if is_unbounded(a) or is_unbounded(b):
            return lacking(a, b)  # the unbounded one, or a new one without bounds
        return merged((a, b), *_span(operation, bounds(a), bounds(b)))

    return Expression(run, result, explain_all(left, right))


def negative(operand: Expression) -> Expression:
    return binary("*", constant(-1, Type("number")), operand)


def power(base: Expression, exponent: float) -> Expression:
    dimension = require(base, "number").type.dimension.power(exponent)
    return applied(lambda value: float(value) ** exponent, base, Type("number", dimension))


def applied(function: Callable[[float], Any], operand: Expression, result: Type) -> Expression:
    def run(scope: Scope) -> Any:
        value = operand.run(scope)
        return merged([value]) if isinstance(value, Unknown) else guarded(function, value)

    return Expression(run, result, operand.explain)


def rounded(direction: Callable[[float], int], operand: Expression) -> Expression:
    def whole(value: float) -> int:
        return round(value) if same(value, round(value)) else direction(value)

    return applied(whole, operand, common_type(Type("number"), operand.type))


def _product_type(a: Type, b: Type, exponent: int) -> Type:
    dimension = a.dimension.times(b.dimension.power(exponent))
    scaled = (each for each in (a, b) if each.dimension == dimension != RATIO)
    return Type("number", dimension, next((each.unit for each in scaled), None))


def _span(
    operation: Callable[[float, float], float], a: tuple[float, float], b: tuple[float, float]
) -> tuple[float, float]:
    if operation is operator.truediv and b[0] <= 0 <= b[1]:
        return -math.inf, math.inf
    corners = [operation(x, y) for x in a for y in b]
    return (-math.inf, math.inf) if any(map(math.isnan, corners)) else (min(corners), max(corners))


_OPERATIONS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
