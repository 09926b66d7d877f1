"""Finding rule packs and loading the ones that are asked for."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple, TypeVar

from pydantic import BaseModel, ConfigDict, RootModel, ValidationError

from validator.engine.clauses import clause_order
from validator.engine.rule import BadRule, Rule, compile_rule
from validator.engine.spec import PackSpec, RuleSpec
from validator.language.types import unknown_name
from validator.resources import RULES
from validator.station.document import Document, Problem, Unreadable
from validator.station.problems import from_validation
from validator.station.reading import read_document, read_file
from validator.text import Text

M = TypeVar("M", bound=BaseModel)
PACK_FILE = "pack.yaml"
_OWN_KEYS = {"id", "clause", "also", "level", "same_as", "reading"}


class RuleFile(RootModel[list[RuleSpec]]):
    model_config = ConfigDict(defer_build=True)


class BadPack(Exception):
    """Packs that cannot be used: each problem with the file that it is in."""

    def __init__(self, problems: list[tuple[Path, Problem]]) -> None:
        super().__init__(problems)
        self.problems = problems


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


class Library:
    """The shipped packs and those in `folders`. A pack is read when it is first used."""

    def __init__(self, folders: Sequence[Path] = ()) -> None:
        self._folders = {folder.name: folder for folder in pack_folders(RULES)}
        self._packs: dict[str, Pack] = {}
        self._written: dict[str, dict[str, tuple[RuleSpec, Origin]]] = {}
        self.added = [self._add(pack) for folder in folders for pack in pack_folders(folder)]

    @property
    def codes(self) -> list[str]:
        return list(self._folders)

    def select(self, codes: Iterable[str]) -> list[Pack]:
        """The packs named, and all the added ones unless some of those are named."""
        chosen = list(codes)
        if set(chosen).isdisjoint(self.added):
            chosen += self.added
        return [self.pack(code) for code in dict.fromkeys(chosen)]

    def pack(self, code: str) -> Pack:
        """Raises Refusal for an unknown code, and BadPack."""
        if code not in self._folders:
            raise unknown_name(code, self._folders)
        if code not in self._packs:
            self._packs[code] = self._load(code)
        return self._packs[code]

    def _add(self, folder: Path) -> str:
        spec, origin = _read(folder / PACK_FILE, PackSpec)
        if not self._folders.setdefault(spec.id, folder).samefile(folder):
            taken = Text("Another pack has the id '{id}'", "Обозначение «{id}» занято другим набором")
            raise BadPack([origin.problem(taken.format(id=spec.id), "id")])
        return spec.id

    def _load(self, code: str) -> Pack:
        spec, origin = _read(self._folders[code] / PACK_FILE, PackSpec)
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
        for path in topic_files(self._folders[code]):
            try:
                file, origin = _read(path, RuleFile)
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
        candidates = self._rules_written(code) if code in self._folders else {}
        if spec.same_as not in candidates:
            raise BadRule("same_as", unknown_name(spec.same_as, candidates or self._folders).text)
        if spec.id in followed:
            raise BadRule("same_as", Text("`same_as` goes in a circle", "Ссылки `same_as` замкнуты в круг"))
        model = self._inherited(candidates[spec.same_as][0], (*followed, spec.id))
        taken = RuleSpec.model_fields.keys() - _OWN_KEYS - spec.model_fields_set
        return spec.model_copy(update={key: getattr(model, key) for key in taken})


def library(folders: Iterable[str | Path] = ()) -> Library:
    """A shared Library, loaded anew when a file in `folders` has changed."""
    paths = tuple(Path(folder) for folder in folders)
    packs = [pack for path in paths for pack in pack_folders(path)]
    return _library(paths, tuple(_content(file) for p in packs for file in (p / PACK_FILE, *topic_files(p))))


@lru_cache(maxsize=8)
def _library(folders: tuple[Path, ...], contents: tuple[bytes, ...]) -> Library:
    return Library(folders)


def pack_folders(folder: Path) -> list[Path]:
    if (folder / PACK_FILE).is_file():
        return [folder]
    found = sorted(file.parent for file in folder.glob(f"*/{PACK_FILE}"))
    if not found:
        message = Text("No folder with a pack.yaml is here", "Здесь нет папки с файлом pack.yaml")
        raise BadPack([(folder, Problem(message))])
    return found


def topic_files(folder: Path) -> list[Path]:
    files = (file for file in folder.rglob("*") if file.suffix.lower() in (".yaml", ".yml"))
    hidden = re.compile(r"(^|/)\.")
    return sorted(
        file
        for file in files
        if file != folder / PACK_FILE and not hidden.search(file.relative_to(folder).as_posix())
    )


def _content(path: Path) -> bytes:
    try:
        return read_file(path)
    except Unreadable as unreadable:
        raise BadPack([(path, problem) for problem in unreadable.problems]) from None


def _read(path: Path, model: type[M]) -> tuple[M, Origin]:
    try:
        document = read_document(_content(path), path.name)
        return model.model_validate(document.data), Origin(path, document, "")
    except ValidationError as error:
        problems = from_validation(error, RuleSpec if model is RuleFile else model, document)
    except Unreadable as unreadable:
        problems = unreadable.problems
    raise BadPack([(path, problem) for problem in problems])


def _check_place(rule: RuleSpec, pack: PackSpec) -> None:
    if not re.fullmatch(rf"{pack.id}/\S+", rule.id):
        wording = Text("A rule's id is '{id}/clause/name'", "Обозначение правила имеет вид «{id}/пункт/имя»")
        raise BadRule("id", wording.format(id=pack.id))
    if pack.advisory and rule.level == "mandatory":
        raise BadRule("level", Text("This pack only advises", "В этом наборе только рекомендации"))
