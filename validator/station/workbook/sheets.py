"""Which table each sheet of a workbook holds."""

from validator.station.notation.letters import quote
from validator.station.workbook.grid import Grid
from validator.station.workbook.headings import entries_by_key, table_named
from validator.station.workbook.layout import CHOICES_MARK, Table, tables, titles
from validator.station.workbook.questionnaire import find_header
from validator.station.workbook.records import Problems
from validator.station.workbook.table_sheet import top_rows
from validator.text import Text, join

_UNKNOWN_SHEET = Text(
    "The form has no sheet {name}. Move it to another workbook, start its name with # to have it skipped, "
    "or name it as one of: {known}",
    "В форме нет листа {name}. Перенесите его в другую книгу, начните его имя с # (такие листы не читаются) "
    "или назовите одним из имён: {known}",
)
_SECOND_SHEET = Text(
    "The sheet {first} holds the same table. Keep one of the two",
    "Та же таблица уже есть на листе {first}. Оставьте один из двух листов",
)


def match_sheets(grids: list[Grid], problems: Problems) -> dict[Table, Grid]:
    sheets: dict[Table, Grid] = {}
    for grid in grids:
        if not grid.rows or grid.name.startswith("#"):
            continue
        row = next(iter(grid.rows))
        column, first = next(iter(grid.rows[row].items()))
        if first.text == CHOICES_MARK:
            continue
        table = _table_of(grid)
        if table is None:
            known = join(title_of(table) for table in tables())
            problems.add(_UNKNOWN_SHEET.format(name=quote(grid.name), known=known), grid.at(row, column))
        elif sheets.setdefault(table, grid) is not grid:
            problems.add(_SECOND_SHEET.format(first=quote(sheets[table].name)), grid.at(row, column))
    return sheets


def _table_of(grid: Grid) -> Table | None:
    root, *others = tables()
    if find_header(grid):
        return root
    texts = {text for row in top_rows(grid).values() for text in row.values()}
    best = max(others, key=lambda table: len(texts & entries_by_key(table).keys()))
    return best if texts & entries_by_key(best).keys() else table_named(grid.name)


def title_of(table: Table) -> Text:
    return Text(titles("en")[table], titles("ru")[table])
