"""The workbook of remarks: a sheet for each station, the missing data, and the details of every check."""

import io
import re
import warnings
from collections.abc import Iterator
from pathlib import PurePath
from typing import NamedTuple

from openpyxl import Workbook, load_workbook
from openpyxl.worksheet.worksheet import Worksheet

from validator.engine.comparison import Identity, pairs
from validator.engine.findings import Report
from validator.engine.resubmission import Round
from validator.reports.remarks import cells
from validator.reports.remarks.cover import TITLE, cover
from validator.reports.remarks.memory import SHEET, Listing, Memory, recall, remember
from validator.reports.remarks.missing import ANNEX, HEADINGS, annex
from validator.reports.remarks.table import COLUMNS, Table
from validator.reports.remarks.updating import Update, rows_of, shortened
from validator.station.document import Unreadable
from validator.station.workbook.grid import read_grids
from validator.text import Lang, Refusal, Text, printable

_MOST_CELLS = 2_000_000  # between a sheet's corners, or merged; openpyxl makes an object of each

_REMARKS = Text("Remarks", "Замечания")
_DETAILS = Text("Details", "Сведения")
_ROUND = Text("{sheet}, round {n}", "{sheet}, проверка № {n}")
_REWRITTEN = Text(
    "This sheet is written afresh at every check. Put the values in the description",
    "Этот лист составляется заново при каждой проверке. Значения вносите в описание станции",
)
_IN_FULL = Text("Remark {number}: {column}", "Замечание {number}: {column}")
_UNREADABLE = Text("The previous list cannot be read. {cause}", "Прежний перечень не читается. {cause}")
_TOO_WIDE = Text(
    "The previous list has cells far outside its table. Delete the unused rows and columns",
    "В прежнем перечне есть ячейки далеко за пределами таблицы. Удалите лишние строки и столбцы",
)
_DAMAGED = Text("Open it and save it again as .xlsx", "Откройте его и заново сохраните как .xlsx")
_NO_TABLE = Text(
    "The previous list has no table “{sheet}” with the columns “{number}” and “{text}”. Restore them",
    "В прежнем перечне нет таблицы «{sheet}» с графами «{number}» и «{text}». Верните их заголовки",
).format(sheet="{sheet}", number=COLUMNS["number"].heading, text=COLUMNS["text"].heading)


class Section(NamedTuple):
    now: Round
    table: Table
    listing: Listing
    cover: list[tuple[str, str]]

    def rows(self, lang: Lang) -> Iterator[dict[str, str]]:
        """Each row by the names of its columns, with the whole of any text that its cell could not show."""
        found = rows_of(self.table, self.listing.entries)
        written = {found[entry.key]: entry.cells for entry in self.listing.entries if entry.key in found}
        for row in self.table.rows:
            texts = {name: self.table.get(row, name) for name in COLUMNS}
            for name, whole in written.get(row, {}).items():
                if name in texts and whole:
                    texts[name] = texts[name].replace(shortened(name, whole, lang), whole)
            yield texts


class Book:
    def __init__(self, reports: list[Report], previous: bytes | None, lang: Lang) -> None:
        self._lang = lang
        self._book = _blank() if previous is None else _open(previous)
        self._memory = Memory() if previous is None else recall(self._book)
        lists = self._memory.lists
        matched = pairs(
            [Identity(x.file, x.name) for x in lists], [Identity(r.file, r.name) for r in reports]
        )
        self.sections: list[Section] = []
        for position, report in enumerate(reports):
            if position in matched:
                listing = lists[matched[position]]
                table = self._table_of(listing)
            else:
                sheet = self._book.create_sheet(_sheet_name(report, len(reports), lang), len(lists))
                table, listing = Table.start(sheet, lang), Listing(sheet.title, report.file, report.name)
                lists.append(listing)
            self.sections.append(Section(Round(report), table, listing, cover(report, listing.name, lang)))
        self._details = self._details_sheet()
        for section in self.sections:
            self._update(section)
        self._write_annex()
        # An empty or a stale list must not pass for a clean one, so such a book opens at its verdict.
        is_plain = all(each.table.rows and not each.now.report.errors for each in self.sections)
        self._book.active = self.sections[0].table.sheet if is_plain else self._details
        for sheet in self._book.worksheets:
            sheet.sheet_view.tabSelected = sheet is self._book.active

    def save(self) -> bytes:
        remember(self._book, self._memory)
        stream = io.BytesIO()
        self._book.save(stream)
        return stream.getvalue()

    def _update(self, section: Section) -> None:
        now, table, listing, about = section
        report, lang, details = now.report, self._lang, self._details
        heading = _ROUND.get(lang).format(sheet=table.sheet.title, n=len(listing.rounds) + 1)
        cells.add_heading(details, details.max_row + 2, heading)
        for entry in about:
            cells.add_entry(details, entry, headings=1)
        spilt: dict[str, str] = {}

        def overflow(number: str, column: str, text: str) -> None:
            spilt[_IN_FULL.format(number=number, column=COLUMNS[column].heading).get(lang)] = text

        table.complete(lang)
        if report.findings:
            position = next(n for n, each in enumerate(self._memory.lists, 1) if each is listing)
            Update(table, listing, now, lang, overflow).run(f"s{position}")
            listing.file, listing.name = report.file, report.name
        for entry in spilt.items():
            cells.add_entry(details, entry, headings=1)
        table.finish()

    def _write_annex(self) -> None:
        lang, book = self._lang, self._book
        for name in set(ANNEX) & set(book.sheetnames):
            del book[name]
        lacking = [section for section in self.sections if section.now.gaps]
        if lacking:
            sheet = book.create_sheet(ANNEX.get(lang), book.index(self._details))
            cells.start_sheet(sheet, _REWRITTEN.get(lang), (38, 70, 44))
            for section in lacking:
                report = section.now.report
                cells.add_heading(sheet, sheet.max_row + 2, report.name or PurePath(report.file).name)
                cells.add_entry(sheet, [heading.get(lang) for heading in HEADINGS], headings=len(HEADINGS))
                for entry in annex(section.now, lang):
                    cells.add_entry(sheet, entry)

    def _table_of(self, listing: Listing) -> Table:
        """By the sheet's name or, if it was renamed, by the remarks that it holds."""
        tables = [table for sheet in self._book.worksheets if (table := Table.find(sheet))]
        named = (table for table in tables if table.sheet.title == listing.sheet)
        others = {each.sheet for each in self._memory.lists}
        alike = (t for t in tables if t.sheet.title not in others and rows_of(t, listing.entries))
        table = next(named, None) or next(alike, None)
        if table is None:
            raise Refusal(_NO_TABLE.format(sheet=listing.sheet))
        listing.sheet = table.sheet.title
        return table

    def _details_sheet(self) -> Worksheet:
        name = _DETAILS.get(self._lang)
        if name not in self._book.sheetnames:
            cells.start_sheet(self._book.create_sheet(name), TITLE.get(self._lang), (26, 120))
        return self._book[name]


def _blank() -> Workbook:
    book = Workbook()
    book.remove(book.worksheets[0])
    book.properties.creator = "pumpcheck"
    return book


def _open(content: bytes) -> Workbook:
    """The workbook itself is carried on, so that people's columns, comments, colours and sheets all stay."""
    try:
        spans = [span for grid in read_grids(content) for span in grid.merged]
    except Unreadable as unreadable:
        raise Refusal(_UNREADABLE.format(cause=unreadable.problems[0].message)) from None
    if sum((s.right - s.left + 1) * (s.bottom - s.top + 1) for s in spans) > _MOST_CELLS // 10:
        raise Refusal(_TOO_WIDE)
    try:
        with warnings.catch_warnings(action="ignore"):
            book = load_workbook(io.BytesIO(content), keep_links=False)
    except Exception:  # openpyxl has no one error for a damaged file
        raise Refusal(_UNREADABLE.format(cause=_DAMAGED)) from None
    if any(sheet.max_row * sheet.max_column > _MOST_CELLS for sheet in book.worksheets):
        raise Refusal(_TOO_WIDE)
    return book


def _sheet_name(report: Report, stations: int, lang: Lang) -> str:
    if stations == 1:
        return _REMARKS.get(lang)
    stem = printable(PurePath(report.file).name).partition(".station")[0]
    # Excel allows 31 characters, and openpyxl numbers a repeated name.
    name = re.sub(r"[\\/*?:\[\]']", "_", stem)[:27]
    reserved = ("", "History", SHEET, *_DETAILS, *ANNEX)
    return f"{name}_" if name.lower() in map(str.lower, reserved) else name
