"""What the five Russian packs promise together."""

import pytest

from validator.engine.library import library

AUTOMATIC = {
    "sp31": "7.4 10.1 10.3 10.4 10.5 10.6 10.7 10.8 10.9 10.10 10.14 10.15 10.16 10.18 10.21 "
    "12.3 12.4 12.7 12.16 13.2 13.3 13.7 13.9 13.10",
    "sp30": "13.9 13.10 13.11 13.13 13.14 13.15 13.16 13.17 13.20 13.22 13.24 14.5 14.8 14.16",
    "sp10": "12.9 12.10 12.17",
    "sp8": "5 9.2 9.5 9.6",
    "sp32": "8.2.1 8.2.4 8.2.5 8.2.8 8.2.15 8.2.21",
}
# Each section with the number of its last clause.
WHOLE_SECTIONS = {
    "sp31": {"10": 23, "12": 22, "13": 10},
    "sp30": {"13": 24, "14": 18},
    "sp32": {"8.1": 2, "8.2": 24},
}
# Their figures come from a lecture on another code, or from a guide.
SECOND_HAND = {"sp30": ("14.8", "14.16"), "sp8": ("5",)}


def pack(code):
    [found] = library().select([code])
    return found


def checks(code):
    return [rule.spec for rule in pack(code).rules if rule.check]


@pytest.mark.parametrize("code", AUTOMATIC)
def test_each_promised_clause_has_a_check_of_its_own(code):
    assert set(AUTOMATIC[code].split()) - {rule.clause for rule in checks(code)} == set()


@pytest.mark.parametrize("code", WHOLE_SECTIONS)
def test_the_ledger_skips_no_clause(code):
    clauses = {f"{section}.{n + 1}" for section, last in WHOLE_SECTIONS[code].items() for n in range(last)}
    assert clauses - set(pack(code).spec.clauses) == set()


@pytest.mark.parametrize("code", SECOND_HAND)
def test_figures_known_at_second_hand_only_warn(code):
    assert {rule.level for rule in checks(code) if rule.clause in SECOND_HAND[code]} == {"recommended"}
