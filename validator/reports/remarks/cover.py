"""What a list of remarks says of the check as a whole, so that it can be signed and traced."""

from collections.abc import Iterator

from validator.engine.findings import Report
from validator.engine.phrases import sentence
from validator.reports.grouping import by_cause
from validator.reports.places import message_line
from validator.reports.vocabulary import STATUSES, VERDICTS, citation, subject_name
from validator.text import Lang, Text
from validator.version import __version__

TITLE = Text("Remarks on the design", "Замечания к проектной документации")
_STATION = Text("Station", "Объект")
_VERDICT = Text("Verdict", "Результат проверки")
_FILE = Text("Description", "Файл описания")
_CODE = Text("Code", "Нормы")
_TOOL = Text("Checked with", "Программа")
_ERROR = Text("Error", "Ошибка")
_NOTICE = Text("Notice", "Обратите внимание")
_WAIVED = Text("Waived or accepted", "Согласовано")
_MANUAL = Text("Left to a person", "Ручная проверка")
_QUESTIONS = Text(
    "Questions that the program cannot settle, and that this list leaves out: {n}. The full report has them",
    "Вопросов, которые программа не решает и которые в перечень не вошли: {n}. Они приведены в полном отчёте",
)
_OTHER_NAME = Text(
    "The previous list was for “{name}”. Make sure that this is the same station.",
    "Прежний перечень составлен для объекта «{name}». Убедитесь, что это та же станция.",
)
_PARTIAL = Text(
    "Not checked, for lack of their text: {clauses}", "Не проверены за отсутствием текста: {clauses}"
)


def cover(report: Report, name_before: str | None, lang: Lang) -> list[tuple[str, str]]:
    """`name_before` is the station's name in the list that is being continued."""
    entries = list(_entries(report, lang))
    if report.name and name_before and report.name != name_before:
        entries.insert(1, (_NOTICE, _OTHER_NAME.get(lang).format(name=name_before)))
    return [(label.get(lang), text) for label, text in entries if text]


def _entries(report: Report, lang: Lang) -> Iterator[tuple[Text, str | None]]:
    counts = [f"{word.get(lang)}: {report.counts[s]}" for s, word in STATUSES.items() if s in report.counts]
    verdict = VERDICTS[report.verdict].get(lang)
    yield _STATION, report.name
    yield _VERDICT, sentence(f"{verdict} ({', '.join(counts)})" if counts else verdict)
    yield from ((_ERROR, message_line(error, report.file)) for error in report.errors)
    for code in report.codes:
        clauses = ", ".join(entry.clause for entry in code.unavailable)
        partial = [_PARTIAL.get(lang).format(clauses=clauses)] if clauses else []
        parts = [f"{code.name} «{code.title}», {code.edition}", code.provenance, *partial]
        yield _CODE, " ".join(map(sentence, parts))
    yield _FILE, report.file
    yield Text("SHA-256", "SHA-256"), report.sha256
    yield _TOOL, f"pumpcheck {__version__}"
    if questions := {finding.rule for finding in report.findings if finding.status == "manual"}:
        yield _MANUAL, sentence(_QUESTIONS.get(lang).format(n=len(questions)))
    for alike in by_cause(finding for finding in report.findings if finding.status == "waived"):
        subjects = ", ".join(subject_name(finding, lang) for finding in alike)
        yield _WAIVED, f"{citation(alike[0], report, lang)}, {subjects}. {alike[0].message}"
    yield from ((_NOTICE, message_line(notice, report.file)) for notice in report.notices)
