"""From a file to a Document: JSON, YAML or an Excel workbook, as people really save them."""

import os
import re
import stat
from pathlib import Path, PurePath
from typing import NamedTuple

from validator.station import limits
from validator.station.document import Document, Problem, Unreadable
from validator.station.syntax.encoding import decode
from validator.station.syntax.json_text import read_json
from validator.station.syntax.scalars import EMPTY
from validator.text import Text

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_LOOKS_LIKE_JSON = re.compile(r'\s*(?:/[/*]|\[|\{\s*(?:["}/]|$))')

_NOT_A_FILE = Text(
    "This is a folder or a device, not a file. Name a file",
    "Это папка или устройство, а не файл. Укажите файл",
)
_MISSING = Text("There is no such file. Check the path", "Файл не найден. Проверьте путь")
_FORBIDDEN = Text(
    "No permission to read the file. Check its access rights, and close it in other programs",
    "Нет доступа к файлу. Проверьте права на чтение и закройте его в других программах",
)
_FAILED = Text("The file cannot be read: {cause}", "Не удалось прочитать файл: {cause}")
_OLD_WORKBOOK = Text(
    "This is an old-format or password-protected Office file. Save it as .xlsx with no password",
    "Это файл Office старого формата или защищённый паролем. Сохраните его как .xlsx без пароля",
)


class InputFile(NamedTuple):
    """A file's content rather than its path, so that it can go to another process or machine."""

    name: str
    content: bytes
    problems: tuple[Problem, ...] = ()  # why there is no content


def read_input(path: str | os.PathLike[str]) -> InputFile:
    try:
        return InputFile(os.fspath(path), read_file(path))
    except Unreadable as unreadable:
        return InputFile(os.fspath(path), b"", tuple(unreadable.problems))


def read_file(path: str | os.PathLike[str]) -> bytes:
    try:
        mode = Path(path).stat().st_mode
        if not (stat.S_ISREG(mode) or stat.S_ISFIFO(mode)):
            raise Unreadable([Problem(_NOT_A_FILE)])
        with Path(path).open("rb") as file:
            content = file.read(limits.FILE_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        raise Unreadable([Problem(_MISSING)]) from None
    except PermissionError:
        raise Unreadable([Problem(_FORBIDDEN)]) from None
    except OSError as error:
        raise Unreadable([Problem(_FAILED.format(cause=error.strerror))]) from None
    _check_size(content)
    return content


def read_document(content: bytes, name: str) -> Document:
    """Read by the suffix of `name`, or by the content when the suffix does not tell."""
    _check_size(content)
    suffix = PurePath(name).suffix.lower()
    if content.startswith(_OLD_OFFICE):
        raise Unreadable([Problem(_OLD_WORKBOOK)])
    if suffix == ".xlsx" or content.startswith(_ZIP):
        from validator.station.workbook import read_workbook

        return read_workbook(content)
    text = decode(content)
    if not text.strip():
        raise Unreadable([EMPTY])
    if suffix == ".json" or (suffix not in (".yaml", ".yml") and _LOOKS_LIKE_JSON.match(text)):
        return read_json(text)
    from validator.station.syntax.yaml_text import read_yaml

    return read_yaml(text)


def _check_size(content: bytes) -> None:
    if len(content) > limits.FILE_BYTES:
        raise Unreadable([Problem(limits.TOO_LARGE)])
