"""Whole stations under СП 32. Expected figures are worked out from the descriptions, beside each test."""

import pytest
from pytest import approx

from tests.stations import by_id, example, of_rule, with_status
from validator import check

BREACH = ("fail", "warning")


@pytest.fixture
def sewage():
    return example("sewage")


@pytest.fixture
def submersible(sewage):
    """Two pumps in a shaft. A lift of 14.3 m and a loss of 4 m meet the curve at its point of 260 m³/h."""
    for key in ("hall", "power", "automation"):
        del sewage[key]
    sewage["pump_types"][0]["mounting"] = "submersible"
    by_id(sewage, "C").update(min_level=108.9, max_level=108.9)
    by_id(sewage, "G1").update(design_flow="250 m3/h", station_loss={"head": "4 m", "at_flow": "260 m3/h"})
    inlet = {"diameter": "150 mm", "level": 92.5, "inflow_distance": "1 m"}
    sewage["pumps"] = [{**pump, "inlet": inlet} for pump in sewage["pumps"][:2]]
    sewage["lines"] = [{**by_id(sewage, name), "to": "C"} for name in ("D1", "D2")]
    return sewage


def findings(station, rule):
    return of_rule(check(station), f"sp32/{rule}")


def test_the_sewage_station_passes_with_nothing_missing(sewage):
    report = check(sewage)
    assert report.verdict == "pass"
    assert with_status(report, *BREACH, "no_data") == set()


def test_the_faulty_twin_has_its_faults_and_no_others():
    assert with_status(check(example("sewage-faulty")), *BREACH, "no_data") == {
        ("sp32/8.2.1/stored-reserve", "G1"),
        ("sp32/8.2.3/drive-power", "station"),
        ("sp32/8.2.4/submergence", "S1"),
        ("sp32/8.2.4/npsh", "S1"),
        ("sp32/8.2.8/velocity", "S2"),
        ("sp32/8.2.15/volume", "station"),
        ("sp32/8.2.17/floor-slope", "station"),
        ("sp32/8.2.21/straight-run", "P3"),
    }


@pytest.mark.parametrize(("name", "code"), [("town", "sp32"), ("sewage", "sp31")])
def test_a_code_asks_nothing_of_a_station_that_it_does_not_govern(name, code):
    assert {found.status for found in check(example(name), codes=[code]).findings} == {"not_applicable"}


def test_the_wet_well_holds_its_area_times_the_working_depth(sewage):
    by_id(sewage, "W")["max_level"] = 95.1
    found = findings(sewage, "8.2.15/volume")["station"]
    assert (found.status, found.actual.value) == ("fail", approx(24 * 0.5))


def test_the_wet_well_is_sized_for_the_duty_point_and_not_the_rated_flow(submersible):
    submersible["sewage"]["wet_well"]["useful_volume"] = "20 m3"  # the rated 200 m³/h would need 16.7 m³
    found = findings(submersible, "8.2.15/volume")["station"]
    assert (found.status, found.limit.value) == ("fail", approx(260 / 12, rel=1e-4))


def test_a_stated_volume_wins_and_is_what_is_asked_for(sewage):
    well = sewage["sewage"]["wet_well"]
    well["useful_volume"] = "10 m3"
    assert findings(sewage, "8.2.15/volume")["station"].actual.value == approx(10)
    del well["useful_volume"], well["area"]
    assert findings(sewage, "8.2.15/volume")["station"].missing == ["/sewage/wet_well/useful_volume"]


def test_two_pumps_on_one_suction_pipe_fail(sewage):
    by_id(sewage, "S1")["from"] = by_id(sewage, "S2")["from"] = "A"
    sewage["lines"].append({"id": "S", "from": "W", "to": "A", "dn": 300, "fittings": []})
    found = {pump: each.status for pump, each in findings(sewage, "8.2.5/own-suction").items()}
    assert found == {"P1": "fail", "P2": "fail", "P3": "pass"}


def test_a_submersible_pump_is_its_own_inlet(submersible):
    for pump in ("P1", "P2"):
        found = findings(submersible, "8.2.4/npsh")[pump]
        assert (found.status, found.actual.value) == ("pass", approx(94.6 - 92.5))
        assert found.limit.value == approx(2.0, rel=1e-4)
        assert findings(submersible, "8.2.4/submergence")[pump].limit.value == approx(0.3)


def test_a_station_with_submersible_pumps_is_asked_nothing_about_a_hall(submersible):
    del submersible["building"]["setting"]
    for line in submersible["lines"]:
        del line["laying"]
    missing = {pointer for found in check(submersible).findings for pointer in found.missing}
    assert {pointer.split("/")[1] for pointer in missing} == {"automation", "power", "sewage"}


def test_a_single_main_leaves_its_valves_to_a_person_outside_category_one(sewage):
    sewage["lines"].remove(by_id(sewage, "M2"))
    assert findings(sewage, "8.2.1/repair")["M1-V"].status == "manual"
    sewage["category"] = "I"
    assert findings(sewage, "8.2.1/repair")["M1-V"].status == "fail"


@pytest.mark.parametrize(("design_flow", "status"), [(590, "pass"), (610, "fail")])
def test_standby_pumps_help_when_a_long_main_is_out(sewage, design_flow, status):
    """The mains are so wide that they lose nothing, and the lift is 22 m: each pump gives 200 m³/h."""
    sewage["category"] = "I"
    sewage["sewage"]["emergency_outlet"] = False
    by_id(sewage, "C").update(min_level=116.6, max_level=116.6)
    by_id(sewage, "G1")["design_flow"] = f"{design_flow} m3/h"
    by_id(sewage, "G1")["station_loss"]["head"] = "0.01 m"
    for main in ("M1", "M2"):
        by_id(sewage, main).update(length="2.1 km", dn=2000)
    found = findings(sewage, "8.2.6/one-main-out")["G1"]
    assert (found.status, found.actual.value) == (status, approx(3 * 200, rel=0.005))
