"""Steady flow in a network of pipes, check valves and pumps between fixed heads."""

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from validator.hydraulics.chains import Chain, Link, NoSolution, Skeleton
from validator.hydraulics.newton import Balance

__all__ = ["Link", "NoSolution", "Solution", "solve"]


class Solution(NamedTuple):
    """`flows` follow the order of the links. A node that is cut off from every fixed head has no head."""

    flows: list[float]
    heads: dict[Hashable, float]


def solve(
    links: Sequence[Link], fixed_heads: Mapping[Hashable, float], shared_losses: Sequence[float] = ()
) -> Solution:
    """Find every flow and head, or raise NoSolution. A closed link is simply left out of `links`.

    `shared_losses` are resistances S: each link that names one loses S · Q² besides its own loss,
    where Q is the total flow of all the links that name it.
    """
    skeleton = Skeleton(links, fixed_heads)
    balance = Balance(skeleton, fixed_heads, shared_losses)
    chain_flows, heads = balance.run()
    shared = balance.shared_heads(chain_flows)
    flows = [link.fixed_flow or 0.0 for link in links]
    for chain, flow in zip(skeleton.chains, chain_flows, strict=True):
        for index, sign in chain.members:
            flows[index] = sign * flow if flow else 0.0
        if len(chain.members) > 1:
            _fill_heads(chain, flow, links, shared, heads)
    for index, tip in reversed(skeleton.dead_ends):
        link = links[index]
        drop = _drop(link, 0.0, shared)
        heads[tip] = heads[link.start] - drop if tip == link.end else heads[link.end] + drop
    return Solution(flows, heads)


def _drop(link: Link, flow: float, shared: Sequence[float]) -> float:
    drop = 0.0 if link.shared_loss is None else shared[link.shared_loss]
    for loss in link.losses:
        drop += loss(flow)[0]
    return drop


def _fill_heads(
    chain: Chain, flow: float, links: Sequence[Link], shared: Sequence[float], heads: dict[Hashable, float]
) -> None:
    """Walk in from both ends of a chain, so that a shut check valve holds the whole difference."""
    members = chain.members
    meeting = len(members) - 1
    if not flow:
        push = heads[chain.start] - heads[chain.end]
        push -= sum(sign * _drop(links[index], 0.0, shared) for index, sign in members)
        shut = [place for place, (i, sign) in enumerate(members) if links[i].one_way and sign * push < 0]
        if shut:
            meeting = shut[-1] if push < 0 else shut[0]
    head = heads[chain.start]
    for index, sign in members[:meeting]:
        link = links[index]
        head -= sign * _drop(link, sign * flow, shared)
        heads[link.end if sign > 0 else link.start] = head
    head = heads[chain.end]
    for index, sign in members[:meeting:-1]:
        link = links[index]
        head += sign * _drop(link, sign * flow, shared)
        heads[link.start if sign > 0 else link.end] = head
