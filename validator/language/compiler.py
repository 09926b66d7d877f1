"""Turns the admitted part of Python's syntax into typed closures, and refuses the rest."""

import ast
import itertools
import math
from collections.abc import Callable, Iterable, Sequence

from validator.analysis.catalogue import Member, formulas, members_of
from validator.language import access, arithmetic, lists, logic, tables
from validator.language.loops import Loop, Series, listed
from validator.language.scope import STATION
from validator.language.syntax import QUANTITY_CALL, excerpt, parse, parse_loops
from validator.language.types import (
    BOOL,
    NUMBER,
    WORDS,
    Expression,
    Type,
    common_type,
    constant,
    require,
    unknown_name,
)
from validator.station.station import Station
from validator.text import Refusal, Text
from validator.units import UNITS

MAX_NODES = 5000  # with every `let` written out in full
MAX_DEPTH = 60
MAX_LOOP_DEPTH = 4

_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_RELATIONS = {ast.GtE: ">=", ast.LtE: "<=", ast.Gt: ">", ast.Lt: "<", ast.Eq: "==", ast.NotEq: "!="}
_OF_MANY: dict[str, Callable[[Series], Expression]] = {
    "count": lists.count,
    "distinct": lists.distinct,
    "sum": lists.total,
    "min": lambda series: lists.extreme(series, 1),
    "max": lambda series: lists.extreme(series, -1),
    "all": lambda series: lists.quantifier(series, False),
    "any": lambda series: lists.quantifier(series, True),
}
_OF_ONE: dict[str, Callable[[Expression], Expression]] = {
    "abs": lambda number: arithmetic.applied(abs, number, require(number, "number").type),
    "sqrt": lambda number: arithmetic.power(number, 0.5),
    "ceil": lambda number: arithmetic.rounded(math.ceil, number),
    "floor": lambda number: arithmetic.rounded(math.floor, number),
}


class Compiler:
    """Compiles the expressions of one rule, which share its loop variables, `let` names and tables."""

    def __init__(self, known_tables: Iterable[tables.Table] = ()) -> None:
        self.members: list[tuple[type, Member]] = []  # all that the rule may read, with their owners
        self.comparisons = 0
        self._tables = {column: table for table in known_tables for column in table.gives}
        self._names: dict[str, Expression] = {
            "true": constant(True, BOOL),
            "false": constant(False, BOOL),
            "station": access.THE_STATION,
        }
        self._sizes: dict[str, int] = {}
        self._nodes = self._depth = self._loop_depth = 0
        self._variables = itertools.count(STATION + 1)

    def expression(self, source: str) -> Expression:
        self._nodes = 0
        return self._compile(parse(source))

    def define(self, name: str, source: str) -> None:
        self._names[name] = self.expression(source)
        self._sizes[name] = self._nodes

    def loops(self, source: str) -> dict[str, tuple[Loop, Type]]:
        """Compile a rule's `each`. Its variables stay in scope."""
        generators = parse_loops(source)
        names = [excerpt(generator.target) for generator in generators]
        return {n: (self._loop(g), self._names[n].type) for n, g in zip(names, generators, strict=True)}

    def _compile(self, node: ast.expr) -> Expression:
        self._nodes += 1
        self._depth += 1
        try:
            if self._nodes > MAX_NODES or self._depth > MAX_DEPTH:
                raise _too_complex()
            return self._structure(node)
        finally:
            self._depth -= 1

    def _structure(self, node: ast.expr) -> Expression:
        match node:
            case ast.Compare():
                return self._comparison(node)
            case ast.BoolOp(op, values):
                return logic.junction([self._compile(value) for value in values], isinstance(op, ast.Or))
            case ast.UnaryOp(ast.Not(), operand):
                return logic.negation(self._compile(operand))
            case ast.IfExp(test, then, otherwise):
                return logic.conditional(*map(self._compile, (test, then, otherwise)))
            case ast.List([_, *_] as elements) if words := _all_words(elements):
                return constant(words, Type("list", item=WORDS))
            case ast.ListComp() | ast.List(elts=[_, *_]):
                return lists.collect(self._series([node]))
            case ast.Name(name) if name in self._names:
                self._nodes += self._sizes.get(name, 0)
                return self._names[name]
            case ast.Name() | ast.Attribute():
                return access.read(*self._member(node))
        return self._value(node)

    def _value(self, node: ast.expr) -> Expression:
        match node:
            case ast.Constant(str(text)):
                return constant(text, WORDS)
            case ast.Constant():
                return constant(_number(node), NUMBER)
            case ast.Call(ast.Name(name), [size, ast.Constant(str(symbol))], []) if (
                name == QUANTITY_CALL and symbol in UNITS
            ):
                unit = UNITS[symbol]
                return constant(_number(size) * unit.factor, Type("number", unit.dimension, symbol))
            case ast.Call(ast.Name(name), arguments, []):
                return self._call(name, arguments)
            case ast.UnaryOp(ast.USub(), operand):
                return arithmetic.negative(self._compile(operand))
            case ast.BinOp(left, ast.Pow(), right):
                return arithmetic.power(self._compile(left), _number(right))
            case ast.BinOp(left, op, right) if type(op) in _SIGNS:
                return arithmetic.binary(_SIGNS[type(op)], self._compile(left), self._compile(right))
        raise _not_admitted(node)

    def _member(self, node: ast.expr) -> tuple[Expression, Member]:
        match node:
            case ast.Attribute(value, name):
                owner = self._compile(value)
            case ast.Name(name):
                owner = access.THE_STATION
                if name not in members_of(Station):
                    raise unknown_name(name, [*self._names, *members_of(Station)])
            case _:
                raise _not_admitted(node)
        member = access.member_of(owner, name)
        self.members.append((owner.type.cls, member))
        return owner, member

    def _call(self, name: str, nodes: Sequence[ast.expr]) -> Expression:
        if name in self._tables:
            table = self._tables[name]
            return tables.lookup(table, name, self._arguments(name, nodes, len(table.by)))
        if name in _OF_MANY and nodes:
            return _OF_MANY[name](self._series(nodes))
        if name in _OF_ONE:
            return _OF_ONE[name](*self._arguments(name, nodes, 1))
        if name == "given" and len(nodes) == 1:
            return access.given(*self._member(nodes[0]))
        if name in formulas():
            formula = formulas()[name]
            return access.call(formula, self._arguments(name, nodes, len(formula.parameters)))
        if name in (*_OF_MANY, "given"):
            raise _wrong_count(name, 1)
        raise unknown_name(name, [*self._tables, *_OF_MANY, *_OF_ONE, "given", *formulas()])

    def _arguments(self, name: str, nodes: Sequence[ast.expr], wanted: int) -> list[Expression]:
        if len(nodes) != wanted:
            raise _wrong_count(name, wanted)
        return [self._compile(node) for node in nodes]

    def _series(self, nodes: Sequence[ast.expr]) -> Series:
        match nodes:
            case [ast.GeneratorExp(element, generators) | ast.ListComp(element, generators)]:
                names, sizes, depth = dict(self._names), dict(self._sizes), self._loop_depth
                loops = [self._loop(generator) for generator in generators]
                series = Series(loops, self._compile(element))
                self._names, self._sizes, self._loop_depth = names, sizes, depth
                return series
            case [ast.List(elts=[_, *_] as elements)]:
                nodes = elements
            case [whole]:
                loop, item = self._loop_over(self._compile(whole))
                return Series([loop], item)
        return listed([self._compile(node) for node in nodes], next(self._variables))

    def _loop(self, node: ast.comprehension) -> Loop:
        self._loop_depth += 1
        if self._loop_depth > MAX_LOOP_DEPTH:
            raise _too_complex()
        if not isinstance(node.target, ast.Name) or node.is_async:
            raise _not_admitted(node.target)
        loop, self._names[node.target.id] = self._loop_over(self._compile(node.iter))
        conditions = [self._compile(condition) for condition in node.ifs]
        return loop._replace(condition=logic.junction(conditions, False) if conditions else None)

    def _loop_over(self, source: Expression) -> tuple[Loop, Expression]:
        variable, item_type = next(self._variables), require(source, "list").type.item
        assert item_type is not None
        return Loop(variable, source, None), access.bound_to(variable, item_type)

    def _comparison(self, node: ast.Compare) -> Expression:
        match node:
            case ast.Compare(left, [ast.In() | ast.NotIn() as op], [right]):
                element, options = self._compile(left), self._compile(right)
                self._agree(element, left, require(options, "list").type.item or WORDS, right)
                found = logic.contains(element, options)
                return found if isinstance(op, ast.In) else logic.negation(found)
            case ast.Compare(left, [op], [right]) if type(op) in _RELATIONS:
                return self._relation(left, _RELATIONS[type(op)], right)
            case ast.Compare(low, [ast.Lt() | ast.LtE() as a, ast.Lt() | ast.LtE() as b], [middle, high]):
                self.comparisons += 1
                value = self._compile(middle)
                above = logic.compare_numbers(
                    value, logic.MIRRORED[_RELATIONS[type(a)]], self._compile(low), node
                )
                below = logic.compare_numbers(value, _RELATIONS[type(b)], self._compile(high), node)
                return logic.junction([above, below], False)
        raise _not_admitted(node)

    def _relation(self, left: ast.expr, relation: str, right: ast.expr) -> Expression:
        a, b = self._compile(left), self._compile(right)
        if a.type.kind == "number" or relation not in ("==", "!="):
            self.comparisons += 1
            return logic.compare_numbers(a, relation, b, left)
        self._agree(a, left, b.type, right)
        return logic.equal(a, b) if relation == "==" else logic.negation(logic.equal(a, b))

    def _agree(self, value: Expression, value_node: ast.expr, other: Type, other_node: ast.expr) -> None:
        """Check that two things can be equal. Text stands for a choice only if it is spelt as one."""
        for choice, words, node in ((value.type, other, other_node), (other, value.type, value_node)):
            if choice.kind == "choice" and words.kind == "words":
                for part in node.elts if isinstance(node, ast.List) else [node]:
                    if not isinstance(part, ast.Constant) or part.value not in list(choice.cls):
                        raise unknown_name(excerpt(part).strip("'"), map(str, choice.cls))
                return
        common_type(value.type, other)


def _all_words(nodes: Sequence[ast.expr]) -> list[str] | None:
    words = [node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)]
    return words if len(words) == len(nodes) else None


def _number(node: ast.expr) -> float:
    match node:
        case ast.UnaryOp(ast.USub(), ast.Constant() as operand):
            return -_number(operand)
        case ast.Constant(int(value) | float(value)) if not isinstance(value, bool) and value < 1e30:
            return value
    raise _not_admitted(node)


def _not_admitted(node: ast.expr) -> Refusal:
    wording = Text("'{text}' is not part of the rule language", "«{text}» не входит в язык правил")
    return Refusal(wording.format(text=excerpt(node)))


def _wrong_count(name: str, wanted: int) -> Refusal:
    wording = Text("the number of arguments to {name} must be {n}", "число аргументов {name} должно быть {n}")
    return Refusal(wording.format(name=name, n=wanted))


def _too_complex() -> Refusal:
    return Refusal(
        Text("the expression is too complex: split the rule", "выражение слишком сложно: разделите правило")
    )
