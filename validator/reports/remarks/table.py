"""The sheet that holds one station's remarks, as people may have sorted, widened and added to it."""

from collections.abc import Iterator
from typing import NamedTuple

from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from validator.reports.remarks import cells
from validator.station.notation.letters import skeleton
from validator.text import Lang, Text


class Column(NamedTuple):
    heading: Text
    width: int


COLUMNS = {
    "number": Column(Text("No.", "№ замечания"), 12),
    "text": Column(Text("Finding of non-conformity", "Вывод о несоответствии"), 60),
    "place": Column(Text("Place in the design", "Ссылка на материалы"), 20),
    "section": Column(Text("Section of the design", "Раздел документации"), 16),
    # Hidden, and among the others so that it is sorted with them.
    "key": Column(Text("pumpcheck", "pumpcheck"), 0),
    "basis": Column(Text("Basis", "Основание"), 22),
    "severity": Column(Text("Severity", "Критичность"), 17),
    "answer": Column(Text("Designer's answer", "Ответ на замечание"), 26),
    "status": Column(Text("Status", "Статус"), 16),
    "recheck": Column(Text("Result of the recheck", "Результат повторной проверки"), 38),
}
STATES = {
    "open": Text("No answer yet", "Ответ не предоставлен"),
    "partly": Text("Being fixed", "Устраняется"),
    "remains": Text("Repeated", "Повторно"),
    "fixed": Text("Fixed", "Устранено"),
    "vanished": Text("Not confirmed", "Не подтверждено"),
    "waived": Text("Waived", "Согласовано"),
    "withdrawn": Text("Withdrawn", "Снято"),  # only a person sets it, in place of "vanished"
}
_BY_HEADING = {skeleton(heading): name for name, column in COLUMNS.items() for heading in column.heading}
_ROWS_ABOVE = 50  # people put a title over the table


class Table:
    """Cells by row and by the name of their column."""

    def __init__(self, sheet: Worksheet, top: int, columns: dict[str, int]) -> None:
        self.sheet = sheet
        self._top = top
        self._columns = columns
        self._filled = [
            row[0].row or 0
            for row in sheet.iter_rows(min_row=top + 1)
            if any(c.value is not None for c in row)
        ]

    @classmethod
    def start(cls, sheet: Worksheet, lang: Lang) -> "Table":
        table = cls(sheet, 1, {})
        table.complete(lang)
        cells.set_for_print(sheet)
        sheet.freeze_panes = "B2"
        sheet.print_title_rows = "1:1"
        choices = ",".join(state.get(lang) for state in STATES.values())
        status = get_column_letter(table._columns["status"])
        sheet.add_data_validation(DataValidation("list", f'"{choices}"', sqref=f"{status}2:{status}2000"))
        return table

    @classmethod
    def find(cls, sheet: Worksheet) -> "Table | None":
        for top, row in enumerate(
            sheet.iter_rows(max_row=min(_ROWS_ABOVE, sheet.max_row), values_only=True), 1
        ):
            names = [_BY_HEADING.get(skeleton(str(value))) for value in row]
            if "number" in names and "text" in names:
                return cls(sheet, top, {name: names.index(name) + 1 for name in names if name})
        return None

    @property
    def rows(self) -> list[int]:
        return list(self._filled)

    def complete(self, lang: Lang) -> None:
        """Add, on the right, the columns that are not there."""
        last = self.sheet.max_column if self._columns else 0
        for column, name in enumerate([name for name in COLUMNS if name not in self._columns], last + 1):
            self._columns[name] = column
            cells.write(self.sheet, self._top, column, COLUMNS[name].heading.get(lang))
            cells.dress(self.sheet.cell(self._top, column), is_heading=True)
            dimension = self.sheet.column_dimensions[get_column_letter(column)]
            dimension.width, dimension.hidden = COLUMNS[name].width or 10, name == "key"

    def get(self, row: int, name: str) -> str:
        return cells.read(self.sheet, row, self._columns[name]) if name in self._columns else ""

    def put(self, row: int, name: str, text: str) -> None:
        cells.write(self.sheet, row, self._columns[name], text)
        if name == "number" and text.isdecimal():  # a number, or 10 would sort before 2
            self.sheet.cell(row, self._columns[name], int(text)).number_format = "0"

    def add_row(self) -> int:
        row = max(self._filled, default=self._top) + 1
        self._filled.append(row)
        for column in range(1, self.sheet.max_column + 1):
            cells.dress(self.sheet.cell(row, column))
        # Or Excel would take an answer such as "- raised" for a formula.
        self.sheet.cell(row, self._columns["answer"]).number_format = "@"
        return row

    def finish(self) -> None:
        """Make each row as high as its text, and any formula that was typed in plain text."""
        widths = dict(self._widths())
        for row in (self._top, *self._filled):
            heights = [1]
            for column, cell in enumerate(self.sheet[row], 1):
                if cell.data_type == "f":
                    cells.write(self.sheet, row, column, str(getattr(cell.value, "text", cell.value)))
                if cell.value is not None and column != self._columns["key"]:
                    width = widths.get(column, 9) * (cells.BOLD_ROOM if row == self._top else 1)
                    heights.append(len(cells.lines(str(cell.value), width)))
            self.sheet.row_dimensions[row].height = (
                min(max(heights), cells.MOST_LINES) * cells.LINE_HEIGHT + 5
            )
        corner = f"{get_column_letter(self.sheet.max_column)}{max(self._filled, default=self._top)}"
        self.sheet.auto_filter.ref = f"A{self._top}:{corner}"

    def _widths(self) -> Iterator[tuple[int, float]]:
        for dimension in self.sheet.column_dimensions.values():
            dimension.reindex()
            for column in range(dimension.min or 1, min(dimension.max or 1, self.sheet.max_column) + 1):
                yield column, dimension.width
