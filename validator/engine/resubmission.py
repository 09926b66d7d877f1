"""What became of the last round's breaches and gaps. Deleting data never counts as fixing."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from validator.engine.findings import Finding, Report, Status
from validator.engine.fingerprints import MEMBER, Fingerprints, Paths, digest
from validator.text import Text

Change = Literal["fixed", "remains", "new", "vanished", "waived"]
BREACHES: tuple[Status, ...] = ("fail", "warning")

_NO_STATION = Text("the station was not submitted", "станция не представлена")
_NO_CODE = Text("the code was not applied", "проверка по этим нормам не выполнялась")
_NO_RULE = Text("the rule was not run", "правило не проверялось")
_NO_SUBJECT = Text("the item is no longer in the description", "объекта больше нет в описании")
_NOT_APPLICABLE = Text("the rule no longer applies to it", "правило к нему больше не применяется")
_NO_DATA = Text("there is no longer enough data to check it", "для проверки теперь не хватает данных")
_MANUAL = Text("it is now left to a person", "теперь требуется решение специалиста")
_DELETED = Text(
    "it passes, but data that it may rest on was removed ({paths})",
    "проверка проходит, но удалены данные, от которых она может зависеть ({paths})",
)
_RENAMED = Text(
    "what was described under this id is now {subject}", "прежний объект теперь обозначен {subject}"
)
_SAME_DESIGN = Text(
    "the description has not changed, so the rule must have", "описание не менялось: изменилось само правило"
)
_NO_RECORD = Text(
    "the earlier report does not record what was stated", "в прежнем отчёте нет сведений об исходных данных"
)
_NOT_ASKED = Text("not given, though no longer asked for", "не указано, но больше не запрашивается")


@dataclass(slots=True)
class Issue:
    """A breach or a gap, with as much as a later round needs to judge it. It is saved in lists of remarks."""

    rule: str  # empty for a gap
    subject: str  # for a gap, the path of the missing field
    rests_on: list[str] = field(default_factory=list)  # paths of its subject and of the values that it read
    method: list[str] | None = None  # if computed, checksums of its formulas and assumptions
    codes: list[str] = field(default_factory=list)  # for a gap, the packs that wait for it

    @property
    def key(self) -> tuple[str, str]:
        return self.rule, self.subject


class Fate(NamedTuple):
    change: Change
    reason: Text | None = None  # why it vanished


class Round:
    """One submission's report, indexed for comparison."""

    def __init__(self, report: Report) -> None:
        self.report = report
        self.paths = Paths(report.fingerprints)
        self.findings: dict[tuple[str, str], list[Finding]] = defaultdict(list)
        self.gaps: dict[str, list[Finding]] = defaultdict(list)  # only those that hold up the verdict
        for finding in report.findings:
            self.findings[finding.rule, finding.subject].append(finding)
            if finding.status == "no_data" and finding.level == "mandatory":
                for pointer in finding.missing:
                    self.gaps[self.paths.of(pointer)].append(finding)
        self._codes = {finding.code for finding in report.findings if finding.status != "not_applicable"}
        self._asked = {self.paths.of(pointer) for f in report.findings for pointer in f.missing}
        self._rules = {finding.rule for finding in report.findings}
        self._present = _with_ancestors(report.fingerprints)
        members = (path for path, mark in report.fingerprints.items() if mark.startswith(MEMBER))
        self._items = {self.paths.owner(path) or "": path for path in members}

    def breaches(self, key: tuple[str, str], statuses: tuple[Status, ...] = BREACHES) -> list[Finding]:
        return [finding for finding in self.findings.get(key, ()) if finding.status in statuses]

    def issues(self, statuses: tuple[Status, ...] = BREACHES) -> list[Issue]:
        breaches = [self._issue(found) for key in self.findings if (found := self.breaches(key, statuses))]
        gaps = [Issue("", path, codes=sorted({f.code for f in found})) for path, found in self.gaps.items()]
        return breaches + gaps

    def fate(self, issue: Issue, before: Fingerprints) -> Fate:
        """`before` is of the round in which the issue was last seen."""
        if not issue.rule:
            return self._gap_fate(issue, before)
        if self.breaches(issue.key):
            return Fate("remains")
        statuses = {finding.status for finding in self.findings.get(issue.key, ())}
        if reason := self._why_unchecked(issue, statuses, before):
            return Fate("vanished", reason)
        if "waived" in statuses:
            return Fate("waived")
        reason = self._why_unproven(issue, before)
        return Fate("vanished", reason) if reason else Fate("fixed")

    def _issue(self, breaches: list[Finding]) -> Issue:
        first, pointers = breaches[0], [value.pointer for finding in breaches for value in finding.inputs]
        paths = [self._items.get(first.subject), *(self.paths.of(each) for each in pointers if each)]
        is_computed = not all(pointers) or any(finding.basis == "computed" for finding in breaches)
        method = sorted(_method(breaches)) if is_computed else None
        return Issue(first.rule, first.subject, [path for path in dict.fromkeys(paths) if path], method)

    def _why_unchecked(self, issue: Issue, statuses: set[Status], before: Fingerprints) -> Text | None:
        if not self.report.findings:
            return _NO_STATION
        if issue.rule not in self._rules:
            return _NO_RULE if issue.rule.partition("/")[0] in self._codes else _NO_CODE
        if "no_data" in statuses:
            return _NO_DATA
        if "manual" in statuses:
            return _MANUAL
        if statuses & {"pass", "waived"}:
            return None
        if issue.subject not in self._items and issue.subject in map(Paths(before).owner, issue.rests_on):
            return _NO_SUBJECT
        whole_list = self.findings.get((issue.rule, "station"), ())
        return _NO_DATA if any(f.status == "no_data" for f in whole_list) else _NOT_APPLICABLE

    def _why_unproven(self, issue: Issue, before: Fingerprints) -> Text | None:
        """Why a pass may be no correction."""
        if not before:
            return _NO_RECORD
        if before == self.report.fingerprints:
            return _SAME_DESIGN
        if heir := self._renamed_to(issue, before):
            return _RENAMED.format(subject=heir)
        if suspects := self._suspect_deletions(issue, before):
            return _DELETED.format(paths=", ".join(suspects[:3]) + ", …" * (len(suspects) > 3))
        return None

    def _renamed_to(self, issue: Issue, before: Fingerprints) -> str | None:
        """The item that has taken over the subject's data, and its breach with it."""
        own = self._items.get(issue.subject)
        was = _values_in(before, own) if own else None
        for name, path in self._items.items() if was else ():
            is_heir = self.breaches((issue.rule, name)) and _values_in(self.report.fingerprints, path) == was
            if is_heir and _values_in(before, path) != was:
                return name
        return None

    def _suspect_deletions(self, issue: Issue, before: Fingerprints) -> list[str]:
        removed = self._removed(before)
        if self._is_edited(before):
            removed = [path for path in removed if self._may_rest_on(issue, path, before)]
        gone = set(removed)  # a removed item stands for all that was in it
        return [path for path in removed if gone.isdisjoint(_with_ancestors([path.rpartition("/")[0]]))]

    def _may_rest_on(self, issue: Issue, removed: str, before: Fingerprints) -> bool:
        """A calculation may rest on anything. The exception is a value that is now reported as missing, and
        so has no stand-in, provided that the calculation has taken to no other formula or assumption."""
        if removed in issue.rests_on or issue.method is None:
            return removed in issue.rests_on
        is_missed = removed in self._asked and not before[removed].startswith(MEMBER)
        return not (is_missed and _method(self.findings[issue.key]) <= set(issue.method))

    def _gap_fate(self, issue: Issue, before: Fingerprints) -> Fate:
        path = issue.subject
        if path in self.gaps:
            return Fate("remains")
        if path in self._present:
            return Fate("fixed")
        if not self._codes.issuperset(issue.codes):
            return Fate("vanished", _NO_CODE if self.report.findings else _NO_STATION)
        # Other data may have settled the question: data beside it, or any if nothing was taken away.
        removed, gained = self._removed(before), self._present - _with_ancestors(before)
        owner = path.rpartition("/")[0] + "/"
        is_answered = any(each.startswith(owner) for each in gained) and not any(
            f"{lost}/".startswith(owner) for lost in removed
        )
        return Fate("fixed") if is_answered or (gained and not removed) else Fate("vanished", _NOT_ASKED)

    def _removed(self, before: Fingerprints) -> list[str]:
        # `present: false` is rightly dropped once the thing is described.
        return [path for path in before if path.removesuffix("/present") not in self._present]

    def _is_edited(self, before: Fingerprints) -> bool:
        """Whether anything was added or changed. A list that was emptied, or that closed up, is neither."""
        known = _with_ancestors(before)
        return any(
            path not in known or (before.get(path, mark) != mark and not mark.startswith(MEMBER))
            for path, mark in self.report.fingerprints.items()
        )


def _method(findings: list[Finding]) -> set[str]:
    steps = [step for finding in findings for step in finding.working]
    texts = (text for step in steps for text in (step.formula, *step.assumptions))
    return {digest(re.sub(r"[\d.,]", "", text)) for text in texts}


def _values_in(stated: Fingerprints, item: str) -> Fingerprints:
    return {path.removeprefix(item): mark for path, mark in stated.items() if path.startswith(f"{item}/")}


def _with_ancestors(paths: Iterable[str]) -> set[str]:
    found: set[str] = set()
    for path in paths:
        while path and path not in found:
            found.add(path)
            path = path.rpartition("/")[0]
    return found
