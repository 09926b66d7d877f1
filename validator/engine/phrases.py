"""The sentences that findings are made of."""

from functools import lru_cache
from typing import Any

from validator.engine.findings import Quantity
from validator.station.base import Choice
from validator.station.fields import fields_along
from validator.station.station import Station
from validator.text import Lang, Text
from validator.units import UNITS, same, show

RELATIONS = {
    ">=": Text("at least ", "не менее "),
    "<=": Text("at most ", "не более "),
    ">": Text("more than ", "более "),
    "<": Text("less than ", "менее "),
    "==": Text("", ""),
    "!=": Text("other than ", "отличное от "),
}
REQUIRED = Text("required", "требуется")
ADVISED = Text("recommended", "рекомендуется")
STRICT_END = Text("the strict end of the range is", "по строгой границе диапазона нужно")
AT_BEST = Text("at best ", "в лучшем случае ")
AT_WORST = Text("at worst ", "в худшем случае ")
MET = Text("met", "выполнено")
NOT_MET = Text("not met", "не выполнено")
NO_DATA = Text("no data", "нет данных")
UNDECIDED = Text("to be judged by a person", "требуется решение специалиста")
NOT_APPLICABLE = Text("does not apply", "не применяется")
OTHER_KIND = Text(
    "the code does not govern this kind of station", "нормы не распространяются на такие станции"
)
AND_MORE = Text("and {n} more", "и ещё {n}")
YES, NO = Text("yes", "да"), Text("no", "нет")


def quantity(si_value: float, symbol: str | None) -> Quantity:
    """Twelve figures keep all that was stated and drop the round-off of changing units."""
    return Quantity(float(f"{si_value / UNITS[symbol or ''].factor:.12g}"), symbol or "")


def value_text(value: Any, symbol: str | None, lang: Lang) -> str:
    if isinstance(value, Choice):
        value = value.label
    elif isinstance(value, bool):
        value = YES if value else NO
    if isinstance(value, Text):
        return value.get(lang)
    if isinstance(value, int | float):
        return show(value / UNITS[symbol or ""].factor, symbol or "", lang)
    return str(value)


def told_apart(actual: Quantity, limit: Quantity, lang: Lang) -> tuple[str, str]:
    """Both values with as many figures as it takes for different numbers to look different."""
    for digits in range(4, 13):
        texts = show(actual.value, actual.unit, lang, digits), show(limit.value, limit.unit, lang, digits)
        if texts[0] != texts[1] or same(actual.value, limit.value):
            break
    return texts


@lru_cache(maxsize=4096)
def field_name(pointer: str, lang: Lang) -> str:
    """A field's label, after that of its object unless that is a whole section: 'Sump › Depth'."""
    specs = list(fields_along(Station, pointer))
    is_nested = len(specs) > 2 or (len(specs) == 2 and specs[1].key == "present")
    named = specs[-2:] if is_nested and specs[-2].shape.kind == "object" else specs[-1:]
    return " › ".join(spec.label.get(lang) for spec in named) or pointer


def lowered(label: str) -> str:
    """A label for the middle of a sentence. An abbreviation keeps its capitals."""
    return label if label[1:2].isupper() else label[:1].lower() + label[1:]


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")


def few(names: list[str], lang: Lang, most: int = 4, separator: str = "; ") -> str:
    more = [AND_MORE.get(lang).format(n=len(names) - most)] if len(names) > most else []
    return separator.join(names[:most] + more)
