"""What a group delivers in an outage: by hydraulics where the data allow, else by rated flows."""

import math
from collections.abc import Callable
from typing import NamedTuple

from validator.analysis.duty_points import delivered_flow
from validator.analysis.facts import Facts, known
from validator.analysis.isolation import Outage, running_in
from validator.analysis.registry import once
from validator.analysis.unknown import Unknown, merged
from validator.analysis.waterways import waterways
from validator.analysis.working import Term, Working
from validator.station.pumps import Pump, PumpGroup, Purpose
from validator.text import Text

_HYDRAULIC = Text("by the hydraulic solution", "по гидравлическому расчёту")
_RATED = Text("by the sum of rated flows", "по сумме номинальных подач")
_RATED_SUM = Text(
    "Flow = sum of the rated flows of the pumps left", "Подача = сумма номинальных подач оставшихся насосов"
)
_NO_WAY = Text(
    "No pump has a way both from a source and to an outlet",
    "Ни один насос не соединён одновременно с источником и с приёмником",
)
_LOSSES_IGNORED = Text(
    "The data do not allow a hydraulic solution, so the higher losses in the lines left are not counted",
    "Для гидравлического расчёта не хватает данных, поэтому рост потерь в оставшихся трубопроводах не учтён",
)


class Remaining(NamedTuple):
    flow: float | Unknown  # known only within bounds if a pump runs off its curve
    running: list[Pump]
    method: Text
    working: Callable[[], Working]


@once
def remaining_flow(case: tuple[Outage, PumpGroup], facts: Facts) -> Remaining:
    outage, group = case
    running = running_in((outage, group), facts)
    if not running:
        return Remaining(0.0, running, _NO_WAY, lambda: Working(_NO_WAY))
    # Other groups load the same pipes. A repair is not combined with a fire.
    circuit = waterways(facts.station, facts)
    others = [each for each in circuit.joined_to(group) if facts.get(each, "purpose") is not Purpose.FIRE]
    at_work = frozenset([*running, *(pump for each in others for pump in running_in((outage, each), facts))])
    try:
        solved = delivered_flow(group, at_work, outage.cut, facts)
    except Unknown as unknown:
        if not unknown.missing:
            bounded = merged([unknown], max(0.0, unknown.low), unknown.high)
            return Remaining(bounded, running, _HYDRAULIC, lambda: Working(_HYDRAULIC))
        if len(circuit.first_stage(running)) < len(running):  # flows of pumps in series do not add up
            raise merged([unknown]) from None
        return _by_rated_flows(running, facts)
    return Remaining(solved.value, running, _HYDRAULIC, solved.working)


def _by_rated_flows(running: list[Pump], facts: Facts) -> Remaining:
    flows = known(*(_rated_flow(pump, facts) for pump in running))

    def working() -> Working:
        terms = [Term(pump.id, each, "m3/h") for pump, each in zip(running, flows, strict=True)]
        return Working(_RATED_SUM, terms, assumptions=[_LOSSES_IGNORED])

    return Remaining(math.fsum(flows), running, _RATED, working)


@once
def _rated_flow(pump: Pump, facts: Facts) -> float:
    """Scaled down for a pump that is slowed or trimmed."""
    rated, speed_ratio, trim = facts.need(pump, "type.rated_flow", "speed_ratio", "trim")
    return float(rated * speed_ratio * (1 - trim))
