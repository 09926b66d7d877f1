"""A starting description as YAML, with a commented line for each value that the engineer has to supply."""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, count
from typing import Any, NamedTuple

from validator.station.base import Part
from validator.station.curves import Column
from validator.station.fields import FieldSpec, Shape, fields_of
from validator.station.station import Station
from validator.station.syntax.yaml_output import inline
from validator.text import Lang, Text
from validator.units import UNITS

_HELP_COLUMN = 36
_ITEM_FIELDS_NAMED = 4

_INTRODUCTION = Text(
    """\
# A pumping station, described for `pumpcheck check`.
# 1. Compare the pumps, pipes and fittings below with the design, and correct them: they are only typical.
# 2. For each value that the design gives, remove the # before its name and type it after the colon
#    and a space, with its unit: `length: 40 m`. A line left alone means "not known". Keep the indents.
# 3. Run the check. It names whatever else the codes need.
# `<<: *X` means "all else as in the item marked &X". Where an item differs, add the differing line to it.
""",
    """\
# Описание насосной станции для `pumpcheck check`.
# 1. Сверьте с проектом насосы, трубопроводы и арматуру ниже и исправьте их: это лишь типовая схема.
# 2. Для каждого известного значения уберите # перед его именем и впишите его после двоеточия и пробела,
#    с единицей: `length: 40 м`. Оставленная строка означает «неизвестно». Отступы не меняйте.
# 3. Запустите проверку. Она назовёт остальные данные, которых требуют нормы.
# `<<: *X` означает «всё остальное — как у позиции с меткой &X». Отличия допишите самой позиции.
""",
)
_HINTS = {
    "yes_no": Text("yes | no", "да | нет"),
    "count": Text("a whole number", "целое число"),
}
_ITEMS_HINT = Text("[] if there are none, or [{item}]", "[], если их нет, или [{item}]")
_POINTS_HINT = Text("the points go in the brackets: 40, 61.5", "точки — в скобках: 40, 61.5")


class Need(NamedTuple):
    """A field that is absent: each place where it is, and the clauses that need it."""

    pointers: frozenset[str]
    clauses: str


def pattern_of(pointer: str) -> str:
    return re.sub(r"/\d+(?=/|$)", "", pointer)


def template(data: dict[str, Any], needs: Sequence[Need], lang: Lang) -> str:
    lines = _Template(data, needs, lang).members(data, Station, "")
    return _INTRODUCTION.get(lang) + "\n" + "".join(f"{line.render()}\n" for line in lines)


class _Line(NamedTuple):
    text: str
    help: str = ""

    def indented(self, by: str) -> "_Line":
        return self._replace(text=by + self.text)

    def render(self) -> str:
        return f"{self.text:<{_HELP_COLUMN}}  # {self.help}" if self.help else self.text


class _Group(NamedTuple):
    anchor: str
    pointers: list[str]


class _Template:
    def __init__(self, data: dict[str, Any], needs: Sequence[Need], lang: Lang) -> None:
        self.lang = lang
        self.clauses = {pointer: need.clauses for need in needs for pointer in sorted(need.pointers)}
        self.explained: set[str] = set()
        self.groups: dict[str, _Group] = {}
        self._group(data, "", {})

    def members(
        self, data: dict[str, Any], model: type[Part], pointer: str, ask: bool = True
    ) -> Iterator[_Line]:
        """What is given, then what is wanted, then the lists: a question stays beside its item's id."""
        specs = fields_of(model)
        lists = [key for key in data if (item := specs[key].shape.item) and item.kind == "object"]
        asked = set(self._wanted(pointer)) - data.keys() if ask else set()
        wanted = [spec for key, spec in specs.items() if key in asked]
        sections = [
            spec for spec in wanted if (spec.shape.item or spec.shape).kind == "object" and not pointer
        ]
        yield from (_Line(f"{key}: {inline(value)}") for key, value in data.items() if key not in lists)
        for spec in wanted:
            if spec not in sections:
                yield from self._question(spec, f"{pointer}/{spec.key}")
        for key in lists:
            yield from [] if pointer else [_Line("")]
            yield _Line(f"{key}:", "" if pointer else specs[key].label.get(self.lang))
            for index, item in enumerate(data[key]):
                lines = self._item(
                    item, (specs[key].shape.item or specs[key].shape).cls, f"{pointer}/{key}/{index}"
                )
                yield from (line.indented("    " if n else "  - ") for n, line in enumerate(lines))
        for spec in sections:
            yield _Line("")
            yield from self._question(spec, f"/{spec.key}")

    def _wanted(self, pointer: str) -> list[str]:
        """The keys of an object at or below which something is needed."""
        below = (
            other.removeprefix(f"{pointer}/") for other in self.clauses if other.startswith(f"{pointer}/")
        )
        return list(dict.fromkeys(rest.partition("/")[0] for rest in below))

    def _item(self, data: dict[str, Any], model: type[Part], pointer: str) -> list[_Line]:
        """The first of several like items holds the questions, and the others take its answers."""
        group = self.groups.get(pointer)
        if group and group.pointers[0] == pointer:
            anchor = [_Line(f"&{group.anchor}")] if len(group.pointers) > 1 else []
            return [*anchor, *self.members(data, model, pointer)]
        merge = [f"<<: *{group.anchor}"] if group else []
        if not any(isinstance(value, list) for value in data.values()):
            pairs = [*(f"{key}: {inline(value)}" for key, value in data.items()), *merge]
            return [_Line("{" + ", ".join(pairs) + "}")]
        first, *rest = self.members(data, model, pointer, ask=False)
        return [first, *map(_Line, merge), *rest]

    def _group(self, data: dict[str, Any], pointer: str, by_likeness: dict[tuple[Any, ...], _Group]) -> None:
        """Find the items that are of one sort and lack the same fields."""
        for key, items in data.items():
            for index, item in enumerate(items if isinstance(items, list) else ()):
                if not isinstance(item, dict):
                    continue
                at = f"{pointer}/{key}/{index}"
                if asked := sorted(set(self._wanted(at)) - item.keys()):
                    sort = item.get("type") or item.get("kind") or item.get("role")
                    likeness = (key, sort, *asked)
                    if likeness not in by_likeness:
                        by_likeness[likeness] = _Group(
                            self._anchor(key if "type" in item else sort or key), []
                        )
                    self.groups[at] = by_likeness[likeness]
                    self.groups[at].pointers.append(at)
                self._group(item, at, by_likeness)

    def _anchor(self, name: str) -> str:
        """Ids will not do: they get changed, and an anchor cannot have Cyrillic letters."""
        taken = {group.anchor for group in self.groups.values()}
        return next(free for free in chain([name], (f"{name}_{n}" for n in count(2))) if free not in taken)

    def _question(self, spec: FieldSpec, pointer: str) -> Iterator[_Line]:
        shape, is_new = spec.shape, pattern_of(pointer) not in self.explained
        self.explained.add(pattern_of(pointer))
        if shape.kind == "object" and not issubclass(shape.cls, Column):
            # A name with nothing under it says nothing, so it can stand ready for any one of its lines.
            yield _Line(f"{spec.key}:", spec.help.get(self.lang) if is_new else "")
            yield from (line.indented("  ") for line in self.members({}, shape.cls, pointer))
            return
        text = f"#{spec.key}:"
        if shape.kind == "object":
            text += f' {{unit: "{UNITS[shape.cls.measure.unit].label(self.lang)}", values: []}}'
        parts = (spec.help.get(self.lang), self._hint(shape), self.clauses.get(pointer))
        yield _Line(text, " · ".join(filter(None, parts)) if is_new else "")

    def _hint(self, shape: Shape) -> str:
        if shape.measure:
            return UNITS[shape.measure.unit].label(self.lang)
        if shape.kind == "choice":
            return " | ".join(member.russian if self.lang == "ru" else member.value for member in shape.cls)
        if shape.kind == "object":
            return _POINTS_HINT.get(self.lang)
        if shape.item and shape.item.kind == "object":
            keys = list(fields_of(shape.item.cls))[:_ITEM_FIELDS_NAMED]
            item = "{" + ", ".join(f"{key}: …" for key in keys if key not in Part.model_fields) + "}"
            return _ITEMS_HINT.format(item=item).get(self.lang)
        if shape.item:
            return f"[{self._hint(shape.item) or '…'}, …]"
        return _HINTS[shape.kind].get(self.lang) if shape.kind in _HINTS else ""
