"""From the sheets of a workbook to one description, with the cell of every field, filled or not."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from validator.station import notation
from validator.station.base import Part
from validator.station.document import Document, Position, Problem, Unreadable
from validator.station.fields import fields_of
from validator.station.notation.letters import quote, refuse, skeleton
from validator.station.station import Station
from validator.station.workbook.grid import Cell, Grid
from validator.station.workbook.headings import is_named
from validator.station.workbook.layout import Entry, Table, tables
from validator.station.workbook.points import column_from_cells
from validator.station.workbook.questionnaire import read_questionnaire
from validator.station.workbook.records import Answer, Problems, Record
from validator.station.workbook.sheets import match_sheets, title_of
from validator.station.workbook.table_sheet import read_table
from validator.station.workbook.values import EMPTY_OBJECT, LISTED, from_cell, says_none
from validator.text import Refusal, Text

_EMPTY = Text(
    "The workbook holds no description. Make a form with `pumpcheck init station.xlsx`",
    "В книге нет описания станции. Создайте форму командой `pumpcheck init station.xlsx`",
)
_SECTION = Text(
    "This is the name of a group of fields. Give the values in the fields themselves",
    "Это название группы полей. Значения указывают в самих полях",
)
_NONE_BUT_ROWS = Text(
    "This says that there are none, but the sheet {sheet} lists some at {cell}. Clear one or the other",
    "Здесь указано «нет», но на листе {sheet} в {cell} есть строки. Уберите одно или другое",
)
_LISTED_BUT_NO_ROWS = Text(
    "This says that there are some, but the sheet “{sheet}” lists none. Add them there; "
    "or write “none” if there are none; or clear the cell if it is not known",
    "Здесь указано «есть», но на листе «{sheet}» таких строк нет. Добавьте их; "
    "или напишите «нет», если их нет; или очистите ячейку, если это неизвестно",
)
_NO_OWNER = Text(
    "Say which row of the sheet “{sheet}” this row belongs to: give its id here",
    "Укажите здесь обозначение с листа «{sheet}», к которому относится эта строка",
)
_UNKNOWN_OWNER = Text(
    "The sheet “{sheet}” has no id {name}. Correct it, or add it there",
    "На листе «{sheet}» нет обозначения {name}. Исправьте его или добавьте туда",
)
_LOOK_ALIKE = Text(
    "{name} is not {other} of the sheet “{sheet}”: they differ in case or in Cyrillic and Latin letters",
    "{name} — не то же, что {other} на листе «{sheet}»: различаются регистр или русские и латинские буквы",
)
_GIVEN_TWICE = Text(
    "This column of the curve is also given in its owner's row. Keep one of the two",
    "Этот столбец характеристики задан ещё и в строке, к которой она относится. Оставьте одно из двух",
)


class _Object(NamedTuple):
    """An object being built from one row of a table, or from the whole questionnaire."""

    data: dict[str, Any]
    pointer: str
    record: Record

    def below(self, path: Iterable[str]) -> str:
        return "/".join((self.pointer, *path))

    def reach(self, path: Iterable[str]) -> dict[str, Any]:
        holder = self.data
        for key in path:
            holder = holder.setdefault(key, {})
        return holder


def assemble(grids: list[Grid]) -> Document:
    assembly = _Assembly(grids)
    sheets = assembly.sheets
    root, *others = tables()
    record = read_questionnaire(sheets[root], root, assembly.problems) if root in sheets else {}
    records = {
        table: read_table(sheets[table], table, assembly.problems) for table in others if table in sheets
    }
    # A sheet that was not understood would only bring false complaints about the rows that refer to it.
    if assembly.problems:
        raise Unreadable(assembly.problems)
    station = assembly.add(root, "", record)
    for table in others:
        assembly.attach(table, records.get(table, []))
    if assembly.problems or not station:
        raise Unreadable(assembly.problems or [Problem(_EMPTY)])
    assembly.positions[""] = next(iter(sheets.values())).at(1, 1)
    return Document(_in_order({"format": 1} | station, Station), assembly.positions)


class _Assembly:
    def __init__(self, grids: list[Grid]) -> None:
        self.problems = Problems()
        self.sheets = match_sheets(grids, self.problems)
        self.positions: dict[str, Position] = {}
        self.objects: dict[Table, list[_Object]] = {table: [] for table in tables()}

    def add(self, table: Table, pointer: str, record: Record) -> dict[str, Any]:
        built = _Object({}, pointer, record)
        self.objects[table].append(built)
        for entry, answer in sorted(record.items(), key=lambda pair: pair[0].path != ("id",)):
            if entry.role == "owner":
                continue
            for depth in range(len(entry.path) + 1):
                self.positions.setdefault(built.below(entry.path[:depth]), answer.position)
            try:
                if answer.cell:
                    _store(built, entry, answer.cell, answer.unit)
            except Refusal as refusal:
                self.problems.add(refusal.text, answer.position, built.below(entry.path))
        return built.data

    def attach(self, table: Table, records: list[Record]) -> None:
        """Give each object of the parent table its rows of this one."""
        assert table.parent
        owned = self._by_owner(table, table.parent, records)
        for owner in self.objects[table.parent]:
            rows = owned.get(owner.pointer, [])
            if table.of_points:
                self._attach_points(table, owner, rows)
            else:
                self._attach_items(table, owner, rows)

    def _name(self, table: Table) -> Text | str:
        return self.sheets[table].name if table in self.sheets else title_of(table)

    def _by_owner(self, table: Table, parent: Table, records: list[Record]) -> dict[str, list[Record]]:
        entry = table.owner
        if entry is None:
            return {"": records}
        pointers = {owner.data.get("id"): owner.pointer for owner in reversed(self.objects[parent])}
        owned: dict[str, list[Record]] = {}
        for record in records:
            cell, _, position = record[entry]
            try:
                if cell is None:
                    raise Refusal(_NO_OWNER.format(sheet=self._name(parent)))
                name = from_cell(cell, entry.shape, "")
                if name not in pointers:
                    raise _unknown_owner(str(name), map(str, pointers), self._name(parent))
                owned.setdefault(pointers[name], []).append(record)
            except Refusal as refusal:
                self.problems.add(refusal.text, position)
        return owned

    def _attach_items(self, table: Table, owner: _Object, rows: list[Record]) -> None:
        pointer = owner.below(table.path)
        said = next((a for e, a in owner.record.items() if e.key == table.key and a.cell), None)
        if said and said.cell and not said.cell.fault:
            self._compare(said, says_none(said.cell), table, rows, pointer)
        if rows:
            items = [self.add(table, f"{pointer}/{index}", row) for index, row in enumerate(rows)]
            owner.reach(table.path[:-1])[table.path[-1]] = items
            self.positions.setdefault(pointer, self.positions.get(f"{pointer}/0", Position()))

    def _compare(self, said: Answer, none: bool, table: Table, rows: list[Record], pointer: str) -> None:
        if none and rows:
            first = next(iter(rows[0].values())).position
            self.problems.add(
                _NONE_BUT_ROWS.format(sheet=quote(first.sheet), cell=first.cell), said.position, pointer
            )
        elif not none and not rows and all(problem.pointer != pointer for problem in self.problems):
            self.problems.add(_LISTED_BUT_NO_ROWS.format(sheet=self._name(table)), said.position, pointer)

    def _attach_points(self, table: Table, owner: _Object, rows: list[Record]) -> None:
        for entry in rows[0] if rows else ():
            if entry.shape.measure is None:
                continue
            answers, path = [row[entry] for row in rows], (*table.path, *entry.path)
            pointer = owner.below(path)
            self.positions[pointer] = answers[0].position
            self.positions[owner.below(table.path)] = next(iter(rows[0].values())).position
            self.positions |= {f"{pointer}/values/{index}": a.position for index, a in enumerate(answers)}
            if any(answer.cell for answer in answers):
                column = owner.reach(path)
                if "values" in column or "unit" in column:
                    self.problems.add(_GIVEN_TWICE, answers[0].position, pointer)
                column |= column_from_cells(answers, entry.shape.measure, pointer, self.problems)


def _store(built: _Object, entry: Entry, cell: Cell, unit: str) -> None:
    if cell.fault:
        raise Refusal(cell.fault)
    if entry.role == "value":
        built.reach(entry.path[:-1])[entry.path[-1]] = from_cell(cell, entry.shape, unit)
    elif entry.role == "section":
        if cell.text != EMPTY_OBJECT:
            raise Refusal(_SECTION)
        built.reach(entry.path)
    elif says_none(cell):
        built.reach(entry.path[:-1])[entry.path[-1]] = []
    elif not _says_listed(cell):
        raise refuse(
            "Expected “none” or “listed”, but found {value}. The items themselves go on their own sheet",
            "Нужно «нет» или «есть», а указано: {value}. Сам перечень заполняют на отдельном листе",
            cell.text,
        )


def _says_listed(cell: Cell) -> bool:
    try:
        return is_named(cell.text, LISTED) or notation.read_yes_no(cell.value)
    except Refusal:
        return False


def _unknown_owner(name: str, known: Iterable[str], sheet: Text | str) -> Refusal:
    alike = next((other for other in known if skeleton(other) == skeleton(name)), None)
    message = _LOOK_ALIKE if alike else _UNKNOWN_OWNER
    return Refusal(message.format(name=quote(name), other=quote(alike), sheet=sheet))


def _in_order(data: dict[str, Any], model: type[Part]) -> dict[str, Any]:
    """The keys in the models' order, whatever the order of the columns."""
    ordered = {}
    for key, spec in fields_of(model).items():
        if key in data:
            value, shape = data[key], spec.shape.item or spec.shape
            if shape.kind == "object":
                value = (
                    [_in_order(v, shape.cls) for v in value]
                    if spec.shape.item
                    else _in_order(value, shape.cls)
                )
            ordered[key] = value
    return ordered
