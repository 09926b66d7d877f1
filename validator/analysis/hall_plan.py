"""The hall's walls and footprints as shapes, and what follows from them."""

import math
from typing import NamedTuple

from validator.analysis.facts import Facts, known
from validator.analysis.geometry import (
    TOUCH,
    Point,
    Polygon,
    RoundWall,
    StraightWalls,
    Walls,
    centre,
    direction,
    edges,
    rectangle,
    shadow,
)
from validator.analysis.registry import fact, once
from validator.analysis.unknown import Unknown
from validator.station.hall import Hall
from validator.station.plan import EquipmentKind, Footprint
from validator.station.pumps import Mounting, Pump, PumpRole
from validator.station.quantities import Area, Count, Length, Offset
from validator.text import Text

NO_ROOM = Text(
    "The hall's outline does not enclose a room: list three or more corners in order along the walls",
    "Контур зала не образует помещения: нужны не менее трёх углов по порядку обхода стен",
)
DRAWN_TWICE = Text("Pump {id} is on the plan twice", "Насос {id} показан на плане дважды")
TOO_SMALL = Text(
    "The footprint of {id} is smaller than its unit", "Габарит {id} на плане меньше габарита агрегата"
)
LEFT_OUT = Text("Pump {id} is not on the plan", "Насос {id} не показан на плане")


class Placed(NamedTuple):
    footprint: Footprint
    kind: EquipmentKind
    pump: Pump | None
    corners: Polygon

    @property
    def label(self) -> str:
        return (self.pump or self.footprint).id


def installed_pumps(facts: Facts) -> list[Pump]:
    pumps: list[Pump] = facts.get(facts.station, "pumps")
    known(*(facts.peek(pump, "role") for pump in pumps))
    return [pump for pump in pumps if pump.role != PumpRole.STORED]


@fact("Pumps that stand in the hall", "Насосы, установленные в зале", name="pumps")
def hall_pumps(hall: Hall, facts: Facts) -> list[Pump]:
    return [
        pump for pump in installed_pumps(facts) if facts.peek(pump, "type.mounting") != Mounting.SUBMERSIBLE
    ]


@once
def walls(hall: Hall, facts: Facts) -> Walls:
    if hall.outline:
        values = known(*(facts.peek(corner, axis) for corner in hall.outline for axis in "xy"))
        corners = tuple(zip(values[::2], values[1::2], strict=True))
        outline = StraightWalls(corners[:-1] if corners[0] == corners[-1] else corners)
        if not outline.enclose_a_room():
            raise Unknown(facts.missing(hall, "outline").missing, [NO_ROOM])
        return outline
    if hall.diameter:
        return RoundWall(hall.diameter / 2)
    return StraightWalls(rectangle(0, 0, *facts.need(hall, "length", "width")))


@once
def placed(hall: Hall, facts: Facts) -> list[Placed]:
    footprints = hall.equipment or []
    known(*(facts.peek(each, key) for each in footprints for key in _needed_keys(each)))
    things = [_place(footprint, facts) for footprint in footprints]
    seen = set()
    for thing in things:
        if thing.label in seen:
            raise Unknown(
                facts.missing(thing.footprint, "pump").missing, [DRAWN_TWICE.format(id=thing.label)]
            )
        seen.add(thing.label)
    return things


def left_out(hall: Hall, facts: Facts) -> dict[Pump, Unknown]:
    """The pumps that the plan should show and does not."""
    drawn = {thing.pump for thing in placed(hall, facts)}
    missing = facts.missing(hall, "equipment").missing
    return {
        pump: Unknown(missing, [LEFT_OUT.format(id=pump.id)])
        for pump in hall_pumps(hall, facts)
        if pump not in drawn
    }


def _needed_keys(footprint: Footprint) -> tuple[str, ...]:
    return ("x", "y", "size_x", "size_y") + (() if footprint.pump else ("kind",))


def _place(footprint: Footprint, facts: Facts) -> Placed:
    x, y, *sizes = facts.need(footprint, "x", "y", "size_x", "size_y")
    corners = rectangle(x, y, sizes[0], sizes[1], footprint.angle or 0.0)
    if footprint.pump is None:
        return Placed(footprint, facts.get(footprint, "kind"), None, corners)
    pump = facts.get(footprint, "pump")
    unit = (facts.peek(pump, f"type.unit.{side}") for side in ("length", "width"))
    unit_sizes = sorted(0.0 if isinstance(size, Unknown) else size for size in unit)
    if any(drawn < real - TOUCH for drawn, real in zip(sorted(sizes), unit_sizes, strict=True)):
        raise Unknown(facts.missing(footprint, "size_x", "size_y").missing, [TOO_SMALL.format(id=pump.id)])
    return Placed(footprint, EquipmentKind.PUMP, pump, corners)


@fact("Floor area of the hall", "Площадь зала")
def area(hall: Hall, facts: Facts) -> Area:
    has_shape = hall.outline or hall.diameter or (hall.length and hall.width)
    return hall.area if hall.area and not has_shape else walls(hall, facts).area


@fact("Length of the hall", "Длина зала", stated=True)
def longest_side(hall: Hall, facts: Facts) -> Length:
    return walls(hall, facts).longest_side


@fact("The hall is round", "Зал круглый в плане", name="round", stated=True)
def is_round(hall: Hall, facts: Facts) -> bool:
    return isinstance(walls(hall, facts), RoundWall)


@fact("Depth of the hall below ground", "Заглубление зала")
def depth(hall: Hall, facts: Facts) -> Offset:
    ground, floor = facts.need(facts.station, "site.ground_level", "hall.floor_level")
    return float(ground - floor)


@fact("Rows of pumps", "Число рядов насосов")
def rows(hall: Hall, facts: Facts) -> Count:
    if not hall.equipment:
        if hall.rows is None:
            raise facts.missing(hall, "rows")
        return hall.rows
    known(*left_out(hall, facts).values())
    standing = hall_pumps(hall, facts)
    shapes = [thing.corners for thing in placed(hall, facts) if thing.pump in standing]
    axes = {(1.0, 0.0), (0.0, 1.0)} | {direction(*edge) for shape in shapes for edge in edges(shape)[:2]}
    return min(_rows_across(shapes, axis) for axis in axes)


def _rows_across(shapes: list[Polygon], axis: Point) -> int:
    """A unit whose centre lies beyond the first unit of a row starts the next row."""
    count, row_end = 0, -math.inf
    for middle, end in sorted(
        (shadow((centre(shape),), axis)[0], shadow(shape, axis)[1]) for shape in shapes
    ):
        if middle > row_end - TOUCH:
            count, row_end = count + 1, end
    return count
