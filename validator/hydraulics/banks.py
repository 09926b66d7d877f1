"""The commonest network has one unknown, as on a chart of pumps against the system: the whole flow.

It is a row of banks between two fixed heads. A bank is chains in parallel that share any flow in the same
proportions, as like pumps do, or pipes that follow one power law.
"""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from validator.hydraulics.chains import NO_FLOW, Chain
from validator.hydraulics.losses import PowerLoss
from validator.hydraulics.newton import ABSURD_FLOW, Answer, Problem

_HEAD_TOLERANCE = 1e-9
_MOST_STEPS = 12


class _Bank(NamedTuple):
    chain: Chain  # its first, which loses the same head as the others
    share: float  # of the whole flow, in that chain; negative if it points against the row
    end: int  # the joint that the row goes on from


class Row(NamedTuple):
    start: int
    banks: list[_Bank]
    shares: list[float]  # of each chain
    shared_losses: list[PowerLoss]  # by the whole flow


def as_row(problem: Problem) -> Row | None:
    """None for any other kind of network."""
    chains, inflows, resistances = problem
    parallel = defaultdict(list)
    for index, chain in enumerate(chains):
        parallel[chain[:2]].append(index)
    first_fixed = joint = len(inflows)
    if any(inflows) or len(parallel) != first_fixed + 1:
        return None
    banks, shares, weights = [], [0.0] * len(chains), [0.0] * len(resistances)
    while parallel:
        ends = next((ends for ends in parallel if joint in ends), None)
        members = parallel.pop(ends) if ends else []
        parts = _parts([chains[index] for index in members])
        if not ends or not parts:
            return None
        joint, whole = (ends[1], sum(parts)) if joint == ends[0] else (ends[0], -sum(parts))
        for place, index in enumerate(members):
            shares[index] = parts[place] / whole
            for which, sign in chains[index].shared:
                weights[which] += sign * shares[index]
        banks.append(_Bank(chains[members[0]], shares[members[0]], joint))
    shared = [PowerLoss(resistances[which] * weight * abs(weight)) for which, weight in enumerate(weights)]
    return Row(first_fixed, banks, shares, shared) if joint > first_fixed else None


def _parts(chains: list[Chain]) -> list[float]:
    """What parallel chains carry under one head, in proportion; empty if that depends on the head."""
    if not chains or chains.count(chains[0]) == len(chains):
        return [1.0] * len(chains)
    laws = [chain.losses[0][0] for chain in chains if len(chain.losses) == 1 and not chain.shared]
    pipes = [law for law in laws if type(law) is PowerLoss and law.resistance > 0]
    if len(pipes) < len(chains) or len({pipe.exponent for pipe in pipes}) > 1:
        return []
    return [resistance ** (-1 / exponent) for resistance, exponent in pipes]


def solve_row(row: Row, chains: Sequence[Chain], fixed_heads: Sequence[float]) -> Answer | None:
    """By Newton's method. None unless that soon finds a flow which every check valve lets by."""
    flow = next((chain.likely_flow / share for chain, share, _ in row.banks if chain.likely_flow), 0.0)
    heads = [*[0.0] * row.start, *fixed_heads]
    last = heads[row.banks[-1].end]
    for _ in range(_MOST_STEPS):
        slope = _follow(row, flow, heads)
        error = heads[row.banks[-1].end] - last
        if slope <= 0 or abs(error) <= _HEAD_TOLERANCE:
            break
        flow += error / slope
    flows = [share * flow for share in row.shares]
    if slope <= 0 or abs(error) > _HEAD_TOLERANCE or not all(map(_passes, chains, flows)):
        return None
    return Answer(flows, [*heads[: row.start], *fixed_heads], [loss(flow)[0] for loss in row.shared_losses])


def _follow(row: Row, flow: float, heads: list[float]) -> float:
    """Set the head at the end of each bank in turn. Returns how fast the last falls as the flow grows."""
    head, slope = heads[row.start], 0.0
    for chain, share, end in row.banks:
        along = 1 if share > 0 else -1
        for loss, sign in chain.losses:
            drop, gradient = loss(sign * share * flow)
            head -= along * sign * drop
            slope += along * share * gradient
        for which, sign in chain.shared:
            drop, gradient = row.shared_losses[which](flow)
            head -= along * sign * drop
            slope += along * sign * gradient
        heads[end] = head
    return slope


def _passes(chain: Chain, flow: float) -> bool:
    return NO_FLOW < abs(flow) < ABSURD_FLOW and (chain.forward if flow > 0 else chain.backward)
