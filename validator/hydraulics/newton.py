"""Newton's method on flows and heads together (the global gradient method).

Every loss grows with its flow, so the solution is the one minimum of a convex function. Full steps
usually find it at once; if they do not, steps are cut short where that function stops falling.
"""

from collections.abc import Sequence
from operator import add
from typing import NamedTuple

from validator.hydraulics.chains import NO_FLOW, Chain, NoSolution
from validator.hydraulics.nodal import NodalEquations, solve_dense

# Resistances in m per m³/s. The least one shares flow among links that have no loss of their own.
_LEAST_RESISTANCE = 1e-5
_SHUT_RESISTANCE = 1e12
ABSURD_FLOW = 1e3
_FLOW_TOLERANCE = 1e-4
_HEAD_TOLERANCE = 1e-7
_FULL_STEPS = 12
_MOST_STEPS = 300


class Problem(NamedTuple):
    """All that a solution depends on, but for the fixed heads."""

    chains: tuple[Chain, ...]
    inflows: tuple[float, ...]  # one for each free joint
    shared_losses: tuple[float, ...]


class Answer(NamedTuple):
    flows: list[float]  # in each chain
    heads: list[float]  # at each joint
    shared_heads: list[float]  # lost in each shared loss


class _Branch:
    """A chain while it is being solved. Its joints are `a` and `b`, with all the fixed ones as one."""

    __slots__ = ("a", "b", "backward", "change", "conductance", "error", "fall", "flow", "forward", "losses")

    def __init__(self, chain: Chain, size: int, given: list[float]) -> None:
        start, end, self.forward, self.backward, self.flow, self.losses, _ = chain
        self.a, self.b = start if start < size else size, end if end < size else size
        self.fall = given[start] - given[end]
        self.error = 0.0  # by how much its loss exceeds the fall of head along it
        self.conductance = 0.0  # one over the slope of that
        self.change = 0.0  # of its flow, in this step


class _Shared:
    """A loss by the total flow of several branches, each of which counts with its sign."""

    __slots__ = ("flow", "members", "resistance")

    def __init__(self, resistance: float) -> None:
        self.resistance, self.flow = resistance, 0.0
        self.members: dict[_Branch, float] = {}

    @property
    def head(self) -> float:
        return self.resistance * self.flow * abs(self.flow)


class Balance:
    def __init__(self, problem: Problem, fixed_heads: Sequence[float]) -> None:
        chains, inflows, shared_losses = problem
        self._size = size = len(inflows)
        self._fixed, self._inflows = fixed_heads, [*inflows, 0.0]
        self._heads = [0.0] * (size + 1)
        given = [*self._heads[:size], *fixed_heads]
        self._shared = list(map(_Shared, shared_losses))
        self._branches: list[_Branch] = []
        for chain in chains:
            branch = _Branch(chain, size, given)
            self._branches.append(branch)
            for which, sign in chain.shared:
                members = self._shared[which].members
                members[branch] = members.get(branch, 0.0) + sign

    def run(self) -> Answer:
        self._move(0.0)
        self._guess_slopes()
        for count in range(_MOST_STEPS):
            self._step()
            self._move(1.0 if count < _FULL_STEPS else self._best_part())
            if self._settled():
                flows = [each.flow if abs(each.flow) > NO_FLOW else 0.0 for each in self._branches]
                return Answer(flows, [*self._heads[:-1], *self._fixed], [each.head for each in self._shared])
        raise NoSolution("no_convergence")

    def _move(self, part: float) -> None:
        """Make this part of each change of flow, and find the errors that are left."""
        heads = self._heads
        for branch in self._branches:
            branch.flow = passing = flow = branch.flow + part * branch.change
            slope = _LEAST_RESISTANCE
            if flow and not (branch.forward if flow > 0.0 else branch.backward):
                slope, passing = _SHUT_RESISTANCE, 0.0
            error = slope * flow - branch.fall - heads[branch.a] + heads[branch.b]
            for loss, sign in branch.losses:
                head, gradient = loss(sign * passing)
                error += sign * head
                slope += gradient
            branch.error, branch.conductance = error, 1.0 / slope
        for shared in self._shared:
            shared.flow = 0.0
            for branch, weight in shared.members.items():
                shared.flow += weight * branch.flow
            head = shared.head
            for branch, weight in shared.members.items():
                branch.error += weight * head

    def _guess_slopes(self) -> None:
        """A pipe at rest has no slope to go by: take its loss as linear up to a pump's flow."""
        usual = max(map(abs, [branch.flow for branch in self._branches] + self._inflows)) or 0.05
        for branch in self._branches:
            if not branch.flow:
                slope = 1.0 / branch.conductance
                for loss, _ in branch.losses:
                    slope += loss(usual)[1] / 2
                branch.conductance = 1.0 / slope

    def _step(self) -> None:
        """Find the changes of flows and heads that would clear all errors if every loss were linear."""
        equations, loads = NodalEquations(self._size, self._branches), self._inflows.copy()
        for branch in self._branches:
            push = branch.conductance * branch.error - branch.flow
            loads[branch.a] += push
            loads[branch.b] -= push
        rises = equations.solve(loads)
        if self._shared:
            self._grow_shared(equations, rises)
        for branch in self._branches:
            branch.change = branch.conductance * (rises[branch.a] - rises[branch.b] - branch.error)
        self._heads = list(map(add, self._heads, rises))

    def _grow_shared(self, equations: NodalEquations, rises: list[float]) -> None:
        """A shared loss ties its branches together: add the response to each metre by which it grows."""
        responses = []
        for shared in self._shared:
            loads = [0.0] * len(rises)
            for branch, weight in shared.members.items():
                loads[branch.a] += weight * branch.conductance
                loads[branch.b] -= weight * branch.conductance
            responses.append((shared.members, equations.solve(loads)))
        for which, growth in enumerate(self._shared_growths(rises, responses)):
            members, response = responses[which]
            for joint, rise in enumerate(response):
                rises[joint] += growth * rise
            for branch, weight in members.items():
                branch.error += weight * growth

    def _shared_growths(
        self, rises: list[float], responses: list[tuple[dict[_Branch, float], list[float]]]
    ) -> list[float]:
        matrix, right = [], []
        for place, shared in enumerate(self._shared):
            slope = 2.0 * shared.resistance * abs(shared.flow)
            row, growth = [0.0] * len(responses), 0.0
            for branch, weight in shared.members.items():
                a, b, gain = branch.a, branch.b, slope * weight * branch.conductance
                growth += gain * (rises[a] - rises[b] - branch.error)
                for column, (members, response) in enumerate(responses):
                    row[column] -= gain * (response[a] - response[b] - members.get(branch, 0.0))
            row[place] += 1.0
            matrix.append(row)
            right.append(growth)
        return solve_dense(matrix, right)

    def _best_part(self) -> float:
        flows = [branch.flow for branch in self._branches]

        def overshoots(part: float) -> bool:
            self._move(part)
            for branch, flow in zip(self._branches, flows, strict=True):
                branch.flow = flow
            return sum(branch.error * branch.change for branch in self._branches) > 0

        if not overshoots(1.0):
            return 1.0
        low, high = 0.0, 1.0
        for _ in range(50):
            middle = (low + high) / 2
            low, high = (low, middle) if overshoots(middle) else (middle, high)
            if high - low < 1e-4 * high:
                break
        # Just past the minimum, so that a valve which shuts there is seen shut by the next step.
        return high

    def _settled(self) -> bool:
        largest = max([0.0, *[abs(branch.flow) for branch in self._branches]])
        tolerance = _FLOW_TOLERANCE * largest + NO_FLOW
        for branch in self._branches:
            if abs(branch.change) > tolerance:
                return False
        if largest > ABSURD_FLOW:
            raise NoSolution("unbounded")
        return all(map(_is_in_balance, self._branches))


def _is_in_balance(branch: _Branch) -> bool:
    flow, error = branch.flow, branch.error
    if branch.forward if flow > 0.0 else branch.backward:
        return abs(error) <= _HEAD_TOLERANCE
    if abs(flow) > NO_FLOW:
        if abs(error) < 1e-6 * _SHUT_RESISTANCE * abs(flow):
            raise NoSolution("no_path")
        return False
    # A shut valve is in balance under any head that keeps it shut.
    pushing = _SHUT_RESISTANCE * flow - error
    return not (
        (pushing > _HEAD_TOLERANCE and branch.forward) or (pushing < -_HEAD_TOLERANCE and branch.backward)
    )
