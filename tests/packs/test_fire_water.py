"""СП 8.13130 and СП 10.13130 on whole descriptions. Each expected figure is worked out beside its test."""

import pytest

import validator
from tests.stations import by_id, example, of_rule, with_status

VOLUME = "sp8/9.2/fire-volume"


@pytest.fixture
def station():
    return example("fire") | {"codes": ["sp8", "sp10"]}


def only(data, rule):
    [finding] = of_rule(validator.check(data), rule).values()
    return finding


def statuses(data, code):
    report = validator.check(data, codes=[code])
    assert not report.errors
    return {finding.status for finding in report.findings}


def test_the_example_passes():
    report = validator.check(example("fire"))
    assert (report.verdict, report.notices) == ("pass", [])
    assert with_status(report, "fail", "warning", "no_data") == set()


def test_the_faulty_twin_shows_its_faults_and_nothing_else():
    report = validator.check(example("fire-faulty"))
    assert with_status(report, "fail") == {
        (VOLUME, "station"),
        ("sp8/9.5/one-out", "ПР-1"),
        ("sp8/9.6/draw-off", "station"),
        ("sp10/12.9/fire-resistance", "station"),
        ("sp10/12.10/way-out", "station"),
        ("sp10/12.17/connections", "station"),
        ("sp31/12.16/fire-volume-left", "ПР-1"),
        ("sp31/14.1/special-group", "station"),
        ("sp31/14.18/standby-start", "station"),
    }
    assert with_status(report, "warning", "no_data") == set()


def test_both_packs_are_reported_as_partial(station):
    assert [bool(code.unavailable) for code in validator.check(station).codes] == [True, True]


@pytest.mark.parametrize(
    ("change", "volume"),
    [
        ({}, 40.4 * 3 * 3.6),
        ({"fires": 2}, 70.4 * 3 * 3.6),
        ({"fires": 0}, 40.4 * 3 * 3.6),
        ({"flow": "60 L/s"}, 60 * 3 * 3.6),
        ({"flow": "30 L/s"}, 40.4 * 3 * 3.6),
        ({"flow": "35 L/s", "outdoor_flow": None}, 35 * 3 * 3.6),
        ({"flow": "10 L/s", "indoor_flow": None}, 30 * 3 * 3.6),
        ({"indoor_duration": "1 h"}, (30 * 3 + 10.4) * 3.6),
    ],
)
def test_the_fire_volume_needed(station, change, volume):
    station["fire"] |= change
    finding = only(station, VOLUME)
    assert (finding.actual.value, finding.limit.value) == pytest.approx((450, volume))


def test_a_reservoir_that_does_not_state_its_fire_volume_is_asked_for_it(station):
    del by_id(station, "ПР-2")["fire_volume"]
    assert only(station, VOLUME).missing == ["/tanks/1/fire_volume"]


def test_a_tower_adds_nothing_to_the_fire_volume(station):
    station["tanks"].append({"id": "Башня", "kind": "tower", "outlet": "Сеть", "fire_volume": "25 m3"})
    assert only(station, VOLUME).actual.value == pytest.approx(450)


@pytest.mark.parametrize("drinking_water", [True, False, None])
def test_the_quality_of_the_water_has_no_bearing_on_the_fire_volume(station, drinking_water):
    by_id(station, "ПР-2")["drinking_water"] = drinking_water
    assert with_status(validator.check(station), "fail", "no_data") == set()
    by_id(station, "ПР-2")["fire_volume"] = "90 m3"
    assert ("sp8/9.5/one-out", "ПР-1") in with_status(validator.check(station), "fail")


def test_one_reservoir_is_too_few_however_large(station):
    station["tanks"] = [by_id(station, "ПР-1") | {"volume": "500 m3", "fire_volume": "450 m3"}]
    assert with_status(validator.check(station), "fail") == {
        ("sp8/9.5/two-reservoirs", "ПР-1"),
        ("sp8/9.5/one-out", "ПР-1"),
    }


def test_two_reservoirs_described_as_two_sources_are_one_node(station):
    station["sources"].append(by_id(station, "R") | {"id": "R2"})
    by_id(station, "SM2")["from"] = by_id(station, "ПР-2")["source"] = "R2"
    assert with_status(validator.check(station), "fail", "no_data") == set()


def test_the_guides_town_needs_three_fires_of_forty_litres_and_only_warns():
    town = example("two-plus-two") | {"codes": ["sp8"], "tanks": []}
    town |= {"demand": {"population": 120_000, "storeys": 5}, "fire": {"fires": 2, "outdoor_flow": "35 L/s"}}
    found = [only(town, rule) for rule in ("sp8/5/fires", "sp8/5/outdoor-flow")]
    assert [(each.status, each.limit.value) for each in found] == [("warning", 3), ("warning", 40)]


def test_a_town_station_is_asked_whether_it_serves_fires():
    town = example("two-plus-two")
    assert "/fire/fires" in only(town | {"codes": ["sp8"]}, VOLUME).missing
    assert statuses(town | {"fire": {"fires": 0}}, "sp8") == {"not_applicable"}


def test_a_fire_volume_outweighs_a_stated_absence_of_fires():
    tanks = [{"id": "РЧВ", "kind": "reservoir", "fire_volume": "100 m3"}]
    assert "fail" in statuses(example("two-plus-two") | {"fire": {"fires": 0}, "tanks": tanks}, "sp8")


@pytest.mark.parametrize(
    ("name", "code"),
    [
        ("building-booster", "sp8"),
        ("building-booster", "sp10"),
        ("two-plus-two", "sp10"),
        ("drainage", "sp8"),
    ],
)
def test_a_code_asks_nothing_of_a_station_that_it_does_not_govern(name, code):
    assert statuses(example(name), code) == {"not_applicable"}


@pytest.mark.parametrize(("flow", "code"), [("indoor_flow", "sp10"), ("outdoor_flow", "sp8")])
def test_indoor_and_outdoor_fire_water_each_have_their_code(station, flow, code):
    station["fire"][flow] = "0 L/s"
    assert statuses(station, code) == {"not_applicable"}


def test_a_combined_set_in_a_building_comes_under_the_indoor_code():
    booster = example("building-booster")
    by_id(booster, "G1")["purpose"] = "domestic_fire"
    assert only(booster, "sp10/12.9/location").status == "pass"
    assert only(booster, "sp10/12.17/connections").status == "no_data"
