"""Flows and velocities in the lines."""

from dataclasses import dataclass
from typing import NamedTuple

from validator.analysis.case_working import duty_assumptions
from validator.analysis.circuit import circuit_of
from validator.analysis.duty_points import on_curves
from validator.analysis.facts import Facts, known
from validator.analysis.operating_cases import Case, normal, standing_in
from validator.analysis.registry import Record, fact, once
from validator.analysis.required_head import SHARED, carrying, design_flow
from validator.analysis.running_states import State, duties, solved
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import losses
from validator.station.pipework import Line, LineRole
from validator.station.pumps import PumpRole, Purpose
from validator.station.quantities import FlowOrZero, Velocity
from validator.text import Text, join

_HEADERS = (LineRole.SUCTION_HEADER, LineRole.DISCHARGE_HEADER)
_AT_DUTY = Text("from the hydraulic solution at the duty point", "из гидравлического расчёта в рабочей точке")
_AT_DESIGN = Text(
    "the design flow, shared among parallel lines by their resistance",
    "расчётная подача, распределённая между параллельными трубопроводами по их сопротивлению",
)
_BY_BORE = Text(
    "lengths or levels are not all given, so parallel mains are taken as equally long, between equal levels",
    "длины или отметки заданы не все, поэтому длины параллельных линий и уровни на их концах приняты равными",
)


@dataclass(eq=False)
class LineFlow(Record):
    """One line in one case."""

    part: Line
    case: Case

    @property
    def subject(self) -> str:
        return f"{self.part.id} ({self.case.subject})"


class _Flows(NamedTuple):
    state: State  # one that has a solution
    imposed: float | None = None  # the group's flow, where it is not that of the duty point
    notes: tuple[Text, ...] = ()


@once
def _at_design(case: Case, facts: Facts) -> _Flows:
    flow = design_flow(case, facts) if case.pumps else 0.0
    state = carrying(case, flow, facts)
    [flow] = known(flow)
    notes: tuple[Text, ...] = (SHARED,)
    try:
        solved(state, facts)
    except Unknown as unknown:
        if not unknown.missing:
            raise
        state, notes = state.rearranged(by_bore_alone=True), (SHARED, _BY_BORE)
        solved(state, facts)
    return _Flows(state, flow, notes)


@once
def _at_duty(case: Case, facts: Facts) -> _Flows:
    try:
        on_curves(case, facts)
        return _Flows(case.state)
    except Unknown as unknown:
        if not unknown.missing:
            raise
    return _at_design(case, facts)


def _flow(line: Line, case: Case, flows: _Flows, facts: Facts) -> Worked[float]:
    def working() -> Working:
        if flows.imposed is None:
            return Working(_AT_DUTY, (), case.label, duty_assumptions(case, facts))
        return Working(_AT_DESIGN, [Term("Q", flows.imposed, "m3/h")], case.label, flows.notes)

    pump = circuit_of(facts).sole_pump.get(line)
    if flows.imposed is None and pump in flows.state.running:  # its twin's solution will do
        return Worked(duties(flows.state, facts).of[pump].flow, working)
    return Worked(abs(solved(flows.state, facts).flows.get(line, 0.0)), working)


def _velocity(line: Line, flow: Worked[float], facts: Facts) -> Worked[float]:
    bore = facts.get(line, "bore")

    def working() -> Working:
        behind = flow.working()
        name = join(["q", behind.formula])
        terms = [Term(name, flow.value, "m3/h"), Term("d", bore, "mm")]
        return behind._replace(formula="v = 4·q / (π·d²)", inputs=[*terms, *behind.inputs])

    return Worked(losses.velocity(flow.value, bore), working)


@fact("Lines in service", "Трубопроводы в работе")
def lines(case: Case, facts: Facts) -> list[LineFlow]:
    circuit = circuit_of(facts)
    in_service = (pipe.line for pipe in circuit.pipes if pipe.line not in case.setting.closed)
    return [LineFlow(line, case) for line in in_service if case.part in circuit.groups_on(line)]


@fact("Line", "Трубопровод", name="line")
def line_of(record: LineFlow, facts: Facts) -> Line:
    return record.part


@fact("Flow in the line", "Расход в трубопроводе", name="flow")
def flow_in_case(record: LineFlow, facts: Facts) -> Worked[FlowOrZero]:
    return _flow(record.part, record.case, _at_duty(record.case, facts), facts)


@fact("Velocity", "Скорость воды", name="velocity")
def velocity_in_case(record: LineFlow, facts: Facts) -> Worked[Velocity]:
    return _velocity(record.part, flow_in_case(record, facts), facts)


@fact("Velocity at the design flow", "Скорость воды при расчётной подаче", name="design_velocity")
def design_velocity_in_case(record: LineFlow, facts: Facts) -> Worked[Velocity]:
    return _velocity(
        record.part, _flow(record.part, record.case, _at_design(record.case, facts), facts), facts
    )


def _in_normal_running(line: Line, at_design: bool, facts: Facts) -> Worked[float]:
    """A line that is idle then, and is not a header, is taken as when its standby or fire pump runs."""
    circuit = circuit_of(facts)

    def flow_in(case: Case) -> Worked[float]:
        return _flow(line, case, (_at_design if at_design else _at_duty)(case, facts), facts)

    groups = sorted(circuit.groups_on(line), key=lambda group: group.purpose is Purpose.FIRE)
    if not groups:
        reason = Text("no pump is joined to line {id}", "трубопровод {id} не связан ни с одним насосом")
        raise Unknown(reasons=[reason.format(id=line.id)])
    first = flow_in(normal(groups[0], facts))
    if first.value or facts.peek(line, "service") in _HEADERS:
        return first
    own = [pump for pump in circuit.pumps_on(line) if pump.id in (line.start, line.end)]
    idle = [p for p in own or circuit.pumps_on(line) if p.role is PumpRole.STANDBY or p.group != groups[0].id]
    return next((flow for pump in idle if (flow := flow_in(standing_in(pump, facts))).value), first)


@fact("Flow in normal running", "Расход в нормальном режиме")
def flow(line: Line, facts: Facts) -> Worked[FlowOrZero]:
    return _in_normal_running(line, False, facts)


@fact("Velocity in normal running", "Скорость воды в нормальном режиме")
def velocity(line: Line, facts: Facts) -> Worked[Velocity]:
    try:
        found = flow(line, facts)
    except Unknown as unknown:
        raise merged([unknown, facts.peek(line, "bore")]) from None
    return _velocity(line, found, facts)


@fact("Velocity at the design flow", "Скорость воды при расчётной подаче")
def design_velocity(line: Line, facts: Facts) -> Worked[Velocity]:
    return _velocity(line, _in_normal_running(line, True, facts), facts)
