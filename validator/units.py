"""Dimensions, units and their display. In the program every value is a float in SI (temperature in °C)."""

import math
from functools import lru_cache
from typing import NamedTuple

from validator.text import Lang, Text

# Two values this close are one value: it absorbs floating-point round-off and nothing else.
ROUND_OFF = 1e-9
PASCALS_PER_METRE_OF_WATER = 9806.65


class Dimension(NamedTuple):
    """Exponents of the base quantities."""

    length: float = 0
    mass: float = 0
    time: float = 0
    temperature: float = 0
    voltage: float = 0
    angle: float = 0

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(a + b for a, b in zip(self, other, strict=True)))

    def power(self, exponent: float) -> "Dimension":
        return Dimension(*(a * exponent for a in self))


RATIO = Dimension()
LENGTH = Dimension(length=1)
AREA = Dimension(length=2)
VOLUME = Dimension(length=3)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
FREQUENCY = Dimension(time=-1)
FLOW = Dimension(length=3, time=-1)
VELOCITY = Dimension(length=1, time=-1)
PRESSURE = Dimension(length=-1, mass=1, time=-2)
POWER = Dimension(length=2, mass=1, time=-3)
DENSITY = Dimension(length=-3, mass=1)
TEMPERATURE = Dimension(temperature=1)
VOLTAGE = Dimension(voltage=1)
ANGLE = Dimension(angle=1)


class Unit(NamedTuple):
    symbol: str
    russian: str
    dimension: Dimension
    factor: float

    def label(self, lang: Lang) -> str:
        return self.russian if lang == "ru" else self.symbol


# The first unit of each dimension is the one shown when nothing suggests another.
UNITS = {
    unit.symbol: unit
    for unit in (
        Unit("", "", RATIO, 1),
        Unit("%", "%", RATIO, 1e-2),
        Unit("‰", "‰", RATIO, 1e-3),
        Unit("m", "м", LENGTH, 1),
        Unit("mm", "мм", LENGTH, 1e-3),
        Unit("cm", "см", LENGTH, 1e-2),
        Unit("km", "км", LENGTH, 1e3),
        Unit("m2", "м²", AREA, 1),
        Unit("ha", "га", AREA, 1e4),
        Unit("m3", "м³", VOLUME, 1),
        Unit("L", "л", VOLUME, 1e-3),
        Unit("kg", "кг", MASS, 1),
        Unit("t", "т", MASS, 1e3),
        Unit("h", "ч", TIME, 3600),
        Unit("s", "с", TIME, 1),
        Unit("min", "мин", TIME, 60),
        Unit("day", "сут", TIME, 86400),
        Unit("rpm", "об/мин", FREQUENCY, 1 / 60),
        Unit("m3/h", "м³/ч", FLOW, 1 / 3600),
        Unit("m3/s", "м³/с", FLOW, 1),
        Unit("m3/min", "м³/мин", FLOW, 1 / 60),
        Unit("m3/day", "м³/сут", FLOW, 1 / 86400),
        Unit("L/s", "л/с", FLOW, 1e-3),
        Unit("L/min", "л/мин", FLOW, 1e-3 / 60),
        Unit("L/h", "л/ч", FLOW, 1e-3 / 3600),
        Unit("L/day", "л/сут", FLOW, 1e-3 / 86400),
        Unit("m/s", "м/с", VELOCITY, 1),
        Unit("MPa", "МПа", PRESSURE, 1e6),
        Unit("kPa", "кПа", PRESSURE, 1e3),
        Unit("Pa", "Па", PRESSURE, 1),
        Unit("bar", "бар", PRESSURE, 1e5),
        Unit("kgf/cm2", "кгс/см²", PRESSURE, 98066.5),
        Unit("atm", "атм", PRESSURE, 101325),
        Unit("kW", "кВт", POWER, 1e3),
        Unit("W", "Вт", POWER, 1),
        Unit("MW", "МВт", POWER, 1e6),
        Unit("kg/m3", "кг/м³", DENSITY, 1),
        Unit("°C", "°C", TEMPERATURE, 1),
        Unit("V", "В", VOLTAGE, 1),
        Unit("kV", "кВ", VOLTAGE, 1e3),
        Unit("°", "°", ANGLE, 1),
    )
}


def usual_unit(dimension: Dimension) -> Unit | None:
    return next((unit for unit in UNITS.values() if unit.dimension == dimension), None)


def same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=ROUND_OFF, abs_tol=1e-12)


def show_number(value: float, lang: Lang, digits: int = 4) -> str:
    """Write a number to `digits` significant figures, never rounding its whole part or using an exponent."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "-∞"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(value)))) if value else 0
    text = f"{value:.{min(decimals, 12)}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    text = "0" if text == "-0" else text
    return text.replace(".", ",") if lang == "ru" else text


def show(value: float, symbol: str, lang: Lang, digits: int = 4) -> str:
    """Write a value that is already in the unit `symbol`."""
    if symbol == "m" and 100 <= abs(value) < 10_000:  # as a level is: to the centimetre
        digits = max(digits, len(str(int(abs(value)))) + 2)
    gap = "" if symbol in ("", "°") else " "
    return f"{show_number(value, lang, digits)}{gap}{UNITS[symbol].label(lang)}"


@lru_cache(maxsize=1024)
def in_words(si_value: float, symbol: str) -> Text:
    """Write an SI value in the unit `symbol`, in both languages."""
    value = si_value / UNITS[symbol].factor
    return Text(show(value, symbol, "en"), show(value, symbol, "ru"))
