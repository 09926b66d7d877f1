"""Reading the sheet that has a row for each field of the station and of its single objects."""

from validator.station.notation.letters import quote
from validator.station.notation.unit_names import readings
from validator.station.workbook.grid import Cell, Grid, Row
from validator.station.workbook.headings import candidates, identify, is_named
from validator.station.workbook.layout import (
    FORM_VERSION,
    QUESTION_COLUMNS,
    VERSION_KEY,
    VERSION_LABEL,
    Entry,
    Table,
)
from validator.station.workbook.records import (
    ABOVE_HEADER,
    NO_HEADING,
    REPEATED,
    Answer,
    Problems,
    Record,
    rows_below,
)
from validator.station.workbook.table_sheet import top_rows
from validator.text import Refusal, Text

_NO_HEADER = Text(
    "No row of headings was found. It must name the columns “{label}” and “{value}”",
    "Не найдена строка заголовков. В ней должны быть названия столбцов «{label}» и «{value}»",
).format(**QUESTION_COLUMNS)
_UNKNOWN_COLUMN = Text(
    "This sheet has no column {name}. Move its values to “{value}”, or delete it",
    "На этом листе нет столбца {name}. Перенесите его данные в столбец «{value}» или удалите его",
)
_NO_LABEL = Text(
    "This value stands in a row that names no field. Move it to its row, or delete it",
    "Значение стоит в строке без названия параметра. Перенесите его в нужную строку или удалите",
)
_NOT_A_UNIT = Text(
    "{text} is not a unit. A value goes in the column “{value}”",
    "{text} — не единица измерения. Значение указывают в столбце «{value}»",
)
_OTHER_VERSION = Text(
    "The form's version is {found}, and this pumpcheck reads version {known}. Update pumpcheck",
    "Версия формы — {found}, а этот pumpcheck читает версию {known}. Обновите pumpcheck",
)


def find_header(grid: Grid) -> tuple[int, dict[str, int]] | None:
    """The number of the row of headings, and the columns by their names in QUESTION_COLUMNS."""
    for number, row in top_rows(grid).items():
        columns = {
            name: column
            for column, text in reversed(row.items())
            for name, wording in QUESTION_COLUMNS.items()
            if is_named(text, wording)
        }
        if "value" in columns and ("label" in columns or "key" in columns):
            return number, columns
    return None


def read_questionnaire(grid: Grid, table: Table, problems: Problems) -> Record:
    found = find_header(grid)
    if found is None:
        first = next(iter(grid.rows))
        problems.add(_NO_HEADER, grid.at(first, min(grid.rows[first])))
        return {}
    header, columns = found
    _refuse_strays(grid, table, header, columns, problems)
    record: Record = {}
    entry = None
    for number, row in _rows(grid, header, columns, problems).items():
        label, unit, key = (_text(row, columns.get(name)) for name in ("label", "unit", "key"))
        answer = Answer(row.get(columns["value"]), unit, grid.at(number, columns["value"]))
        if not answer.cell and any(character.isdigit() for character in unit[:1]) and not readings(unit):
            message = _NOT_A_UNIT.format(text=quote(unit), **QUESTION_COLUMNS)
            problems.add(message, grid.at(number, columns["unit"]))
        try:
            if key == VERSION_KEY or is_named(label, VERSION_LABEL):
                _check_version(answer.cell)
            else:
                entry = _note(record, table, key, label, answer, entry)
        except Refusal as refusal:
            if answer.cell:
                problems.add(refusal.text, answer.position)
    return record


def _rows(grid: Grid, header: int, columns: dict[str, int], problems: Problems) -> dict[int, Row]:
    """A label merged across its row is a caption, and not a value that covers several fields."""
    spans = [span for span in grid.merged if span.left != columns.get("label")]
    return rows_below(Grid(grid.name, grid.rows, spans), header, [columns["value"]], problems)


def _note(record: Record, table: Table, key: str, label: str, answer: Answer, above: Entry | None) -> Entry:
    if not key and not label:
        raise Refusal(_NO_LABEL)
    entry, unit = identify(table, key, label, above)
    if entry in record and record[entry].cell:
        raise Refusal(REPEATED.format(cell=record[entry].position.cell))
    # Only a label as the models word it can be trusted to end in a unit; an older one may just hold a comma.
    record[entry] = answer._replace(unit=answer.unit or (unit if readings(unit) or not key else ""))
    return entry


def _check_version(cell: Cell | None) -> None:
    if cell and cell.value != FORM_VERSION and cell.text != str(FORM_VERSION):
        found = quote(cell.text.removesuffix(".0"))
        raise Refusal(_OTHER_VERSION.format(found=found, known=FORM_VERSION))


def _refuse_strays(
    grid: Grid, table: Table, header: int, columns: dict[str, int], problems: Problems
) -> None:
    """Refuse answers above the header, and the first value of each column that is not the form's."""
    seen = set(columns.values())
    for number, row in grid.rows.items():
        if (
            number < header
            and columns["value"] in row
            and candidates(table, _text(row, columns.get("label")))[0]
        ):
            problems.add(ABOVE_HEADER, grid.at(number, columns["value"]))
        for column in sorted(row.keys() - seen) if number > header else ():
            seen.add(column)
            if name := _text(grid.rows[header], column):
                problems.add(
                    _UNKNOWN_COLUMN.format(name=quote(name), **QUESTION_COLUMNS), grid.at(header, column)
                )
            else:
                problems.add(NO_HEADING, grid.at(number, column))


def _text(row: Row, column: int | None) -> str:
    return row[column].text if column in row else ""
