"""A workbook as plain cells.

openpyxl's parser is driven directly, because `load_workbook` gives a formula or its value but not both, and
either drops merged ranges or builds an object for every cell in them, however vast.
"""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from zipfile import ZipFile

from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils import get_column_letter, range_boundaries
from openpyxl.worksheet._reader import FORMULA_TAG, ROW_TAG, WorkSheetParser
from openpyxl.xml.functions import fromstring, iterparse

from validator.station.document import Position, Problem, Unreadable
from validator.station.notation.letters import tidy
from validator.station.workbook.archive import weigh
from validator.text import Text

_LAST_COLUMN = 16_384
# Built-in formats of dates that differ by locale, and so have no code of their own.
_LOCAL_DATES = {*range(27, 37), *range(50, 59)}
_STYLES = "xl/styles.xml"

_DAMAGED = Text(
    "The file is damaged or is not an Excel workbook. Open it and save it as “Excel Workbook (.xlsx)”",
    "Файл повреждён или не является книгой Excel. Откройте его и сохраните как «Книга Excel (.xlsx)»",
)
_DATE = Text(
    "Excel has turned this cell into a date or a time. Set its format to Text and type the value again",
    "Excel превратил значение в дату или время. Задайте ячейке текстовый формат и введите значение заново",
)
_NOT_CALCULATED = Text(
    "The formula has no saved result. Recalculate and save the workbook, or type the value instead",
    "У формулы нет сохранённого результата. Пересчитайте и сохраните книгу или введите само значение",
)
_ERROR = Text(
    "The cell holds the error {error}. Mend the formula or type the value",
    "В ячейке ошибка {error}. Исправьте формулу или введите само значение",
)


class Cell(NamedTuple):
    value: str | float | bool
    number_format: str = ""
    fault: Text | None = None  # why the value cannot be trusted

    @property
    def text(self) -> str:
        return tidy(str(self.value))


Row = dict[int, Cell]


class Span(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int


@dataclass
class Grid:
    """The filled cells of a sheet by row and column, counted from 1 and in order."""

    name: str
    rows: dict[int, Row] = field(default_factory=dict)
    merged: list[Span] = field(default_factory=list)

    def at(self, row: int, column: int) -> Position:
        return Position(sheet=self.name, cell=f"{get_column_letter(column)}{row}")

    def problem(self, message: Text, row: int, column: int) -> Problem:
        return Problem(message, "", self.at(row, column))


def read_grids(content: bytes) -> list[Grid]:
    try:
        weigh(content)
        return list(_grids(content))
    except Unreadable:
        raise
    except Exception as error:  # zipfile, zlib, the XML parsers and openpyxl each fail in ways of their own
        raise Unreadable([Problem(_DAMAGED)]) from error


def _grids(content: bytes) -> Iterator[Grid]:
    book: Any = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
    book.read_manifest()
    book.read_strings()
    book.read_workbook()
    formats = _number_formats(book.archive)
    # Programs that write formulas without calculating them save 0, and ask for a recalculation.
    stale = re.search(rb'fullCalcOnLoad="(1|true)"', book.archive.read(book.parser.workbook_part_name))
    parts = {book.parser.rels[sheet.id].target: sheet.name for sheet in book.parser.sheets}
    if not parts or len(parts) != len(book.parser.sheets):
        raise ValueError("each sheet has a part of its own")
    for part, name in parts.items():
        with book.archive.open(part) as source:
            yield _SheetParser(source, book.shared_strings, formats, bool(stale)).grid(name)


def _number_formats(archive: ZipFile) -> list[str]:
    """The number format of each cell style."""
    if _STYLES not in archive.namelist():
        return [""]
    styles = fromstring(archive.read(_STYLES))
    codes = dict.fromkeys(_LOCAL_DATES, "yyyy") | BUILTIN_FORMATS
    for custom in styles.iterfind("{*}numFmts/{*}numFmt"):
        codes[int(custom.attrib["numFmtId"])] = custom.get("formatCode", "")[:255]
    return [codes.get(int(xf.get("numFmtId", 0)), "") for xf in styles.iterfind("{*}cellXfs/{*}xf")] or [""]


class _SheetParser(WorkSheetParser):
    def __init__(self, source: Any, strings: list[str], formats: list[str], stale: bool) -> None:
        super().__init__(source, strings, data_only=True)
        self.formats = formats
        self.stale = stale

    def grid(self, name: str) -> Grid:
        grid = Grid(name)
        for _, element in iterparse(self.source):
            if element.tag == ROW_TAG:
                for parsed in self.parse_row(element)[1]:
                    if cell := self._cell(parsed):
                        grid.rows.setdefault(parsed["row"], {})[parsed["column"]] = cell
                element.clear()
            elif element.tag.endswith("}mergeCell"):
                left, top, right, bottom = range_boundaries(element.get("ref"))
                grid.merged.append(Span(left or 1, top or 1, right or _LAST_COLUMN, bottom or 2**20))
        if any(max(row) > _LAST_COLUMN for row in grid.rows.values()):
            raise ValueError("a cell lies outside the sheet")
        grid.rows = {number: dict(sorted(row.items())) for number, row in sorted(grid.rows.items())}
        return grid

    def parse_cell(self, element: Any) -> Any:
        formula = element.find(FORMULA_TAG) is not None
        return {**super().parse_cell(element), "formula": formula}

    def _cell(self, parsed: dict[str, Any]) -> Cell | None:
        value, kind = parsed["value"], parsed["data_type"]
        if parsed["formula"] and ((value is None and kind != "str") or (self.stale and value == 0)):
            return Cell("", fault=_NOT_CALCULATED)
        if value is None:
            return None
        if kind == "e":
            return Cell(value, fault=_ERROR.format(error=tidy(value)[:20]))
        if isinstance(value, str):
            return Cell(value.replace("_x000D_", "")) if tidy(value) else None
        code = self.formats[parsed["style_id"] or 0]
        if kind == "d" or (kind == "n" and is_date_format(code)):
            return Cell(str(value), fault=_DATE)
        return Cell(value, code) if kind == "b" else Cell(float(f"{value:.15g}"), code)
