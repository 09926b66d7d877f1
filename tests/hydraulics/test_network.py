import itertools
import math
import random
from collections import namedtuple

import pytest

from validator.hydraulics import network
from validator.hydraulics.curves import Curve, PumpHead
from validator.hydraulics.losses import STEEL_AND_IRON, PowerLoss, quadratic_loss
from validator.hydraulics.network import Link, Memory, Network, NoSolution

Solved = namedtuple("Solved", "flows heads")


def solve(links, fixed_heads, shared_losses=()):
    solution = Network(links, fixed_heads, shared_losses).solve(tuple(fixed_heads.values()))
    return Solved(solution.flows(), solution.heads())


def curve(flows, heads):
    return Curve(tuple(q / 3600 for q in flows), tuple(heads))


def pump(start, end, points, shape=PumpHead.carried_on, **more):
    return Link(start, end, (shape(points),), one_way=True, likely_flow=points.flows[-1] * 0.7, **more)


def steel(start, end, bore, length):
    return Link(start, end, (STEEL_AND_IRON.loss(bore, length),))


def pipe(start, end, resistance, **more):
    return Link(start, end, (PowerLoss(resistance),), **more)


D315 = curve(range(40, 401, 40), [67, 65, 63, 61.5, 59.5, 57.5, 53.5, 49.5, 45, 39.5])
STRAIGHT = Curve((0, 0.1), (60, 40))


@pytest.mark.parametrize(
    ("pumps", "mains", "recomputed", "printed", "side"),
    [
        (1, 1, 419.7, 424.31, "beyond"),
        (2, 1, 634.8, 636.78, "on"),
        (3, 1, 731.3, 734.35, "on"),
        (2, 2, 808.2, 808.66, "beyond"),
        (3, 2, 1033.0, 1053.25, "on"),
    ],
)
def test_tkp_table_b4(pumps, mains, recomputed, printed, side):
    links = [pump("A", "B", D315, shared_loss=0)] * pumps + [steel("B", "C", 0.4, 3000)] * mains
    links += [steel("R", "A", 0.5, 40)] * mains + [steel("C", "T", 0.4, 50)]
    station = quadratic_loss(50 / 9.81, 1000 / 3600).resistance
    flows = solve(links, {"R": 103, "T": 129}, [station]).flows
    assert flows[-1] * 3600 == pytest.approx(recomputed, rel=2e-3)
    assert flows[-1] * 3600 == pytest.approx(printed, rel=0.025)
    assert D315.side(flows[0]) == side


def test_tkp_b22_three_stations():
    first = curve([0, 40, *range(80, 221, 20)], [83.5, 83, 82.5, 82, 80.5, 79, 76, 74.5, 71, 67.5])
    second = curve([0, *range(80, 401, 40)], [67, 65, 63, 61.5, 59.5, 57, 53.5, 49, 45, 39.5])
    third = curve(range(0, 361, 40), [55.5, 55, 54, 53, 50.5, 49.5, 47, 43.5, 39.5, 36])
    links = [pump("I", 1, first), pump("II", 2, second), pump("III", 3, third)]
    links += [steel(1, 2, 0.25, 1500), steel(2, 3, 0.4, 2000), steel(3, 4, 0.5, 2500)]
    flows = solve(links, {"I": 100, "II": 110, "III": 115, 4: 145}).flows
    assert [q * 3600 for q in flows[:3]] == pytest.approx([185.8, 291.9, 326.8], abs=0.06)


def test_a_weak_pump_stalls_behind_its_check_valve():
    weak = Curve((0, 0.1), (30, 20))
    links = [pump("R", "A", STRAIGHT), pump("R", "X", weak), pipe("X", "A", 5, one_way=True), Link("A", "T")]
    flows, heads = solve(links, {"R": 0, "T": 50})
    assert flows == pytest.approx([0.05, 0, 0, 0.05])
    assert flows[1] == 0
    assert heads["X"] == pytest.approx(30)


def test_pumps_in_series_add_their_heads():
    flows, heads = solve([pump("R", "A", STRAIGHT), pump("A", "T", STRAIGHT)], {"R": 0, "T": 100})
    assert flows == pytest.approx([0.05, 0.05])
    assert heads["A"] == pytest.approx(50)


def test_dead_ends_and_cut_off_parts_carry_nothing():
    links = [pipe("R", "T", 100), pump("R", "A", STRAIGHT), Link("B", "A"), pump("X", "Y", STRAIGHT)]
    flows, heads = solve(links, {"R": 4, "T": 0})
    assert flows == pytest.approx([0.2, 0, 0, 0], rel=1e-6)
    assert heads == pytest.approx({"R": 4, "T": 0, "A": 64, "B": 64})


def test_a_fixed_flow_is_shared_by_resistance():
    links = [Link("R", "A", fixed_flow=0.3), pipe("A", "T", 100), pipe("T", "A", 400)]
    flows, heads = solve(links, {"R": 0, "T": 10})
    assert flows == pytest.approx([0.3, 0.2, -0.1], rel=1e-6)
    assert heads["A"] == pytest.approx(14)


@pytest.mark.parametrize(
    ("links", "cause"),
    [
        ([Link("R", "A", fixed_flow=0.1)], "no_path"),
        ([Link("R", "A", fixed_flow=0.1), pipe("T", "A", 1, one_way=True)], "no_path"),
        ([Link("T", "R")], "unbounded"),
    ],
)
def test_no_solution_has_a_cause(links, cause):
    with pytest.raises(NoSolution, match=cause):
        solve(links, {"R": 0, "T": 10})


def test_a_ring_without_loss_carries_flow_both_ways_round():
    links = [Link("R", "A", fixed_flow=0.2), Link("A", "B"), Link("B", "A"), pipe("B", "T", 100)]
    assert solve(links, {"R": 0, "T": 0}).flows == pytest.approx([0.2, 0.1, -0.1, 0.2])


def test_networks_that_reduce_to_one_problem_share_its_answer():
    memory = Memory()
    header = [Link("B1", "B2"), pipe("B1", "T", 1000)]
    near, far = (
        Network([pump("R", tap, STRAIGHT), *header], ["R", "T"], memory=memory).solve((0, 40))
        for tap in ("B1", "B2")
    )
    flow = (math.sqrt(200**2 + 4 * 1000 * 20) - 200) / 2000
    assert near.flows() == pytest.approx([flow, 0, flow])
    assert far.flows() == pytest.approx([flow, -flow, flow])
    assert [len(solver.answers) for solver in memory.solvers.values()] == [1]


def test_a_dense_mesh():
    # Between two corners of a complete graph of n nodes: one direct link and n − 2 paths of two.
    links = [pipe(a, b, 100) for a, b in itertools.combinations(range(12), 2)]
    heads = solve([Link("R", 0, fixed_flow=1.0), *links], {"R": 0, 11: 0}).heads
    assert heads[0] == pytest.approx(100 / (1 + 10 / math.sqrt(2)) ** 2, rel=1e-5)


def random_network(rng):
    size = rng.randint(3, 14)
    fixed = {node: rng.uniform(0, 70) for node in range(rng.randint(1, 3))}
    links = []
    for _ in range(rng.randint(2, 2 * size)):
        a, b = rng.sample(range(size), 2)
        if rng.random() < 0.3:
            flows = sorted(rng.sample(range(0, 500, 20), 4))
            heads = sorted((rng.randrange(10, 80, 5) for _ in flows), reverse=True)
            shape = rng.choice([PumpHead.carried_on, PumpHead.at_worst])
            links.append(
                pump(a, (a, b, len(links)), curve(flows, heads), shape, shared_loss=rng.choice([None, 0, 1]))
            )
            a = links[-1].end
        links.append(pipe(a, b, 10 ** rng.uniform(-1, 5), one_way=rng.random() < 0.3))
    # Split some nodes in two, with links that have no loss between the halves, now and then two of them.
    for node in rng.sample(range(size), rng.randint(0, size)):
        half = (node, "half")
        links = [k._replace(end=half) if k.end == node and rng.random() < 0.5 else k for k in links]
        links += [Link(*rng.sample([node, half], 2))] * (2 if rng.random() < 0.05 else 1)
    return links, fixed, [rng.uniform(0, 300), rng.uniform(0, 300)]


def assert_balanced(links, fixed, shared):
    flows, heads = solve(links, fixed, shared)
    pairs = list(zip(links, flows, strict=True))
    for node in heads.keys() - fixed.keys():
        assert sum(q * ((k.end == node) - (k.start == node)) for k, q in pairs) == pytest.approx(0, abs=1e-7)
    for link, flow in pairs:
        if link.start not in heads:
            assert flow == 0
            continue
        loss = sum(each(flow)[0] for each in link.losses)
        if link.shared_loss is not None:
            loss += (
                shared[link.shared_loss] * sum(q for k, q in pairs if k.shared_loss == link.shared_loss) ** 2
            )
        fall = heads[link.start] - heads[link.end]
        if link.one_way and flow <= 0:
            assert flow == 0
            assert fall <= loss + 1e-2
        else:
            assert fall == pytest.approx(loss, abs=1e-3)


def random_row(rng):
    """Banks in series, with pipes drawn either way. Now and then one member is unlike the rest."""
    links, size = [], rng.randint(1, 5)
    pumped = rng.randrange(size)
    for a, b in itertools.pairwise(range(size + 1)):
        count = rng.randint(1, 4)
        if a == pumped or rng.random() < 0.2:
            shape = rng.choice([PumpHead.carried_on, PumpHead.at_worst])
            links += [pump(a, b, D315, shape, shared_loss=rng.choice([None, 0, 1]))] * count
        else:
            links += [
                steel(*rng.sample([a, b], 2), rng.uniform(0.2, 0.5), rng.uniform(10, 900))
                for _ in range(count)
            ]
        if rng.random() < 0.1:
            links.append(rng.choice([pipe(a, b, 500), pipe(b, a, 50, one_way=True), pump(a, b, STRAIGHT)]))
    ends = rng.sample([0, size], 2)
    return links, {end: rng.uniform(0, 70) for end in ends}, [rng.uniform(0, 300), rng.uniform(0, 300)]


def test_a_row_of_banks_has_the_same_solution_by_either_method(monkeypatch):
    rows = [random_row(random.Random(seed)) for seed in range(400)]
    general = []
    run = network.Balance.run
    monkeypatch.setattr(network.Balance, "run", lambda balance: general.append(balance) or run(balance))
    by_one_unknown = [solve(*row) for row in rows]
    assert 30 < len(general) < 250
    for row in rows:
        assert_balanced(*row)
    monkeypatch.setattr(network, "as_row", lambda problem: None)
    for row, found in zip(rows, by_one_unknown, strict=True):
        assert found.flows == pytest.approx(solve(*row).flows, rel=1e-4, abs=1e-7)


def test_any_network_balances_at_every_node_and_link():
    for seed in range(500):
        assert_balanced(*random_network(random.Random(seed)))
