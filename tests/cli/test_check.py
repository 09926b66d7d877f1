import json
import os
import re
import subprocess
import sys

import pytest

from tests.commands import as_process, pumpcheck
from tests.stations import EXAMPLES, by_id, example, example_path
from validator import check
from validator.reports.formats import View, render

PASSING, UNFINISHED = example_path("second-lift"), example_path("two-plus-two")


@pytest.fixture
def failing(tmp_path):
    path = tmp_path / "пологий уклон.station.json"
    path.write_text(UNFINISHED.read_text("utf-8").replace('"6‰"', '"3‰"', 2), "utf-8")
    return path


@pytest.fixture
def broken(tmp_path):
    path = tmp_path / "broken.station.yaml"
    path.write_text("format: 1\ncodes: [tkp200]\ncatgory: I\nsources:\n  - {id: R, min_level: deep}\n")
    return path


def test_the_worst_verdict_gives_the_exit_code(failing, broken):
    ranked = [PASSING, UNFINISHED, failing, broken]
    assert [pumpcheck("check", *ranked[:n]).code for n in (1, 2, 3, 4)] == [0, 3, 1, 2]
    assert [pumpcheck("check", "--allow-incomplete", path).code for path in ranked] == [0, 0, 1, 2]


def test_a_failure_says_where_what_how_much_and_what_to_do(failing):
    lines = pumpcheck("check", failing, "--code", "tkp200").out.splitlines()
    assert lines[0].startswith("FAIL  TKP 45-4.01-200-2010, 8.2.4")
    assert lines[1] == f"  {failing}:28: SM1, SM2: 3 ‰, required at least 5 ‰."
    assert lines[2].startswith("  → ")
    assert lines[-1].startswith(f"{failing}: DOES NOT COMPLY (fail: 2, ")


def test_missing_fields_are_ranked_by_the_rules_that_wait():
    counts = [int(n) for n in re.findall(r"^ +(\d+)  \w", pumpcheck("check", UNFINISHED).out, re.MULTILINE)]
    assert len(counts) == 10
    assert counts == sorted(counts, reverse=True)


def test_passes_and_questions_are_listed_only_on_request():
    brief, full = (pumpcheck("check", UNFINISHED, *flags).out for flags in ([], ["--all"]))
    for rule in ("tkp200/8.2.4/slope", "tkp200/7.1.8/options-compared"):
        assert rule in full
        assert rule not in brief


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_wording_fewer_findings_does_not_change_the_text(path):
    assert pumpcheck("check", path).out == b"".join(render("text", [check(path)], View())).decode()


def test_a_bad_file_gets_all_its_errors_and_stops_no_other(broken):
    result = pumpcheck("check", broken, "absent.station.json", PASSING, "--format", "json")
    bad, absent, good = json.loads(result.out)["stations"]
    assert [(e["location"]["line"], e["location"]["pointer"]) for e in bad["errors"]] == [
        (3, "/catgory"),
        (5, "/sources/0/min_level"),
    ]
    assert "category" in bad["errors"][0]["message"]
    assert (result.code, absent["verdict"], good["verdict"]) == (2, "error", "pass")


def test_the_envelope_has_the_published_shape(failing):
    envelope = json.loads(pumpcheck("check", failing, "--format", "json", "--lang", "ru").out)
    assert (envelope["format"], envelope["tool"]["name"]) == (1, "pumpcheck")
    [station] = envelope["stations"]
    finding = next(f for f in station["findings"] if f["status"] == "fail")
    expected = {
        "rule": "tkp200/8.2.4/slope",
        "code": "tkp200",
        "clause": "8.2.4",
        "level": "mandatory",
        "subject": "SM1",
        "basis": "stated",
        "missing": [],
        "actual": {"value": 3.0, "unit": "‰"},
        "limit": {"value": 5.0, "unit": "‰"},
    }
    assert finding.items() >= expected.items()
    assert (finding["location"]["pointer"], finding["location"]["line"]) == ("/lines/0/slope", 28)
    assert sum(station["counts"].values()) == len(station["findings"])


@pytest.mark.parametrize(
    ("arguments", "says"),
    [
        (["--code", "sp13"], "No such code"),
        (["--jobs", "0"], "1 or more"),
        (["--rules", "nowhere"], "pack.yaml"),
    ],
)
def test_bad_usage_is_an_error(arguments, says):
    result = pumpcheck("check", PASSING, *arguments)
    assert result.code == 2
    assert says in result.out + result.err


def test_nothing_to_check_is_an_error(tmp_path):
    assert pumpcheck("check", tmp_path).code == 2
    (tmp_path / "a.station.json").write_text('{"format": 1}')
    result = pumpcheck("check", tmp_path)
    assert result.code == 2
    assert "No rules are selected" in result.out


def test_code_replaces_the_files_own():
    [station] = json.loads(pumpcheck("check", UNFINISHED, "--code", "sp31", "--format", "json").out)[
        "stations"
    ]
    assert {finding["code"] for finding in station["findings"]} == {"sp31"}


def test_a_report_never_replaces_an_input(tmp_path):
    source = tmp_path / "station.json"
    source.write_bytes(UNFINISHED.read_bytes())
    assert pumpcheck("check", source, "--output", source).code == 2
    assert source.read_bytes() == UNFINISHED.read_bytes()


def test_control_codes_do_not_reach_the_terminal(tmp_path):
    data = example("two-plus-two")
    by_id(data, "SM1")["\x1b[2J"] = 1
    path = tmp_path / "\x1b[31m.station.json"
    path.write_text(json.dumps(data))
    out = pumpcheck("check", path, path.with_name("\x07.json")).out
    assert "\\x1b[31m" in out
    assert not {"\x1b", "\x07"} & set(out)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1251", "cp866"])
def test_the_locale_chooses_the_language_in_any_console(failing, encoding):
    environment = {**os.environ, "LC_ALL": "", "LC_MESSAGES": "ru_RU.UTF-8", "PYTHONIOENCODING": encoding}
    result = as_process("check", failing, env=environment)
    assert (result.returncode, result.stderr) == (1, b"")
    assert "требуется не менее 5" in result.stdout.decode(encoding)


def test_a_plain_check_imports_no_web_office_or_template_library():
    script = "import sys; from validator.cli import main; main(sys.argv[1:]); print(*sys.modules)"
    out = subprocess.check_output([sys.executable, "-c", script, "check", UNFINISHED], encoding="utf-8")
    imported = set(out.splitlines()[-1].split())
    assert "pydantic" in imported
    heavy = {
        "fastapi",
        "starlette",
        "uvicorn",
        "jinja2",
        "docx",
        "openpyxl",
        "lxml",
        "jsonschema",
        "tqdm",
        "dask",
    }
    assert not imported & heavy


def test_an_error_is_told_even_when_the_report_goes_to_a_file(broken, tmp_path):
    result = pumpcheck("check", PASSING, broken, "--output", tmp_path / "report.json")
    assert (result.code, result.out) == (2, "")
    assert {line.partition(":")[0] for line in result.err.splitlines()} == {str(broken)}
