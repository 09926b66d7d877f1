"""Running one rule: which subjects it has, whether it applies, and whether it is met."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from validator.analysis.unknown import Unknown, lacking
from validator.engine.findings import Status
from validator.engine.rule import Rule
from validator.language.loops import Doubt, visit
from validator.language.scope import Scope
from validator.language.types import Expression

Ground = Literal["each", "when", "question", "check", "prefer", "excused_if"]


@dataclass(slots=True)
class Decision:
    status: Status
    ground: Ground  # the key of the rule that had the last word
    doubt: Unknown | None = None


NO_SUBJECT = Decision("not_applicable", "each")
_DOES_NOT_APPLY = Decision("not_applicable", "when")
_QUESTION = Decision("manual", "question")
_MET = Decision("pass", "check")


def subjects(rule: Rule, scope: Scope) -> Iterable[Doubt | None]:
    """Bind each subject in turn, and give the doubt, if any, that it is one."""
    return visit(rule.loops, scope) if rule.loops else [None]


def decide(rule: Rule, scope: Scope, doubt: Doubt | None) -> Decision:
    """The status of the subject that is bound. Every report takes it from here."""
    applies = rule.when.run(scope) if rule.when else True
    if applies is False:
        return _DOES_NOT_APPLY
    lack = applies if doubt is None else lacking(doubt.unknown, applies)
    if rule.check is None or (doubt and doubt.is_whole_list):
        return _QUESTION if lack is True else _unsettled("each", lack)
    met = rule.check.run(scope)
    if lack is not True or type(met) is Unknown:
        return _unsettled("check", lacking(lack, met))
    if not met:
        return _against_excuse(rule, scope)
    return _against_preference(rule.prefer, scope) if rule.prefer else _MET


def _against_preference(prefer: Expression, scope: Scope) -> Decision:
    preferred = prefer.run(scope)
    if type(preferred) is Unknown:
        return _unsettled("prefer", preferred)
    return _MET if preferred else Decision("warning", "prefer")


def _against_excuse(rule: Rule, scope: Scope) -> Decision:
    excused = rule.excused_if.run(scope) if rule.excused_if else False
    if type(excused) is Unknown:
        return _unsettled("excused_if", excused)
    return Decision("manual", "excused_if") if excused else Decision(rule.breach, "check")


def _unsettled(ground: Ground, doubt: Unknown) -> Decision:
    return Decision("no_data" if doubt.wanted else "manual", ground, doubt)
