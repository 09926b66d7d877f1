"""For a brief report: counting the findings that it does not list, without explaining or wording them."""

from collections import defaultdict

from validator.engine.findings import ATTENTION, Outline, Status
from validator.engine.judging import NO_SUBJECT, decide, subjects
from validator.engine.outcomes import Outcome, explained
from validator.engine.rule import Rule
from validator.language.scope import Scope


class Tally:
    def __init__(self) -> None:
        self.counts: dict[Status, int] = defaultdict(int)
        self.outlines: list[Outline] = []

    def judge(self, rule: Rule, scope: Scope) -> list[Outcome]:
        """The outcomes that need attention. The others are counted."""
        spec, is_automatic = rule.spec, rule.check is not None
        listed, counts, attention = [], self.counts, ATTENTION[is_automatic]
        missing: list[str] = []
        decision, is_asked = NO_SUBJECT, False
        for doubt in subjects(rule, scope):
            decision = decide(rule, scope, doubt)
            status = decision.status
            if status in attention:
                listed.append(explained(decision, rule, scope))
                continue
            counts[status] += 1
            if decision.doubt and status == "no_data":
                missing += decision.doubt.wanted
            elif status == "manual":
                is_asked = True
        if decision is NO_SUBJECT:
            counts[decision.status] += 1
        if missing:
            self.outlines.append(Outline(spec.id, spec.level, "no_data", is_automatic, missing))
        if is_asked:
            self.outlines.append(Outline(spec.id, spec.level, "manual", is_automatic, []))
        return listed
