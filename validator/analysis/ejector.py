"""The priming ejector: the working water that it needs, and the sizes that suit its stated duty."""

from validator.analysis.facts import Facts
from validator.analysis.priming import NOMINAL_DENSITY, lowest_water, some_primed_pumps
from validator.analysis.registry import fact, formula
from validator.analysis.unknown import Unknown
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import ejector as laws
from validator.hydraulics.water import GRAVITY
from validator.station.priming import AirFlow, Ejector
from validator.station.quantities import Angle, Factor, Flow, Pressure, Size
from validator.text import Text

_DRIVE = Text("Δp1, the working water over the vacuum", "Δp1, перепад давления рабочего потока")
_RISE = Text("Δp2, the vacuum", "Δp2, перепад давления, создаваемый эжектором")
_INJECTION = Text("u, the injection ratio", "u, коэффициент инжекции")
_UNDER_WATER = Text("the ejector is not above the water", "эжектор расположен не выше уровня воды")


@fact("Vacuum that the ejector must draw", "Разрежение, которое должен создать эжектор")
def vacuum(ejector: Ejector, facts: Facts) -> Worked[Pressure]:
    pumps = some_primed_pumps(facts.parent(ejector), facts)
    height = facts.get(ejector, "level") - lowest_water(pumps, facts)
    if height <= 0:
        raise Unknown(reasons=[_UNDER_WATER])
    name = Text("h, the ejector above the lowest water", "h, высота эжектора над минимальным уровнем воды")
    return Worked(
        NOMINAL_DENSITY * GRAVITY * height, lambda: Working("Δp = ρ·g·h", [Term(name, height, "m")])
    )


def _pressures(drive: float, rise: float) -> list[Term]:
    return [Term(_DRIVE, drive, "kPa"), Term(_RISE, rise, "kPa")]


def _duty(ejector: Ejector, facts: Facts) -> tuple[float, float, float]:
    flow, pressure, rise = facts.need(ejector, "water_flow", "pressure", "vacuum")
    return flow, pressure + rise, rise


@fact("Nozzle diameter", "Диаметр сопла")
def nozzle_bore(ejector: Ejector, facts: Facts) -> Worked[Size]:
    flow, drive, _ = _duty(ejector, facts)
    terms = [Term("q", flow, "L/s"), Term("φ", laws.NOZZLE_VELOCITY_COEFFICIENT), Term(_DRIVE, drive, "kPa")]
    bore = laws.nozzle_bore(flow, drive, NOMINAL_DENSITY)
    return Worked(bore, lambda: Working("d1 = √(4·q / (π·φ·√(2·Δp1 / ρ)))", terms))


@fact("Diameter of the mixing chamber", "Диаметр камеры смешения")
def chamber_bore(ejector: Ejector, facts: Facts) -> Worked[Size]:
    _, drive, rise = _duty(ejector, facts)
    nozzle = nozzle_bore(ejector, facts).value
    terms = [Term("d1", nozzle, "mm"), *_pressures(drive, rise)]
    bore = laws.chamber_bore(nozzle, laws.area_ratio(drive, rise))
    return Worked(bore, lambda: Working("d3 = d1·√(Δp1 / Δp2)", terms))


@fact("Diameter of the mixing chamber's mouth", "Диаметр входной части камеры смешения")
def mouth_bore(ejector: Ejector, facts: Facts) -> Worked[Size]:
    _, drive, rise = _duty(ejector, facts)
    nozzle, ratio = nozzle_bore(ejector, facts).value, laws.injection_ratio(drive, rise)
    law = Text(
        "d4 = 1.55·d1·(1 + u) if u > 0.5, else 3.4·d1·√(0.083 + 0.76·u)",
        "d4 = 1,55·d1·(1 + u) при u > 0,5, иначе 3,4·d1·√(0,083 + 0,76·u)",
    )
    terms = [Term("d1", nozzle, "mm"), Term(_INJECTION, ratio)]
    return Worked(laws.chamber_mouth(nozzle, ratio), lambda: Working(law, terms))


@formula("Air that an ejector draws", "Расход воздуха, который отсасывает эжектор")
def ejector_air_flow(water_flow: Flow, pressure: Pressure, vacuum: Pressure) -> Worked[AirFlow]:
    drive = pressure + vacuum
    law = Text("Q = q·(0.85·√(Δp1 / Δp2) − 1)", "Q = q·(0,85·√(Δp1 / Δp2) − 1)")
    terms = [Term(Text("q, working water", "q, расход рабочей воды"), water_flow, "L/s")]
    flow = water_flow * laws.injection_ratio(drive, vacuum)
    return Worked(flow, lambda: Working(law, [*terms, *_pressures(drive, vacuum)]))


@formula("Length of an ejector's mixing chamber", "Длина камеры смешения эжектора")
def mixing_chamber_length(nozzle: Size, chamber: Size, coefficient: Factor) -> Worked[Size]:
    terms = [Term("a", coefficient), Term("d1", nozzle, "mm"), Term("d3", chamber, "mm")]
    length = laws.chamber_length(nozzle, (chamber / nozzle) ** 2, coefficient)
    return Worked(length, lambda: Working("l = a·d1·(d3² / d1² − 1)", terms))


@formula("Length of a cone", "Длина конуса")
def cone_length(wide: Size, narrow: Size, angle: Angle) -> Worked[Size]:
    terms = [Term("D", wide, "mm"), Term("d", narrow, "mm"), Term("θ", angle, "°")]
    return Worked(laws.cone_length(wide, narrow, angle), lambda: Working("l = (D − d) / (2·tg(θ/2))", terms))
