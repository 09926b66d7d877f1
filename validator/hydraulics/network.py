"""Steady flow in a network of pipes, check valves and pumps between fixed heads."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Sequence

from validator.hydraulics.banks import as_row
from validator.hydraulics.chains import Ends, Link, Members, NoSolution, Skeleton
from validator.hydraulics.junctions import Junctions
from validator.hydraulics.newton import Answer, Balance, Problem

__all__ = ["Link", "Memory", "Network", "NoSolution", "Solution"]

_LOSSLESS = Link(None, None)[2:]


class _Solver:
    def __init__(self, problem: Problem) -> None:
        self._problem, self._row = problem, as_row(problem)
        self.answers: dict[tuple[float, ...], Answer] = {}

    def answer(self, fixed_heads: tuple[float, ...]) -> Answer:
        if fixed_heads not in self.answers:
            found = self._row and self._row.solve(fixed_heads)
            self.answers[fixed_heads] = found or Balance(self._problem, fixed_heads).run()
        return self.answers[fixed_heads]


class Memory:
    """What the networks of one station have in common."""

    def __init__(self) -> None:
        self.junctions: dict[tuple[tuple[Link, ...], tuple[Hashable, ...]], Junctions] = {}
        self.solvers: dict[Problem, _Solver] = {}  # many networks reduce to one problem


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
        memory = memory or Memory()
        self.links = links
        self.lossless = [index for index, link in enumerate(links) if link[2:] == _LOSSLESS]
        key = tuple([links[index] for index in self.lossless]), tuple(fixed_nodes)
        self.junctions = memory.junctions.get(key) or memory.junctions.setdefault(key, Junctions(*key))
        self.ends = self._between_junctions()
        if self._has_lossless_ring():
            # Merging would send all of a ring's flow one way round it.
            self.lossless, self.junctions = [], Junctions((), ())
            self.ends = self._between_junctions()
        self.skeleton = skeleton = Skeleton(links, self.ends, fixed_nodes)
        free = skeleton.joints[: len(skeleton.joints) - len(fixed_nodes)]
        inflows = tuple([skeleton.inflows.get(node, 0.0) for node in free])
        problem = Problem(tuple(skeleton.chains), inflows, tuple(shared_losses))
        self._solver = memory.solvers.get(problem) or memory.solvers.setdefault(problem, _Solver(problem))

    def _between_junctions(self) -> dict[int, Ends]:
        root, inner = self.junctions.root, set(self.lossless)
        for place in self.junctions.spare:
            inner.remove(self.lossless[place])
        return {
            index: (root.get(link.start, link.start), root.get(link.end, link.end))
            for index, link in enumerate(self.links)
            if index not in inner
        }

    def _has_lossless_ring(self) -> bool:
        for index, (start, end) in self.ends.items():
            if start == end and not self.links[index].losses and self.links[index].fixed_flow is None:
                return True
        return False

    def solve(self, fixed_heads: tuple[float, ...]) -> "Solution":
        """The heads follow the order of the fixed nodes. May raise NoSolution."""
        return Solution(self, self._solver.answer(fixed_heads))


class Solution:
    """An answer, carried back from the reduced network to the whole as far as it is asked for."""

    def __init__(self, network: Network, answer: Answer) -> None:
        self._network, self._answer = network, answer

    def flows_between_junctions(self) -> dict[int, float]:
        """By the index of the link, for those that carry water. Only lossless links lie within junctions."""
        skeleton = self._network.skeleton
        flows = skeleton.fixed_flows.copy()
        for chain, flow in enumerate(self._answer.flows):
            if flow:
                for index, sign in skeleton.members[chain]:
                    flows[index] = sign * flow
        return flows

    def flows(self) -> list[float]:
        """In the order of the links."""
        links, lossless = self._network.links, self._network.lossless
        flows = [0.0] * len(links)
        surplus: dict[Hashable, float] = defaultdict(float)
        for index, flow in self.flows_between_junctions().items():
            flows[index] = flow
            surplus[links[index].start] -= flow
            surplus[links[index].end] += flow
        for place, flow in self._network.junctions.inner_flows(surplus).items():
            flows[lossless[place]] = flow
        return flows

    def heads(self) -> dict[Hashable, float]:
        """A node that is cut off from every fixed head has none."""
        skeleton, (flows, at_joints, _) = self._network.skeleton, self._answer
        heads = dict(zip(skeleton.joints, at_joints, strict=True))
        for chain, members, flow in zip(skeleton.chains, skeleton.members, flows, strict=True):
            if len(members) > 1:
                self._fill(heads, members, flow, at_joints[chain.start], at_joints[chain.end])
        for index, tip in reversed(skeleton.dead_ends):
            (start, end), drop = self._network.ends[index], self._drop(index, 0.0)
            heads[tip] = heads[start] - drop if tip == end else heads[end] + drop
        for node, root in self._network.junctions.root.items():
            if root in heads:
                heads[node] = heads[root]
        return heads

    def _drop(self, index: int, flow: float) -> float:
        link = self._network.links[index]
        drop = 0.0 if link.shared_loss is None else self._answer.shared_heads[link.shared_loss]
        for loss in link.losses:
            drop += loss(flow)[0]
        return drop

    def _fill(
        self, heads: dict[Hashable, float], members: Members, flow: float, at_start: float, at_end: float
    ) -> None:
        """Walk in from both ends of a chain, so that a shut check valve holds the whole difference."""
        links, ends, meeting = self._network.links, self._network.ends, len(members) - 1
        if not flow:
            push = at_start - at_end - sum(sign * self._drop(index, 0.0) for index, sign in members)
            shut = [place for place, (i, sign) in enumerate(members) if links[i].one_way and sign * push < 0]
            if shut:
                meeting = shut[-1] if push < 0 else shut[0]
        head = at_start
        for index, sign in members[:meeting]:
            head -= sign * self._drop(index, sign * flow)
            heads[ends[index][1 if sign > 0 else 0]] = head
        head = at_end
        for index, sign in members[:meeting:-1]:
            head += sign * self._drop(index, sign * flow)
            heads[ends[index][0 if sign > 0 else 1]] = head
