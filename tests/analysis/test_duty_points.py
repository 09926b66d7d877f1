import math
import random
from pathlib import Path

import pytest
import yaml

from tests.pumped import FLOWS, HEADS, Study, column, ladder, line, random_station
from tests.stations import by_id
from validator.analysis.duty_points import case_flow, case_with
from validator.analysis.pump_charts import chart
from validator.analysis.unknown import Unknown

EXAMPLES = Path(__file__).parents[2] / "examples"
HOUR = 3600


def friction(flow, bore, length):
    return 0.00179 * (flow / HOUR) ** 1.9 / bore**5.1 * length


def pump_head(flow):
    step = min(int(flow // 40), 9)
    return HEADS[step - 1] + (HEADS[step] - HEADS[step - 1]) * (flow - FLOWS[step - 1]) / 40


def system_head(flow, lift=39, mains=2):
    return lift + friction(flow / 2, 0.4, 40) + friction(flow / mains, 0.3, 1000) + 2 * (flow / 630) ** 2


def crossing(supply, need, low=80, high=800):
    while high - low > 1e-6:
        middle = (low + high) / 2
        low, high = (middle, high) if supply(middle) > need(middle) else (low, middle)
    return low


def test_two_pumps_on_two_mains():
    study = Study(ladder())
    expected = crossing(lambda q: pump_head(q / 2), system_head)
    assert expected == pytest.approx(640, abs=1)
    assert study("G1.normal.flow") * HOUR == pytest.approx(expected, rel=1e-5)
    assert study("G1.normal.head") == pytest.approx(system_head(expected), rel=1e-5)
    lowest = crossing(lambda q: pump_head(q / 2), lambda q: system_head(q, lift=33.5))
    assert study("G1.lowest_lift.flow") * HOUR == pytest.approx(lowest, rel=1e-5)
    assert study("G1.required_head") == pytest.approx(system_head(630), rel=1e-5)
    assert study("G1.static_lift") == 39


def test_a_main_out_and_fewer_pumps():
    study = Study(ladder())
    one_main = crossing(lambda q: pump_head(q / 2), lambda q: system_head(q, mains=1))
    flows = [study.facts.get(case, "flow") * HOUR for case in study("G1.discharge_main_out")]
    assert flows == pytest.approx([one_main] * 2, rel=1e-5)
    (alone,) = study("G1.fewer_pumps")
    assert study.facts.get(alone, "flow") * HOUR == pytest.approx(crossing(pump_head, system_head), rel=1e-5)


def test_half_the_station_under_repair_gives_three_quarters():
    study = Study(ladder())
    closed = map(study, ["DM1", "DH1", "DH2", "D1", "D2"])
    case = case_with(study("G1"), map(study, ["P3", "P4"]), closed, study.facts)
    assert study.facts.get(case, "flow") * HOUR / 630 == pytest.approx(0.75, abs=0.01)


def test_the_working_lets_the_balance_be_redone():
    study = Study(ladder())
    working = case_flow(study("G1.normal"), study.facts).working()
    terms = {getattr(t.name, "en", t.name).split(" (")[0]: t.value for t in working.inputs}
    losses = terms["loss in SM1"] + terms["loss in DM1"] + terms["loss in the station"]
    assert terms["H P1"] == pytest.approx(terms["level at T1"] - terms["level at R1"] + losses, abs=1e-4)
    assert any("no local losses" in note.en for note in working.assumptions)


def test_a_point_past_the_curve_is_unknown_but_bounded():
    station = ladder()
    by_id(station, "T1").update(min_level=110, max_level=112)
    study = Study(station)
    flow = study("G1.normal.flow")
    assert not flow.missing
    assert "past the last point of the curve of D315" in flow.reasons[0].en
    assert flow.low * HOUR == pytest.approx(800, rel=1e-4)
    assert flow.high * HOUR == pytest.approx(
        crossing(lambda q: 39.5, lambda q: system_head(q, 9), high=3000), rel=1e-4
    )
    for path in ("G1.normal.on_curve", "G1.normal.head", "DM1.velocity"):
        assert isinstance(study(path), Unknown)


def test_pumps_that_cannot_reach_the_head():
    station = ladder()
    by_id(station, "T1")["max_level"] = 180
    flow = Study(station)("G1.normal.flow")
    assert (flow.low, flow.high * HOUR) == pytest.approx((0, 80), abs=0.01)
    station["pump_types"][0]["curve"]["flow"]["values"][0] = 0
    assert Study(station)("G1.normal.flow") == 0


def test_missing_data_are_named_together_and_only_where_water_flows():
    station = ladder()
    del station["pump_groups"][0]["station_loss"], station["outlets"][0]["max_level"]
    del station["pump_types"][0]["curve"]
    idle = ("S3", "D3", "S4", "D4")
    lengths = {f"/lines/{n}/length" for n, p in enumerate(station["lines"]) if n > 3 and p["id"] not in idle}
    assert set(Study(station)("G1.normal.flow").missing) == {
        "/outlets/0/max_level",
        "/pump_types/0/curve",
        *lengths,
    }


def test_a_material_without_a_law_needs_its_roughness():
    station = ladder()
    by_id(station, "DM1")["material"] = "concrete"
    assert Study(station)("G1.normal.flow").missing == ("/lines/2/roughness",)
    by_id(station, "DM1")["roughness"] = "5 mm"
    study = Study(station)
    assert 0 < study("DM1.flow") < study("DM2.flow")


def test_a_pump_without_pipework_is_a_gap_not_a_zero():
    station = ladder()
    station["lines"].remove(by_id(station, "S1"))
    assert Study(station)("G1.normal.flow").missing == ("/lines",)


def test_velocities_with_and_without_curves():
    station = ladder()
    area = math.pi * 0.3**2 / 4
    study = Study(station)
    assert study("DM1.velocity") == pytest.approx(study("G1.normal.flow") / 2 / area, rel=1e-4)
    assert study("S4.velocity") == pytest.approx(study("S1.velocity"), rel=1e-4)
    del station["pump_types"][0]["curve"]
    by_id(station, "DM2")["length"] = "2000 m"
    share = 1 / (1 + 0.5 ** (1 / 1.9))
    assert Study(station)("DM1.velocity") == pytest.approx(630 / HOUR * share / area, rel=1e-4)
    del by_id(station, "DM2")["length"]
    assert Study(station)("DM1.velocity") == pytest.approx(315 / HOUR / area, rel=1e-4)


def test_a_booster_is_sized_at_the_guaranteed_head_and_a_fire_at_its_own_point():
    station = ladder()
    station["sources"] = [
        {"id": "R1", "kind": "mains", "level": 100, "guaranteed_head": "12 m", "max_head": "30 m"}
    ]
    loss = {"head": "6 m", "at_flow": "315 m3/h"}
    fire = {"level": 110, "free_head": "10 m", "network_loss": {"head": "15 m", "at_flow": "900 m3/h"}}
    station["outlets"] = [
        {"id": "T1", "level": 110, "free_head": "26 m", "network_loss": loss, "in_fire": fire}
    ]
    station["pump_groups"][0].update(fire_flow="900 m3/h", fire_pumps=3)
    study = Study(station)
    assert study("G1.required_head") == pytest.approx(system_head(630, lift=24) + 24, rel=1e-5)
    assert study("G1.fire_case.required_head") == pytest.approx(system_head(900, lift=8) + 15, rel=1e-5)
    assert study("G1.fire_case.pump_count") == 3
    del fire["network_loss"]
    assert "/outlets/0/in_fire/network_loss/head" in Study(station)("G1.fire_case.required_head").missing


def test_an_outlet_too_high_to_get_water_sets_the_required_head():
    station = ladder()
    station["outlets"].append({"id": "T2", "max_level": 200})
    by_id(station, "DM2")["to"] = "T2"
    assert Study(station)("G1.required_head") == pytest.approx(97 + 2 + friction(315, 0.4, 40), rel=1e-5)


def test_pumps_in_series():
    station = ladder(2, 0)
    station["lines"] = [
        line("S", "pump_suction", "R1", "P1", 300),
        line("X", "pump_discharge", "P1", "P2", 300),
        line("M", "discharge_main", "P2", "T1", 300, 1000),
    ]
    by_id(station, "T1")["max_level"] = 200

    def need(flow):
        return 97 + friction(flow, 0.3, 1000) + 2 * (flow / 630) ** 2

    study = Study(station)
    expected = crossing(lambda q: 2 * pump_head(q), need, high=400)
    assert study("G1.normal.flow") * HOUR == pytest.approx(expected, rel=1e-5)
    assert study("G1.normal.head") == pytest.approx(need(expected), rel=1e-5)
    assert study("G1.required_head") == pytest.approx(need(630), rel=1e-5)


def test_groups_on_one_pipework_run_together_but_fire_pumps_stand_by():
    station = ladder(3, 0)
    loss = {"head": "2 m", "at_flow": "315 m3/h"}
    station["pump_groups"] = [
        {"id": f"G{n}", "purpose": purpose, "station_loss": loss}
        for n, purpose in enumerate(["domestic", "industrial", "fire"], 1)
    ]
    for n, pump in enumerate(station["pumps"], 1):
        pump["group"] = f"G{n}"
    study = Study(station)
    assert study("G1.normal.flow") == pytest.approx(Study(ladder())("G1.normal.flow") / 2, rel=1e-5)
    assert [pump.id for pump in study("G3.normal").state.running] == ["P3"]


def test_speed_and_each_law_of_trimming():
    station = ladder()
    station["pump_types"][0].update(speed="2900 rpm", impeller_diameter="200 mm")
    for pump in station["pumps"]:
        pump.update(speed="2842 rpm", trimmed_diameter="190 mm")
    study = Study(station)
    for path, flow_by in (("G1.normal.flow", 0.98 * 0.95), ("G1.normal.cubic_trim.flow", 0.98 * 0.95**3)):
        expected = crossing(lambda q, by=flow_by: pump_head(q / 2 / by) * (0.98 * 0.95) ** 2, system_head)
        assert study(path) * HOUR == pytest.approx(expected, rel=1e-5)


def test_two_points_make_a_parabola():
    station = ladder()
    station["pump_types"][0]["curve"] = {"flow": column("m3/h", [200, 400]), "head": column("m", [60, 36])}
    expected = crossing(lambda q: 68 - 2e-4 * (q / 2) ** 2, system_head)
    assert Study(station)("G1.normal.flow") * HOUR == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize("seed", range(10))
def test_the_order_of_lists_changes_nothing(seed):
    rng = random.Random(seed)
    station = random_station(rng)

    def results():
        study = Study(station)
        paths = ["G1.normal.flow", "G1.required_head", "P2.any_duty.min_flow", "SH1.velocity", "DM2.velocity"]
        return [(v.low, v.high, v.reasons) if isinstance(v, Unknown) else v for v in map(study, paths)]

    before = results()
    for key in ("lines", "pumps", "sources", "outlets", "pump_types"):
        rng.shuffle(station[key])
    assert results() == before


def test_the_chart_marks_points_where_its_curves_cross():
    station = ladder()
    station["pump_types"][0]["working_range"] = {"min_flow": "220 m3/h", "max_flow": "380 m3/h"}
    study = Study(station)
    drawn = chart(study("G1"), study.facts)
    assert [series.label.en for series in drawn.pumps] == ["P1", "P1 + P2"]
    assert drawn.working_ranges[1].points[0] == pytest.approx((440 / HOUR, 58.5))
    for flow, head in drawn.systems[0].points:
        assert head == pytest.approx(system_head(flow * HOUR), rel=1e-5)
    assert [round(mark.flow * HOUR) for mark in drawn.duty_points][1] == 640


def example(name):
    return Study(yaml.safe_load((EXAMPLES / f"{name}.station.yaml").read_text(encoding="utf-8")))


def test_tkp_example_b21():
    study = example("tkp-two-mains")
    assert study("G1.normal.flow") * HOUR == pytest.approx(1033.0, rel=2e-3)

    def on_one_main(*pumps):
        case = case_with(study("G1"), map(study, pumps), map(study, ["SM2", "DM2"]), study.facts)
        return case_flow(case, study.facts).value

    assert on_one_main("P1", "P2") * HOUR == pytest.approx(634.8, rel=2e-3)
    assert on_one_main("P1", "P2", "P3") * HOUR == pytest.approx(731.3, rel=2e-3)
    with pytest.raises(Unknown) as past_the_end:
        on_one_main("P1")
    assert past_the_end.value.low < 419.7 / HOUR < past_the_end.value.high


def test_tkp_example_b22():
    study = example("tkp-three-stations")
    flows = [study(f"P{n}.point.flow") * HOUR for n in (1, 2, 3)]
    assert flows == pytest.approx([185.8, 291.9, 326.8], abs=0.06)
