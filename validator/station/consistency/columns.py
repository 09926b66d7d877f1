"""The columns of a pump curve make one table."""

from collections.abc import Iterator
from functools import partial
from itertools import pairwise
from typing import Any

from validator.station.consistency.inventory import GROUP, LIST, Entry, Fault, readable
from validator.station.consistency.values import implausible
from validator.station.curves import Column, Curve
from validator.station.fields import FieldSpec, fields_of
from validator.station.notation import read_number, read_unit
from validator.station.notation.letters import quote
from validator.text import Text
from validator.units import in_words

_UNEQUAL = Text(
    "The curve's columns are of unequal length: `{key}` has {count} values and `{first}` has {expected}. "
    "Give one value for each point; a number with a decimal comma needs quotes",
    "Столбцы характеристики разной длины: значений в `{key}` — {count}, а в `{first}` — {expected}. "
    "Укажите по одному значению на точку; число с десятичной запятой заключите в кавычки",
)
_UNSORTED = Text(
    "The curve's flows are not sorted: {value} follows {before}. List the points by rising flow, each once",
    "Подачи в характеристике идут не по возрастанию: {value} стоит после {before}. "
    "Расположите точки по возрастанию подачи, без повторов",
)
_IMPOSSIBLE = Text(
    "{value} in this column's unit is {read}, and cannot be more than {most}. Check the column's `unit`",
    "{value} в единицах этого столбца — это {read}, а больше {most} быть не может. Проверьте `unit` столбца",
)


def check_columns(entries: list[Entry]) -> Iterator[Fault]:
    for entry in entries:
        if entry.model is not Curve:
            continue
        columns = list(_columns(entry))
        for spec, pointer, values, factor in columns:
            first, _, expected, _ = columns[0]
            if len(values) != len(expected):
                counts = {"count": len(values), "expected": len(expected)}
                yield _UNEQUAL.format(key=spec.key, first=first.key, **counts), f"{pointer}/values"
            numbers = [
                (i, n) for i, raw in enumerate(values) if (n := readable(read_number, raw)) is not None
            ]
            if spec.key == "flow":
                for (i, before), (j, number) in pairwise(numbers):
                    if number <= before:
                        shown = {"value": quote(values[j]), "before": quote(values[i])}
                        yield _UNSORTED.format(**shown), f"{pointer}/values/{j}"
                        break
            measure = spec.shape.cls.measure
            if measure.most is not None and factor and numbers:
                index, number = max(numbers, key=lambda pair: pair[1])
                if number * factor > measure.most:
                    read, most = in_words(number * factor, measure.unit), in_words(measure.most, measure.unit)
                    message = _IMPOSSIBLE.format(value=quote(values[index]), read=read, most=most)
                    yield message, f"{pointer}/values/{index}"


def find_implausible_columns(entries: list[Entry]) -> Iterator[Fault]:
    """A wrong unit moves a whole column, so its largest value speaks for it."""
    for entry in entries:
        for spec, pointer, values, factor in _columns(entry) if entry.model is Curve else ():
            if values and factor:
                raw = max(values, key=read_number)
                value, measure = read_number(raw) * factor, spec.shape.cls.measure
                if not measure.is_plausible(value):
                    yield implausible(spec.label, raw, value, measure), f"{pointer}/unit"


def _columns(curve: Entry) -> Iterator[tuple[FieldSpec, str, list[Any], float | None]]:
    """Each column that has values: its field, its pointer, the raw values and their factor to SI."""
    for key, spec in fields_of(Curve).items():
        raw = curve.raw.get(key)
        if isinstance(raw, GROUP) and isinstance(raw.get("values"), LIST) and spec.shape.kind == "object":
            column: type[Column] = spec.shape.cls
            factor = readable(partial(read_unit, measure=column.measure), raw.get("unit") or "")
            yield spec, f"{curve.pointer}/{key}", raw["values"], factor
