"""Finding the descriptions to check, and writing a result safely."""

import os
import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path

from validator.text import Refusal, Text

SUFFIXES = (".station.json", ".station.yaml", ".station.yml", ".station.xlsx")

_OVER_INPUT = Text(
    "{path} is an input. Choose another name for the output",
    "Файл {path} — исходный. Выберите для результата другое имя",
)
_CANNOT_WRITE = Text("Cannot write {path}: {cause}", "Не удалось записать {path}: {cause}")


def descriptions_in(paths: Iterable[str]) -> list[str]:
    """Files as named, and folders searched. A folder with no description stands for itself, as an error."""
    found: list[str] = []
    for path in paths:
        found += (_search(path) if os.path.isdir(path) else []) or [path]  # noqa: PTH112 (Path("") is ".")
    return list(dict.fromkeys(found))


def _search(folder: str) -> list[str]:
    found: list[str] = []
    # A folder that cannot be listed is kept, so that it is reported rather than passed over.
    for parent, folders, names in os.walk(folder, onerror=lambda error: found.append(error.filename)):
        folders[:] = [name for name in folders if not name.startswith(".")]
        wanted = (
            name for name in names if name.lower().endswith(SUFFIXES) and not name.startswith(("~$", "._"))
        )
        found.extend(str(Path(parent, name)) for name in wanted)
    return sorted(found)


def write_whole(path: Path, pieces: Iterable[bytes], inputs: Sequence[str | Path]) -> None:
    """Write a file completely or not at all, and never over one of `inputs`."""
    try:
        if path.exists() and any(Path(each).exists() and path.samefile(each) for each in inputs):
            raise Refusal(_OVER_INPUT.format(path=path))
        if path.exists() and not path.is_file():  # a device or a pipe is written to, not replaced
            with path.open("wb") as stream:
                stream.writelines(pieces)
        else:
            _replace(path.resolve(), pieces)
    except OSError as error:
        raise Refusal(_CANNOT_WRITE.format(path=path, cause=error.strerror)) from None


def _replace(path: Path, pieces: Iterable[bytes]) -> None:
    draft = path.with_name(f".pumpcheck-{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            file.writelines(pieces)
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
