"""The scheme on a grid. A link runs along a row, and a node is an upright bar across its links' rows.

Nothing shares a stretch of a row or of a column, so any pipework can be drawn and only crossings remain.
"""

import heapq
from collections import defaultdict
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from itertools import count, pairwise, product
from statistics import fmean
from typing import NamedTuple

from validator.analysis.layout import clusters
from validator.reports.html.drawings.columns import Columns, Level, Stack, arrange
from validator.reports.html.drawings.network import Link, Node
from validator.station.pumps import Pump


class Grid(NamedTuple):
    levels: dict[Level, int]  # each with its row
    uprights: list[Link]
    column: dict[Node, int]
    rows: dict[Node, list[int]]  # in order


@dataclass(eq=False)
class _Strand:
    """Links that follow one another along one row."""

    levels: list[Level]
    nodes: list[Node]  # from left to right
    height: float = 0.0  # where it would like to be, counted in pumps from the top
    above: list["_Strand"] = field(default_factory=list)


def lay_out(links: list[Link]) -> Grid:
    kept_level: set[Link] = set()
    while True:
        columns = arrange(links, kept_level)
        strands = _strands(columns)
        at: dict[Node, list[_Strand]] = defaultdict(list)
        for strand in strands:
            for node in strand.nodes:
                at[node].append(strand)
        _set_heights(strands, at, columns)
        misfit = _stack_strands(strands, at, columns)
        if misfit is None:
            break
        kept_level.add(misfit)
    row = _rows(_in_order(strands), columns.rank)
    rows = {node: sorted({row[strand] for strand in own}) for node, own in at.items()}
    levels = {level: row[strand] for strand in strands for level in strand.levels}
    return Grid(levels, columns.uprights, _spread(columns, rows), rows)


def _strands(columns: Columns) -> list[_Strand]:
    arriving, leaving = defaultdict(list), defaultdict(list)
    for level in columns.levels:
        arriving[level.right].append(level)
        leaving[level.left].append(level)

    def neighbours(level: Level) -> list[Level]:
        through = (n for n in (level.left, level.right) if len(arriving[n]) == len(leaving[n]) == 1)
        return [other for node in through for other in arriving[node] + leaving[node]]

    strands = []
    for cluster in clusters(columns.levels, neighbours):
        levels = sorted(cluster, key=lambda level: columns.rank[level.left])
        strands.append(_Strand(levels, [levels[0].left, *(level.right for level in levels)]))
    return strands + [_Strand([], [node]) for node in columns.rank if not arriving[node] + leaving[node]]


def _set_heights(strands: list[_Strand], at: dict[Node, list[_Strand]], columns: Columns) -> None:
    """Pumps keep their order, and the rest of the pipework follows them outwards."""
    pumped = [s for s in strands if any(isinstance(level.link.item, Pump) for level in s.levels)]
    wanted = {strand: float(n) for n, strand in enumerate(pumped)}
    beside = {strand: [other for node in strand.nodes for other in at[node]] for strand in strands}
    for link in columns.uprights:
        for upper, lower in product(at[link.start], at[link.end]):
            if not set(pumped) & {*at[link.start]} or not set(pumped) & {*at[link.end]}:
                beside[upper].append(lower)
                beside[lower].append(upper)
    while waiting := [strand for strand in strands if strand not in wanted]:
        known = {strand: [wanted[s] for s in beside[strand] if s in wanted] for strand in waiting}
        reached = {strand: fmean(heights) for strand, heights in known.items() if heights}
        wanted |= reached or {waiting[0]: float(len(wanted))}
    for strand in strands:
        # Of two that leave one node, the shorter turns off first, and so they do not cross.
        ends = (strand.nodes[0], strand.nodes[-1])
        pull = sum(fmean(wanted[other] for other in at[node]) - wanted[strand] for node in ends)
        length = 1 + columns.rank[ends[1]] - columns.rank[ends[0]]
        strand.height = wanted[strand] + (0 if strand in pumped else pull / length / 1000)


def _stack_strands(strands: list[_Strand], at: dict[Node, list[_Strand]], columns: Columns) -> Link | None:
    """Make the strands follow the junctions of each header. Returns a line that cannot stand upright."""
    for stack in (stack for stack in columns.stacks if len(stack) > 1):
        heights = [fmean(strand.height for strand in at[node]) for node in stack]
        ways = (stack, stack[::-1]) if heights[0] <= heights[-1] else (stack[::-1], stack)
        if not any(_try_order(way, strands, at) for way in ways):
            return next(link for link in reversed(columns.uprights) if link.start in stack)
    return None


def _try_order(stack: Stack, strands: list[_Strand], at: dict[Node, list[_Strand]]) -> bool:
    pairs = [pair for upper, lower in pairwise(stack) for pair in product(at[upper], at[lower])]
    for upper, lower in pairs:
        lower.above.append(upper)
    try:
        TopologicalSorter({strand: strand.above for strand in strands}).prepare()
    except CycleError:
        for _, lower in pairs:
            lower.above.pop()
        return False
    return True


def _in_order(strands: list[_Strand]) -> list[_Strand]:
    sorter = TopologicalSorter({strand: strand.above for strand in strands})
    sorter.prepare()
    number = {strand: n for n, strand in enumerate(strands)}
    ready: list[tuple[float, int]] = []
    order = []
    while sorter.is_active():
        for strand in sorter.get_ready():
            heapq.heappush(ready, (strand.height, number[strand]))
        order.append(strands[heapq.heappop(ready)[1]])
        sorter.done(order[-1])
    return order


def _rows(strands: list[_Strand], rank: dict[Node, int]) -> dict[_Strand, int]:
    """Each strand rises until it meets one before it. Two may share a row at a node, from its two sides."""
    row: dict[_Strand, int] = {}
    lowest: dict[float, dict[object, int]] = defaultdict(dict)  # by rank, with halves for the gaps
    first_row: dict[Node, int] = {}
    for strand in strands:
        halves = range(2 * rank[strand.nodes[0]], 2 * rank[strand.nodes[-1]] + 1)
        users: dict[float, object] = {half / 2: strand for half in halves}
        users |= {rank[node]: node for node in strand.nodes}
        under = [n + 1 for at, user in users.items() for other, n in lowest[at].items() if other != user]
        row[strand] = max([0, *under, *(first_row.get(node, 0) for node in strand.nodes)])
        for at, user in users.items():
            lowest[at][user] = max(row[strand], lowest[at].get(user, 0))
        for node in strand.nodes:
            first_row.setdefault(node, row[strand])
    return row


def _spread(columns: Columns, rows: dict[Node, list[int]]) -> dict[Node, int]:
    """Stacks of one rank share a column unless their bars would run into each other."""
    taken: dict[tuple[int, int], set[int]] = defaultdict(set)
    place: dict[Node, tuple[int, int]] = {}
    for stack in columns.stacks:
        own = [row for node in stack for row in rows[node]]
        span, rank = set(range(min(own), max(own) + 1)), columns.rank[stack[0]]
        spot = next((rank, n) for n in count() if taken[rank, n].isdisjoint(span))
        taken[spot] |= span
        place |= dict.fromkeys(stack, spot)
    number = {spot: n for n, spot in enumerate(sorted(set(place.values())))}
    return {node: number[spot] for node, spot in place.items()}
