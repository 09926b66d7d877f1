"""Reading fields and facts, and calling formulas: the only ways for a rule to learn anything."""

import sys
from collections.abc import Sequence
from typing import Any

from validator.analysis.catalogue import Formula, Member, members_of
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Worked
from validator.language.arithmetic import guarded
from validator.language.scope import STATION, Scope
from validator.language.trace import Event, Read, reads_in
from validator.language.types import (
    BOOL,
    Expression,
    Path,
    Type,
    common_type,
    explain_all,
    require,
    type_of,
    unknown_name,
)
from validator.station.station import Station
from validator.text import Refusal, Text

_WORKED_OUT = STATION - 1  # a variable that no loop has


def bound_to(variable: int, kind: Type) -> Expression:
    path = Path(variable, kind.cls.__name__) if kind.kind == "object" else None
    return Expression(lambda scope: scope.bound[variable], kind, path=path)


THE_STATION = bound_to(STATION, Type("object", cls=Station))


def member_of(owner: Expression, name: str) -> Member:
    members = members_of(require(owner, "object").type.cls)
    if name not in members:
        raise unknown_name(name, members)
    return members[name]


def read(owner: Expression, member: Member) -> Expression:
    if owner.path is None:
        return _read_of_any(owner, member)
    result, find_owner = type_of(member.shape), owner.run
    variable, name = path = Path(owner.path.variable, sys.intern(f"{owner.path.name}.{member.name}"))

    def run(scope: Scope) -> Any:
        memory = scope.memory[scope.bound[variable]]
        value = memory.get(name)
        if value is None:
            value = find_owner(scope)
            if type(value) is not Unknown:
                value = scope.world.read(value, member)
            value = memory[name] = value.value if type(value) is Worked else value
        return value

    def explain(scope: Scope) -> list[Event]:
        events, thing = owner.explain(scope), find_owner(scope)
        if type(thing) is not Unknown:
            found = _as_read(thing, member, scope.world.read(thing, member))
            if found.working or result.kind not in ("object", "list"):
                events.append(found)
        return events

    return Expression(run, result, explain, member.label, path)


def _read_of_any(owner: Expression, member: Member) -> Expression:
    """Such as `(a if b else c).dn`: the owner is worked out first, and then read as a variable is."""
    inner = read(bound_to(_WORKED_OUT, owner.type), member)

    def run(scope: Scope) -> Any:
        scope.bound[_WORKED_OUT] = owner.run(scope)
        return inner.run(scope)

    def explain(scope: Scope) -> list[Event]:
        events = owner.explain(scope)
        scope.bound[_WORKED_OUT] = owner.run(scope)
        return events + inner.explain(scope)

    return Expression(run, inner.type, explain, member.label)


def _as_read(thing: Any, member: Member, value: Any) -> Read:
    return Read(thing, member, *value) if type(value) is Worked else Read(thing, member, value)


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
        return thing if type(thing) is Unknown else scope.world.is_given(thing, member)

    return Expression(run, BOOL, owner.explain)


def call(formula: Formula, arguments: Sequence[Expression]) -> Expression:
    for shape, argument in zip(formula.parameters.values(), arguments, strict=True):
        common_type(type_of(shape), argument.type)
    member = Member(formula.function.__name__, formula.label, formula.result, computed=True)

    def run(scope: Scope) -> Any:
        values = [argument.run(scope) for argument in arguments]
        if Unknown in map(type, values):
            return merged(values)
        result = guarded(formula.function, *values)
        return result.value if type(result) is Worked else result

    def explain(scope: Scope) -> list[Event]:
        events = reads_in(explain_all(*arguments)(scope))
        values = [argument.run(scope) for argument in arguments]
        if Unknown not in map(type, values):
            events.append(_as_read(None, member, guarded(formula.function, *values)))
        return events

    return Expression(run, type_of(formula.result), explain, formula.label)
