"""The pumps that must be primed, the air to be drawn out of them, and the vacuum pump that does it."""

from validator.analysis.facts import Facts, known
from validator.analysis.layout import layout_of
from validator.analysis.registry import fact, formula
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import priming as laws
from validator.hydraulics import water
from validator.hydraulics.tanks import cylinder_volume
from validator.station.pipework import Line, LineRole
from validator.station.priming import AirFlow, Minutes, Priming
from validator.station.pumps import Mounting, Pump
from validator.station.quantities import Factor, Offset, Pressure, Size, Volume
from validator.text import Text

NOMINAL_DENSITY = 1000.0

_NONE_TO_PRIME = Text("no pump stands above the water", "нет насосов, установленных выше уровня воды")
_ALL_OPEN = Text(
    "the valves of the suction mains and headers are open, and the pump's discharge line counts whole",
    "задвижки всасывающих линий и коллекторов открыты, напорный трубопровод насоса учтён целиком",
)


def _needs_priming(pump: Pump, facts: Facts) -> bool | Unknown:
    if facts.peek(pump, "type.self_priming") is True or facts.peek(pump, "has_suction_line") is False:
        return False
    if facts.peek(pump, "type.mounting") is Mounting.SUBMERSIBLE:
        return False
    flooded = facts.peek(pump, "flooded")
    return flooded if isinstance(flooded, Unknown) else not flooded


@fact("Pumps that must be primed", "Насосы, требующие заливки", name="pumps")
def primed_pumps(priming: Priming, facts: Facts) -> list[Pump]:
    installed = facts.get(facts.station, "installed_pumps")
    needs = known(*(_needs_priming(pump, facts) for pump in installed))
    return [pump for pump, needs_it in zip(installed, needs, strict=True) if needs_it]


@fact("Some pump must be primed", "Есть насосы, требующие заливки")
def needed(priming: Priming, facts: Facts) -> bool:
    needs = [_needs_priming(pump, facts) for pump in facts.get(facts.station, "installed_pumps")]
    return True in needs or any(known(*needs))


def some_primed_pumps(priming: Priming, facts: Facts) -> list[Pump]:
    if pumps := primed_pumps(priming, facts):
        return pumps
    raise Unknown(reasons=[_NONE_TO_PRIME])


def lowest_water(pumps: list[Pump], facts: Facts) -> float:
    """A pump may have to be primed again when a fire has drawn its source down."""
    sources = [source for pump in pumps for source in facts.get(pump, "sources")]
    return float(min(known(*(facts.peek(source, "bottom_level") for source in sources))))


@fact("Greatest suction lift of the primed pumps", "Наибольшая высота всасывания заливаемых насосов")
def lift(priming: Priming, facts: Facts) -> Worked[Offset]:
    pumps = some_primed_pumps(priming, facts)
    known(*(facts.peek(pump, "suction_lift") for pump in pumps))
    lifts = [facts.get(pump, "axis_level") - lowest_water([pump], facts) for pump in pumps]
    terms = [Term(pump.id, its_lift, "m") for pump, its_lift in zip(pumps, lifts, strict=True)]
    law = Text(
        "pump axis − lowest water level, in a fire too",
        "отметка оси насоса − минимальный уровень воды с учётом пожара",
    )
    return Worked(max(lifts), lambda: Working(law, terms))


@fact("Atmospheric pressure at the site", "Атмосферное давление на площадке")
def air_pressure(priming: Priming, facts: Facts) -> Worked[Pressure]:
    altitude = facts.get(facts.station, "site.altitude")
    law = Text("the standard atmosphere", "по стандартной атмосфере")
    terms = [Term(Text("altitude", "высота площадки"), altitude, "m")]
    return Worked(water.atmospheric_pressure(altitude), lambda: Working(law, terms))


def _evacuated_lines(pump: Pump, facts: Facts) -> list[Line]:
    """All that is open to the pump's inlet, but for other pumps' own lines, and its own discharge line."""
    layout = layout_of(facts.station, facts)
    lines: list[Line] = list(facts.get(pump, "suction.lines"))
    for line in lines:
        for node in filter(layout.is_junction, (line.start, line.end)):
            for other in layout.touching(node):
                shared = facts.get(other, "service") in (LineRole.SUCTION_MAIN, LineRole.SUCTION_HEADER)
                if shared and other not in lines:
                    lines.append(other)
    if layout.gaps:
        raise merged([layout.gaps])
    onward = facts.get(pump, "discharge.lines")
    return lines + [line for line in onward if facts.get(line, "service") is LineRole.PUMP_DISCHARGE]


@fact("Air in the pipes of one pump", "Объём воздуха в трубопроводах насоса")
def pipe_volume(priming: Priming, facts: Facts) -> Worked[Volume] | Volume:
    if priming.pipe_volume is not None:
        return priming.pipe_volume
    pumps = some_primed_pumps(priming, facts)
    try:
        by_pump = [
            {
                line.id: cylinder_volume(*facts.need(line, "bore", "length"))
                for line in _evacuated_lines(p, facts)
            }
            for p in pumps
        ]
    except Unknown:
        raise facts.missing(priming, "pipe_volume") from None
    volumes = max(by_pump, key=lambda each: sum(each.values()))
    terms = [Term(name, volume, "m3") for name, volume in sorted(volumes.items())]
    return Worked(sum(volumes.values()), lambda: Working("W = Σ π·d²·L / 4", terms, assumptions=[_ALL_OPEN]))


@formula("Vacuum pump flow needed", "Требуемая подача вакуум-насоса")
def vacuum_pump_flow(
    air: Volume, time: Minutes, lift: Offset, air_pressure: Pressure, margin: Factor
) -> Worked[AirFlow]:
    atmosphere = air_pressure / (NOMINAL_DENSITY * water.GRAVITY)
    if lift >= atmosphere:
        reason = Text("no vacuum can lift water so high", "на такую высоту воду нельзя поднять вакуумом")
        raise Unknown(reasons=[reason])
    terms = [
        Term(Text("K, the margin", "K, коэффициент запаса"), margin),
        Term(Text("W, air in the pipes and the casing", "W, воздух в трубопроводах и корпусе"), air, "m3"),
        Term(Text("Ha, atmospheric head", "Hа, атмосферный напор"), atmosphere, "m"),
        Term(Text("T, priming time", "T, время заливки"), time, "min"),
        Term(Text("h, suction lift", "h, высота всасывания"), lift, "m"),
    ]
    law = Text("Q = K·W·Ha / (T·(Ha − h))", "Q = K·W·Hа / (T·(Hа − h))")
    return Worked(laws.vacuum_pump_flow(air, time, lift, atmosphere, margin), lambda: Working(law, terms))


@formula("Bore of a vacuum main", "Внутренний диаметр вакуумной магистрали")
def air_main_bore(flow: AirFlow, coefficient: Factor) -> Worked[Size]:
    terms = [Term("c", coefficient), Term("Q", flow, "m3/min")]
    return Worked(laws.air_main_bore(flow, coefficient), lambda: Working("D = c·√Q", terms))
