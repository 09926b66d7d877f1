"""Which breaches belong in one remark."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator

from validator.engine.findings import Finding
from validator.engine.resubmission import Issue, Round


def by_remark(issues: list[Issue], now: Round) -> list[list[Issue]]:
    """Failures, then warnings, then one remark for all missing data."""
    demands = _by_demand([issue for issue in issues if issue.rule], now)
    demands.sort(key=lambda group: not any(f.status == "fail" for i in group for f in now.breaches(i.key)))
    gaps = [issue for issue in issues if not issue.rule]
    return [*demands, gaps] if gaps else demands


def _by_demand(issues: list[Issue], now: Round) -> list[list[Issue]]:
    """A group for each rule, joined by the rules of other codes that find the same fault."""
    by_rule: dict[str, list[Issue]] = defaultdict(list)
    for issue in issues:
        by_rule[issue.rule].append(issue)
    groups: list[dict[str, list[Issue]]] = []
    group_marks: list[set[Hashable]] = []
    for own in by_rule.values():
        findings = [finding for issue in own for finding in now.breaches(issue.key)]
        code, marks = findings[0].code, {mark for finding in findings for mark in _marks(finding)}
        shared = {n: len(marks & other) for n, other in enumerate(group_marks) if code not in groups[n]}
        if any(shared.values()):
            best = max(shared, key=shared.__getitem__)
            groups[best][code] = own
            group_marks[best] |= marks
        else:
            groups.append({code: own})
            group_marks.append(marks)
    return [[issue for own in group.values() for issue in own] for group in groups]


def _marks(finding: Finding) -> Iterator[Hashable]:
    """What two findings share when they are of one fault: the demand's name, or what was found."""
    yield finding.subject, finding.title
    if finding.actual and finding.inputs:
        figure = (finding.actual.value, finding.actual.unit, finding.relation)
        yield finding.subject, figure, finding.inputs[0].name
    elif finding.inputs:
        yield finding.subject, tuple((value.name, value.text, value.pointer) for value in finding.inputs)


def by_dry_part(findings: list[Finding]) -> tuple[list[tuple[list[Finding], list[str]]], list[Finding]]:
    """Groups of repair cases, each with the part that all its cases put out of use; and the rest."""
    groups, rest = [], findings
    while counts := Counter(name for finding in rest for name in _dry(finding)):
        [(name, count)] = counts.most_common(1)
        if count < 2:
            break
        group = [finding for finding in rest if name in _dry(finding)]
        rest = [finding for finding in rest if name not in _dry(finding)]
        groups.append((group, [each for each in _dry(group[0]) if all(each in _dry(f) for f in group)]))
    return groups, rest


def _dry(finding: Finding) -> list[str]:
    return list(dict.fromkeys(name for step in finding.working for name in step.items.get("dry", ())))
