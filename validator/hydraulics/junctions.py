"""Nodes that are joined without loss have one head, and are solved as one junction."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence

from validator.hydraulics.chains import NO_FLOW, Link


class Junctions:
    """Made from the lossless links. `root` maps each node that is merged to the node that stands for it."""

    def __init__(self, links: Sequence[Link], fixed: Collection[Hashable]) -> None:
        self.root: dict[Hashable, Hashable] = {}
        # Each is a link's index, its node nearer to the root, its other node, and 1 if it points at the root.
        self._tree: list[tuple[int, Hashable, Hashable, int]] = []
        self._grow(links, fixed)
        # The links that close a ring, or that join two fixed heads.
        self.spare = set(range(len(links))).difference([branch[0] for branch in self._tree])

    def _grow(self, links: Sequence[Link], fixed: Collection[Hashable]) -> None:
        touching = defaultdict(list)
        for index, link in enumerate(links):
            start, end = link[:2]
            touching[start].append((index, end, -1))
            touching[end].append((index, start, 1))
        root, seen = self.root, set(fixed)
        for first in (*fixed, *touching):
            if first in root:
                continue
            seen.add(first)
            queue = [first]
            for node in queue:
                for index, other, sign in touching[node]:
                    if other not in seen:
                        seen.add(other)
                        root[other] = first
                        self._tree.append((index, node, other, sign))
                        queue.append(other)

    def inner_flows(self, surplus: dict[Hashable, float]) -> dict[int, float]:
        """The flow in each link that carries any, given what the rest of the network brings to each node."""
        flows = {}
        for index, near, far, sign in reversed(self._tree):
            inwards = surplus.get(far, 0.0)
            if abs(inwards) > NO_FLOW:
                surplus[near] = surplus.get(near, 0.0) + inwards
                flows[index] = sign * inwards
        return flows
