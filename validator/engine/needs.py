"""What a description still has to give for its codes, and which of that settles the most."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from validator.analysis.facts import Facts
from validator.engine.clauses import clause_order
from validator.engine.judging import decide, subjects
from validator.engine.library import Pack
from validator.engine.rule import Rule
from validator.language.scope import Scope
from validator.station.base import Part
from validator.station.curves import Column
from validator.station.document import Document
from validator.station.fields import FieldSpec, fields_along, fields_of
from validator.station.loading import load_station
from validator.station.station import Station
from validator.station.template import Need, pattern_of

_WORTH = {"mandatory": 1.0, "recommended": 0.3}
_CLAUSES_CITED = 3
# What is on the first sheets of any design. It leads, however many small rules want something else.
_CORE = re.compile(
    r"/category|/(sources|outlets)/(min|max)_level|/pump_types/(rated_(flow|head)|curve/(flow|head))"
    r"|/pump_groups/(purpose|design_flow)|/pumps/axis_level|/lines/(dn|length|material|laying|slope)"
)
_LIST_EFFORT = 3  # a list of objects takes about as long to type as this many values


def find_needs(data: dict[str, Any], packs: Sequence[Pack]) -> list[Need]:
    """One Need for each absent field, wherever it recurs; the most useful first."""
    station = load_station(Document(data)).station
    facts = Facts(station)
    pointers: dict[str, set[str]] = defaultdict(set)
    worth: dict[str, float] = defaultdict(float)
    rules: dict[str, list[Rule]] = defaultdict(list)
    for rule in (rule for pack in packs if pack.governs(station.kind) for rule in pack.rules):
        missing = dict.fromkeys(_missing(rule, facts))
        patterns = dict.fromkeys(map(pattern_of, missing))
        for pointer in missing:
            pointers[pattern_of(pointer)].add(pointer)
        for pattern in patterns:
            # A field counts for less if the rule needs many others, yet core data serves many such rules.
            worth[pattern] += _WORTH[rule.spec.level] / math.log2(1 + len(patterns))
            rules[pattern].append(rule)
    order = sorted(
        worth,
        key=lambda pattern: (not _CORE.fullmatch(pattern), -worth[pattern] / _effort(min(pointers[pattern]))),
    )
    return [Need(frozenset(pointers[pattern]), _citation(rules[pattern], packs)) for pattern in order]


def _effort(pointer: str) -> int:
    *_, spec = fields_along(Station, pointer)
    return _LIST_EFFORT if spec.shape.item and spec.shape.item.kind == "object" else 1


def _missing(rule: Rule, facts: Facts) -> Iterator[str]:
    read = {member.field for _, member in rule.members if member.field}
    scope = Scope(facts)
    for decision in (decide(rule, scope, doubt) for doubt in subjects(rule, scope)):
        for pointer in decision.doubt.missing if decision.doubt else ():
            *_, spec = fields_along(Station, pointer)
            yield from _leaves(pointer, spec, read)


def _leaves(pointer: str, spec: FieldSpec, read: set[FieldSpec]) -> Iterator[str]:
    """An absent object stands for those of its fields that the rule reads, or for all if it names none."""
    if spec.shape.kind != "object" or issubclass(spec.shape.cls, Column):
        yield pointer
        return
    members = [member for member in fields_of(spec.shape.cls).values() if member.key not in Part.model_fields]
    for member in [member for member in members if member in read] or members:
        yield from _leaves(f"{pointer}/{member.key}", member, read)


def _citation(rules: list[Rule], packs: Sequence[Pack]) -> str:
    parts = []
    for pack in packs:
        clauses = sorted({rule.spec.clause for rule in rules if rule.code == pack.spec.id}, key=clause_order)
        if clauses:
            cited = ", ".join(clauses[:_CLAUSES_CITED]) + "…" * (len(clauses) > _CLAUSES_CITED)
            parts.append(f"{pack.spec.id} {cited}")
    return "; ".join(parts)
