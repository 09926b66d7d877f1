"""The hall's plan as plain shapes for a report to draw, in metres with Y upwards."""

from typing import NamedTuple

from validator.analysis.facts import Facts
from validator.analysis.geometry import Gap, Point, Polygon, rectangle
from validator.analysis.hall_plan import placed, walls
from validator.analysis.passages import clearances
from validator.analysis.unknown import Unknown


class Shape(NamedTuple):
    label: str
    kind: str  # a kind of equipment, or "assembly_area"
    corners: Polygon


class Dimension(NamedTuple):
    subject: str  # that of the passage's findings
    kind: str
    width: float
    start: Point
    end: Point


class HallDrawing(NamedTuple):
    outline: Polygon
    shapes: list[Shape]
    passages: list[Dimension]


def hall_drawing(facts: Facts) -> HallDrawing | None:
    hall = facts.station.hall
    if hall is None or not hall.equipment:
        return None
    try:
        outline, things = walls(hall, facts).corners, placed(hall, facts)
    except Unknown:
        return None
    shapes = [Shape(thing.label, thing.kind.value, thing.corners) for thing in things]
    area = [facts.peek(hall, f"assembly_area.{key}") for key in ("x", "y", "length", "width")]
    if not any(isinstance(value, Unknown) for value in area):
        shapes.insert(0, Shape("", "assembly_area", rectangle(*area)))
    try:
        passages = clearances(hall, facts)
    except Unknown:
        passages = []
    dimensions = [
        Dimension(each.subject, str(each.kind), each.measured.width, each.measured.start, each.measured.end)
        for each in passages
        if isinstance(each.measured, Gap)
    ]
    return HallDrawing(outline, shapes, dimensions)
