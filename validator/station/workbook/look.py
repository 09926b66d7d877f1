"""How the form looks, on the screen and on paper."""

import math
import textwrap
from typing import Any, NamedTuple

from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.workbook import Workbook
from openpyxl.worksheet.worksheet import Worksheet

_RULE = Side(style="thin", color="BFC7D1")
_LINE_HEIGHT = 14


class _Look(NamedTuple):
    size: int = 10
    bold: bool = False
    colour: str = "000000"
    fill: str | None = None
    boxed: bool = True
    wraps: bool = True


_LOOKS = {
    "title": _Look(14, bold=True, boxed=False, wraps=False),
    "advice": _Look(colour="555555", boxed=False, wraps=False),
    "heading": _Look(bold=True, colour="FFFFFF", fill="1F4E79"),
    "section": _Look(bold=True, fill="BDD7EE"),
    "subsection": _Look(bold=True, fill="E4EEF8"),
    "label": _Look(fill="F7F7F7"),
    "help": _Look(9, colour="555555", fill="F7F7F7"),
    "key": _Look(8, colour="767676", fill="F7F7F7"),
    "answer": _Look(),
    "wanted": _Look(fill="FFF2CC"),
}


def add_styles(book: Workbook) -> None:
    for name, look in _LOOKS.items():
        style = NamedStyle(f"form {name}", Font("Arial", look.size, bold=look.bold, color=look.colour))
        style.alignment = Alignment("left", "center", wrap_text=look.wraps)
        style.border = Border(_RULE, _RULE, _RULE, _RULE) if look.boxed else Border()
        if look.fill:
            style.fill = PatternFill("solid", look.fill)
        book.add_named_style(style)


def put(sheet: Worksheet, row: int, column: int, value: str | float | None, look: str) -> Any:
    cell = sheet.cell(row, column, value if value != "" else None)
    cell.style = f"form {look}"
    if isinstance(cell.value, str):
        cell.data_type = "s"  # openpyxl would take `=…` for a formula and `#N/A` for an error
        cell.quotePrefix = cell.value[0] in "=+-@'"
    return cell


def heading_width(heading: str) -> int:
    """Wide enough for the longest word, and for the whole in about three lines."""
    return max(12, max(map(len, heading.split())) + 4, math.ceil(len(heading) / 3) + 4)


def heading_height(headings: dict[str, int]) -> int:
    return 6 + _LINE_HEIGHT * max(len(textwrap.wrap(text, width - 3)) for text, width in headings.items())


def set_up_page(sheet: Worksheet, header: int, *, one_page_wide: bool) -> None:
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
    sheet.print_title_rows = f"{header}:{header}"
    if one_page_wide and sheet.sheet_properties.pageSetUpPr:
        sheet.sheet_properties.pageSetUpPr.fitToPage = True
        sheet.page_setup.fitToHeight = 0
    else:
        sheet.page_setup.scale = 70
        sheet.print_title_cols = "A:A"
