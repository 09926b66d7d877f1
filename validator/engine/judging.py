"""Running one rule: which subjects it has, whether it applies, and whether it is met."""

from typing import Any, NamedTuple

from validator.analysis.unknown import Unknown, merged
from validator.engine.findings import Status
from validator.engine.rule import Rule, Shown
from validator.language.lists import STATION_VISIT, Visit, visit
from validator.language.trace import Comparison, Event, Scope, deciding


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


def judge(rule: Rule, scope: Scope, is_brief: bool = False) -> list[Outcome]:
    """At least one outcome, so that no rule drops out of a report unseen.

    A brief report only counts questions, so the values to show beside them are then not worked out.
    """
    scope.trace.clear()
    steps = visit([loop for loop, _ in rule.loops.values()], scope) if rule.loops else [STATION_VISIT]
    return [judge_subject(rule, scope, step, is_brief) for step in steps] or [OUT_OF_SCOPE]


def judge_subject(rule: Rule, scope: Scope, step: Visit, is_brief: bool = False) -> Outcome:
    applies = rule.when.run(scope) if rule.when else True
    if applies is False:
        return Outcome(step.item, "not_applicable", scope.take(0))
    scope.trace.clear()
    met = rule.check.run(scope) if rule.check and not step.is_whole_list else None
    events = scope.take(0)
    if step.doubt or applies is not True or isinstance(met, Unknown):
        return _unsettled(step.item, merged([step.doubt, applies, met]), events)
    if met is None:
        question = Outcome(step.item, "manual", [])
        return question if is_brief else _with_shown(question, rule, scope)
    outcome = Outcome(step.item, "pass" if met else rule.breach, events, deciding(events, met))
    if not met and outcome.comparison:
        outcome = outcome._replace(is_sole=_is_met_granting(outcome.comparison, rule, scope))
    return _against_preference(outcome, rule, scope) if met else _against_excuse(outcome, rule, scope)


def _is_met_granting(comparison: Comparison, rule: Rule, scope: Scope) -> bool:
    assert rule.check is not None
    scope.granted = comparison
    try:
        return rule.check.run(scope) is True
    finally:
        scope.granted = None
        scope.take(0)


def _against_preference(outcome: Outcome, rule: Rule, scope: Scope) -> Outcome:
    if rule.prefer is None:
        return outcome
    preferred = rule.prefer.run(scope)
    events = scope.take(0)
    if isinstance(preferred, Unknown):
        return _unsettled(outcome.subject, preferred, events)
    if preferred:
        return outcome
    return Outcome(outcome.subject, "warning", events, deciding(events, False), is_preference=True)


def _against_excuse(outcome: Outcome, rule: Rule, scope: Scope) -> Outcome:
    excused = rule.excused_if.run(scope) if rule.excused_if else False
    scope.take(0)
    if isinstance(excused, Unknown):
        return _unsettled(outcome.subject, excused, outcome.events)
    return (
        _with_shown(outcome._replace(status="manual", is_excused=True), rule, scope) if excused else outcome
    )


def _unsettled(subject: Any, doubt: Unknown, events: list[Event]) -> Outcome:
    return Outcome(subject, "no_data" if doubt.wanted else "manual", events, doubt=doubt)


def _with_shown(outcome: Outcome, rule: Rule, scope: Scope) -> Outcome:
    values = [(shown, shown.value.run(scope)) for shown in rule.shown]
    scope.keep_reads(0)
    known = tuple(pair for pair in values if not isinstance(pair[1], Unknown))
    return outcome._replace(shown=known, events=outcome.events + scope.take(0))
