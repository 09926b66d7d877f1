"""A starting description is valid, invents nothing, and can be filled in line by line."""

import re
from pathlib import Path

import pytest

from tests.stations import with_status
from tests.workbooks import opened
from validator.cli import COMMANDS, main
from validator.engine.checking import Options, check_data
from validator.station.document import Document
from validator.station.fields import fields_along
from validator.station.loading import load_station
from validator.station.reading import read_document
from validator.station.skeleton import Layout, Outline, skeleton
from validator.station.station import Station, StationKind
from validator.station.template import pattern_of
from validator.station.workbook import read_workbook

QUESTION = re.compile(r"(?m)^( *)#(\w+):")


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def init(name, *flags):
    assert main(["init", name, *flags]) == 0
    return Path(name).read_bytes()


def stated(data, pointer=""):
    """Every value by its pointer."""
    if not isinstance(data, dict | list):
        return {} if data is None else {pointer: data}
    members = data.items() if isinstance(data, dict) else enumerate(data)
    return {at: value for key, member in members for at, value in stated(member, f"{pointer}/{key}").items()}


def shape_at(pointer):
    return list(fields_along(Station, pointer))[-1].shape


def outline(duty=2, standby=2, mains=2, layout=Layout.PAIRED):
    return Outline(StationKind.SECOND_LIFT, ["tkp200"], duty, standby, mains, layout)


def test_with_no_flags_the_result_is_incomplete_and_nothing_fails(capsys):
    assert main(["init"]) == 0
    assert "pumpcheck check new.station.yaml" in capsys.readouterr().out
    assert main(["check", "new.station.yaml"]) == 3


@pytest.mark.parametrize("kind", StationKind)
def test_every_kind_has_codes_and_no_measurement(kind):
    data = read_document(init("a.yaml", "--kind", kind), "a.yaml").data
    report = check_data(data, Options())
    assert not with_status(report, "fail", "warning")  # the typical pipework is itself no cause for a remark
    # Only a mandatory rule can make a verdict incomplete, and the codes of some kinds only advise.
    is_binding = any(finding.level == "mandatory" for finding in report.findings)
    assert report.verdict == ("incomplete" if is_binding else "pass")
    assert report.counts["no_data"] > 0
    assert {shape_at(pointer).kind for pointer in stated(data)} <= {"id", "choice", "list", "count"}
    assert [pointer for pointer in stated(data) if shape_at(pointer).kind == "count"] == ["/format"]


@pytest.mark.parametrize("kind", StationKind)
def test_every_kind_is_asked_for_its_flow_and_sizes_and_not_for_too_much(kind):
    text = init("a.yaml", "--kind", kind).decode()
    asked = [key for _, key in QUESTION.findall(text)]
    assert {"design_flow", "dn"} <= set(asked)
    assert len(asked) <= 80
    assert ("suction_header" in text) == (kind in ("second_lift", "booster", "building_booster", "fire"))


def test_codes_chosen_for_the_user_are_named(capsys):
    init("a.yaml", "--lang", "ru")
    assert re.search(r"СП 31\S* \(sp31\).*Уберите из поля `codes`", capsys.readouterr().out)


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_has_help(command, capsys):
    with pytest.raises(SystemExit, match=r"^0$"):
        main([command, "--help"])
    assert f"usage: pumpcheck {command}" in capsys.readouterr().out


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_all_formats_state_the_same(lang):
    yaml, json, excel = (
        stated(read_document(init(name, "--lang", lang, "--code", "tkp200"), name).data)
        for name in ("a.yaml", "a.json", "a.xlsx")
    )
    assert yaml == json == excel


@pytest.mark.parametrize("layout", Layout)
@pytest.mark.parametrize(("duty", "standby", "mains"), [(1, 0, 1), (1, 1, 3), (3, 2, 2), (9, 3, 4)])
def test_the_pipework_is_as_asked(layout, duty, standby, mains):
    station = load_station(Document(skeleton(outline(duty, standby, mains, layout), "ru"))).station
    roles = [line.role for line in station.lines]
    assert [pump.role for pump in station.pumps] == ["duty"] * duty + ["standby"] * standby
    assert roles.count("discharge_main") == mains
    assert roles.count("suction_main") == (0 if layout is Layout.OWN else mains)
    assert roles.count("pump_suction") == roles.count("pump_discharge") == duty + standby


def repair_statuses(plan):
    data = skeleton(plan, "en") | {"category": "I"}
    data["pump_types"][0]["rated_flow"] = "100 m3/h"
    data["pump_groups"][0] |= {"purpose": "domestic", "design_flow": f"{100 * plan.duty} m3/h"}
    return {f.status for f in check_data(data, Options()).findings if f.rule == "tkp200/8.1.5/repair"}


@pytest.mark.parametrize("layout", [Layout.PAIRED, Layout.OWN])
@pytest.mark.parametrize(("duty", "standby", "mains"), [(1, 1, 2), (2, 1, 2), (2, 2, 2), (4, 2, 3)])
def test_paired_valves_pass_the_repair_rule_once_flows_are_given(layout, duty, standby, mains):
    assert repair_statuses(outline(duty, standby, mains, layout)) == {"pass"}


def test_single_valves_do_not_with_one_standby_pump():
    # A header valve comes out with the pumps on both sides of it, which leaves one of two: 50 %.
    assert "fail" in repair_statuses(outline(2, 1, 2, Layout.HEADER))


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_removing_the_sign_and_typing_a_value_states_that_field(lang):
    text = init("a.yaml", "--lang", lang).decode()
    before = stated(read_document(text.encode(), "a.yaml").data)
    questions = [match for match in QUESTION.finditer(text) if "values: []" not in text[match.end() :][:40]]
    assert len(questions) > 20
    for match in questions:
        edited = f"{text[: match.start()]}{match[1]}{match[2]}: typed{text[match.end() :]}"
        after = stated(read_document(edited.encode(), "a.yaml").data)
        [pattern] = {pattern_of(pointer) for pointer in after.keys() - before.keys()}
        assert list(fields_along(Station, pattern))[-1].key == match[2]
        assert before.items() <= after.items()


def test_a_question_has_its_meaning_unit_and_clause_once_and_serves_like_items():
    text = init("a.yaml", "--lang", "en", "--code", "tkp200").decode()
    assert len(re.findall(r"#slope: +# Slope: .* · ‰ · tkp200 .*8\.2\.4", text)) == 1
    filled = text.replace("#slope:", "slope: 6‰").replace("#flow: {", "flow: {").replace("[]}", "[1, 2, 3]}")
    station = load_station(read_document(filled.encode(), "a.yaml")).station
    assert [line.slope for line in station.lines if line.role == "pump_suction"] == [0.006] * 4


def test_the_core_data_is_asked_and_the_rest_on_request():
    short, full = (QUESTION.findall(init(*args).decode()) for args in (["a.yaml"], ["b.yaml", "--all"]))
    assert {"category", "design_flow", "rated_flow", "min_level", "dn"} <= {key for _, key in short}
    assert len(short) <= 80 < len(full)


def test_the_form_tints_what_to_fill_in_first():
    content = init("a.xlsx", "--lang", "en")
    book, document = opened(content), read_workbook(content)

    def tint(pointer):
        position = document.locate(pointer)
        return book[position.sheet][position.cell].fill.fill_type

    assert (tint("/pump_groups/0/design_flow"), tint("/pump_groups/0/note")) == ("solid", None)


def test_nothing_is_overwritten(capsys):
    Path("a.yaml").write_bytes(b"mine")
    assert main(["init", "a.yaml", "--lang", "en"]) == 2
    assert "already exists" in capsys.readouterr().err
    assert Path("a.yaml").read_bytes() == b"mine"


@pytest.mark.parametrize("arguments", [["a.txt"], ["--code", "nonesuch"]])
def test_bad_usage_writes_nothing(arguments, tmp_path):
    assert main(["init", *arguments]) == 2
    assert not list(tmp_path.iterdir())
