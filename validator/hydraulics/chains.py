"""Cuts a network down to what must be solved: no cut-off parts, no dead ends, links in series as one."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence
from typing import Literal, NamedTuple, Protocol

# In m³/s: anything less is round-off.
NO_FLOW = 1e-8


class Loss(Protocol):
    def __call__(self, flow: float) -> tuple[float, float]:
        """The head lost, which never falls as the flow grows, and its slope by flow."""


class NoSolution(Exception):
    def __init__(self, cause: Literal["no_path", "unbounded", "no_convergence"]) -> None:
        super().__init__(cause)
        self.cause = cause


class Link(NamedTuple):
    """A pipe, a valve or a pump. Flow from `start` to `end` is positive."""

    start: Hashable
    end: Hashable
    losses: tuple[Loss, ...] = ()
    one_way: bool = False
    # A pump's flow to start the search from.
    likely_flow: float = 0.0
    # A flow that the link carries whatever head that takes.
    fixed_flow: float | None = None
    shared_loss: int | None = None


class Chain(NamedTuple):
    """Links in series, between two numbered joints. A sign is −1 for a link that points against the chain.

    It holds no names, so that like chains of different networks are equal.
    """

    start: int
    end: int
    forward: bool
    backward: bool
    likely_flow: float
    losses: tuple[tuple[Loss, int], ...]
    shared: tuple[tuple[int, int], ...]


Members = list[tuple[int, int]]  # the index and the sign of each link of a chain


def _chain(start: int, end: int, members: Members, links: Sequence[Link]) -> Chain:
    forward = backward = True
    likely_flow, losses, shared = 0.0, [], []
    for index, sign in members:
        link = links[index]
        for loss in link.losses:
            losses.append((loss, sign))
        if link.one_way and sign > 0:
            backward = False
        elif link.one_way:
            forward = False
        if link.likely_flow:
            likely_flow = sign * link.likely_flow
        if link.shared_loss is not None:
            shared.append((link.shared_loss, sign))
    return Chain(start, end, forward, backward, likely_flow, tuple(losses), tuple(shared))


class Skeleton:
    """`joints` are the nodes at the ends of chains: first the free ones, then the fixed in their order."""

    def __init__(self, links: Sequence[Link], fixed: Collection[Hashable]) -> None:
        self._links = links
        self._touching: dict[Hashable, list[int]] = defaultdict(list)
        # What links of fixed flow bring to each node.
        self.inflows: dict[Hashable, float] = defaultdict(float)
        for index, link in enumerate(links):
            if link.fixed_flow is None:
                self._touching[link.start].append(index)
                self._touching[link.end].append(index)
            elif link.fixed_flow:
                self.inflows[link.start] -= link.fixed_flow
                self.inflows[link.end] += link.fixed_flow
        nodes = self._reached_from(fixed)
        if not nodes.keys() >= self.inflows.keys():
            raise NoSolution("no_path")
        kept = {*fixed, *self.inflows}
        # Each is a link's index and the node at its tip, outermost first.
        self.dead_ends = self._prune(nodes, kept)
        free = [n for n in nodes if n not in fixed and (n in kept or len(self._touching[n]) > 2)]
        self.joints = [*free, *fixed]
        self.chains: list[Chain] = []
        self.members: list[Members] = []
        self._find_chains([*fixed, *free])

    def _reached_from(self, fixed: Collection[Hashable]) -> dict[Hashable, None]:
        reached = dict.fromkeys(fixed)
        queue = list(fixed)
        for node in queue:
            for index in self._touching[node]:
                link = self._links[index]
                other = link.end if link.start == node else link.start
                if other not in reached:
                    reached[other] = None
                    queue.append(other)
        return reached

    def _prune(self, nodes: Collection[Hashable], kept: set[Hashable]) -> list[tuple[int, Hashable]]:
        pruned = []
        for node in nodes:
            tip = node
            while len(self._touching[tip]) == 1 and tip not in kept:
                index = self._touching[tip].pop()
                pruned.append((index, tip))
                link = self._links[index]
                tip = link.end if link.start == tip else link.start
                self._touching[tip].remove(index)
        return pruned

    def _find_chains(self, joints: list[Hashable]) -> None:
        stops = {node: number for number, node in enumerate(self.joints)}
        used: set[int] = set()
        for start in joints:
            for first in self._touching[start]:
                if first in used:
                    continue
                node, index, members = start, first, []
                while True:
                    link = self._links[index]
                    node, sign = (link.end, 1) if link.start == node else (link.start, -1)
                    members.append((index, sign))
                    if node in stops:
                        break
                    one, other = self._touching[node]
                    index = other if one == index else one
                used.update((first, index))
                self.chains.append(_chain(stops[start], stops[node], members, self._links))
                self.members.append(members)
