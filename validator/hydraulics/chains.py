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


Ends = tuple[Hashable, Hashable]
Members = list[tuple[int, int]]  # the index and the sign of each link of a chain


def _chain(start: int, end: int, members: Members, links: Sequence[Link]) -> Chain:
    forward = backward = True
    likely_flow, losses, shared = 0.0, [], []
    for index, sign in members:
        _, _, own_losses, one_way, own_flow, _, shared_loss = links[index]
        for loss in own_losses:
            losses.append((loss, sign))
        if one_way and sign > 0:
            backward = False
        elif one_way:
            forward = False
        if own_flow:
            likely_flow = sign * own_flow
        if shared_loss is not None:
            shared.append((shared_loss, sign))
    return Chain(start, end, forward, backward, likely_flow, tuple(losses), tuple(shared))


class Skeleton:
    """`joints` are the nodes at the ends of chains: first the free ones, then the fixed in their order.

    `ends` gives the two nodes of each link that takes part, by its index.
    """

    def __init__(self, links: Sequence[Link], ends: dict[int, Ends], fixed: Collection[Hashable]) -> None:
        # From each node: the index and the sign of each link on the way out, and where it leads.
        touching: dict[Hashable, dict[tuple[int, int], Hashable]] = defaultdict(dict)
        self.fixed_flows: dict[int, float] = {}
        # What links of fixed flow bring to each node.
        self.inflows: dict[Hashable, float] = defaultdict(float)
        for index, (start, end) in ends.items():
            fixed_flow = links[index].fixed_flow
            if fixed_flow is None:
                touching[start][index, 1] = end
                touching[end][index, -1] = start
            elif fixed_flow:
                self.fixed_flows[index] = fixed_flow
                self.inflows[start] -= fixed_flow
                self.inflows[end] += fixed_flow
        self._touching = touching
        nodes = self._reached_from(fixed)
        if not nodes.keys() >= self.inflows.keys():
            raise NoSolution("no_path")
        kept = {*fixed, *self.inflows}
        # Each is a link's index and the node at its tip, outermost first.
        self.dead_ends = self._prune(nodes, kept)
        free = [n for n in nodes if n not in fixed and (n in kept or len(touching[n]) > 2)]
        self.joints = [*free, *fixed]
        self.chains: list[Chain] = []
        self.members: list[Members] = []
        self._find_chains([*fixed, *free], links)

    def _reached_from(self, fixed: Collection[Hashable]) -> dict[Hashable, None]:
        reached = dict.fromkeys(fixed)
        queue = list(fixed)
        for node in queue:
            for other in self._touching[node].values():
                if other not in reached:
                    reached[other] = None
                    queue.append(other)
        return reached

    def _prune(self, nodes: Collection[Hashable], kept: set[Hashable]) -> list[tuple[int, Hashable]]:
        touching, pruned = self._touching, []
        for node in nodes:
            tip = node
            while len(touching[tip]) == 1 and tip not in kept:
                (index, sign), stem = touching[tip].popitem()
                pruned.append((index, tip))
                del touching[stem][index, -sign]
                tip = stem
        return pruned

    def _find_chains(self, joints: list[Hashable], links: Sequence[Link]) -> None:
        """Each chain is struck out at its far end, so that it is not followed back."""
        touching = self._touching
        stops = {node: number for number, node in enumerate(self.joints)}
        for start in joints:
            ways = touching[start]
            for first in list(ways):
                if first not in ways:
                    continue
                node, members = ways[first], [first]
                while True:
                    index, sign = members[-1]
                    del touching[node][index, -sign]
                    if node in stops:
                        break
                    member, node = touching[node].popitem()
                    members.append(member)
                self.chains.append(_chain(stops[start], stops[node], members, links))
                self.members.append(members)
