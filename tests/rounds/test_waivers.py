"""Waivers, and decisions on manual items."""

import json
from datetime import date, timedelta
from pathlib import Path

import jsonschema
import pytest

import validator
from tests.rounds.review import (
    CLEARANCE,
    INSERT,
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
from tests.stations import ROOT, of_rule

TODAY = date.today()


def notices(report):
    return [notice.message for notice in report.notices]


def test_a_waived_breach_passes_and_stays_visible(capsys):
    files = save(station(S1=low(250))), "--waivers", save_waivers(waiver(value="250 mm"))
    assert pumpcheck("check", *files) == 0
    output = capsys.readouterr().out
    assert "WAIVED" in output
    assert "250 mm, required at least 300 mm. Waived (Chief engineer): An existing floor." in output


@pytest.mark.parametrize(
    ("now", "approved", "status"),
    [
        (250, "250 mm", "waived"),
        (250, "0,25 м", "waived"),
        (280, "250 mm", "waived"),
        (249.9, "250 mm", "fail"),
        (250, "350 mm", "fail"),
        (250, "250", "fail"),
        (250, "250 kW", "fail"),
        (250, None, "fail"),
    ],
)
def test_a_waiver_covers_the_value_approved_and_better_ones(now, approved, status):
    report = check(station(S1=low(now)), waiver(value=approved))
    assert of_rule(report, CLEARANCE)["S1"].status == status
    assert report.verdict == ("pass" if status == "waived" else "fail")
    assert len(report.notices) == (status == "fail")


def test_a_lapsed_waiver_says_why_in_the_finding_and_at_its_own_line():
    report = check(station(S1=low(200)), waiver(value="250 mm"))
    assert of_rule(report, CLEARANCE)["S1"].waiver.lapse == "250 mm was approved, and it is now 200 mm"
    assert [(n.file, n.location.pointer) for n in report.notices] == [("waivers", "/waivers/0")]


def test_a_waiver_without_a_value_is_told_what_to_record():
    assert "`value: 250 mm`, `limit: 300 mm`" in notices(check(station(S1=low(250)), waiver()))[0]


def test_a_stricter_limit_ends_a_waiver_that_records_the_limit():
    report = check(station(S1=low(250) | {"dn": 350}), waiver(value="250 mm", limit="300 mm"))
    assert of_rule(report, CLEARANCE)["S1"].waiver.lapse == "the limit was 300 mm, and is now 400 mm"


def test_a_computed_value_is_approved_as_printed_and_on_its_own_side_of_the_range():
    wide, narrow = (station(DM1={"dn": dn}, DM2={"dn": dn}) for dn in (500, 200))
    slow = of_rule(check(wide), VELOCITY)["DM1"]
    approval = waiver(VELOCITY, "DM1", value=f"{slow.actual.value:.4g} m/s")
    assert of_rule(check(wide, approval), VELOCITY)["DM1"].status == "waived"
    fast = of_rule(check(narrow, approval), VELOCITY)["DM1"]
    assert (fast.status, fast.relation) == ("warning", "<=")


@pytest.mark.parametrize(("days", "status"), [(1, "waived"), (0, "waived"), (-1, "fail")])
@pytest.mark.parametrize("form", ["%Y-%m-%d", "%d.%m.%Y"])
def test_a_waiver_applies_through_its_last_day(days, status, form):
    day = TODAY + timedelta(days)
    report = check(station(S1=low(250)), waiver(value="250 mm", expires=day.strftime(form)))
    assert of_rule(report, CLEARANCE)["S1"].status == status
    assert any(f"it expired on {day}" in notice for notice in notices(report)) == (status == "fail")


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (waiver(), "nothing is breached there"),
        (waiver(subject="S9"), "the rule has no finding on that subject"),
        (waiver(SLOPE, "SМ1"), "the id is spelt `SM1`"),
        (waiver("acme/9/none"), "no such rule was run"),
        (waiver(expires="2001-01-01"), "it expired on 2001-01-01"),
    ],
)
def test_a_waiver_that_does_nothing_is_reported(entry, cause):
    [notice] = notices(check(station(), entry))
    assert notice.endswith(cause)


def test_a_waiver_is_for_one_subject():
    findings = of_rule(check(station(S1=low(250), S2=low(250)), waiver(value="250 mm")), CLEARANCE)
    assert (findings["S1"].status, findings["S2"].status) == ("waived", "fail")


def test_a_breach_without_a_figure_needs_no_value():
    assert (
        check(station(D1={"fittings": [{"id": "V", "kind": "gate_valve"}]}), waiver(INSERT, "D1")).verdict
        == "pass"
    )


def test_missing_data_cannot_be_waived():
    report = check(station(S1={"floor_clearance": None}), waiver(value="250 mm"))
    assert report.verdict == "incomplete"
    assert notices(report)[0].endswith("missing data cannot be waived")


@pytest.mark.parametrize(
    ("decisions", "status", "verdict"),
    [
        (["accepted"], "waived", "pass"),
        (["rejected"], "fail", "fail"),
        (["rejected", "accepted"], "fail", "fail"),
        ([None], "manual", "pass"),
    ],
)
def test_a_decision_on_a_manual_item(decisions, status, verdict):
    report = check(station(), *(waiver(NOISE, "станция", decision=decision) for decision in decisions))
    assert (of_rule(report, NOISE)["station"].status, report.verdict) == (status, verdict)


def test_a_breach_cannot_be_accepted_as_if_it_were_a_question():
    assert check(station(S1=low(250)), waiver(decision="accepted", value="250 mm")).verdict == "fail"


def test_a_waiver_can_be_confined_to_one_station(capsys):
    for name in ("north", "south"):
        save(station(S1=low(250)), f"designs/{name}.station.json")
    file = save_waivers(
        *(waiver(value="250 mm", station=f"{name}.station.json") for name in ("north", "west"))
    )
    assert pumpcheck("check", "designs", "--waivers", file, "--format", "json") == 1
    output = capsys.readouterr()
    assert [each["verdict"] for each in json.loads(output.out)["stations"]] == ["pass", "fail"]
    assert "/waivers/1/station" in output.err


@pytest.mark.parametrize(
    ("keys", "pointer"),
    [
        ({"reason": " "}, "/waivers/0/reason"),
        ({"approved_by": None}, "/waivers/0/approved_by"),
        ({"expires": "31.02.2030"}, "/waivers/0/expires"),
        ({"value": "low"}, "/waivers/0/value"),
        ({"expiry": "2030-01-01"}, "/waivers/0/expiry"),
        ({"limit": "300 mm"}, "/waivers/0"),
        ({"decision": "rejected", "expires": "2030-01-01"}, "/waivers/0"),
    ],
)
def test_a_bad_waiver_stops_the_check(keys, pointer):
    report = check(station(), waiver(**keys))
    assert report.verdict == "error"
    assert [(error.file, error.location.pointer) for error in report.errors] == [("waivers", pointer)]


def test_waivers_and_the_report_that_they_give_meet_the_published_schemas(capsys):
    file = save_waivers(
        waiver(value="250 mm", limit="300 mm", expires="2999-12-31", station="a.station.json"),
        waiver(subject="S2", value="290 mm"),
        waiver(NOISE, "station", decision="accepted"),
    )
    pumpcheck("check", save(station(S1=low(250), S2=low(250))), "--waivers", file, "--format", "json")
    report = json.loads(capsys.readouterr().out)
    assert report["stations"][0]["counts"]["waived"] == 2
    for name, data in (("waivers", json.loads(Path(file).read_bytes())), ("report", report)):
        jsonschema.validate(data, json.loads((ROOT / f"schemas/{name}.schema.json").read_bytes()))


def test_the_waivers_shown_in_the_docs_are_read():
    page = (ROOT / "docs/review-round.md").read_text(encoding="utf-8")
    Path("waivers.yaml").write_text(page.split("```yaml\n")[1].split("```")[0], encoding="utf-8")
    data = station(SH1=low(350)) | {"codes": ["tkp200"]}
    report = validator.check(data, waivers="waivers.yaml")
    assert not report.errors
    assert not report.notices
    assert report.counts["waived"] == 2
