"""Made-up pipework of many shapes, for the tests of the scheme."""

import random

from tests.schemes import ladder, line, station
from validator.station.pipework import FittingKind
from validator.station.skeleton import Layout, Outline, skeleton
from validator.station.station import StationKind


def usual(pumps, layout=Layout.PAIRED, lang="en", mains=2):
    outline = Outline(StationKind.SECOND_LIFT, ["tkp200"], pumps - pumps // 2, pumps // 2, mains, layout)
    return skeleton(outline, lang) | {"category": "I"}


def with_long_ids(description):
    """Every id and junction gets a long Cyrillic name."""
    words = {"pumps": "Насос хозяйственно-питьевой", "lines": "Трубопровод", "fittings": "Задвижка клиновая"}
    names = {}

    def rename(items, word):
        for each in items:
            names[each["id"]] = each["id"] = f"{word} №{len(names) + 1}"
            rename(each.get("fittings", ()), words["fittings"])

    for key in ("sources", "outlets", "pumps", "lines"):
        old = [each["id"] for each in description[key]]
        rename(description[key], words.get(key, "Железобетонный резервуар чистой воды ШИРОКОЩЕЛЕВОЙ"))
        names |= dict(zip(old, (each["id"] for each in description[key]), strict=True))
    for each in description["lines"]:
        each["from"], each["to"] = (names.get(each[end], each[end]) for end in ("from", "to"))
    return description


def _pumps(count):
    return [(f"P{n}", "duty", 100) for n in range(1, count + 1)]


def closed_rings():
    described = ladder(["V", "VV", "V"], [1, 4], 2)
    described["lines"] += [
        line("SR", "a4", "a1", "B", "suction_header"),
        line("DR", "b1", "b4", "VV", "discharge_header"),
    ]
    return described


def ring_with_mains():
    described = ladder(["V", "V"], [], 2)
    described["lines"] += [
        line("SM", "R", "a2", "V", "suction_main"),
        line("K1", "b1", "c1", "V", "discharge_header"),
        line("K2", "c1", "c2", "VV", "discharge_header"),
        line("K3", "c2", "b3", "V", "discharge_header"),
        line("DM1", "c1", "T", "V", "discharge_main"),
        line("DM2", "c2", "T", "V", "discharge_main"),
    ]
    return described


def mains_between_pumps():
    lines = [line(f"S{n}", "R", f"P{n}", "V") for n in (1, 2, 3)]
    lines += [line(f"D{n}", f"P{n}", f"b{n}", "CV") for n in (1, 2, 3)]
    joints = ["b1", "m1", "b2", "m2", "b3"]
    lines += [line(f"H{n}", *joints[n : n + 2], "V", "discharge_header") for n in range(4)]
    lines += [line(f"M{n}", f"m{n}", f"x{n}", "V", "discharge_main") for n in (1, 2)]
    lines += [line(f"N{n}", f"x{n}", "T", "V", "discharge_main") for n in (1, 2)]
    return station([*lines, line("X", "x1", "x2", "V", "discharge_main")], _pumps(3))


def in_series():
    lines = [line(f"S{n}", "R", f"P{n}", "V") for n in (1, 2)]
    lines += [line(f"D{n}", f"P{n}", f"m{n}", "CV") for n in (1, 2)]
    lines += [line(f"S{n + 2}", f"m{n}", f"P{n + 2}", "V") for n in (1, 2)]
    lines += [line(f"D{n}", f"P{n}", "b", "CV") for n in (3, 4)]
    return station([*lines, line("H", "m1", "m2", "V"), line("M", "b", "T", "V")], _pumps(4))


def with_bypass():
    described = ladder(["V", "V"], [1], 2)
    described["lines"] += [line("BY", "a3", "b3", "VCV"), line("BACK", "b2", "R", "V")]
    return described


def two_groups():
    """Each group draws from both sources and feeds its own outlet."""
    lines = [line(f"S{n}", "R" if n % 2 else "R2", f"P{n}", "V") for n in (1, 2, 3, 4)]
    lines += [line(f"D{n}", f"P{n}", "b" if n < 3 else "c", "CV") for n in (1, 2, 3, 4)]
    described = station([*lines, line("M1", "b", "T", "V"), line("M2", "c", "T2", "V")], _pumps(4))
    described["sources"].append({"id": "R2", "kind": "reservoir"})
    described["outlets"].append({"id": "T2", "kind": "network"})
    described["pump_groups"].append({"id": "F", "purpose": "fire"})
    for pump in described["pumps"][2:]:
        pump["group"] = "F"
    return described


def described_in_part():
    """Every kind of fitting, a line without fittings, lines without ends and a pump without lines."""
    fittings = [{"id": f"F{n}", "kind": kind.value} for n, kind in enumerate(FittingKind)] + [{"id": "F"}]
    lines = [
        {"id": "S", "from": "R", "to": "P1"},
        {"id": "D", "from": "P1", "fittings": fittings},
        {"id": "NOWHERE"},
    ]
    return station(lines, _pumps(2))


def tangle(seed):
    """Lines between nodes picked at random, which no designer would draw."""
    chance = random.Random(seed)
    pumps = _pumps(chance.randint(1, 5))
    nodes = ["R", "T", *(name for name, *_ in pumps), *(f"j{n}" for n in range(chance.randint(1, 8)))]
    roles = [None, "suction_header", "discharge_header", "discharge_main"]
    lines = [
        line(f"L{n}", *chance.sample(nodes, 2), "VCI"[: chance.randint(0, 3)], chance.choice(roles))
        for n in range(chance.randint(1, 24))
    ]
    return station(lines, pumps)


SHAPES = {
    **{f"{n} pumps, {each}": usual(n, each) for n in (2, 4, 8) for each in Layout},
    **{f"{n} pumps, long ids": with_long_ids(usual(n, Layout.HEADER, "ru")) for n in (2, 4, 8)},
    **{
        make.__name__: make()
        for make in (
            closed_rings,
            ring_with_mains,
            mains_between_pumps,
            in_series,
            with_bypass,
            two_groups,
            described_in_part,
        )
    },
}
