"""The station as a hydraulic circuit: what joins what. All is kept in the order of ids, not of lists."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Iterator
from operator import attrgetter
from typing import NamedTuple

from validator.analysis.facts import Facts, known
from validator.analysis.line_losses import is_inside
from validator.analysis.registry import once
from validator.station.pipework import FittingKind, Line
from validator.station.pumps import Mounting, Pump, PumpGroup, PumpRole
from validator.station.station import Station

by_id = attrgetter("id")

_ONE_WAY = (FittingKind.CHECK_VALVE, FittingKind.FOOT_VALVE)


class Pipe(NamedTuple):
    line: Line
    start: Hashable
    end: Hashable
    one_way: bool


class Circuit:
    """A node is the id of a source, an outlet or a junction, or (a pump's id, "in" or "out")."""

    def __init__(self, facts: Facts) -> None:
        sources, outlets, pumps, lines = facts.need(facts.station, "sources", "outlets", "pumps", "lines")
        known(
            *(facts.missing(line, "from") for line in lines if line.start is None),
            *(facts.missing(line, "to") for line in lines if line.end is None),
            *(
                facts.missing(pump, key)
                for pump in pumps
                for key in ("group", "role")
                if not getattr(pump, key)
            ),
        )
        self.sources, self.outlets = sorted(sources, key=by_id), sorted(outlets, key=by_id)
        self.pumps: list[Pump] = sorted((p for p in pumps if p.role is not PumpRole.STORED), key=by_id)
        self.group_of: dict[Pump, PumpGroup] = {pump: facts.get(pump, "group") for pump in self.pumps}
        inlets, pump_outlets = ({pump.id: (pump.id, side) for pump in pumps} for side in ("in", "out"))
        self.pipes = [
            Pipe(
                line,
                pump_outlets.get(line.start, line.start),
                inlets.get(line.end, line.end),
                any(fitting.kind in _ONE_WAY for fitting in line.fittings or ()),
            )
            for line in sorted(lines, key=by_id)
        ]
        self.touching: dict[Hashable, list[Pipe]] = defaultdict(list)
        for pipe in self.pipes:
            self.touching[pipe.start].append(pipe)
            self.touching[pipe.end].append(pipe)
        self.ends = {
            pump: (self._inlet(pump, inlets[pump.id], facts), pump_outlets[pump.id]) for pump in self.pumps
        }
        self._ways = self._ways_on(upstream=False), self._ways_on(upstream=True)
        # The lines that carry all of one pump's flow and nothing else.
        self.sole_pump = {
            self.touching[node][0].line: pump
            for pump in self.pumps
            for node in ((pump.id, "in"), (pump.id, "out"))
            if len(self.touching[node]) == 1
        }
        self._free_surfaces = {source.id for source in sources} | {
            outlet.id for outlet in outlets if not (outlet.network_loss or outlet.in_fire)
        }
        self._pumps_of: dict[Line, set[Pump]] = {}
        self._groups_of: dict[Line, list[PumpGroup]] = {}
        self._neighbours: dict[PumpGroup, set[PumpGroup]] = defaultdict(set)
        self._find_zones()
        # The groups whose station loss stands for a line.
        self.lumped_by = {line: groups for line, groups in self._groups_of.items() if is_inside(line, facts)}
        self._installed: frozenset[Line | Pump] = frozenset(self.pumps)
        delivered = self.spread([outlet for _, outlet in self.ends.values()], (), ())
        # Water goes through one pump on its way to another only if this is not empty.
        self._feeders = self.pumps if any(inlet in delivered for inlet, _ in self.ends.values()) else []
        self.stage = self._stages()
        self._has_stages = any(self.stage.values())

    def _inlet(self, pump: Pump, node: Hashable, facts: Facts) -> Hashable:
        if self.touching[node] or len(self.sources) != 1:
            return node
        return self.sources[0].id if facts.peek(pump, "type.mounting") is Mounting.SUBMERSIBLE else node

    def _ways_on(self, *, upstream: bool) -> dict[Hashable, list[tuple[Line | Pump, Hashable]]]:
        """From each node: the lines and pumps that lead with the flow, or against it, and where to."""
        ways: dict[Hashable, list[tuple[Line | Pump, Hashable]]] = defaultdict(list)
        links: list[tuple[Line | Pump, Hashable, Hashable, bool]] = [*self.pipes]
        links += [(pump, *ends, True) for pump, ends in self.ends.items()]
        for through, start, end, one_way in links:
            if not (one_way and upstream):
                ways[start].append((through, end))
            if not one_way or upstream:
                ways[end].append((through, start))
        return ways

    def _find_zones(self) -> None:
        """A zone is pipework that hangs together between pumps and free surfaces."""
        pump_at = {node: pump for pump, ends in self.ends.items() for node in ends}
        for first in self.pipes:
            if first.line in self._pumps_of:
                continue
            zone_pumps = self._pumps_of[first.line] = set[Pump]()
            queue = [first]
            for pipe in queue:
                for node in {pipe.start, pipe.end} - self._free_surfaces:
                    if node in pump_at:
                        zone_pumps.add(pump_at[node])
                    fresh = [other for other in self.touching[node] if other.line not in self._pumps_of]
                    self._pumps_of.update((other.line, zone_pumps) for other in fresh)
                    queue += fresh
            groups = {self.group_of[pump] for pump in zone_pumps}
            self._groups_of.update(dict.fromkeys([pipe.line for pipe in queue], sorted(groups, key=by_id)))
            for group in groups:
                self._neighbours[group] |= groups

    def _stages(self) -> dict[Pump, int]:
        """How many pumps the water passes before it reaches each pump."""
        stage: dict[Pump, int] = {}
        starts: list[Hashable] = [source.id for source in self.sources]
        for count in range(len(self.pumps)):
            reached = self.spread(starts, (), ())
            fresh = [pump for pump in self.pumps if pump not in stage and self.ends[pump][0] in reached]
            if not fresh:
                break
            stage.update(dict.fromkeys(fresh, count))
            starts = [self.ends[pump][1] for pump in fresh]
        return {pump: stage.get(pump, 0) for pump in self.pumps}

    def groups_on(self, line: Line) -> list[PumpGroup]:
        return self._groups_of[line]

    def pumps_on(self, line: Line) -> list[Pump]:
        return sorted(self._pumps_of[line], key=by_id)

    def joined_to(self, group: PumpGroup) -> list[PumpGroup]:
        """The other groups whose running changes this one's duty."""
        found = [group]
        for member in found:
            found += self._neighbours[member].difference(found)
        return sorted(found[1:], key=by_id)

    def first_stage(self, pumps: Collection[Pump]) -> list[Pump]:
        """Those of a group's pumps whose flows add up to the group's; the others follow in series."""
        if not self._has_stages:
            return list(pumps)
        first = min((self.stage[pump] for pump in pumps), default=0)
        return [pump for pump in pumps if self.stage[pump] == first]

    def spread(
        self,
        starts: Iterable[Hashable],
        pumps: Iterable[Pump],
        closed: Collection[Line],
        upstream: bool = False,
    ) -> set[Hashable]:
        """The nodes that water can reach from `starts`, or from which it can reach them."""
        ways, barred = self._ways[upstream], self._installed.difference(pumps).union(closed)
        queue = list(starts)
        reached = set(queue)
        for node in queue:
            for through, other in ways[node]:
                if other not in reached and through not in barred:
                    reached.add(other)
                    if other not in self._free_surfaces:
                        queue.append(other)
        return reached

    def able(self, closed: Collection[Line]) -> list[Pump]:
        """The pumps that water can reach from a source and leave for an outlet."""
        fed = self.spread(map(by_id, self.sources), self._feeders, closed)
        drained = self.spread(map(by_id, self.outlets), self._feeders, closed, upstream=True)
        return [pump for pump, (inlet, outlet) in self.ends.items() if inlet in fed and outlet in drained]

    def short_circuited(self, running: Collection[Pump], closed: Collection[Line]) -> list[Pump]:
        """The pumps whose water can run back to their own suction side."""

        def runs_back(pumps: Collection[Pump]) -> bool:
            after = self.spread([self.ends[pump][1] for pump in pumps], (), closed)
            before = self.spread([self.ends[pump][0] for pump in pumps], (), closed, upstream=True)
            return not after.isdisjoint(before.difference(outlet.id for outlet in self.outlets))

        return (
            [pump for pump in self.pumps if pump in running and runs_back([pump])]
            if runs_back(running)
            else []
        )

    def idle_lines(self, lines: Iterable[Line], running: Collection[Pump]) -> Iterator[Line]:
        """Those of `lines` that lead to nothing but a pump that stands still."""
        return (line for line in lines if line in self.sole_pump and self.sole_pump[line] not in running)

    def outlets_of(self, pumps: Iterable[Pump]) -> set[Hashable]:
        reached = self.spread((self.ends[pump][1] for pump in pumps), self.pumps, ())
        return reached.intersection(outlet.id for outlet in self.outlets)


@once
def _circuit(station: Station, facts: Facts) -> Circuit:
    return Circuit(facts)


def circuit_of(facts: Facts) -> Circuit:
    return _circuit(facts.station, facts)
