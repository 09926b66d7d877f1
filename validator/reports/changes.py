"""A comparison of two rounds, for a terminal."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from validator.engine.comparison import BreachChange, Comparison
from validator.engine.findings import Report
from validator.engine.phrases import few
from validator.engine.resubmission import Change
from validator.reports.formats import View
from validator.reports.places import message_line
from validator.reports.text import paint
from validator.reports.vocabulary import CHANGES, VERDICTS, citation, detail, subject_name
from validator.text import Lang, Text, printable

_STYLES: dict[Change, str] = {"fixed": "pass", "remains": "fail", "new": "fail", "vanished": "warning"}
_WAS = Text("{now} Before: {was}", "{now} Было: {was}")
_GONE = Text("{reason}. Before: {was}", "{reason}. Было: {was}")
_NOTICE = Text("notice", "обратите внимание")
_MISSING = Text("Missing data", "Недостающие данные")
_UNCONFIRMED = Text("corrections not confirmed", "устранение не подтверждено")


def comparison_lines(comparison: Comparison, codes: Report, view: View) -> Iterator[str]:
    """`codes` is a report that names the codes of both rounds."""
    lang = view.lang
    for notice in comparison.notices:
        label = paint(_NOTICE.get(lang), "warning", view)
        yield f"{label}: {message_line(notice, comparison.new_file or '')}"
    if comparison.notices:
        yield ""
    for change, word in CHANGES.items():
        by_rule: dict[str, list[BreachChange]] = defaultdict(list)
        for each in comparison.breaches:
            if each.change == change:
                by_rule[each.rule].append(each)
        for rule, changes in by_rule.items():
            first = changes[0].old or changes[0].new
            assert first is not None
            heading = printable(f"{citation(first, codes, lang)} — {first.title}")
            label = paint(word.get(lang).upper(), _STYLES.get(change, ""), view)
            yield f"{label}  {heading}  {paint(rule, 'quiet', view)}"
            yield from _subject_lines(changes, lang)
            yield ""
    if comparison.missing:
        yield f"{_MISSING.get(lang)}:"
        for change, word in CHANGES.items():
            if paths := [gap.path for gap in comparison.missing if gap.change == change]:
                yield printable(f"  {word.get(lang)}: {len(paths)} ({few(paths, lang, separator=', ')})")
        yield ""
    yield _last_line(comparison, view)


def _subject_lines(changes: list[BreachChange], lang: Lang) -> Iterator[str]:
    subjects: dict[str, list[str]] = defaultdict(list)
    for each in changes:
        was, now = (detail(finding) if finding else "" for finding in (each.old, each.new))
        if each.reason:
            story = _GONE.get(lang).format(reason=each.reason, was=was)
        else:
            story = _WAS.get(lang).format(now=now, was=was) if was and was != now else now
        finding = each.old or each.new
        assert finding is not None
        subjects[story].append(subject_name(finding, lang))
    yield from (printable(f"  {', '.join(names)}: {story}") for story, names in subjects.items())


def _last_line(comparison: Comparison, view: View) -> str:
    lang = view.lang
    counts = Counter(each.change for each in comparison.breaches)
    tally = ", ".join(
        f"{word.get(lang)}: {counts[c]}" for c, word in CHANGES.items() if counts[c] or c != "waived"
    )
    still_fails = any(each.new and each.new.status == "fail" for each in comparison.breaches)
    verdict = (
        _UNCONFIRMED if comparison.verdict == "fail" and not still_fails else VERDICTS[comparison.verdict]
    )
    files = printable(f"{comparison.old_file or '—'} → {comparison.new_file or '—'}")
    return f"{files}: {paint(verdict.get(lang).upper(), comparison.verdict, view)} ({tally})"
