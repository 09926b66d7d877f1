"""Checking one description against the chosen packs."""

import hashlib
import os
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from validator.analysis.facts import Facts
from validator.engine.describing import Describer
from validator.engine.findings import CodeInfo, Finding, Location, Message, Report, UncheckedClause, Verdict
from validator.engine.fingerprints import fingerprints
from validator.engine.library import Pack, library
from validator.engine.outcomes import judge
from validator.engine.pack_files import BadPack, PackSource
from validator.engine.tally import Tally
from validator.engine.waivers import Register
from validator.language.scope import Scope
from validator.station.document import Document, Problem, Unreadable
from validator.station.loading import load_station
from validator.station.reading import InputFile, read_document, read_input
from validator.station.station import Station
from validator.text import Lang, Refusal, Text

NO_RULES = Text(
    "No rules are selected. List the codes under `codes`, or give --code",
    "Не выбраны нормы. Перечислите их в поле `codes` или укажите --code",
)
UNKNOWN_CODE = Text("No such code: {cause}", "Нет таких норм: {cause}")
NOT_GOVERNED = Text(
    "{name} does not govern this kind of station, so nothing was checked under it",
    "{name} не распространяется на станции этого типа, проверка по нему не выполнялась",
)
RULE_BROKE = Text(
    "The rule {rule} could not be evaluated, which is a fault in pumpcheck: {cause}",
    "Правило {rule} не удалось вычислить из-за ошибки в pumpcheck: {cause}",
)


class Options(NamedTuple):
    codes: tuple[str, ...] | None = None  # in place of the description's own
    rules: tuple[PackSource, ...] = ()  # further packs
    lang: Lang = "en"
    waivers: InputFile | None = None
    brief: bool = False  # put into words only the findings that need attention


def check_file(path: str | os.PathLike[str], options: Options) -> Report:
    return check_input(read_input(path), options)


def check_input(file: InputFile, options: Options) -> Report:
    if file.problems:
        return Report(file.name, "error", errors=messages(file.problems, options.lang))
    return check_content(file.content, file.name, options)


def check_content(content: bytes, name: str, options: Options) -> Report:
    try:
        report = _check(read_document(content, name), name, options)
    except Unreadable as unreadable:
        report = Report(name, "error", errors=messages(unreadable.problems, options.lang))
    report.sha256 = hashlib.sha256(content).hexdigest()
    return report


def check_data(data: Mapping[str, Any], options: Options) -> Report:
    return _check(Document(dict(data)), "", options)


def messages(problems: Iterable[Problem], lang: Lang, file: str | None = None) -> list[Message]:
    return [Message(p.message.get(lang), Location(p.pointer, *(p.position or ())), file) for p in problems]


def pack_messages(bad: BadPack, lang: Lang) -> list[Message]:
    return [message for path, problem in bad.problems for message in messages([problem], lang, str(path))]


def _conclude(report: Report, tally: Tally | None) -> None:
    """Set the counts and the verdict from the findings."""
    counts = Counter(finding.status for finding in report.findings)
    if tally:
        counts.update(tally.counts)
        report._outlines = tally.outlines
    report.counts = dict(counts)
    is_incomplete = any(
        f.status == "no_data" and f.level == "mandatory" for f in (*report.findings, *report._outlines)
    )
    verdict: Verdict = "fail" if "fail" in report.counts else "incomplete" if is_incomplete else "pass"
    report.verdict = "error" if report.errors else verdict


def _check(document: Document, name: str, options: Options) -> Report:
    lang = options.lang
    try:
        station, notices = load_station(document)
        packs = _choose_packs(station, document, options)
    except Unreadable as unreadable:
        return Report(name, "error", errors=messages(unreadable.problems, lang))
    except BadPack as bad:
        return Report(name, "error", errors=pack_messages(bad, lang))
    waivers, waivers_name = options.waivers, options.waivers.name if options.waivers else None
    try:
        register = Register(waivers, name, station.name, lang) if waivers else None
    except Unreadable as unreadable:
        return Report(name, "error", errors=messages(unreadable.problems, lang, waivers_name))
    report = Report(name, "pass", notices=messages(notices, lang), name=station.name, _station=station)
    tally = Tally() if options.brief and not register else None  # a waiver may name any finding
    report.fingerprints = {} if tally else fingerprints(station)
    facts = Facts(station)
    scope, describer = Scope(facts), Describer(facts, document, lang)
    for pack in packs:
        report.codes.append(_code_info(pack, lang))
        if pack.governs(station.kind):
            report.findings += _run(pack, scope, describer, register, tally, report, lang)
        else:
            report.findings += map(describer.out_of_scope, pack.rules)
            report.notices += messages(
                [document.problem(NOT_GOVERNED.format(name=pack.spec.name), "/kind")], lang
            )
    if register:
        report.notices += messages(register.notices(report.findings), lang, waivers_name)
    facts.forget()
    _conclude(report, tally)
    return report


def _run(
    pack: Pack,
    scope: Scope,
    describer: Describer,
    register: Register | None,
    tally: Tally | None,
    report: Report,
    lang: Lang,
) -> Iterator[Finding]:
    for rule in pack.rules:
        try:
            for outcome in tally.judge(rule, scope) if tally else judge(rule, scope):
                finding = describer.describe(rule, outcome)
                if register:
                    is_exact = not (outcome.comparison and outcome.comparison.is_bound)
                    register.apply(finding, is_exact, outcome.is_sole)
                yield finding
        except Exception as error:  # one faulty calculation must neither pass nor hide the other findings
            report.errors += messages([Problem(RULE_BROKE.format(rule=rule.id, cause=repr(error)))], lang)


def _choose_packs(station: Station, document: Document, options: Options) -> list[Pack]:
    def refuse(text: Text) -> Unreadable:
        return Unreadable([document.problem(text, "/codes") if options.codes is None else Problem(text)])

    try:
        packs = library(options.rules).select(station.codes or () if options.codes is None else options.codes)
    except Refusal as refusal:
        raise refuse(UNKNOWN_CODE.format(cause=refusal.text)) from None
    if not any(pack.rules for pack in packs):
        raise refuse(NO_RULES)
    return packs


def _code_info(pack: Pack, lang: Lang) -> CodeInfo:
    spec = pack.spec
    unavailable = [
        UncheckedClause(clause, entry.reason.get(lang) if entry.reason else "")
        for clause, entry in spec.clauses.items()
        if entry.state == "unavailable"
    ]
    wordings = (text.get(lang) for text in (spec.name, spec.title, spec.edition, spec.provenance))
    name, title, edition, provenance = wordings
    return CodeInfo(spec.id, name, title, edition, provenance, unavailable)
