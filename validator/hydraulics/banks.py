"""The commonest network has one unknown, as on a chart of pumps against the system: the whole flow.

It is a row of banks between two fixed heads. A bank is chains in parallel that share any flow in the same
proportions, as like pumps do, or pipes that follow one power law.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from validator.hydraulics.chains import NO_FLOW, Chain, Loss
from validator.hydraulics.losses import PowerLoss
from validator.hydraulics.newton import ABSURD_FLOW, Answer, Problem

_HEAD_TOLERANCE = 1e-9
_MOST_STEPS = 12


class _Bank(NamedTuple):
    chain: Chain  # its first, which loses the same head as the others
    share: float  # of the whole flow, in that chain; negative if it points against the row
    end: int  # the joint that the row goes on from


class Row:
    """It starts at the first fixed joint. `shares` has each chain's share of the whole flow."""

    def __init__(self, problem: Problem, banks: list[_Bank], shares: list[float]) -> None:
        self._chains, inflows, resistances = problem
        self._start, self._end, self._shares = len(inflows), banks[-1].end, shares
        in_shared = [0.0] * len(resistances)
        for place, chain in enumerate(self._chains):
            for which, sign in chain.shared:
                in_shared[which] += sign * shares[place]
        self._shared = [PowerLoss(resistances[n] * share * abs(share)) for n, share in enumerate(in_shared)]
        self._likely_flow = 0.0
        # Each loss along the row, with its share of the whole flow, its sign, and where its bank ends.
        self._losses: list[tuple[Loss, float, float, int]] = []
        for chain, share, end in banks:
            along = 1.0 if share > 0 else -1.0
            for loss, sign in chain.losses or [(PowerLoss(0.0), 1)]:  # a lossless bank sets its joint too
                self._losses.append((loss, sign * share, sign * along, end))
            for which, sign in chain.shared:
                self._losses.append((self._shared[which], 1.0, sign * along, end))
            self._likely_flow = self._likely_flow or chain.likely_flow / share

    def solve(self, fixed_heads: Sequence[float]) -> Answer | None:
        """By Newton's method. None unless that soon finds a flow which every check valve lets by."""
        heads = [*[0.0] * self._start, *fixed_heads]
        flow, first, last = self._likely_flow, fixed_heads[0], heads[self._end]
        for _ in range(_MOST_STEPS):
            head, slope = first, 0.0
            for loss, share, sign, joint in self._losses:
                drop, gradient = loss(share * flow)
                heads[joint] = head = head - sign * drop
                slope += sign * share * gradient
            if slope <= 0.0:
                break
            if abs(head - last) <= _HEAD_TOLERANCE:
                return self._answer(flow, [*heads[: self._start], *fixed_heads])
            flow += (head - last) / slope
        return None

    def _answer(self, flow: float, heads: list[float]) -> Answer | None:
        flows = [share * flow for share in self._shares]
        if all(map(_passes, self._chains, flows)):
            return Answer(flows, heads, [loss(flow)[0] for loss in self._shared])
        return None


def _passes(chain: Chain, flow: float) -> bool:
    return NO_FLOW < abs(flow) < ABSURD_FLOW and (chain.forward if flow > 0.0 else chain.backward)


def as_row(problem: Problem) -> Row | None:
    """None for any other kind of network."""
    chains, inflows, _ = problem
    parallel = defaultdict(list)
    for index, chain in enumerate(chains):
        parallel[chain[:2]].append(index)
    first_fixed = joint = len(inflows)
    if any(inflows) or len(parallel) != first_fixed + 1:
        return None
    banks, shares = [], [0.0] * len(chains)
    while parallel:
        ends = next((ends for ends in parallel if joint in ends), None)
        if ends is None:
            return None
        members = parallel.pop(ends)
        parts = _parts([chains[index] for index in members])
        if parts is None:
            return None
        joint, whole = (ends[1], sum(parts)) if joint == ends[0] else (ends[0], -sum(parts))
        for place, index in enumerate(members):
            shares[index] = parts[place] / whole
        banks.append(_Bank(chains[members[0]], shares[members[0]], joint))
    return Row(problem, banks, shares) if joint > first_fixed else None


def _parts(chains: list[Chain]) -> list[float] | None:
    """What parallel chains carry under one head, in proportion; None if that depends on the head."""
    if chains.count(chains[0]) == len(chains):
        return [1.0] * len(chains)
    laws = [chain.losses[0][0] for chain in chains if len(chain.losses) == 1 and not chain.shared]
    pipes = [law for law in laws if type(law) is PowerLoss and law.resistance > 0]
    if len(pipes) < len(chains) or len({pipe.exponent for pipe in pipes}) > 1:
        return None
    return [resistance ** (-1 / exponent) for resistance, exponent in pipes]
