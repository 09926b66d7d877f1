"""One station gives the same findings in every format and encoding."""

import json
from functools import cache
from pathlib import Path

import pytest

from tests.workbooks import station_in
from validator.cli import main
from validator.engine.checking import Options, check_content
from validator.station.document import Document, Unreadable
from validator.station.reading import read_document
from validator.station.writing import convert

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").rglob("*.station.*"))
examples = pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)


def findings(content, name):
    report = check_content(content, name, Options())
    assert not report.errors
    assert report.findings
    return [(f.rule, f.subject, f.status, f.message, f.actual, f.limit, f.missing) for f in report.findings]


@cache
def original(path):
    return read_document(path.read_bytes(), path.name), findings(path.read_bytes(), path.name)


@examples
@pytest.mark.parametrize(
    ("name", "lang"), [("a.json", "en"), ("a.yaml", "en"), ("a.xlsx", "en"), ("a.xlsx", "ru")]
)
def test_an_example_gives_the_same_findings_in_every_format(path, name, lang):
    document, expected = original(path)
    assert findings(convert(document, name, lang), name) == expected


@examples
@pytest.mark.parametrize("name", ["a.json", "a.yaml"])
def test_an_example_gives_the_same_data_and_findings_in_every_encoding(path, name):
    document, expected = original(path)
    text = convert(document, name, "ru").decode()
    for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"):
        content = text.replace("\n", "\r\n").encode(encoding)
        assert read_document(content, name).data == document.data
        assert findings(content, name) == expected


@examples
@pytest.mark.parametrize("name", ["a.json", "a.yaml"])
def test_an_example_gives_the_same_findings_in_windows_1251(path, name):
    document, expected = original(path)
    # That code page lacks these signs, and people who use it type the others.
    text = convert(document, name, "ru").decode().translate(str.maketrans("³²Ø×−", "32Фх-"))
    assert findings(text.encode("cp1251", "replace"), name) == expected


def test_findings_in_a_workbook_have_a_sheet_and_a_cell():
    document, _ = original(EXAMPLES[0])
    report = check_content(convert(document, "a.xlsx", "ru"), "a.xlsx", Options())
    assert all(finding.location.sheet and finding.location.cell for finding in report.findings)


@pytest.mark.parametrize("name", ["a.json", "a.yaml"])
def test_json_and_yaml_keep_every_spelling(name):
    texts = [
        "010",
        "10.10",
        "1:200",
        "no",
        "null",
        "true",
        "1,5",
        "a: b # c",
        "*x",
        "2026-01-02",
        "a\nb",
        "1e3",
    ]
    data = {"format": 1, "codes": texts, "lines": [{"id": f"L{n}", "note": t} for n, t in enumerate(texts)]}
    assert read_document(convert(Document(data), name, "en"), name).data == data


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_excel_keeps_the_meaning_of_every_spelling(lang):
    slopes = [0.005, "0,005", "5‰", "0,5 %", "1:200", "i=0,005", "0.05 ‰"]
    curve = {
        "flow": {"unit": "л/с", "values": [0, 10, "20,5"], "note": "по графику"},
        "efficiency": {"values": [0, 0.6, 0.7]},
    }
    data = {
        "format": 1,
        "pump_types": [{"id": 12, "rated_head": "0,5 МПа", "curve": curve, "motor": {}, "speed": None}],
        "lines": [{"id": f"L{n}", "slope": slope} for n, slope in enumerate(slopes)],
    }
    station = station_in(convert(Document(data), "a.xlsx", lang))
    [pump] = station.pump_types
    assert [line.slope for line in station.lines] == [0.005] * 6 + [0.00005]
    assert pump.rated_head == pytest.approx(500_000 / 9806.65)
    assert (pump.curve.flow.si, pump.curve.efficiency.si) == ((0, 0.01, 0.0205), (0, 0.6, 0.7))
    assert (pump.id, pump.curve.flow.note) == ("12", "по графику")


def test_what_a_cell_cannot_hold_is_refused():
    with pytest.raises(Unreadable, match="/note: This value cannot be written"):
        convert(Document({"format": 1, "note": "long " * 7000}), "a.xlsx", "en")


def test_the_command_goes_round_all_formats_and_tells_of_comments(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("насосная.yaml").write_text("format: 1  # why\nlines: [{id: L1, length: 40 m}]\n", encoding="utf-8")
    assert main(["convert", "насосная.yaml", "b.xlsx", "--lang", "en"]) == 0
    assert "Comments are not carried over" in capsys.readouterr().err
    assert main(["convert", "b.xlsx", "c.json"]) == main(["convert", "c.json", "d.yml"]) == 0
    assert json.loads(Path("c.json").read_bytes()) == {"format": 1, "lines": [{"id": "L1", "length": "40 m"}]}
    assert Path("d.yml").read_text(encoding="utf-8") == "format: 1\nlines:\n  - id: L1\n    length: 40 m\n"
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize(
    ("source", "target", "cause"),
    [
        ("good.yaml", "./good.yaml", "is an input"),
        ("good.yaml", "out.txt", "must end in"),
        ("good.yaml", "nowhere/out.json", "Cannot write"),
        ("bad.yaml", "good.yaml", "bad.yaml:2: /colour"),
        ("absent.yaml", "out.json", "no such file"),
    ],
)
def test_a_refusal_changes_no_file(source, target, cause, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    files = {"good.yaml": b"format: 1  # kept\n", "bad.yaml": b"format: 1\ncolour: red\n"}
    for name, content in files.items():
        Path(name).write_bytes(content)
    assert main(["convert", source, target, "--lang", "en"]) == 2
    assert cause in capsys.readouterr().err
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == files
