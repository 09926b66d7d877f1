"""A column of a curve between a description, where it has one unit, and cells, which may each have theirs."""

from typing import Any

from validator.station import notation
from validator.station.notation.letters import refuse, tidy
from validator.station.notation.numbers import split_number
from validator.station.quantities import Measure
from validator.station.workbook.records import Answer, Problems
from validator.station.workbook.values import as_shown, is_heading_unit, plain
from validator.text import Refusal, Text
from validator.units import RATIO

_FRACTIONS = "доли"

_GAP = Text(
    "This point of the curve has no value. Fill it in, or clear this column for the whole curve",
    "В этой точке характеристики нет значения. Укажите его или очистите столбец для всей характеристики",
)
_FRACTIONS_OR_PERCENT = Text(
    "No value in this column is above 1, so they look like fractions. Type them as percentages, such as 86",
    "В столбце нет значений больше 1: похоже на доли единицы. Укажите их в процентах, например 86",
)


def column_from_cells(
    answers: list[Answer], measure: Measure, pointer: str, problems: Problems
) -> dict[str, Any]:
    values: list[float] = []
    units: dict[float, str] = {}
    for index, answer in enumerate(answers):
        try:
            number, unit = _point(answer)
            units.setdefault(notation.read_unit(unit, measure), unit)
            if len(units) > 1:
                first, other = units.values()
                raise refuse(
                    "This point is in {value}, and those above it in {first}. Give them all in one unit",
                    "Эта точка дана в {value}, а точки выше — в {first}. Приведите их к одной единице",
                    other,
                    first=first,
                )
        except Refusal as refusal:
            problems.add(refusal.text, answer.position, f"{pointer}/values/{index}")
            return {}
        values.append(plain(number))
    [(factor, unit)] = units.items()
    if measure.dimension == RATIO and factor < 1 and 0 < max(values) <= 1:
        problems.add(_FRACTIONS_OR_PERCENT, answers[0].position, pointer)
    return {"unit": unit, "values": values}


def column_to_cells(column: dict[str, Any], measure: Measure) -> list[str | float]:
    unit = column.get("unit") or ""
    numbers = [plain(notation.read_number(value)) for value in column["values"]]
    if is_heading_unit(unit, measure):
        return list(numbers)
    if measure.dimension == RATIO and notation.read_unit(unit, measure) == 1:
        unit = _FRACTIONS
    return [f"{number} {unit}" for number in numbers]


def _point(answer: Answer) -> tuple[float, str]:
    if answer.cell is None:
        raise Refusal(_GAP)
    if answer.cell.fault:
        raise Refusal(answer.cell.fault)
    shown = as_shown(answer.cell)
    number, unit = split_number(tidy(str(shown))) or (notation.read_number(shown), "")
    return number, unit or answer.unit
