"""The head lost between a pump's source and its inlet."""

from collections.abc import Hashable, Iterator
from typing import NamedTuple

from validator.analysis.case_working import line_term
from validator.analysis.circuit import by_id, circuit_of
from validator.analysis.duty_points import PumpPoint, on_curves
from validator.analysis.facts import Facts
from validator.analysis.line_losses import head_lost, loss_assumptions, loss_or_unknown
from validator.analysis.registry import once
from validator.analysis.running_states import Solved
from validator.analysis.unknown import Unknown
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
    lacking: list[Unknown]


@once
def sources_of(pump: Pump, facts: Facts) -> list[Source]:
    circuit = circuit_of(facts)
    reached = circuit.spread([circuit.ends[pump][0]], circuit.pumps, (), upstream=True)
    return [source for source in circuit.sources if source.id in reached]


def suction_at(point: PumpPoint, facts: Facts) -> Suction | Unknown:
    try:
        return _suction(point, facts)
    except Unknown as unknown:
        return unknown


@once
def _suction(point: PumpPoint, facts: Facts) -> Suction:
    solution = on_curves(point.case, facts)
    circuit, flows, lumped = circuit_of(facts), solution.flows, solution.network.lumped_lines
    lacking: list[Unknown] = []
    lost: dict[Hashable, float] = {}

    def lumped_loss(node: Hashable) -> float:
        """Lines that the station loss stands for were solved as lossless: add their worst way."""
        if node not in lost:
            lost[node] = 0.0
            for line, start, end, _ in circuit.touching[node]:
                if line in lumped and (flow := flows.get(line)) and (flow > 0) == (end == node):
                    loss = loss_or_unknown(line, facts)
                    if isinstance(loss, Unknown):
                        lacking.append(loss)
                    own = 0.0 if isinstance(loss, Unknown) else head_lost(loss, flow)
                    lost[node] = max(lost[node], own + lumped_loss(start if end == node else end))
        return lost[node]

    inlet = circuit.ends[point.part][0]
    inside = lumped_loss(inlet)
    doubt = max(0.0, solution.station_loss(point.case.part) - inside) if lacking else 0.0
    source_head = max([solution.end_heads[source] for source in sources_of(point.part, facts)])
    return Suction(source_head, source_head - solution.heads[inlet] + inside + doubt, doubt, lacking)


def suction_parts(point: PumpPoint, doubt: float, facts: Facts) -> tuple[list[Term], list[Text]]:
    """The loss in each line that brings water to the pump, and what is assumed of those in the station."""
    solution = on_curves(point.case, facts)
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
