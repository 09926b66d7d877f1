import itertools

import pytest

from validator.analysis.facts import Facts
from validator.analysis.unknown import Unknown
from validator.language.compiler import Compiler
from validator.language.scope import Scope
from validator.language.tables import Table
from validator.language.trace import deciding
from validator.station.station import Station

LINES = [
    {"id": "A", "dn": 200, "length": "10 m", "material": "steel"},
    {"id": "B", "dn": 400, "material": "plastic"},
    {"id": "C", "length": "30 m"},
]
TABLE = Table(
    ["count", "category"],
    ["spare"],
    [["<= 6", "I", 2], ["<= 6", ["II", "III"], 1], ["> 6, <= 9", "I", 3], ["> 6, <= 9", "III", "-"]],
)


def run(source, **fields):
    scope = Scope(Facts(Station.model_validate({"format": 1, **fields})))
    expression = Compiler([TABLE]).expression(source)
    return expression.run(scope), expression.explain(scope)


def value(source, **fields):
    """The result, or the set of missing fields."""
    result, _ = run(source, **fields)
    return set(result.missing) if isinstance(result, Unknown) else result


TRUTH = {"true": 1, 'kind == "fire"': 0.5, "false": 0}


@pytest.mark.parametrize(("a", "b"), list(itertools.product(TRUTH, repeat=2)))
def test_logic_is_kleenes(a, b):
    named = {1: True, 0.5: {"/kind"}, 0: False}
    assert value(f"{a} and {b}") == named[min(TRUTH[a], TRUTH[b])]
    assert value(f"{a} or {b}") == named[max(TRUTH[a], TRUTH[b])]
    assert value(f"not {a}") == named[1 - TRUTH[a]]


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("2.3 m - 1.3 m >= 1 m", True),
        ("2.3 m - 1.3 m < 1 m", False),
        ("0.999999 m >= 1 m", False),
        ("0.1 m + 0.2 m == 300 mm", True),
        ("36 m3/h == 10 L/s", True),
        ("5 ‰ == 0.5 %", True),
        ("sqrt(4 m2) == 2 m", True),
        ("(2 m) ** 3 == 8000 L", True),
        ("1 m3/min * 2 h == 120 m3", True),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ("floor(2.9)", 2),
        ("abs(-3)", 3),
        ("1 < 2 <= 2", True),
        ("max(1, 3, 2)", 3),
        ("300 mm in [0.2 m, 0.1 m + 0.2 m]", True),
    ],
)
def test_numbers(source, expected):
    assert value(source) == expected


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("count(lines)", 3),
        ("all(x.dn >= 300 mm for x in lines)", False),
        ("all(x.dn >= 100 mm for x in lines)", {"/lines/2/dn"}),
        ("any(x.dn >= 300 mm for x in lines)", True),
        ("all(x.length < 20 m for x in lines if x.dn < 500 mm)", {"/lines/1/length", "/lines/2/dn"}),
        ("all(x.length < 50 m for x in lines if x.dn < 300 mm)", True),
        ('count(x for x in lines if x.material == "steel") >= 1', True),
        ('count(x for x in lines if x.material == "steel") >= 2', {"/lines/2/material"}),
        ('count(x for x in lines if x.material == "steel") >= 3', False),
        ("min(x.dn for x in lines) >= 250 mm", False),
        ("min(x.dn for x in lines) >= 150 mm", {"/lines/2/dn"}),
        ("max(x.dn for x in lines) >= 400 mm", True),
        ("sum(x.length for x in lines) >= 5 m", {"/lines/1/length"}),
        ('sum(x.length for x in lines if x.id != "B")', 40),
        ('distinct(x.material for x in lines if x.id != "C")', 2),
        ("count(pumps) >= 1", {"/pumps"}),
        ("any(false for p in pumps)", False),
        ("hall.sump.depth > 1 m", {"/hall/sump/depth"}),
        ("given(hall.sump)", False),
        ("given(lines)", True),
    ],
)
def test_lists_ask_only_for_what_matters(source, expected):
    assert value(source, lines=LINES) == expected


def test_a_field_is_read_of_whichever_object_is_chosen():
    source = 'sum((x if x.id == "A" else y).dn for x in lines for y in lines if y.id == "B")'
    total, trace = run(source, lines=LINES)
    assert total == pytest.approx(0.2 + 0.4 + 0.4)
    assert [read.thing.id for read in trace if read.member.name == "dn"] == ["A", "B", "B"]
    assert value(source.replace('x.id == "A"', 'x.material == "steel"'), lines=LINES) == {"/lines/2/material"}


def test_an_empty_list_is_known_and_an_absent_one_is_not():
    assert value("count(pumps) == 0", pumps=[]) is True
    assert value("count(pumps) == 0") == {"/pumps"}


@pytest.mark.parametrize(("actual", "expected"), [(250, False), (350, {"/category"}), (400, True)])
def test_an_unknown_that_cannot_change_the_outcome_is_not_asked_for(actual, expected):
    assert value(f'{actual} mm >= (400 mm if category == "I" else 300 mm)') == expected


def test_tables():
    assert value("spare(6, category)", category="I") == 2
    assert value("spare(7, category)", category="I") == 3
    assert value("2 >= spare(3, category)") is True
    assert value("1 >= spare(3, category)") == {"/category"}
    assert value("9 >= spare(7, category)") == {"/category"}


@pytest.mark.parametrize("source", ["spare(7, category)", "spare(10, category)", "1 / 0", "sqrt(0 - 1)"])
def test_what_no_data_could_settle_says_why(source):
    result, _ = run(source, category="III")
    assert not result.missing
    assert result.reasons


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1 >= 0 and 2 >= 3", (2, ">=", 3)),
        ("5 >= 4 and 2 >= 1.9", (5, ">=", 4)),
        ("1 >= 2 or 3 >= 2", (3, ">=", 2)),
        ("1 <= 9 <= 10", (9, "<=", 10)),
        ("1 <= 0.5 <= 10", (0.5, ">=", 1)),
        ("not 3 > 2", (3, "<=", 2)),
        ("7 >= (5 if 1 > 2 else 6)", (7, ">=", 6)),
        ("all(x >= 5 for x in [4, 9, 2, 3])", (2, ">=", 5)),
        ("all(x >= 1 for x in [4, 9, 2, 3])", (2, ">=", 1)),
        ("any(x >= 10 for x in [4, 9, 2])", (9, ">=", 10)),
    ],
)
def test_the_deciding_comparison_is_the_one_reported(source, expected):
    holds, trace = run(source)
    comparison = deciding(trace, holds)
    assert (comparison.actual, comparison.relation, comparison.limit) == expected
    assert comparison.holds is holds
