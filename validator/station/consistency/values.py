"""Values that contradict each other within one object, and values that hint at a wrong unit."""

from collections.abc import Iterator
from functools import cache

from validator.station.base import Part, Provision
from validator.station.consistency.inventory import LIST, Entry, Fault, readable
from validator.station.fields import fields_of
from validator.station.notation import read_yes_no
from validator.station.notation.letters import quote
from validator.station.quantities import Measure
from validator.text import Text
from validator.units import in_words, same

_REVERSED = Text(
    "`{low}` ({low_value}) is above `{high}` ({high_value}). Swap them, or correct one",
    "`{low}` ({low_value}) больше, чем `{high}` ({high_value}). Поменяйте их местами или исправьте одно",
)
_ABSENT_WITH_DATA = Text(
    "`present: false` says that there is none, yet it is described: {keys}. Remove one or the other",
    "`present: false` означает «не предусмотрено», однако заданы поля: {keys}. Уберите одно или другое",
)
_IMPLAUSIBLE = Text(
    "{label}: {value} is read as {read}, outside the usual range of {low} to {high}. Check the unit",
    "{label}: значение {value} прочитано как {read}, а обычно оно от {low} до {high}. "
    "Проверьте единицу измерения",
)


def check_ranges(entries: list[Entry]) -> Iterator[Fault]:
    for entry in entries:
        for low, high, measure in _ranges(entry.model):
            least, most = (
                readable(measure.read, entry.raw.get(low)),
                readable(measure.read, entry.raw.get(high)),
            )
            if least is not None and most is not None and least > most and not same(least, most):
                shown = {"low_value": quote(entry.raw[low]), "high_value": quote(entry.raw[high])}
                yield _REVERSED.format(low=low, high=high, **shown), f"{entry.pointer}/{low}"


def check_provisions(entries: list[Entry]) -> Iterator[Fault]:
    for entry in entries:
        if "present" not in entry.raw or not issubclass(entry.model, Provision):
            continue
        details = fields_of(entry.model).keys() - Provision.model_fields.keys()
        given = [key for key, value in entry.raw.items() if key in details and value is not None]
        if given and readable(read_yes_no, entry.raw["present"]) is False:
            yield _ABSENT_WITH_DATA.format(keys=", ".join(given)), f"{entry.pointer}/present"


def find_implausible(entries: list[Entry]) -> Iterator[Fault]:
    """For a description with no errors."""
    for entry in entries:
        measures = _measures(entry.model)
        for key, raw in entry.raw.items():
            if key not in measures or raw is None:
                continue
            measure, pointer = measures[key], f"{entry.pointer}/{key}"
            for index, member in enumerate(raw) if isinstance(raw, LIST) else ((None, raw),):
                if not measure.is_plausible(value := measure.read(member)):
                    message = implausible(fields_of(entry.model)[key].label, member, value, measure)
                    yield message, pointer if index is None else f"{pointer}/{index}"


def implausible(label: Text, raw: object, value: float, measure: Measure) -> Text:
    low, high = (in_words(bound * measure.factor, measure.unit) for bound in measure.plausible or ())
    return _IMPLAUSIBLE.format(
        label=label, value=quote(raw), read=in_words(value, measure.unit), low=low, high=high
    )


@cache
def _measures(model: type[Part]) -> dict[str, Measure]:
    shapes = {key: spec.shape.item or spec.shape for key, spec in fields_of(model).items()}
    return {key: shape.measure for key, shape in shapes.items() if shape.measure}


@cache
def _ranges(model: type[Part]) -> list[tuple[str, str, Measure]]:
    """The pairs of fields `min_x` (or `guaranteed_x`) and `max_x`."""
    measures = _measures(model)
    return [
        (low, high, measure)
        for low, measure in measures.items()
        if low.startswith(("min_", "guaranteed_")) and (high := f"max_{low.partition('_')[2]}") in measures
    ]
