"""Findings gathered so that one cause is told once."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from functools import lru_cache
from typing import NamedTuple

from validator.engine.findings import Finding


class Gap(NamedTuple):
    """One field that is missing, wherever it is missing."""

    path: str  # such as lines[].slope
    pointers: list[str]
    rules: list[str]  # the rules that wait for it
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


def gaps(findings: Iterable[Finding]) -> list[Gap]:
    """The missing fields, those that the most rules wait for first."""
    pointers: dict[str, dict[str, None]] = defaultdict(dict)
    rules: dict[str, dict[str, str]] = defaultdict(dict)  # each with its level
    for finding in findings:
        for pointer in dict.fromkeys(finding.missing) if finding.status == "no_data" else ():
            path = _field_path(pointer)
            pointers[path][pointer] = None
            rules[path][finding.rule] = finding.level
    found = [Gap(path, [*pointers[path]], [*of], "mandatory" in of.values()) for path, of in rules.items()]
    return sorted(found, key=lambda gap: (-len(gap.rules), not gap.is_mandatory, gap.path))
