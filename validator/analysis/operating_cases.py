"""The cases in which a group is calculated: which pumps run, at what levels, with which lines out."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from validator.analysis.circuit import by_id, circuit_of
from validator.analysis.facts import Facts, known
from validator.analysis.registry import Record, fact, once
from validator.analysis.running_states import Levels, State
from validator.analysis.state_networks import Arrangement
from validator.analysis.unknown import Unknown
from validator.hydraulics.similarity import CUBIC_TRIM, LINEAR_TRIM, Similarity
from validator.station.pipework import Line, LineRole
from validator.station.pumps import Pump, PumpGroup, PumpRole, Purpose
from validator.station.quantities import Count
from validator.text import Text, join

HIGHEST_LIFT = Levels(source_high=False, outlet_high=True)
LOWEST_LIFT = Levels(source_high=True, outlet_high=False)
BOTH_LOW = Levels(source_high=False, outlet_high=False)

_LEVELS = {
    HIGHEST_LIFT: Text("the highest lift", "наибольшая высота подъёма"),
    LOWEST_LIFT: Text("the lowest lift", "наименьшая высота подъёма"),
    BOTH_LOW: Text("source and outlet at their lowest", "наименьшие уровни в источнике и приёмнике"),
}
_NOT_JOINED = Text(
    "the lines described do not lead from a source through {pumps} to an outlet",
    "описанные трубопроводы не образуют пути от источника через {pumps} к приёмнику",
)


class Setting(NamedTuple):
    group: PumpGroup
    pumps: frozenset[Pump]
    closed: frozenset[Line] = frozenset()
    levels: Levels = HIGHEST_LIFT
    trim_law: Similarity = LINEAR_TRIM
    # The pumps of other groups that run too, if they are not the usual ones.
    beside: frozenset[Pump] | None = None
    known_losses_only: bool = False


@dataclass(eq=False)
class Case(Record):
    """An operating case of one group. `state` also holds the pumps of other groups that run beside it."""

    part: PumpGroup
    setting: Setting
    state: State

    @cached_property
    def pumps(self) -> list[Pump]:
        return sorted(self.setting.pumps, key=by_id)

    @property
    def subject(self) -> str:
        words = [
            "+".join(map(by_id, self.pumps)),
            *(f"−{id_}" for id_ in sorted(map(by_id, self.setting.closed))),
        ]
        if self.setting.levels.source_high:
            words.append("min")
        return f"{self.part.id}: {' '.join(filter(None, words))}"

    @cached_property
    def label(self) -> Text:
        running = ", ".join(sorted(map(by_id, self.state.running)))
        parts = [Text("running: {ids}", "в работе: {ids}").format(ids=running or Text("none", "нет"))]
        if self.state.levels.fire:
            parts.insert(0, Text("fire", "пожар"))
        if self.setting.closed:
            closed = ", ".join(sorted(map(by_id, self.setting.closed)))
            parts.append(Text("out of service: {ids}", "отключено: {ids}").format(ids=closed))
        return join([*parts, _LEVELS[self.state.levels._replace(fire=False)]], "; ")


@once
def case_of(setting: Setting, facts: Facts) -> Case:
    group = setting.group
    fire = setting.levels.fire or group.purpose is Purpose.FIRE
    beside = _beside(group, facts) if setting.beside is None else setting.beside
    if beside and setting.closed:
        beside = beside.intersection(able_pumps(setting.closed, facts))
    running = setting.pumps | beside
    # Closing the line of a pump that stands still changes nothing, and need not be solved anew.
    closed = setting.closed and setting.closed.difference(
        circuit_of(facts).idle_lines(setting.closed, running)
    )
    has_fire_points = fire and any(outlet.in_fire for outlet in facts.station.outlets or ())
    arrangement = Arrangement(running, closed, setting.trim_law, fire=has_fire_points)
    return Case(
        group, setting, State(arrangement, Levels(*setting.levels[:2], fire), setting.known_losses_only)
    )


@once
def able_pumps(closed: frozenset[Line], facts: Facts) -> list[Pump]:
    return circuit_of(facts).able(closed)


@once
def _beside(group: PumpGroup, facts: Facts) -> frozenset[Pump]:
    """Duty pumps of the groups that share pipework with this one.

    Fire pumps stand still while others work, and take the place of those that feed the same outlets.
    """
    circuit = circuit_of(facts)
    running: set[Pump] = set()
    for other in circuit.joined_to(group):
        pumps = facts.get(other, "duty_pumps")
        replaced = group.purpose is Purpose.FIRE and not circuit.outlets_of(pumps).isdisjoint(
            circuit.outlets_of(facts.get(group, "duty_pumps"))
        )
        if other.purpose is not Purpose.FIRE and not replaced:
            running.update(pumps)
    return frozenset(running)


def require_joined(pumps: Collection[Pump], facts: Facts) -> None:
    """A pump that no pipework serves is a gap in the description, not a pump that gives nothing."""
    loose = set(pumps).difference(able_pumps(frozenset(), facts))
    if loose:
        reason = _NOT_JOINED.format(pumps=", ".join(sorted(map(by_id, loose))))
        raise Unknown(facts.missing(facts.station, "lines").missing, [reason])


@once
def lineup(group: PumpGroup, facts: Facts) -> list[Pump]:
    """Installed pumps in the order in which they are started: duty before standby, the largest first."""

    def order(pump: Pump) -> tuple[bool, float, str]:
        flow = facts.peek(pump, "type.rated_flow")
        return pump.role is not PumpRole.DUTY, 0.0 if isinstance(flow, Unknown) else -flow, pump.id

    return sorted(facts.get(group, "installed_pumps"), key=order)


@fact("Normal running, at the highest lift", "Нормальный режим при наибольшей высоте подъёма")
def normal(group: PumpGroup, facts: Facts) -> Case:
    station = facts.station
    needs = (facts.peek(station, key) for key in ("sources", "outlets", "lines"))
    duty = known(facts.peek(group, "duty_pumps"), *needs)[0]
    require_joined(duty, facts)
    return case_of(Setting(group, frozenset(duty)), facts)


def varied(case: Case, levels: Levels, facts: Facts) -> Case:
    if levels == case.setting.levels:
        return case
    return case_of(case.setting._replace(levels=levels), facts)


@fact("Running at the lowest lift", "Режим при наименьшей высоте подъёма")
def lowest_lift(group: PumpGroup, facts: Facts) -> Case:
    return varied(normal(group, facts), LOWEST_LIFT, facts)


@fact("Running in a fire", "Режим пожаротушения")
def fire_case(group: PumpGroup, facts: Facts) -> Case:
    count = group.fire_pumps or len(normal(group, facts).pumps)
    pumps = lineup(group, facts)[:count]
    require_joined(pumps, facts)
    return case_of(Setting(group, frozenset(pumps), levels=HIGHEST_LIFT._replace(fire=True)), facts)


@fact("Cases with fewer pumps running", "Режимы с меньшим числом работающих насосов")
def fewer_pumps(group: PumpGroup, facts: Facts) -> list[Case]:
    duty = lineup(group, facts)[: len(normal(group, facts).pumps)]
    if in_series(group, facts):
        return []
    return [case_of(Setting(group, frozenset(duty[:count])), facts) for count in range(1, len(duty))]


def in_series(group: PumpGroup, facts: Facts) -> bool:
    duty = normal(group, facts).pumps
    return len(circuit_of(facts).first_stage(duty)) < len(duty)


def _each_main_out(group: PumpGroup, role: LineRole, facts: Facts) -> list[Case]:
    count = len(normal(group, facts).pumps)
    circuit = circuit_of(facts)
    lines = [pipe.line for pipe in circuit.pipes if group in circuit.groups_on(pipe.line)]
    roles = known(*(facts.peek(line, "service") for line in lines))
    # A pump's own line is a main too if it runs all the way to a source or an outlet.
    ends = {end.id for end in (circuit.sources if role is LineRole.SUCTION_MAIN else circuit.outlets)}
    cases = []
    for main, its_role in zip(lines, roles, strict=True):
        if its_role is not role and ends.isdisjoint((main.start, main.end)):
            continue
        closed = frozenset([main])
        able = set(able_pumps(closed, facts))
        pumps = [pump for pump in lineup(group, facts) if pump in able][:count]
        cases.append(case_of(Setting(group, frozenset(pumps), closed), facts))
    return cases


@fact("Cases with one suction main out", "Режимы с отключением одной всасывающей линии")
def suction_main_out(group: PumpGroup, facts: Facts) -> list[Case]:
    return _each_main_out(group, LineRole.SUCTION_MAIN, facts)


@fact("Cases with one discharge main out", "Режимы с отключением одного напорного водовода")
def discharge_main_out(group: PumpGroup, facts: Facts) -> list[Case]:
    return _each_main_out(group, LineRole.DISCHARGE_MAIN, facts)


@once
def standing_in(pump: Pump, facts: Facts) -> Case:
    """Normal running with this pump in it: a standby pump takes the place of the duty pump most like it."""
    group = facts.get(pump, "group")
    case = normal(group, facts)
    if pump in case.setting.pumps:
        return case
    require_joined([pump], facts)
    stage = circuit_of(facts).stage
    duty = lineup(group, facts)[: len(case.pumps)]
    duty.sort(key=lambda other: (stage[other] == stage[pump], other.type == pump.type))
    return case_of(Setting(group, frozenset([*duty[:-1], pump])), facts)


@fact("Pumps running", "Число работающих насосов")
def pump_count(case: Case, facts: Facts) -> Count:
    return len(case.pumps)


@fact("Main that is out", "Отключённый трубопровод")
def main(case: Case, facts: Facts) -> Line:
    if not case.setting.closed:
        raise Unknown(
            reasons=[Text("no main is out in this case", "в этом режиме все трубопроводы в работе")]
        )
    return min(case.setting.closed, key=by_id)


@fact("The same case, trimming by Q ∝ D³", "Тот же режим при пересчёте обточки по закону Q ∝ D³")
def cubic_trim(case: Case, facts: Facts) -> Case:
    if all(pump.trimmed_diameter is None for pump in case.state.running):
        return case
    return case_of(case.setting._replace(trim_law=CUBIC_TRIM), facts)
