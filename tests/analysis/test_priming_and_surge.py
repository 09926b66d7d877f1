"""The worked examples В.2, В.5 and Г.2.2 of ТКП 45-4.01-200-2010, written as descriptions."""

import math

import pytest
from pytest import approx

import validator
from tests.pumped import column, ladder, line
from tests.stations import by_id, of_rule
from validator.analysis.facts import Facts
from validator.analysis.unknown import Unknown
from validator.station.station import Station

ALTITUDE_OF_98_KPA = 272  # where the standard atmosphere gives the examples' 98.1 kPa


def fact(description, path):
    facts = Facts(Station.model_validate(description))
    id_, _, rest = path.partition(".")
    return facts.peek(facts.by_id[id_], rest) if id_ in facts.by_id else facts.peek(facts.station, path)


def finding(description, rule):
    [found] = of_rule(validator.check(description, codes=["tkp200"]), f"tkp200/{rule}").values()
    return found


def one_pump(suction_dn, lift, **more):
    """Its check valve is at the nozzle, so the only air to draw out is in 10 m of suction pipe."""
    return {
        "format": 1,
        "site": {"altitude": ALTITUDE_OF_98_KPA},
        "sources": [{"id": "R", "kind": "reservoir", "min_level": 100, "max_level": 100}],
        "outlets": [{"id": "T", "kind": "reservoir", "min_level": 140, "max_level": 140}],
        "pump_types": [{"id": "D", "mounting": "horizontal", "casing_height": "400 mm"}],
        "pump_groups": [{"id": "G", "purpose": "fire"}],
        "pumps": [{"id": "P", "type": "D", "group": "G", "role": "duty", "axis_level": 100 + lift}],
        "lines": [
            line("S", "pump_suction", "R", "P", suction_dn, 10),
            line("N", "pump_discharge", "P", "B", 300, 0.001),
            line("M", "discharge_main", "B", "T", 300, 2000),
        ],
        **more,
    }


@pytest.fixture
def vacuum():
    plant = {"method": "vacuum_pump", "centralised": False, "casing_volume": "0.6 m3"}
    return one_pump(400, 5.2, priming={**plant, "vacuum_pump_flow": "0.85 m3/min"})


@pytest.fixture
def ejector():
    """The example rounds the 4.5 m of vacuum to 45 kPa; 4.587 m is exactly that."""
    jet = {"pressure": "0.4 MPa", "water_flow": "2.96 L/s", "level": 104.587}
    return one_pump(250, 3.5, priming={"method": "ejector", "casing_volume": "0.4 m3", "ejector": jet})


@pytest.fixture
def surge():
    """1.5 m/s and 0.78 MPa at the pump. What the main's friction leaves of that is lost beyond it."""
    flow, head = 1.5 * math.pi * 0.3**2 / 4, 0.78e6 / 9810
    station = one_pump(1200, 0, surge={"wave_speed": "1000 m/s", "devices": []})
    by_id(station, "D")["curve"] = {
        "flow": column("m3/s", [flow / 2, flow, flow * 1.5]),
        "head": column("m", [head + 10, head, head - 20]),
    }
    rest = head - 40 - 0.00179 * flow**1.9 / 0.3**5.1 * 2000
    by_id(station, "T")["network_loss"] = {"head": f"{rest:.4f} m", "at_flow": f"{flow:.6f} m3/s"}
    return station


def test_the_air_and_the_lift_of_the_vacuum_pump_example(vacuum):
    assert fact(vacuum, "priming.pipe_volume") == approx(1.26, abs=5e-3)
    assert fact(vacuum, "priming.lift") == approx(5.2)
    assert fact(vacuum, "priming.air_pressure") == approx(98.1e3, abs=10)


def test_the_printed_vacuum_pump_suits_five_minutes_but_not_three(vacuum):
    too_slow = finding(vacuum, "В.1.8/flow")
    assert (too_slow.status, too_slow.limit.value) == ("warning", approx(1.42, abs=5e-3))
    by_id(vacuum, "G")["purpose"] = "domestic"
    assert finding(vacuum, "В.1.8/flow").limit.value == approx(0.85, abs=5e-3)


def test_priming_starts_from_the_level_that_a_fire_leaves(vacuum, ejector):
    by_id(vacuum, "R")["fire_level"] = by_id(ejector, "R")["fire_level"] = 99
    assert fact(vacuum, "priming.lift") == approx(6.2)
    assert fact(ejector, "priming.ejector.vacuum") == approx(45e3 + 9810, rel=1e-3)


@pytest.mark.parametrize(("lift", "needed"), [(0.1, True), (-0.39, True), (-0.4, False)])
def test_a_pump_needs_priming_until_the_water_covers_its_casing(lift, needed):
    assert fact(one_pump(400, lift), "priming.needed") is needed


@pytest.mark.parametrize("design", [{"self_priming": True}, {"mounting": "submersible"}])
def test_some_pumps_never_need_priming(vacuum, design):
    by_id(vacuum, "D").update(design)
    assert fact(vacuum, "priming.pumps") == []


def test_priming_is_unknown_without_the_level_of_the_pump(vacuum):
    del by_id(vacuum, "P")["axis_level"]
    assert isinstance(fact(vacuum, "priming.needed"), Unknown)


def test_a_shared_header_and_its_mains_are_emptied_too():
    station = ladder(duty=1, standby=1)
    for pump in station["pumps"]:
        pump["axis_level"] = 106
    for pipe in station["lines"]:
        pipe.setdefault("length", "5 m")
    pipes = [(0.4, 40), (0.4, 40), (0.4, 5), (0.3, 5), (0.25, 5)]
    assert fact(station, "priming.pipe_volume") == approx(sum(math.pi * d**2 / 4 * n for d, n in pipes))


@pytest.mark.parametrize(
    ("name", "printed"),
    [("vacuum", 45e3), ("nozzle_bore", 0.0115), ("chamber_bore", 0.0362), ("mouth_bore", 0.0476)],
)
def test_the_sizes_of_the_ejector_example(ejector, name, printed):
    assert fact(ejector, f"priming.ejector.{name}") == approx(printed, rel=5e-3)


def test_the_ejector_of_the_example_draws_just_the_air_needed(ejector):
    drawn = finding(ejector, "В.4.7/ejector-flow")
    assert (drawn.actual.value, drawn.limit.value) == approx((0.00495 * 60, 0.00495 * 60), rel=3e-3)


@pytest.mark.parametrize(
    ("name", "printed"),
    [("main_velocity", 1.5), ("working_pressure", 0.78e6), ("surge_jump", 1.5e6), ("reverse_velocity", 0.66)],
)
def test_the_water_hammer_example(surge, name, printed):
    assert fact(surge, f"G.{name}") == approx(printed, rel=8e-3)


def test_the_column_parts_in_the_water_hammer_example(surge):
    assert finding(surge, "Г.2.1.2/column-separation").status == "warning"
