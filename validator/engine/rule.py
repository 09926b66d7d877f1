"""A rule compiled and ready to run."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NamedTuple

from validator.analysis.catalogue import Member
from validator.engine.findings import Status
from validator.engine.spec import RuleSpec, ShownSpec
from validator.language.compiler import Compiler
from validator.language.loops import Loop
from validator.language.tables import Table
from validator.language.types import Expression, Type, common_type, require, unknown_name
from validator.text import Refusal, Text
from validator.units import UNITS


class BadRule(Exception):
    """A fault in a rule, with the key of the rule that it is under."""

    def __init__(self, key: str, text: Text) -> None:
        super().__init__(key, text)
        self.key = key
        self.text = text


class Shown(NamedTuple):
    label: Text
    value: Expression


@dataclass(eq=False, slots=True)
class Rule:
    spec: RuleSpec
    code: str
    title: Text
    loops: tuple[Loop, ...]  # of `each`
    variables: dict[str, Type]  # the name and the type of each loop's item
    when: Expression | None
    check: Expression | None
    prefer: Expression | None
    excused_if: Expression | None
    shown: list[Shown]
    members: list[tuple[type, Member]]  # all that it may read
    has_many_comparisons: bool

    @property
    def id(self) -> str:
        return self.spec.id

    @property
    def clauses(self) -> list[str]:
        return [self.spec.clause, *self.spec.also]

    @property
    def breach(self) -> Status:
        return "fail" if self.spec.level == "mandatory" else "warning"


def compile_rule(spec: RuleSpec) -> Rule:
    title = _require_keys(spec)
    compiler = Compiler(Table(table.by, table.gives, table.rows) for table in spec.tables)

    def condition(key: str, source: str | None) -> Expression | None:
        if source is None:
            return None
        with _under(key):
            return require(compiler.expression(source), "bool")

    with _under("each"):
        each = compiler.loops(spec.each) if spec.each else {}
        for loop, item_type in each.values():
            require(replace(loop.source, type=item_type), "object")
    loops = tuple(loop for loop, _ in each.values())
    variables = {name: item_type for name, (_, item_type) in each.items()}
    for name, source in spec.let.items():
        with _under(f"let/{name}"):
            compiler.define(name, source)
    with _under("unit"):
        _unit_type(spec.unit)
    with _under("show"):
        shown = [_shown(value, compiler) for value in spec.show]
    when = condition("when", spec.when)
    before = compiler.comparisons
    check = condition("check", spec.check)
    has_many = compiler.comparisons - before > 1
    prefer, excused_if = condition("prefer", spec.prefer), condition("excused_if", spec.excused_if)
    code = spec.id.partition("/")[0]
    members = list({(cls, member.name): (cls, member) for cls, member in compiler.members}.values())
    return Rule(
        spec, code, title, loops, variables, when, check, prefer, excused_if, shown, members, has_many
    )


def _require_keys(spec: RuleSpec) -> Text:
    needs = Text("The rule needs `{key}`", "В правиле нужен ключ `{key}`")
    if spec.title is None:
        raise BadRule("", needs.format(key="title"))
    if spec.check is None and (spec.question is None or spec.prefer or spec.excused_if):
        raise BadRule("", needs.format(key="check"))
    if spec.check is not None and spec.remedy is None:
        raise BadRule("", needs.format(key="remedy"))
    if spec.excused_if is not None and spec.question is None:
        raise BadRule("excused_if", needs.format(key="question"))
    return spec.title


def _shown(spec: ShownSpec, compiler: Compiler) -> Shown:
    value = compiler.expression(spec.value)
    label = spec.label or value.label
    if label is None or value.type.kind in ("object", "list", "opaque"):
        raise Refusal(
            Text("show a plain value, with a label", "показывать можно простое значение с подписью")
        )
    if wanted := _unit_type(spec.unit):
        value = replace(value, type=common_type(wanted, value.type))
    return Shown(label, value)


def _unit_type(symbol: str | None) -> Type | None:
    if symbol is None:
        return None
    if symbol not in UNITS:
        raise unknown_name(symbol, UNITS)
    return Type("number", UNITS[symbol].dimension, symbol)


@contextmanager
def _under(key: str) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise BadRule(key, refusal.text) from None
