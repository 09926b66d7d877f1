"""Pumps that can change places without changing any duty point, so that one line-up stands for many."""

from typing import NamedTuple

from validator.analysis.circuit import circuit_of
from validator.analysis.facts import Facts
from validator.analysis.registry import once
from validator.analysis.state_networks import Arrangement, Carrier, network_of
from validator.hydraulics.chains import Chain
from validator.hydraulics.similarity import Similarity
from validator.station.pumps import Pump, PumpGroup


class _Twins(NamedTuple):
    of: dict[Pump, list[Pump]]  # each list is shared by its pumps
    # Closing any of these may tell twins apart: their own lines, and those that join them without loss.
    joining: set[Carrier]


@once
def first_of_its_kind(arrangement: Arrangement, facts: Facts) -> tuple[Arrangement, dict[Pump, Pump]]:
    """The same arrangement with the first of each set of twins running, and who stands for whom in it."""
    running, at_best = arrangement.running, arrangement.at_best
    if arrangement.imposed is not None:
        return arrangement, {}
    circuit = circuit_of(facts)
    groups = frozenset([circuit.group_of[pump] for pump in running])
    twins = _twins((groups, arrangement.trim_law, arrangement.fire), facts)
    if not twins.of or not twins.joining.isdisjoint(arrangement.closed):
        return arrangement, {}
    stand_ins: dict[Pump, Pump] = {}
    taken: dict[Pump, int] = {}
    for pump in sorted(running, key=lambda pump: (pump not in (at_best or ()), pump.id)):
        alike = twins.of.get(pump, [pump])
        place = taken[alike[0]] = taken.get(alike[0], -1) + 1
        stand_ins[pump] = alike[place]
    at_best = at_best and frozenset([stand_ins[pump] for pump in at_best & running])
    return arrangement._replace(running=frozenset(stand_ins.values()), at_best=at_best), stand_ins


@once
def _twins(key: tuple[frozenset[PumpGroup], Similarity, bool], facts: Facts) -> _Twins:
    """Twins are the only pumps of equal chains: the same curve and losses between the same junctions."""
    groups, trim_law, fire = key
    circuit, twins = circuit_of(facts), _Twins({}, set())
    pumps = [pump for pump in circuit.pumps if circuit.group_of[pump] in groups]
    whole = network_of(Arrangement(frozenset(pumps), trim_law=trim_law, fire=fire), facts)
    if whole.gaps:
        return twins
    carriers, network = list(whole.links), whole.network
    twins.joining.update(carrier for index, carrier in enumerate(carriers) if index not in network.ends)
    chain_of: dict[Pump, Chain] = {}
    for chain, members in zip(network.skeleton.chains, network.skeleton.members, strict=True):
        along = [carriers[index] for index, _ in members]
        own = [carrier for carrier in along if carrier in whole.curves]
        if len(own) == 1 and isinstance(own[0], Pump):
            chain_of[own[0]] = chain
            twins.joining.update(along)
    alike: dict[tuple[PumpGroup, int, Chain], list[Pump]] = {}
    for pump in filter(chain_of.__contains__, pumps):
        twins.of[pump] = alike.setdefault((circuit.group_of[pump], circuit.stage[pump], chain_of[pump]), [])
        twins.of[pump].append(pump)
    return twins if len(alike) < len(twins.of) else _Twins({}, set())
