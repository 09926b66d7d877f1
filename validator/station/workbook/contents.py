"""A description cut into the rows of the form's sheets."""

from typing import Any, NamedTuple

from validator.station import notation
from validator.station.workbook.layout import Entry, Table, tables
from validator.station.workbook.points import column_to_cells
from validator.station.workbook.values import EMPTY_OBJECT, LISTED, NONE, to_cell
from validator.text import Lang


class FilledRow(NamedTuple):
    pointer: str
    cells: dict[Entry, str | float]


def cut_into_rows(data: dict[str, Any], lang: Lang) -> dict[Table, list[FilledRow]]:
    root, *others = tables()
    objects = {root: [("", data)]}
    rows = {root: [FilledRow("", _cells(root, data, lang))]}
    for table in others:
        assert table.parent
        objects[table], rows[table] = [], []
        for above, owner in objects[table.parent]:
            pointer, held = "/".join((above, *table.path)), _find(owner, table.path)
            belongs: dict[Entry, str | float] = (
                {table.owner: notation.read_id(owner["id"])} if table.owner else {}
            )
            if table.of_points:
                rows[table] += [FilledRow(pointer, belongs | point) for point in _points(table, held or {})]
                continue
            for index, item in enumerate(held or ()):
                objects[table].append((f"{pointer}/{index}", item))
                rows[table].append(FilledRow(f"{pointer}/{index}", belongs | _cells(table, item, lang)))
    return rows


def _cells(table: Table, data: dict[str, Any], lang: Lang) -> dict[Entry, str | float]:
    cells: dict[Entry, str | float] = {}
    for entry in table.entries:
        raw = _find(data, entry.path)
        if raw is None or entry.role == "owner" or _is_among_points(entry, data):
            continue
        if entry.role == "value":
            cells[entry] = to_cell(raw, entry.shape, lang)
        elif entry.role == "list":
            cells[entry] = (LISTED if raw else NONE).get(lang)
        elif all(member is None for member in raw.values()):
            cells[entry] = EMPTY_OBJECT
    return cells


def _is_among_points(entry: Entry, data: dict[str, Any]) -> bool:
    column = entry.path[:-1]
    return entry.rare and entry.path[-1] in ("unit", "values") and bool(_find(data, (*column, "values")))


def _points(table: Table, curve: dict[str, Any]) -> list[dict[Entry, str | float]]:
    columns = {
        entry: column_to_cells(curve[entry.path[0]], entry.shape.measure)
        for entry in table.entries
        if entry.shape.measure and _find(curve, (*entry.path, "values"))
    }
    count = max(map(len, columns.values()), default=0)
    return [{entry: cells[i] for entry, cells in columns.items() if i < len(cells)} for i in range(count)]


def _find(data: Any, path: tuple[str, ...]) -> Any:
    for key in path:
        data = None if data is None else data.get(key)
    return data
