"""The words that all reports share."""

from validator.engine.findings import Basis, Finding, Level, Report, Status, Verdict
from validator.engine.resubmission import Change
from validator.engine.spec import ClauseState
from validator.text import Lang, Text

STATUSES: dict[Status, Text] = {
    "fail": Text("fail", "нарушение"),
    "warning": Text("warning", "предупреждение"),
    "no_data": Text("no data", "нет данных"),
    "manual": Text("manual check", "ручная проверка"),
    "waived": Text("waived", "согласовано"),
    "pass": Text("pass", "выполнено"),
    "not_applicable": Text("not applicable", "не применяется"),
}
VERDICTS: dict[Verdict, Text] = {
    "pass": Text("no failures found", "нарушений не найдено"),
    "fail": Text("does not comply", "не соответствует нормам"),
    "incomplete": Text("not enough data", "недостаточно данных"),
    "error": Text("could not be checked", "проверка не выполнена"),
}
LEVELS: dict[Level, Text] = {
    "mandatory": Text("mandatory", "обязательное требование"),
    "recommended": Text("recommended", "рекомендация"),
}
BASES: dict[Basis, Text] = {
    "computed": Text("computed", "по расчёту"),
    "stated": Text("from a stated value", "по заявленному значению"),
    "declared": Text("on the designer's word", "со слов проектировщика"),
}
CLAUSE_STATES: dict[ClauseState, Text] = {
    "automatic": Text("automatic", "автоматически"),
    "manual": Text("manual", "вручную"),
    "informative": Text("informative", "без требований"),
    "unavailable": Text("unavailable", "нет текста"),
}
CHANGES: dict[Change, Text] = {
    "fixed": Text("fixed", "устранено"),
    "remains": Text("remains", "осталось"),
    "new": Text("new", "новое"),
    "vanished": Text("vanished", "не подтверждено"),
    "waived": Text("waived", "согласовано"),
}
STATION = Text("station", "станция")
_CITATION = Text("{code}, {clause}", "п. {clause} {code}")


def cite(code_name: str, clause: str, lang: Lang) -> str:
    return _CITATION.get(lang).format(code=code_name, clause=clause)


def citation(finding: Finding, report: Report, lang: Lang) -> str:
    name = next((code.name for code in report.codes if code.code == finding.code), finding.code)
    return cite(name, finding.clause, lang)


def subject_name(finding: Finding, lang: Lang) -> str:
    return STATION.get(lang) if finding.subject == "station" else finding.subject


def detail(finding: Finding) -> str:
    """A finding's message without the title that it starts with."""
    return finding.message.removeprefix(f"{finding.title}: ")
