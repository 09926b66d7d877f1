"""Applying waivers, and reviewers' decisions on manual items, to one station's findings."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from pathlib import PurePath

from validator.engine.findings import Finding, Quantity, Waiver
from validator.engine.phrases import sentence, told_apart
from validator.engine.waiver_file import WaiverSpec, load_waivers
from validator.station.document import Problem
from validator.station.notation.letters import skeleton
from validator.station.notation.numbers import split_number
from validator.station.notation.unit_names import find_unit
from validator.station.reading import InputFile
from validator.text import Lang, Text
from validator.units import UNITS, same, show

_DECISIONS = {
    "waived": Text("Waived ({who}): {reason}", "Отступление согласовано ({who}): {reason}"),
    "accepted": Text("Accepted ({who}): {reason}", "Принято ({who}): {reason}"),
    "rejected": Text("Rejected ({who}): {reason}", "Отклонено ({who}): {reason}"),
}
_UNTIL = Text("{who}, until {day:%Y-%m-%d}", "{who}, по {day:%d.%m.%Y}")
_LAPSED = Text("The waiver does not apply: {cause}", "Согласование не действует: {cause}")
_IDLE = Text(
    "The waiver of {rule} for {subject} does not apply: {cause}",
    "Согласование по {rule} для {subject} не действует: {cause}",
)
_UNUSED = Text(
    "The waiver of {rule} for {subject} is unused: {cause}",
    "Согласование по {rule} для {subject} не использовано: {cause}",
)
_EXPIRED = Text("it expired on {day:%Y-%m-%d}", "его срок истёк {day:%d.%m.%Y}")
_NO_DATA = Text("missing data cannot be waived", "отсутствие данных согласовать нельзя")
_NEEDS_DECISION = Text(
    "a manual item needs `decision: accepted` or `decision: rejected`",
    "для ручной проверки нужно указать `decision: accepted` или `decision: rejected`",
)
_NOT_MANUAL = Text(
    "`decision` is for a manual item, and this is a breach",
    "`decision` относится к ручной проверке, а здесь нарушение",
)
_NEEDS_VALUE = Text(
    "it must record the value approved, with its unit. The present one is {lines}",
    "в нём нужно указать согласованное значение с единицей измерения. Сейчас это {lines}",
)
_OTHER_BREACH = Text(
    "it approves {value}, but the finding is not about a value",
    "согласовано значение {value}, а вывод не связан с числом",
)
_INEXACT = Text(
    "the data does not fix the value, which may be worse than the approved one",
    "по имеющимся данным значение точно не определено и может быть хуже согласованного",
)
_NOT_SOLE = Text(
    "apart from this value, another demand of the rule is not met or lacks data",
    "кроме этого значения, не выполнено или не проверено другое условие правила",
)
_WORSE = Text("{value} was approved, and it is now {now}", "согласовано {value}, а сейчас {now}")
_STRICTER = Text("the limit was {limit}, and is now {now}", "предел был {limit}, а стал {now}")
_NO_BREACH = Text("nothing is breached there", "нарушения нет")
_NO_RULE = Text("no such rule was run", "такое правило не проверялось")
_NO_SUBJECT = Text("the rule has no finding on that subject", "у правила нет вывода по этому объекту")
_LOOK_ALIKE = Text("the id is spelt `{subject}`", "обозначение пишется как `{subject}`")
NO_STATION = Text("no such station was checked", "такая станция не проверялась")


def concerns(waiver: WaiverSpec, file: str, name: str | None) -> bool:
    """Whether a waiver is for any station, or names this one by its name or by the end of its path."""
    if waiver.station is None or waiver.station == " ".join((name or "").split()):
        return True
    parts = PurePath(waiver.station.replace("\\", "/")).parts
    return bool(file and parts) and PurePath(file).parts[-len(parts) :] == parts


def unused(waiver: WaiverSpec, cause: Text) -> Text:
    return _UNUSED.format(rule=waiver.rule, subject=waiver.subject, cause=cause)


class Register:
    """The waivers that concern one station, and what became of each."""

    def __init__(self, waivers: InputFile, file: str, name: str | None, lang: Lang) -> None:
        specs, self._document = load_waivers(waivers)
        self.file_name = waivers.name
        self._lang = lang
        self._today = date.today()
        self._waivers = {n: spec for n, spec in enumerate(specs) if concerns(spec, file, name)}
        self._by_finding: dict[tuple[str, str], list[int]] = defaultdict(list)
        for n, spec in self._waivers.items():
            self._by_finding[spec.rule, "station" if spec.subject == "станция" else spec.subject].append(n)
        self._used: set[int] = set()
        self._obstacles: dict[int, Text] = {}

    def apply(self, finding: Finding, is_exact: bool, is_sole: bool) -> None:
        """`is_exact` is false where `actual` is only a bound on the real value, and `is_sole` where the rule
        would not be met even with that value put right."""
        numbers = self._by_finding.get((finding.rule, finding.subject))
        if not numbers or finding.status in ("pass", "not_applicable"):
            return
        doubt = _INEXACT if not is_exact else None if is_sole else _NOT_SOLE
        obstacles = {n: self._obstacle(self._waivers[n], finding, doubt) for n in numbers}
        self._obstacles |= {n: obstacle for n, obstacle in obstacles.items() if obstacle}
        valid = [n for n in numbers if not obstacles[n]]
        self._used.update(valid)
        # A rejection outranks an acceptance; otherwise the last entry has the last word.
        chosen = max(valid or numbers, key=lambda n: (self._waivers[n].decision == "rejected", n))
        self._record(finding, self._waivers[chosen], obstacles[chosen])

    def notices(self, findings: list[Finding]) -> Iterator[Problem]:
        for n, waiver in self._waivers.items():
            if n in self._used:
                continue
            if cause := self._obstacles.get(n) or self._expiry(waiver):
                text = _IDLE.format(rule=waiver.rule, subject=waiver.subject, cause=cause)
            else:
                text = unused(waiver, _why_unused(waiver, findings))
            yield self._document.problem(text, f"/waivers/{n}")

    def _expiry(self, waiver: WaiverSpec) -> Text | None:
        has_expired = waiver.expires is not None and waiver.expires < self._today
        return _EXPIRED.format(day=waiver.expires) if has_expired else None

    def _obstacle(self, waiver: WaiverSpec, finding: Finding, doubt: Text | None) -> Text | None:
        if finding.status == "no_data":
            return _NO_DATA
        if (finding.status == "manual") != (waiver.decision is not None):
            return _NOT_MANUAL if waiver.decision else _NEEDS_DECISION
        if waiver.decision == "rejected":
            return None
        return self._expiry(waiver) or doubt or _against_figures(waiver, finding)

    def _record(self, finding: Finding, waiver: WaiverSpec, obstacle: Text | None) -> None:
        lang, decision = self._lang, waiver.decision or "waived"
        finding.waiver = Waiver(
            decision=decision,
            reason=waiver.reason,
            approved_by=waiver.approved_by,
            expires=waiver.expires.isoformat() if waiver.expires else None,
            value=waiver.value,
            lapse=obstacle.get(lang) if obstacle else None,
        )
        if obstacle:
            note = _LAPSED.format(cause=obstacle)
        else:
            who = _UNTIL.format(who=waiver.approved_by, day=waiver.expires) if waiver.expires else None
            note = _DECISIONS[decision].format(who=who or waiver.approved_by, reason=waiver.reason)
            is_mandatory = finding.level == "mandatory"
            finding.status = "waived" if decision != "rejected" else "fail" if is_mandatory else "warning"
        finding.message += f" {sentence(note.get(lang))}"


def _against_figures(waiver: WaiverSpec, finding: Finding) -> Text | None:
    """Why the value found is not covered by the one approved."""
    actual, limit = finding.actual, finding.limit
    if actual is None:
        return _OTHER_BREACH.format(value=waiver.value) if waiver.value else None
    if limit is None and waiver.value is None:
        return None  # a figure shown beside a question is not a breach
    now, limit_now = _printed(actual, limit)
    approved = _number(waiver.value, actual.unit)
    old_limit = _number(waiver.limit, actual.unit)
    if approved is None or (waiver.limit and old_limit is None):
        lines = "`value: {value}`, `limit: {limit}`" if limit else "`value: {value}`"
        return _NEEDS_VALUE.format(lines=Text(lines, lines).format(value=now, limit=limit_now))
    if not _is_covered(actual, now, limit.value if limit else approved, approved):
        return _WORSE.format(value=waiver.value, now=now)
    if limit and old_limit is not None and not _is_covered(limit, limit_now, approved, old_limit):
        return _STRICTER.format(limit=waiver.limit, now=limit_now)
    return None


def _is_covered(found: Quantity, printed: Text, start: float, recorded: float) -> bool:
    """Whether a figure lies between `start` and the recorded one, or is printed as the recorded one."""
    low, high = sorted((start, recorded))
    rounded = _number(printed.en, found.unit) or 0
    return low <= found.value <= high or same(found.value, recorded) or same(rounded, recorded)


def _printed(actual: Quantity, limit: Quantity | None) -> tuple[Text, Text]:
    if limit is None:
        text = Text(show(actual.value, actual.unit, "en"), show(actual.value, actual.unit, "ru"))
        return text, text
    en, ru = told_apart(actual, limit, "en"), told_apart(actual, limit, "ru")
    return Text(en[0], ru[0]), Text(en[1], ru[1])


def _number(figure: str | None, symbol: str) -> float | None:
    """A figure in the unit `symbol`; None if it is absent or measures something else."""
    found = split_number(figure or "")
    if found is None or not found[1]:
        return found[0] if found and not symbol else None
    scale = find_unit(found[1], (UNITS[symbol].dimension,))
    return found[0] * scale.factor / UNITS[symbol].factor if scale else None


def _why_unused(waiver: WaiverSpec, findings: list[Finding]) -> Text:
    subjects = {finding.subject for finding in findings if finding.rule == waiver.rule}
    if not subjects:
        return _NO_RULE
    if waiver.subject in subjects or (waiver.subject == "станция" and "station" in subjects):
        return _NO_BREACH
    alike = sorted(subject for subject in subjects if skeleton(subject) == skeleton(waiver.subject))
    return _LOOK_ALIKE.format(subject=alike[0]) if alike else _NO_SUBJECT
