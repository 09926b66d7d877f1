"""The first list of remarks, in Excel and in Word."""

import io
import zipfile
from pathlib import Path

import docx
import openpyxl
import pytest
from docx.enum.section import WD_ORIENT

import validator
from tests.rounds.review import (
    NOISE,
    check,
    low,
    pumpcheck,
    remarks,
    save,
    save_waivers,
    sheet_text,
    station,
    waiver,
)
from tests.stations import EXAMPLES, by_id
from validator.cli import main
from validator.reports.formats import View, render

TEXT = "Finding of non-conformity"


def listed(data, *arguments, lang="en"):
    pumpcheck("check", save(data), "--output", "list.xlsx", *arguments, lang=lang)
    return remarks("list.xlsx")


def word_tables(path):
    return [[[cell.text for cell in row.cells] for row in table.rows] for table in docx.Document(path).tables]


def test_a_remark_says_what_to_change_where_by_how_much_and_under_which_clause():
    [remark] = listed(station(S1=low(250), S2=low(250), S3=low(100), SH1=low(250)), lang="ru")
    del remark["pumpcheck"]
    assert remark == {
        "№ замечания": 1,
        "Вывод о несоответствии": "Поднять трубопровод (ИОС2.ГЧ л. 3).\nПросвет:\n"
        "– SH1: просвет над полом — 250 мм, требуется не менее 400 мм.\n"
        "– S3: просвет над полом — 100 мм, требуется не менее 300 мм. То же: S1, S2 — 250 мм.",
        "Ссылка на материалы": "ИОС2.ГЧ л. 3: SH1, S1, S2, S3",
        "Раздел документации": "ИОС2",
        "Основание": "п. 1 СТО 12",
        "Критичность": "Обязательное требование",
        "Ответ на замечание": None,
        "Статус": "Ответ не предоставлен",
        "Результат повторной проверки": None,
    }


def test_failures_come_before_recommendations_and_missing_data():
    found = listed(station(DM1={"dn": 200}, SM1={"slope": None}, building={"underground_exits": 1}))
    assert [each["Severity"] for each in found] == ["Mandatory", "Recommendation", "Missing data"]


def test_one_missing_valve_is_one_remark_with_one_order_under_both_codes():
    found = listed(station(SH2={"fittings": []}), "--code", "tkp200", "--code", "sp31")
    [remark] = [each for each in found if "8.1.5" in each["Basis"] and each["Severity"] == "Mandatory"]
    assert "SP 31.13330.2021, 10.8" in remark["Basis"]
    order, _, story = remark[TEXT].split("\n")
    assert ". " not in order.removesuffix("(ИОС2.ГЧ л. 3).")
    assert "puts the same part out of use (SH1, SH2, SH3)" in story


def test_all_missing_data_is_one_short_remark_with_an_annex():
    [remark] = [each for each in listed(station(), "--code", "tkp200") if each["Severity"] == "Missing data"]
    assert len(remark[TEXT]) < 700
    assert "in the table “Missing data”" in remark[TEXT]
    assert "P1, P2, P3, P4 | " in sheet_text("list.xlsx", "Missing data")


def test_a_little_missing_data_is_named_in_full():
    [remark] = listed(station(SM1={"slope": None}, SM2={"slope": None}))
    assert remark[TEXT].split("\n")[1:] == ["– SM1, SM2: slope."]
    assert remark["Basis"] == "ACME 12, 2"


def test_questions_and_waived_breaches_are_no_remarks_but_are_on_record():
    assert listed(station(S1=low(250)), "--waivers", save_waivers(waiver(value="250 mm"))) == []
    details = sheet_text("list.xlsx", "Details")
    assert "Waived (Chief engineer): An existing floor" in details
    assert "that this list leaves out: 1" in details


def test_a_rejection_becomes_a_remark_in_the_reviewer_s_words():
    file = save_waivers(waiver(NOISE, "station", decision="rejected", reason="85 dB at the desk."))
    [remark] = listed(station(), "--waivers", file)
    assert remark[TEXT].endswith("\nNoise: 85 dB at the desk (Chief engineer).")


def test_an_unreadable_description_does_not_look_clean():
    assert listed(station(S1={"dn": "wide"})) == []
    assert openpyxl.load_workbook("list.xlsx").active.title == "Details"
    assert "Could not be checked" in sheet_text("list.xlsx", "Details")
    assert pumpcheck("check", "a.station.json", "--output", "list.docx") == 2
    assert "There are no remarks." not in [each.text for each in docx.Document("list.docx").paragraphs]


@pytest.mark.parametrize("text", ["=1+1", "+SUM(A1)", "#N/A", "<b>&amp;</b>", "{n}"])
def test_text_stays_text(text):
    data = station(S1=low(250) | {"sheet": text}) | {"name": text}
    assert listed(data)[0]["Place in the design"] == f"{text}: S1"
    book = openpyxl.load_workbook("list.xlsx")
    assert {cell.data_type for sheet in book for row in sheet for cell in row} <= {"s", "n", "inlineStr"}
    pumpcheck("check", "a.station.json", "--output", "list.docx")
    assert word_tables("list.docx")[0][0] == ["Station", text]


@pytest.mark.parametrize("name", ["xlsx", "docx"])
def test_control_codes_are_spelt_out(name):
    report = check(station(S1=low(250)))
    report.file = "a\x07b"  # a description refuses them, but a file's name may hold any
    with zipfile.ZipFile(io.BytesIO(b"".join(render(name, [report], View())))) as file:
        assert any(rb"a\x07b" in file.read(part) for part in file.namelist())


def test_word_is_an_a4_landscape_table_of_the_same_remarks():
    found = listed(station(S1=low(250), SM1={"slope": "3‰"}, SM2={"slope": None}))
    pumpcheck("check", "a.station.json", "--output", "list.docx")
    page = docx.Document("list.docx").sections[0]
    assert (page.orientation, round(page.page_width.mm), round(page.page_height.mm)) == (
        WD_ORIENT.LANDSCAPE,
        297,
        210,
    )
    _, (headings, *rows), annex = word_tables("list.docx")
    assert rows == [[str(remark[heading] or "") for heading in headings] for remark in found]
    assert annex[1:] == [["SM2", "Slope.", "ACME 12, 2"]]


def test_a_remark_too_long_for_a_row_is_continued_and_is_whole_in_word():
    data = station()
    for n in range(150):
        data["lines"].append(by_id(data, "SH1") | {"id": f"X{n}"} | low(100 + n))
    assert listed(data)[0][TEXT].endswith("(in full on the sheet “Details”)")
    last = "X149 — 249 mm"
    assert last in sheet_text("list.xlsx", "Details")
    pumpcheck("check", "a.station.json", "--output", "list.docx")
    assert last in word_tables("list.docx")[1][1][1]


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_every_breach_of_an_example_is_in_some_remark(path):
    main(["check", str(path), "--output", "list.xlsx", "--lang", "en"])
    found = remarks("list.xlsx")
    assert [each["No."] for each in found] == list(range(1, len(found) + 1))
    for finding in validator.check(path).findings:
        if finding.status in ("fail", "warning"):
            subject = finding.subject.replace("station", "")
            assert any(finding.clause in r["Basis"] and subject in r["Place in the design"] for r in found)


@pytest.mark.parametrize("output", ["old.xlsx", "waivers.json", "a.station.json", "b.station.xlsx"])
def test_a_list_is_never_written_over_an_input(output):
    inputs = save(station(S1=low(250))), "--waivers", save_waivers()
    pumpcheck("check", *inputs, "--output", "old.xlsx")
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert pumpcheck("check", *inputs, "--previous", "old.xlsx", "--format", "xlsx", "--output", output) == 2
    assert {path: path.read_bytes() for path in Path().iterdir()} == before
