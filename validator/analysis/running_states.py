"""One state of the station, with some pumps running and some lines closed, solved as a network."""

from collections.abc import Callable, Hashable
from typing import Any, NamedTuple

from validator.analysis.circuit import Circuit, by_id, circuit_of
from validator.analysis.facts import Facts, known
from validator.analysis.line_losses import line_loss
from validator.analysis.pump_curves import Fitted, installed_curve
from validator.analysis.registry import once
from validator.analysis.unknown import Unknown, merged
from validator.analysis.water_levels import head_of, lumped, network_loss
from validator.hydraulics import losses
from validator.hydraulics.chains import Link, Loss, NoSolution, Skeleton
from validator.hydraulics.curves import PumpHead
from validator.hydraulics.network import solve
from validator.hydraulics.similarity import LINEAR_TRIM, Similarity
from validator.station.pipework import Line
from validator.station.pumps import Pump, PumpGroup
from validator.station.waters import Outlet, Source
from validator.text import Text

_CAUSES = {
    "no_path": Text(
        "the hydraulic calculation has no solution: no way leads from a source to an outlet",
        "гидравлический расчёт не имеет решения: по схеме трубопроводов нет пути от источника к приёмнику",
    ),
    "unbounded": Text(
        "the hydraulic calculation has no solution: nothing limits the flow between two different levels",
        "гидравлический расчёт не имеет решения: расход между двумя разными уровнями ничем не ограничен",
    ),
    "no_convergence": Text(
        "the hydraulic calculation does not converge", "гидравлический расчёт не сходится"
    ),
}


class Levels(NamedTuple):
    source_high: bool = False
    outlet_high: bool = True
    fire: bool = False


class State(NamedTuple):
    running: frozenset[Pump]
    closed: frozenset[Line] = frozenset()
    levels: Levels = Levels()
    trim_law: Similarity = LINEAR_TRIM
    # In place of curves: the flow that each pump is made to carry. Other running pumps just let it by.
    imposed: tuple[tuple[Pump, float], ...] | None = None
    # In place of lengths and levels: every main is as long as any other, and all levels are one.
    by_bore_alone: bool = False
    # To bound a point past a curve's end: these pumps do their best there, and the others their worst.
    at_best: frozenset[Pump] | None = None


class Solved(NamedTuple):
    """An outlet's flow is there only if it has a network loss or is one of several."""

    flows: dict[Line | Pump | Source | Outlet, float]
    heads: dict[Hashable, float]
    end_heads: dict[Source | Outlet, float]
    station_losses: dict[PumpGroup, float]
    lumped_lines: set[Line]


@once
def solved(state: State, facts: Facts) -> Solved:
    try:
        return _Network(state, circuit_of(facts), facts).solve()
    except NoSolution as failure:
        raise Unknown(reasons=[_CAUSES[failure.cause]]) from None


class _Network:
    def __init__(self, state: State, circuit: Circuit, facts: Facts) -> None:
        self.state, self.circuit, self.facts = state, circuit, facts
        self.links: dict[Line | Pump | Source | Outlet, Link] = {}
        self.fixed: dict[Hashable, float] = {}
        self.end_heads: dict[Source | Outlet, float] = {}
        self.lumped_lines: set[Line] = set()
        # What is missing, by the link or node that needs it. It matters only if water can flow there.
        self.gaps: list[tuple[Hashable, Unknown]] = []
        self.members: dict[PumpGroup, list[Pump]] = {}
        for pump in sorted(state.running, key=by_id):
            self.members.setdefault(circuit.group_of[pump], []).append(pump)
        self.resistances: dict[PumpGroup, float] = {}

    def solve(self) -> Solved:
        self._add_pumps()
        self._add_lines()
        for ends in (self.circuit.sources, self.circuit.outlets):
            for end in ends:
                self._add_end(end, alone=len(ends) == 1)
        links = list(self.links.values())
        if self.gaps:
            self._refuse_gaps_that_matter(links)
        solution = solve(links, self.fixed, [] if self.state.imposed else list(self.resistances.values()))
        flows = dict(zip(self.links, solution.flows, strict=True))
        station_losses = {
            group: resistance * sum(flows[p] for p in self.circuit.first_stage(self.members[group])) ** 2
            for group, resistance in self.resistances.items()
        }
        return Solved(flows, solution.heads, self.end_heads, station_losses, self.lumped_lines)

    def _attempt(
        self, needed_by: Hashable, fallback: Any, function: Callable[..., Any], *arguments: Any
    ) -> Any:
        try:
            return function(*arguments, self.facts)
        except Unknown as unknown:
            self.gaps.append((needed_by, unknown))
            return fallback

    def _add_pumps(self) -> None:
        imposed = None if self.state.imposed is None else dict(self.state.imposed)
        for group, pumps in self.members.items():
            sharing, shared = [], None
            if group.station_loss and not self.state.by_bore_alone:
                sharing, shared = self.circuit.first_stage(pumps), len(self.resistances)
                loss = self._attempt(None, losses.PowerLoss(0), lumped, group.station_loss)
                self.resistances[group] = loss.resistance
            for pump in pumps:
                start, end = self.circuit.ends[pump]
                if imposed is not None:
                    self.links[pump] = Link(start, end, one_way=True, fixed_flow=imposed.get(pump))
                    continue
                curve = self._attempt(
                    None, None, installed_curve, (Fitted(pump, self.state.trim_law), "head")
                )
                if curve is None:
                    self.links[pump] = Link(start, end)
                    continue
                if self.state.at_best is None:
                    head = PumpHead.carried_on(curve)
                else:
                    head = PumpHead.at_best(curve) if pump in self.state.at_best else PumpHead.at_worst(curve)
                likely = 0.25 * curve.flows[0] + 0.75 * curve.flows[-1]
                self.links[pump] = Link(
                    start, end, (head,), True, likely, None, shared if pump in sharing else None
                )

    def _add_lines(self) -> None:
        unlumped = {group for group in self.members if group not in self.resistances}
        for line, start, end, one_way in self.circuit.pipes:
            if line in self.state.closed:
                continue
            owners = self.circuit.lumped_by.get(line)
            if owners is not None and (self.state.by_bore_alone or owners.isdisjoint(unlumped)):
                self.lumped_lines.add(line)
                loss = ()
            else:
                loss = self._attempt(line, (), _loss_by_bore if self.state.by_bore_alone else line_loss, line)
            self.links[line] = Link(start, end, loss, one_way)

    def _add_end(self, end: Source | Outlet, alone: bool) -> None:
        """Several sources only give and several outlets only take: none feeds another."""
        source_high, outlet_high, fire = self.state.levels
        is_source = isinstance(end, Source)
        beyond = network_loss(end, fire) if isinstance(end, Outlet) else None
        node: Hashable = end.id if alone and not beyond else (end.id, "surface")
        head, loss = 0.0, None
        if not self.state.by_bore_alone:
            head = self._attempt(node, 0.0, head_of, end, source_high if is_source else outlet_high, fire)
            loss = beyond and self._attempt(node, None, lumped, beyond)
        self.fixed[node] = self.end_heads[end] = head
        if node != end.id:
            start, finish = (node, end.id) if is_source else (end.id, node)
            self.links[end] = Link(start, finish, (loss,) if loss else (), one_way=True)

    def _refuse_gaps_that_matter(self, links: list[Link]) -> None:
        things = list(self.links)
        live: set[Hashable] = {None}
        for pump in self.state.running:
            live.update(self.circuit.ends[pump])
        for chain in Skeleton(links, self.fixed).chains:
            if chain.forward or chain.backward:
                live.update((chain.start, chain.end), (things[index] for index, _ in chain.members))
        known(*(merged([unknown]) for needed_by, unknown in self.gaps if needed_by in live))


def _loss_by_bore(line: Line, facts: Facts) -> tuple[Loss, ...]:
    return (losses.STEEL_AND_IRON.loss(facts.get(line, "bore"), 1000),)
