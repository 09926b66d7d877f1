"""SARIF and JUnit."""

import json
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

from tests.rounds.review import (
    CLEARANCE,
    NOISE,
    SLOPE,
    VELOCITY,
    check,
    low,
    pumpcheck,
    save,
    save_waivers,
    station,
    waiver,
)
from tests.stations import example_path, of_rule
from validator.reports.formats import View, render

SCHEMA = json.loads((Path(__file__).parent / "data/sarif-schema-2.1.0.json").read_bytes())
MIXED = {"S1": low(250), "S2": low(250), "SM1": {"slope": None}, "DM1": {"dn": 200}}


def sarif(*arguments):
    pumpcheck("check", *arguments, "--output", "out.sarif")
    log = json.loads(Path("out.sarif").read_bytes())
    jsonschema.Draft4Validator(SCHEMA, format_checker=jsonschema.FormatChecker()).validate(log)
    [run] = log["runs"]
    assert {result["ruleId"] for result in run["results"]} == {
        r["id"] for r in run["tool"]["driver"]["rules"]
    }
    return run


def junit(*arguments):
    pumpcheck("check", *arguments, "--format", "junit", "--output", "out.xml")
    return ElementTree.parse("out.xml").getroot()


@pytest.fixture
def mixed():
    return save(station(**MIXED)), "--waivers", save_waivers(waiver(subject="S2", value="250 mm"))


def test_sarif_has_a_kind_and_a_level_for_each_status(mixed):
    results = sarif(*mixed, "--all")["results"]
    assert {(r["properties"]["status"], r["kind"], r["level"], "suppressions" in r) for r in results} == {
        ("fail", "fail", "error", False),
        ("warning", "fail", "warning", False),
        ("waived", "fail", "note", True),
        ("no_data", "open", "none", False),
        ("manual", "review", "none", False),
        ("pass", "pass", "none", False),
        ("not_applicable", "notApplicable", "none", False),
    }


def test_sarif_leaves_out_passes_and_questions(mixed):
    found = {result["properties"]["status"] for result in sarif(*mixed)["results"]}
    assert found == {"fail", "warning", "waived", "no_data"}


def test_sarif_points_at_the_value_by_a_relative_uri():
    path = Path(save(station(S1=low(250)), "проект 1/a.station.json")).resolve()
    [result] = sarif(str(path))["results"]
    place = result["locations"][0]["physicalLocation"]
    assert place["artifactLocation"]["uri"] == "%D0%BF%D1%80%D0%BE%D0%B5%D0%BA%D1%82%201/a.station.json"
    assert '"floor_clearance": "250 mm"' in path.read_text().split("\n")[place["region"]["startLine"] - 1]


def test_sarif_of_a_real_pack_is_valid():
    results = sarif(str(example_path("second-lift-faulty")))["results"]
    assert "tkp200/8.2.4/slope" in {result["ruleId"] for result in results}


def test_sarif_of_a_clean_station_is_empty_and_of_an_unreadable_one_is_not():
    assert sarif(save(station()))["results"] == []
    run = sarif("a.station.json", "absent.station.json")
    assert [(result["ruleId"], result["level"]) for result in run["results"]] == [
        ("pumpcheck/error", "error")
    ]
    assert run["invocations"][0]["executionSuccessful"] is False


def test_text_makes_no_link_or_placeholder_in_sarif():
    file = save_waivers(waiver(value="250 mm", reason="[see](target) {0}"))
    [result] = sarif(save(station(S1=low(250))), "--waivers", file)["results"]
    assert r"\[see\](target) {{0}}" in result["message"]["text"]


def test_junit_fails_only_failures_and_counts_what_it_holds(mixed):
    [suite] = junit(*mixed)
    cases = {case.get("name"): [child.tag for child in case] for case in suite.iter("testcase")}
    assert cases[f"{CLEARANCE} S1"] == ["failure"]
    assert cases[f"{CLEARANCE} S3"] == []
    assert cases[f"{VELOCITY} DM2"] == ["system-out"]
    assert cases[f"{CLEARANCE} S2"] == cases[f"{SLOPE} SM1"] == cases[f"{NOISE} station"] == ["skipped"]
    assert [int(suite.get(key)) for key in ("tests", "failures", "errors", "skipped")] == [
        len(cases),
        1,
        0,
        3,
    ]
    assert "Raise the pipe." in suite.find("testcase/failure").text


def test_junit_has_a_suite_for_each_file_even_an_unreadable_one():
    suites = junit(save(station()), "absent.station.json")
    assert [(suite.get("name"), suite.get("errors")) for suite in suites] == [
        ("a.station.json", "0"),
        ("absent.station.json", "1"),
    ]


def test_text_stays_text_in_junit():
    report = check(station(S1=low(250)))
    of_rule(report, CLEARANCE)["S1"].message = "]]><a b='&'>\x1b\uffff"
    root = ElementTree.fromstring(b"".join(render("junit", [report], View())))
    assert r"]]><a b='&'>\x1b\uffff" in root.find("testsuite/testcase/failure").text
