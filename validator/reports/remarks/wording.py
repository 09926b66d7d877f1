"""A remark in a reviewer's manner: an order, what was found, where it is, and the clause."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import NamedTuple

from validator.engine.findings import Finding, Report
from validator.engine.phrases import sentence, told_apart
from validator.engine.resubmission import Issue, Round
from validator.reports.grouping import grouped
from validator.reports.remarks.causes import by_dry_part
from validator.reports.remarks.citing import basis
from validator.reports.remarks.missing import ANNEX, in_words, most_needed
from validator.reports.vocabulary import citation, detail, subject_name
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
_LIKEWISE = Text("{line} Likewise {figures}.", "{line} То же: {figures}.")
_SUPPLY = Text(
    "Give the data without which mandatory requirements cannot be checked.",
    "Указать данные, без которых нельзя проверить обязательные требования.",
)
_THE_REST = Text(
    "These matter most. All {n} items are in the table “{annex}”.",
    "Здесь названы главные. Полный перечень (позиций: {n}) — в таблице «{annex}».",
)
_MOST_NEEDS = 6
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
    return _request([issue.subject for issue in issues], now, lang)


def _request(paths: list[str], now: Round, lang: Lang) -> Remark:
    needs = most_needed(paths, now, lang)
    named = [path for need in needs[:_MOST_NEEDS] for path in need.paths]
    rest = [_THE_REST.format(n=len(needs), annex=ANNEX).get(lang)] if len(needs) > _MOST_NEEDS else []
    # A finding's sheet is that of its subject, which may not be what lacks the field.
    sheets = _distinct(
        f.sheet for path in named for f in now.gaps[path] if now.paths.owner(path) == f.subject
    )
    return Remark(
        order=_SUPPLY.get(lang),
        found=[*(f"– {line}." for line in in_words(needs[:_MOST_NEEDS])), *rest],
        place="\n".join(sheets) or PurePath(now.report.file).name,
        section=_sections(sheets),
        basis=basis([f for path in named for f in now.gaps[path]], now.report, lang, _MOST_NEEDS),
        severity=_SEVERITIES["no_data"].get(lang),
    )


def _breach(findings: list[Finding], report: Report, lang: Lang) -> Remark:
    sheets = _distinct(finding.sheet for finding in findings)
    # Codes that share a fault word nearly the same order, so that of the strictest stands for all.
    worst = min(findings, key=lambda finding: (finding.status != "fail", spare(finding)))
    order = sentence(worst.remedy or _COMPLY.get(lang))
    return Remark(
        order=f"{order.removesuffix('.')} ({'; '.join(sheets)})." if sheets else order,
        found=list(_found(findings, report, lang)),
        place=_place(findings, report, lang),
        section=_sections(sheets),
        basis=basis(findings, report, lang),
        severity=_SEVERITIES[worst.status].get(lang),
    )


def _found(findings: list[Finding], report: Report, lang: Lang) -> Iterator[str]:
    """What each rule found. Codes are named only where they differ in what they say."""
    stories: dict[tuple[str, ...], list[Finding]] = defaultdict(list)
    for own in grouped(findings, lambda finding: finding.rule):
        stories[tuple(_story(own, lang))].append(own[0])
    for lines, firsts in stories.items():
        cited = f" ({'; '.join(citation(f, report, lang) for f in firsts)})" if len(stories) > 1 else ""
        if len(lines) == 1 and findings[0].subject == "station":
            yield f"{firsts[0].title}{cited}: {_said(firsts[0])}"
        else:
            yield from (f"{firsts[0].title}{cited}:", *(f"– {line}" for line in lines))


def _story(findings: list[Finding], lang: Lang) -> Iterator[str]:
    repairs, rest = by_dry_part(findings)
    for group, dry in repairs:
        worst = min(group, key=spare)
        yield _ONE_CAUSE.get(lang).format(
            subjects=_subjects(group, lang), dry=", ".join(dry), worst=worst.subject, detail=detail(worst)
        )
    for similar in grouped(rest, lambda finding: finding.message.replace(_figure(finding, lang), "", 1)):
        first, *others = grouped(sorted(similar, key=spare), lambda finding: finding.message)
        line = f"{_subjects(first, lang)}: {_said(first[0])}"
        figures = "; ".join(f"{_subjects(alike, lang)} — {_figure(alike[0], lang)}" for alike in others)
        yield _LIKEWISE.get(lang).format(line=line, figures=figures) if others else line


def _figure(finding: Finding, lang: Lang) -> str:
    """The value found, as its message prints it."""
    return told_apart(finding.actual, finding.limit, lang)[0] if finding.actual and finding.limit else ""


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


def spare(finding: Finding) -> float:
    return finding.margin.value if finding.margin else 0


def _said(finding: Finding) -> str:
    """A question that the reviewer has answered with a rejection is told by that answer."""
    waiver = finding.waiver
    if waiver and waiver.decision == "rejected" and not finding.automatic:
        return f"{waiver.reason.removesuffix('.')} ({waiver.approved_by})."
    return detail(finding)


def _subjects(findings: list[Finding], lang: Lang) -> str:
    return ", ".join(_distinct(subject_name(finding, lang) for finding in findings))


def _distinct(texts: Iterable[str | None]) -> list[str]:
    return [text for text in dict.fromkeys(texts) if text]
