"""What happens at the check valves when a group's duty pumps all lose power."""

from validator.analysis.facts import Facts, known
from validator.analysis.operating_cases import normal
from validator.analysis.priming import NOMINAL_DENSITY
from validator.analysis.registry import fact
from validator.analysis.unknown import Unknown
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import surge as laws
from validator.hydraulics.water import GRAVITY, SEA_LEVEL_PRESSURE
from validator.station.pipework import LineRole
from validator.station.pumps import PumpGroup
from validator.station.quantities import Pressure, Velocity
from validator.station.surge import Surge
from validator.text import Text

_WEIGHT = NOMINAL_DENSITY * GRAVITY
_NO_MAIN = Text("no discharge main is described", "напорные водоводы не описаны")
_NO_PUMP = Text("the group has no duty pump", "в группе нет рабочих насосов")
_ESTIMATE = Text(
    "a hand estimate: the pumps stop at once, and nothing damps the surge",
    "ориентировочный расчёт: насосы останавливаются мгновенно, противоударная защита не учтена",
)


@fact("Surge protection is provided", "Предусмотрена противоударная защита", stated=True)
def protected(surge: Surge, facts: Facts) -> bool:
    return bool(facts.get(surge, "devices"))


@fact("Velocity in the fastest discharge main", "Наибольшая скорость в напорных водоводах")
def main_velocity(group: PumpGroup, facts: Facts) -> Worked[Velocity]:
    case = normal(group, facts)
    mains = [f for f in facts.get(case, "lines") if facts.get(f, "line.service") is LineRole.DISCHARGE_MAIN]
    if not mains:
        raise Unknown(facts.missing(facts.station, "lines").missing, [_NO_MAIN])
    velocities = known(*(facts.peek(main, "velocity") for main in mains))
    terms = [Term(main.part.id, velocity, "m/s") for main, velocity in zip(mains, velocities, strict=True)]
    return Worked(max(velocities), lambda: Working("v = 4·q / (π·d²)", terms, case.label))


@fact("Working pressure at the check valves", "Рабочее давление у обратных клапанов")
def working_pressure(group: PumpGroup, facts: Facts) -> Worked[Pressure]:
    """Of the pumps that feed the mains: in series, the last ones."""
    case = normal(group, facts)
    heads = known(*(facts.peek(point, "outlet_head") for point in facts.get(case, "points")))
    if not heads:
        raise Unknown(reasons=[_NO_PUMP])
    name = Text("H, at the pump's outlet above its axis", "H, напор на выходе насоса над его осью")
    terms = [Term(name, max(heads), "m")]
    return Worked(_WEIGHT * max(heads), lambda: Working("p = ρ·g·H", terms, case.label))


@fact("Pressure jump when the flow stops", "Скачок давления при остановке потока")
def surge_jump(group: PumpGroup, facts: Facts) -> Worked[Pressure]:
    velocity, wave = known(facts.peek(group, "main_velocity"), facts.peek(facts.station, "surge.wave_speed"))
    terms = [Term("ρ", NOMINAL_DENSITY, "kg/m3"), Term("c", wave, "m/s"), Term("v", velocity, "m/s")]
    jump = laws.pressure_jump(velocity, wave, NOMINAL_DENSITY)
    return Worked(jump, lambda: Working("Δp = ρ·c·v", terms, normal(group, facts).label, [_ESTIMATE]))


@fact("Reverse velocity after the column separates", "Скорость обратного потока после разрыва сплошности")
def reverse_velocity(group: PumpGroup, facts: Facts) -> Worked[Velocity]:
    working, _, head, lift = facts.need(group, "working_pressure", "surge_jump", "normal.head", "static_lift")
    velocity, wave = main_velocity(group, facts).value, facts.get(facts.station, "surge.wave_speed")
    static = working - _WEIGHT * (head - lift)
    law = Text(
        "v = (v0 − p/ρc) / √(1 + (p − ps)/(ps + pa) · (1 − p/ρcv0)²), or 0 if ρcv0 ≤ p",
        "vпр = (v0 − pн/ρc) / √(1 + (pн − pг)/(pг + pатм) · (1 − pн/ρcv0)²), при ρcv0 ≤ pн равна 0",
    )
    terms = [
        Term("v0", velocity, "m/s"),
        Term("c", wave, "m/s"),
        Term(Text("p, working pressure", "pн, рабочее давление"), working, "MPa"),
        Term(Text("ps, the same less all losses", "pг, то же за вычетом всех потерь"), static, "MPa"),
        Term(Text("pa, atmospheric pressure", "pатм, атмосферное давление"), SEA_LEVEL_PRESSURE, "MPa"),
    ]
    if static <= -SEA_LEVEL_PRESSURE:
        raise Unknown(reasons=[Text("the mains drain by themselves", "водоводы опорожняются самотёком")])
    back = laws.reverse_velocity(velocity, wave, NOMINAL_DENSITY, working, static, SEA_LEVEL_PRESSURE)
    return Worked(back, lambda: Working(law, terms, normal(group, facts).label, [_ESTIMATE]))
