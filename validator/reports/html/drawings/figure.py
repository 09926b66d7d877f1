"""What a drawing hands to the page, and what it needs to know of the findings."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from markupsafe import Markup

from validator.engine.findings import Finding, Status
from validator.text import Text

MARKED: tuple[Status, ...] = ("fail", "warning", "waived")  # the worst first

Key = tuple[Markup, Text | str]  # an entry of a legend: a small picture and its meaning


class Repair(NamedTuple):
    item: str
    status: Status | None
    story: str
    states: dict[str, list[str]]  # the parts of the scheme that are dry, closed, running or repaired


class Figure(NamedTuple):
    kind: str
    title: Text
    svg: Markup
    legend: Sequence[Key]
    note: Text | None = None
    table: Sequence[Sequence[Text | str]] = ()  # its headings, then its rows
    is_wide: bool = False  # too wide to be read on an upright page
    repairs: Sequence[Repair] = ()
    repair_legend: Sequence[Key] = ()


class Marks:
    """The breaches of each subject."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self._breaches: dict[str, list[Finding]] = defaultdict(list)
        for finding in findings:
            if finding.status in MARKED:
                self._breaches[finding.subject].append(finding)

    def worst(self, subject: str) -> Status | None:
        statuses = {finding.status for finding in self._breaches.get(subject, ())}
        return next((status for status in MARKED if status in statuses), None)

    def style(self, subject: str, base: str = "") -> str:
        return f"{base} {self.worst(subject) or ''}".strip()

    def hint(self, subject: str) -> str:
        titles = dict.fromkeys(finding.title for finding in self._breaches.get(subject, ()))
        return f"{subject}: {'; '.join(titles)}" if titles else subject

    def among(self, subjects: Iterable[str]) -> list[Status]:
        statuses = set(map(self.worst, subjects))
        return [status for status in MARKED if status in statuses]
