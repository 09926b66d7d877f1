"""A remark's status in a later round, and the words that account for it."""

from collections import defaultdict

from validator.engine.phrases import sentence
from validator.engine.resubmission import Fate, Issue
from validator.reports.remarks.wording import Remark, field_lines
from validator.reports.vocabulary import CHANGES, STATION
from validator.text import Lang, Text

_UNCHANGED = Text("Unchanged.", "Без изменений.")
_NOW = Text("Now:", "Сейчас:")
_CONFIRMED = Text("Confirmed by the recheck.", "Подтверждено повторной проверкой.")


def state(fates: list[Fate]) -> str:
    """A key of the table's STATES. A remark is fixed only when all of it is."""
    changes = {fate.change for fate in fates}
    if "remains" in changes:
        return "partly" if "fixed" in changes else "remains"
    return next((change for change in ("vanished", "waived") if change in changes), "fixed")


def account(fates: list[tuple[Issue, Fate]], rest: Remark | None, first_text: str, lang: Lang) -> str:
    """`rest` words the part that remains, and `first_text` is the remark as it was first made."""
    if all(fate.change == "fixed" for _, fate in fates):
        return _CONFIRMED.get(lang)
    lines = []
    if rest:
        is_same = all(fate.change == "remains" for _, fate in fates) and first_text.endswith(
            "\n".join(rest.found)
        )
        lines = [_UNCHANGED.get(lang)] if is_same else [_NOW.get(lang), *rest.found]
    settled: dict[Fate, list[Issue]] = defaultdict(list)
    for issue, fate in fates:
        if fate.change != "remains":
            settled[fate].append(issue)
    for fate, issues in settled.items():
        reason = f" — {fate.reason.get(lang)}" if fate.reason else ""
        lines.append(sentence(f"{CHANGES[fate.change].get(lang)}: {_names(issues, lang)}{reason}"))
    return "\n".join(lines)


def _names(issues: list[Issue], lang: Lang) -> str:
    subjects = list(dict.fromkeys(issue.subject for issue in issues))
    if not issues[0].rule:
        return " ".join(field_lines(subjects, lang)).removesuffix(".")
    return ", ".join(STATION.get(lang) if subject == "station" else subject for subject in subjects)
