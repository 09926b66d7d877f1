"""Reading fields and facts, and calling formulas: the only ways for a rule to learn anything."""

from collections.abc import Sequence
from typing import Any

from validator.analysis.catalogue import Formula, Member, members_of
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Worked
from validator.language.arithmetic import guarded
from validator.language.trace import Read, Scope
from validator.language.types import BOOL, Expression, Type, common_type, require, type_of, unknown_name
from validator.station.station import Station
from validator.text import Refusal, Text

STATION = Expression(lambda scope: scope.world.station, Type("object", cls=Station))


def member_of(owner: Expression, name: str) -> Member:
    members = members_of(require(owner, "object").type.cls)
    if name not in members:
        raise unknown_name(name, members)
    return members[name]


def read(owner: Expression, member: Member) -> Expression:
    result = type_of(member.shape)
    is_scalar = result.kind not in ("object", "list")
    find_owner = owner.run

    def run(scope: Scope) -> Any:
        thing = find_owner(scope)
        if isinstance(thing, Unknown):
            return thing
        found = scope.reads.get((id(thing), member)) or scope.first_read(thing, member)
        if is_scalar or found.working:
            scope.trace.append(found)
        return found.value

    return Expression(run, result, member.label)


def given(owner: Expression, member: Member) -> Expression:
    if member.field is None:
        raise Refusal(
            Text(
                "`given` takes a field, and '{name}' is computed",
                "`given` принимает поле, а «{name}» вычисляется",
            ).format(name=member.name)
        )

    def run(scope: Scope) -> Any:
        thing = owner.run(scope)
        return thing if isinstance(thing, Unknown) else scope.world.is_given(thing, member)

    return Expression(run, BOOL)


def call(formula: Formula, arguments: Sequence[Expression]) -> Expression:
    for shape, argument in zip(formula.parameters.values(), arguments, strict=True):
        common_type(type_of(shape), argument.type)
    member = Member(formula.function.__name__, formula.label, formula.result, computed=True)

    def run(scope: Scope) -> Any:
        start = len(scope.trace)
        values = [argument.run(scope) for argument in arguments]
        scope.keep_reads(start)
        if any(isinstance(value, Unknown) for value in values):
            return merged(values)
        result = guarded(formula.function, *values)
        value, working = result if isinstance(result, Worked) else (result, None)
        scope.trace.append(Read(None, member, value, working))
        return value

    return Expression(run, type_of(formula.result), formula.label)
