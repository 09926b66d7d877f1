"""The repair analysis against a slow one that follows the definitions word for word."""

import random
from itertools import combinations, pairwise

import pytest

from tests.schemes import facts_of, line, station
from validator.analysis.repair import repair_cases, repairs, share, supplies

SHUT_OFF = ("gate_valve", "butterfly_valve")


def random_station(rng):
    suction, discharge = ([f"{side}{n}" for n in range(rng.randint(1, 4))] for side in "ab")
    pumps = [
        (f"P{n}", rng.choice(["duty", "standby"]), rng.choice([60, 80, 100]))
        for n in range(rng.randint(2, 5))
    ]
    joints = [(rng.choice(["R", "R2"]), rng.choice(suction)) for _ in range(rng.randint(1, 3))]
    joints += [(rng.choice(discharge), rng.choice(["T", "T2"])) for _ in range(rng.randint(1, 3))]
    for nodes in (suction, discharge):
        joints += [tuple(rng.sample(pair, 2)) for pair in pairwise(nodes)]
        joints += [tuple(rng.sample(nodes, 2)) for _ in range(rng.randint(0, 2)) if len(nodes) > 1]
    for name, *_ in pumps:
        joints += [(rng.choice([*suction, "R"]), name), (name, rng.choice([*discharge, "T"]))]
        joints += [(rng.choice(suction), name)] if rng.random() < 0.1 else []
    choices = ["", "V", "V", "V", "B", "VV", "VIV", "CV", "VC", "C", "I"]
    lines = [line(f"L{n}", start, end, rng.choice(choices)) for n, (start, end) in enumerate(joints)]
    description = station(lines, pumps)
    description["sources"].append({"id": "R2"})
    description["outlets"].append({"id": "T2"})
    description["pump_groups"].append({"id": "G2", "purpose": "domestic", "design_flow": "200 m3/h"})
    for pump in description["pumps"]:
        pump["group"] = rng.choice(["G", "G", "G2"])
    return description


class BruteForce:
    """Every fitting, pump, junction and length of pipe between them is a point of one graph."""

    def __init__(self, description):
        self.pumps = {pump["id"]: pump for pump in description["pumps"]}
        self.kinds = {f["id"]: f["kind"] for each in description["lines"] for f in each["fittings"]}
        self.valves = {name for name, kind in self.kinds.items() if kind in SHUT_OFF}
        self.arcs = []
        for each in description["lines"]:
            points = [each["from"], (each["id"], 0)]
            for at, fitting in enumerate(each["fittings"], 1):
                points += [fitting["id"], (each["id"], at)]
            self.arcs += pairwise([*points, each["to"]])

    def emptied(self, name, closed):
        wet_stops = {*closed, "R", "R2", "T", "T2"}
        dry = {name}
        while more := {b for arc in self.arcs for a, b in (arc, arc[::-1]) if a in dry} - wet_stops - dry:
            dry |= more
        return dry

    def isolate(self, name):
        """With all valves shut least goes dry; a valve is needed if opening it alone lets more go dry."""
        others = self.valves - {name}
        least = self.emptied(name, others)
        needed = {valve for valve in others if self.emptied(name, others - {valve}) - {valve} != least}
        outside = {"R", "R2", "T", "T2"}
        assert not outside & least
        return needed, self.emptied(name, needed)

    def leads(self, point, goals, blocked, downstream):
        """Whether any path goes on from here, trying every one."""
        if point in goals:
            return True
        steps = [(b, True) for a, b in self.arcs if a == point] + [
            (a, False) for a, b in self.arcs if b == point
        ]
        for other, as_drawn in steps:
            against = as_drawn != downstream
            if other in blocked or (
                against and "check_valve" in (self.kinds.get(other), self.kinds.get(point))
            ):
                continue
            if other in self.pumps:  # not through the pump, but from one of its lines to another on that side
                beside = (
                    [a for a, b in self.arcs if b == other]
                    if as_drawn
                    else [b for a, b in self.arcs if a == other]
                )
                seen = blocked | {point, other}
                if any(self.leads(p, goals, seen, downstream) for p in beside if p not in seen):
                    return True
            elif self.leads(other, goals, blocked | {point}, downstream):
                return True
        return False

    def delivers(self, pump, blocked):
        inlets = [a for a, b in self.arcs if b == pump]
        outlets = [b for a, b in self.arcs if a == pump]
        return (
            pump not in blocked
            and any(self.leads(p, {"R", "R2"}, blocked | {pump}, False) for p in inlets)
            and any(self.leads(p, {"T", "T2"}, blocked | {pump}, True) for p in outlets)
        )

    def flow(self, group, blocked):
        members = {name: pump["role"] for name, pump in self.pumps.items() if pump["group"] == group}
        able = [name for name in members if self.delivers(name, blocked)]
        duty = [name for name in able if members[name] == "duty"]
        standby = [name for name in able if members[name] == "standby"]
        places = min(list(members.values()).count("duty") - len(duty), len(standby))
        return max(
            sum(int(self.pumps[name]["type"][1:]) for name in (*duty, *chosen))
            for chosen in combinations(standby, places)
        )


@pytest.mark.parametrize("seed", range(10))
def test_random_pipework(seed):
    rng, flows = random.Random(seed), set()
    for _ in range(15):
        description = random_station(rng)
        slow, facts = BruteForce(description), facts_of(description)
        cases = {case.item: case for case in repair_cases(facts)}
        assert cases.keys() == {*slow.pumps, *(name for name, kind in slow.kinds.items() if kind != "insert")}
        for repair in repairs(facts.station, facts):
            closed, dry = slow.isolate(repair.part.id)
            case = cases[repair.part.id]
            assert set(case.closed) == closed
            assert {name for name in case.dry if name in slow.kinds or name in slow.pumps} == {
                name for name in dry if name in slow.kinds or name in slow.pumps
            }
            judged = {supply.group.id: share(supply, facts).value for supply in supplies(repair, facts)}
            for group in ("G", "G2"):
                expected = slow.flow(group, closed | dry)
                if group in judged:
                    assert judged[group] * 200 == pytest.approx(expected)
                    flows.add(expected)
                else:
                    assert expected == slow.flow(group, set())
    assert len(flows) > 4
