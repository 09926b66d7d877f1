"""Running the examples that a rule carries."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple, get_args

from validator.engine.findings import Status
from validator.engine.judging import decide
from validator.engine.outcomes import OUT_OF_SCOPE, Outcome, explained
from validator.engine.phrases import value_text
from validator.engine.rule import Rule
from validator.engine.samples import Sample, SampleWorld, assign
from validator.language.loops import Doubt
from validator.language.scope import Scope
from validator.language.tables import read_cell
from validator.language.types import unknown_name
from validator.station.fields import Shape
from validator.text import Refusal, Text

_WRONG_STATUS = Text(
    "{case}: expected {wanted}, but the rule gives {found}",
    "{case}: ожидается {wanted}, а правило даёт {found}",
)
_WRONG_LIMIT = Text(
    "{case}: the limit is {found}, not {wanted}", "{case}: предел равен {found}, а не {wanted}"
)
_LACKS = Text("The rule has no example that expects {status}", "У правила нет примера с исходом {status}")
_SHAPE = Text(
    "An example has either `expect`, or `vary` with one path and a status for each value",
    "В примере нужен либо `expect`, либо `vary` с одним путём и исходом для каждого значения",
)


class Case(NamedTuple):
    """One run of an example."""

    key: str  # where it is written in its rule
    name: str
    world: SampleWorld
    subjects: dict[str, Sample]
    status: str
    limit: float | None


class Fault(NamedTuple):
    key: str
    message: Text


def faults_of(rule: Rule) -> list[Fault]:
    """What is wrong with a rule's examples, or with the rule by its examples."""
    cases, faults = [], []
    for position, example in enumerate(rule.spec.examples):
        try:
            cases += list(_cases_in(rule, example, position))
        except Refusal as refusal:
            faults.append(Fault(f"examples/{position}", refusal.text))
    faults += [Fault(case.key, message) for case in cases if (message := mismatch(rule, case))]
    return faults or [Fault("examples", _LACKS.format(status=status)) for status in _lacking(rule, cases)]


def cases_of(rule: Rule) -> list[Case]:
    return [case for at, example in enumerate(rule.spec.examples) for case in _cases_in(rule, example, at)]


def mismatch(rule: Rule, case: Case) -> Text | None:
    outcome = _run(rule, case)
    if outcome.status != case.status:
        lacks = f" ({', '.join(outcome.doubt.missing)})" if outcome.doubt and outcome.doubt.missing else ""
        return _WRONG_STATUS.format(case=case.name, wanted=case.status, found=outcome.status + lacks)
    comparison = outcome.comparison
    # A limit that is computed may be written to four figures.
    if case.limit is None or (comparison and math.isclose(comparison.limit, case.limit, rel_tol=5e-4)):
        return None
    unit = comparison.unit if comparison else None
    found = value_text(comparison.limit, unit, "en") if comparison else "—"
    return _WRONG_LIMIT.format(case=case.name, found=found, wanted=value_text(case.limit, unit, "en"))


def _run(rule: Rule, case: Case) -> Outcome:
    # Samples with one id are equal though each states its own values, so they cannot be keys to a memory.
    scope, doubt = Scope(case.world, remembers=False), None
    for name, loop in zip(rule.variables, rule.loops, strict=True):
        scope.bound[loop.variable] = case.subjects[name]
        belongs = loop.condition.run(scope) if loop.condition else True
        if belongs is False:
            return OUT_OF_SCOPE
        if belongs is not True:
            doubt = Doubt(belongs, outer=doubt)
    return explained(decide(rule, scope, doubt), rule, scope)


def _cases_in(rule: Rule, example: dict[str, Any], position: int) -> Iterator[Case]:
    key, name = f"examples/{position}", f"example {position + 1}"
    values = [
        *rule.spec.given.items(),
        *((k, v) for k, v in example.items() if k not in ("expect", "vary", "limit")),
    ]
    limit = read_cell(example["limit"])[0] if "limit" in example else None
    match example.get("expect"), example.get("vary"):
        case str(status), None:
            yield Case(key, name, *_world(rule, values), _status(rule, status), limit)
        case None, dict(vary) if len(vary) == 1 and isinstance(next(iter(vary.values())), dict):
            [(path, statuses)] = vary.items()
            for raw, status in statuses.items():
                varied = [*values, (path, None if raw == "null" else raw)]
                yield Case(
                    key, f"{name}, {path} = {raw}", *_world(rule, varied), _status(rule, status), limit
                )
        case _:
            raise Refusal(_SHAPE)


def _status(rule: Rule, expected: Any) -> str:
    if expected not in get_args(Status):
        raise unknown_name(str(expected), get_args(Status))
    # Examples taken from a rule of the other level expect that rule's kind of breach.
    is_breach = expected == "fail" or (expected == "warning" and not rule.prefer)
    return rule.breach if rule.spec.same_as and is_breach else str(expected)


def _world(rule: Rule, values: list[tuple[str, Any]]) -> tuple[SampleWorld, dict[str, Sample]]:
    world = SampleWorld()
    subjects = {name: Sample(item_type.cls) for name, item_type in rule.variables.items()}
    for key, raw in values:
        path = key.split(".")
        root = subjects.get(path[0], world.station)
        is_named = path[0] in subjects or path[0] == "station"
        assign(root, Shape("object", cls=root.cls), path[is_named:], raw)
    return world, subjects


def _lacking(rule: Rule, cases: list[Case]) -> list[str]:
    is_conditional = rule.when or any(loop.condition for loop in rule.loops)
    wanted = ["pass", rule.breach] if rule.check else ["manual", "not_applicable"] if is_conditional else []
    return [status for status in wanted if all(case.status != status for case in cases)]
