"""Newton's method on flows and heads together (the global gradient method).

Every loss grows with its flow, so the solution is the one minimum of a convex function. Full steps
usually find it at once; if they do not, steps are cut short where that function stops falling.
"""

from collections.abc import Sequence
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


class Balance:
    def __init__(self, problem: Problem, fixed_heads: Sequence[float]) -> None:
        self._chains, inflows, shared_losses = problem
        self._size = size = len(inflows)
        self._fixed = fixed_heads
        given = [*[0.0] * size, *fixed_heads]
        self._ends = [(min(chain.start, size), min(chain.end, size)) for chain in self._chains]
        self._falls = [given[chain.start] - given[chain.end] for chain in self._chains]
        self._inflows = [*inflows, 0.0]
        self._shared: list[tuple[float, list[tuple[int, int]]]] = [(loss, []) for loss in shared_losses]
        for place, chain in enumerate(self._chains):
            for which, sign in chain.shared:
                self._shared[which][1].append((place, sign))

    def run(self) -> Answer:
        flows = [chain.likely_flow for chain in self._chains]
        heads = [0.0] * len(self._inflows)
        errors, slopes = self._errors(flows, heads)
        slopes = self._first_slopes(flows, slopes)
        for count in range(_MOST_STEPS):
            changes, rises = self._step(flows, errors, slopes)
            heads = [head + rise for head, rise in zip(heads, rises, strict=True)]
            part = 1.0 if count < _FULL_STEPS else self._best_part(flows, changes, heads)
            flows = [flow + part * change for flow, change in zip(flows, changes, strict=True)]
            errors, slopes = self._errors(flows, heads)
            if self._settled(flows, changes, errors):
                flows = [flow if abs(flow) > NO_FLOW else 0.0 for flow in flows]
                return Answer(flows, [*heads[:-1], *self._fixed], self._shared_heads(flows))
        raise NoSolution("no_convergence")

    def _shared_heads(self, flows: list[float]) -> list[float]:
        totals = [(loss, sum([sign * flows[i] for i, sign in members])) for loss, members in self._shared]
        return [loss * total * abs(total) for loss, total in totals]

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
        if self._shared:
            for head, (_, members) in zip(self._shared_heads(flows), self._shared, strict=True):
                for place, sign in members:
                    errors[place] += sign * head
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
        conductances = [1 / slope for slope in slopes]
        equations = NodalEquations(self._size, self._ends, conductances)

        def respond(excess: list[float], loads: list[float]) -> tuple[list[float], list[float]]:
            rows = list(zip(self._ends, conductances, excess, strict=True))
            for (a, b), conductance, error in rows:
                loads[a] += conductance * error
                loads[b] -= conductance * error
            rises = equations.solve(loads)
            return [g * (rises[a] - rises[b] - error) for (a, b), g, error in rows], rises

        surplus = self._inflows.copy()
        for (a, b), flow in zip(self._ends, flows, strict=True):
            surplus[a] -= flow
            surplus[b] += flow
        changes, rises = respond(errors, surplus)
        if not self._shared:
            return changes, rises
        # A shared loss ties its chains together: add the response to each metre by which it grows.
        responses = []
        for _, members in self._shared:
            metre = [0.0] * len(flows)
            for place, sign in members:
                metre[place] += sign
            responses.append(respond(metre, [0.0] * len(rises)))
        growths = self._shared_growths(flows, changes, [by_flow for by_flow, _ in responses])
        for growth, (by_flow, by_head) in zip(growths, responses, strict=True):
            changes = [change + growth * more for change, more in zip(changes, by_flow, strict=True)]
            rises = [rise + growth * more for rise, more in zip(rises, by_head, strict=True)]
        return changes, rises

    def _shared_growths(
        self, flows: list[float], changes: list[float], responses: list[list[float]]
    ) -> list[float]:
        matrix, right = [], []
        for row, (loss, members) in enumerate(self._shared):
            total, change, *others = [
                sum([sign * values[i] for i, sign in members]) for values in (flows, changes, *responses)
            ]
            slope = 2 * loss * abs(total)
            matrix.append([(row == column) - slope * other for column, other in enumerate(others)])
            right.append(slope * change)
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
