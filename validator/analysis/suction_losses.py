"""The head lost between a pump's source and its inlet."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from validator.analysis.case_working import line_term
from validator.analysis.circuit import by_id, circuit_of
from validator.analysis.duty_points import PumpPoint, on_curves
from validator.analysis.facts import Facts
from validator.analysis.line_losses import head_lost, loss_assumptions, loss_or_unknown
from validator.analysis.registry import once
from validator.analysis.running_states import Solved, solved
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Term
from validator.station.pipework import Line
from validator.station.pumps import Pump
from validator.station.waters import Source
from validator.text import Text

_OF_WHICH = Text("of which {part}", "в том числе {part}")
_STATION = Text("the station loss", "потери в станции")


class Suction(NamedTuple):
    """`loss` is the most that it can be; `doubt` is the part of it that may lie on the discharge side."""

    source_head: float
    loss: float
    doubt: float


@once
def sources_of(pump: Pump, facts: Facts) -> list[Source]:
    circuit = circuit_of(facts)
    reached = circuit.spread([circuit.ends[pump][0]], circuit.pumps, (), upstream=True)
    return [source for source in circuit.sources if source.id in reached]


def suction_at(point: PumpPoint, facts: Facts) -> Suction | Unknown:
    found: Suction | Unknown = facts.remember(_suction, point)
    return found


def _suction(point: PumpPoint, facts: Facts) -> Suction:
    found = on_curves(point.case, facts)
    duty, model = found.of[point.part], found.model
    own, measured = _suction_pipework(point.part, facts)
    if duty.flow and own in model.network.lumped_lines and measured.isdisjoint(model.network.lumped_lines):
        inside, is_whole = 0.0, False  # whichever way the water comes, no loss on it is known
    else:
        inside, is_whole = _lost_inside(point.part, solved(point.case.state, facts), facts)
    doubt = 0.0 if is_whole else max(0.0, model.station_losses.get(point.case.part, 0.0) - inside)
    source_head = max([model.end_heads[source] for source in sources_of(point.part, facts)])
    return Suction(source_head, source_head - model.heads[duty.inlet] + inside + doubt, doubt)


@once
def _suction_pipework(pump: Pump, facts: Facts) -> tuple[Line | None, set[Line]]:
    """The pump's own suction line if it has just one, and the lines upstream that have a length."""
    circuit = circuit_of(facts)
    inlet = circuit.ends[pump][0]
    own = [pipe.line for pipe in circuit.touching[inlet]]
    pipes = (
        pipe for node in circuit.spread([inlet], (), (), upstream=True) for pipe in circuit.touching[node]
    )
    return own[0] if len(own) == 1 else None, {pipe.line for pipe in pipes if pipe.line.length is not None}


def _lost_inside(pump: Pump, solution: Solved, facts: Facts) -> tuple[float, bool]:
    """The loss on the worst way through lines solved as lossless, and whether all of it is known."""
    circuit, flows, lumped = circuit_of(facts), solution.flows, solution.network.lumped_lines
    unmeasured: list[Line] = []
    lost: dict[Hashable, float] = {}

    def up_to(node: Hashable) -> float:
        if node not in lost:
            lost[node] = 0.0
            for line, start, end, _ in circuit.touching[node]:
                if line in lumped and (flow := flows.get(line)) and (flow > 0) == (end == node):
                    loss = loss_or_unknown(line, facts)
                    if isinstance(loss, Unknown):
                        unmeasured.append(line)
                    own = 0.0 if isinstance(loss, Unknown) else head_lost(loss, flow)
                    lost[node] = max(lost[node], own + up_to(start if end == node else end))
        return lost[node]

    return up_to(circuit.ends[pump][0]), not unmeasured


def lacking_for_suction(point: PumpPoint, facts: Facts) -> Unknown:
    """What would remove the doubt."""
    lines = _feeding(point.part, solved(point.case.state, facts), facts)
    return merged(loss_or_unknown(line, facts) for line in lines)


def suction_parts(point: PumpPoint, doubt: float, facts: Facts) -> tuple[list[Term], list[Text]]:
    """The loss in each line that brings water to the pump, and what is assumed of those in the station."""
    solution = solved(point.case.state, facts)
    feeding = sorted(_feeding(point.part, solution, facts), key=by_id)
    lines = [line for line in feeding if not isinstance(loss_or_unknown(line, facts), Unknown)]
    terms = [line_term((line, abs(solution.flows[line])), facts) for line in lines]
    if doubt:
        terms.append(Term(_STATION, doubt, "m"))
    inside = tuple(line for line in lines if line in solution.network.lumped_lines)
    parts = [term._replace(name=_OF_WHICH.format(part=term.name)) for term in terms]
    return parts, loss_assumptions(inside, facts)


def _feeding(pump: Pump, solution: Solved, facts: Facts) -> Iterator[Line]:
    circuit = circuit_of(facts)
    nodes = [circuit.ends[pump][0]]
    for node in nodes:
        for line, start, end, _ in circuit.touching[node]:
            if (flow := solution.flows.get(line)) and (flow > 0) == (end == node):
                yield line
                if (before := start if end == node else end) not in nodes:
                    nodes.append(before)
