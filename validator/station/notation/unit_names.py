"""The names of units, in either language, abbreviated or spelt out."""

import re
from functools import lru_cache
from typing import NamedTuple

from validator.station.notation.letters import latinise, skeleton, spelt
from validator.units import PASCALS_PER_METRE_OF_WATER, PRESSURE, RATIO, UNITS, Dimension


class Scale(NamedTuple):
    dimension: Dimension
    factor: float


# Patterns are matched without spaces and dots. `~` stands for the ending of a Russian noun.
_ENDING = "(?:|а|у|е|ы|и|ов|ей|ах|ам|ом|я|ь)"
_METRE = "(?:м|метр~|met(?:er|re)s?)"
_CUBIC = "(?:куб|кубическ(?:ий|их|ие|ого)|cu|cubic)"
_SQUARE = "(?:кв|квадратн(?:ый|ых|ые|ого)|sq|square)"
_WATER = "(?:в(?:од|одн|одяного)?ст?(?:олба)?|h2[o0]|w[cg]|ofwater)"
_NAMES = {
    "%": "процент~|проц|percent",
    "‰": "промилле|permill?e?|%[o0]|[o0]/(?:oo|00)",
    "m": _METRE,
    "mm": "миллиметр~|millimet(?:er|re)s?",
    "cm": "сантиметр~|centimet(?:er|re)s?",
    "km": "километр~|kilomet(?:er|re)s?",
    "m2": f"{_SQUARE}{_METRE}|{_METRE}{_SQUARE}",
    "ha": "гектар~|hectares?",
    "m3": f"{_CUBIC}{_METRE}|{_METRE}{_CUBIC}|кубометр~|куб~",
    "L": "литр~|lit(?:er|re)s?|дм3|dm3",
    "kg": "килограмм~|kilograms?",
    "t": "тн|тонн~|tonnes?",
    "h": "час~|hrs?|hours?",
    "s": "сек|секунд~|secs?|seconds?",
    "min": "минут~|mins|minutes?",
    "day": "сутки|суток|день|дн(?:я|ей)?|d|days",
    "rpm": "(?:об|оборот~|1|r|rev)(?:/|в|per)(?:мин|минуту|min|minute)|(?:мин|min)-1",
    "MPa": "мегапаскал~|megapascals?",
    "kPa": "килопаскал~|kilopascals?",
    "Pa": "паскал~|pascals?",
    "bar": "бар~|bars",
    "kgf/cm2": "(?:кгс?|kgf?)/(?:см2|квсм|смкв)|ат|ати",
    "atm": "атмосфер~",
    "kW": "киловатт~|kilowatts?",
    "W": "ватт~|watts?",
    "MW": "мегаватт~|megawatts?",
    "°C": "(?:°|о|град|градус~|deg|degrees?)?(?:с|цельсия|celsius)|°|град|градус~",
    "V": "вольт~|volts?",
    "kV": "киловольт~|kilovolts?",
    "°": "град|градус~|deg|degrees?",
}
_SCALES = {symbol: Scale(unit.dimension, unit.factor) for symbol, unit in UNITS.items()}
_PATTERNS = [
    *((names, _SCALES[symbol]) for symbol, names in _NAMES.items()),
    (_METRE + _WATER, Scale(PRESSURE, PASCALS_PER_METRE_OF_WATER)),
    ("мм" + _WATER, Scale(PRESSURE, PASCALS_PER_METRE_OF_WATER / 1000)),
]


def _key(name: str) -> str:
    # The ordinal sign and the ring stand in for a degree sign, and would not survive normalisation.
    return re.sub(r"[ .^]", "", skeleton(re.sub("[º˚⁰]", "°", name))).replace("\\", "/").replace("⁄", "/")


_SYMBOLS = {_key(name): _SCALES[u.symbol] for u in UNITS.values() for name in (u.symbol, u.russian) if name}


@lru_cache(maxsize=1024)
def find_unit(name: str, dimensions: tuple[Dimension, ...]) -> Scale | None:
    """The unit that a name stands for among those dimensions: `с` is a second or a degree by its place."""
    key = _key(name)
    if key in _SYMBOLS and _SYMBOLS[key].dimension in dimensions:
        return _SYMBOLS[key]
    return next((scale for scale in readings(name) if scale.dimension in dimensions), None)


def readings(name: str) -> list[Scale]:
    """Every unit that a name may stand for."""
    key = _key(name)
    if thousands := spelt("(?:тысяч[аи]?|тыс)(.+)", key):
        return [Scale(dimension, factor * 1000) for dimension, factor in _simple_or_quotient(thousands[1])]
    return _simple_or_quotient(key)


def _simple_or_quotient(key: str) -> list[Scale]:
    return _simple(key) or [
        Scale(above.dimension.times(below.dimension.power(-1)), above.factor / below.factor)
        for per in re.finditer(latinise("/|в|per"), key)
        for above in _simple(key[: per.start()])
        for below in _simple(key[per.end() :])
        if RATIO not in (above.dimension, below.dimension)  # `м/%` is a slip, and not 100 m
    ]


def _simple(key: str) -> list[Scale]:
    exact = [_SYMBOLS[key]] if key in _SYMBOLS else []
    return exact + [scale for pattern, scale in _PATTERNS if spelt(pattern.replace("~", _ENDING), key)]
