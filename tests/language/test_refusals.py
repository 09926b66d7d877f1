import random

import pytest

from tests.stations import example
from validator.analysis.facts import Facts
from validator.language.compiler import Compiler
from validator.language.scope import Scope
from validator.language.tables import Table
from validator.station.station import Station
from validator.text import Refusal


def compile_for_line(source, tables=()):
    compiler = Compiler(tables)
    compiler.loops("line in lines")
    return compiler.expression(source)


@pytest.mark.parametrize(
    ("source", "says"),
    [
        ("line.slop > 0", "did you mean 'slope'"),
        ("catgory == 'I'", "did you mean 'category'"),
        ("line.laying == 'above_flor'", "did you mean 'above_floor'"),
        ("line.laying in ['channel', 'outsid']", "did you mean 'outside'"),
        ("line.length > 3 L", "expected a quantity in m, found a quantity in L"),
        ("line.length > 3", "found a plain number"),
        ("line.length + line.slope > 1 m", "expected a quantity in m, found a plain number"),
        ("1 m if line.dn > 1 m else 2", "found a plain number"),
        ("line.laying > 'channel'", "expected a number"),
        ("line.laying == category", "a choice of Category"),
        ("line.dn and true", "expected a yes or no"),
        ("line.length > 3 furlongs", "cannot read"),
        ("as_head(line.length) > 1 m", "expected a quantity in MPa"),
        ("given(line.bore)", "is computed"),
        ("count(x.dn > 1 m for x in lines) > 1", "found a yes or no"),
        ("abs(1, 2)", "number of arguments"),
        ("1e999 > 1", "not part of the rule language"),
        ("(" * 300 + "1" + ")" * 300, "cannot read"),
        ("+".join(["1"] * 900), "too complex"),
        ("1" + " + 1" * 900, "characters long"),
    ],
)
def test_a_slip_is_refused_when_it_loads(source, says):
    with pytest.raises(Refusal) as refusal:
        compile_for_line(source)
    assert says in refusal.value.text.en


@pytest.mark.parametrize(
    "source",
    [
        "__import__('math')",
        "open('x')",
        "line.__class__",
        "line.model_dump()",
        "(lambda: 1)()",
        "lines[0]",
        "f'{line}'",
        "(x := 1)",
        "2 ** line.dn",
        "'a' * 9",
        "[*lines]",
        "{1: 2}",
        "max(lines, key=1)",
        "__quantity__(1, 'x')",
    ],
)
def test_a_rule_cannot_run_code(source):
    with pytest.raises(Refusal):
        compile_for_line(source)


def test_names_cannot_multiply_the_work_without_bound():
    compiler = Compiler()
    compiler.define("n0", "1")
    with pytest.raises(Refusal, match="too complex"):
        for step in range(40):
            compiler.define(f"n{step + 1}", f"n{step} + n{step}")


@pytest.mark.parametrize(
    ("rows", "says"),
    [
        ([["<= 300 mm", 1], [">= 300 mm", 2]], "rows 1 and 2 of the table overlap"),
        ([["<= 300 L", 1]], "found a quantity in L"),
        ([["<= 300 mm", "1 m"], ["> 300 mm", 2]], "found a plain number"),
        ([["<= 300 mm"]], "needs 2 cells"),
        ([["about 300 mm", 1]], "is not a number"),
    ],
)
def test_a_bad_table_is_refused(rows, says):
    with pytest.raises(Refusal, match=says):
        compile_for_line("value(line.dn)", [Table(["dn"], ["value"], rows)])


SEEDS = [
    "all(x.floor_clearance >= (0.3 m if x.dn <= 300 mm else 400 mm) for x in lines if x.laying == 'channel')",
    "1 <= count(p for g in pump_groups for p in g.pumps if p.role in ['duty', 'standby']) / 2 < 7",
    "not given(hall.sump) or sqrt(max(x.length for x in lines) ** 2) - abs(-3 m) != min(1 km, 2 m)",
    "distinct([p.type for p in pumps]) == ceil(sum(x.slope for x in lines) * 70 %)",
]
PIECES = [
    *"()[].,+-*/<>=%'\"\\\0é²٣",
    " for ",
    " in ",
    " if ",
    " else ",
    " not ",
    "**",
    "0",
    "1e30",
    "pumps",
    "true",
]


def damaged(rng):
    words = rng.choice(SEEDS).replace("(", " ( ").replace(")", " ) ").split()
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(words))
        words[at : at + rng.randint(0, 2)] = [rng.choice([*PIECES, *words, *words, ""])]
    return " ".join(words)


def test_a_damaged_expression_is_refused_or_evaluates():
    rng, facts = random.Random(1), Facts(Station.model_validate(example("two-plus-two")))
    evaluated = 0
    for _ in range(4000):
        try:
            expression = Compiler().expression(damaged(rng))
        except Refusal:
            continue
        expression.run(Scope(facts))
        expression.explain(Scope(facts))
        evaluated += 1
    assert 20 < evaluated < 2000
