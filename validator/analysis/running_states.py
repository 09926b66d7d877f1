"""One state of the station, with some pumps running and some lines closed, solved at given levels."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from validator.analysis.circuit import by_id, circuit_of
from validator.analysis.facts import Facts
from validator.analysis.registry import once
from validator.analysis.state_networks import Arrangement, Carrier, Gap, StateNetwork, network_of
from validator.analysis.twins import first_of_its_kind
from validator.analysis.unknown import Unknown, merged, obstacle
from validator.analysis.water_levels import head_of
from validator.hydraulics.chains import NoSolution
from validator.hydraulics.curves import Curve, Side
from validator.hydraulics.similarity import Similarity
from validator.station.pipework import Line
from validator.station.pumps import Pump, PumpGroup
from validator.station.station import Station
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
_RETURN = Text(
    "the lines described let the water of {pumps} run back to the suction side, so the flow delivered is not "
    "known: leave a bypass or return line that is normally shut out of the description",
    "по описанным трубопроводам вода от {pumps} может вернуться на всасывание, поэтому подача не определена: "
    "обводную или сбросную линию, которая нормально закрыта, следует исключить из описания",
)


class Levels(NamedTuple):
    source_high: bool = False
    outlet_high: bool = True
    fire: bool = False


class State(NamedTuple):
    arrangement: Arrangement
    levels: Levels = Levels()
    # To find the most that the pumps could give: a loss that the description lacks counts as none.
    known_losses_only: bool = False

    @property
    def running(self) -> frozenset[Pump]:
        return self.arrangement.running

    @property
    def closed(self) -> frozenset[Line]:
        return self.arrangement.closed

    @property
    def trim_law(self) -> Similarity:
        return self.arrangement.trim_law

    def rearranged(self, **changes: Any) -> "State":
        return self._replace(arrangement=self.arrangement._replace(**changes))


@dataclass(slots=True)
class Duty:
    """How one running pump works."""

    flow: float
    curve: Curve
    inlet: Hashable  # a node of `Duties.model` with the head that it has at its inlet


class Solved:
    """A source or an outlet has a flow only if it has a network loss or is one of several."""

    def __init__(self, network: StateNetwork, end_heads: dict[Source | Outlet, float]) -> None:
        self.network, self.end_heads = network, end_heads
        self._solution = network.network.solve(tuple(end_heads.values()))
        carriers, flows = list(network.links), self._solution.flows_between_junctions()
        # All that most states are solved for.
        self.pump_flows = {pump: flows.get(carriers.index(pump), 0.0) for pump in network.running}

    @cached_property
    def flows(self) -> dict[Carrier, float]:
        return dict(zip(self.network.links, self._solution.flows(), strict=True))

    @cached_property
    def heads(self) -> dict[Hashable, float]:
        return self._solution.heads()

    @cached_property
    def station_losses(self) -> dict[PumpGroup, float]:
        return {
            group: loss(sum([self.pump_flows[pump] for pump in pumps]))[0]
            for group, (loss, pumps) in self.network.station_losses.items()
        }


@dataclass(slots=True)
class Duties:
    """The pumps' side of a state. It is read from `model`, where twins may stand for them."""

    of: dict[Pump, Duty]
    # The running pumps whose points are not on their curves, each with the side on which it lies.
    off_curve: dict[Pump, Side]
    model: Solved


@once
def duties(state: State, facts: Facts) -> Duties:
    arrangement, stand_ins = first_of_its_kind(state.arrangement, facts)
    model = solved(State(arrangement, state.levels, state.known_losses_only), facts)
    found, curves = Duties({}, {}, model), model.network.curves
    for pump in sorted(state.running, key=by_id):
        twin = stand_ins.get(pump, pump)
        duty = found.of[pump] = Duty(model.pump_flows[twin], curves[twin], model.network.links[twin].start)
        if (side := duty.curve.side(duty.flow)) != "on":
            found.off_curve[pump] = side
    return found


@once
def solved(state: State, facts: Facts) -> Solved:
    network = network_of(state.arrangement, facts)
    end_heads, unlevelled = _end_heads(state.levels, facts)
    if state.arrangement.by_bore_alone:
        end_heads, unlevelled = dict.fromkeys(end_heads, 0.0), {}
    try:
        if network.gaps or unlevelled:
            gaps = [gap for gap in network.gaps if not (gap.is_loss and state.known_losses_only)]
            gaps += [Gap(network.surfaces[end], lacking) for end, lacking in unlevelled.items()]
            if lacking := [gap.lacking for gap in gaps if gap.place in network.live_places]:
                raise merged(lacking)
        _refuse_return_flow(state, facts)
        return Solved(network, end_heads)
    except NoSolution as failure:
        raise Unknown(reasons=[obstacle(_CAUSES[failure.cause], "/lines")]) from None


def _refuse_return_flow(state: State, facts: Facts) -> None:
    """Water that goes round would count as delivered, and a description gives no valve's position."""
    if not _can_return(facts.station, facts):
        return
    if pumps := circuit_of(facts).short_circuited(state.running, state.closed):
        raise Unknown(reasons=[obstacle(_RETURN.format(pumps=", ".join(map(by_id, pumps))), "/lines")])


@once
def _can_return(station: Station, facts: Facts) -> bool:
    circuit = circuit_of(facts)
    return bool(circuit.short_circuited(circuit.pumps, ()))


@once
def _end_heads(
    levels: Levels, facts: Facts
) -> tuple[dict[Source | Outlet, float], dict[Source | Outlet, Unknown]]:
    """The head at each source and outlet, and what is lacking for those that stand here as zero."""
    circuit = circuit_of(facts)
    heads: dict[Source | Outlet, float] = {}
    unlevelled: dict[Source | Outlet, Unknown] = {}
    for ends, high in ((circuit.sources, levels.source_high), (circuit.outlets, levels.outlet_high)):
        for end in ends:
            try:
                heads[end] = head_of(end, high, levels.fire, facts)
            except Unknown as unknown:
                heads[end], unlevelled[end] = 0.0, unknown.copy()
    return heads, unlevelled
