import re

import pytest

from validator.engine.examples import faults_of
from validator.engine.ledger import disagreements
from validator.engine.library import library
from validator.engine.mutation import unnoticed_changes

PACKS = [library().pack(code) for code in library().codes]
RULES = [rule for pack in PACKS for rule in pack.rules]


@pytest.mark.parametrize("rule", RULES, ids=lambda rule: rule.id)
def test_examples_hold_and_pin_every_limit(rule):
    assert faults_of(rule) == []
    assert unnoticed_changes(rule) == []


@pytest.mark.parametrize("pack", PACKS, ids=lambda pack: pack.spec.id)
def test_the_ledger_agrees_with_the_rules(pack):
    assert [problem.message.en for _, problem in disagreements(pack)] == []


def test_every_rule_is_worded_in_both_languages():
    def is_bilingual(text):
        return text is None or (re.search("[а-я]{3}", text.ru) and not re.search("[а-я]{4}", text.en))

    keys = ("title", "remedy", "question")
    assert [r.id for r in RULES if not all(is_bilingual(getattr(r.spec, key)) for key in keys)] == []
