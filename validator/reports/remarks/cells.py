"""Writing text into a workbook so that it stays text and can all be seen."""

import re
import textwrap
from collections.abc import Sequence
from itertools import zip_longest
from typing import Any

from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.worksheet import Worksheet

from validator.text import printable

LINE_HEIGHT = 13  # points
MOST_LINES = 31  # a row cannot be higher than 409 points
BOLD_ROOM = 0.9  # bold letters are wider

_THIN = Side("thin", color="999999")
_BORDER = Border(_THIN, _THIN, _THIN, _THIN)
_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")


def clean(text: str) -> str:
    """Text that XML can carry, with its line breaks."""
    return "\n".join(map(printable, text.replace("\r\n", "\n").split("\n")))


def read(sheet: Worksheet, row: int, column: int) -> str:
    value = sheet.cell(row, column).value
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).replace("_x005F_", "_").strip()


def write(sheet: Worksheet, row: int, column: int, text: str) -> None:
    for span in list(sheet.merged_cells.ranges):
        if (row, column) != (span.min_row, span.min_col) and sheet.cell(row, column).coordinate in span:
            sheet.unmerge_cells(span.coord)
    cell = sheet.cell(row, column)
    cell.value = _ESCAPE.sub("_x005F_", clean(text)) or None
    if text:
        cell.data_type = "s"  # or openpyxl would take a leading = for a formula


def dress(cell: Any, is_heading: bool = False) -> None:
    cell.font = Font(name="Arial", size=10, bold=is_heading)
    cell.alignment = Alignment(horizontal="left", vertical="top", wrap_text=True)
    cell.border = _BORDER
    if is_heading:
        cell.fill = PatternFill("solid", fgColor="E7ECF2")


def lines(text: str, width: float) -> list[str]:
    """The lines that a column of this width breaks a text into, erring towards more."""
    letters = [letter for letter in text if letter.isalpha()]
    capitals = sum(map(str.isupper, letters)) / max(len(letters), 1)
    room = max(int((width - 1) / (1 + 0.35 * capitals)), 1)
    return [line for part in text.split("\n") for line in textwrap.wrap(part, room) or [""]]


def pieces(text: str, width: float, most: int) -> list[str]:
    """A text in parts of at most `most` lines, broken between words where it has any."""
    parts, start, end = [], 0, 0
    text = clean(text)
    for count, line in enumerate(lines(text, width), 1):
        end = text.index(line, end) + len(line)
        if count % most == 0:
            parts.append(text[start:end].strip())
            start = end
    return [part for part in (*parts, text[start:].strip()) if part] or [""]


def set_for_print(sheet: Worksheet) -> None:
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.paperSize = 9  # A4
    sheet.page_setup.fitToHeight = 0
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    sheet.page_margins.top = sheet.page_margins.bottom = 0.6
    assert sheet.sheet_properties.pageSetUpPr is not None
    sheet.sheet_properties.pageSetUpPr.fitToPage = True


def start_sheet(sheet: Worksheet, title: str, widths: Sequence[int]) -> None:
    for letter, width in zip("ABC", widths, strict=False):
        sheet.column_dimensions[letter].width = width
    add_heading(sheet, 1, title)
    set_for_print(sheet)


def add_heading(sheet: Worksheet, row: int, text: str) -> None:
    write(sheet, row, 1, text)
    sheet.cell(row, 1).font = Font(name="Arial", size=11, bold=True)


def add_entry(sheet: Worksheet, texts: Sequence[str], headings: int = 0) -> None:
    """Append texts side by side, over as many rows as they need. The first `headings` of them are bold."""
    widths = [sheet.column_dimensions[letter].width for letter in "ABC"[: len(texts)]]
    widths[:headings] = [width * BOLD_ROOM for width in widths[:headings]]
    columns = [pieces(text, width, MOST_LINES - 1) for text, width in zip(texts, widths, strict=True)]
    for parts in zip_longest(*columns, fillvalue=""):
        row = sheet.max_row + 1
        for column, part in enumerate(parts, 1):
            write(sheet, row, column, part)
            dress(sheet.cell(row, column), is_heading=column <= headings)
        height = max(len(lines(part, width)) for part, width in zip(parts, widths, strict=True))
        sheet.row_dimensions[row].height = height * LINE_HEIGHT + 4
