"""Whether a station has anything to do with fires, and the water that it keeps for them."""

from validator.analysis.demand import flow_for_fires
from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Worked
from validator.station.fire import Fire
from validator.station.pumps import Purpose
from validator.station.quantities import FireFlow
from validator.station.station import StationKind
from validator.station.tanks import Tank, TankKind


@fact("The station supplies or stores fire water", "Станция подаёт или хранит воду для пожаротушения")
def duty(fire: Fire, facts: Facts) -> bool:
    """Any sign of fire water outweighs `fires: 0`, so that a slip there cannot switch the fire rules off."""
    station = facts.station
    groups = station.pump_groups or ()
    if (
        station.kind is StationKind.FIRE
        or any(group.purpose in (Purpose.FIRE, Purpose.DOMESTIC_FIRE) or group.fire_flow for group in groups)
        or any(tank.fire_volume for tank in station.tanks or ())
        or any((fire.fires, fire.flow, fire.outdoor_flow, fire.indoor_flow))
    ):
        return True
    if fire.fires == 0:
        return False
    # A town's domestic pumps carry the fire flow as a matter of course; a building's do not.
    if station.kind is not StationKind.BUILDING_BOOSTER:
        raise facts.missing(fire, "fires")
    known(*(facts.peek(group, "purpose") for group in facts.get(station, "pump_groups")))
    return False


@fact("The station serves outdoor fire fighting", "Станция обеспечивает наружное пожаротушение")
def outdoor_duty(fire: Fire, facts: Facts) -> bool:
    return fire.outdoor_flow != 0 and duty(fire, facts)


@fact("The station feeds an indoor fire system", "Станция питает внутренний противопожарный водопровод")
def indoor_duty(fire: Fire, facts: Facts) -> bool:
    if facts.station.kind is not StationKind.BUILDING_BOOSTER:
        return duty(fire, facts) and bool(facts.get(fire, "indoor_flow"))
    # The building's fire flow may bypass a domestic set, so only the pumps' purpose tells.
    groups = facts.get(facts.station, "pump_groups")
    if any(group.purpose in (Purpose.FIRE, Purpose.DOMESTIC_FIRE) or group.fire_flow for group in groups):
        return True
    known(*(facts.peek(group, "purpose") for group in groups))
    return False


@fact("Total fire flow", "Общий расход на пожаротушение")
def total_flow(fire: Fire, facts: Facts) -> Worked[FireFlow] | FireFlow:
    """The greater of the stated total and the sum of its parts; either alone will do."""
    parts = [facts.peek(fire, key) for key in ("fires", "outdoor_flow", "indoor_flow")]
    if any(isinstance(part, Unknown) for part in parts):
        if fire.flow is None:
            raise merged(parts)
        return fire.flow
    summed = flow_for_fires(*parts)
    return summed if fire.flow is None or summed.value >= fire.flow else fire.flow


@fact("Reservoirs that hold a fire volume", "Резервуары с пожарным объёмом")
def reservoirs(fire: Fire, facts: Facts) -> list[Tank]:
    possible = [
        tank
        for tank in facts.get(facts.station, "tanks")
        if tank.kind in (None, TankKind.RESERVOIR) and tank.fire_volume != 0
    ]
    known(*(facts.peek(tank, key) for tank in possible for key in ("kind", "fire_volume")))
    return possible
