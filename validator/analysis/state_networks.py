"""The network that the station is with some pumps running and some lines closed, at any levels."""

from collections.abc import Hashable
from functools import cached_property
from typing import NamedTuple

from validator.analysis.circuit import by_id, circuit_of
from validator.analysis.facts import Facts
from validator.analysis.line_losses import loss_or_unknown
from validator.analysis.pump_curves import Fitted, curve_or_unknown
from validator.analysis.registry import once
from validator.analysis.unknown import Unknown
from validator.analysis.water_levels import lumped, network_loss
from validator.hydraulics.chains import Link, Loss, Skeleton
from validator.hydraulics.curves import Curve, PumpHead
from validator.hydraulics.losses import STEEL_AND_IRON, PowerLoss
from validator.hydraulics.network import Memory, Network
from validator.hydraulics.similarity import LINEAR_TRIM, Similarity
from validator.station.pipework import Line
from validator.station.pumps import Pump, PumpGroup
from validator.station.station import Station
from validator.station.waters import LumpedLoss, Outlet, Source

Carrier = Line | Pump | Source | Outlet


class Arrangement(NamedTuple):
    running: frozenset[Pump]
    closed: frozenset[Line] = frozenset()
    trim_law: Similarity = LINEAR_TRIM
    # In place of curves: the flow that each pump is made to carry. Other running pumps just let it by.
    imposed: tuple[tuple[Pump, float], ...] | None = None
    # In place of lengths and levels: every main is as long as any other, and all levels are one.
    by_bore_alone: bool = False
    # To bound a point past a curve's end: these pumps do their best there, and the others their worst.
    at_best: frozenset[Pump] | None = None
    fire: bool = False  # outlets lead to the points that dictate in a fire


class Gap(NamedTuple):
    """What the description lacks. It matters only if water can flow at `place`; None is everywhere."""

    place: Hashable
    lacking: Unknown
    is_loss: bool = False


class _Lines(NamedTuple):
    links: dict[Carrier, Link]
    lumped: set[Line]
    gaps: list[Gap]


class StateNetwork:
    """A source or an outlet has a link only if it has a network loss or is one of several."""

    def __init__(self, arrangement: Arrangement, facts: Facts) -> None:
        self._arrangement, self._circuit, self._facts = arrangement, circuit_of(facts), facts
        self.running = arrangement.running
        self.links: dict[Carrier, Link] = {}
        self.curves: dict[Pump, Curve] = {}
        self.surfaces: dict[Source | Outlet, Hashable] = {}  # the node of each fixed head
        # Each station loss, with the pumps whose flows add up in it.
        self.station_losses: dict[PumpGroup, tuple[PowerLoss, list[Pump]]] = {}
        self.gaps: list[Gap] = []
        members: dict[PumpGroup, list[Pump]] = {}
        for pump in sorted(arrangement.running, key=by_id):
            members.setdefault(self._circuit.group_of[pump], []).append(pump)
        for group, pumps in members.items():
            self._add_group(group, pumps)
        unlumped = frozenset(members.keys() - self.station_losses.keys())
        lines = _lines((unlumped, arrangement.by_bore_alone), facts)
        self.links |= lines.links
        for line in arrangement.closed:
            del self.links[line]
        self.lumped_lines = lines.lumped
        self.gaps += lines.gaps
        for ends in (self._circuit.sources, self._circuit.outlets):
            for end in ends:
                self._add_end(end, alone=len(ends) == 1)

    @cached_property
    def network(self) -> Network:
        shared = [] if self._arrangement.imposed else [s.resistance for s, _ in self.station_losses.values()]
        memory = _memory(self._facts.station, self._facts)
        return Network(list(self.links.values()), dict.fromkeys(self.surfaces.values()), shared, memory)

    @cached_property
    def live_places(self) -> set[Hashable]:
        """The links and nodes where water can flow."""
        carriers, links = list(self.links), list(self.links.values())
        ends = {index: (link.start, link.end) for index, link in enumerate(links)}
        skeleton = Skeleton(links, ends, dict.fromkeys(self.surfaces.values()))
        live: set[Hashable] = {None}
        for pump in self.running:
            live.update(self._circuit.ends[pump])
        for chain, members in zip(skeleton.chains, skeleton.members, strict=True):
            if chain.forward or chain.backward:
                live.update((skeleton.joints[chain.start], skeleton.joints[chain.end]))
                live.update([carriers[index] for index, _ in members])
        return live

    def _lumped(self, loss: LumpedLoss, place: Hashable) -> PowerLoss:
        try:
            return lumped(loss, self._facts)
        except Unknown as unknown:
            self.gaps.append(Gap(place, unknown.copy(), is_loss=True))
            return PowerLoss(0.0)

    def _add_group(self, group: PumpGroup, pumps: list[Pump]) -> None:
        shared: dict[Pump, int] = {}
        if group.station_loss and not self._arrangement.by_bore_alone:
            sharing = self._circuit.first_stage(pumps)
            shared = dict.fromkeys(sharing, len(self.station_losses))
            self.station_losses[group] = self._lumped(group.station_loss, None), sharing
        if self._arrangement.imposed is None:
            for pump in pumps:
                self._add_pump(pump, shared.get(pump))
            return
        imposed = dict(self._arrangement.imposed)
        for pump in pumps:
            self.links[pump] = Link(*self._circuit.ends[pump], one_way=True, fixed_flow=imposed.get(pump))

    def _add_pump(self, pump: Pump, shared_loss: int | None) -> None:
        at_best = self._arrangement.at_best
        is_at_best = None if at_best is None else pump in at_best
        curve, link = _pump((pump, self._arrangement.trim_law, is_at_best, shared_loss), self._facts)
        self.links[pump] = link
        if isinstance(curve, Unknown):
            self.gaps.append(Gap(None, curve))
        else:
            self.curves[pump] = curve

    def _add_end(self, end: Source | Outlet, alone: bool) -> None:
        """Several sources only give and several outlets only take: none feeds another."""
        beyond = network_loss(end, self._arrangement.fire, self._facts) if isinstance(end, Outlet) else None
        if alone and not beyond:
            self.surfaces[end] = end.id
            return
        self.surfaces[end] = node = (end.id, "surface")
        losses: tuple[Loss, ...] = ()
        if isinstance(end, Outlet) and beyond and not self._arrangement.by_bore_alone:
            losses = (self._lumped(beyond, node),)
        start, finish = (node, end.id) if isinstance(end, Source) else (end.id, node)
        self.links[end] = Link(start, finish, losses, one_way=True)


@once
def network_of(arrangement: Arrangement, facts: Facts) -> StateNetwork:
    return StateNetwork(arrangement, facts)


@once
def _memory(station: Station, facts: Facts) -> Memory:
    return Memory()


@once
def _pump(
    key: tuple[Pump, Similarity, bool | None, int | None], facts: Facts
) -> tuple[Curve | Unknown, Link]:
    pump, trim_law, is_at_best, shared_loss = key
    start, end = circuit_of(facts).ends[pump]
    curve = curve_or_unknown(Fitted(pump, trim_law), "head", facts)
    if isinstance(curve, Unknown):
        return curve, Link(start, end)
    shape = {None: PumpHead.carried_on, True: PumpHead.at_best, False: PumpHead.at_worst}[is_at_best]
    likely_flow = 0.25 * curve.flows[0] + 0.75 * curve.flows[-1]
    return curve, Link(start, end, (shape(curve),), True, likely_flow, None, shared_loss)


@once
def _lines(key: tuple[frozenset[PumpGroup], bool], facts: Facts) -> _Lines:
    """Every line, while the groups in `unlumped` run without a station loss to stand for their pipework."""
    unlumped, by_bore_alone = key
    circuit, lines = circuit_of(facts), _Lines({}, set(), [])
    for line, start, end, one_way in circuit.pipes:
        owners = circuit.lumped_by.get(line)
        losses: tuple[Loss, ...] | Unknown = ()
        if owners is not None and (by_bore_alone or unlumped.isdisjoint(owners)):
            lines.lumped.add(line)
        else:
            losses = _loss_by_bore(line, facts) if by_bore_alone else loss_or_unknown(line, facts)
        if isinstance(losses, Unknown):
            lines.gaps.append(Gap(line, losses, is_loss=True))
            losses = ()
        lines.links[line] = Link(start, end, losses, one_way)
    return lines


def _loss_by_bore(line: Line, facts: Facts) -> tuple[Loss, ...] | Unknown:
    bore = facts.peek(line, "bore")
    return bore if isinstance(bore, Unknown) else (STEEL_AND_IRON.loss(bore, 1000),)
