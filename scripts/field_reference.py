"""docs/fields.md: every field of a description, from the models."""

from validator.station.base import Item, Part
from validator.station.fields import Shape, fields_of
from validator.station.quantities import Measure
from validator.station.station import Station
from validator.units import UNITS

_INTRODUCTION = """\
# Fields of a description · Поля описания

Generated from the models by `python -m scripts.generate`. [The description](description.md) explains the
format and how values are written. Only `format` and each `id` are required; a field left out is unknown.
A quantity takes any unit of its kind, and the one that reports use is shown. Every object may also have
`sheet` (where it is in the submitted design) and `note`.

Обязательны только `format` и `id`; не указанное поле считается неизвестным. Величину можно задать в любой
подходящей единице. У каждого объекта могут быть также `sheet` (лист проекта) и `note` (примечание).
"""
_WRITTEN = {
    "count": "whole number",
    "yes_no": "yes or no",
    "words": "text",
    "pipe_size": "outer × wall, mm",
}


def render() -> str:
    paths: dict[type[Part], list[str]] = {}
    _collect(Station, "", paths)
    return "\n".join([_INTRODUCTION, *(_section(model, paths) for model in paths)])


def _collect(model: type[Part], path: str, paths: dict[type[Part], list[str]]) -> None:
    """Every model with the paths at which it occurs, in the order of a description."""
    paths.setdefault(model, []).append(path)
    for key, spec in fields_of(model).items():
        shape = spec.shape.item or spec.shape
        if shape.kind == "object":
            _collect(shape.cls, f"{path}.{key}".lstrip("."), paths)


def _section(model: type[Part], paths: dict[type[Part], list[str]]) -> str:
    first, *others = paths[model]
    lines = [f"## `{first}`" if first else "## Station", ""]
    if others:
        lines += ["Also " + ", ".join(f"`{path}`" for path in others) + ".", ""]
    if issubclass(model, Item):
        lines += ["A list; each member has these fields.", ""]
    lines += ["| Key | Value | Meaning | Значение |", "|---|---|---|---|"]
    for key, spec in fields_of(model).items():
        if key not in Part.model_fields:
            cells = (f"`{key}`", _value(spec.shape, paths), *spec.help)
            lines.append("| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |")
    return "\n".join([*lines, ""])


def _value(shape: Shape, paths: dict[type[Part], list[str]]) -> str:
    if shape.item is not None:
        return f"list: {_value(shape.item, paths)}"
    if shape.measure is not None:
        return _quantity(shape.measure)
    if shape.kind == "object":
        path = paths[shape.cls][0]
        return f"[`{path}`](#{path.replace('.', '')})"
    if shape.kind == "choice":
        return "<br>".join(
            f"`{m.value}`" + (f" {m.russian}" if m.russian != m.value else "") for m in shape.cls
        )
    return f"id in `{shape.refers}`" if shape.refers else _WRITTEN.get(shape.kind, shape.kind)


def _quantity(measure: Measure) -> str:
    unit = UNITS[measure.unit]
    if not unit.symbol:
        return "number"
    words = unit.symbol if unit.symbol == unit.russian else f"{unit.symbol} · {unit.russian}"
    if measure.water_column:
        words += ", as head or pressure"
    if measure.bare is not None:
        words += ", or a bare number" if measure.bare else ", or a bare fraction"
    return words
