"""One value between a description and a cell. A number in a cell is in the unit of its heading."""

import json
import re
from contextlib import suppress
from typing import Any

from validator.station import notation
from validator.station.fields import Shape
from validator.station.notation.letters import quote, refuse, skeleton, spelt, tidy
from validator.station.notation.numbers import split_number
from validator.station.notation.unit_names import readings
from validator.station.quantities import Measure
from validator.station.workbook.grid import Cell
from validator.text import Lang, Refusal, Text
from validator.units import RATIO, UNITS

YES = Text("yes", "да")
NO = Text("no", "нет")
NONE = Text("none", "нет")
LISTED = Text("listed", "есть")
EMPTY_OBJECT = "{}"

_LITERAL = r'"[^"]*"|\\.'
_SEPARATOR = "[;\n]"
# Words are also parted by a comma, but never by a decimal one.
_WORD_SEPARATOR = r"[;\n]|,(?!\d)"


def from_cell(cell: Cell, shape: Shape, unit: str) -> Any:
    """A cell as a description would spell it. What is wrong with the value itself is left to the models."""
    if cell.fault:
        raise Refusal(cell.fault)
    if shape.item:
        return _list_from_cell(cell, shape.item, unit)
    value = as_shown(cell)
    if shape.measure:
        return _with_unit(value, shape.measure, unit)
    with suppress(Refusal):
        if shape.kind == "choice":
            return shape.cls.read(value).value
        if shape.kind == "yes_no":
            return notation.read_yes_no(value)
        if shape.kind == "count":
            return notation.read_count(value)
    if shape.kind == "id" and not isinstance(value, bool):
        return " ".join(str(value).split())
    return str(value) if shape.kind == "words" and not isinstance(value, bool) else value


def to_cell(raw: Any, shape: Shape, lang: Lang) -> str | float:
    if shape.item:
        return _list_to_cell(raw, shape.item, lang)
    if shape.measure:
        return _in_heading_unit(raw, shape.measure, lang)
    if shape.kind == "choice":
        return str(shape.cls.read(raw).label.get(lang))
    if shape.kind == "yes_no":
        return (YES if notation.read_yes_no(raw) else NO).get(lang)
    if shape.kind == "count":
        return notation.read_count(raw)
    return notation.read_number(raw) if shape.kind == "number" else str(raw)


def heading_unit(shape: Shape, lang: Lang) -> str:
    measure = (shape.item or shape).measure
    return UNITS[measure.unit].label(lang) if measure else ""


def says_none(cell: Cell) -> bool:
    return bool(
        spelt(r"(нет|no|none|false|отсутству[ею]т|не ?предусмотрен[аоы]?|\[\])\.?", skeleton(cell.text))
    )


def as_shown(cell: Cell) -> str | float | bool:
    """A number together with the percent sign or the unit that its format shows after it."""
    if not isinstance(cell.value, float):
        return cell.value
    code = cell.number_format.partition(";")[0]
    if "%" in re.sub(_LITERAL + "|_.", "", code):
        return f"{cell.value * 100:.15g} %"
    suffix = re.sub(
        r'["\\]|_.', "", re.split(r"General|[0#?](?![^\"]*\"(?:[^\"]*\"[^\"]*\")*[^\"]*$)", code)[-1]
    )
    if suffix.strip() and readings(suffix.strip()):
        return f"{cell.value:.15g} {suffix.strip()}"
    return plain(cell.value)


def plain(number: float) -> float:
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def _with_unit(value: Any, measure: Measure, unit: str) -> Any:
    found = split_number(tidy(str(value)))
    if not unit or found is None or found[1]:
        return value
    factor = notation.read_unit(unit, measure)
    if measure.bare is not None and factor == UNITS[measure.bare].factor:
        return value
    if _may_be_fraction(found[0], measure):
        raise refuse(
            "{value} under the heading's unit {unit} may as well be a fraction. "
            "Type the unit in the cell too: {literal} or {fraction}",
            "{value} при единице {unit} в заголовке может оказаться и долей единицы. "
            "Укажите единицу в самой ячейке: {literal} или {fraction}",
            value,
            unit=unit,
            literal=quote(f"{value} {unit}"),
            fraction=quote(f"{found[0] / factor:.15g} {unit}"),
        )
    return f"{tidy(str(value))} {unit}"


def _may_be_fraction(number: float, measure: Measure) -> bool:
    return measure.dimension == RATIO and 0 < abs(number) < (measure.bare_up_to or 0)


def _in_heading_unit(raw: Any, measure: Measure, lang: Lang) -> str | float:
    """A number if the value is bare or in the heading's unit; otherwise the author's own spelling."""
    found = split_number(tidy(str(raw)))
    if found is None:
        return str(raw)
    number, rest = found
    unit = UNITS[measure.unit]
    if not rest:
        number = float(f"{measure.read(raw) / unit.factor:.15g}")
    elif not is_heading_unit(rest, measure):
        return str(raw)
    return f"{number:.15g} {unit.label(lang)}" if _may_be_fraction(number, measure) else plain(number)


def is_heading_unit(name: str, measure: Measure) -> bool:
    with suppress(Refusal):
        return notation.read_unit(name, measure) == UNITS[measure.unit].factor
    return False


def _list_from_cell(cell: Cell, item: Shape, unit: str) -> list[Any]:
    if says_none(cell):
        return []
    if not isinstance(cell.value, str):
        return [from_cell(cell, item, unit)]
    if cell.value.startswith('["'):
        with suppress(ValueError, RecursionError):
            return list(json.loads(cell.value))
    parts = re.split(_WORD_SEPARATOR if item.kind in ("id", "choice") else _SEPARATOR, cell.value)
    return [from_cell(Cell(part.strip()), item, unit) for part in parts if part.strip()]


def _list_to_cell(raw: list[Any], item: Shape, lang: Lang) -> str:
    if not raw:
        return NONE.get(lang)
    parts = [str(to_cell(member, item, lang)) for member in raw]
    text = "; ".join(parts)
    if any(re.search(_WORD_SEPARATOR, part) for part in parts) or says_none(Cell(text)) or text[:1] == "[":
        return json.dumps([str(member) for member in raw], ensure_ascii=False)
    return text
