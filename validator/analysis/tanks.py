"""What tanks hold, and the formulas for what they must hold."""

from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact, formula
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import tanks as laws
from validator.station.quantities import Count, DailyFlow, Duration, Factor, Flow, Volume
from validator.station.tanks import Tank
from validator.text import Text


def _may_match(one: object, other: object) -> bool:
    return one is None or other is None or one == other


def _place(tank: Tank, facts: Facts) -> object:
    """All sources lie at the station. Outlets may be far apart, unless their water stands at one level."""
    if tank.source:
        return "sources"
    if tank.outlet:
        outlet = facts.get(tank, "outlet")
        return outlet if outlet.max_level is None else outlet.max_level
    return None


@fact("Tanks of one kind at one place, this one too", "Ёмкости одного вида в одном узле, включая эту")
def neighbours(tank: Tank, facts: Facts) -> list[Tank]:
    """A tank that names no source or outlet goes with its kind, unless some of those do name one."""
    every: list[Tank] = facts.get(facts.station, "tanks")
    alike = [other for other in every if _may_match(other.kind, tank.kind)]
    placed = [other for other in alike if other.source or other.outlet]
    if placed:
        key = "source" if placed[0].source else "outlet"
        known(*(facts.missing(other, key) for other in alike if other not in placed))
    found = [other for other in alike if _place(other, facts) == _place(tank, facts)]
    if len(found) > 1:
        known(*(facts.peek(other, "kind") for other in found))
    return found


@fact(
    "Tanks of one purpose at one place, this one too", "Ёмкости одного назначения в одном узле, включая эту"
)
def peers(tank: Tank, facts: Facts) -> list[Tank]:
    """Tanks that hold water of different quality serve different purposes."""
    near: list[Tank] = facts.get(tank, "neighbours")
    if len(near) == 1:
        return near
    known(*(facts.peek(other, "drinking_water") for other in near))
    return [other for other in near if other.drinking_water == tank.drinking_water]


@fact("Volume that the tank's dimensions give", "Вместимость бака по его размерам")
def held_volume(tank: Tank, facts: Facts) -> Worked[Volume]:
    diameter, depth = facts.need(tank, "diameter", "depth")
    terms = [Term("D", diameter, "m"), Term("h", depth, "m")]
    return Worked(laws.cylinder_volume(diameter, depth), lambda: Working("W = π·D²·h / 4", terms))


@formula("Regulating volume needed", "Требуемый регулирующий объём")
def regulating_volume(max_day: DailyFlow, max_hour: Flow, supply: Flow) -> Worked[Volume]:
    def working() -> Working:
        law = Text(
            "W = Qday · [1 − Kp + (Kh − 1)·(Kp / Kh)^(Kh / (Kh − 1))], or 0 if Kp ≥ Kh",
            "Wр = Qсут.max · [1 − Kн + (Kч − 1)·(Kн / Kч)^(Kч / (Kч − 1))], при Kн ≥ Kч равен 0",
        )
        peak = Text("Kh, the peak hour over the mean hour", "Kч, отношение максимального часа к среднему")
        pumped = Text(
            "Kp, the pumps' flow over the mean hour", "Kн, отношение подачи насосов к среднему часу"
        )
        day = Term(Text("Qday", "Qсут.max"), max_day, "m3/day")
        return Working(law, [day, Term(peak, max_hour / max_day), Term(pumped, supply / max_day)])

    return Worked(laws.regulating_volume(max_day, max_hour, supply), working)


@formula(
    "Regulating volume for a pump that runs on and off",
    "Регулирующий объём при повторно-кратковременной работе",
)
def cycling_volume(pump_flow: Flow, starts_per_hour: Count) -> Worked[Volume]:
    terms = [
        Term(Text("q, the pump's flow", "q, подача насоса"), pump_flow, "m3/h"),
        Term(Text("n, starts an hour", "n, число включений в час"), starts_per_hour),
    ]
    return Worked(
        laws.cycling_volume(pump_flow, starts_per_hour / 3600), lambda: Working("W = q / 4n", terms)
    )


@formula("Reserve for a flow over a time", "Запас воды на заданное время")
def reserve_volume(flow: Flow, duration: Duration) -> Worked[Volume]:
    terms = [Term("q", flow, "L/s"), Term("t", duration, "min")]
    return Worked(laws.reserve_volume(flow, duration), lambda: Working("W = q · t", terms))


@formula("Full volume needed", "Требуемый полный объём")
def tank_volume(regulating: Volume, fire: Volume, margin: Factor) -> Worked[Volume]:
    terms = [
        Term(Text("B, the margin", "B, коэффициент запаса"), margin),
        Term(Text("W, the regulating volume", "W, регулирующий объём"), regulating, "m3"),
        Term(Text("Wf, the fire reserve", "Wп, пожарный запас"), fire, "m3"),
    ]
    law = Text("V = B·W + Wf", "V = B·W + Wп")
    return Worked(laws.total_volume(regulating, fire, margin), lambda: Working(law, terms))
