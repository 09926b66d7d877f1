"""Descriptions for tests of the hydraulic facts."""

import random

from tests.stations import by_id
from validator.analysis.facts import Facts
from validator.station.station import Station

FLOWS = [40, 80, 120, 160, 200, 240, 280, 320, 360, 400]
HEADS = [67, 65, 63, 61.5, 59.5, 57.5, 53.5, 49.5, 45, 39.5]


def column(unit, values):
    return {"unit": unit, "values": list(values)}


def line(id_, role, start, end, dn, length=None, **more):
    described = {"id": id_, "role": role, "from": start, "to": end, "dn": dn, "material": "steel", **more}
    return {**described, "length": f"{length} m"} if length else described


def check_valve(id_):
    return [{"id": f"{id_}-C", "kind": "check_valve"}]


def ladder(duty=2, standby=2):
    """Pumps 1Д315-50 between two headers, with a suction and a discharge main at each end of them."""
    count = duty + standby
    lines = [
        line("SM1", "suction_main", "R1", "A1", 400, 40),
        line("SM2", "suction_main", "R1", f"A{count}", 400, 40),
        line("DM1", "discharge_main", "B1", "T1", 300, 1000),
        line("DM2", "discharge_main", f"B{count}", "T1", 300, 1000),
    ]
    for n in range(1, count + 1):
        lines.append(line(f"S{n}", "pump_suction", f"A{n}", f"P{n}", 300))
        lines.append(line(f"D{n}", "pump_discharge", f"P{n}", f"B{n}", 250, fittings=check_valve(f"D{n}")))
        if n < count:
            lines.append(line(f"SH{n}", "suction_header", f"A{n}", f"A{n + 1}", 400))
            lines.append(line(f"DH{n}", "discharge_header", f"B{n}", f"B{n + 1}", 300))
    curve = {"flow": column("m3/h", FLOWS), "head": column("m", HEADS)}
    return {
        "format": 1,
        "sources": [{"id": "R1", "kind": "reservoir", "min_level": 103, "max_level": 104.5}],
        "outlets": [{"id": "T1", "kind": "tower", "min_level": 138, "max_level": 142}],
        "pump_types": [{"id": "D315", "rated_flow": "315 m3/h", "rated_head": "50 m", "curve": curve}],
        "pump_groups": [
            {"id": "G1", "design_flow": "630 m3/h", "station_loss": {"head": "2 m", "at_flow": "630 m3/h"}}
        ],
        "pumps": [
            {"id": f"P{n}", "type": "D315", "group": "G1", "role": "duty" if n <= duty else "standby"}
            for n in range(1, count + 1)
        ],
        "lines": lines,
    }


class Study:
    """`study("G1.normal.flow")` gives a fact of the item G1, in SI, or its Unknown."""

    def __init__(self, description):
        self.facts = Facts(Station.model_validate(description))

    def __call__(self, path):
        id_, _, rest = path.partition(".")
        thing = self.facts.by_id[id_]
        return self.facts.peek(thing, rest) if rest else thing


def random_station(rng: random.Random):
    """Unlike pumps, some too weak to deliver, between unequal mains, one or two sources and outlets."""
    count = rng.randint(2, 7)
    station = ladder(count, 0)
    station["pump_types"] = [
        _random_type(rng, "STRONG", rng.uniform(75, 95)),
        _random_type(rng, "OTHER", rng.uniform(30, 90)),
    ]
    for pump in station["pumps"][1:]:
        pump["type"] = rng.choice(["STRONG", "OTHER"])
    station["pumps"][0]["type"] = "STRONG"
    if rng.random() < 0.3:
        station["sources"].append({"id": "R2", "min_level": 103 + rng.uniform(-0.3, 0.3)})
        by_id(station, "SM2")["from"] = "R2"
    if rng.random() < 0.5:
        loss = {"head": f"{rng.uniform(2, 15):.3f} m", "at_flow": "500 m3/h"}
        station["outlets"].append(
            {"id": "N1", "level": rng.uniform(110, 130), "free_head": "26 m", "network_loss": loss}
        )
        by_id(station, "DM2")["to"] = "N1"
    if rng.random() < 0.3:
        station["lines"].append(line("DM3", "discharge_main", f"B{rng.randint(1, count)}", "T1", 250, 1))
    # Under a station loss a ring header has no loss of its own, and so no one right sharing of its flow.
    if rng.random() < 0.3:
        del station["pump_groups"][0]["station_loss"]
        station["lines"].append(line("RING", "discharge_header", "B1", f"B{count}", 250))
    for pipe in station["lines"]:
        length = {"suction_main": (10, 200), "discharge_main": (300, 4000)}.get(pipe["role"], (1, 12))
        pipe.update(
            length=f"{rng.uniform(*length):.2f} m",
            dn=rng.choice([200, 250, 300, 400]),
            material=rng.choice(["steel", "cast_iron", "plastic"]),
            local_losses=rng.choice([0, 0.1, 0.3]),
        )
        for fitting in pipe.get("fittings", []):
            fitting["loss_coefficient"] = rng.uniform(0, 5)
    if rng.random() < 0.6:
        station["pump_groups"][0].pop("station_loss", None)
    return station


def _random_type(rng, id_, shutoff):
    last, bend = rng.uniform(150, 600), rng.uniform(1.5, 2.5)
    parts = [step / 7 for step in range(8)]
    heads = [round(shutoff * (1 - 0.65 * part**bend), 3) for part in parts]
    curve = {"flow": column("m3/h", [round(last * part, 2) for part in parts]), "head": column("m", heads)}
    return {"id": id_, "rated_flow": f"{last * 0.7:.0f} m3/h", "curve": curve}
