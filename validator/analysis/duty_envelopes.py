"""The worst that a pump meets over a set of operating cases."""

from collections.abc import Sequence
from dataclasses import dataclass

from validator.analysis import operating_cases as cases
from validator.analysis.catalogue import members_of
from validator.analysis.duty_points import PumpPoint, point_of
from validator.analysis.facts import Facts
from validator.analysis.operating_cases import BOTH_LOW, HIGHEST_LIFT, LOWEST_LIFT, Case, Setting
from validator.analysis.pump_curves import Fitted, working_flow
from validator.analysis.registry import Record, fact, once
from validator.analysis.running_states import Levels
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Worked
from validator.hydraulics.similarity import CUBIC_TRIM, LINEAR_TRIM, Similarity
from validator.station.pumps import Pump, Purpose
from validator.station.quantities import Flow, FlowOrZero, Head, Offset, Power


@dataclass(eq=False)
class Envelope(Record):
    """`lineups` are cases at the highest lift; each is also tried at the other levels that matter."""

    part: Pump
    lineups: list[Case]
    trim_law: Similarity = LINEAR_TRIM
    # Counts for power and cavitation only: in a fire a pump may leave its working range.
    fire: Case | None = None


@fact("Running with all duty pumps", "Работа полным составом рабочих насосов")
def full_duty(pump: Pump, facts: Facts) -> Envelope:
    full = cases.standing_in(pump, facts)
    group = full.part
    if group.fire_flow is None and group.purpose is not Purpose.DOMESTIC_FIRE:
        return Envelope(pump, [full])
    fire = cases.fire_case(group, facts)
    if pump not in fire.setting.pumps:
        fire = cases.varied(full, fire.setting.levels, facts)
    return Envelope(pump, [full], fire=fire)


@fact("Running with fewer pumps or a main out", "Работа при отключении части насосов или одного водовода")
def reduced_duty(pump: Pump, facts: Facts) -> Envelope:
    """A pump that meets no such case has its normal running here."""
    full = cases.standing_in(pump, facts)
    group = full.part
    lineups = (
        [] if cases.in_series(group, facts) else [cases.case_of(Setting(group, frozenset([pump])), facts)]
    )
    lineups += (case for case in cases.fewer_pumps(group, facts) if pump in case.setting.pumps)
    for case in (*cases.suction_main_out(group, facts), *cases.discharge_main_out(group, facts)):
        if pump in case.setting.pumps:
            lineups.append(case)
        elif set(full.pumps).issubset(cases.able_pumps(case.setting.closed, facts)):
            lineups.append(cases.case_of(full.setting._replace(closed=case.setting.closed), facts))
    return Envelope(pump, list(dict.fromkeys(lineups)) or [full])


@fact("Running in any case", "Работа во всех режимах")
def any_duty(pump: Pump, facts: Facts) -> Envelope:
    full = full_duty(pump, facts)
    return Envelope(pump, [*full.lineups, *reduced_duty(pump, facts).lineups], fire=full.fire)


@fact("The same cases, trimming by Q ∝ D³", "Те же режимы при пересчёте обточки по закону Q ∝ D³")
def cubic_trim(envelope: Envelope, facts: Facts) -> Envelope:
    lineups = [cases.cubic_trim(case, facts) for case in envelope.lineups]
    return Envelope(
        envelope.part, lineups, CUBIC_TRIM, envelope.fire and cases.cubic_trim(envelope.fire, facts)
    )


@once
def _has_gaps(key: tuple[Pump, Case, str], facts: Facts) -> bool:
    pump, case, name = key
    value = facts.peek(point_of((pump, case), facts), name)
    return isinstance(value, Unknown) and bool(value.missing) and value.low == -value.high


def _worst(envelope: Envelope, name: str, sign: int, levels: Sequence[Levels], facts: Facts) -> Worked[float]:
    """The greatest value for sign 1, the least for −1. Where some are unknown, the rest still bound it."""
    pump, lineups = envelope.part, envelope.lineups
    if name != "flow" and _has_gaps((pump, lineups[0], name), facts):
        # The other cases would be solved only to find the same column or level missing.
        lineups, levels = lineups[:1], levels[:1]
    tried = [
        point_of((pump, cases.varied(case, level, facts)), facts) for case in lineups for level in levels
    ]
    if envelope.fire and name != "flow":
        tried.append(point_of((pump, envelope.fire), facts))
    member = members_of(PumpPoint)[name]
    values = [facts.read(point, member) for point in tried]
    found = [value for value in values if isinstance(value, Worked)]
    unknowns = [value for value in values if isinstance(value, Unknown)]
    # Rounding lets the first of several equal cases govern, whatever the solver's last digits.
    governing = max(found, key=lambda worked: round(sign * worked.value, 7), default=None)
    if governing and not unknowns:
        return governing
    pick = max if sign > 0 else min
    low = pick([*(worked.value for worked in found), *(unknown.low for unknown in unknowns)])
    high = pick([*(worked.value for worked in found), *(unknown.high for unknown in unknowns)])
    if governing and low == high == governing.value:
        return governing
    lacking = merged(unknowns)
    raise Unknown(lacking.missing, lacking.reasons[:1], low, high)


@fact("Pump's least flow", "Наименьшая подача насоса")
def min_flow(envelope: Envelope, facts: Facts) -> Worked[FlowOrZero]:
    return _worst(envelope, "flow", -1, [HIGHEST_LIFT], facts)


@fact("Pump's greatest flow", "Наибольшая подача насоса")
def max_flow(envelope: Envelope, facts: Facts) -> Worked[FlowOrZero]:
    return _worst(envelope, "flow", 1, [HIGHEST_LIFT, LOWEST_LIFT], facts)


@fact("Pump's greatest shaft power", "Наибольшая мощность на валу насоса")
def shaft_power(envelope: Envelope, facts: Facts) -> Worked[Power]:
    return _worst(envelope, "shaft_power", 1, [HIGHEST_LIFT, LOWEST_LIFT], facts)


@fact("Greatest NPSH required", "Наибольший допустимый кавитационный запас")
def npsh_required(envelope: Envelope, facts: Facts) -> Worked[Head]:
    return _worst(envelope, "npsh_required", 1, [HIGHEST_LIFT, LOWEST_LIFT], facts)


@fact("Least NPSH available over that required", "Наименьшее превышение кавитационного запаса над допустимым")
def npsh_margin(envelope: Envelope, facts: Facts) -> Worked[Offset]:
    return _worst(envelope, "npsh_margin", -1, [HIGHEST_LIFT, BOTH_LOW, LOWEST_LIFT], facts)


@fact("Allowable suction lift", "Допустимая геометрическая высота всасывания")
def allowable_suction_lift(envelope: Envelope, facts: Facts) -> Worked[Offset]:
    return _worst(envelope, "allowable_suction_lift", -1, [HIGHEST_LIFT, BOTH_LOW], facts)


@fact("Least flow of the working range", "Наименьшая подача рабочей зоны", stated=True)
def min_working_flow(envelope: Envelope, facts: Facts) -> Flow:
    return working_flow(Fitted(envelope.part, envelope.trim_law), "min_flow", facts)


@fact("Greatest flow of the working range", "Наибольшая подача рабочей зоны", stated=True)
def max_working_flow(envelope: Envelope, facts: Facts) -> Flow:
    return working_flow(Fitted(envelope.part, envelope.trim_law), "max_flow", facts)
