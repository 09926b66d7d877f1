"""The pipework as a graph to draw: lines and pumps are links, and all that they join are nodes."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

from validator.analysis.layout import in_order
from validator.station.pipework import Line, LineRole
from validator.station.pumps import Pump, PumpRole
from validator.station.station import Station

HEADER_ROLES = (LineRole.SUCTION_HEADER, LineRole.DISCHARGE_HEADER)


class Node(NamedTuple):
    """An `unknown` node is an end that the description leaves out; a `bend` only turns a line round."""

    kind: Literal["source", "outlet", "junction", "intake", "nozzle", "unknown", "bend"]
    name: str


@dataclass(eq=False)
class Link:
    """A line or a pump. A `tail` is the bare rest of a line that had to be bent."""

    item: Line | Pump
    start: Node
    end: Node
    is_tail: bool = False

    def other(self, node: Node) -> Node:
        return self.end if node == self.start else self.start

    @property
    def is_header(self) -> bool:
        return isinstance(self.item, Line) and self.item.role in HEADER_ROLES


def links_of(station: Station) -> list[Link]:
    """Pumps first, group by group. A line with neither end known has no place in a scheme."""
    lines = [line for line in in_order(station.lines or ()) if line.start or line.end]
    ends = {name for line in lines for name in (line.start, line.end)}
    groups = {group.id: n for n, group in enumerate(station.pump_groups or ())}
    pumps = [
        pump for pump in in_order(station.pumps or ()) if pump.role != PumpRole.STORED or pump.id in ends
    ]
    pumps.sort(key=lambda pump: groups.get(pump.group or "", len(groups)))
    waters = {source.id: Node("source", source.id) for source in station.sources or ()}
    waters |= {outlet.id: Node("outlet", outlet.id) for outlet in station.outlets or ()}
    starts = waters | {pump.id: Node("nozzle", pump.id) for pump in pumps}
    finishes = waters | {pump.id: Node("intake", pump.id) for pump in pumps}

    def node(name: str | None, known: dict[str, Node], line: Line) -> Node:
        return Node("unknown", line.id) if name is None else known.get(name, Node("junction", name))

    return [
        *(Link(pump, finishes[pump.id], starts[pump.id]) for pump in pumps),
        *(Link(line, node(line.start, starts, line), node(line.end, finishes, line)) for line in lines),
    ]


def touching(links: Iterable[Link]) -> dict[Node, list[Link]]:
    found: dict[Node, list[Link]] = defaultdict(list)
    for link in links:
        found[link.start].append(link)
        found[link.end].append(link)
    return found


def depths(links: list[Link]) -> dict[Node, int]:
    """How many lines part each node from the nearest pump: negative on the suction side."""
    around = touching(links)
    depth = {node: 1 for node in around if node.kind == "nozzle"}
    depth |= {node: -1 for node in around if node.kind == "intake"}
    queue = list(depth)
    for node in queue:
        for far in (link.other(node) for link in around[node]):
            if far not in depth and far.kind == "junction":
                depth[far] = depth[node] + (1 if depth[node] > 0 else -1)
                queue.append(far)
    return depth
