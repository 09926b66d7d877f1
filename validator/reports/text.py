"""The report for a terminal: problems, then missing data, then the verdict."""

from collections.abc import Iterable, Iterator

from validator.engine.findings import Finding, Report, Status, needs_attention
from validator.engine.phrases import few, field_name
from validator.reports.formats import View
from validator.reports.grouping import Gap, by_cause, by_rule, gaps
from validator.reports.places import message_line, place
from validator.reports.summary import Entry, Summary, entry_of
from validator.reports.vocabulary import BASES, STATUSES, VERDICTS, citation, detail, subject_name
from validator.text import Text, printable

MOST_GAPS = 10
MOST_SUBJECTS = 8
_COLOURS = {"fail": "1;31", "error": "1;31", "warning": "33", "incomplete": "33", "pass": "32", "quiet": "2"}

_ERROR = Text("error", "ошибка")
_NOTICE = Text("notice", "обратите внимание")
_GAPS = Text(
    "Missing data, by the number of rules that wait for it:",
    "Недостающие данные и число правил, которым они нужны:",
)
_PLACES = Text("in {n} places", "мест: {n}")
_MORE_GAPS = Text("and {n} more fields (--all lists them)", "и ещё полей: {n} (весь список: --all)")
_QUESTIONS = Text(
    "Questions left for a person: {n} (--all lists them)",
    "Вопросов для ручной проверки: {n} (весь список: --all)",
)
_PARTIAL = Text("Partial: clauses not at hand: {clauses}", "Набор неполный, нет текста пунктов: {clauses}")


def prepare(report: Report, view: View) -> tuple[str, Entry]:
    return "\n".join(_lines(report, view)), entry_of(report, verdict_line(report, view), view.lang)


def render(stations: Iterable[tuple[str, Entry]], view: View) -> Iterator[str]:
    summary = Summary()
    for text, entry in stations:
        yield "\n" * bool(summary.stations) + f"{text}\n"
        summary.add(entry)
    if len(summary.stations) > 1:
        yield "\n".join(["", *summary.lines(view.lang), ""])


def paint(text: str, style: str, view: View) -> str:
    text = printable(text)
    return f"\x1b[{_COLOURS[style]}m{text}\x1b[0m" if view.colour and style in _COLOURS else text


def verdict_line(report: Report, view: View) -> str:
    lang = view.lang
    counts = [f"{word.get(lang)}: {report.counts[s]}" for s, word in STATUSES.items() if s in report.counts]
    verdict = paint(VERDICTS[report.verdict].get(lang).upper(), report.verdict, view)
    return f"{printable(report.file)}: {verdict}" + (f" ({', '.join(counts)})" if counts else "")


def _lines(report: Report, view: View) -> Iterator[str]:
    for label, style, messages in ((_ERROR, "error", report.errors), (_NOTICE, "warning", report.notices)):
        for message in messages:
            yield f"{paint(label.get(view.lang), style, view)}: {message_line(message, report.file)}"
    if report.notices:
        yield ""
    listed = [f for f in report.findings if view.show_all or needs_attention(f.status, f.automatic)]
    for status in STATUSES:
        for findings in by_rule(f for f in listed if f.status == status):
            yield from _rule_lines(findings, status, report, view)
    counted = [*report.findings, *report._outlines]
    yield from _gap_lines(gaps(counted), view)
    questions = {f.rule for f in counted if f.status == "manual" and not f.automatic}
    if questions and not view.show_all:
        yield _QUESTIONS.get(view.lang).format(n=len(questions))
    for code in report.codes:
        clauses = few([entry.clause for entry in code.unavailable], view.lang, separator=", ")
        partial = [_PARTIAL.get(view.lang).format(clauses=clauses)] if clauses else []
        yield paint(". ".join([f"{code.name}: {code.edition}", code.provenance, *partial]), "quiet", view)
    yield verdict_line(report, view)


def _rule_lines(findings: list[Finding], status: Status, report: Report, view: View) -> Iterator[str]:
    lang, first = view.lang, findings[0]
    heading = printable(f"{citation(first, report, lang)} — {first.title}")
    word = paint(STATUSES[status].get(lang).upper(), status, view)
    yield f"{word}  {heading}  {paint(first.rule, 'quiet', view)}"
    for alike in by_cause(findings):
        names = [subject_name(finding, lang) for finding in alike]
        subjects = few(names, lang, len(names) if view.show_all else MOST_SUBJECTS, ", ")
        basis = f" [{BASES['declared'].get(lang)}]" if alike[0].basis == "declared" else ""
        sheets = ", ".join(dict.fromkeys(finding.sheet for finding in alike if finding.sheet))
        subjects += f" ({sheets})" if sheets else ""
        yield printable(f"  {place(report.file, alike[0].location)}: {subjects}: {detail(alike[0])}{basis}")
    if first.remedy and status != "waived":
        yield printable(f"  → {first.remedy}")
    yield ""


def _gap_lines(missing: list[Gap], view: View) -> Iterator[str]:
    if not missing:
        return
    yield _GAPS.get(view.lang)
    shown = missing if view.show_all else missing[:MOST_GAPS]
    for gap in shown:
        count = len(gap.pointers)
        where = f"{gap.path}, {_PLACES.get(view.lang).format(n=count)}" if count > 1 else gap.pointers[0]
        name = field_name(gap.pointers[0], view.lang)
        yield f"  {len(gap.rules):>3}  {name}  {paint(where, 'quiet', view)}"
    if len(missing) > len(shown):
        yield "       " + _MORE_GAPS.get(view.lang).format(n=len(missing) - len(shown))
    yield ""
