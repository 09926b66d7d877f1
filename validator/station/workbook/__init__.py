"""The Excel form: a description as a workbook, laid out from the models."""

from collections.abc import Collection
from importlib.util import find_spec
from typing import Any

from validator.station.document import Document, Problem, Unreadable
from validator.station.syntax.scalars import EMPTY
from validator.text import Lang, Refusal, Text

_NO_OPENPYXL = Text(
    "Excel files need the `office` extra. Install it: pip install 'pumpcheck[office]'",
    'Для файлов Excel нужно дополнение `office`. Установите его: pip install "pumpcheck[office]"',
)


def read_workbook(content: bytes) -> Document:
    if not content:
        raise Unreadable([Problem(EMPTY.message)])
    if not find_spec("openpyxl"):
        raise Unreadable([Problem(_NO_OPENPYXL)])
    from validator.station.workbook.assembly import assemble
    from validator.station.workbook.grid import read_grids

    return assemble(read_grids(content))


def write_workbook(data: dict[str, Any], lang: Lang, wanted: Collection[str] = ()) -> bytes:
    """The form filled in with a valid description. The cells of the `wanted` pointers are tinted."""
    if not find_spec("openpyxl"):
        raise Refusal(_NO_OPENPYXL)
    from validator.station.workbook.writer import FormWriter

    return FormWriter(data, lang, wanted).save()
