"""Nodes that are joined without loss have one head, and are solved as one junction."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence

from validator.hydraulics.chains import NO_FLOW, Link


class Junctions:
    """`root` maps each node that is merged to the node that stands for it."""

    def __init__(self, links: Sequence[Link], fixed: Collection[Hashable]) -> None:
        self._links = links
        self.root: dict[Hashable, Hashable] = {}
        # Each is a link's index, its node nearer to the root and its other node; the nearest come first.
        self._tree: list[tuple[int, Hashable, Hashable]] = []
        self._grow(fixed)
        if not self._relink():
            # Merging would send all of a ring's flow one way round it.
            self.root, self._tree = {}, []
            self.places, self.links = list(range(len(links))), list(links)

    def _grow(self, fixed: Collection[Hashable]) -> None:
        touching = defaultdict(list)
        for index, (start, end, losses, one_way, _, fixed_flow, shared_loss) in enumerate(self._links):
            if not losses and not one_way and fixed_flow is None and shared_loss is None:
                touching[start].append((index, end))
                touching[end].append((index, start))
        root, seen = self.root, set(fixed)
        for first in (*fixed, *touching):
            if first in root:
                continue
            seen.add(first)
            queue = [first]
            for node in queue:
                for index, other in touching[node]:
                    if other not in seen:
                        seen.add(other)
                        root[other] = first
                        self._tree.append((index, node, other))
                        queue.append(other)

    def _relink(self) -> bool:
        """List the links between junctions, with their places among all; False if a ring has no loss."""
        root, inner = self.root, {index for index, _, _ in self._tree}
        self.places = [index for index in range(len(self._links)) if index not in inner]
        self.links = []
        for index in self.places:
            link = self._links[index]
            start, end = root.get(link.start, link.start), root.get(link.end, link.end)
            if start == end and not link.losses and link.fixed_flow is None:
                return False
            self.links.append(Link._make((start, end, *link[2:])))
        return True

    def all_flows(self, between: Sequence[float]) -> list[float]:
        """The flow in every link, from the flows in those between junctions."""
        links = self._links
        flows = [0.0] * len(links)
        surplus: dict[Hashable, float] = defaultdict(float)
        for index, flow in zip(self.places, between, strict=True):
            if flow:
                flows[index] = flow
                surplus[links[index].start] -= flow
                surplus[links[index].end] += flow
        for index, near, far in reversed(self._tree):
            inwards = surplus.get(far, 0.0)
            if abs(inwards) > NO_FLOW:
                surplus[near] += inwards
                flows[index] = inwards if links[index].start == far else -inwards
        return flows
