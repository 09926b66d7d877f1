import pytest

from tests.pumped import FLOWS, Study, column, ladder
from tests.stations import by_id

HOUR = 3600
# At 20 °C and sea level: (101325 − 2339) Pa / (998.2 kg/m³ · 9.81 m/s²).
OVER_VAPOUR = 10.1085


def friction(flow, bore, length):
    return 0.00179 * flow**1.9 / bore**5.1 * length


def npsh(flow):
    return 2 + flow * HOUR / 100


def equipped(axis=103.0, inside_length=None):
    station = ladder()
    station["site"] = {"altitude": 0}
    by_id(station, "R1")["temperature"] = "20 °C"
    by_id(station, "T1").update(min_level=143, max_level=146)
    station["pump_types"][0]["curve"].update(
        efficiency=column("%", [20, 35, 50, 60, 68, 74, 78, 80, 78, 72]),
        npsh=column("m", [2 + flow / 100 for flow in FLOWS]),
    )
    for pump in station["pumps"]:
        pump["axis_level"] = axis
    if inside_length:
        for pipe in station["lines"]:
            pipe.setdefault("length", inside_length)
    return station


def test_npsh_counts_each_suction_line_on_the_way():
    study = Study(equipped(axis=105, inside_length="5 m"))
    flow = study("P1.point.flow")
    loss = friction(flow, 0.4, 40) + friction(flow, 0.3, 5)
    assert study("P1.point.npsh_available") == pytest.approx(OVER_VAPOUR - 2 - loss, abs=1e-3)
    assert study("P1.point.npsh_required") == pytest.approx(npsh(flow))
    assert study("P1.point.allowable_suction_lift") == pytest.approx(
        OVER_VAPOUR - npsh(flow) - loss, abs=1e-3
    )
    assert study("P1.point.outlet_head") == pytest.approx(study("P1.point.head") - 2 - loss, abs=1e-3)


def test_without_lengths_the_station_loss_is_put_on_the_suction_side():
    study = Study(equipped())
    flow = study("P1.point.flow")
    loss = friction(flow, 0.4, 40) + 2 * (2 * flow * HOUR / 630) ** 2
    assert study("P1.point.npsh_margin") == pytest.approx(OVER_VAPOUR - loss - npsh(flow), abs=1e-3)


def test_lengths_are_asked_for_only_when_that_choice_decides():
    margin = Study(equipped(axis=107.5))("P1.point.npsh_margin")
    assert margin.low < 0 < margin.high
    assert "/lines/4/length" in margin.missing
    assert Study(equipped(axis=112))("P1.point.npsh_margin") < 0


def test_a_pump_left_alone_is_nearest_to_cavitation():
    study = Study(equipped(inside_length="5 m"))
    assert study("P3.reduced_duty.max_flow") > study("P3.full_duty.max_flow") > study("P3.full_duty.min_flow")
    assert study("P3.any_duty.npsh_margin") == study("P3.reduced_duty.npsh_margin")
    assert study("P3.reduced_duty.npsh_margin") < study("P3.full_duty.npsh_margin")


def test_all_that_cavitation_needs_is_named_at_once():
    assert set(Study(ladder())("P1.any_duty.npsh_margin").missing) == {
        "/site/altitude",
        "/sources/0/temperature",
        "/pumps/0/axis_level",
        "/pump_types/0/curve/npsh",
    }


def test_a_case_without_data_leaves_the_others_as_a_bound():
    station = equipped()
    del by_id(station, "T1")["min_level"]
    study = Study(station)
    greatest = study("P1.full_duty.max_flow")
    assert (greatest.missing, greatest.low) == (("/outlets/0/min_level",), study("P1.point.flow"))


def test_shaft_power_from_either_column():
    station = equipped()
    study = Study(station)
    flow, head = study("P1.point.flow"), study("P1.point.head")
    efficiency = 0.78 + 0.02 * (flow * HOUR - 280) / 40
    assert study("P1.point.shaft_power") == pytest.approx(9810 * flow * head / efficiency)
    curve = station["pump_types"][0]["curve"]
    curve["power"] = column("kW", [30 + q / 10 for q in FLOWS])
    del curve["efficiency"]
    study = Study(station)
    assert study("P1.point.shaft_power") == pytest.approx(30e3 + 100 * flow * HOUR)
    assert study("P1.point.efficiency") == pytest.approx(9810 * flow * head / (30e3 + 100 * flow * HOUR))


def test_specific_speed_is_for_one_eye_and_one_stage_at_best_efficiency():
    station = equipped()
    station["pump_types"][0].update(speed="2900 rpm", double_suction=True, stages=2)
    expected = 3.65 * 2900 * (160 / HOUR) ** 0.5 / (49.5 / 2) ** 0.75
    assert Study(station)("D315.specific_speed") == pytest.approx(expected)
