"""What saves time must change no result."""

import gc
import json
import random
from functools import cache

import pytest

from tests.engine.test_properties import CODES, NAMES, spoilt
from tests.stations import example
from validator.analysis.catalogue import members_of
from validator.analysis.facts import Facts
from validator.analysis.unknown import Unknown
from validator.engine.checking import Options, check_input, check_together
from validator.engine.library import library
from validator.engine.outcomes import judge
from validator.language.scope import Scope
from validator.reports.formats import View, render
from validator.station.reading import InputFile
from validator.station.station import Station

FULL = Options(tuple(CODES))


@cache
def file_of(name):
    """With failures and with gaps, and of no kind, so that every pack applies."""
    rng = random.Random(name)
    data = spoilt(name, rng)
    for key in ("kind", *rng.sample(["hall", "priming", "automation", "site", "category", "demand"], 2)):
        data.pop(key, None)
    return InputFile(f"{name}.station.json", json.dumps(data, indent=1).encode())


@pytest.mark.parametrize("name", NAMES)
def test_a_brief_check_prints_what_a_full_one_does(name):
    full, brief = (check_input(file_of(name), FULL._replace(brief=brief)) for brief in (False, True))
    assert not full.errors
    assert len(brief.findings) < len(full.findings)
    assert (brief.verdict, brief.counts) == (full.verdict, full.counts)
    assert list(render("text", [brief], View())) == list(render("text", [full], View()))


def test_stations_checked_together_get_the_reports_that_they_get_alone():
    files = [*map(file_of, NAMES[::3]), InputFile("bad.station.json", b"{"), file_of(NAMES[0])]
    assert check_together(files, FULL) == [check_input(file, FULL) for file in files]


@pytest.mark.parametrize("name", ["two-plus-two", "second-lift-faulty", "sewage", "building-booster"])
def test_remembering_what_was_read_changes_no_outcome(name):
    station = Station.model_validate(example(name))

    def outcomes(remembers):
        facts = Facts(station)
        scope = Scope(facts, remembers=remembers)
        return [
            (rule.id, facts.subject(each.subject or station), each.status, repr(each.doubt))
            for pack in library().select(CODES)
            for rule in pack.rules
            for each in judge(rule, scope)
        ]

    assert outcomes(True) == outcomes(False)


def test_all_that_rules_can_reach_is_told_apart_by_identity():
    """Or what is remembered of one thing would be taken for another's."""
    classes = [Station]
    for cls in classes:
        shapes = [member.shape.item or member.shape for member in members_of(cls).values()]
        classes += {shape.cls for shape in shapes if shape.kind == "object"}.difference(classes)
    assert len(classes) > 50
    assert [cls for cls in classes if (cls.__eq__, cls.__hash__) != (object.__eq__, object.__hash__)] == []


def test_a_shared_unknown_is_never_raised():
    """Its traceback would keep a whole station in memory."""

    def raised():
        gc.collect()
        return [each for each in gc.get_objects() if type(each) is Unknown and each.__traceback__]

    before = raised()
    check_together(map(file_of, NAMES), FULL._replace(brief=True))
    assert set(raised()) <= set(before)
