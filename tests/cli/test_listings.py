import json

from tests.commands import pumpcheck
from tests.stations import example_path, write_pack

RULE = """
- id: acme/1/pumps
  clause: 1
  level: mandatory
  title: Pumps
  remedy: Add a pump.
  check: count(pumps) >= 2
  examples:
    - {pumps: 2, expect: pass}
"""
LEDGER = "clauses: {'1': {state: automatic}}"


def test_rules_lists_the_fixed_ids():
    fixed = {
        *("tkp200/8.2.4/slope", "tkp200/8.1.6/floor-clearance", "tkp200/8.1.5/repair"),
        *("tkp200/8.3.3/insert", "tkp200/8.3.3/insert-size", "tkp200/7.2.2/design-flow"),
        *("sp31/10.3/reserve", "sp31/10.10/velocity"),
    }
    assert fixed <= set(pumpcheck("rules").out.split())
    assert fixed <= {rule["id"] for rule in json.loads(pumpcheck("rules", "--format", "json").out)["rules"]}


def test_coverage_has_the_published_shape():
    [code] = json.loads(pumpcheck("coverage", "--code", "tkp200", "--format", "json").out)["codes"]
    clauses = {entry["clause"]: entry for entry in code["clauses"]}
    assert code["code"] == "tkp200"
    assert "tkp200/8.2.4/slope" in clauses["8.2.4"]["rules"]
    assert clauses["В.1.6"]["state"] == "automatic"
    assert {entry["state"] for entry in clauses.values()} == {
        "automatic",
        "manual",
        "informative",
        "unavailable",
    }


def test_explain_shows_the_logic_and_with_a_file_the_values():
    alone = pumpcheck("explain", "tkp200/8.2.4/slope").out
    assert "5 ‰" in alone
    assert "SM1" not in alone
    applied = pumpcheck("explain", "tkp200/8.2.4/slope", example_path("two-plus-two")).out
    assert applied.startswith(alone)
    assert "SM1" in applied
    assert "6 ‰" in applied


def test_explain_suggests_the_nearest_rule():
    result = pumpcheck("explain", "tkp200/8.2.4/slop")
    assert result.code == 2
    assert "tkp200/8.2.4/slope" in result.err


def test_a_rule_without_a_breaching_example_fails_test_rules(tmp_path):
    lacking = pumpcheck("test-rules", write_pack(tmp_path, RULE, LEDGER))
    assert lacking.code == 1
    assert "rules.yaml:" in lacking.out
    whole = pumpcheck("test-rules", write_pack(tmp_path, RULE + "    - {pumps: 1, expect: fail}", LEDGER))
    assert (whole.code, whole.out) == (0, "Rules: 1, examples: 2, faults: 0\n")


def test_explain_says_how_to_name_a_rule():
    for name in ("tkp200", "8.2.4"):
        result = pumpcheck("explain", name)
        assert result.code == 2
        assert "pack/clause/name" in result.err


def test_an_edition_may_be_a_bare_year(tmp_path):
    about = write_pack(tmp_path, RULE, LEDGER) / "pack.yaml"
    about.write_text(about.read_text("utf-8").replace("'2025'", "2025"), "utf-8")
    listed = pumpcheck("coverage", "--rules", tmp_path, "--code", "acme", "--format", "json")
    assert json.loads(listed.out)["codes"][0]["edition"] == "2025"


def test_a_rule_may_read_where_a_line_comes_from(tmp_path):
    rule = RULE.replace("count(pumps) >= 2", 'count(line for line in lines if line.from == "R1") == 2')
    pack = write_pack(tmp_path, rule, LEDGER)
    assert pumpcheck("check", example_path("two-plus-two"), "--rules", pack, "--code", "acme").code == 0
