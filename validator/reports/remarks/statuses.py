"""A remark's status in a later round, and the words that account for it."""

from collections import defaultdict

from validator.engine.phrases import few, sentence
from validator.engine.resubmission import Fate, Issue, Round
from validator.reports.remarks.missing import in_words, needs
from validator.reports.remarks.table import STATES
from validator.reports.remarks.wording import Remark, spare
from validator.reports.vocabulary import STATION, detail, subject_name
from validator.text import Lang, Text

_UNCHANGED = Text("Unchanged.", "Без изменений.")
_REMAINS = Text("Remains:", "Осталось:")
_NOW = Text("Now {subject}: {detail}", "Сейчас {subject}: {detail}")


def state(fates: list[Fate]) -> str:
    """A key of the table's STATES. A remark is fixed only when all of it is."""
    changes = {fate.change for fate in fates}
    if "remains" in changes:
        return "partly" if "fixed" in changes else "remains"
    return next((change for change in ("vanished", "waived") if change in changes), "fixed")


def account(fates: list[tuple[Issue, Fate]], rest: Remark | None, first: str, now: Round, lang: Lang) -> str:
    """`rest` words the part that remains, and `first` is the remark as it was first made."""
    settled: dict[Fate, list[Issue]] = defaultdict(list)
    for issue, fate in fates:
        if fate.change != "remains":
            settled[fate].append(issue)
    lines = [_outcome(fate, issues, now, lang) for fate, issues in settled.items()]
    if rest is None:
        return "\n".join(lines)
    if not settled and first.endswith("\n".join(rest.found)):
        return _UNCHANGED.get(lang)
    return "\n".join([*lines, _REMAINS.get(lang), *rest.found])


def _outcome(fate: Fate, issues: list[Issue], now: Round, lang: Lang) -> str:
    subjects = list(dict.fromkeys(issue.subject for issue in issues))
    if issues[0].rule:
        names = ", ".join(STATION.get(lang) if subject == "station" else subject for subject in subjects)
    else:
        names = few(in_words(needs(subjects, lang)), lang)
    outcome = f"{STATES[fate.change].get(lang)}{' —' if ':' in names else ':'} {names}"
    if fate.reason:
        return sentence(f"{outcome} — {fate.reason.get(lang)}")
    return " ".join([sentence(outcome), *_evidence(issues, now, lang)])


def _evidence(issues: list[Issue], now: Round, lang: Lang) -> list[str]:
    """The finding with the least to spare, which shows whether the value or the limit has moved."""
    findings = [finding for issue in issues for finding in now.findings.get(issue.key, ())]
    tightest = min(findings, key=spare, default=None)
    if tightest is None:
        return []
    return [_NOW.get(lang).format(subject=subject_name(tightest, lang), detail=detail(tightest))]
