"""What a group delivers in an outage: by hydraulics where the data allow, else by rated flows."""

import math
from collections.abc import Callable
from typing import NamedTuple

from validator.analysis.duty_points import case_flow, case_with
from validator.analysis.facts import Facts
from validator.analysis.isolation import Outage, rated_flows, running_in
from validator.analysis.operating_cases import Case, case_of
from validator.analysis.registry import once
from validator.analysis.unknown import Unknown, merged
from validator.analysis.waterways import waterways
from validator.analysis.working import Term, Working
from validator.station.pumps import Pump, PumpGroup, Purpose
from validator.text import Text

_HYDRAULIC = Text("by the hydraulic solution", "по гидравлическому расчёту")
_RATED = Text("by the sum of rated flows", "по сумме номинальных подач")
_CAPPED = Text(
    "by the hydraulic solution with only the losses given, which is less than the sum of rated flows",
    "по гидравлическому расчёту с учётом только заданных потерь: это меньше суммы номинальных подач",
)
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
_SOME_LOSSES = Text(
    "Losses that the description lacks are not counted, so the true flow is smaller still",
    "Потери, для которых в описании нет данных, не учтены, поэтому действительная подача ещё меньше",
)


class Remaining(NamedTuple):
    flow: float | Unknown  # known only within bounds if a pump runs off its curve
    running: list[Pump]
    method: Text
    working: Callable[[], Working]


@once
def repair_case(key: tuple[Outage, PumpGroup], facts: Facts) -> Case:
    """Other groups load the same pipes. A repair is not combined with a fire."""
    outage, group = key
    joined = waterways(facts.station, facts).joined_to(group)
    groups = [group, *(each for each in joined if facts.get(each, "purpose") is not Purpose.FIRE)]
    return case_with(
        group, [p for each in groups for p in running_in((outage, each), facts)], outage.cut, facts
    )


@once
def remaining_flow(key: tuple[Outage, PumpGroup], facts: Facts) -> Remaining:
    running = running_in(key, facts)
    if not running:
        return Remaining(0.0, running, _NO_WAY, lambda: Working(_NO_WAY))
    case = repair_case(key, facts)
    try:
        solved = case_flow(case, facts)
    except Unknown as unknown:
        if not unknown.missing:
            bounded = merged([unknown], max(0.0, unknown.low), unknown.high)
            return Remaining(bounded, running, _HYDRAULIC, lambda: Working(_HYDRAULIC))
        if len(waterways(facts.station, facts).first_stage(running)) < len(running):
            raise merged([unknown]) from None  # flows of pumps in series do not add up
        return _by_rated_flows(case, running, facts)
    return Remaining(solved.value, running, _HYDRAULIC, solved.working)


def _by_rated_flows(case: Case, running: list[Pump], facts: Facts) -> Remaining:
    flows = rated_flows(running, facts)
    total = math.fsum(flows)

    def working() -> Working:
        terms = [Term(pump.id, each, "m3/h") for pump, each in zip(running, flows, strict=True)]
        return Working(_RATED_SUM, terms, assumptions=[_LOSSES_IGNORED])

    return _if_short_of(total, case, running, facts) or Remaining(total, running, _RATED, working)


def _if_short_of(rated: float, case: Case, running: list[Pump], facts: Facts) -> Remaining | None:
    """Leaving one loss out of a description must not hide that the others already throttle the pumps."""
    if case.setting.beside:  # another group's missing loss would hold this one back, not help it
        return None
    try:
        most = case_flow(case_of(case.setting._replace(known_losses_only=True), facts), facts)
    except Unknown as unknown:
        if unknown.high >= rated:
            return None
        return Remaining(merged([unknown], 0.0, unknown.high), running, _CAPPED, lambda: Working(_CAPPED))

    def working() -> Working:
        found = most.working()
        return found._replace(assumptions=[_SOME_LOSSES, *found.assumptions])

    return Remaining(most.value, running, _CAPPED, working) if most.value < rated else None
