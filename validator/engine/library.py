"""Loading the rule packs that are asked for."""

import re
import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from pydantic import BaseModel, ConfigDict, RootModel, ValidationError

from validator.engine.cache import cached_document
from validator.engine.clauses import clause_order
from validator.engine.pack_files import (
    BadPack,
    PackFile,
    PackFiles,
    PackSource,
    pack_folders,
    read_pack,
    read_packs,
)
from validator.engine.rule import BadRule, Rule, compile_rule
from validator.engine.spec import PackSpec, RuleSpec
from validator.language.types import unknown_name
from validator.resources import RULES
from validator.station.document import Document, Problem, Unreadable
from validator.station.problems import from_validation
from validator.station.station import StationKind
from validator.text import Text

M = TypeVar("M", bound=BaseModel)
_OWN_KEYS = {"id", "clause", "also", "level", "same_as", "reading"}
_LOADING = threading.Lock()  # neither parsing an expression nor building a model is safe in threads


class RuleFile(RootModel[list[RuleSpec]]):
    model_config = ConfigDict(defer_build=True)


class Origin(NamedTuple):
    """Where something in a pack is written."""

    path: Path
    document: Document
    pointer: str

    def problem(self, message: Text, key: str = "") -> tuple[Path, Problem]:
        return self.path, self.document.problem(message, f"{self.pointer}/{key}".rstrip("/"))


@dataclass(eq=False)
class Pack:
    spec: PackSpec
    origin: Origin
    rules: list[Rule]
    origins: dict[str, Origin]  # by rule id

    def governs(self, kind: StationKind | None) -> bool:
        """If a description gives no kind, choosing the pack is taken to mean that it applies."""
        return self.spec.kinds is None or kind is None or kind in self.spec.kinds


class Library:
    """The shipped packs and the added ones. A pack is loaded when it is first used."""

    def __init__(self, added: Sequence[PackFiles] = ()) -> None:
        self._sources: dict[str, Path | PackFiles] = {folder.name: folder for folder in pack_folders(RULES)}
        self._packs: dict[str, Pack] = {}
        self._written: dict[str, dict[str, tuple[RuleSpec, Origin]]] = {}
        self.added = [self._add(files) for files in added]

    @property
    def codes(self) -> list[str]:
        return list(self._sources)

    def select(self, codes: Iterable[str]) -> list[Pack]:
        """The packs named, and all the added ones unless some of those are named."""
        chosen = list(codes)
        if set(chosen).isdisjoint(self.added):
            chosen += self.added
        return [self.pack(code) for code in dict.fromkeys(chosen)]

    def named_or_all(self, codes: Iterable[str] | None) -> list[Pack]:
        return [self.pack(code) for code in dict.fromkeys(codes or self.codes)]

    def pack(self, code: str) -> Pack:
        """Raises Refusal for an unknown code, and BadPack."""
        if code not in self._sources:
            raise unknown_name(code, self._sources)
        with _LOADING:
            if code not in self._packs:
                self._packs[code] = self._load(code)
        return self._packs[code]

    def _files(self, code: str) -> PackFiles:
        source = self._sources[code]
        if isinstance(source, Path):
            source = self._sources[code] = read_pack(source)
        return source

    def _add(self, files: PackFiles) -> str:
        spec, origin = _parse(files.about, PackSpec)
        self._sources.setdefault(spec.id, files)
        if self._files(spec.id).contents != files.contents:
            taken = Text("Another pack has the id '{id}'", "Обозначение «{id}» занято другим набором")
            raise BadPack([origin.problem(taken.format(id=spec.id), "id")])
        return spec.id

    def _load(self, code: str) -> Pack:
        spec, origin = _parse(self._files(code).about, PackSpec)
        written = self._rules_written(code)
        rules, problems = [], []
        for rule_spec, rule_origin in written.values():
            try:
                _check_place(rule_spec, spec)
                rules.append(compile_rule(self._inherited(rule_spec)))
            except BadRule as fault:
                problems.append(rule_origin.problem(fault.text, fault.key))
        if problems:
            raise BadPack(problems)
        rules.sort(key=lambda rule: clause_order(rule.spec.clause))
        return Pack(spec, origin, rules, {rule_id: at for rule_id, (_, at) in written.items()})

    def _rules_written(self, code: str) -> dict[str, tuple[RuleSpec, Origin]]:
        if code in self._written:
            return self._written[code]
        found: dict[str, tuple[RuleSpec, Origin]] = {}
        problems = []
        for topic in self._files(code).topics:
            try:
                file, origin = _parse(topic, RuleFile)
            except BadPack as bad:
                problems += bad.problems
                continue
            for position, spec in enumerate(file.root):
                at = origin._replace(pointer=f"/{position}")
                if found.setdefault(spec.id, (spec, at))[0] is not spec:
                    problems.append(
                        at.problem(Text("Another rule has this id", "Обозначение уже занято"), "id")
                    )
        if problems:
            raise BadPack(problems)
        return self._written.setdefault(code, found)

    def _inherited(self, spec: RuleSpec, followed: tuple[str, ...] = ()) -> RuleSpec:
        if spec.same_as is None:
            return spec
        code = spec.same_as.partition("/")[0]
        candidates = self._rules_written(code) if code in self._sources else {}
        if spec.same_as not in candidates:
            raise BadRule("same_as", unknown_name(spec.same_as, candidates or self._sources).text)
        if spec.id in followed:
            raise BadRule("same_as", Text("`same_as` goes in a circle", "Ссылки `same_as` замкнуты в круг"))
        model = self._inherited(candidates[spec.same_as][0], (*followed, spec.id))
        taken = RuleSpec.model_fields.keys() - _OWN_KEYS - spec.model_fields_set
        return spec.model_copy(update={key: getattr(model, key) for key in taken})


def library(added: Iterable[PackSource] = ()) -> Library:
    """A shared Library, loaded anew when a file of an added pack has changed."""
    packs = read_packs(added)
    with _LOADING:
        return _library(packs)


_library = lru_cache(maxsize=8)(Library)


def _parse(file: PackFile, model: type[M]) -> tuple[M, Origin]:
    try:
        document = cached_document(file.content, file.path.name)
        return model.model_validate(document.data), Origin(file.path, document, "")
    except ValidationError as error:
        problems = from_validation(error, RuleSpec if model is RuleFile else model, document)
    except Unreadable as unreadable:
        problems = unreadable.problems
    raise BadPack([(file.path, problem) for problem in problems])


def _check_place(rule: RuleSpec, pack: PackSpec) -> None:
    if not re.fullmatch(rf"{pack.id}/\S+", rule.id):
        wording = Text("A rule's id is '{id}/clause/name'", "Обозначение правила имеет вид «{id}/пункт/имя»")
        raise BadRule("id", wording.format(id=pack.id))
    if pack.advisory and rule.level == "mandatory":
        raise BadRule("level", Text("This pack only advises", "В этом наборе только рекомендации"))
