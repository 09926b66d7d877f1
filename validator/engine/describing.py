"""Putting an outcome into words and places: from an Outcome to a Finding."""

from collections.abc import Iterable
from typing import Any

from validator.analysis.facts import Facts
from validator.analysis.registry import Record
from validator.analysis.unknown import Unknown
from validator.analysis.working import Working
from validator.engine import phrases
from validator.engine.findings import Basis, Finding, Location, Message, Step, Value
from validator.engine.outcomes import OUT_OF_SCOPE, Outcome
from validator.engine.phrases import lowered, quantity, sentence, value_text
from validator.engine.rule import Rule
from validator.language.trace import Comparison, Read
from validator.station.base import Part
from validator.station.document import Document, Problem
from validator.text import Lang
from validator.units import UNITS


def location_in(document: Document, pointer: str) -> Location:
    return Location(pointer, *(document.locate(pointer) or ()))


def messages(problems: Iterable[Problem], lang: Lang, file: str | None = None) -> list[Message]:
    return [Message(p.message.get(lang), Location(p.pointer, *(p.position or ())), file) for p in problems]


class Describer:
    def __init__(self, facts: Facts, document: Document, lang: Lang, is_brief: bool = False) -> None:
        self._facts = facts
        self._document = document
        self._lang = lang
        self._is_brief = is_brief  # such a report prints no working

    def out_of_scope(self, rule: Rule) -> Finding:
        finding = self.describe(rule, OUT_OF_SCOPE)
        finding.message = f"{finding.title}: {phrases.OTHER_KIND.get(self._lang)}."
        return finding

    def describe(self, rule: Rule, outcome: Outcome) -> Finding:
        lang, spec = self._lang, rule.spec
        subject = self._facts.station if outcome.subject is None else outcome.subject
        reads = _distinct_reads(outcome)
        holder, pointer = self._place(subject, outcome, reads)
        finding = Finding(
            rule=spec.id,
            code=rule.code,
            clause=spec.clause,
            level=spec.level,
            subject=self._facts.subject(subject),
            status=outcome.status,
            basis=_basis(outcome, reads),
            message="",
            location=location_in(self._document, pointer),
            title=rule.title.get(lang),
            automatic=rule.check is not None,
            missing=list(outcome.doubt.wanted) if outcome.doubt else [],
            sheet=self._sheet(holder),
            inputs=[self._value(read) for read in reads],
        )
        if not self._is_brief:
            finding.working = [self._step(read, read.working()) for read in reads if read.working]
        if spec.remedy and outcome.status in ("fail", "warning", "manual"):
            finding.remedy = spec.remedy.get(lang)
        _add_figures(finding, rule, outcome)
        remarks = [remark for read in reads if read.remark and (remark := read.remark())]
        cause = outcome.doubt or outcome.comparison
        more = dict.fromkeys([*remarks, *(cause.reasons if cause else ())])
        sentences = [f"{finding.title}: {self._gist(rule, outcome, finding)}", *(t.get(lang) for t in more)]
        finding.message = " ".join(map(sentence, sentences))
        return finding

    def _gist(self, rule: Rule, outcome: Outcome, finding: Finding) -> str:
        lang = self._lang
        if outcome.status == "not_applicable":
            return phrases.NOT_APPLICABLE.get(lang)
        if outcome.status == "no_data":
            names = dict.fromkeys(lowered(phrases.field_name(pointer, lang)) for pointer in finding.missing)
            return f"{phrases.NO_DATA.get(lang)} ({phrases.few(list(names), lang)})"
        if outcome.doubt:
            return phrases.UNDECIDED.get(lang)
        if outcome.status != "manual":
            return self._judgement(rule, outcome, finding)
        assert rule.spec.question is not None
        question = rule.spec.question.get(lang)
        parts = (
            [sentence(self._judgement(rule, outcome, finding)), question]
            if outcome.is_excused
            else [question]
        )
        shown = [
            f"{s.label.get(lang)} — {value_text(v, s.value.type.shown_unit, lang)}" for s, v in outcome.shown
        ]
        return lowered(" ".join([*parts, *map(sentence, shown)]))

    def _judgement(self, rule: Rule, outcome: Outcome, finding: Finding) -> str:
        lang, comparison = self._lang, outcome.comparison
        if comparison is None or finding.actual is None or finding.limit is None:
            seen = list(dict.fromkeys(f"{lowered(value.name)} — {value.text}" for value in finding.inputs))
            result = (phrases.MET if outcome.status == "pass" else phrases.NOT_MET).get(lang)
            # Of a lone yes or no, the title has said all.
            is_plain = len(seen) == 1 and isinstance(_distinct_reads(outcome)[0].value, bool)
            return f"{result} ({phrases.few(seen, lang)})" if seen and not is_plain else result
        actual, limit = phrases.told_apart(finding.actual, finding.limit, lang)
        if comparison.is_bound:
            actual = (phrases.AT_WORST if comparison.holds else phrases.AT_BEST).get(lang) + actual
        if rule.has_many_comparisons and comparison.label and comparison.label.get(lang) != finding.title:
            actual = f"{lowered(comparison.label.get(lang))} — {actual}"
        verb = phrases.REQUIRED if rule.spec.level == "mandatory" else phrases.ADVISED
        verb = phrases.STRICT_END if outcome.is_preference else verb
        return f"{actual}, {verb.get(lang)} {phrases.RELATIONS[comparison.relation].get(lang)}{limit}"

    def _place(
        self, subject: Part | Record, outcome: Outcome, reads: list[Read]
    ) -> tuple[Part | Record, str]:
        """The object and the pointer of the value that decides, if that lies within the subject."""
        comparison = outcome.comparison
        if comparison:
            read = comparison.source if comparison.label else None
        else:
            read = reads[-1] if reads and outcome.status in ("fail", "warning", "pass") else None
        own = self._facts.pointer(subject)
        if read and read.thing is not None:
            pointer = self._pointer(read) or self._facts.pointer(read.thing)
            if pointer.startswith(f"{own}/"):
                return read.thing, pointer
        return subject, own

    def _pointer(self, read: Read) -> str | None:
        field = read.member.field
        if field is None or getattr(read.thing, field.attribute) is None:
            return None
        return f"{self._facts.pointer(read.thing)}/{field.key}"

    def _sheet(self, subject: Part | Record) -> str | None:
        part = subject.part if isinstance(subject, Record) else subject
        while part is not None and part.sheet is None:
            part = self._facts.parent(part)
        return part.sheet if part else None

    def _value(self, read: Read) -> Value:
        measure = read.member.shape.measure
        text = value_text(read.value, measure.unit if measure else None, self._lang)
        return Value(read.member.label.get(self._lang), text, self._pointer(read))

    def _step(self, read: Read, working: Working) -> Step:
        def words(value: Any, unit: str | None = None) -> str:
            return value_text(value, unit, self._lang)

        return Step(
            result=self._value(read),
            formula=words(working.formula),
            inputs=[Value(words(term.name), words(term.value, term.unit)) for term in working.inputs],
            case=working.case and words(working.case),
            assumptions=[words(assumption) for assumption in working.assumptions],
            items={role: list(ids) for role, ids in working.items.items()},
        )


def _distinct_reads(outcome: Outcome) -> list[Read]:
    reads = {
        (id(event.thing), event.member.name, event.value if event.thing is None else None): event
        for event in outcome.events
        if isinstance(event, Read) and not isinstance(event.value, Unknown | list | Part | Record)
    }
    return list(reads.values())


def _basis(outcome: Outcome, reads: list[Read]) -> Basis:
    comparison = outcome.comparison
    ticks = [read.member for read in reads if read.member.field and read.member.shape.kind == "yes_no"]
    # That a thing is there goes without saying once it has been measured.
    if any(member.name != "present" or len(reads) == len(ticks) for member in ticks):
        return "declared"
    is_derived = comparison is not None and comparison.label is None
    return "computed" if is_derived or any(read.member.computed for read in reads) else "stated"


def _add_figures(finding: Finding, rule: Rule, outcome: Outcome) -> None:
    if comparison := outcome.comparison:
        unit = reported_unit(rule, comparison)
        finding.actual = quantity(comparison.actual, unit)
        finding.relation = comparison.relation
        finding.limit = quantity(comparison.limit, unit)
        finding.margin = quantity(comparison.margin, unit)
    elif outcome.shown and outcome.shown[0][0].value.type.kind == "number":
        shown, value = outcome.shown[0]
        finding.actual = quantity(value, shown.value.type.shown_unit)


def reported_unit(rule: Rule, comparison: Comparison) -> str | None:
    wanted, natural = rule.spec.unit, comparison.unit
    if wanted is not None and natural is not None and UNITS[wanted].dimension == UNITS[natural].dimension:
        return wanted
    return natural
