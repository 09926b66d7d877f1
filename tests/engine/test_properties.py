"""What must hold of any description, tried on the examples and on seeded distortions of them."""

import random
import re
from functools import reduce
from operator import getitem

import pint
import pytest

import validator
from tests.stations import EXAMPLES, example, walk
from validator.analysis.facts import Facts
from validator.engine.library import library
from validator.engine.outcomes import judge
from validator.language.scope import Scope
from validator.station.consistency.inventory import take_inventory
from validator.station.document import Document, Unreadable
from validator.station.fields import fields_of
from validator.station.loading import load_station
from validator.station.station import Station, StationKind

NAMES = [path.name.partition(".station.")[0] for path in EXAMPLES]
CODES = library().codes
REMOVALS = 40
# Leaving one of these out is itself a statement, as docs/description.md explains.
DEPARTURES = {"size", "local_losses", "speed", "trimmed_diameter", "fire_level", "in_fire"}


def outcomes(data, rules):
    """The status of each rule and subject, or None if the description is refused."""
    try:
        facts = Facts(load_station(Document(data)).station)
    except Unreadable:
        return None
    scope = Scope(facts)
    return [
        (rule, facts.subject(outcome.subject or facts.station), outcome.status)
        for rule in rules
        for outcome in judge(rule, scope)
    ]


def rules_of(data):
    return [rule for pack in library().select(data["codes"]) for rule in pack.rules]


def spoilt(name, rng):
    """An example with a tenth of its measurements changed and of its yes-or-no answers reversed."""
    while True:
        data = example(name)
        for path, value in list(walk(data)):
            if rng.random() > 0.1:
                continue
            holder = reduce(getitem, path[:-1], data)
            if isinstance(value, bool):
                holder[path[-1]] = not value
            elif isinstance(value, str) and (size := re.fullmatch(r"(\d+(?:[.,]\d+)?)( \D\S*)", value)):
                holder[path[-1]] = (
                    f"{float(size[1].replace(',', '.')) * rng.choice([0.5, 0.8, 1.5]):g}{size[2]}"
                )
        if outcomes(data, []) is not None:
            return data


def cured_by_removal(data, paths):
    """Failures that a removal turns into a pass, or hides with nothing asked in their place."""
    before = outcomes(data, rules_of(data))
    failed = dict.fromkeys((rule, subject) for rule, subject, status in before if status == "fail")
    design_flow = [rule for rule in rules_of(data) if rule.id.endswith("/design-flow")]
    rules = list(dict.fromkeys([*design_flow, *(rule for rule, _ in failed)]))
    for path in paths if failed else ():
        holder = reduce(getitem, path[:-1], data)
        value = holder.pop(path[-1])
        after = outcomes(data, rules)
        holder[path[-1]] = value
        # With no hydraulic solution a repair is judged by rated flows; the design flow then asks for data.
        is_unsolved = any(r in design_flow and status == "no_data" for r, _, status in after or ())
        for rule, subject in failed if after else ():
            if is_unsolved and rule.id.endswith("/repair"):
                continue
            statuses = {status for r, s, status in after if r is rule and s == subject}
            statuses = statuses or {status for r, _, status in after if r is rule}
            if not statuses & {"fail", "no_data"}:
                yield rule.id, subject, "/".join(map(str, path)), statuses


def field_paths(data):
    paths = (path for path, _ in walk(data) if path and isinstance(path[-1], str))
    return [path for path in paths if path[-1] not in {"codes", *DEPARTURES}]


@pytest.mark.parametrize("name", NAMES)
def test_removing_a_field_never_turns_a_fail_into_a_pass(name):
    rng = random.Random(name)
    data = spoilt(name, rng)
    paths = field_paths(data)
    assert list(cured_by_removal(data, rng.sample(paths, min(REMOVALS, len(paths))))) == []


def statuses(data):
    report = validator.check(data, CODES)
    assert not report.errors, report.errors
    return sorted((finding.rule, finding.subject, finding.status) for finding in report.findings)


@pytest.mark.parametrize("name", NAMES)
def test_the_order_of_lists_changes_no_status(name):
    rng = random.Random(name)
    data = spoilt(name, rng)
    expected = statuses(data)
    for path, value in list(walk(data)):
        # Fittings are listed along the flow, so their order is a fact about the station.
        is_list_of_items = (
            isinstance(value, list) and value and isinstance(value[0], dict) and "id" in value[0]
        )
        if is_list_of_items and path[-1] != "fittings":
            rng.shuffle(value)
    assert statuses(data) == expected


OTHER_UNITS = {
    "mm": {"m": "m", "см": "cm"},
    "m": {"мм": "mm", "km": "km"},
    "m3": {"л": "L"},
    "m3/h": {"л/с": "L/s", "m3/s": "m**3/s"},
    "m3/day": {"м3/ч": "m**3/h"},
    "L/s": {"м3/ч": "m**3/h"},
    "MPa": {"бар": "bar", "kPa": "kPa"},
    "kW": {"Вт": "W"},
    "t": {"кг": "kg"},
    "h": {"мин": "min"},
    "‰": {"%": "percent"},
}


@pytest.fixture(scope="module")
def units():
    return pint.UnitRegistry()


@pytest.mark.parametrize("name", [name for name in NAMES if name != "drainage"])  # it states only counts
def test_units_change_no_status(name, units):
    rng = random.Random(name)
    data = spoilt(name, rng)
    expected, converted = statuses(data), 0
    for entry in take_inventory(Station, data):
        for key, raw in entry.raw.items():
            measure = fields_of(entry.model)[key].shape.measure
            if measure and measure.unit in OTHER_UNITS:
                symbol, unit = rng.choice(sorted(OTHER_UNITS[measure.unit].items()))
                one = units.Quantity(1, unit).to_base_units().magnitude
                entry.raw[key] = f"{measure.read(raw) / one:.12f} {symbol}"
                converted += 1
    assert converted
    assert statuses(data) == expected


@pytest.mark.parametrize("kind", [None, *StationKind])
def test_a_description_with_nothing_in_it_passes_no_rule(kind):
    report = validator.check({"format": 1, "kind": kind}, CODES)
    assert report.verdict == "incomplete" or kind in ("irrigation", "drainage")  # which only advice governs
    assert set(report.counts) <= {"no_data", "manual", "not_applicable"}
