"""The passages of a hall: measured on its plan, or as stated where it has none."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations
from typing import Annotated, Any

from validator.analysis.facts import Facts
from validator.analysis.geometry import TOUCH, Gap, edges, gap, gap_ahead, overlaps
from validator.analysis.hall_plan import Placed, hall_pumps, left_out, placed, walls
from validator.analysis.hall_sizes import largest
from validator.analysis.registry import Record, fact, once
from validator.analysis.unknown import Unknown
from validator.analysis.working import Term, Worked, Working
from validator.station.base import Part
from validator.station.hall import Hall
from validator.station.plan import EquipmentKind, PassageKind, Side, StatedPassage
from validator.station.pumps import Pump
from validator.station.quantities import Distance, NominalSize
from validator.text import Text

FACES = (Side.BOTTOM, Side.RIGHT, Side.TOP, Side.LEFT)  # in the order of a rectangle's edges
TO_WALL = {
    EquipmentKind.PUMP: PassageKind.PUMP_TO_WALL,
    EquipmentKind.COMPRESSOR: PassageKind.COMPRESSOR_TO_WALL,
}
MEASURED = Text("Clear distance between two points of the plan", "Расстояние в свету между точками плана")
OVERLAP = Text(
    "On the plan the equipment overlaps other equipment or is not within the walls",
    "На плане оборудование накладывается на другое или выходит за стены",
)
AUXILIARY = Text(
    "{id} is not one of the listed pumps, so its nozzle size is not known",
    "{id} нет в списке насосов, поэтому диаметр его патрубка неизвестен",
)
NOT_STATED = Text("No passage of this kind is stated: {kind}", "Не указан проход вида «{kind}»")


@dataclass(eq=False)
class Passage(Record):
    part: Part
    name: str
    kind: Annotated[PassageKind | Unknown, Text("Kind of passage", "Вид прохода")]
    measured: Gap | float | Unknown  # on the plan, or as stated
    nozzle: Annotated[
        NominalSize | Unknown,
        Text("Largest discharge nozzle beside the passage", "Наибольший напорный патрубок у прохода"),
    ]
    paired: Annotated[
        bool | Unknown,
        Text("Beside two pumps on one foundation", "Проход у двух насосов на общем фундаменте"),
    ]

    @property
    def subject(self) -> str:
        return self.name


@fact("Passage width", "Ширина прохода")
def width(passage: Passage, facts: Facts) -> Worked[Distance]:
    measured = _measure(passage)
    if not isinstance(measured, Gap):
        return Worked(measured, lambda: Working(Text("As stated", "По описанию")))
    ends = zip(("x₁", "y₁", "x₂", "y₂"), (*measured.start, *measured.end), strict=True)
    terms = [Term(name, value, "m") for name, value in ends]
    return Worked(
        measured.width, lambda: Working(MEASURED, terms), lambda: OVERLAP if measured.overlap else None
    )


@fact("Footprints overlap on the plan", "Габариты на плане накладываются", stated=True)
def overlap(passage: Passage, facts: Facts) -> bool:
    measured = _measure(passage)
    return isinstance(measured, Gap) and measured.overlap


def _measure(passage: Passage) -> Gap | float:
    if isinstance(passage.measured, Unknown):
        raise passage.measured.copy()
    return passage.measured


@fact("Passages, from the plan or else as stated", "Проходы по плану, а без него — по описанию")
def clearances(hall: Hall, facts: Facts) -> list[Passage]:
    if hall.equipment:
        return [*_between_things(hall, facts), *_to_walls(hall, facts), *_not_drawn(hall, facts)]
    if hall.passages is None and hall_pumps(hall, facts):
        raise facts.missing(hall, "passages")
    return list(_as_stated(hall, facts))


@once
def partners(hall: Hall, facts: Facts) -> dict[Pump | None, Pump]:
    """For each of exactly two pumps on a foundation, the other."""
    linked: dict[Pump, set[Pump]] = {}
    pumps = hall_pumps(hall, facts)
    for pump in pumps:
        other = facts.peek(pump, "foundation.shared_with")
        if other is not pump and other in pumps:
            linked.setdefault(pump, set()).add(other)
            linked.setdefault(other, set()).add(pump)
    return {pump: other for pump, (other, *more) in linked.items() if not more and len(linked[other]) == 1}


def _between_things(hall: Hall, facts: Facts) -> Iterator[Passage]:
    things, pairs = placed(hall, facts), partners(hall, facts)
    ways = {(a, b): (_kind(a, b, pairs), gap(a.corners, b.corners)) for a, b in combinations(things, 2)}
    either_way = ways | {(b, a): way for (a, b), way in ways.items()}
    for (a, b), (kind, between) in ways.items():
        if a.kind == b.kind == EquipmentKind.SWITCHBOARD and not between.overlap:
            continue  # panels stand in a row; what matters is the space before each
        others = [thing for thing in things if thing not in (a, b)]
        # Two narrower passages of its kind, by way of a third unit, make this one a mere diagonal.
        detours = ((either_way[a, c], either_way[c, b]) for c in others if c.pump not in pairs)
        diagonal = any(
            all(leg_kind == kind and leg.width < between.width - TOUCH for leg_kind, leg in detour)
            for detour in detours
        )
        way = between.start, between.end
        if not diagonal and not (between.width > 0 and any(overlaps(c.corners, way) for c in others)):
            yield _on_plan((a, b), "–".join(sorted((a.label, b.label))), kind, between, facts)


def _kind(a: Placed, b: Placed, pairs: dict[Pump | None, Pump]) -> PassageKind:
    if a.kind == b.kind == EquipmentKind.PUMP:
        shared = a.pump in pairs and pairs[a.pump] is b.pump
        return PassageKind.WITHIN_PAIR if shared else PassageKind.BETWEEN_PUMPS
    if a.kind == b.kind == EquipmentKind.COMPRESSOR:
        return PassageKind.BETWEEN_COMPRESSORS
    return PassageKind.BETWEEN_EQUIPMENT


def _to_walls(hall: Hall, facts: Facts) -> Iterator[Passage]:
    for thing in placed(hall, facts):
        if thing.kind == EquipmentKind.OTHER:
            continue
        measured: Gap | Unknown
        try:
            measured = walls(hall, facts).gap_from(thing.corners)
            if thing.kind == EquipmentKind.SWITCHBOARD and not measured.overlap:
                measured = _before(thing, hall, facts)
        except Unknown as unknown:
            measured = unknown
        if thing.kind == EquipmentKind.SWITCHBOARD:
            yield _on_plan((thing,), f"{thing.label}–front", PassageKind.BEFORE_SWITCHBOARD, measured, facts)
        else:
            yield _on_plan((thing,), f"{thing.label}–wall", TO_WALL[thing.kind], measured, facts)


def _before(board: Placed, hall: Hall, facts: Facts) -> Gap:
    face = edges(board.corners)[FACES.index(facts.get(board.footprint, "front"))]
    others = (gap_ahead(face, edges(thing.corners)) for thing in placed(hall, facts) if thing is not board)
    return min([walls(hall, facts).gap_before(face), *filter(None, others)])


def _on_plan(
    beside: tuple[Placed, ...], name: str, kind: PassageKind, measured: Gap | Unknown, facts: Facts
) -> Passage:
    nozzles = [
        _nozzle(thing.pump, facts) if thing.pump else Unknown(reasons=[AUXILIARY.format(id=thing.label)])
        for thing in beside
        if thing.kind == EquipmentKind.PUMP
    ]
    pairs = partners(facts.parent(beside[0].footprint), facts)
    paired = any(thing.pump in pairs for thing in beside)
    return Passage(beside[0].footprint, name, kind, measured, largest(nozzles), paired)


def _not_drawn(hall: Hall, facts: Facts) -> Iterator[Passage]:
    for pump, unknown in left_out(hall, facts).items():
        yield Passage(pump, f"{pump.id}–wall", PassageKind.PUMP_TO_WALL, unknown, unknown, unknown)
        if len(hall_pumps(hall, facts)) > 1:
            yield Passage(pump, pump.id, PassageKind.BETWEEN_PUMPS, unknown, unknown, unknown)


def _as_stated(hall: Hall, facts: Facts) -> Iterator[Passage]:
    """A stated width names no pumps, so it is taken to be beside those that get the least relief."""
    pumps, pairs = hall_pumps(hall, facts), partners(hall, facts)
    nozzle = largest([_nozzle(pump, facts) for pump in pumps])
    stated: list[StatedPassage] = hall.passages or []
    for passage in stated:
        kind = facts.peek(passage, "kind")
        paired: bool | Unknown = bool(pairs)
        if kind == PassageKind.BETWEEN_PUMPS:
            paired = paired and len(pumps) - len(pairs) <= 1
        elif kind == PassageKind.WITHIN_PAIR and pumps and not pairs:
            paired = facts.missing(pumps[0], "foundation/shared_with")
        within = kind == PassageKind.WITHIN_PAIR and pairs
        beside = largest([_nozzle(pump, facts) for pump in pairs.values()]) if within else nozzle
        yield Passage(passage, passage.id, kind, facts.peek(passage, "width"), beside, paired)
    exists = {
        PassageKind.PUMP_TO_WALL: bool(pumps),
        PassageKind.BETWEEN_PUMPS: len(pumps) - len(pairs) // 2 > 1,
        PassageKind.WITHIN_PAIR: bool(pairs),
    }
    for kind in exists:
        if exists[kind] and all(passage.kind != kind for passage in stated):
            unknown = Unknown(facts.missing(hall, "passages").missing, [NOT_STATED.format(kind=kind.label)])
            yield Passage(hall, "station", kind, unknown, unknown, unknown)


def _nozzle(pump: Pump, facts: Facts) -> Any:
    return facts.peek(pump, "type.discharge_dn")
