"""The part of a building that a pump group supplies: its outlets, its peak flows and its tanks."""

import math

from validator.analysis.facts import Facts, known
from validator.analysis.layout import in_order
from validator.analysis.registry import fact, formula
from validator.analysis.unknown import Unknown, merged
from validator.analysis.waterways import waterways
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import tanks as laws
from validator.hydraulics import water
from validator.station.pumps import Pump, PumpGroup, Purpose
from validator.station.quantities import Factor, Flow, SecondFlow, Volume
from validator.station.tanks import Tank, TankKind
from validator.station.waters import Outlet
from validator.text import Text
from validator.units import same

_NO_OUTLET = Text("no outlet is joined to group {id}", "группа {id} не соединена ни с одним приёмником")
_RATIO = Text("A, the ratio of absolute pressures", "A, отношение абсолютных давлений")
_NO_SWING = Text(
    "the cut-in pressure is not below the cut-out pressure, so the tank gives no water",
    "давление включения не ниже давления выключения, поэтому бак не отдаёт воду",
)


@fact("Outlets that the group feeds", "Приёмники, которые питает группа")
def outlets(group: PumpGroup, facts: Facts) -> list[Outlet]:
    """Not those that the water reaches only through another group's pumps."""
    every: list[Outlet] = facts.get(facts.station, "outlets")
    if len(every) == 1:
        return every
    circuit = waterways(facts.station, facts)
    pumps = facts.get(group, "installed_pumps")
    reached = circuit.spread((circuit.ends[pump][1] for pump in pumps), pumps, ())
    if fed := in_order(outlet for outlet in every if outlet.id in reached):
        return fed
    raise Unknown(reasons=[_NO_OUTLET.format(id=group.id)])


@fact("Pumps of other groups that feed this one", "Насосы других групп, от которых питается эта")
def fed_by(group: PumpGroup, facts: Facts) -> list[Pump]:
    if len(facts.get(facts.station, "pump_groups")) == 1:
        return []
    circuit = waterways(facts.station, facts)
    own = facts.get(group, "installed_pumps")
    reached = circuit.spread((circuit.ends[pump][0] for pump in own), own, (), upstream=True)
    return in_order(pump for pump in circuit.pumps if pump not in own and circuit.ends[pump][1] in reached)


def _supplies_all(group: PumpGroup, facts: Facts) -> bool:
    others = [other for other in facts.get(facts.station, "pump_groups") if other is not group]
    purposes = known(*(facts.peek(other, "purpose") for other in others))
    return all(purpose is Purpose.FIRE for purpose in purposes)


def _peak(group: PumpGroup, key: str, facts: Facts) -> float:
    if _supplies_all(group, facts):
        return float(facts.get(facts.station, f"demand.{key}"))
    return float(sum(known(*(facts.peek(outlet, key) for outlet in outlets(group, facts)))))


@fact("Peak second flow", "Максимальный секундный расход", stated=True)
def max_second(group: PumpGroup, facts: Facts) -> SecondFlow:
    return _peak(group, "max_second", facts)


@fact("Peak hour flow", "Максимальный часовой расход", stated=True)
def max_hour(group: PumpGroup, facts: Facts) -> Flow:
    return _peak(group, "max_hour", facts)


@fact("Tanks that the group fills", "Баки, которые наполняет группа")
def tanks(group: PumpGroup, facts: Facts) -> list[Tank]:
    """A tank that names no outlet goes with the only group that can be meant."""

    def is_filled(tank: Tank) -> bool | Unknown:
        if tank.outlet:
            return facts.by_id[tank.outlet] in outlets(group, facts)
        if tank.source or tank.kind is TankKind.BREAK:
            return False
        if tank.kind is None:
            return facts.missing(tank, "kind")
        if tank.kind is TankKind.RESERVOIR:
            return facts.missing(tank, "source", "outlet")
        return _supplies_all(group, facts) or facts.missing(tank, "outlet")

    every: list[Tank] = facts.get(facts.station, "tanks")
    return [tank for tank, filled in zip(every, known(*map(is_filled, every)), strict=True) if filled]


@fact("Tanks that even out the group's flow", "Регулирующие ёмкости группы")
def regulating_tanks(group: PumpGroup, facts: Facts) -> list[Tank]:
    """Behind speed-controlled pumps that meet the peak second, a vessel only damps the pressure."""
    filled = tanks(group, facts)
    kinds = known(*(facts.peek(tank, "kind") for tank in filled))
    open_tanks = [
        tank for tank, kind in zip(filled, kinds, strict=True) if kind is not TankKind.HYDROPNEUMATIC
    ]
    return open_tanks if open_tanks != filled and _follows_demand(group, facts) else filled


def _follows_demand(group: PumpGroup, facts: Facts) -> bool:
    converters = [facts.peek(pump, "converter.present") for pump in facts.get(group, "duty_pumps")]
    flow, peak = facts.peek(group, "design_flow"), facts.peek(group, "max_second")
    if isinstance(flow, float) and isinstance(peak, float) and flow < peak and not same(flow, peak):
        return False
    return (True in converters or any(known(*converters))) and bool(known(flow, peak))


@fact("Cut-in over cut-out pressure, both absolute", "Отношение абсолютных давлений включения и выключения")
def pressure_ratio(tank: Tank, facts: Facts) -> Worked[Factor]:
    low, high = facts.need(tank, "min_pressure", "max_pressure")
    air = water.atmospheric_pressure(0.0)
    terms = [Term("p min", low, "MPa"), Term("p max", high, "MPa"), Term(Text("p atm", "p атм"), air, "MPa")]
    law = Text("A = (p min + p atm) / (p max + p atm)", "A = (p min + p атм) / (p max + p атм)")
    return Worked((low + air) / (high + air), lambda: Working(law, terms))


@fact("Regulating volume that the tank can give", "Регулирующий объём, который бак может отдать")
def usable_volume(tank: Tank, facts: Facts) -> Worked[Volume]:
    """The stated regulating volume, as far as the tank's size and a vessel's pressures bear it out."""
    is_closed = facts.get(tank, "kind") is TankKind.HYDROPNEUMATIC
    stated, full = facts.peek(tank, "regulating_volume"), facts.peek(tank, "volume")
    ratio = facts.peek(tank, "pressure_ratio") if is_closed else 0.0
    if any(isinstance(each, Unknown) for each in (stated, full, ratio)):
        most = min((each for each in (stated, full) if not isinstance(each, Unknown)), default=math.inf)
        raise merged([stated, full, ratio], 0.0, most)
    terms = [
        Term(Text("W, the stated regulating volume", "W, регулирующий объём по проекту"), stated, "m3"),
        Term(Text("V, the full volume", "V, полный объём"), full, "m3"),
    ]
    if is_closed:
        terms.append(Term(_RATIO, ratio))
    law = "min(W, V · (1 − A))" if is_closed else "min(W, V)"
    return Worked(min(stated, full * max(1 - ratio, 0.0)), lambda: Working(law, terms))


@formula("Full volume that a hydropneumatic tank needs", "Требуемый полный объём гидропневматического бака")
def vessel_volume(regulating: Volume, fire: Volume, margin: Factor, ratio: Factor) -> Worked[Volume]:
    """By Boyle's law the air gives up the share 1 − A of its volume between the two pressures."""
    if ratio >= 1:
        raise Unknown(reasons=[_NO_SWING])
    terms = [
        Term(Text("B, the margin", "B, коэффициент запаса"), margin),
        Term(Text("W, the regulating volume", "W, регулирующий объём"), regulating, "m3"),
        Term(_RATIO, ratio),
        Term(Text("Wf, the fire reserve", "Wп, пожарный запас"), fire, "m3"),
    ]
    law = Text("V = B·W / (1 − A) + Wf", "V = B·W / (1 − A) + Wп")
    return Worked(laws.total_volume(regulating / (1 - ratio), fire, margin), lambda: Working(law, terms))
