"""Two rounds side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath
from typing import NamedTuple

from validator.engine.findings import Finding, Message, Report, Status, Verdict
from validator.engine.resubmission import BREACHES, Change, Fate, Round
from validator.text import Lang

# A waived breach stays in sight from round to round.
_FOLLOWED: tuple[Status, ...] = (*BREACHES, "waived")


class Identity(NamedTuple):
    file: str
    name: str | None


@dataclass(slots=True)
class BreachChange:
    """`old` is the breach in the earlier round, and `new` is what the rule says of the subject now."""

    change: Change
    rule: str
    subject: str
    reason: str | None
    old: Finding | None
    new: Finding | None


@dataclass(slots=True)
class GapChange:
    """A field that a mandatory rule waits, or waited, for."""

    change: Change
    path: str
    reason: str | None


@dataclass(slots=True)
class Comparison:
    """The verdict is the new round's, except that a failure which merely vanished is still a failure."""

    old_file: str | None
    new_file: str | None
    verdict: Verdict
    breaches: list[BreachChange] = field(default_factory=list)
    missing: list[GapChange] = field(default_factory=list)
    notices: list[Message] = field(default_factory=list)


def pairs(old: Sequence[Identity], new: Sequence[Identity]) -> dict[int, int]:
    """The position in `old` of each station of `new` that can be told there by its file or its name."""
    if len(old) == len(new) == 1:
        return {0: 0}
    found: dict[int, int] = {}
    for old_marks, new_marks in zip(_marks(old), _marks(new), strict=True):
        taken = set(found.values())
        free_old, free_new = _unique(old_marks, taken), _unique(new_marks, set(found))
        found |= {position: free_old[mark] for mark, position in free_new.items() if mark in free_old}
    return found


def _marks(stations: Sequence[Identity]) -> Iterator[list[object]]:
    """Ways to tell a station, the surest first. Rounds are usually kept in folders of different names."""
    parts = [PurePath(station.file.replace("\\", "/")).parts for station in stations]
    for depth in (0, 3, 2, 1):
        yield [each[-depth:] for each in parts]
    yield [station.name for station in stations]


def _unique(marks: list[object], taken: set[int]) -> dict[object, int]:
    positions: dict[object, list[int]] = {}
    for position, mark in enumerate(marks):
        if mark and position not in taken:
            positions.setdefault(mark, []).append(position)
    return {mark: found[0] for mark, found in positions.items() if len(found) == 1}


def compare(old: Report | None, new: Report | None, lang: Lang) -> Comparison:
    """Either side is None for a station that is in one round only."""
    before, after = (Round(report or Report("", "pass")) for report in (old, new))
    result = Comparison(old.file if old else None, new.file if new else None, after.report.verdict)
    result.notices = after.report.notices
    earlier = before.issues(_FOLLOWED)
    known = {issue.key for issue in earlier}
    for issue in earlier + [issue for issue in after.issues(_FOLLOWED) if issue.key not in known]:
        if issue.key in known:
            change, cause = after.fate(issue, before.report.fingerprints)
        else:
            change, cause = Fate("waived" if issue.rule and not after.breaches(issue.key) else "new")
        reason = cause.get(lang) if cause else None
        if issue.rule:
            was = _worst(before.breaches(issue.key, _FOLLOWED))
            now = _worst(after.findings.get(issue.key, []))
            result.breaches.append(BreachChange(change, issue.rule, issue.subject, reason, was, now))
        else:
            result.missing.append(GapChange(change, issue.subject, reason))
    if any(each.change == "vanished" and each.old and each.old.status == "fail" for each in result.breaches):
        result.verdict = "fail"
    elif result.verdict == "pass" and any(gap.change == "vanished" for gap in result.missing):
        result.verdict = "incomplete"
    return result


def _worst(findings: list[Finding]) -> Finding | None:
    order = ("fail", "warning", "no_data", "manual", "waived", "pass", "not_applicable")
    return min(findings, key=lambda finding: order.index(finding.status), default=None)
