"""What the crane, the gate and the assembly area must take."""

from collections.abc import Sequence

from validator.analysis.facts import Facts, known
from validator.analysis.geometry import gap, overlaps, rectangle
from validator.analysis.hall_plan import hall_pumps, installed_pumps, left_out, placed, walls
from validator.analysis.registry import fact, formula
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Term, Worked, Working
from validator.station.hall import Hall, UnitSize
from validator.station.handling import AssemblyArea
from validator.station.pumps import Pump
from validator.station.quantities import Distance, Length, Mass
from validator.text import Text
from validator.units import same

NO_PUMPS = Text("No pump is installed", "Нет установленных насосов")
CENTRED = Text("The load stands in the middle of the area", "Груз стоит посередине площадки")
INTRUDED = Text(
    "On the plan, equipment or a wall takes up part of the assembly area",
    "На плане часть монтажной площадки занята оборудованием или стеной",
)


def largest(values: Sequence[float | Unknown]) -> float | Unknown:
    """With some values unknown, the largest is still no less than those that are known."""
    numbers = [value for value in values if not isinstance(value, Unknown)]
    if not values:
        return Unknown(reasons=[NO_PUMPS])
    return max(numbers) if len(numbers) == len(values) else merged(values, low=max(numbers, default=0.0))


def _settled(value: float | Unknown) -> float:
    if isinstance(value, Unknown):
        raise value.copy()
    return value


def _units(facts: Facts) -> list[UnitSize]:
    return list(dict.fromkeys(known(*(facts.peek(pump, "type.unit") for pump in installed_pumps(facts)))))


@fact("Heaviest load to lift", "Масса самого тяжёлого груза", stated=True)
def heaviest_load(hall: Hall, facts: Facts) -> Mass:
    return _settled(largest([unit.heaviest_part or facts.peek(unit, "mass") for unit in _units(facts)]))


@fact("Width of the widest pump unit", "Ширина самого широкого агрегата", stated=True)
def widest_unit(hall: Hall, facts: Facts) -> Length:
    return _settled(largest([facts.peek(unit, "width") for unit in _units(facts)]))


@fact("Height of the carried load", "Высота переносимого груза", stated=True)
def carried_height(hall: Hall, facts: Facts) -> Length:
    if hall.crane and hall.crane.load_height:
        return hall.crane.load_height
    return _settled(largest([facts.peek(unit, "height") for unit in _units(facts)]))


@fact("Height of the tallest installed equipment", "Высота самого высокого установленного оборудования")
def installed_height(hall: Hall, facts: Facts) -> Worked[Distance]:
    pumps = hall_pumps(hall, facts)
    parts = known(
        *(facts.peek(pump, key) for pump in pumps for key in ("foundation.height", "type.unit.height"))
    )
    tops = [Term(pump.id, parts[2 * i] + parts[2 * i + 1], "m") for i, pump in enumerate(pumps)]
    if hall.equipment_height:
        tops.append(Term(Text("Other equipment", "Прочее оборудование"), hall.equipment_height, "m"))
    how = Text(
        "The highest top above the floor, foundation included", "Наибольшая высота над полом, с фундаментом"
    )
    heights = [top.value for top in tops if isinstance(top.value, float)]
    return Worked(max(heights, default=0.0), lambda: Working(how, tops))


@fact("Height of the motor above the floor", "Высота низа двигателя над полом")
def motor_height(pump: Pump, facts: Facts) -> Distance:
    parts = [facts.peek(pump, "foundation.height"), facts.peek(pump, "type.unit.motor_height")]
    stated = [part for part in parts if not isinstance(part, Unknown)]
    if len(stated) < len(parts):
        raise merged(parts, low=sum(stated))
    return float(sum(stated))


@formula("Hall height that a crane needs", "Высота зала, необходимая для крана")
def crane_hall_height(
    beam: Length,
    hook: Length,
    sling: Length,
    load: Length,
    installed: Length,
    load_gap: Length,
    roof_gap: Length,
) -> Worked[Length]:
    terms = (
        Term(Text("h₁, crane beam", "h₁, балка крана"), beam, "m"),
        Term(Text("h₂, down to the hook", "h₂, до крюка"), hook, "m"),
        Term(Text("h₃, slings", "h₃, строповка"), sling, "m"),
        Term(Text("h₄, carried load", "h₄, переносимый груз"), load, "m"),
        Term(Text("a, gap under the load", "a, зазор под грузом"), load_gap, "m"),
        Term(Text("h₅, installed equipment", "h₅, установленное оборудование"), installed, "m"),
        Term(Text("b, gap under the roof", "b, зазор под перекрытием"), roof_gap, "m"),
    )
    height = beam + hook + sling + load + load_gap + installed + roof_gap
    return Worked(height, lambda: Working("H = h₁ + h₂ + h₃ + h₄ + a + h₅ + b", terms))


@fact("Passage around the largest unit", "Проход вокруг наибольшего агрегата")
def passage(area: AssemblyArea, facts: Facts) -> Worked[Distance]:
    units = _units(facts)
    if not units:
        raise Unknown(reasons=[NO_PUMPS])
    known(*(facts.peek(part, side) for part in (area, *units) for side in ("length", "width")))
    passages = (_around(area, *facts.need(unit, "length", "width"), facts=facts) for unit in units)
    return min(passages, key=lambda worked: worked.value)


@fact("Passage around the vehicle", "Проход вокруг транспортного средства")
def vehicle_passage(area: AssemblyArea, facts: Facts) -> Worked[Distance]:
    sides = ("vehicle.length", "vehicle.width", "assembly_area.length", "assembly_area.width")
    length, width, *_ = facts.need(facts.parent(area), *sides)
    return _around(area, length, width, facts=facts)


def _around(area: AssemblyArea, length: float, width: float, *, facts: Facts) -> Worked[float]:
    """The passage left on every side of a load, turned whichever way leaves more."""
    along, across = facts.need(area, "length", "width")
    ways = []
    for size_x, size_y in ((length, width), (width, length)):
        margin = max(0.0, min(along - size_x, across - size_y) / 2)
        ways.append((min([margin, *_intrusions(area, size_x, size_y, facts)]), margin, size_x, size_y))
    clear, margin, size_x, size_y = max(ways)
    terms = (
        Term(Text("L, area length", "L, длина площадки"), along, "m"),
        Term(Text("B, area width", "B, ширина площадки"), across, "m"),
        Term(Text("l, load along it", "l, груз вдоль площадки"), size_x, "m"),
        Term(Text("b, load across it", "b, груз поперёк площадки"), size_y, "m"),
    )
    remark = None if same(clear, margin) else INTRUDED
    return Worked(
        clear, lambda: Working("min(L - l, B - b) / 2", terms, assumptions=[CENTRED]), lambda: remark
    )


def _intrusions(area: AssemblyArea, size_x: float, size_y: float, facts: Facts) -> list[float]:
    """Distances from the load to whatever the plan puts on an area that is part of the hall's floor."""
    hall: Hall = facts.parent(area)
    raised = area.level is not None and hall.floor_level is not None and area.level > hall.floor_level
    has_plan = hall.equipment or (hall.equipment is None and area.x is not None)
    if raised or not has_plan:
        return []
    known(*left_out(hall, facts).values())
    x, y, along, across = facts.need(area, "x", "y", "length", "width")
    load = rectangle(x + (along - size_x) / 2, y + (across - size_y) / 2, size_x, size_y)
    floor = rectangle(x, y, along, across)
    on_it = (thing.corners for thing in placed(hall, facts) if overlaps(thing.corners, floor))
    return [walls(hall, facts).gap_from(load).width, *(gap(load, corners).width for corners in on_it)]
