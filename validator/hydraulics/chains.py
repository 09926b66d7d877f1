"""Cuts a network down to what must be solved: no cut-off parts, no dead ends, links in series as one."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence
from typing import Literal, NamedTuple, Protocol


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


class Chain:
    """Links in series. Each member is a link's index, with -1 if the link points against the chain."""

    __slots__ = ("backward", "end", "forward", "likely_flow", "losses", "members", "shared", "start")

    def __init__(
        self, start: Hashable, end: Hashable, members: list[tuple[int, int]], links: Sequence[Link]
    ) -> None:
        self.start, self.end, self.members = start, end, members
        self.forward = self.backward = True
        self.likely_flow = 0.0
        self.losses: list[tuple[Loss, int]] = []
        self.shared: list[tuple[int, int]] = []
        for index, sign in members:
            link = links[index]
            for loss in link.losses:
                self.losses.append((loss, sign))
            if link.one_way and sign > 0:
                self.backward = False
            elif link.one_way:
                self.forward = False
            if link.likely_flow:
                self.likely_flow = sign * link.likely_flow
            if link.shared_loss is not None:
                self.shared.append((link.shared_loss, sign))


class Skeleton:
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
        joints = [node for node in nodes if node in kept or len(self._touching[node]) > 2]
        self.free_nodes = [node for node in joints if node not in fixed]
        self.chains = self._chains_between(joints)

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

    def _chains_between(self, joints: list[Hashable]) -> list[Chain]:
        stops = set(joints)
        used: set[int] = set()
        chains = []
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
                chains.append(Chain(start, node, members, self._links))
        return chains
