"""What became of the last round's breaches. Nothing that was merely removed counts as fixed."""

import json
import shutil
from pathlib import Path

import pytest

import validator
from tests.rounds.review import (
    CLEARANCE,
    INSERT,
    PACK,
    SLOPE,
    check,
    low,
    pumpcheck,
    save,
    save_waivers,
    station,
    waiver,
)
from tests.stations import by_id, example_path, of_rule, walk
from validator.engine.comparison import compare
from validator.reports.formats import View, render
from validator.station.reading import read_document
from validator.station.writing import convert


def changes(old, new, *waivers):
    comparison = compare(check(old, *waivers), check(new, *waivers), "en")
    return {(each.rule, each.subject): each.change for each in comparison.breaches}


def test_fixed_remaining_new_and_vanished(capsys):
    old = save(station(S1=low(250), S2=low(250), S3=low(250)), "old.station.json")
    new = save(station(S2=low(200), S3={"floor_clearance": None}, S4=low(100)), "new.station.json")
    assert pumpcheck("diff", old, new) == 1
    blocks = {block.split()[0]: block for block in capsys.readouterr().out.split("\n\n")}
    assert "S1: floor clearance — 350 mm" in blocks["FIXED"]
    assert "S2: floor clearance — 200 mm" in blocks["REMAINS"]
    assert "Before: floor clearance — 250 mm" in blocks["REMAINS"]
    assert "S4" in blocks["NEW"]
    assert "S3: there is no longer enough data" in blocks["VANISHED"]


def _without_line(data):
    data["lines"].remove(by_id(data, "SM1"))


@pytest.mark.parametrize(
    ("edit", "reason"),
    [
        (lambda data: by_id(data, "SM1").pop("slope"), "no longer enough data"),
        (lambda data: by_id(data, "SM1").pop("role"), "no longer enough data"),
        (lambda data: data.pop("lines"), "no longer in the description"),
        (_without_line, "no longer in the description"),
        (lambda data: by_id(data, "SM1").update(id="SM9", slope="6‰"), "no longer in the description"),
        (lambda data: by_id(data, "SM1").update(role="suction_header"), "no longer applies"),
        (lambda data: data.update(kind="booster"), "no longer applies"),
    ],
)
def test_a_breach_that_is_only_hidden_still_fails(edit, reason):
    old, new = (station(SM1={"slope": "3‰"}) for _ in range(2))
    edit(new)
    report = check(new)
    assert not report.errors
    comparison = compare(check(old), report, "en")
    [breach] = [each for each in comparison.breaches if each.rule == SLOPE]
    assert (breach.change, comparison.verdict) == ("vanished", "fail")
    assert reason in breach.reason


def test_dropping_a_code_fixes_nothing():
    old, new = check(station(S1=low(250))), validator.check(station(), "sp31")
    [breach] = [each for each in compare(old, new, "en").breaches if each.rule == CLEARANCE]
    assert (breach.change, breach.reason) == ("vanished", "the code was not applied")


def test_exchanging_two_ids_fixes_nothing():
    old, new = (station(S1=low(250)) for _ in range(2))
    first, second = by_id(new, "S1"), by_id(new, "S2")
    first["id"], second["id"] = "S2", "S1"
    assert changes(old, new) == {(CLEARANCE, "S1"): "vanished", (CLEARANCE, "S2"): "new"}


def test_a_relaxed_rule_fixes_nothing():
    rules = shutil.copytree(PACK, Path("relaxed")) / "rules.yaml"
    rules.write_text(rules.read_text("utf-8").replace("(300 mm if", "(200 mm if"), "utf-8")
    data = station(S1=low(250))
    [breach] = compare(check(data), validator.check(data, rules=["relaxed"]), "en").breaches
    assert (breach.change, breach.new.status) == ("vanished", "pass")


def test_a_pass_that_comes_of_deleting_a_loss_is_no_correction():
    rule = "tkp200/7.2.2/design-flow"
    old = station(G1={"design_flow": "600 m3/h"}, DM1={"local_losses": 1}, DM2={"local_losses": 1})
    new = station(G1={"design_flow": "600 m3/h"}, S1=low(360))
    comparison = compare(*(validator.check(data, "tkp200") for data in (old, new)), "en")
    [breach] = [each for each in comparison.breaches if each.rule == rule]
    assert (breach.new.status, breach.change) == ("pass", "vanished")
    assert "/lines/DM1/local_losses" in breach.reason


def test_no_single_deletion_fixes_anything():
    faults = {
        "S1": low(250),
        "SM1": {"slope": "3‰"},
        "DM1": {"dn": 200},
        "building": {"underground_exits": 1},
    }
    old = check(station(**faults))
    tried = 0
    for (*way, key), _ in list(walk(station(**faults)))[1:]:
        if "curve" in way or "fittings" in way or key in ("id", "from", "to", "sheet", "material"):
            continue
        holder = data = station(**faults) | {"site": {"altitude": 100}}  # an edit that has no bearing
        for step in way:
            holder = holder[step]
        del holder[key]
        if not (new := check(data)).errors:
            tried += 1
            assert "fixed" not in {each.change for each in compare(old, new, "en").breaches}, (way, key)
    assert tried > 80


def test_a_correction_counts_beside_reordering_and_an_unrelated_deletion():
    new = station(DM2={"material": None})
    new["lines"].reverse()
    assert changes(station(S1=low(250)), new) == {(CLEARANCE, "S1"): "fixed"}


@pytest.mark.parametrize(
    ("rule", "subject", "fault"),
    [
        ("sp31/10.3/reserve", "G1", {"P4": {"role": "duty"}}),
        ("sp31/10.10/velocity", "D1", {"D1": {"dn": 150}}),
    ],
)
def test_a_computed_correction_counts_beside_a_value_that_is_now_missing(rule, subject, fault):
    rounds = station(**fault), station(SM2={"slope": None})
    comparison = compare(*(validator.check(data, ["tkp200", "sp31"]) for data in rounds), "en")
    assert {(each.rule, each.subject): each.change for each in comparison.breaches}[rule, subject] == "fixed"


def test_falling_back_on_rated_flows_is_no_correction():
    old, new = (station(G1={"design_flow": "880 m3/h"}) for _ in range(2))
    del new["pump_types"][0]["curve"]
    new["site"] = {"altitude": 100}
    comparison = compare(*(validator.check(data, "tkp200") for data in (old, new)), "en")
    repairs = [each for each in comparison.breaches if each.rule == "tkp200/8.1.5/repair"]
    assert {each.change for each in repairs if each.new.status == "pass"} == {"vanished"}


def test_supplying_a_missing_part_is_a_correction():
    bare = {"fittings": [{"id": "D1-V", "kind": "gate_valve"}]}
    assert changes(station(D1=bare), station()) == {(INSERT, "D1"): "fixed"}


@pytest.mark.parametrize(("now", "change"), [(250, "waived"), (200, "remains"), (300, "fixed")])
def test_a_waived_breach_is_followed(now, change):
    found = changes(station(S1=low(250)), station(S1=low(now)), waiver(value="250 mm"))
    assert found == {(CLEARANCE, "S1"): change}


def test_idle_waivers_are_reported(capsys):
    assert pumpcheck("diff", save(station()), "a.station.json", "--waivers", save_waivers(waiver())) == 0
    assert "is unused: nothing is breached there" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("edits", "change", "verdict"),
    [
        ({}, "fixed", "pass"),
        ({"SM1": {"slope": None}}, "remains", "incomplete"),
        ({"SM1": {"slope": None, "role": "discharge_header"}}, "vanished", "incomplete"),
    ],
)
def test_missing_data_is_followed(edits, change, verdict):
    comparison = compare(check(station(SM1={"slope": None})), check(station(**edits)), "en")
    assert [(gap.path, gap.change) for gap in comparison.missing] == [("/lines/SM1/slope", change)]
    assert comparison.verdict == verdict


def test_leaving_a_code_s_scope_supplies_no_data():
    new = station(SM1={"slope": None}) | {"kind": "booster", "site": {"altitude": 100}}
    comparison = compare(check(station(SM1={"slope": None})), check(new), "en")
    assert [gap.change for gap in comparison.missing] == ["vanished"]


@pytest.mark.parametrize("name", ["a.station.yaml", "a.station.xlsx"])
def test_another_format_removes_nothing(name):
    path = example_path("second-lift-faulty")
    Path(name).write_bytes(convert(read_document(path.read_bytes(), path.name), name, "ru"))
    assert validator.check(name).fingerprints.keys() == validator.check(path).fingerprints.keys()


def test_saved_reports_compare_as_their_descriptions_do(capsys):
    save(station(S1=low(250), S2=low(250)), "old.station.json")
    save(station(S2={"floor_clearance": None}), "new.station.json")
    for name in ("old", "new"):
        pumpcheck("check", f"{name}.station.json", "--output", f"{name}.json")
    outputs = set()
    for files in (
        ("old.station.json", "new.station.json"),
        ("old.json", "new.station.json"),
        ("old.json", "new.json"),
    ):
        assert pumpcheck("diff", *files, "--format", "json") == 1
        outputs.add(capsys.readouterr().out)
    [output] = outputs
    assert [each["change"] for each in json.loads(output)["stations"][0]["breaches"]] == ["fixed", "vanished"]


def test_a_report_that_lacks_its_fingerprints_confirms_nothing():
    old = check(station(S1=low(250)))
    old.fingerprints = {}
    assert [each.change for each in compare(old, check(station()), "en").breaches] == ["vanished"]


def test_folders_are_paired_by_file_name_and_a_dropped_station_still_fails(capsys):
    for name in ("first/north", "first/south"):
        save(station(S1=low(250)), f"{name}.station.json")
    save(station(), "second/south.station.json")
    assert pumpcheck("diff", "first", "second", "--format", "json") == 1
    found = [
        (Path(s["old_file"]).name, s["verdict"]) for s in json.loads(capsys.readouterr().out)["stations"]
    ]
    assert found == [("south.station.json", "pass"), ("north.station.json", "fail")]


@pytest.mark.parametrize(
    "content",
    ["{", '{"format": 2, "stations": []}', '{"format": 1, "stations": [{}]}', '{"format": 1, "pumps": 3}'],
)
def test_an_unreadable_side_is_an_error(content, capsys):
    Path("new.json").write_text(content)
    assert pumpcheck("diff", save(station(S1=low(250))), "new.json") == 2
    output = capsys.readouterr()
    assert not output.out
    assert "new.json" in output.err


def test_control_codes_do_not_reach_the_terminal(capsys):
    report = check(station(S1=low(250)))
    of_rule(report, CLEARANCE)["S1"].message = "\x1b[2Jclear"
    Path("old.json").write_bytes(b"".join(render("json", [report], View())))
    pumpcheck("diff", "old.json", save(station()))
    assert r"Before: \x1b[2Jclear" in capsys.readouterr().out
