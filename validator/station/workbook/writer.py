"""Writing the form: the questionnaire, a sheet for each table, and their drop-down lists."""

import io
from collections.abc import Collection
from typing import Any

from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook import Workbook
from openpyxl.worksheet.datavalidation import DataValidation
from openpyxl.worksheet.worksheet import Worksheet

from validator.station.workbook import layout, look
from validator.station.workbook.contents import FilledRow, cut_into_rows
from validator.station.workbook.layout import Entry, Table, tables, titles
from validator.station.workbook.look import put
from validator.station.workbook.values import LISTED, NO, NONE, YES, heading_unit
from validator.text import Lang, Text

_HEADINGS, _KEYS, _FIRST_ROW = 3, 4, 5
_SPARE_ROWS = 3
_LAST_ROW = 2000  # of drop-down lists
_QUESTION_WIDTHS = (50, 30, 9, 50, 26)
_LONGEST_PROMPT = 255

_TITLE = Text("Pumping station questionnaire", "Опросный лист насосной станции")
_ADVICE = (
    Text(
        "Fill in what the design gives. An empty cell means “not known”, never zero or “none”.",
        "Заполните то, что есть в проекте. Пустая ячейка означает «неизвестно», а не ноль и не «нет».",
    ),
    Text(
        "A number is in the unit beside it or in its heading. For another unit, type it after the number.",
        "Число читается в единицах из строки или заголовка. Другую единицу напишите после числа.",
    ),
    Text(
        "Pumps, pipes and other lists are on the next sheets. Leave the grey keys as they are.",
        "Насосы, трубопроводы и другие перечни — на следующих листах. Серые ключи не меняйте.",
    ),
)
_START_HERE = Text(
    "Start with the yellow cells: they settle the most checks.",
    "Начните с жёлтых ячеек: от них зависит больше всего проверок.",
)
_ITEM_ADVICE = Text("One row for each item.", "По строке на каждую позицию.")
_POINT_ADVICE = Text("One row for each point.", "По строке на каждую точку.")
_LIST_HELP = Text(
    "Listed on the sheet “{sheet}”. If there are none, choose “none”",
    "Перечень — на листе «{sheet}». Если их нет, выберите «нет»",
)
_OWNER_HELP = Text(
    "The id of the row that this one belongs to", "Обозначение строки, к которой относится эта"
)
_SEVERAL_HELP = Text("Separate the values with semicolons", "Значения разделяйте точкой с запятой")


class FormWriter:
    def __init__(self, data: dict[str, Any], lang: Lang, wanted: Collection[str]) -> None:
        self.lang = lang
        self.wanted = set(wanted)
        self.rows = cut_into_rows(data, lang)
        self.tables = {table.key: table for table in tables()}
        self.choices: dict[tuple[str, ...], int] = {}
        self.book = Workbook()

    def save(self) -> bytes:
        self.book.remove(self.book.worksheets[0])
        self.book.properties.creator = "pumpcheck"
        look.add_styles(self.book)
        for table, title in titles(self.lang).items():
            write = self._table if table.parent else self._questionnaire
            write(self.book.create_sheet(title), table, self.rows[table])
        self._choices(self.book.create_sheet(layout.CHOICES.get(self.lang)))
        content = io.BytesIO()
        self.book.save(content)
        return content.getvalue()

    def _questionnaire(self, sheet: Worksheet, table: Table, rows: list[FilledRow]) -> None:
        [station] = rows
        put(sheet, 1, 1, _TITLE.get(self.lang), "title")
        advice = [*_ADVICE, _START_HERE] if self.wanted else _ADVICE
        for number, line in enumerate(advice, 2):
            put(sheet, number, 1, line.get(self.lang), "advice")
        header = len(advice) + 3
        for column, name in enumerate(layout.QUESTION_COLUMNS.values(), 1):
            put(sheet, header, column, name.get(self.lang), "heading")
            sheet.column_dimensions[get_column_letter(column)].width = _QUESTION_WIDTHS[column - 1]
        version = (layout.VERSION_LABEL.get(self.lang), layout.FORM_VERSION, None, None, layout.VERSION_KEY)
        for column, value in enumerate(version, 1):
            put(sheet, header + 1, column, value, "key" if value == layout.VERSION_KEY else "label")
        for number, entry in enumerate(_shown(table, rows), header + 2):
            self._question(sheet, number, entry, station)
        look.set_up_page(sheet, header, one_page_wide=True)

    def _question(self, sheet: Worksheet, number: int, entry: Entry, station: FilledRow) -> None:
        band = entry.role == "section" and ("section" if len(entry.path) == 1 else "subsection")
        label = entry.label if band else entry.specs[-1].label
        put(sheet, number, 1, label.get(self.lang), band or "label")
        put(sheet, number, 3, heading_unit(entry.shape, self.lang), band or "label")
        put(sheet, number, 4, self._help(entry), band or "help")
        put(sheet, number, 5, entry.key, "key")
        if band:
            put(sheet, number, 2, station.cells.get(entry), band)
        else:
            self._answer(sheet, number, 2, entry, station)
            self._guide(sheet, f"B{number}", entry, "")

    def _table(self, sheet: Worksheet, table: Table, rows: list[FilledRow]) -> None:
        explanation = _sentence(table.help.get(self.lang).partition(": ")[2])
        advice = (_POINT_ADVICE if table.of_points else _ITEM_ADVICE).get(self.lang)
        put(sheet, 1, 1, table.label.get(self.lang), "title")
        put(sheet, 2, 1, f"{advice} {explanation}".strip(), "advice")
        widths = {}
        for column, entry in enumerate(_shown(table, rows), 1):
            letter = get_column_letter(column)
            heading = ", ".join(
                filter(None, (entry.label.get(self.lang), heading_unit(entry.shape, self.lang)))
            )
            put(sheet, _HEADINGS, column, heading, "heading")
            put(sheet, _KEYS, column, entry.key, "key")
            for number, row in enumerate([*rows, *[FilledRow("-", {})] * _SPARE_ROWS], _FIRST_ROW):
                self._answer(sheet, number, column, entry, row)
            texts = [str(row.cells.get(entry, "")) for row in rows] + list(self._options(entry))
            widths[heading] = max(look.heading_width(heading), min(36, max(map(len, texts), default=0) + 3))
            sheet.column_dimensions[letter].width = widths[heading]
            sheet.column_dimensions[letter].number_format = _number_format(entry)
            self._guide(sheet, f"{letter}{_FIRST_ROW}:{letter}{_LAST_ROW}", entry, self._help(entry))
        sheet.row_dimensions[_HEADINGS].height = look.heading_height(widths)
        sheet.freeze_panes = f"B{_FIRST_ROW}"
        if any(pointer.startswith(f"{row.pointer}/") for row in rows for pointer in self.wanted):
            sheet.sheet_properties.tabColor = "FFC000"
        look.set_up_page(sheet, _HEADINGS, one_page_wide=False)

    def _answer(self, sheet: Worksheet, number: int, column: int, entry: Entry, row: FilledRow) -> None:
        wanted = "/".join((row.pointer, *entry.path)) in self.wanted
        cell = put(sheet, number, column, row.cells.get(entry), "wanted" if wanted else "answer")
        cell.number_format = _number_format(entry)

    def _help(self, entry: Entry) -> str:
        if entry.role == "owner":
            return _OWNER_HELP.get(self.lang)
        parts = [entry.explanation.get(self.lang)]
        if entry.role == "list":
            parts.append(_LIST_HELP.get(self.lang).format(sheet=titles(self.lang)[self.tables[entry.key]]))
        elif entry.shape.item:
            parts += [_SEVERAL_HELP.get(self.lang), "; ".join(self._names(entry))]
        return " ".join(_sentence(part) for part in parts if part)

    def _names(self, entry: Entry) -> tuple[str, ...]:
        shape = entry.shape.item or entry.shape
        return tuple(member.label.get(self.lang) for member in shape.cls) if shape.kind == "choice" else ()

    def _options(self, entry: Entry) -> tuple[str, ...]:
        if entry.role == "list":
            return LISTED.get(self.lang), NONE.get(self.lang)
        if entry.shape.kind == "yes_no":
            return YES.get(self.lang), NO.get(self.lang)
        return () if entry.shape.item else self._names(entry)

    def _guide(self, sheet: Worksheet, cells: str, entry: Entry, prompt: str) -> None:
        """A drop-down list and a hint. Neither bars another spelling: the check judges what is typed."""
        source = None
        if options := self._options(entry):
            letter = get_column_letter(self.choices.setdefault(options, len(self.choices) + 1))
            source = (
                f"{quote_sheetname(layout.CHOICES.get(self.lang))}!${letter}$2:${letter}${len(options) + 1}"
            )
        elif target := self.tables.get(entry.shape.refers or "-"):
            letter = "B" if target.owner else "A"
            source = (
                f"{quote_sheetname(titles(self.lang)[target])}!${letter}${_FIRST_ROW}:${letter}${_LAST_ROW}"
            )
        if source or prompt:
            guide = DataValidation("list" if source else None, source, allow_blank=True, sqref=cells)
            guide.prompt, guide.showInputMessage = prompt[:_LONGEST_PROMPT] or None, bool(prompt)
            sheet.add_data_validation(guide)

    def _choices(self, sheet: Worksheet) -> None:
        sheet.sheet_state = "hidden"
        sheet["A1"] = layout.CHOICES_MARK
        for options, column in self.choices.items():
            for number, option in enumerate(options, 2):
                sheet.cell(number, column, option)


def _shown(table: Table, rows: list[FilledRow]) -> list[Entry]:
    return [entry for entry in table.entries if not entry.rare or any(entry in row.cells for row in rows)]


def _number_format(entry: Entry) -> str:
    """Text wherever Excel would make a date of what is typed: an id `1-2`, a slope `1:200`."""
    measure = entry.shape.measure
    numeric = measure.name != "slope" if measure else entry.shape.kind in ("count", "number")
    return "General" if numeric else "@"


def _sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:].rstrip('.')}." if text else ""
