"""Findings gathered so that one cause is told once."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import lru_cache

from validator.engine.findings import Finding, Outline


@dataclass(slots=True)
class Gap:
    """One field that is missing, wherever it is missing."""

    path: str  # such as lines[].slope
    pointers: list[str]
    rules: set[str]  # the rules that wait for it
    is_mandatory: bool  # whether it holds up the verdict


def grouped(findings: Iterable[Finding], key: Callable[[Finding], Hashable]) -> list[list[Finding]]:
    groups = defaultdict(list)
    for finding in findings:
        groups[key(finding)].append(finding)
    return list(groups.values())


def by_rule(findings: Iterable[Finding]) -> list[list[Finding]]:
    return grouped(findings, lambda finding: (finding.rule, finding.status))


def by_cause(findings: Iterable[Finding]) -> list[list[Finding]]:
    """Findings that say the very same thing of different subjects."""
    return grouped(findings, lambda finding: (finding.rule, finding.status, finding.message))


@lru_cache(maxsize=4096)
def _field_path(pointer: str) -> str:
    return re.sub(r"/\d+(?=/|$)", "[]", pointer)[1:].replace("/", ".")


def gaps(findings: Iterable[Finding | Outline]) -> list[Gap]:
    """The missing fields, those that the most rules wait for first."""
    waiting: dict[str, list[str]] = defaultdict(list)
    mandatory = set()
    for finding in findings:
        if finding.status == "no_data":
            rule = finding.rule
            for pointer in finding.missing:
                waiting[pointer].append(rule)
            if finding.level == "mandatory":
                mandatory.add(rule)
    found: dict[str, Gap] = {}
    for pointer, rules in waiting.items():
        path = _field_path(pointer)
        gap = found.get(path) or found.setdefault(path, Gap(path, [], set(), False))
        gap.pointers.append(pointer)
        gap.rules.update(rules)
        gap.is_mandatory = gap.is_mandatory or not mandatory.isdisjoint(rules)
    return sorted(found.values(), key=lambda gap: (-len(gap.rules), not gap.is_mandatory, gap.path))
