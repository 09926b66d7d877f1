"""Findings as the page lists them: a card for each rule and status, and in it a row for each cause."""

from collections.abc import Iterable
from typing import NamedTuple

from validator.engine.clauses import clause_order
from validator.engine.findings import CodeInfo, Finding, Location, Report, Status
from validator.engine.phrases import few, told_apart
from validator.reports.grouping import Gap, by_rule, grouped
from validator.text import Lang, Text
from validator.units import same, show

_ORDER: tuple[Status, ...] = ("fail", "warning", "waived", "no_data", "pass", "not_applicable")
_SIGNS = {">=": "≥ ", "<=": "≤ ", ">": "> ", "<": "< ", "!=": "≠ "}
_LINE = Text("line {numbers}", "строка {numbers}")
_LINES = Text("lines {numbers}", "строки {numbers}")

Row = list[Finding]
Card = list[Row]


class Shelf(NamedTuple):
    """The cards of one code that have one status, in the order of its clauses."""

    status: Status
    code: CodeInfo
    cards: list[Card]


class Figures(NamedTuple):
    actual: str = ""
    limit: str = ""
    margin: str = ""


def shelves(report: Report) -> list[Shelf]:
    """All but the manual findings, the worst status first."""
    return [
        shelf
        for status in _ORDER
        for shelf in _by_code(report, [f for f in report.findings if f.status == status])
    ]


def checklist(report: Report, *, automatic: bool) -> list[Shelf]:
    """Checks that the tool could not decide, or else the questions that only a person can answer."""
    return _by_code(report, [f for f in report.findings if f.status == "manual" and f.automatic == automatic])


def _by_code(report: Report, findings: list[Finding]) -> list[Shelf]:
    findings = sorted(findings, key=lambda finding: clause_order(finding.clause))
    return [
        Shelf(own[0].status, code, [grouped(alike, _cause) for alike in by_rule(own)])
        for code in report.codes
        if (own := [finding for finding in findings if finding.code == code.code])
    ]


def _cause(finding: Finding) -> tuple[str, str, Figures]:
    """A row shows these once, so its findings must agree in all of them."""
    return finding.message, finding.basis, figures(finding, "en")


def by_working(row: Row) -> list[list[Finding]]:
    """One message may rest on several calculations. Each is shown once, under its subjects."""
    explained = [f for f in row if f.inputs or f.working or f.waiver or f.missing]
    return grouped(explained, lambda f: repr(([(v.name, v.text) for v in f.inputs], f.working, f.waiver)))


def figures(finding: Finding, lang: Lang) -> Figures:
    actual, limit, margin = finding.actual, finding.limit, finding.margin
    if actual is None:
        return Figures()
    if limit is None or margin is None:
        return Figures(show(actual.value, actual.unit, lang))
    found, required = told_apart(actual, limit, lang)
    spare = 0.0 if same(actual.value, limit.value) else margin.value
    sign = "+" if spare > 0 else "−" if spare < 0 else ""
    return Figures(
        found,
        _SIGNS.get(finding.relation or "", "") + required,
        sign + show(abs(spare), margin.unit, lang, 3),
    )


def places(locations: Iterable[Location], lang: Lang) -> str:
    """Lines of a text file or cells of a workbook; pointers for data that came from neither."""
    locations = list(locations)
    if lines := sorted({each.line for each in locations if each.line and not each.sheet}):
        return (_LINES if len(lines) > 1 else _LINE).get(lang).format(numbers=", ".join(map(str, lines)))
    names = ("!".join(filter(None, (each.sheet, each.cell))) or each.pointer for each in locations)
    return ", ".join(dict.fromkeys(filter(None, names)))


def missing_in(findings: list[Finding]) -> list[str]:
    return list(dict.fromkeys(pointer for finding in findings for pointer in finding.missing))


def is_repair(finding: Finding) -> bool:
    return any("closed" in step.items for step in finding.working)


def waiting_clauses(report: Report, missing: list[Gap], lang: Lang) -> list[list[tuple[str, str]]]:
    """For each gap, the names of the codes with those of their clauses that wait for it."""
    of_rule = {finding.rule: finding for finding in report.findings}

    def clauses(gap: Gap, code: CodeInfo) -> list[str]:
        return sorted(
            {of_rule[r].clause for r in gap.rules if of_rule[r].code == code.code}, key=clause_order
        )

    return [
        [(code.name, few(own, lang, 5, ", ")) for code in report.codes if (own := clauses(gap, code))]
        for gap in missing
    ]


def by_reason(code: CodeInfo) -> dict[str, list[str]]:
    """The clauses that could not be checked, under each reason."""
    clauses: dict[str, list[str]] = {}
    for entry in code.unavailable:
        clauses.setdefault(entry.reason, []).append(entry.clause)
    return clauses
