"""Steady flow in a network of pipes, check valves and pumps between fixed heads."""

from collections.abc import Collection, Hashable, Sequence

from validator.hydraulics.chains import Link, Members, NoSolution, Skeleton
from validator.hydraulics.junctions import Junctions
from validator.hydraulics.newton import Answer, Balance, Problem

__all__ = ["Link", "Memory", "Network", "NoSolution", "Solution"]

# The answers found so far, by problem and fixed heads. Networks that reduce to one problem share them.
Memory = dict[Problem, dict[tuple[float, ...], Answer]]


class Network:
    """Links between nodes, reduced once and then solved for any heads. A closed link is simply left out.

    `shared_losses` are resistances S: each link that names one loses S · Q² besides its own loss,
    where Q is the total flow of all the links that name it.
    """

    def __init__(
        self,
        links: Sequence[Link],
        fixed_nodes: Collection[Hashable],
        shared_losses: Sequence[float] = (),
        memory: Memory | None = None,
    ) -> None:
        self.junctions = Junctions(links, fixed_nodes)
        self.skeleton = skeleton = Skeleton(self.junctions.links, fixed_nodes)
        free = skeleton.joints[: len(skeleton.joints) - len(fixed_nodes)]
        inflows = tuple([skeleton.inflows.get(node, 0.0) for node in free])
        self._problem = Problem(tuple(skeleton.chains), inflows, tuple(shared_losses))
        self._answers = {} if memory is None else memory.setdefault(self._problem, {})

    def solve(self, fixed_heads: tuple[float, ...]) -> "Solution":
        """The heads follow the order of the fixed nodes. May raise NoSolution."""
        if fixed_heads not in self._answers:
            self._answers[fixed_heads] = Balance(self._problem, fixed_heads).run()
        return Solution(self, self._answers[fixed_heads])


class Solution:
    """An answer, carried back from the reduced network to the whole as far as it is asked for."""

    def __init__(self, network: Network, answer: Answer) -> None:
        self._junctions, self._skeleton, self._answer = network.junctions, network.skeleton, answer
        self._links = network.junctions.links

    def flows(self) -> list[float]:
        """In the order of the links."""
        between = [link.fixed_flow or 0.0 for link in self._links]
        for members, flow in zip(self._skeleton.members, self._answer.flows, strict=True):
            if flow:
                for index, sign in members:
                    between[index] = sign * flow
        return self._junctions.all_flows(between)

    def heads(self) -> dict[Hashable, float]:
        """A node that is cut off from every fixed head has none."""
        skeleton, (flows, at_joints, _) = self._skeleton, self._answer
        heads = dict(zip(skeleton.joints, at_joints, strict=True))
        for chain, members, flow in zip(skeleton.chains, skeleton.members, flows, strict=True):
            if len(members) > 1:
                self._fill(heads, members, flow, at_joints[chain.start], at_joints[chain.end])
        for index, tip in reversed(skeleton.dead_ends):
            link, drop = self._links[index], self._drop(index, 0.0)
            heads[tip] = heads[link.start] - drop if tip == link.end else heads[link.end] + drop
        for node, root in self._junctions.root.items():
            if root in heads:
                heads[node] = heads[root]
        return heads

    def _drop(self, index: int, flow: float) -> float:
        link = self._links[index]
        drop = 0.0 if link.shared_loss is None else self._answer.shared_heads[link.shared_loss]
        for loss in link.losses:
            drop += loss(flow)[0]
        return drop

    def _fill(
        self, heads: dict[Hashable, float], members: Members, flow: float, at_start: float, at_end: float
    ) -> None:
        """Walk in from both ends of a chain, so that a shut check valve holds the whole difference."""
        links, meeting = self._links, len(members) - 1
        if not flow:
            push = at_start - at_end - sum(sign * self._drop(index, 0.0) for index, sign in members)
            shut = [place for place, (i, sign) in enumerate(members) if links[i].one_way and sign * push < 0]
            if shut:
                meeting = shut[-1] if push < 0 else shut[0]
        head = at_start
        for index, sign in members[:meeting]:
            head -= sign * self._drop(index, sign * flow)
            heads[links[index].end if sign > 0 else links[index].start] = head
        head = at_end
        for index, sign in members[:meeting:-1]:
            head += sign * self._drop(index, sign * flow)
            heads[links[index].start if sign > 0 else links[index].end] = head
