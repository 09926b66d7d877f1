"""What the HTML report says, and that nothing in it can act or reach outside."""

import hashlib
import re

import pytest

import validator
from tests.pages import drawn_station, having, html_of, page_of, parse, words
from tests.stations import EXAMPLES, by_id, example, example_path, write_pack
from validator.cli import main
from validator.engine.findings import Location
from validator.reports.html import drawings
from validator.reports.html.cards import places
from validator.version import __version__

SLOPE = "tkp200/8.2.4/slope"
MARKUP = """<img onload=a>'"&lt;</script></svg>{{1}}"""


def sloping(**slopes):
    described = example("two-plus-two")
    for name, slope in slopes.items():
        by_id(described, name)["slope"] = slope
    return described


def card(page, rule, status):
    [found] = [each for each in having(page, "card", status) if each.get("data-rule") == rule]
    return found


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.name)
def test_every_finding_of_an_example_is_on_the_page_once(path):
    report = validator.check(path, lang="ru")
    page = parse(html_of(report, lang="ru"))
    listed = {}
    for shelf in having(page, "shelf"):
        count = sum(int(row.get("data-count")) for row in shelf.iter("tbody"))
        listed[shelf.get("data-status")] = listed.get(shelf.get("data-status"), 0) + count
    assert listed == report.counts
    assert "из-за ошибки в pumpcheck" not in words(page)


@pytest.mark.parametrize(
    ("lang", "verdict", "figures"),
    [
        ("en", "does not comply", ["3.5 ‰", "≥ 5 ‰", "−1.5 ‰"]),
        ("ru", "не соответствует нормам", ["3,5 ‰", "≥ 5 ‰", "−1,5 ‰"]),
    ],
)
def test_a_failure_shows_its_figures_sheet_and_remedy(lang, verdict, figures):
    described = sloping(SM1="3.5‰")
    by_id(described, "SM1")["sheet"] = "ИОС2.ГЧ л. 3"
    page = page_of(described, ["tkp200"], lang)
    failure = card(page, SLOPE, "fail")
    assert page.get("lang") == lang
    assert words(having(page, "verdict")[0]).startswith(verdict)
    assert having(page, "card")[0] is failure
    assert [words(cell) for cell in having(failure, "figure") if cell.tag == "td"] == figures
    assert "ИОС2.ГЧ л. 3" in words(failure)
    assert "/lines/0/slope" in words(failure)
    assert having(failure, "remedy")


def test_the_english_page_has_no_russian_of_its_own():
    page = page_of(drawn_station(2))
    own = [each for name in ("filters", "drawings", "verdict", "counts") for each in having(page, name)]
    assert len(having(page, "canvas")) == 3
    assert not re.search("[а-я]", " ".join(map(words, own)))


def test_findings_with_one_cause_share_a_row():
    failure = card(page_of(sloping(SM1="3‰", SM2="3‰", S1="2‰"), ["tkp200"]), SLOPE, "fail")
    assert [words(row.find("tr/td/b")) for row in failure.iter("tbody")] == ["SM1, SM2", "S1"]


def test_only_what_needs_attention_is_open_unless_all_is_asked_for():
    report = validator.check(sloping(SM1="3‰"))

    def open_statuses(**view):
        shelves = having(parse(html_of(report, **view)), "shelf")
        return {shelf.get("data-status") for shelf in shelves if shelf.get("hidden") is None}

    assert open_statuses() == {"fail", "warning", "manual"}
    assert open_statuses(show_all=True) == set(report.counts)


def test_a_verdict_that_rests_on_a_tick_box_says_so(tmp_path):
    rule = """
- id: acme/1/meter
  clause: "1"
  level: mandatory
  title: Flow meter
  remedy: Fit one.
  each: line in lines
  check: line.flow_meter
  examples: [{line: {flow_meter: true}, expect: pass}]
"""
    pack = write_pack(tmp_path / "acme", rule)
    page = page_of({"format": 1, "lines": [{"id": "L", "flow_meter": True}]}, ["acme"], rules=pack)
    assert words(having(card(page, "acme/1/meter", "pass"), "declared")[0]) == "on the designer's word"


def test_the_working_gives_the_formula_its_inputs_and_the_assumptions():
    working = words(having(card(page_of(sloping()), "sp31/10.10/velocity", "warning"), "working")[0])
    for part in ("v = 4·q / (π·d²)", "d: 400 mm", "running: P1, P2", "Assumptions"):
        assert part in working


@pytest.mark.parametrize(("slope", "status"), [("3‰", "waived"), ("2‰", "fail")])
def test_a_waiver_stays_in_sight_whether_it_applies_or_not(slope, status):
    waiver = {"rule": SLOPE, "subject": "SM1", "value": "3 ‰", "reason": "Rock", "approved_by": "Chief"}
    page = page_of(sloping(SM1=slope), ["tkp200"], waivers={"format": 1, "waivers": [waiver]})
    told = words(card(page, SLOPE, status))
    assert "Rock" in told
    assert "Chief" in told
    assert ("the waiver does not apply" in told) == (status == "fail")
    assert having(page, "shelf")[0].get("hidden") is None


def test_missing_data_is_ranked_and_the_limits_of_the_check_are_stated():
    path = example_path("two-plus-two")
    report = validator.check(path)
    page = parse(html_of(report))
    ranks = [int(row[0].text) for row in having(page, "missing")[0].iterfind("table/tbody/tr")]
    assert ranks == sorted(ranks, reverse=True)
    assert ranks[0] > ranks[-1]
    scope = words(having(page, "scope")[0])
    assert any(code.unavailable for code in report.codes)
    for code in report.codes:
        stated = [code.edition, code.provenance, *(entry.clause for entry in code.unavailable)]
        assert all(each in scope for each in stated)
    footer = words(page.find(".//footer"))
    assert hashlib.sha256(path.read_bytes()).hexdigest() in footer
    assert f"pumpcheck {__version__}" in footer


def test_the_command_puts_several_stations_and_an_unreadable_one_in_one_file(tmp_path):
    broken, output = tmp_path / "broken.station.yaml", tmp_path / "report.html"
    broken.write_text("format: 1\nkind: nonsense\n")
    assert main(["check", str(example_path("two-plus-two")), str(broken), "--output", str(output)]) == 2
    page = parse(output.read_text(encoding="utf-8"))
    assert [words(each) for each in having(having(page, "summary")[0], "badge")] == [
        "not enough data",
        "could not be checked",
    ]
    good, bad = having(page, "station")
    assert having(good, "scheme")
    assert "line 2" in words(having(bad, "messages")[0])
    assert not having(bad, "counts")
    ids = [each.get("id") for each in page.iter() if each.get("id")]
    assert len(ids) == len(set(ids))
    assert {link.get("href")[1:] for link in page.iter("a")} <= set(ids)


def test_places_are_lines_cells_or_pointers():
    assert places([Location("/a", 9, 1), Location("/b", 4, 1)], "ru") == "строки 4, 9"
    assert places([Location("/a", 3, 2, "Насосы", "B3")], "ru") == "Насосы!B3"
    assert places([Location("/a")], "en") == "/a"


def test_text_from_a_description_stays_text():
    described = drawn_station(2) | {"name": MARKUP, "sheet": MARKUP}
    described["lines"][0]["id"] = "L" + MARKUP
    described["lines"][0]["fittings"][0]["id"] = "V" + MARKUP
    described["pump_groups"][0]["id"] = "G" + MARKUP
    described["hall"]["equipment"].append(
        {"id": "E" + MARKUP, "kind": "other", "x": "0 m", "y": "5 m", "size_x": "1 m", "size_y": "1 m"}
    )
    for pump in described["pumps"]:
        pump["group"] = "G" + MARKUP
    unreadable = validator.check({"format": 1, MARKUP: 1})
    unreadable.file = MARKUP + "\x1b[31m\u202e"
    html = html_of(validator.check(described), unreadable)
    page = parse(html)
    assert len(having(page, "canvas")) == 3
    assert words(having(page, "station")[0].find(".//h1")) == MARKUP
    assert words(having(page, "station")[1].find(".//h1")) == MARKUP + r"\x1b[31m\u202e"
    assert "V" + MARKUP in [option.get("value") for option in page.iter("option")]
    assert not list(page.iter("img"))
    assert len(list(page.iter("script"))) == 1
    assert not [key for each in page.iter() for key in each.attrib if key.startswith("on")]
    assert "\x1b" not in html


def test_the_page_asks_for_nothing_and_is_the_same_each_time():
    html = html_of(validator.check(drawn_station(2)))
    targets = [each.get(key) for each in parse(html).iter() for key in ("href", "src") if each.get(key)]
    assert all(target.startswith(("#", "data:")) for target in targets)
    assert not re.search(r"https?:|url\(|@import", html)
    assert "default-src 'none'" in html
    assert html == html_of(validator.check(drawn_station(2)))


def test_a_drawing_without_its_data_is_left_out():
    def kinds(described):
        return [figure.get("class") for figure in page_of(described).iter("figure")]

    described = drawn_station(2)
    assert kinds(described) == ["scheme", "curves", "hall"]
    del described["hall"]["width"], described["pump_types"][0]["curve"]
    assert kinds(described) == ["scheme"]
    assert not having(page_of({"format": 1}, ["sp31"]), "drawings")


def test_a_fault_in_one_drawing_is_told_and_costs_nothing_else(monkeypatch):
    monkeypatch.setattr(drawings.curves, "chart", lambda *_: 1 / 0)
    page = page_of(drawn_station(2))
    assert [figure.get("class") for figure in page.iter("figure")] == ["scheme", "hall"]
    assert "ZeroDivisionError" in words(having(page, "drawings")[0])
