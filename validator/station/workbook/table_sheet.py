"""Reading a sheet that has a column for each field and a row for each item."""

from contextlib import suppress
from itertools import islice

from validator.station import limits, notation
from validator.station.document import Unreadable
from validator.station.workbook.grid import Grid, Row
from validator.station.workbook.headings import Heading, candidates, entries_by_key, identify
from validator.station.workbook.layout import Table
from validator.station.workbook.records import (
    ABOVE_HEADER,
    NO_HEADING,
    REPEATED,
    Answer,
    Problems,
    Record,
    rows_below,
)
from validator.text import Refusal, Text

_TITLE_ROWS = 30
_WIDEST_HEADER = 500
_ROW_NUMBERS = ("№", "№ п/п", "№ п.п.", "№ пп", "#", "No.")

_NO_HEADER = Text(
    "No row of headings was found. It must name the columns, such as “{name}”",
    "Не найдена строка заголовков. В ней должны быть названия столбцов, например «{name}»",
)
_NO_COLUMN = Text("The column “{name}” is missing. Add it", "Нет столбца «{name}». Добавьте его")


def top_rows(grid: Grid) -> dict[int, dict[int, str]]:
    """The text of the rows among which a header is sought."""
    return {
        number: {column: cell.text for column, cell in islice(row.items(), _WIDEST_HEADER)}
        for number, row in islice(grid.rows.items(), _TITLE_ROWS)
    }


def read_table(grid: Grid, table: Table, problems: Problems) -> list[Record]:
    heading_row, key_row = _find_header(grid, table)
    header = max(heading_row, key_row)
    if not header:
        first = next(iter(grid.rows))
        problems.add(_NO_HEADER.format(name=table.entries[0].label), grid.at(first, min(grid.rows[first])))
        return []
    columns = _columns(grid, table, heading_row, key_row, problems)
    for number, row in grid.rows.items():
        if number < (heading_row or key_row) and len(row.keys() & columns) >= min(3, max(2, len(columns))):
            problems.add(ABOVE_HEADER, grid.at(number, min(row)))
    rows = rows_below(grid, header, columns, problems)
    if rows and _holds_units(rows[min(rows)], columns):
        for column, cell in rows.pop(min(rows)).items():
            columns[column] = Heading(columns[column].entry, cell.text)
    rows = {number: row for number, row in rows.items() if row.keys() & columns}
    if len(rows) > limits.OBJECTS:
        raise Unreadable([grid.problem(limits.TOO_MANY_OBJECTS, max(rows), 1)])
    if rows and table.owner and all(entry is not table.owner for entry, _ in columns.values()):
        problems.add(_NO_COLUMN.format(name=table.owner.label), grid.at(header, 1))
        return []
    return [
        {entry: Answer(row.get(at), unit, grid.at(number, at)) for at, (entry, unit) in columns.items()}
        for number, row in rows.items()
    ]


def _find_header(grid: Grid, table: Table) -> tuple[int, int]:
    """The numbers of the row of headings and of the row of keys, 0 for one that is not there."""
    rows, keys = top_rows(grid), entries_by_key(table)
    keyed = [number for number, row in rows.items() if any(text in keys for text in row.values())]
    if keyed:
        above = max((number for number in rows if number < keyed[0]), default=0)
        is_header = len(rows.get(above, ())) * 2 > len(rows[keyed[0]])
        return (above if is_header else 0), keyed[0]
    scores = {n: sum(bool(candidates(table, text)[0]) for text in row.values()) for n, row in rows.items()}
    best = max(scores, key=lambda number: scores[number])
    return (best if scores[best] else 0), 0


def _columns(
    grid: Grid, table: Table, heading_row: int, key_row: int, problems: Problems
) -> dict[int, Heading]:
    """The known columns. Any other is refused if it holds data."""
    headings, keys = (
        {column: cell.text for column, cell in grid.rows.get(number, {}).items()}
        for number in (heading_row, key_row)
    )
    first_values: dict[int, int] = {}
    for number, row in grid.rows.items():
        if number > max(heading_row, key_row):
            first_values.update({column: number for column in row if column not in first_values})
    columns: dict[int, Heading] = {}
    # Columns with data come first, so that an empty twin never takes their place.
    for column in [*sorted(first_values), *sorted({*headings, *keys} - first_values.keys())[:_WIDEST_HEADER]]:
        key, text = keys.get(column, ""), headings.get(column, "")
        if not key and not text:
            problems.add(NO_HEADING, grid.at(first_values[column], column))
        elif key or text not in _ROW_NUMBERS:
            try:
                columns[column] = _unrepeated(
                    identify(table, key, text), columns, grid, heading_row or key_row
                )
            except Refusal as refusal:
                if column in first_values:
                    problems.add(refusal.text, grid.at(heading_row if text else key_row, column))
    return dict(sorted(columns.items()))


def _unrepeated(heading: Heading, columns: dict[int, Heading], grid: Grid, row: int) -> Heading:
    for column, other in columns.items():
        if other.entry is heading.entry:
            raise Refusal(REPEATED.format(cell=grid.at(row, column).cell))
    return heading


def _holds_units(row: Row, columns: dict[int, Heading]) -> bool:
    """Whether this is a row of units, as tables in design notes have under their headings."""
    with suppress(Refusal):
        return all(
            column in columns
            and not columns[column].unit
            and (measure := columns[column].entry.shape.measure)
            and isinstance(cell.value, str)
            and notation.read_unit(cell.text, measure)
            for column, cell in row.items()
        )
    return False
