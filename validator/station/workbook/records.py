"""What a sheet says, before its values are read: for each row of a table, the cell of each field."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection
from typing import NamedTuple

from validator.station import limits
from validator.station.document import Position, Problem, Unreadable
from validator.station.workbook.archive import CELLS, TOO_MANY_CELLS
from validator.station.workbook.grid import Cell, Grid, Row
from validator.station.workbook.layout import Entry
from validator.text import Text

NO_HEADING = Text(
    "This value stands in a column with no heading. Move it under its heading, or delete it",
    "Значение стоит в столбце без заголовка. Перенесите его под нужный заголовок или удалите",
)
ABOVE_HEADER = Text(
    "This looks like data, but stands above the headings. Move it below them, or delete it",
    "Похоже на данные, но они стоят выше заголовков. Перенесите их под заголовки или удалите",
)
REPEATED = Text(
    "This field is already given at {cell}. Keep one of the two",
    "Это поле уже задано в {cell}. Оставьте одно из двух",
)
_MERGED_ACROSS = Text(
    "A merged cell covers several fields. Unmerge it and give each field its own value, or delete it",
    "Объединённая ячейка закрывает несколько полей. Разъедините её и заполните каждое поле или удалите её",
)
_MERGED_OVER = Text(
    "A merged cell hides another value here. Unmerge it and keep the right value",
    "Под объединённой ячейкой здесь скрыто другое значение. Разъедините её и оставьте верное",
)


class Answer(NamedTuple):
    cell: Cell | None
    unit: str
    position: Position


Record = dict[Entry, Answer]


class Problems(list[Problem]):
    def add(self, message: Text, position: Position, pointer: str = "") -> None:
        if len(self) >= limits.PROBLEMS:
            raise Unreadable([*self, Problem(limits.TOO_MANY_PROBLEMS)])
        self.append(Problem(message, pointer, position))


def rows_below(grid: Grid, header: int, fields: Collection[int], problems: Problems) -> dict[int, Row]:
    """The rows under a header. In the columns `fields`, a cell merged downwards counts for each row."""
    rows = {number: dict(row) for number, row in grid.rows.items() if number > header}
    numbers, columns = list(rows), sorted(fields)
    copies = 0
    for span in grid.merged:
        cell = grid.rows.get(span.top, {}).get(span.left)
        covered = columns[bisect_left(columns, span.left) : bisect_right(columns, span.right)]
        if span.top <= header or not covered:
            continue
        if cell and covered != [span.left]:
            problems.add(_MERGED_ACROSS, grid.at(span.top, span.left))
            continue
        for number in numbers[bisect_left(numbers, span.top) : bisect_right(numbers, span.bottom)]:
            copies += len(covered)
            for column in covered:
                if rows[number].get(column, cell) != cell:
                    problems.add(_MERGED_OVER, grid.at(number, column))
                elif cell:
                    rows[number][column] = cell
        if copies > CELLS:
            raise Unreadable([Problem(TOO_MANY_CELLS)])
    return rows
