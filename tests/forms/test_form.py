"""The form as pumpcheck writes it."""

import shutil
import subprocess

import pytest

from tests.workbooks import every_field, opened, parts_of, refusal_of, saved, station_in
from validator.station import workbook
from validator.station.document import Position, Unreadable
from validator.station.station import Station
from validator.station.workbook import read_workbook, write_workbook
from validator.text import Refusal

LINES = {
    "format": 1,
    "lines": [
        {"id": "L1", "length": "40 m", "fittings": [{"id": "V1", "kind": "gate_valve"}]},
        {"id": "L2", "fittings": []},
        {"id": "L3"},
    ],
    "tanks": [],
}


def cell_under(sheet, key, row):
    return next(sheet.cell(row, cell.column) for cell in sheet[4] if cell.value == key)


def answer_to(sheet, key):
    return next(row[1] for row in sheet.iter_rows() if row[4].value == key)


def without_keys(content):
    book = opened(content)
    book.worksheets[0].delete_cols(5)
    for sheet in book.worksheets[1:-1]:
        sheet.delete_rows(4)
    return saved(book)


def test_every_field_of_the_models_survives():
    data = every_field(Station)
    assert read_workbook(write_workbook(data, "en")).data == data


@pytest.mark.parametrize("lang", ["en", "ru"])
def test_headings_alone_name_every_field(lang):
    content = write_workbook(every_field(Station), lang)
    assert read_workbook(without_keys(content)).data == read_workbook(content).data


def test_a_blank_form_states_nothing():
    assert read_workbook(write_workbook({"format": 1}, "ru")).data == {"format": 1}


def test_an_absent_list_and_an_empty_one_stay_apart():
    assert read_workbook(write_workbook(LINES, "en")).data == LINES


def test_a_form_outlives_rewording_and_new_fields():
    book = opened(write_workbook(LINES | {"name": "North"}, "en"))
    sheet = book["Lines"]
    sheet.title = "Pipework"
    cell_under(sheet, "lines.length", 3).value = "Run, as built, km"
    cell_under(sheet, "lines.id", 3).value = "Tag, unique"
    sheet.delete_cols(cell_under(sheet, "lines.dn", 3).column)
    book["Station"].cell(answer_to(book["Station"], "name").row, 1).value = "Title, in full"
    del book["Sources"]
    station = station_in(book)
    assert (station.name, station.lines[0].id, station.lines[0].length) == ("North", "L1", 40_000)


def test_a_heading_that_contradicts_its_key_is_refused():
    book = opened(write_workbook(LINES, "en"))
    heading = cell_under(book["Lines"], "lines.length", 3)
    heading.value = "Floor clearance, m"
    place, message = refusal_of(book)
    assert place == f"Lines!{heading.coordinate}"
    assert "lines.length" in message


def test_a_newer_form_is_refused():
    book = opened(write_workbook(LINES, "en"))
    answer_to(book["Station"], "form_version").value = 2
    assert refusal_of(book)[1].startswith("The form's version is “2”")


@pytest.mark.parametrize(
    ("row", "said", "cause"),
    [(5, "none", "lists some"), (6, "listed", "lists none"), (7, "valve", "Expected")],
)
def test_what_is_said_of_a_list_must_agree_with_its_sheet(row, said, cause):
    book = opened(write_workbook(LINES, "en"))
    cell = cell_under(book["Lines"], "lines.fittings", row)
    cell.value = said
    place, message = refusal_of(book)
    assert place == f"Lines!{cell.coordinate}"
    assert cause in message


def test_a_missing_value_is_located_at_the_cell_to_fill_in():
    content = write_workbook(LINES, "en")
    book, document = opened(content), read_workbook(content)
    slope = cell_under(book["Lines"], "lines.slope", 6).coordinate
    floor = answer_to(book["Station"], "hall.floor_level").coordinate
    assert document.locate("/lines/1/slope") == Position(sheet="Lines", cell=slope)
    assert document.locate("/hall/floor_level") == Position(sheet="Station", cell=floor)
    assert document.locate("/lines/0/fittings/0") == Position(sheet="Fittings", cell="B5")


@pytest.mark.parametrize(
    "text", ["=1+1", "+7", "-1", "@A1", "#N/A", "010", "1-2", "нет", "a; b", "'q", "1,5"]
)
def test_text_stays_text(text):
    data = {"format": 1, "name": text, "codes": [text], "lines": [{"id": text, "fittings": [{"id": "V"}]}]}
    content = write_workbook(data, "ru")
    assert read_workbook(content).data == data
    assert not any(b"<f>" in part for part in parts_of(content).values())


def test_a_choice_has_its_drop_down_list():
    book = opened(write_workbook(LINES, "ru"))
    cell = cell_under(book["Трубопроводы"], "lines.laying", 9)
    [guide] = [g for g in cell.parent.data_validations.dataValidation if cell.coordinate in g.sqref]
    sheet, cells = guide.formula1.split("!")
    assert {"над полом", "в канале"} <= {cell.value for [cell] in book[sheet.strip("'")][cells]}


def test_without_openpyxl_the_extra_is_named(monkeypatch):
    monkeypatch.setattr(workbook, "find_spec", lambda name: None)
    with pytest.raises(Unreadable, match=r"pumpcheck\[office\]"):
        read_workbook(b"PK")
    with pytest.raises(Refusal, match=r"pumpcheck\[office\]"):
        write_workbook({"format": 1}, "en")


@pytest.mark.slow
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_a_form_saved_by_libreoffice_reads_the_same_and_has_its_formulas_calculated(tmp_path):
    book = opened(write_workbook(every_field(Station) | {"lines": LINES["lines"]}, "en"))
    expected = read_workbook(saved(book)).data
    cell_under(book["Lines"], "lines.length", 5).value = "=15+25"
    cell_under(book["Lines"], "lines.length", 6).value = '=IF(1,"",5)'
    book.save(tmp_path / "form.xlsx")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", "out", "form.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=180)
    assert read_workbook((tmp_path / "out/form.xlsx").read_bytes()).data == expected
