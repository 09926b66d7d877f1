"""Weighing a workbook's archive before any of it is parsed, so that a refusal is quick and cheap."""

import io
import re
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from validator.station.document import Problem, Unreadable
from validator.text import Text

UNPACKED_BYTES = 16 * 2**20
PARTS = 1000
CELLS = 50_000  # that hold a value
MARKUP = 1_000_000  # tags and attributes, which count empty cells that only carry a format

_VALUE_END = re.compile(rb"[/:](?:v|is)>")

_TOO_LARGE = Text(
    "Unpacked, the workbook is larger than the limit of {limit} MB. Remove pictures and unused sheets",
    "В распакованном виде книга превышает предел {limit} МБ. Удалите рисунки и лишние листы",
).format(limit=UNPACKED_BYTES // 2**20)
TOO_MANY_CELLS = Text(
    "The workbook has more than the limit of {limit} filled cells. Keep one station to a file",
    "Число заполненных ячеек в книге превышает предел {limit}. Описывайте в одном файле одну станцию",
).format(limit=CELLS)
_TOO_MUCH_MARKUP = Text(
    "The workbook passes the limit on sheets, styles and formatted cells. "
    "Delete unused sheets, rows and columns, or copy the values into a new form",
    "В книге превышен предел числа листов, стилей и оформленных ячеек. "
    "Удалите лишние листы, строки и столбцы или перенесите значения в новую форму",
)


def weigh(content: bytes) -> None:
    with ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        if len(parts) > PARTS:
            raise Unreadable([Problem(_TOO_MUCH_MARKUP)])
        if sum(part.file_size for part in parts) > UNPACKED_BYTES:
            raise Unreadable([Problem(_TOO_LARGE)])
        cells = markup = 0
        for part in parts:
            if part.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
                raise BadZipFile("no spreadsheet compresses this way")
            # Reading by size stops a part that is larger than it claims. Zero bytes would hide UTF-16.
            with archive.open(part) as file:
                text = file.read(part.file_size + 1).replace(b"\0", b"")
            if b"<!ENTITY" in text:
                raise BadZipFile("no spreadsheet declares XML entities")
            markup += text.count(b"<") + text.count(b"=")
            if markup > MARKUP:
                raise Unreadable([Problem(_TOO_MUCH_MARKUP)])
            cells += len(_VALUE_END.findall(text))
            if cells > CELLS:
                raise Unreadable([Problem(TOO_MANY_CELLS)])
