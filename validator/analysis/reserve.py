"""Which of a group's spare pumps can take the place of which duty pumps."""

from validator.analysis.facts import Facts, known
from validator.analysis.isolation import are_alike
from validator.analysis.layout import in_order
from validator.analysis.registry import fact
from validator.analysis.unknown import Unknown, merged
from validator.analysis.waterways import waterways
from validator.station.pumps import Pump, PumpGroup, Purpose
from validator.station.quantities import Count
from validator.units import same


def _rated_flows(pumps: list[Pump], facts: Facts) -> list[float]:
    return known(*(facts.peek(pump, "type.rated_flow") for pump in pumps))


def _full_size(group: PumpGroup, role: str, facts: Facts) -> int:
    duty, spares = facts.need(group, "duty_pumps", role)
    if not duty or not spares or are_alike(duty + spares):
        return len(spares)
    try:
        flows = _rated_flows(duty + spares, facts)
    except Unknown as unknown:
        raise merged([unknown], 0, len(spares)) from None
    largest = max(flows[: len(duty)])
    return sum(flow > largest or same(flow, largest) for flow in flows[len(duty) :])


@fact("Standby pumps as large as the largest duty pump", "Резервные насосы не меньше наибольшего рабочего")
def full_size_standby(group: PumpGroup, facts: Facts) -> Count:
    return _full_size(group, "standby_pumps", facts)


@fact("Stored pumps as large as the largest duty pump", "Насосы на складе не меньше наибольшего рабочего")
def full_size_stored(group: PumpGroup, facts: Facts) -> Count:
    return _full_size(group, "stored_pumps", facts)


@fact("Duty pumps smaller than the largest", "Рабочие насосы меньшей подачи, чем наибольший")
def smaller_duty_pumps(group: PumpGroup, facts: Facts) -> list[Pump]:
    duty: list[Pump] = in_order(facts.get(group, "duty_pumps"))
    if len(duty) < 2 or are_alike(duty):
        return []
    flows = _rated_flows(duty, facts)
    return [pump for pump, flow in zip(duty, flows, strict=True) if not same(flow, max(flows))]


@fact("Duty pumps, with fire pumps on the same network", "Рабочие насосы вместе с пожарными той же сети")
def duty_with_fire_pumps(group: PumpGroup, facts: Facts) -> Count:
    own = len(facts.get(group, "duty_pumps"))
    if group.purpose is Purpose.FIRE:
        return own
    others = [each for each in facts.get(facts.station, "pump_groups") if each is not group]
    candidates = {
        each: len(facts.get(each, "duty_pumps")) for each in others if each.purpose in (None, Purpose.FIRE)
    }
    try:
        known(*(facts.peek(each, "purpose") for each in candidates))
        return own + sum(count for each, count in candidates.items() if _share_an_outlet(group, each, facts))
    except Unknown as unknown:
        raise merged([unknown], own, own + sum(candidates.values())) from None


def _share_an_outlet(group: PumpGroup, other: PumpGroup, facts: Facts) -> bool:
    if len(facts.get(facts.station, "outlets")) == 1:
        return True
    circuit = waterways(facts.station, facts)
    ours, theirs = (circuit.outlets_of(facts.get(each, "installed_pumps")) for each in (group, other))
    return bool(ours & theirs)
