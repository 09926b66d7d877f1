"""Lookup tables whose bands have explicit edges. A gap in a table is never bridged."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

from validator.analysis.unknown import Unknown, merged
from validator.language.arithmetic import either
from validator.language.logic import RELATIONS
from validator.language.scope import Scope
from validator.language.syntax import LITERAL
from validator.language.types import Expression, Type, common_type, explain_all, unknown_name
from validator.text import Refusal, Text, join
from validator.units import UNITS, in_words

Cell = bool | int | float | str | list[str]
ANY, DASH = "any", "-"
GAP = Text("the table gives no value for {keys}", "таблица не даёт значения при {keys}")


class Table(NamedTuple):
    by: Sequence[str]
    gives: Sequence[str]
    rows: Sequence[Sequence[Cell]]


@dataclass(frozen=True, slots=True)
class Band:
    edges: tuple[tuple[str, float], ...]

    def __contains__(self, value: Any) -> bool:
        return all(RELATIONS[relation](value, edge) for relation, edge in self.edges)


Key = Band | frozenset[Any]


def lookup(table: Table, column: str, arguments: Sequence[Expression]) -> Expression:
    width = len(table.by)
    if not table.rows or any(len(row) != width + len(table.gives) for row in table.rows):
        raise Refusal(
            Text(
                "each row of the table needs {n} cells", "в каждой строке таблицы должно быть ячеек: {n}"
            ).format(n=width + len(table.gives))
        )
    types = [argument.type for argument in arguments]
    keys = [[_key(cell, kind) for cell, kind in zip(row, types, strict=False)] for row in table.rows]
    _refuse_overlap(keys)
    at = width + table.gives.index(column)
    cells = [None if row[at] == DASH else read_cell(row[at]) for row in table.rows]
    result = common_type(*([cell[1] for cell in cells if cell] or [Type("number")]))

    @lru_cache(maxsize=256)  # sizes, counts and categories recur
    def find(values: tuple[Any, ...]) -> Any:
        for row, cell in zip(keys, cells, strict=True):
            if cell and all(value in key for value, key in zip(values, row, strict=True)):
                return cell[0]
        return Unknown(reasons=[GAP.format(keys=join(map(_shown, values, types), "; "))])

    def run(scope: Scope) -> Any:
        values = tuple([argument.run(scope) for argument in arguments])
        if Unknown not in map(type, values):
            return find(values)
        doubts = [kind for value, kind in zip(values, types, strict=True) if isinstance(value, Unknown)]
        doubt = merged(values)
        if any(kind.kind == "number" for kind in doubts):
            return doubt
        options = [_all_of(k) if isinstance(v, Unknown) else [v] for v, k in zip(values, types, strict=True)]
        found = [find(combination) for combination in itertools.product(*options)]
        return doubt if any(isinstance(value, Unknown) for value in found) else either(found, doubt)

    return Expression(run, result, explain_all(*arguments))


def read_cell(cell: Cell) -> tuple[float, Type]:
    text = str(cell).strip()
    match = LITERAL.fullmatch(text.removeprefix("-"))
    if not match or not match["number"] or not math.isfinite(float(match["number"])):
        raise Refusal(Text("'{cell}' is not a number", "«{cell}» не является числом").format(cell=cell))
    unit = UNITS[match["unit"] or ""]
    value = float(match["number"]) * unit.factor * (-1 if text.startswith("-") else 1)
    return value, Type("number", unit.dimension, match["unit"])


def _key(cell: Cell, kind: Type) -> Key:
    if kind.kind == "number":
        return Band(() if cell == ANY else tuple(_edge(part, kind) for part in str(cell).split(",")))
    options = _all_of(kind)
    chosen = options if cell == ANY else cell if isinstance(cell, list) else [cell]
    for value in chosen:
        if value not in options:
            raise unknown_name(str(value), (str(option) for option in options))
    return frozenset(chosen)


def _edge(text: str, kind: Type) -> tuple[str, float]:
    text = text.strip()
    relation = next((sign for sign in ("<=", ">=", "<", ">") if text.startswith(sign)), "")
    value, its_type = read_cell(text.removeprefix(relation))
    common_type(kind, its_type)
    return relation or "==", value


def _all_of(kind: Type) -> list[Any]:
    if kind.kind == "bool":
        return [True, False]
    if kind.kind == "choice":
        return list(kind.cls)
    raise Refusal(
        Text("a table cannot be keyed by {kind}", "ключом таблицы не может быть {kind}").format(
            kind=kind.name
        )
    )


def _refuse_overlap(rows: Sequence[Sequence[Key]]) -> None:
    for (a, first), (b, second) in itertools.combinations(enumerate(rows, 1), 2):
        if all(map(_overlap, first, second)):
            wording = Text("rows {a} and {b} of the table overlap", "строки {a} и {b} таблицы перекрываются")
            raise Refusal(wording.format(a=a, b=b))


def _overlap(a: Key, b: Key) -> bool:
    if isinstance(a, Band) and isinstance(b, Band):
        edges = sorted(edge for _, edge in a.edges + b.edges) or [0]
        between = [(low + high) / 2 for low, high in itertools.pairwise(edges)]
        return any(value in a and value in b for value in (-math.inf, *edges, *between, math.inf))
    assert isinstance(a, frozenset)
    return any(value in b for value in a)


def _shown(value: Any, kind: Type) -> Text:
    if kind.kind == "number":
        return in_words(value, kind.shown_unit or "")
    if kind.kind == "bool":
        return Text("yes", "да") if value else Text("no", "нет")
    label: Text = value.label
    return label
