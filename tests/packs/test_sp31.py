"""Whole stations under СП 31. Expected figures are worked out from the descriptions, beside each test."""

import pytest
from pytest import approx

from tests.stations import by_id, example, of_rule, with_status
from validator import check

BREACH = ("fail", "warning")


@pytest.fixture
def town():
    return example("town")


def finding(station, rule, subject):
    return of_rule(check(station), f"sp31/{rule}")[subject]


def statuses(station, rule):
    return {subject: found.status for subject, found in of_rule(check(station), f"sp31/{rule}").items()}


def test_the_town_station_passes_with_nothing_missing(town):
    report = check(town)
    assert report.verdict == "pass"
    assert with_status(report, *BREACH, "no_data") == set()


def test_the_faulty_twin_has_its_faults_and_no_others():
    assert with_status(check(example("town-faulty")), *BREACH, "no_data") == {
        ("sp31/5.13/highest-head", "N"),
        ("sp31/7.4/category", "G1"),
        ("sp31/10.8/repair", "DH2-V1"),
        ("sp31/10.15/reducers", "S2"),
        ("sp31/12.3/emergency-volume", "РЧВ-1"),
        ("sp31/12.3/emergency-volume", "РЧВ-2"),
        ("sp31/12.8/manhole", "РЧВ-2"),
        ("sp31/12.16/fire-volume-left", "РЧВ-1"),
        ("sp31/13.2/between-pumps", "P1–P2"),
        ("sp31/13.5/capacity", "station"),
    }


def test_one_tank_out_leaves_what_the_others_hold():
    faulty = example("town-faulty")  # 1000 and 250 m³
    assert finding(faulty, "12.16/fire-volume-left", "РЧВ-1").actual.value == approx(20)
    assert finding(faulty, "12.16/fire-volume-left", "РЧВ-2").actual.value == approx(80)


def test_the_emergency_volume_lasts_through_the_repair():
    # 60,000 × 220 L × 1.2 is 660 m³/h. Table 26 gives 18 h for DN 500 deeper than 2 m, × 1.25 in category II.
    found = finding(example("town-faulty"), "12.3/emergency-volume", "РЧВ-1")
    assert found.limit.value == approx(0.7 * 660 * 22.5)


def test_a_surplus_of_fire_water_in_one_tank_is_left_to_a_person(town):
    # 75 L/s for 3 h is 810 m³, so 405 m³ must be left.
    for volume, status in (("404 m3", "fail"), ("405 m3", "manual")):
        by_id(town, "РЧВ-2")["fire_volume"] = volume
        assert finding(town, "12.16/fire-volume-left", "РЧВ-1").status == status


def test_the_pumps_must_give_the_flow_in_a_fire(town):
    by_id(town, "G1")["fire_flow"] = "1400 m3/h"  # two pumps give 1300 m³/h at the end of their curve
    assert statuses(town, "10.2/fire-flow") == {"G1": "fail"}


def test_fire_pumps_sized_for_less_than_the_fire_flow_fail():
    station = example("fire")
    by_id(station, "G1")["design_flow"] = "30 L/s"
    found = finding(station, "10.2/fire-demand", "station")
    assert (found.status, found.limit.value) == ("fail", approx(30 + 10.4))


def test_a_source_with_no_tanks_listed_is_pointed_out(town):
    assert statuses(town | {"tanks": []}, "12.16/not-described") == {"R": "manual"}


def test_a_tank_that_does_not_say_what_water_it_holds_is_asked(town):
    del by_id(town, "РЧВ-2")["drinking_water"]
    assert finding(town, "12.16/two-tanks", "РЧВ-1").missing == ["/tanks/1/drinking_water"]


def test_water_is_renewed_by_the_slackest_day(town):
    # 1600 m³ against 60,000 × 220 L × 0.8 = 10,560 m³ a day.
    assert finding(town, "12.7/exchange", "РЧВ-1").actual.value == approx(1600 / 10560 * 24)


@pytest.mark.parametrize(("flow", "status"), [(800, "pass"), (799, "fail"), (0, "fail")])
def test_a_flow_stated_on_one_tank_holds_for_its_peers(town, flow, status):
    by_id(town, "РЧВ-2")["throughput"] = f"{flow} m3/day"
    assert statuses(town, "12.7/exchange") == {"РЧВ-1": status, "РЧВ-2": status}


def test_the_demand_is_not_taken_to_pass_through_one_source_of_two(town):
    town["sources"].append({"id": "B", "kind": "borehole"})
    assert finding(town, "12.7/exchange", "РЧВ-1").missing == ["/tanks/0/throughput"]


def test_reservoirs_described_as_two_sources_are_one_place(town):
    town["sources"].append({**by_id(town, "R"), "id": "R2", "max_level": 125.0})
    by_id(town, "РЧВ-2")["source"] = by_id(town, "SM2")["from"] = "R2"
    for rule in ("12.16/two-tanks", "12.16/fire-volume-left", "12.7/exchange"):
        assert statuses(town, rule) == {"РЧВ-1": "pass", "РЧВ-2": "pass"}
    assert statuses(town, "12.16/water-levels") == {"РЧВ-1": "pass", "РЧВ-2": "fail"}


def test_tanks_of_different_water_do_not_back_each_other_up(town):
    by_id(town, "РЧВ-2")["drinking_water"] = False
    assert statuses(town, "12.16/two-tanks") == {"РЧВ-1": "fail", "РЧВ-2": "fail"}


@pytest.mark.parametrize(("level", "status"), [(150, "pass"), (170, "fail")])
def test_filled_reservoirs_are_one_place_only_at_one_level(level, status):
    station = {
        "format": 1,
        "codes": ["sp31"],
        "outlets": [{"id": "A", "max_level": 150}, {"id": "B", "max_level": level}],
        "tanks": [
            {"id": f"T{name}", "kind": "reservoir", "outlet": name, "drinking_water": True} for name in "AB"
        ],
    }
    assert statuses(station, "12.16/two-tanks") == {"TA": status, "TB": status}


def test_a_tank_that_names_no_place_is_asked_about(town):
    del by_id(town, "РЧВ-2")["source"]
    assert finding(town, "12.16/two-tanks", "РЧВ-1").missing == ["/tanks/1/source"]


def test_a_booster_keeps_five_minutes_of_its_pump(town):
    town["kind"] = "booster"
    town["tanks"] = [{"id": "T", "kind": "break", "source": "R", "volume": "39 m3"}]
    found = finding(town, "12.4/booster-tank", "T")
    assert (found.status, found.limit.value) == ("fail", approx(470 / 12))


@pytest.fixture
def village():
    station = example("two-codes")
    tower = {"ground_level": 107, "height": "20 m", "network_loss": "6.5 m", "dictating_level": 111}
    station["tanks"] = [{"id": "Башня", "kind": "tower", "outlet": "T", "tower": tower}]
    return station


def with_one_main(station):
    station["lines"].remove(by_id(station, "DM2"))
    return station


def test_a_tower_must_leave_ten_metres(village):
    found = finding(village, "5.11/tower-head", "Башня")
    assert (found.status, found.actual.value) == ("fail", approx(107 + 20 - 6.5 - 111))


def test_the_mains_that_fill_an_outlet_are_counted(village):
    assert statuses(village, "12.3/emergency-volume") == {"Башня": "not_applicable"}
    assert "/tanks/0/feed/dn" in finding(with_one_main(village), "12.3/emergency-volume", "Башня").missing


def test_the_stop_that_a_single_main_forces_is_left_to_a_person(village):
    found = statuses(with_one_main(village), "10.8/repair")
    assert (found["DM1-V"], found["P1"]) == ("manual", "pass")


def test_category_three_during_repair_passes_one_code_and_fails_the_other():
    report = check(example("two-codes"))
    belarus, russia = of_rule(report, "tkp200/8.1.5/repair"), of_rule(report, "sp31/10.8/repair")
    assert {found.status for found in belarus.values()} == {"pass"}
    # Each of these is closed off together with both P2 and P3.
    short = {"SM2-V", "SH1-V2", "S2-V", "S3-V", "D2-V", "D3-V", "DH1-V2", "DM2-V"}
    assert with_status(report, "fail") == {("sp31/10.8/repair", valve) for valve in short}
    for valve in short:
        assert belarus[valve].actual == russia[valve].actual
        assert (belarus[valve].limit.value, russia[valve].limit.value) == (approx(50), approx(70))


def test_without_a_curve_one_pump_gives_its_rated_share():
    station = example("two-codes")
    del station["pump_types"][0]["curve"]
    assert finding(station, "10.8/repair", "DM2-V").actual.value == approx(100 * 45 / 80)


def test_the_core_example_has_no_failure():
    assert with_status(check(example("two-plus-two")), "fail") == set()
