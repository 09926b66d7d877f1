"""Workbooks typed by hand are read correctly, or refused by sheet and cell."""

import datetime

import pytest

from tests.workbooks import book_of, parts_of, refusal_of, saved, station_in, zipped


def one_line(heading, value, number_format="General"):
    book = book_of(Lines=[["Id", heading], ["L1", value]])
    book["Lines"]["B2"].number_format = number_format
    return book


@pytest.mark.parametrize(
    ("heading", "value", "number_format", "field", "si"),
    [
        ("Length, m", 40, "General", "length", 40),
        ("Длина, км", 1.5, "General", "length", 1500),
        ("длина\n(м)", " 1\xa0633,5 ", "@", "length", 1633.5),
        ("Length [m]", "300 мм", "General", "length", 0.3),
        ("length", "2 km", "General", "length", 2000),
        ("Length, m", 2, '0.0" км"', "length", 2000),
        ("Length, m", 2, r"0\ \к\м", "length", 2000),
        ("Length, m", 1200, "#,##0.00_);[Red](#,##0.00)", "length", 1200),
        ("Length, m", 0.1 + 0.2, "0", "length", 0.3),
        ("Уклон, ‰", 5, "General", "slope", 0.005),
        ("Уклон, %", 0.5, "General", "slope", 0.005),
        ("Уклон, ‰", 0.005, "0.0%", "slope", 0.005),
        ("Уклон, ‰", 0.5, '0.0"%"', "slope", 0.005),
        ("Уклон, ‰", "1:200", "@", "slope", 0.005),
        ("Уклон, ‰", "i=0,005", "@", "slope", 0.005),
        ("Уклон", 0.005, "General", "slope", 0.005),
        ("Local losses, %", 0.1, "0%", "local_losses", 0.1),
        ("Local losses, %", 10, "General", "local_losses", 0.1),
        ("Условный диаметр, мм", "Ду300", "General", "dn", 0.3),
        ("Условный диаметр, м", 0.3, "General", "dn", 0.3),
        ("DN", 300, '"Ду"0', "dn", 0.3),
    ],
)
def test_a_value_is_read_as_it_is_shown(heading, value, number_format, field, si):
    [line] = station_in(one_line(heading, value, number_format)).lines
    assert getattr(line, field) == pytest.approx(si, rel=1e-12)


@pytest.mark.parametrize(
    ("heading", "value", "number_format", "cell", "cause"),
    [
        ("Length, m", datetime.date(2026, 5, 1), "d-mmm", "B2", "date or a time"),
        ("Slope, ‰", datetime.timedelta(minutes=260), "[h]:mm", "B2", "date or a time"),
        ("Note", datetime.time(1, 20), "h:mm", "B2", "date or a time"),
        ("Length, m", "=20*2", "General", "B2", "no saved result"),
        ("Length, m", "#DIV/0!", "General", "B2", "#DIV/0!"),
        ("Length", 40, "General", "B2", "no unit"),
        ("Length, ft", 40, "General", "B2", "Unknown unit"),
        ("Length, m", True, "General", "B2", "Expected one number"),
        ("Length, m", 0.4, "0%", "B2", "does not suit"),
        ("Slope, ‰", 0.005, "General", "B2", "“0.005 ‰” or “5 ‰”"),
        ("Local losses, %", 0.1, "General", "B2", "“0.1 %” or “10 %”"),
        ("Lenght, m", 40, "General", "B1", "Did you mean “Length”"),
        (None, 40, "General", "B2", "no heading"),
        ("Обозначение", "L2", "General", "B1", "already given at A1"),
    ],
)
def test_a_doubtful_value_is_refused_at_its_cell(heading, value, number_format, cell, cause):
    place, message = refusal_of(one_line(heading, value, number_format))
    assert place == f"Lines!{cell}"
    assert cause in message


def test_a_formula_gives_its_saved_result_unless_that_is_a_placeholder():
    def with_result(result):
        parts = parts_of(saved(one_line("Slope, ‰", "=2*3")))
        sheet = parts["xl/worksheets/sheet1.xml"].replace(b"<v/>", b"<v></v>").replace(b"<v />", b"<v></v>")
        return zipped(parts | {"xl/worksheets/sheet1.xml": sheet.replace(b"<v></v>", b"<v>%d</v>" % result)})

    assert station_in(with_result(6)).lines[0].slope == 0.006
    assert "no saved result" in refusal_of(with_result(0))[1]


def test_titles_gaps_row_numbers_and_a_row_of_units():
    rows = [
        ["Ведомость трубопроводов"],
        [],
        [None, "№ п/п", "Длина", "Цвет", "ОБОЗНАЧЕНИЕ", None, "Material"],
        [None, None, "км"],
        [None, 1, 2, None, "Т1", None, "Сталь"],
        [" "],
        [None, 2, 0.5, None, 12],
        [None, 3],
    ]
    lines = station_in(book_of(трубопроводы=rows, Лист2=[])).lines
    assert [(x.id, x.length, x.material) for x in lines] == [("Т1", 2000, "steel"), ("12", 500, None)]


def test_data_above_the_headings_is_not_taken_for_a_title():
    rows = [["L0", 5, 300], ["Id", "Length, m", "DN"], ["L1", 40, 300]]
    assert refusal_of(book_of(Lines=rows))[0] == "Lines!A1"


def test_an_unknown_sheet_is_refused_unless_it_is_marked():
    book = book_of(Lines=[["Id"], ["L1"]], Costs=[[None, 5]])
    assert refusal_of(book)[0] == "Costs!B1"
    book["Costs"].title = "#Costs"
    assert len(station_in(book).lines) == 1


def test_hidden_rows_and_sheets_count():
    book = book_of(Pumps=[["Id"], ["P1"]], Lines=[["Id"], ["L1"], ["L2"]])
    book["Lines"].sheet_state = "hidden"
    book["Lines"].row_dimensions[3].hidden = True
    assert len(station_in(book).lines) == 2


def test_a_table_on_two_sheets_is_refused():
    assert refusal_of(book_of(Lines=[["Id"], ["L1"]], Трубопроводы=[["Id"], ["L2"]]))[0] == "Трубопроводы!A1"


def test_a_cell_merged_downwards_counts_for_each_row():
    book = book_of(Lines=[["Id"], ["L1"]], Fittings=[["Lines", "Id", "DN"], ["L1", "V1", 200], [None, "V2"]])
    book["Fittings"].merge_cells("A2:A3")
    book["Fittings"].merge_cells("C2:C3")
    assert [(f.id, f.dn) for f in station_in(book).lines[0].fittings] == [("V1", 0.2), ("V2", 0.2)]


def test_a_cell_merged_across_fields_is_refused():
    book = book_of(Lines=[["Id", "DN"], ["Suction side"], ["L1", 300]])
    book["Lines"].merge_cells("A2:B2")
    assert refusal_of(book)[0] == "Lines!A2"


@pytest.mark.parametrize(("owner", "cause"), [(None, "give its id"), ("X", "has no id"), ("Р1", "Cyrillic")])
def test_a_nested_row_needs_its_owner(owner, cause):
    place, message = refusal_of(book_of(Lines=[["Id"], ["P1"]], Fittings=[["Id", "Lines"], ["V1", owner]]))
    assert place == "Fittings!B2"
    assert cause in message


def curve_of(*points):
    header = ["Pump types", "Flow, L/s", "Efficiency, %"]
    return book_of(Pump_types=[["Id"], ["T"]], Curve=[header, *(["T", *point] for point in points)])


def test_the_points_of_a_curve():
    book = curve_of([10, 0.6], ["20,5", 70], ["30 л/с", "75%"])
    book["Curve"]["C2"].number_format = "0%"
    curve = station_in(book).pump_types[0].curve
    assert curve.flow.si == pytest.approx((0.01, 0.0205, 0.03))
    assert curve.efficiency.si == pytest.approx((0.6, 0.7, 0.75))


@pytest.mark.parametrize(
    ("points", "cell"),
    [
        ([[10, 60], [20, None], [30, 75]], "C3"),
        ([[10, 60], ["80 m3/h", 70], [30, 75]], "B3"),
        ([[10, 0.6], [20, 0.7], [30, 0.75]], "C2"),
        ([[10, 60], [30, 70], [20, 75]], "B4"),
        ([[10, 60], ["many", 70], [30, 75]], "B3"),
    ],
)
def test_a_faulty_point_is_refused_at_its_cell(points, cell):
    assert refusal_of(curve_of(*points))[0] == f"Curve!{cell}"


def test_a_questionnaire_typed_by_hand():
    rows = [
        ["Опросный лист"],
        ["Ед. изм.", "Параметр", "Значение"],
        [None, "Нормы", "tkp200, sp31"],
        [None, "Пожаротушение"],
        ["мин", "Продолжительность тушения пожара", 180],
        [None, "Примечание", "по ТУ"],
        [None, "Floor level, mm", -2950],
        [None, "Что-то ещё"],
    ]
    book = book_of(Лист1=rows)
    book["Лист1"].merge_cells("B4:C4")
    station = station_in(book)
    assert (station.codes, station.note) == (["tkp200", "sp31"], None)
    assert (station.fire.duration, station.fire.note, station.hall.floor_level) == (10_800, "по ТУ", -2.95)


@pytest.mark.parametrize(
    ("row", "cell"),
    [
        (["Colour", "red"], "B3"),
        ([None, 5], "B3"),
        (["Name", "South"], "B3"),
        (["Machine hall", "none"], "B3"),
        (["Floor level", None, 101.5], "C3"),
        (["Floor level", None, "m", 101.5], "D3"),
    ],
)
def test_no_answer_in_a_questionnaire_is_dropped(row, cell):
    book = book_of(Station=[["Item", "Value", "Unit"], ["Name", "North"], row])
    assert refusal_of(book)[0] == f"Station!{cell}"
