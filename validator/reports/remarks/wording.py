"""A remark in a reviewer's manner: an order, what was found, where it is, and the clause."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import NamedTuple

from validator.engine.findings import Finding, Report
from validator.engine.phrases import lowered, sentence
from validator.engine.resubmission import Issue, Round
from validator.reports.grouping import grouped
from validator.reports.remarks.causes import by_dry_part, topic
from validator.reports.vocabulary import citation, cite, detail, subject_name
from validator.station.fields import fields_along
from validator.station.station import Station
from validator.text import Lang, Text

_SEVERITIES = {
    "fail": Text("Mandatory", "Обязательное требование"),
    "warning": Text("Recommendation", "Рекомендация"),
    "no_data": Text("Missing data", "Недостаточно данных"),
}
_COMPLY = Text(
    "Bring the design into line with the clause", "Привести проектное решение в соответствие с нормами"
)
_ONE_CAUSE = Text(
    "{subjects}: repairing any of them puts the same part out of use ({dry}). "
    "The worst case is {worst}: {detail}",
    "{subjects}: при ремонте любого из них отключается один и тот же участок ({dry}). "
    "Худший случай — {worst}: {detail}",
)
_CLAUSES = Text("{code}, {clauses}", "пп. {clauses} {code}")
_PAGE = re.compile(r"(?<!\w)(?:лл?|лист\w*|стр?|с|sheets?|sh|pp?)\.? ?\d[\d.,–\- ]*", re.IGNORECASE)


class Remark(NamedTuple):
    order: str
    found: list[str]
    place: str
    section: str
    basis: str
    severity: str

    @property
    def text(self) -> str:
        return "\n".join([self.order, *self.found])


def word(issues: list[Issue], now: Round, lang: Lang) -> Remark:
    """`issues` are either all breaches or all gaps, and all stand in this round."""
    if issues[0].rule:
        return _breach([finding for issue in issues for finding in now.breaches(issue.key)], now.report, lang)
    paths = [issue.subject for issue in issues]
    findings = [finding for path in paths for finding in now.gaps[path]]
    # A finding's sheet is that of its subject, which may not be what lacks the field.
    own = [f for path in paths for f in now.gaps[path] if now.paths.owner(path) == f.subject]
    sheets = _distinct(finding.sheet for finding in own)
    return Remark(
        order=f"{topic(paths[0]).get(lang)}:",
        found=[f"– {line}" for line in field_lines(paths, lang)],
        place="\n".join(sheets) or PurePath(now.report.file).name,
        section=_sections(sheets),
        basis=_basis(findings, now.report, lang),
        severity=_SEVERITIES["no_data"].get(lang),
    )


def field_lines(paths: list[str], lang: Lang) -> Iterator[str]:
    """Fields by their labels, a line for each set of owners: 'P1, P2: axis level; mass.'"""
    owners: dict[tuple[bool, str, str], list[str]] = defaultdict(list)
    for path in paths:
        names, labels = _read_path(path, lang)
        holder = "" if names else " › ".join(labels[:-1])
        label = " › ".join(labels if names else labels[-1:])
        owners[bool(names), holder, lowered(label)] += names[-1:]
    lines: dict[str, list[str]] = defaultdict(list)
    for (_, holder, label), names in owners.items():
        lines[holder or ", ".join(names)].append(label)
    for holder, labels in lines.items():
        yield f"{holder}: {'; '.join(labels)}." if holder else sentence("; ".join(labels))


def _read_path(path: str, lang: Lang) -> tuple[list[str], list[str]]:
    """The ids in a path, and the labels of the fields after the last of them."""
    names: list[str] = []
    labels: list[str] = []
    pointer, is_member = "", False
    for step in path.split("/")[1:]:
        if is_member:
            names.append(step.replace("~1", "/").replace("~0", "~"))
            labels, is_member = [], False
            continue
        pointer += f"/{step}"
        specs = list(fields_along(Station, pointer))
        is_known = len(specs) == pointer.count("/")
        labels.append(specs[-1].label.get(lang) if is_known else step)
        is_member = is_known and specs[-1].shape.kind == "list"
    return names, labels


def _breach(findings: list[Finding], report: Report, lang: Lang) -> Remark:
    sheets = _distinct(finding.sheet for finding in findings)
    orders = _distinct(finding.remedy for finding in findings) or [_COMPLY.get(lang)]
    order = " ".join(map(sentence, orders))
    is_failure = any(finding.status == "fail" for finding in findings)
    return Remark(
        order=f"{order.removesuffix('.')} ({'; '.join(sheets)})." if sheets else order,
        found=list(_found(findings, report, lang)),
        place=_place(findings, report, lang),
        section=_sections(sheets),
        basis=_basis(findings, report, lang),
        severity=_SEVERITIES["fail" if is_failure else "warning"].get(lang),
    )


def _found(findings: list[Finding], report: Report, lang: Lang) -> Iterator[str]:
    """What each rule found. Codes are named only where they differ in what they say."""
    stories: dict[tuple[str, ...], list[Finding]] = defaultdict(list)
    for own in grouped(findings, lambda finding: finding.rule):
        stories[tuple(_story(own, lang))].append(own[0])
    for lines, firsts in stories.items():
        cited = f" ({'; '.join(citation(f, report, lang) for f in firsts)})" if len(stories) > 1 else ""
        if len(lines) == 1 and findings[0].subject == "station":
            yield f"{firsts[0].title}{cited}: {detail(firsts[0])}"
        else:
            yield from (f"{firsts[0].title}{cited}:", *(f"– {line}" for line in lines))


def _story(findings: list[Finding], lang: Lang) -> Iterator[str]:
    repairs, rest = by_dry_part(findings)
    for group, dry in repairs:
        worst = min(group, key=lambda finding: finding.margin.value if finding.margin else 0)
        yield _ONE_CAUSE.get(lang).format(
            subjects=_subjects(group, lang), dry=", ".join(dry), worst=worst.subject, detail=detail(worst)
        )
    for alike in grouped(rest, lambda finding: finding.message):
        yield f"{_subjects(alike, lang)}: {detail(alike[0])}"


def _place(findings: list[Finding], report: Report, lang: Lang) -> str:
    lines = []
    for alike in grouped(findings, lambda finding: finding.sheet):
        where = alike[0].sheet or PurePath(report.file).name
        items = _subjects([finding for finding in alike if finding.subject != "station"], lang)
        lines.append(": ".join(filter(None, (where, items))))
    return "\n".join(lines)


def _sections(sheets: list[str]) -> str:
    """'ИОС2' from 'ИОС2.ГЧ л. 3': the volume's code, without the page and the text or drawings part."""
    volumes = (re.sub(r"[.\-](?:ГЧ|ТЧ)\b", "", _PAGE.sub(" ", sheet)).strip(" ,;.") for sheet in sheets)
    return ", ".join(_distinct(" ".join(volume.split()) for volume in volumes))


def _basis(findings: list[Finding], report: Report, lang: Lang) -> str:
    names = {code.code: code.name for code in report.codes}
    lines = []
    for own in grouped(findings, lambda finding: finding.code):
        name = names.get(own[0].code, own[0].code)
        clauses = sorted(_distinct(finding.clause for finding in own), key=_in_print_order)
        many = _CLAUSES.get(lang).format(code=name, clauses=", ".join(clauses))
        lines.append(many if len(clauses) > 1 else cite(name, clauses[0], lang))
    return ";\n".join(lines)


def _in_print_order(clause: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(4), clause)


def _subjects(findings: list[Finding], lang: Lang) -> str:
    return ", ".join(_distinct(subject_name(finding, lang) for finding in findings))


def _distinct(texts: Iterable[str | None]) -> list[str]:
    return [text for text in dict.fromkeys(texts) if text]
