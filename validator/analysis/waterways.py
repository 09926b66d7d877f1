"""The ways that water can take, once every pump is described with its lines."""

from collections import defaultdict, deque
from collections.abc import Collection, Hashable

from validator.analysis.circuit import Circuit, circuit_of
from validator.analysis.facts import Facts
from validator.analysis.layout import has_suction_line, no_line, whole_layout
from validator.analysis.registry import once
from validator.analysis.unknown import Unknown, merged
from validator.station.pipework import Line
from validator.station.pumps import Pump
from validator.station.station import Station
from validator.text import Text

_WHICH_SOURCE = Text(
    "pump {id} has no suction line to show which source it draws from",
    "у насоса {id} нет всасывающего трубопровода, по которому видно, из какого источника он забирает воду",
)

Room = dict[Hashable, dict[Hashable, int]]


@once
def waterways(station: Station, facts: Facts) -> Circuit:
    circuit, layout = circuit_of(facts), whole_layout(facts)
    lacking = []
    for pump in circuit.pumps:
        if not layout.arriving[pump.id] and has_suction_line(pump, facts):
            lacking.append(no_line(pump, facts, suction=True))
        elif not layout.arriving[pump.id] and len(layout.sources) != 1:
            lacking.append(Unknown(["/lines"], [_WHICH_SOURCE.format(id=pump.id)]))
        if not layout.leaving[pump.id]:
            lacking.append(no_line(pump, facts, suction=False))
    if lacking:
        raise merged(lacking)
    return circuit


def separate_ways(circuit: Circuit, pumps: list[Pump], narrow: Collection[Line], *, upstream: bool) -> int:
    """How many of the `narrow` lines must be cut to part these pumps from all sources, or all outlets."""
    plenty = len(circuit.pipes)
    room: Room = defaultdict(lambda: defaultdict(int))

    def join(start: Hashable, end: Hashable, capacity: int) -> None:
        room[end if upstream else start][start if upstream else end] += capacity

    for line, start, end, one_way in circuit.pipes:
        join(start, end, 1 if line in narrow else plenty)
        if not one_way:
            join(end, start, 1 if line in narrow else plenty)
    for inlet, outlet in circuit.ends.values():
        join(inlet, outlet, plenty)
    sources, outlets = ({each.id for each in ends} for ends in (circuit.sources, circuit.outlets))
    goals, barred = (sources, outlets) if upstream else (outlets, sources)
    for name in barred:
        room[name].clear()
    ports = [circuit.ends[pump][0 if upstream else 1] for pump in pumps]
    ways = 0
    while _push_one_more(room, [port for port in ports if port not in goals], goals):
        ways += 1
    return ways


def _push_one_more(room: Room, starts: list[Hashable], goals: Collection[Hashable]) -> bool:
    """One step of Edmonds and Karp's maximum flow."""
    came_from: dict[Hashable, Hashable] = dict.fromkeys(starts)
    queue = deque(starts)
    while queue:
        node = queue.popleft()
        if node in goals:
            while (previous := came_from[node]) is not None:
                room[previous][node] -= 1
                room[node][previous] += 1
                node = previous
            return True
        for other, left in room[node].items():
            if left and other not in came_from:
                came_from[other] = node
                queue.append(other)
    return False
