"""Finding the files of rule packs, and reading them."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from validator.station.document import Problem, Unreadable
from validator.station.reading import read_file
from validator.text import Text

PACK_FILE = "pack.yaml"

_NO_PACK = Text("No folder with a pack.yaml is here", "Здесь нет папки с файлом pack.yaml")


class BadPack(Exception):
    """Packs that cannot be used: each problem with the file that it is in."""

    def __init__(self, problems: list[tuple[Path, Problem]]) -> None:
        super().__init__(problems)
        self.problems = problems


class PackFile(NamedTuple):
    path: Path
    content: bytes


class PackFiles(NamedTuple):
    """A pack's contents rather than its path, so that it can go to another process or machine."""

    about: PackFile
    topics: tuple[PackFile, ...]

    @property
    def contents(self) -> list[bytes]:
        return [file.content for file in (self.about, *self.topics)]


PackSource = str | Path | PackFiles


def read_packs(sources: Iterable[PackSource]) -> tuple[PackFiles, ...]:
    """The packs in the folders named, and those that have been read already."""
    found: list[PackFiles] = []
    for source in sources:
        found += [source] if isinstance(source, PackFiles) else map(read_pack, pack_folders(Path(source)))
    return tuple(found)


def read_pack(folder: Path) -> PackFiles:
    return PackFiles(_read(folder / PACK_FILE), tuple(map(_read, _topic_files(folder))))


def pack_folders(folder: Path) -> list[Path]:
    if (folder / PACK_FILE).is_file():
        return [folder]
    found = sorted(file.parent for file in folder.glob(f"*/{PACK_FILE}"))
    if not found:
        raise BadPack([(folder, Problem(_NO_PACK))])
    return found


def _topic_files(folder: Path) -> list[Path]:
    return sorted(
        file
        for file in folder.rglob("*")
        if file.suffix.lower() in (".yaml", ".yml")
        and file != folder / PACK_FILE
        and not any(part.startswith(".") for part in file.relative_to(folder).parts)
    )


def _read(path: Path) -> PackFile:
    try:
        return PackFile(path, read_file(path))
    except Unreadable as unreadable:
        raise BadPack([(path, problem) for problem in unreadable.problems]) from None
