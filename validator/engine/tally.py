"""For a brief report: counting the findings that it does not list, without explaining or wording them."""

from collections import defaultdict

from validator.engine.findings import Finding, Location, Status, needs_attention
from validator.engine.judging import NO_SUBJECT, decide, subjects
from validator.engine.outcomes import Outcome, explained
from validator.engine.rule import Rule
from validator.language.scope import Scope

_NOWHERE = Location("")


class Tally:
    def __init__(self) -> None:
        self.counts: dict[Status, int] = defaultdict(int)
        # One for each rule that lacks data or asks a question, whatever the number of its subjects.
        self.outlines: list[Finding] = []

    def judge(self, rule: Rule, scope: Scope) -> list[Outcome]:
        """The outcomes that need attention. The others are counted."""
        listed, counts, is_automatic = [], self.counts, rule.check is not None
        missing: list[str] = []
        decision, is_asked = NO_SUBJECT, False
        for doubt in subjects(rule, scope):
            decision = decide(rule, scope, doubt)
            status = decision.status
            if needs_attention(status, is_automatic):
                listed.append(explained(decision, rule, scope))
                continue
            counts[status] += 1
            is_asked = is_asked or status == "manual"
            if decision.doubt:
                missing += decision.doubt.wanted
        if decision is NO_SUBJECT:
            counts[decision.status] += 1
        if missing:
            self.outlines.append(_outline(rule, "no_data", missing))
        if is_asked:
            self.outlines.append(_outline(rule, "manual", []))
        return listed


def _outline(rule: Rule, status: Status, missing: list[str]) -> Finding:
    spec = rule.spec
    finding = Finding(spec.id, rule.code, spec.clause, spec.level, "", status, "stated", "", _NOWHERE)
    finding.automatic, finding.missing = rule.check is not None, missing
    return finding
