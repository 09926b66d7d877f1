"""Whether a station has anything to do with fires, and the water that it keeps for them."""

from validator.analysis.demand import flow_for_fires
from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact
from validator.analysis.working import Term, Worked, Working
from validator.station.fire import Fire
from validator.station.pumps import PumpGroup, Purpose
from validator.station.quantities import FireFlow, Volume
from validator.station.station import StationKind
from validator.station.tanks import Tank, TankKind
from validator.text import Text


@fact("The group pumps fire water", "Группа подаёт воду на пожаротушение", stated=True)
def fights_fires(group: PumpGroup, facts: Facts) -> bool:
    return bool(group.fire_flow) or facts.get(group, "purpose") in (Purpose.FIRE, Purpose.DOMESTIC_FIRE)


def _has_fire_pumps(facts: Facts) -> bool:
    answers = [facts.peek(group, "fights_fires") for group in facts.get(facts.station, "pump_groups")]
    return True in answers or any(known(*answers))


@fact("The station supplies or stores fire water", "Станция подаёт или хранит воду для пожаротушения")
def duty(fire: Fire, facts: Facts) -> bool:
    """Any sign of fire water outweighs `fires: 0`, so that a slip there cannot switch the fire rules off."""
    station = facts.station
    if (
        station.kind is StationKind.FIRE
        or any((fire.fires, fire.flow, fire.outdoor_flow, fire.indoor_flow))
        or any(tank.fire_volume for tank in station.tanks or ())
        or any(facts.peek(group, "fights_fires") is True for group in station.pump_groups or ())
    ):
        return True
    # A town's domestic pumps carry the fire flow as a matter of course; a building's do not.
    if station.kind is StationKind.BUILDING_BOOSTER and fire.fires is None:
        return _has_fire_pumps(facts)
    return bool(facts.get(fire, "fires"))


@fact("The station serves outdoor fire fighting", "Станция обеспечивает наружное пожаротушение")
def outdoor_duty(fire: Fire, facts: Facts) -> bool:
    return fire.outdoor_flow != 0 and duty(fire, facts)


@fact("The station feeds an indoor fire system", "Станция питает внутренний противопожарный водопровод")
def indoor_duty(fire: Fire, facts: Facts) -> bool:
    if facts.station.kind is StationKind.BUILDING_BOOSTER:
        # The building's fire flow may bypass a domestic set, so only the pumps' purpose tells.
        return _has_fire_pumps(facts)
    return fire.indoor_flow != 0 and duty(fire, facts) and bool(facts.get(fire, "indoor_flow"))


@fact("Total fire flow", "Общий расход на пожаротушение")
def total_flow(fire: Fire, facts: Facts) -> Worked[FireFlow] | FireFlow:
    """The greater of the stated total and the sum of its parts; either alone will do."""
    if fire.flow is None:
        facts.need(fire, "fires", "outdoor_flow", "indoor_flow")
    # A total is no less than the parts that are given, and `fires: 0` does not cancel one fire's flow.
    summed = flow_for_fires(fire.fires or 1, fire.outdoor_flow or 0.0, fire.indoor_flow or 0.0)
    return summed if fire.flow is None or summed.value >= fire.flow else fire.flow


@fact("Water needed to fight the fires", "Требуемый пожарный объём")
def needed_volume(fire: Fire, facts: Facts) -> Worked[Volume]:
    flow, duration = facts.need(fire, "total_flow", "duration")
    terms = [Term(Text("Q, the total fire flow", "Q, общий расход на пожаротушение"), flow, "L/s")]
    terms.append(Term(Text("t, the duration of a fire", "t, продолжительность тушения"), duration, "h"))
    if fire.indoor_duration is None:
        return Worked(flow * duration, lambda: Working("W = Q · t", terms))
    indoor = facts.get(fire, "indoor_flow")
    terms.append(Term(Text("qi, the indoor flow", "qв, расход на внутреннее тушение"), indoor, "L/s"))
    terms.append(Term(Text("ti, its duration", "tв, время внутреннего тушения"), fire.indoor_duration, "h"))
    law = Text("W = (Q − qi) · t + qi · ti", "W = (Q − qв) · t + qв · tв")
    return Worked((flow - indoor) * duration + indoor * fire.indoor_duration, lambda: Working(law, terms))


@fact("Reservoirs that hold a fire volume", "Резервуары с пожарным объёмом")
def reservoirs(fire: Fire, facts: Facts) -> list[Tank]:
    possible = [
        tank
        for tank in facts.get(facts.station, "tanks")
        if tank.kind in (None, TankKind.RESERVOIR) and tank.fire_volume != 0
    ]
    known(*(facts.peek(tank, key) for tank in possible for key in ("kind", "fire_volume")))
    return possible
