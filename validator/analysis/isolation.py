"""Taking a pump or a valve out: what must be closed, what goes dry and which pumps run on."""

from dataclasses import dataclass

from validator.analysis.facts import Facts, known
from validator.analysis.layout import in_order
from validator.analysis.operating_cases import able_pumps
from validator.analysis.registry import fact, once
from validator.analysis.sections import Section, partition
from validator.analysis.waterways import waterways
from validator.station.base import Item
from validator.station.pipework import Fitting, Line
from validator.station.pumps import Pump, PumpGroup, PumpRole
from validator.station.station import Station


@dataclass(eq=False)
class Outage:
    """One state of the pipework. All the items whose repair leads to it share it."""

    sections: tuple[Section, ...]
    closed: set[Fitting]
    closed_outside: set[Line]
    cut: frozenset[Line]  # dry somewhere along their length
    able: frozenset[Pump]  # those that could still deliver


@once
def outage_for(item: Item, facts: Facts) -> Outage:
    return _outage(tuple(dict.fromkeys(_around(facts.station, facts)[item])), facts)


@once
def _around(station: Station, facts: Facts) -> dict[Item, list[Section]]:
    known(*(facts.remember(needed, station) for needed in (partition, waterways)))
    return partition(station, facts).around


@once
def _outage(sections: tuple[Section, ...], facts: Facts) -> Outage:
    # A valve with the dry part on both its sides holds nothing back.
    holding: set[Fitting] = set()
    for section in sections:
        for valve, _ in section.valves:
            holding ^= {valve}
    cut = frozenset([piece.line for section in sections for piece in section.pieces])
    return Outage(
        sections,
        closed=holding,
        closed_outside={line for section in sections for line in section.open_ends},
        cut=cut,
        able=frozenset(able_pumps(cut, facts)),
    )


@once
def _roster(group: PumpGroup, facts: Facts) -> tuple[list[Pump], list[Pump]]:
    duty, standby = facts.need(group, "duty_pumps", "standby_pumps")
    return in_order(duty), in_order(standby)


@once
def running_in(case: tuple[Outage, PumpGroup], facts: Facts) -> list[Pump]:
    """The group's duty pumps that can deliver, with standby pumps in the places of those that cannot."""
    outage, group = case
    duty, standby = _roster(group, facts)
    stage = waterways(facts.station, facts).stage
    if outage.able.issuperset(duty):
        return duty
    running = {pump for pump in duty if pump in outage.able}
    spares = [pump for pump in standby if pump in outage.able]
    lost = [pump for pump in duty if pump not in running]
    # A duty pump that cannot deliver even with nothing under repair belongs to no stage: any spare will do.
    usable = _usable(facts.station, facts)
    vacancies = [stage[pump] if pump in usable else None for pump in lost]
    for vacant in dict.fromkeys(vacancies):
        candidates = [pump for pump in spares if pump not in running and vacant in (None, stage[pump])]
        running.update(_largest(candidates, vacancies.count(vacant), facts))
    return [pump for pump in (*duty, *standby) if pump in running]


@once
def _usable(station: Station, facts: Facts) -> frozenset[Pump]:
    return frozenset(able_pumps(frozenset(), facts))


def _largest(pumps: list[Pump], wanted: int, facts: Facts) -> list[Pump]:
    run_alike = len({(pump.speed, pump.trimmed_diameter) for pump in pumps}) == 1
    if len(pumps) > wanted and not (are_alike(pumps) and run_alike):
        flows = dict(zip(pumps, rated_flows(pumps, facts), strict=True))
        pumps = sorted(pumps, key=lambda pump: -flows[pump])
    return pumps[:wanted]


def rated_flows(pumps: list[Pump], facts: Facts) -> list[float]:
    return known(*[facts.remember(_rated_flow, pump) for pump in pumps])


def _rated_flow(pump: Pump, facts: Facts) -> float:
    """Scaled down for a pump that is slowed or trimmed."""
    rated, speed_ratio, trim = facts.need(pump, "type.rated_flow", "speed_ratio", "trim")
    return float(rated * speed_ratio * (1 - trim))


def are_alike(pumps: list[Pump]) -> bool:
    types = {pump.type for pump in pumps}
    return len(types) == 1 and None not in types


@fact(
    "Other pumps that stop when it is shut off", "Другие насосы, которые останавливаются при его отключении"
)
def stopped_with(pump: Pump, facts: Facts) -> list[Pump]:
    """A pump in series with it stops by its nature, and is left out."""
    if pump.role is PumpRole.STORED:
        return []
    able = outage_for(pump, facts).able
    stage = waterways(facts.station, facts).stage
    stopped = _usable(facts.station, facts) - able - {pump}
    return in_order(other for other in stopped if stage[other] == stage[pump])
