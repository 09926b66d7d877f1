"""Random descriptions, solved by the product and by EPANET. Run with -s to see the agreement.

EPANET is given the same loss law as a finely sampled curve on a general purpose valve. It has no lumped
station loss: the outlets are raised instead, until the rise is the loss at the flow that results.
"""

import math
import random

import pytest
from epanet_plus import EpanetAPI

from tests.pumped import Study, random_station
from validator.analysis.operating_cases import Setting, case_of
from validator.analysis.running_states import solved

STATIONS = 250
FLOW, ELEVATION = 8, 0  # EPANET's codes for a link's flow and a node's level
LAWS = {"steel": (0.00179, 1.9, 5.1), "cast_iron": (0.00179, 1.9, 5.1), "plastic": (0.00105, 1.774, 4.774)}
SAMPLES = [0, *(0.2 * 1.06**step for step in range(175))]  # m³/h


def number(text):
    return float(text.split()[0])


def pipe_loss(pipe, lumped):
    if lumped and not pipe["role"].endswith("main"):
        return lambda q: 1e-4 * q
    k, n, m = LAWS[pipe["material"]]
    bore, length = pipe["dn"] / 1000, number(pipe["length"]) * (1 + pipe["local_losses"])
    zeta = sum(fitting["loss_coefficient"] for fitting in pipe.get("fittings", []))
    return lambda q: k * q**n / bore**m * length + zeta * (4 * q / math.pi / bore**2) ** 2 / (2 * 9.81)


def epanet_input(station, closed, running):
    nodes, pipes, valves, curves, reservoirs, pumps = {}, [], [], [], [], []
    pump_ids = {pump["id"] for pump in station["pumps"]}

    def link(id_, start, end, loss, one_way):
        nodes.update(dict.fromkeys([start, end, f"{id_}.mid"]))
        valves.append(f"{id_} {start} {id_}.mid 300 GPV {id_} 0")
        curves.extend(f"{id_} {q:.9g} {loss(q / 3600):.9g}" for q in SAMPLES)
        state = "CLOSED" if id_ in closed else "CV" if one_way else "OPEN"
        pipes.append(f"{id_}.stub {id_}.mid {end} 0.01 1000 150 0 {state}")

    for pipe in station["lines"]:
        start = pipe["from"] + ".out" * (pipe["from"] in pump_ids)
        end = pipe["to"] + ".in" * (pipe["to"] in pump_ids)
        link(
            pipe["id"],
            start,
            end,
            pipe_loss(pipe, "station_loss" in station["pump_groups"][0]),
            "fittings" in pipe,
        )
    for source in station["sources"]:
        reservoirs.append(f"{source['id']}.level {source['min_level']}")
        link(source["id"], f"{source['id']}.level", source["id"], lambda q: 1e-4 * q, True)
    for outlet in station["outlets"]:
        reservoirs.append(f"{outlet['id']}.level {outlet_level(outlet)}")
        resistance = lumped_resistance(outlet.get("network_loss"))
        link(
            outlet["id"],
            outlet["id"],
            f"{outlet['id']}.level",
            lambda q, s=resistance: s * q**2 + 1e-4 * q,
            True,
        )
    pumps = [f"{p['id']} {p['id']}.in {p['id']}.out HEAD {p['type']}" for p in station["pumps"]]
    for pump_type in station["pump_types"]:
        points = zip(*(pump_type["curve"][key]["values"] for key in ("flow", "head")), strict=True)
        curves.extend(f"{pump_type['id']} {q} {h}" for q, h in points)
    sections = {
        "JUNCTIONS": [f"{node} 0 0" for node in nodes if not node.endswith(".level")],
        "RESERVOIRS": reservoirs,
        "PIPES": pipes,
        "PUMPS": pumps,
        "VALVES": valves,
        "CURVES": curves,
        "STATUS": [f"{id_} CLOSED" for id_ in pump_ids - running],
        "OPTIONS": [
            "UNITS CMH",
            "ACCURACY 0.00001",
            "RQTOL 0.000005",
            "TRIALS 500",
            "CHECKFREQ 10",
            "MAXCHECK 100",
        ],
    }
    return "".join(f"[{name}]\n" + "".join(f"{row}\n" for row in rows) for name, rows in sections.items())


def outlet_level(outlet):
    return outlet.get("max_level") or outlet["level"] + number(outlet["free_head"])


def lumped_resistance(loss):
    return number(loss["head"]) / (number(loss["at_flow"]) / 3600) ** 2 if loss else 0


def epanet_flows(station, closed, running, folder):
    path = folder / "station.inp"
    path.write_text(epanet_input(station, closed, running))
    # Warnings 4 and 6 are for a pump that cannot deliver and for negative pressure in a part shut off.
    api = EpanetAPI(use_project=True, ignore_error_codes=[4, 6])
    api.createproject()
    api.open(str(path), str(folder / "station.rpt"), "")
    api.openH()

    def flows(rise):
        for outlet in station["outlets"]:
            api.setnodevalue(
                api.getnodeindex(f"{outlet['id']}.level"), ELEVATION, outlet_level(outlet) + rise
            )
        api.initH(10)
        api.runH()
        ids = [*(pipe["id"] for pipe in station["lines"]), *running]
        return {id_: api.getlinkvalue(api.getlinkindex(id_), FLOW) / 3600 for id_ in ids}

    resistance = lumped_resistance(station["pump_groups"][0].get("station_loss"))
    rise = 0.0
    for _ in range(100):
        result = flows(rise)
        loss = resistance * sum(result[pump] for pump in running) ** 2
        if abs(loss - rise) < 1e-4:
            break
        rise += 0.7 * (loss - rise)
    api.closeH()
    api.close()
    api.deleteproject()
    return result


def test_flows_agree_with_epanet(tmp_path):
    stalled = with_closed = 0
    worst_total = worst_part = 0.0
    for seed in range(STATIONS):
        rng = random.Random(seed)
        station = random_station(rng)
        spare = [p["id"] for p in station["lines"] if p["id"] not in ("SM1", "S1", "D1", "DM1")]
        closed = set(rng.sample(spare, rng.randint(0, 2)))
        running = {"P1", *(pump["id"] for pump in station["pumps"] if rng.random() < 0.8)}
        expected = epanet_flows(station, closed, running, tmp_path)
        total = sum(expected[id_] for id_ in running)

        study = Study(station)
        pumps, lines = frozenset(map(study, running)), frozenset(map(study, closed))
        case = case_of(Setting(study("G1"), pumps, lines), study.facts)
        flow = study.facts.get(case, "flow")
        assert flow == pytest.approx(total, rel=0.005), seed
        worst_total = max(worst_total, abs(flow / total - 1))
        ours = {thing.id: value for thing, value in solved(case.state, study.facts).flows.items()}
        for id_, theirs in expected.items():
            # A nearly idle line is measured against a twentieth of the station's flow.
            error = abs(ours.get(id_, 0) - theirs) / max(abs(theirs), total / 20)
            assert error < 0.005, (seed, id_)
            worst_part = max(worst_part, error)
        with_closed += bool(closed)
        stalled += not closed and any(ours[id_] == 0 for id_ in running)
    print(f"{with_closed=} {stalled=} {worst_total=:.4%} {worst_part=:.4%}")
    assert min(stalled, with_closed) >= 20
