"""Checking one description against the chosen packs."""

import hashlib
import os
from collections.abc import Iterable, Mapping
from itertools import zip_longest
from typing import Any, NamedTuple

from validator.engine.describing import messages
from validator.engine.findings import Message, Report
from validator.engine.inspection import Inspection
from validator.engine.library import Pack, library
from validator.engine.pack_files import BadPack, PackSource
from validator.engine.waivers import Register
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


class Options(NamedTuple):
    codes: tuple[str, ...] | None = None  # in place of the description's own
    rules: tuple[PackSource, ...] = ()  # further packs
    lang: Lang = "en"
    waivers: InputFile | None = None
    brief: bool = False  # put into words only the findings that need attention


class _Check(NamedTuple):
    report: Report
    steps: Iterable[None] = ()  # the report is whole once these have been taken


def check_file(path: str | os.PathLike[str], options: Options) -> Report:
    return check_input(read_input(path), options)


def check_content(content: bytes, name: str, options: Options) -> Report:
    return check_input(InputFile(name, content), options)


def check_input(file: InputFile, options: Options) -> Report:
    return check_together([file], options)[0]


def check_data(data: Mapping[str, Any], options: Options) -> Report:
    return _finished([_begin(Document(dict(data)), "", options)])[0]


def check_together(files: Iterable[InputFile], options: Options) -> list[Report]:
    """The reports that each would get alone, in less time."""
    return _finished([_open(file, options) for file in files])


def pack_messages(bad: BadPack, lang: Lang) -> list[Message]:
    return [message for path, problem in bad.problems for message in messages([problem], lang, str(path))]


def _finished(checks: list[_Check]) -> list[Report]:
    """The stations take each rule in turn, while its code is still in the processor's caches."""
    for _ in zip_longest(*(check.steps for check in checks)):
        pass
    return [check.report for check in checks]


def _refused(name: str, errors: list[Message]) -> _Check:
    return _Check(Report(name, "error", errors=errors))


def _open(file: InputFile, options: Options) -> _Check:
    if file.problems:
        return _refused(file.name, messages(file.problems, options.lang))
    try:
        check = _begin(read_document(file.content, file.name), file.name, options)
    except Unreadable as unreadable:
        check = _refused(file.name, messages(unreadable.problems, options.lang))
    check.report.sha256 = hashlib.sha256(file.content).hexdigest()
    return check


def _begin(document: Document, name: str, options: Options) -> _Check:
    lang, waivers = options.lang, options.waivers
    try:
        station, notices = load_station(document)
        packs = _choose_packs(station, document, options)
    except Unreadable as unreadable:
        return _refused(name, messages(unreadable.problems, lang))
    except BadPack as bad:
        return _refused(name, pack_messages(bad, lang))
    try:
        register = Register(waivers, name, station.name, lang) if waivers else None
    except Unreadable as unreadable:
        return _refused(name, messages(unreadable.problems, lang, waivers.name if waivers else None))
    report = Report(name, "error", notices=messages(notices, lang), name=station.name, _station=station)
    return _Check(report, Inspection(report, document, lang, register, options.brief).steps(packs))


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
