"""Which sheets the form has and what stands on each, derived from the models."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

from validator.station.base import Part
from validator.station.curves import Column
from validator.station.fields import FieldSpec, Shape, fields_of
from validator.station.station import Station
from validator.text import Lang, Text, join

# Raise it only for a change of layout that older releases would misread. Fields and labels may change freely.
FORM_VERSION = 1
VERSION_KEY = "form_version"
VERSION_LABEL = Text("Form version", "Версия формы")

QUESTIONNAIRE = Text("Station", "Станция")
QUESTION_COLUMNS = {
    "label": Text("Item", "Параметр"),
    "value": Text("Value", "Значение"),
    "unit": Text("Unit", "Ед. изм."),
    "help": Text("Help", "Пояснение"),
    "key": Text("Key", "Ключ"),
}
# The hidden sheet that feeds the drop-down lists, known by its first cell.
CHOICES = Text("Choices", "Списки")
CHOICES_MARK = "pumpcheck.choices"

_LONGEST_TITLE = 31


@dataclass(frozen=True, eq=False)
class Entry:
    """A column of a table, or a row of the questionnaire.

    By role: a `value`; a `section`, which is a nested object; a `list`, which says whether another sheet has
    rows for this one; a `point` of a curve; the `owner`, which is the id of the item that a row belongs to.
    """

    key: str  # the keys from the root of a description, joined by dots; it outlives any rewording
    specs: tuple[FieldSpec, ...]  # from the row's object down to the field
    role: Literal["value", "section", "list", "point", "owner"]
    shape: Shape
    rare: bool = False  # read always, but written only when it has a value

    @property
    def path(self) -> tuple[str, ...]:
        return tuple(spec.key for spec in self.specs)

    @property
    def label(self) -> Text:
        return join((spec.label for spec in self.specs), " — ")

    @property
    def explanation(self) -> Text:
        return Text(*(wording.partition(": ")[2] for wording in self.specs[-1].help))


@dataclass(eq=False)
class Table:
    """A sheet: the station's questionnaire, the items of a list, or the points of a curve."""

    key: str
    label: Text
    help: Text
    parent: "Table | None" = None
    path: tuple[str, ...] = ()  # from a row of the parent
    of_points: bool = False
    entries: list[Entry] = field(default_factory=list)

    @property
    def owner(self) -> Entry | None:
        return next((entry for entry in self.entries if entry.role == "owner"), None)


@cache
def tables() -> tuple[Table, ...]:
    """The questionnaire first, and every table before those that depend on it."""
    root = Table("", QUESTIONNAIRE, QUESTIONNAIRE)
    return (root, *_lay_out(root, Station, ()))


@cache
def titles(lang: Lang) -> dict[Table, str]:
    """Sheet names that Excel accepts."""
    names: dict[Table, str] = {}
    for table in tables():
        name = re.sub(r"[\[\]:*?/\\']", " ", table.label.get(lang))
        if len(name) > _LONGEST_TITLE:
            name = name[:_LONGEST_TITLE].rpartition(" ")[0].rstrip(",") + "…"
        if name.lower() in (taken.lower() for taken in (*names.values(), CHOICES.get(lang))):
            name = f"{name[: _LONGEST_TITLE - 4]} {len(names)}"
        names[table] = name
    return names


def _lay_out(table: Table, model: type[Part], above: tuple[FieldSpec, ...]) -> Iterator[Table]:
    """Add a model's fields to a table, and yield the tables that they need of their own."""
    asks = table.parent is None
    in_curve = bool(above) and issubclass(model, Column)
    # In the questionnaire a section runs on to the next one, so an object's own rows go before its sections.
    for spec in sorted(fields_of(model).values(), key=lambda spec: asks and spec.shape.kind == "object"):
        specs, shape = (*above, spec), spec.shape
        key = _dotted(table.key, *(step.key for step in specs))
        if shape.kind == "object":
            if not issubclass(shape.cls, Column):
                table.entries.append(Entry(key, specs, "section", shape, rare=not asks))
            yield from _points(table, specs, key)
            yield from _lay_out(table, shape.cls, specs)
        elif shape.item and shape.item.kind == "object":
            table.entries.append(Entry(key, specs, "list", shape))
            below = _dependant(table, specs, key)
            yield below
            yield from _lay_out(below, shape.item.cls, ())
        else:
            remark = spec.key in Part.model_fields and len(above) > asks
            rare = remark or spec.key.startswith("$") or (in_curve and len(above) > 1)
            table.entries.append(Entry(key, specs, "value", shape, rare))


def _points(parent: Table, specs: tuple[FieldSpec, ...], key: str) -> Iterator[Table]:
    columns = [
        Entry(_dotted(key, spec.key), (spec,), "point", Shape("quantity", spec.shape.cls.measure))
        for spec in fields_of(specs[-1].shape.cls).values()
        if spec.shape.kind == "object" and issubclass(spec.shape.cls, Column)
    ]
    if columns:
        table = _dependant(parent, specs, key)
        table.of_points = True
        table.entries += columns
        yield table


def _dependant(parent: Table, specs: tuple[FieldSpec, ...], key: str) -> Table:
    table = Table(key, specs[-1].label, specs[-1].help, parent, tuple(spec.key for spec in specs))
    if parent.parent:
        identity = next(entry for entry in parent.entries if entry.path == ("id",))
        spec = FieldSpec("", "", parent.label, parent.label, identity.shape, required=True)
        shape = Shape("id", refers=parent.key)
        table.entries.append(Entry(identity.key, (spec, *identity.specs), "owner", shape))
    return table


def _dotted(*keys: str) -> str:
    return ".".join(key for key in keys if key)
