import pytest

import validator
from tests.stations import by_id, example, of_rule, write_pack
from validator.engine.examples import faults_of
from validator.engine.ledger import disagreements
from validator.engine.library import library
from validator.engine.mutation import unnoticed_changes

RULE = """\
- id: acme/4.2/clearance
  clause: 4.2
  level: mandatory
  title: Clearance
  remedy: Raise the pipe.
  each: line in lines
  when: line.laying == "above_floor"
  check: line.floor_clearance >= 400 mm
  given: {line.laying: above_floor}
  examples:
    - vary: {line.floor_clearance: {399 mm: fail, 400 mm: pass}}
"""
ID = "acme/4.2/clearance"


def check(tmp_path, rules, data=None, header=""):
    return validator.check(
        data or example("two-plus-two"), ["acme"], rules=[write_pack(tmp_path, rules, header)]
    )


def pack(tmp_path, rules, header=""):
    return library([write_pack(tmp_path, rules, header)]).pack("acme")


def test_a_finding_carries_its_figures_and_place(tmp_path):
    data = example("two-plus-two")
    by_id(data, "S1")["sheet"] = "ИОС2.ГЧ л. 3"
    found = of_rule(check(tmp_path, RULE, data), ID)
    low = found["S1"]
    assert (low.status, low.basis, low.clause, low.sheet) == ("fail", "stated", "4.2", "ИОС2.ГЧ л. 3")
    assert [(q.value, q.unit) for q in (low.actual, low.limit, low.margin)] == [
        (350, "mm"),
        (400, "mm"),
        (-50, "mm"),
    ]
    assert low.message == "Clearance: 350 mm, required at least 400 mm."
    assert low.location.pointer == "/lines/5/floor_clearance"
    assert (found["SH1"].status, found["SM1"].status) == ("pass", "not_applicable")


def test_a_near_miss_is_not_rounded_onto_the_limit(tmp_path):
    data = example("two-plus-two")
    by_id(data, "S1")["floor_clearance"] = "399.99 mm"
    assert "399.99 mm" in of_rule(check(tmp_path, RULE, data), ID)["S1"].message


def test_unknown_applicability_is_no_data(tmp_path):
    data = example("two-plus-two")
    del by_id(data, "SH1")["laying"]
    finding = of_rule(check(tmp_path, RULE, data), ID)["SH1"]
    assert (finding.status, finding.missing) == ("no_data", ["/lines/2/laying"])


@pytest.mark.parametrize(
    ("lines", "status", "verdict"), [(None, "no_data", "incomplete"), ([], "not_applicable", "pass")]
)
def test_a_rule_with_no_subjects_still_appears(tmp_path, lines, status, verdict):
    report = check(tmp_path, RULE, {"format": 1, "lines": lines})
    assert ([finding.status for finding in report.findings], report.verdict) == ([status], verdict)


def test_between_the_ends_of_a_range_is_a_warning(tmp_path):
    rule = RULE.replace("400 mm\n  given", "300 mm\n  prefer: line.floor_clearance >= 400 mm\n  given")
    report = check(tmp_path, rule)
    assert (of_rule(report, ID)["S1"].status, report.verdict) == ("warning", "pass")


def test_a_justified_breach_is_left_to_a_person(tmp_path):
    data = example("two-plus-two")
    by_id(data, "S1")["note"] = "Under a beam"
    found = of_rule(
        check(tmp_path, RULE + "  excused_if: given(line.note)\n  question: Is it sound?\n", data), ID
    )
    assert (found["S1"].status, found["S2"].status) == ("manual", "fail")


def test_a_tick_box_shows_as_the_basis(tmp_path):
    rule = "- {id: acme/1/a, clause: 1, level: mandatory, title: T, remedy: R, check: headworks.gates}"
    report = check(tmp_path, rule, {"format": 1, "headworks": {"gates": True}})
    assert [(finding.status, finding.basis) for finding in report.findings] == [("pass", "declared")]


def test_a_code_asks_nothing_of_a_kind_that_it_does_not_govern(tmp_path):
    report = check(tmp_path, RULE, header="kinds: [sewage]")
    assert report.counts == {"not_applicable": 1}
    assert "does not govern" in report.notices[0].message


def test_an_added_pack_joins_the_chosen_codes(tmp_path):
    report = validator.check(example("two-plus-two"), ["sp31"], rules=[write_pack(tmp_path, RULE)])
    assert [code.code for code in report.codes] == ["sp31", "acme"]


def test_an_edited_pack_is_read_again(tmp_path):
    assert check(tmp_path, RULE).verdict == "fail"
    assert check(tmp_path, RULE.replace(">= 400", ">= 300")).verdict == "pass"


def test_same_as_takes_the_logic_and_keeps_its_own_clause_and_level(tmp_path):
    data = example("two-plus-two")
    by_id(data, "SM1")["slope"] = "3 ‰"
    rule = "- {id: acme/7/slope, clause: 7, level: recommended, same_as: tkp200/8.2.4/slope}"
    finding = of_rule(check(tmp_path, rule, data), "acme/7/slope")["SM1"]
    assert (finding.status, finding.clause, finding.limit.value) == ("warning", "7", 5)
    assert faults_of(pack(tmp_path, rule).rules[0]) == []


@pytest.mark.parametrize(
    ("old", "new", "line", "says"),
    [
        ("floor_clearance >=", "flor_clearance >=", 8, "floor_clearance"),
        (">= 400 mm", ">= 400 L", 8, "a quantity in L"),
        ('"above_floor"', '"over_floor"', 7, "above_floor"),
        ("  when:", "  whem:", 7, "when"),
        ("id: acme", "id: other", 1, "acme/clause/name"),
        ("  remedy: Raise the pipe.\n", "", 1, "`remedy`"),
        ("  title: Clearance", "  same_as: acme/4.2/clearance", 4, "circle"),
        ("title: Clearance", "title: !!python/object/apply:math.sqrt [4]", 4, ""),
    ],
)
def test_a_bad_pack_is_an_error_with_its_file_and_line(tmp_path, old, new, line, says):
    report = check(tmp_path, RULE.replace(old, new))
    [error] = report.errors
    assert (report.verdict, error.file, error.location.line) == ("error", str(tmp_path / "rules.yaml"), line)
    assert says in error.message


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("399 mm: fail", "399 mm: pass", "expected pass, but the rule gives fail"),
        ("399 mm: fail, ", "", "no example that expects fail"),
        (", 400 mm: pass", "", "no example that expects pass"),
        ("vary: {line.floor_clearance", "vary: {line.flor_clearance", "floor_clearance"),
    ],
)
def test_examples_are_held_to_account(tmp_path, old, new, says):
    [fault] = faults_of(pack(tmp_path, RULE.replace(old, new)).rules[0])
    assert says in fault.message.en


def test_a_limit_that_no_example_pins_is_found(tmp_path):
    assert unnoticed_changes(pack(tmp_path, RULE).rules[0]) == []
    loose = pack(tmp_path, RULE.replace("399 mm: fail, 400 mm", "300 mm: fail, 500 mm")).rules[0]
    changes = [fault.message.en.partition("floor_clearance ")[2] for fault in unnoticed_changes(loose)]
    assert changes == [">= 398 mm", ">= 402 mm", "> 400 mm"]


@pytest.mark.parametrize(
    ("ledger", "faults"),
    [
        ("{'4.2': {state: automatic}}", 0),
        ("{}", 1),
        ("{'4.2': {state: manual, reason: Judgement}}", 1),
        ("{'4.2': {state: automatic}, '4.3': {state: automatic}}", 1),
        ("{'4.2': {state: automatic}, '4.3': {state: informative}}", 1),
    ],
)
def test_the_ledger_must_agree_with_the_rules(tmp_path, ledger, faults):
    assert len(list(disagreements(pack(tmp_path, RULE, f"clauses: {ledger}")))) == faults
