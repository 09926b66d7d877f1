"""Newton's method on flows and heads together (the global gradient method).

Every loss grows with its flow, so the solution is the one minimum of a convex function. Full steps
usually find it at once; if they do not, steps are cut short where that function stops falling.
"""

from collections.abc import Sequence
from operator import mul
from typing import NamedTuple

from validator.hydraulics.chains import NO_FLOW, Chain, NoSolution
from validator.hydraulics.nodal import NodalEquations, solve_dense

# Resistances in m per m³/s. The least one shares flow among links that have no loss of their own.
_LEAST_RESISTANCE = 1e-5
_SHUT_RESISTANCE = 1e12
_ABSURD_FLOW = 1e3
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


def _dot(first: list[float], second: list[float]) -> float:
    total: float = sum(map(mul, first, second))
    return total


def _add(values: list[float], factor: float, others: list[float]) -> None:
    for place, other in enumerate(others):
        values[place] += factor * other


class Balance:
    def __init__(self, problem: Problem, fixed_heads: Sequence[float]) -> None:
        self._chains, inflows, shared_losses = problem
        self._size = size = len(inflows)
        self._fixed = fixed_heads
        given = [*[0.0] * size, *fixed_heads]
        self._ends = [(min(chain.start, size), min(chain.end, size)) for chain in self._chains]
        self._falls = [given[chain.start] - given[chain.end] for chain in self._chains]
        self._inflows = [*inflows, 0.0]
        # Each shared loss with the sign by which each chain's flow counts in it: 0 for most.
        self._shared = [(loss, [0.0] * len(self._chains)) for loss in shared_losses]
        for place, chain in enumerate(self._chains):
            for which, sign in chain.shared:
                self._shared[which][1][place] += sign

    def run(self) -> Answer:
        flows = [chain.likely_flow for chain in self._chains]
        heads = [0.0] * len(self._inflows)
        errors, slopes = self._errors(flows, heads)
        slopes = self._first_slopes(flows, slopes)
        for count in range(_MOST_STEPS):
            changes, rises = self._step(flows, errors, slopes)
            _add(heads, 1.0, rises)
            part = 1.0 if count < _FULL_STEPS else self._best_part(flows, changes, heads)
            _add(flows, part, changes)
            errors, slopes = self._errors(flows, heads)
            if self._settled(flows, changes, errors):
                flows = [flow if abs(flow) > NO_FLOW else 0.0 for flow in flows]
                return Answer(flows, [*heads[:-1], *self._fixed], self._shared_heads(flows))
        raise NoSolution("no_convergence")

    def _shared_heads(self, flows: list[float]) -> list[float]:
        return [loss * (total := _dot(signs, flows)) * abs(total) for loss, signs in self._shared]

    def _errors(self, flows: list[float], heads: list[float]) -> tuple[list[float], list[float]]:
        """By how much each chain's loss exceeds the fall of head along it, and the slope of that."""
        errors, slopes = [], []
        for chain, flow, (a, b), fall in zip(self._chains, flows, self._ends, self._falls, strict=True):
            shut = not (chain.forward if flow > 0 else chain.backward) and flow != 0
            slope = _SHUT_RESISTANCE if shut else _LEAST_RESISTANCE
            error = slope * flow - fall - heads[a] + heads[b]
            passing = 0.0 if shut else flow
            for loss, sign in chain.losses:
                head, gradient = loss(sign * passing)
                error += sign * head
                slope += gradient
            errors.append(error)
            slopes.append(slope)
        for which, head in enumerate(self._shared_heads(flows)):
            _add(errors, head, self._shared[which][1])
        return errors, slopes

    def _first_slopes(self, flows: list[float], slopes: list[float]) -> list[float]:
        """A pipe at rest has no slope to go by: take its loss as linear up to a pump's flow."""
        usual = max(map(abs, [*flows, *self._inflows])) or 0.05
        return [
            slope if flow else slope + sum([loss(usual)[1] for loss, _ in chain.losses]) / 2
            for chain, flow, slope in zip(self._chains, flows, slopes, strict=True)
        ]

    def _step(
        self, flows: list[float], errors: list[float], slopes: list[float]
    ) -> tuple[list[float], list[float]]:
        """The changes of flows and heads that would clear all errors if every loss were linear."""
        ends, conductances = self._ends, [1 / slope for slope in slopes]
        equations = NodalEquations(self._size, ends, conductances)

        def respond(excess: list[float], loads: list[float]) -> tuple[list[float], list[float]]:
            for place, (a, b) in enumerate(ends):
                if push := conductances[place] * excess[place]:
                    loads[a] += push
                    loads[b] -= push
            rises = equations.solve(loads)
            return [
                conductances[i] * (rises[a] - rises[b] - excess[i]) for i, (a, b) in enumerate(ends)
            ], rises

        surplus = self._inflows.copy()
        for place, (a, b) in enumerate(ends):
            surplus[a] -= flows[place]
            surplus[b] += flows[place]
        changes, rises = respond(errors, surplus)
        if not self._shared:
            return changes, rises
        # A shared loss ties its chains together: add the response to each metre by which it grows.
        responses = [respond(signs, [0.0] * len(rises)) for _, signs in self._shared]
        growths = self._shared_growths(flows, changes, responses)
        for which, (by_flow, by_head) in enumerate(responses):
            _add(changes, growths[which], by_flow)
            _add(rises, growths[which], by_head)
        return changes, rises

    def _shared_growths(
        self, flows: list[float], changes: list[float], responses: list[tuple[list[float], list[float]]]
    ) -> list[float]:
        matrix, right = [], []
        for row, (loss, signs) in enumerate(self._shared):
            slope = 2 * loss * abs(_dot(signs, flows))
            matrix.append([-slope * _dot(signs, by_flow) for by_flow, _ in responses])
            matrix[row][row] += 1
            right.append(slope * _dot(signs, changes))
        return solve_dense(matrix, right)

    def _best_part(self, flows: list[float], changes: list[float], heads: list[float]) -> float:
        def overshoots(part: float) -> bool:
            moved = [flow + part * change for flow, change in zip(flows, changes, strict=True)]
            return sum(e * c for e, c in zip(self._errors(moved, heads)[0], changes, strict=True)) > 0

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

    def _settled(self, flows: list[float], changes: list[float], errors: list[float]) -> bool:
        largest = max(map(abs, flows), default=0.0)
        if max(map(abs, changes), default=0.0) > _FLOW_TOLERANCE * largest + NO_FLOW:
            return False
        if largest > _ABSURD_FLOW:
            raise NoSolution("unbounded")
        for chain, flow, error in zip(self._chains, flows, errors, strict=True):
            if not (chain.forward if flow > 0 else chain.backward):
                if abs(flow) > NO_FLOW and abs(error) < 1e-6 * _SHUT_RESISTANCE * abs(flow):
                    raise NoSolution("no_path")
                if abs(flow) > NO_FLOW:
                    return False
                # A shut valve is in balance under any head that keeps it shut.
                pushing = _SHUT_RESISTANCE * flow - error
                if (pushing > _HEAD_TOLERANCE and chain.forward) or (
                    pushing < -_HEAD_TOLERANCE and chain.backward
                ):
                    return False
            elif abs(error) > _HEAD_TOLERANCE:
                return False
        return True
