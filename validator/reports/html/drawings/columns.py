"""Which junctions stand in one upright header, and how far to the right each node is."""

from collections import Counter, defaultdict
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import NamedTuple

from validator.analysis.layout import clusters
from validator.reports.html.drawings.network import Link, Node, depths, touching

Stack = tuple[Node, ...]  # the junctions of a header in their order, or any other node alone


class Level(NamedTuple):
    """A link that is drawn across the page."""

    link: Link
    left: Node
    right: Node


class Columns(NamedTuple):
    stacks: list[Stack]
    uprights: list[Link]
    levels: list[Level]
    rank: dict[Node, int]


def arrange(links: list[Link], kept_level: set[Link]) -> Columns:
    depth = depths(links)
    stack: dict[Node, Stack] = {node: (node,) for node in touching(links)}
    stack, uprights = _join(stack, _header_lines([x for x in links if x not in kept_level], depth))
    levels = []
    for link in (link for link in links if link not in uprights):
        if stack[link.start] != stack[link.end]:
            levels.append(_facing(link, depth))
            continue
        # Such a line closes a ring. It goes out and comes back, on the side away from the pumps.
        bend = Node("bend", link.item.id)
        stack[bend] = (bend,)
        for half in (Link(link.item, link.start, bend), Link(link.item, bend, link.end, is_tail=True)):
            ends = (bend, half.other(bend))
            levels.append(Level(half, *(ends if depth.get(link.start, 0) < 0 else ends[::-1])))
    rank = _ranks(levels, stack)
    levels = [Level(link, *sorted(ends, key=rank.__getitem__)) for link, *ends in levels]
    return Columns(list(dict.fromkeys(stack.values())), uprights, levels, rank)


def _header_lines(links: list[Link], depth: dict[Node, int]) -> list[Link]:
    """The lines that had best stand upright, the surest first."""
    inner = [link for link in links if link.start.kind == link.end.kind == "junction"]
    even = [x for x in inner if depth.get(x.start) == depth.get(x.end) and (x.start in depth or x.is_header)]
    around = touching(even)
    runs = clusters(touching(inner), lambda node: (link.other(node) for link in around[node]))
    run_of = {node: n for n, run in enumerate(runs) for node in run}
    uneven = {
        link: frozenset((run_of[link.start], run_of[link.end]))
        for link in inner
        if link.is_header and link not in even
    }
    # Two lines between the same two runs are the sides of a ring, and lie level.
    count = Counter(uneven.values())
    return sorted(even, key=lambda link: not link.is_header) + [x for x in uneven if count[uneven[x]] == 1]


def _join(stack: dict[Node, Stack], lines: list[Link]) -> tuple[dict[Node, Stack], list[Link]]:
    """Join stacks end to end, so that none branches or closes on itself."""
    stack, joined = dict(stack), []
    for line in lines:
        upper, lower = stack[line.start], stack[line.end]
        upper = upper if upper[-1] == line.start else upper[::-1]
        lower = lower if lower[0] == line.end else lower[::-1]
        if upper[-1] == line.start and lower[0] == line.end and line.end not in upper:
            stack |= dict.fromkeys(upper + lower, upper + lower)
            joined.append(line)
    return stack, joined


def _facing(link: Link, depth: dict[Node, int]) -> Level:
    """Water runs to the right, but a source is always on the left and an outlet on the right."""
    start, end = link.start, link.end
    is_return = end.kind == "source" or start.kind == "outlet"
    is_inward = link.is_header and start in depth and end in depth and depth[start] > depth[end]
    return Level(link, end, start) if is_return or is_inward else Level(link, start, end)


def _ranks(levels: list[Level], stack: dict[Node, Stack]) -> dict[Node, int]:
    before: dict[Stack, list[Stack]] = {each: [] for each in stack.values()}
    for level in levels:
        before[stack[level.right]].append(stack[level.left])
    order = _untangled(before)
    place = {each: n for n, each in enumerate(order)}
    after: dict[Stack, list[Stack]] = defaultdict(list)
    for level in levels:
        first, second = sorted((stack[level.left], stack[level.right]), key=place.__getitem__)
        after[first].append(second)
    rank = {each: int(each[0].kind != "source") for each in order}
    for each in order:
        for later in after[each]:
            rank[later] = max(rank[later], rank[each] + 1)
    last = max(rank[each] + (each[0].kind != "outlet") for each in order)
    # Drawing all else up to the right lines up the pumps that have suction lines of their own.
    for each in reversed(order):
        if after[each] and each[0].kind != "source":
            rank[each] = min(rank[later] for later in after[each]) - 1
        elif each[0].kind == "outlet":
            rank[each] = last
    return {node: rank[each] for node, each in stack.items()}


def _untangled(before: dict[Stack, list[Stack]]) -> list[Stack]:
    """A left-to-right order. Each loop loses one link, which is then drawn backwards: not a pump's own."""
    while True:
        try:
            return list(TopologicalSorter(before).static_order())
        except CycleError as error:
            steps = list(pairwise(error.args[1]))
            first, second = min(steps, key=lambda step: sum(s[0].kind in ("intake", "nozzle") for s in step))
            before[second].remove(first)
