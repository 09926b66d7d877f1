"""Bytes to text with `\\n` line ends: UTF-8, UTF-16 or Windows-1251."""

import codecs
import re

from validator.station.document import Problem, Unreadable, position_at
from validator.text import Text

# UTF-32 comes first because its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SAMPLE = 65536
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")

_DAMAGED = Text(
    "The text is not valid {encoding} here: the file is damaged or mixes encodings. Save it as UTF-8",
    "Здесь нарушена кодировка {encoding}: файл повреждён или в нём смешаны кодировки. Сохраните его в UTF-8",
)
_OTHER_ENCODING = Text(
    "The file's encoding is none of UTF-8, UTF-16 and Windows-1251. Save it as UTF-8",
    "Кодировка файла — не UTF-8, не UTF-16 и не Windows-1251. Сохраните его в UTF-8",
)
_NOT_TEXT = Text(
    "Control character U+{code:04X}: the file is damaged or is not text. Remove the character, "
    "or give a JSON, YAML or .xlsx file",
    "Управляющий символ U+{code:04X}: файл повреждён или не является текстом. Удалите символ "
    "или укажите файл JSON, YAML или .xlsx",
)


def decode(content: bytes) -> str:
    encoding = _encoding(content)
    try:
        text = _plain_lines(content.decode(encoding))
    except UnicodeDecodeError as error:
        before = _plain_lines(content[: error.start].decode(encoding, "replace"))
        raise _fault(_DAMAGED.format(encoding=encoding.upper()), before, len(before)) from None
    text = text.rstrip("\x1a\x00")  # the end-of-file marks of old editors
    if found := _CONTROL.search(text):
        raise _fault(_NOT_TEXT.format(code=ord(found[0])), text, found.start())
    if encoding == "cp1251" and (offset := _garbled_at(text)) is not None:
        raise _fault(_OTHER_ENCODING, text, offset)
    return text


def _plain_lines(text: str) -> str:
    return text.lstrip("\ufeff").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # In UTF-16 every Latin letter, digit and space has a zero byte, always on the same side.
    head = content[:_SAMPLE].rstrip(b"\0")
    even, odd = head[::2].count(0), head[1::2].count(0)
    if abs(even - odd) > len(head) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        content.decode()
    except UnicodeDecodeError:
        # Windows-1251 is valid UTF-8 only by rare accident, so much valid UTF-8 means a damaged UTF-8 file.
        valid = len(content.decode(errors="ignore").encode())
        ascii_bytes = len(content.decode("ascii", "ignore"))
        return "utf-8" if (valid - ascii_bytes) * 4 > len(content) - ascii_bytes else "cp1251"
    return "utf-8"


def _garbled_at(text: str) -> int | None:
    """Where text read as Windows-1251 shows that it is in another code page."""
    sample = text[:_SAMPLE]
    # KOI8-R swaps the cases.
    swapped = re.search(r"\b[а-я][А-Я]{4}", sample)
    if swapped and len(re.findall("[А-Я]", sample)) > 2 * len(re.findall("[а-я]", sample)):
        return swapped.start()
    # CP866 gives Serbian letters; Western accents give Russian letters inside Latin words.
    signs = list(re.finditer("[ЂЃѓЉЊЌЋЏђљњќћџЈҐґ¤¬]|[a-z]{2}[бджзийлфцчшщъыьэюя]", sample))
    return signs[0].start() if len(signs) * 10 > len(re.findall("[А-я]+", sample)) else None


def _fault(message: Text, text: str, offset: int) -> Unreadable:
    return Unreadable([Problem(message, "", position_at(text, offset))])
