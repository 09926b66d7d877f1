"""A decision with all that it rests on."""

from typing import Any, NamedTuple

from validator.analysis.unknown import Unknown
from validator.engine.findings import Status
from validator.engine.judging import Decision, decide, subjects
from validator.engine.rule import Rule, Shown
from validator.language.scope import Scope
from validator.language.trace import Comparison, Event, deciding, reads_in
from validator.language.types import explain_all


class Outcome(NamedTuple):
    """A finding before it is put into words."""

    subject: Any  # a Part or a Record; None for the station
    status: Status
    events: list[Event]
    comparison: Comparison | None = None
    doubt: Unknown | None = None
    shown: tuple[tuple[Shown, Any], ...] = ()
    is_preference: bool = False  # the demand is met, but not the strict end of its range
    is_excused: bool = False
    is_sole: bool = True  # but for `comparison`, the rule would be met; a waiver approves no more than that


OUT_OF_SCOPE = Outcome(None, "not_applicable", [])


def judge(rule: Rule, scope: Scope) -> list[Outcome]:
    """At least one outcome, so that no rule drops out of a report unseen."""
    outcomes = [explained(decide(rule, scope, doubt), rule, scope) for doubt in subjects(rule, scope)]
    return outcomes or [OUT_OF_SCOPE]


def explained(decision: Decision, rule: Rule, scope: Scope) -> Outcome:
    """The subject of the decision must still be bound."""
    ground, status = decision.ground, decision.status
    demands = {"when": rule.when, "check": rule.check, "excused_if": rule.check, "prefer": rule.prefer}
    demand = demands.get(ground)
    events = demand.explain(scope) if demand else []
    subject = _subject(rule, scope)
    if decision.doubt or ground == "when":
        return Outcome(subject, status, events, doubt=decision.doubt)
    comparison = deciding(events, status == "pass")
    if status == "pass" or ground == "prefer":
        return Outcome(subject, status, events, comparison, is_preference=ground == "prefer")
    is_sole = comparison is None or _is_met_granting(comparison, rule, scope)
    outcome = Outcome(subject, status, events, comparison, is_excused=ground == "excused_if", is_sole=is_sole)
    return _with_shown(outcome, rule, scope) if status == "manual" else outcome


def _subject(rule: Rule, scope: Scope) -> Any:
    """The item of the innermost list that is known."""
    items = [scope.bound[loop.variable] for loop in rule.loops]
    return next((item for item in reversed(items) if type(item) is not Unknown), None)


def _is_met_granting(comparison: Comparison, rule: Rule, scope: Scope) -> bool:
    assert rule.check is not None
    scope.granted = comparison
    try:
        return rule.check.run(scope) is True
    finally:
        scope.granted = None


def _with_shown(outcome: Outcome, rule: Rule, scope: Scope) -> Outcome:
    values = [(shown, shown.value.run(scope)) for shown in rule.shown]
    known = tuple(pair for pair in values if not isinstance(pair[1], Unknown))
    reads = reads_in(explain_all(*(shown.value for shown in rule.shown))(scope))
    return outcome._replace(shown=known, events=outcome.events + reads)
