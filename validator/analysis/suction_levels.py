"""Pumps and suction inlets against the water that they draw."""

from validator.analysis.facts import Facts, known
from validator.analysis.layout import in_order, layout_of, whole_layout
from validator.analysis.registry import fact
from validator.analysis.unknown import Unknown, merged
from validator.analysis.waterways import waterways
from validator.analysis.working import Term, Worked, Working
from validator.station.pipework import Line
from validator.station.pumps import Pump
from validator.station.quantities import Level, Offset
from validator.station.station import Station
from validator.station.tanks import Tank
from validator.station.waters import Source, SourceKind
from validator.text import Text
from validator.units import same

_NO_SOURCE = Text("no source reaches pump {id}", "насос {id} не соединён ни с одним источником")
_NOT_AN_INLET = Text("line {id} does not start at a source", "трубопровод {id} начинается не в источнике")
_LOWEST_WATER = Text("Lowest water level", "Минимальный уровень воды")
_AXIS = Text("Level of the pump axis", "Отметка оси насоса")
_INLET = Text("Inlet level", "Отметка входного отверстия")


def _difference(upper: Term, lower: Term) -> Working:
    return Working(Text("{a} − {b}", "{a} − {b}").format(a=upper.name, b=lower.name), [upper, lower])


@fact("Sources that it draws from", "Источники, из которых он забирает воду")
def sources(pump: Pump, facts: Facts) -> list[Source]:
    every: list[Source] = facts.get(facts.station, "sources")
    if len(every) == 1:
        return every
    circuit = waterways(facts.station, facts)
    inlet = [circuit.ends[pump][0]] if pump in circuit.ends else []
    reached = circuit.spread(inlet, circuit.pumps, (), upstream=True)
    if drawn := in_order(source for source in every if source.id in reached):
        return drawn
    raise Unknown(reasons=[_NO_SOURCE.format(id=pump.id)])


def _axis_and_levels(pump: Pump, level: str, facts: Facts) -> tuple[float, list[float]]:
    axis = facts.peek(pump, "axis_level")
    drawn = facts.peek(pump, "sources")
    levels = [drawn] if isinstance(drawn, Unknown) else [facts.peek(source, level) for source in drawn]
    axis, *levels = known(axis, *levels)
    return axis, levels


@fact("Height of the pump axis above the lowest water", "Геометрическая высота всасывания")
def suction_lift(pump: Pump, facts: Facts) -> Worked[Offset]:
    axis, levels = _axis_and_levels(pump, "lowest_head", facts)
    water = min(levels)
    return Worked(axis - water, lambda: _difference(Term(_AXIS, axis, "m"), Term(_LOWEST_WATER, water, "m")))


@fact("The water can stand above the pump axis", "Уровень воды бывает выше оси насоса")
def has_inlet_head(pump: Pump, facts: Facts) -> bool:
    lift = facts.peek(pump, "suction_lift")
    if not isinstance(lift, Unknown) and lift < 0:
        return True
    axis, levels = _axis_and_levels(pump, "highest_head", facts)
    return max(levels) > axis


@fact("Level of the casing top", "Отметка верха корпуса насоса")
def casing_top(pump: Pump, facts: Facts) -> Worked[Level]:
    axis, height = facts.peek(pump, "axis_level"), facts.peek(pump, "type.casing_height")
    if isinstance(height, Unknown) and not isinstance(axis, Unknown):
        raise merged([height], low=axis)
    known(axis, height)
    terms = [Term(_AXIS, axis, "m"), Term(Text("Height of the casing", "Высота корпуса"), height, "m")]
    formula = Text("Axis level + height of the casing above it", "Отметка оси + высота корпуса над осью")
    return Worked(axis + height, lambda: Working(formula, terms))


@fact("The casing is flooded at the lowest water level", "Корпус под заливом при минимальном уровне воды")
def flooded(pump: Pump, facts: Facts) -> bool:
    lift, height = facts.peek(pump, "suction_lift"), facts.peek(pump, "type.casing_height")
    if not isinstance(lift, Unknown) and lift >= 0:
        return False
    known(lift, height)
    return bool(height < -lift or same(height, -lift))


@fact("Tanks that make it up", "Ёмкости в составе источника", name="tanks")
def tanks_of(source: Source, facts: Facts) -> list[Tank]:
    """While no tank names this source, any that names nothing may be its own."""
    tanks: list[Tank] = facts.get(facts.station, "tanks")
    own = [tank for tank in tanks if tank.source == source.id]
    if not own:
        known(*(facts.missing(tank, "source") for tank in tanks if not tank.source and not tank.outlet))
    return own


@fact("Holds a fire reserve", "Хранит пожарный запас", stated=True)
def holds_fire_reserve(source: Source, facts: Facts) -> bool:
    tanks = [] if source.fire_level is not None else tanks_of(source, facts)
    if source.fire_level is not None or any(
        tank.fire_volume or tank.fire_level is not None for tank in tanks
    ):
        return True
    known(*(facts.peek(tank, "fire_volume") for tank in tanks))
    return False


@fact("Top of the fire reserve", "Отметка верха пожарного запаса", stated=True)
def fire_reserve_top(source: Source, facts: Facts) -> Level:
    """A source with a `fire_level` keeps its reserve under the lowest level of normal running."""
    if source.fire_level is not None:
        return float(facts.get(source, "min_level"))
    holding = [tank for tank in tanks_of(source, facts) if tank.fire_volume != 0]
    return float(
        min(
            known(
                *(
                    [facts.peek(tank, "fire_level") for tank in holding]
                    or [facts.missing(source, "fire_level")]
                )
            )
        )
    )


@fact("Lowest water level, in a fire too", "Минимальный уровень воды с учётом пожара", stated=True)
def bottom_level(source: Source, facts: Facts) -> Level:
    return float(facts.get(source, "lowest_head")) if source.fire_level is None else source.fire_level


@fact("Lines that start in open water", "Трубопроводы, забирающие воду со свободной поверхности")
def inlets(station: Station, facts: Facts) -> list[Line]:
    lines, every = facts.need(station, "lines", "sources")
    known(*(facts.peek(line, "from") for line in lines))
    leaving = layout_of(station, facts).leaving
    drawn = [source for source in every if leaving[source.id]]
    kinds = known(*(facts.peek(source, "kind") for source in drawn))
    closed = (SourceKind.MAINS, SourceKind.BOREHOLE)
    return [
        line
        for each, kind in zip(drawn, kinds, strict=True)
        if kind not in closed
        for line in leaving[each.id]
    ]


@fact("Source that it starts at", "Источник, в котором он начинается", name="source")
def source_of(line: Line, facts: Facts) -> Source:
    source = layout_of(facts.station, facts).sources.get(line.start or "")
    if source is None:
        whole_layout(facts)
        raise Unknown(reasons=[_NOT_AN_INLET.format(id=line.id)])
    return source


@fact("Submergence of the inlet", "Заглубление входного отверстия")
def submergence(line: Line, facts: Facts) -> Worked[Offset]:
    water, inlet = facts.need(line, "source.min_level", "inlet.level")
    return Worked(
        water - inlet, lambda: _difference(Term(_LOWEST_WATER, water, "m"), Term(_INLET, inlet, "m"))
    )
