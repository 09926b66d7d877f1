"""What must hold for any description: honest bounds, and no crash whatever is left out."""

import random

import pytest

from tests.pumped import Study, column, random_station
from validator.analysis.catalogue import members_of
from validator.analysis.pump_charts import chart
from validator.analysis.registry import Record
from validator.analysis.unknown import Unknown
from validator.analysis.working import Worked
from validator.text import Text


def test_bounds_hold_the_flow_that_the_whole_curve_gives():
    bounded = 0
    for seed in range(80):
        rng = random.Random(seed)
        station = random_station(rng)
        paths = ["G1.normal.flow", *(f"{pump['id']}.point.flow" for pump in station["pumps"])]
        whole = list(map(Study(station), paths))
        for pump_type in station["pump_types"]:
            first = rng.randint(0, 4)
            for values in pump_type["curve"].values():
                values["values"] = values["values"][first : first + 3]
        for true, found in zip(whole, map(Study(station), paths), strict=True):
            if isinstance(true, Unknown):
                continue
            if isinstance(found, Unknown):
                bounded += 1
                assert found.low - 1e-5 <= true <= found.high + 1e-5, seed
            else:
                assert found == pytest.approx(true, abs=1e-6), seed
    assert bounded > 100


def equipped_at_random(rng):
    station = random_station(rng)
    station["site"] = {"altitude": 200}
    station["pump_groups"][0].update(fire_flow="900 m3/h", fire_pumps=rng.randint(1, 4))
    station["pump_groups"].append(
        {"id": "G2", "purpose": rng.choice(["fire", "industrial"]), "design_flow": "90 m3/h"}
    )
    for source in station["sources"]:
        source.update(temperature="15 °C", max_level=105)
    for make in station["pump_types"]:
        make.update(speed="1450 rpm", impeller_diameter="400 mm", stages=1, double_suction=False)
        make["working_range"] = {"min_flow": "80 m3/h", "max_flow": "300 m3/h"}
        make["curve"].update(efficiency=column("%", range(0, 80, 10)), npsh=column("m", range(2, 10)))
    for pump in station["pumps"]:
        pump.update(axis_level=104, role=rng.choice(["duty", "duty", "duty", "standby", "stored"]))
        pump.update(
            rng.choice([{}, {}, {"speed": "1300 rpm"}, {"trimmed_diameter": "380 mm"}, {"group": "G2"}])
        )
    return station


def spoil(station, rng):
    parts = [part for value in station.values() if isinstance(value, list) for part in value]
    for part in rng.sample(parts, rng.randint(0, 3)):
        del part[rng.choice([key for key in part if key != "id"])]
    if rng.random() < 0.3:
        station["lines"].remove(rng.choice(station["lines"]))
    if rng.random() < 0.3:
        pipe = rng.choice([pipe for pipe in station["lines"] if "from" in pipe and "to" in pipe])
        pipe["from"], pipe["to"] = pipe["to"], pipe["from"]


HYDRAULIC = {
    "pump_groups": (
        "normal lowest_lift fire_case fewer_pumps suction_main_out discharge_main_out required_head"
    ),
    "pumps": "point full_duty reduced_duty any_duty",
    "pump_types": "specific_speed rated_power best_efficiency",
    "lines": "velocity design_velocity",
}


def read_all(thing, names, facts, seen):
    for name in names:
        value = facts.read(thing, members_of(type(thing))[name])
        if isinstance(value, Unknown):
            assert value.missing or value.reasons
        elif isinstance(value, Worked):
            assert value.working().formula
            assert value.remark is None or isinstance(value.remark(), Text | None)
        for record in value[:3] if isinstance(value, list) else [value]:
            if isinstance(record, Record) and record not in seen and name != "cubic_trim":
                seen.add(record)
                read_all(record, members_of(type(record)), facts, seen)


def check_station(seed):
    rng = random.Random(seed)
    station = equipped_at_random(rng)
    spoil(station, rng)
    facts = Study(station).facts
    for key, names in HYDRAULIC.items():
        for thing in getattr(facts.station, key):
            read_all(thing, names.split(), facts, set())
    for group in facts.station.pump_groups:
        chart(group, facts)


@pytest.mark.parametrize("seed", range(25))
def test_every_fact_is_a_value_or_says_why_not(seed):
    check_station(seed)
