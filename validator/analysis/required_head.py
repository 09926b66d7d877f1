"""The system's side alone: a given flow is shared among the pumps, and the head that it takes is found."""

from typing import Any

from validator.analysis.case_working import system_assumptions, system_terms
from validator.analysis.circuit import by_id, circuit_of
from validator.analysis.duty_points import on_curves
from validator.analysis.facts import Facts, known
from validator.analysis.operating_cases import Case, normal
from validator.analysis.registry import fact
from validator.analysis.running_states import Solved, State, solved
from validator.analysis.unknown import Unknown
from validator.analysis.water_levels import head_of
from validator.analysis.working import Term, Worked, Working
from validator.station.pumps import Pump, PumpGroup
from validator.station.quantities import Offset
from validator.station.waters import Outlet, Source
from validator.text import Text

_REQUIRED = Text(
    "H = level at the outlet − level at the source + Σ losses on the way of the worst placed pump",
    "H = отметка в приёмнике − отметка в источнике + Σ потерь по пути воды через наиболее нагруженный насос",
)
_STATIC = Text("level at the outlet − level at the source", "отметка в приёмнике − отметка в источнике")
_NO_PUMP = Text(
    "no pump of the group can deliver ({case})", "ни один насос группы не может подавать воду ({case})"
)
SHARED = Text(
    "the design flow is shared among the running pumps in proportion to their rated flows",
    "расчётная подача распределена между работающими насосами пропорционально их номинальным подачам",
)


def design_flow(case: Case, facts: Facts) -> float | Unknown:
    flow: float | Unknown = facts.peek(case.part, "fire_flow" if case.setting.levels.fire else "design_flow")
    return flow


def carrying(case: Case, flow: float | Unknown, facts: Facts) -> State:
    """The case with this flow forced through its pumps, and their design flows through other groups'."""
    circuit = circuit_of(facts)
    members: dict[PumpGroup, list[Pump]] = {}
    for pump in sorted(case.state.running, key=by_id):
        members.setdefault(circuit.group_of[pump], []).append(pump)
    rows: list[tuple[list[Pump], list[Any], Any]] = []
    for group, running in members.items():
        pumps = circuit.first_stage(running)
        alike = len({pump.type for pump in pumps}) == 1
        weights = [1.0 if alike else facts.peek(pump, "type.rated_flow") for pump in pumps]
        rows.append((pumps, weights, flow if group is case.part else facts.peek(group, "design_flow")))
    known(*(value for _, weights, total in rows for value in (total, *weights)))
    imposed = tuple(
        (pump, total * weight / sum(weights))
        for pumps, weights, total in rows
        for pump, weight in zip(pumps, weights, strict=True)
    )
    return case.state.rearranged(imposed=imposed)


def head_for(case: Case, flow: float | Unknown, facts: Facts) -> tuple[float, Solved]:
    """The pump head that a flow takes in this case."""
    if not case.pumps:
        raise Unknown(reasons=[_NO_PUMP.format(case=case.label)])
    circuit = circuit_of(facts)
    solution = solved(carrying(case, flow, facts), facts)
    ends = (circuit.ends[pump] for pump in circuit.first_stage(case.pumps))
    across = max(solution.heads[outlet] - solution.heads[inlet] for inlet, outlet in ends)
    if len(circuit.outlets) > 1:
        # An outlet that stands too high for any of the flow to reach it still has to be given its head.
        outlets = _ends(case, facts)[1]
        across += max([0.0, *(solution.end_heads[end] - solution.heads[end.id] for end in outlets)])
    # The solver's own error, some micrometres, must not fail a head that is stated exactly.
    return round(across + solution.station_losses.get(case.part, 0.0), 4), solution


@fact(
    "Pump head required at the design flow",
    "Требуемый напор насосов при расчётной подаче",
    name="required_head",
)
def case_required_head(case: Case, facts: Facts) -> Worked[Offset]:
    flow = known(design_flow(case, facts), facts.peek(case, "static_lift"))[0]
    head, solution = head_for(case, flow, facts)

    def working() -> Working:
        terms = [Term("Q", flow, "m3/h"), *system_terms(case, solution, facts)]
        return Working(_REQUIRED, terms, case.label, [SHARED, *system_assumptions(case, solution, facts)])

    return Worked(head, working)


def _ends(case: Case, facts: Facts) -> tuple[list[Source], list[Outlet]]:
    """The sources and the outlets that the case's pumps work between."""
    circuit = circuit_of(facts)
    running, closed = case.state.running, case.state.closed
    before = circuit.spread((circuit.ends[pump][0] for pump in case.pumps), running, closed, upstream=True)
    after = circuit.spread((circuit.ends[pump][1] for pump in case.pumps), running, closed)
    return [s for s in circuit.sources if s.id in before], [o for o in circuit.outlets if o.id in after]


@fact("Outlets that get no water", "Приёмники, до которых вода не доходит")
def dry_outlets(case: Case, facts: Facts) -> list[Outlet]:
    on_curves(case, facts)
    flows = solved(case.state, facts).flows
    return [outlet for outlet in _ends(case, facts)[1] if flows.get(outlet) == 0]


@fact("Static lift", "Геометрическая высота подъёма", name="static_lift")
def case_static_lift(case: Case, facts: Facts) -> Worked[Offset]:
    """From the lowest of the sources to the highest of the outlets."""
    sources, outlets = _ends(case, facts)
    if not sources or not outlets:
        raise Unknown(reasons=[_NO_PUMP.format(case=case.label)])
    source_high, outlet_high, fire = case.state.levels

    def level(end: Source | Outlet, high: bool) -> float | Unknown:
        try:
            return head_of(end, high, fire, facts)
        except Unknown as unknown:
            return unknown.copy()

    levels = known(*(level(s, source_high) for s in sources), *(level(o, outlet_high) for o in outlets))
    low, high = min(levels[: len(sources)]), max(levels[len(sources) :])
    terms = [
        Term(Text("level at the outlet", "отметка в приёмнике"), high, "m"),
        Term(Text("level at the source", "отметка в источнике"), low, "m"),
    ]
    return Worked(high - low, lambda: Working(_STATIC, terms, case.label))


@fact("Pump head required at the design flow", "Требуемый напор насосов при расчётной подаче")
def required_head(group: PumpGroup, facts: Facts) -> Worked[Offset]:
    return case_required_head(normal(group, facts), facts)


@fact("Highest static lift", "Наибольшая геометрическая высота подъёма")
def static_lift(group: PumpGroup, facts: Facts) -> Worked[Offset]:
    return case_static_lift(normal(group, facts), facts)
