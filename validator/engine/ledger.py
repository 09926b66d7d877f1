"""A pack's account of its clauses, held against its rules."""

from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from validator.engine.library import Pack
from validator.engine.rule import Rule
from validator.station.document import Problem, child
from validator.text import Text

_NOT_LISTED = Text(
    "Clause {clause} is not in the pack's ledger. Add it, with its `state`, under `clauses` in pack.yaml",
    "Пункта {clause} нет в перечне набора. Добавьте его с полем `state` в раздел `clauses` файла pack.yaml",
)
_NO_REASON = Text("Clause {clause} needs a reason", "Для пункта {clause} нужно указать причину")
_DISAGREES = Text(
    "Clause {clause} is listed as {listed}, but by its rules it is {found}",
    "Пункт {clause} значится как {listed}, а по его правилам он {found}",
)


def rules_by_clause(pack: Pack) -> dict[str, list[Rule]]:
    found = defaultdict(list)
    for rule in pack.rules:
        for clause in rule.clauses:
            found[clause].append(rule)
    return found


def disagreements(pack: Pack) -> Iterator[tuple[Path, Problem]]:
    rules = rules_by_clause(pack)
    for clause, its_rules in rules.items():
        if clause not in pack.spec.clauses:
            yield pack.origins[its_rules[0].id].problem(_NOT_LISTED.format(clause=clause), "clause")
    for clause, entry in pack.spec.clauses.items():
        key = child("clauses", clause)
        if any(rule.check for rule in rules[clause]):
            possible = ["automatic"]
        else:
            possible = ["manual"] if rules[clause] else ["informative", "unavailable"]
        if entry.state not in possible:
            found = " / ".join(possible)
            yield pack.origin.problem(_DISAGREES.format(clause=clause, listed=entry.state, found=found), key)
        elif entry.state != "automatic" and entry.reason is None:
            yield pack.origin.problem(_NO_REASON.format(clause=clause), key)
