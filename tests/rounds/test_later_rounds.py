"""A list of remarks going back and forth between the reviewer and the designer."""

from contextlib import contextmanager
from pathlib import Path

import docx
import openpyxl
import pytest

from tests.rounds.review import (
    low,
    pumpcheck,
    remarks,
    save,
    save_waivers,
    sheet_text,
    station,
    waiver,
)
from tests.stations import by_id

TEXT, ANSWER, RECHECK = "Finding of non-conformity", "Designer's answer", "Result of the recheck"
FAULTS = {"S1": low(250), "S2": low(250), "SM1": {"slope": "3‰"}, "building": {"underground_exits": 1}}


def round_(n, data, *arguments, lang="en"):
    previous = ["--previous", f"{n - 1}.xlsx"] if n > 1 else []
    assert pumpcheck("check", save(data), "--output", f"{n}.xlsx", *previous, *arguments, lang=lang) != 2
    return {remark["No."]: remark for remark in remarks(f"{n}.xlsx")}


def statuses(found):
    return {number: remark["Status"] for number, remark in found.items()}


@contextmanager
def editing(n):
    book = openpyxl.load_workbook(f"{n}.xlsx")
    yield book.worksheets[0]
    book.save(f"{n}.xlsx")


def type_in(n, number, **texts):
    with editing(n) as sheet:
        headings = [cell.value for cell in sheet[1]]
        [row] = [row for row in sheet.iter_rows() if row[0].value == number]
        for name, text in texts.items():
            heading = {"answer": ANSWER, "status": "Status", "text": TEXT, "recheck": RECHECK}[name]
            row[headings.index(heading)].value = text


def test_three_rounds():
    first = round_(1, station(**FAULTS))
    assert statuses(first) == dict.fromkeys((1, 2, 3), "No answer yet")
    for number in first:
        type_in(1, number, answer=f"Done {number}")

    bare = {"fittings": [{"id": "D1-V", "kind": "gate_valve"}]}
    second = round_(2, station(S2=low(280), SM1={"slope": None}, D1=bare))
    assert statuses(second) == {
        1: "Being fixed",
        2: "Not confirmed",
        3: "Fixed",
        4: "No answer yet",
        5: "No answer yet",
    }
    assert "Fixed: S1. Now S1: floor clearance — 350 mm" in second[1][RECHECK]
    assert "– S2: floor clearance — 280 mm" in second[1][RECHECK]
    assert second[2][RECHECK] == "Not confirmed: SM1 — there is no longer enough data to check it."
    type_in(2, 4, answer="Will fit")

    third = round_(3, station(building={"underground_exits": 1}))
    assert statuses(third) == {1: "Fixed", 2: "Fixed", 3: "Repeated", 4: "Fixed", 5: "Fixed"}
    assert [third[n][ANSWER] for n in third] == ["Done 1", "Done 2", "Done 3", "Will fit", None]
    assert [third[n][TEXT] for n in first] == [first[n][TEXT] for n in first]


def test_a_deletion_is_not_forgotten_a_round_later():
    round_(1, station(SM1={"slope": "3‰"}))
    data = station()
    data["lines"].remove(by_id(data, "SM1"))
    round_(2, data)
    assert statuses(round_(3, data | {"site": {"altitude": 100}})) == {1: "Not confirmed"}


def test_issuing_a_list_again_is_no_round_but_an_answer_makes_one():
    round_(1, station(**FAULTS))
    type_in(1, 2, answer="We disagree")
    assert statuses(round_(2, station(**FAULTS))) == {1: "No answer yet", 2: "Repeated", 3: "No answer yet"}


@pytest.mark.parametrize(
    ("slope", "typed", "status"),
    [
        ("3‰", "Fixed", "Repeated"),
        (None, "Fixed", "Not confirmed"),
        ("3‰", "Withdrawn", "Repeated"),
        (None, "снято", "Withdrawn"),
    ],
)
def test_a_person_can_withdraw_only_what_is_not_confirmed(slope, typed, status):
    round_(1, station(SM1={"slope": "3‰"}))
    type_in(1, 1, status=typed)
    second = round_(2, station(SM1={"slope": slope}))[1]
    assert second["Status"] == status
    assert (f"The status had been set to: {typed}" in second[RECHECK]) == (status != "Withdrawn")
    assert round_(3, station(SM1={"slope": slope}))[1]["Status"] == status


def test_a_waiver_closes_a_remark_until_it_lapses():
    waivers = "--waivers", save_waivers(waiver(value="250 mm"))
    round_(1, station(S1=low(250)))
    assert statuses(round_(2, station(S1=low(250)), *waivers)) == {1: "Waived"}
    assert statuses(round_(3, station(S1=low(200)), *waivers)) == {1: "Repeated"}


def test_data_that_is_asked_for_later_joins_the_same_remark():
    round_(1, station(SM1={"slope": None}))
    [remark] = round_(2, station(S1={"floor_clearance": None})).values()
    assert remark["Status"] == "Being fixed"
    assert "– S1: floor clearance." in remark[RECHECK]
    assert "SM1" not in sheet_text("2.xlsx", "Missing data")
    assert statuses(round_(3, station())) == {1: "Fixed"}
    assert "Missing data" not in openpyxl.load_workbook("3.xlsx").sheetnames


def test_people_s_own_words_rows_and_columns_stay():
    round_(1, station(**FAULTS))
    type_in(1, 1, text="Raise both pipes", recheck="See the letter", answer="=1+1")
    with editing(1) as sheet:
        sheet.append([7, "Show the drain"])
        sheet["K1"], sheet["K2"] = "Due", "March"
    second = round_(2, station(DM1={"dn": 200}))
    assert [second[1][key] for key in (TEXT, ANSWER, "Due", "Status")] == [
        "Raise both pipes",
        "=1+1",
        "March",
        "Fixed",
    ]
    assert second[1][RECHECK].endswith("\nSee the letter")
    assert (second[7][TEXT], second[7]["Status"]) == ("Show the drain", None)
    assert second[8]["Severity"] == "Recommendation"
    assert not any(c.data_type == "f" for row in openpyxl.load_workbook("2.xlsx").worksheets[0] for c in row)


def test_rows_may_be_sorted_and_the_sheet_renamed():
    round_(1, station(**FAULTS))
    with editing(1) as sheet:
        sheet.title = "North"
        for top, bottom in zip(sheet[2], sheet[4], strict=True):
            top.value, bottom.value = bottom.value, top.value
    assert statuses(round_(2, station(S1=low(250), S2=low(250)))) == {3: "Fixed", 2: "Fixed", 1: "Repeated"}


def test_deleting_a_row_does_not_close_its_remark():
    first = round_(1, station(**FAULTS))
    with editing(1) as sheet:
        sheet.delete_rows(2, 2)
    second = round_(2, station(S1=low(250), S2=low(250)))
    assert statuses(second) == {3: "Fixed", 1: "Repeated"}
    assert second[1][TEXT] == first[1][TEXT]


def test_the_language_may_change_between_rounds():
    round_(1, station(**FAULTS))
    assert statuses(round_(2, station(), lang="ru")) == dict.fromkeys((1, 2, 3), "Устранено")


def test_word_continues_the_list_too():
    round_(1, station(**FAULTS))
    type_in(1, 2, answer="Relaid")
    pumpcheck("check", save(station()), "--previous", "1.xlsx", "--output", "2.docx")
    number, text, *_, answer, status = (cell.text for cell in docx.Document("2.docx").tables[1].rows[2].cells)
    assert (number, answer, status) == ("2", "Relaid", "Fixed")
    assert "Now SM1: 6 ‰" in text


def test_each_station_keeps_its_own_sheet():
    for name in ("north", "south"):
        save(station(S1=low(250)), f"first/{name}.station.json")
    save(station(S1=low(200)), "second/north.station.json")
    save(station(), "second/south.station.json")
    pumpcheck("check", "first", "--output", "1.xlsx")
    pumpcheck("check", "second", "--previous", "1.xlsx", "--output", "2.xlsx")
    assert [remarks("2.xlsx", name)[0]["Status"] for name in (0, 1)] == ["Repeated", "Fixed"]


def test_the_list_of_another_station_is_pointed_out():
    round_(1, station(**FAULTS) | {"name": "North"})
    round_(2, station())
    assert "The previous list was for “North”" in sheet_text("2.xlsx", "Details")


def test_an_unreadable_resubmission_changes_no_status():
    first = round_(1, station(**FAULTS))
    assert (
        pumpcheck("check", save(station(S1={"dn": "wide"})), "--previous", "1.xlsx", "--output", "2.xlsx")
        == 2
    )
    assert remarks("2.xlsx") == list(first.values())


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda book: book.remove(book["_pumpcheck"]), "has lost its hidden sheet"),
        (lambda book: book["_pumpcheck"].cell(1, 1, "|{|"), "is damaged"),
        (lambda book: book["Remarks"].delete_rows(1), "has no table “Remarks”"),
    ],
)
def test_a_damaged_list_is_refused_and_nothing_is_written(damage, cause, capsys):
    round_(1, station(**FAULTS))
    with editing(1) as sheet:
        damage(sheet.parent)
    Path("2.xlsx").write_text("kept")
    assert pumpcheck("check", "a.station.json", "--previous", "1.xlsx", "--output", "2.xlsx") == 2
    assert cause in capsys.readouterr().err
    assert Path("2.xlsx").read_text() == "kept"
    assert len(list(Path().iterdir())) == 3
