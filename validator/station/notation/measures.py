"""Quantities: a number with its unit, perhaps after a mark such as `Ду`, `отм.` or `i=`."""

import re
from functools import lru_cache
from typing import TYPE_CHECKING

from validator.station.notation.letters import refuse, short_text, skeleton, spelt, tidy
from validator.station.notation.numbers import refuse_not_finite, split_number
from validator.station.notation.unit_names import find_unit, readings
from validator.text import Refusal, Text, join
from validator.units import LENGTH, PASCALS_PER_METRE_OF_WATER, PRESSURE, RATIO, UNITS, in_words, same

if TYPE_CHECKING:
    from validator.station.quantities import Measure

DIAMETER_MARK = "[ø⌀∅фφ]|d|д|[dд]н"

# By the name of a measure: the marks that may stand before its number, and the unit that each implies.
_MARKS: dict[str, dict[str, str | None]] = {
    "nominal_size": {"[dд][уnu]|[ø⌀∅фφ]": "mm"},
    "size": {DIAMETER_MARK: "mm"},
    "level": {"(?:на )?(?:абс\\.? ?)?(?:отм|отметк[аеи])|el|elev|elevation|level|[▽∇▼]": "m"},
    "slope": {"i|уклон|уклон i|slope": ""},
    "pressure": {"pn": "bar", "ру|р": None},
    "head": {"н": None},
    "flow": {"q": None},
    "length": {"l": None},
    "pipe_length": {"l": None},
}
_MINUS = re.compile(r"\bминус ?(?=[0-9])", re.IGNORECASE)
_BEFORE_NUMBER = re.compile(r"[^-+±0-9]*?(?=[-+±0-9]|(?<![^\s=])[.,][0-9])")
# A range, a product or a second number. A lone dash is a range cut short, though it may head a column.
_MORE_NUMBERS = re.compile(r"[-.,:;/…÷±+*xх×]+ ?[0-9]|[0-9](?! ?/)|-$", re.IGNORECASE)
_MAYBE_THOUSANDS = re.compile(r"([1-9]\d{0,2})([.,])(\d{3})(?!\d)(.*)")


def read_quantity(raw: object, measure: "Measure") -> float:
    """The value in SI."""
    text = short_text(raw)
    if text is None:
        raise _not_a_quantity(raw, measure)
    return _read(text, measure)


def read_unit(raw: object, measure: "Measure") -> float:
    """The factor that takes a number in this unit to SI."""
    name = tidy(short_text(raw) or "")
    if isinstance(raw, str) and measure.dimension == RATIO and spelt("|-|1|доли( ед.*)?", skeleton(raw)):
        return 1.0
    if raw == "":
        en, ru = (
            "The unit is missing. Give one of: {units}",
            "Не указана единица измерения. Допустимы: {units}",
        )
        raise refuse(en, ru, raw, units=units_of(measure))
    scale = find_unit(name, (LENGTH, PRESSURE) if measure.water_column else (measure.dimension,))
    if scale is None:
        en, ru = (
            ("The unit {value} does not suit this field", "Единица {value} не подходит для этого поля")
            if readings(name)
            else ("Unknown unit: {value}", "Неизвестная единица измерения: {value}")
        )
        raise refuse(en + ". Use one of: {units}", ru + ". Допустимы: {units}", raw, units=units_of(measure))
    if scale.dimension == measure.dimension:
        return scale.factor
    return scale.factor * PASCALS_PER_METRE_OF_WATER ** (1 if scale.dimension == LENGTH else -1)


def units_of(measure: "Measure") -> Text:
    """The units to choose from, the usual one first."""
    units = [unit for unit in UNITS.values() if unit.dimension == measure.dimension and unit.symbol]
    units.sort(key=lambda unit: unit.symbol != measure.unit)
    names = [Text(unit.symbol, unit.russian) for unit in units]
    if measure.water_column:
        column = Text("m H2O", "м вод. ст.")
        pressures = [Text("MPa", "МПа"), Text("kPa", "кПа"), Text("bar", "бар")]
        names = [names[0], column, *pressures] if measure.dimension == LENGTH else [*names, column]
    return join(names)


@lru_cache(maxsize=8192)
def _read(raw: str, measure: "Measure") -> float:
    text = _MINUS.sub("-", tidy(raw))
    bare, text = _strip_mark(text, measure)
    found = split_number(text)
    if found is None:
        refuse_not_finite(text)
        raise _not_a_quantity(raw, measure)
    number, rest = found
    if not rest:
        value = _bare(number, bare, raw, measure)
    elif measure.name == "slope" and abs(number) == 1 and rest[0] in ":/":
        value = number / _run(rest[1:].strip(), raw, measure)
    elif _MORE_NUMBERS.match(rest):
        raise _not_a_quantity(raw, measure)
    else:
        value = number * read_unit(rest, measure)
    _refuse_thousands(text, value, measure)
    _check_bounds(value, raw, measure)
    # Drop the round-off of the conversion, so that 350 mm and 0.35 m are the same float.
    return float(f"{value:.15g}")


def _strip_mark(text: str, measure: "Measure") -> tuple[str | None, str]:
    """The unit of a number with none of its own, and the text without its mark."""
    before = _BEFORE_NUMBER.match(text)
    if before and before[0]:
        mark = skeleton(before[0]).rstrip(" .=:")
        for pattern, unit in _MARKS.get(measure.name, {}).items():
            if spelt(pattern, mark):
                rest = text[before.end() :]
                # In `Ду-300` the dash is a hyphen.
                return unit, rest.removeprefix("-") if measure.name == "nominal_size" else rest
    return measure.bare, text


def _bare(number: float, unit: str | None, raw: str, measure: "Measure") -> float:
    if unit is None:
        raise refuse(
            "{value} has no unit. Add one of: {units}",
            "У значения {value} нет единицы измерения. Допишите одну из: {units}",
            raw,
            units=units_of(measure),
        )
    if measure.bare_up_to is not None and abs(number) > measure.bare_up_to:
        raise refuse(
            "{value} with no unit is ambiguous. Add one of: {units}; or write a fraction of at most {most}",
            "{value} без единицы измерения неоднозначно. Допишите одну из: {units} — "
            "или укажите долю единицы не более {most}",
            raw,
            units=units_of(measure),
            most=in_words(measure.bare_up_to, ""),
        )
    return number * UNITS[unit].factor


def _run(text: str, raw: str, measure: "Measure") -> float:
    """The 200 of a slope written 1:200."""
    found = split_number(text)
    if (
        found is None
        or found[1]
        or found[0] <= 0
        or not text[0].isdigit()
        or _MAYBE_THOUSANDS.fullmatch(text)
    ):
        raise _not_a_quantity(raw, measure)
    return found[0]


def _refuse_thousands(text: str, value: float, measure: "Measure") -> None:
    """`1,200` is 1.2, unless 1200 is as likely: before an English unit, or where 1.2 makes no sense."""
    match = _MAYBE_THOUSANDS.fullmatch(text)
    if not match or measure.name == "level" or not measure.is_plausible(value * 1000):
        return
    whole, separator, fraction, unit = match.groups()
    if (separator == "," and re.fullmatch(" ?[A-Za-z][ -~³²]*", unit)) or not measure.is_plausible(value):
        raise refuse(
            "The separator in {value} may mark decimals or thousands. Write {decimal} or {thousands}",
            "Знак в числе {value} может отделять и дробную часть, и тысячи. "
            "Запишите {decimal} или {thousands}",
            text,
            decimal=f"{whole}.{fraction}0{unit}" if fraction[-1] != "0" else f"{whole}.{fraction[:2]}{unit}",
            thousands=whole + fraction + unit,
        )


def _check_bounds(value: float, raw: str, measure: "Measure") -> None:
    if measure.sign == "positive" and value <= 0:
        raise refuse(
            "{value} is zero or negative, and must be greater than zero. Correct it, or leave it out",
            "Значение {value} нулевое или отрицательное, а должно быть больше нуля. "
            "Исправьте или уберите его",
            raw,
        )
    if measure.sign == "not_negative" and value < 0:
        raise refuse(
            "{value} cannot be negative. Correct it, or leave it out",
            "Значение {value} не может быть отрицательным. Исправьте или уберите его",
            raw,
        )
    if measure.most is not None and value > measure.most and not same(value, measure.most):
        raise refuse(
            "{value} cannot be more than {most}",
            "Значение {value} не может быть больше {most}",
            raw,
            most=in_words(measure.most, measure.unit),
        )


def _not_a_quantity(raw: object, measure: "Measure") -> Refusal:
    if measure.name == "nominal_size":
        return refuse(
            "Expected a nominal size, such as 300 or DN 300, but found {value}. Outer × wall goes in `size`",
            "Нужен условный проход, например 300 или Ду300, а указано: {value}. "
            "Наружный диаметр со стенкой указывают в поле `size`",
            raw,
        )
    if not measure.unit:
        return refuse("Expected one number, but found {value}", "Нужно одно число, а указано: {value}", raw)
    return refuse(
        "Expected one number with its unit ({units}), but found {value}. Leave out what is not known",
        "Нужно одно число с единицей измерения ({units}), а указано: {value}. "
        "Если значение неизвестно, не указывайте его",
        raw,
        units=units_of(measure),
    )
