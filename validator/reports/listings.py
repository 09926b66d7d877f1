"""What the packs hold, for the command line and the HTTP API alike."""

from collections.abc import Iterable
from dataclasses import dataclass

from validator.engine.findings import Level
from validator.engine.ledger import rules_by_clause
from validator.engine.library import Pack
from validator.engine.spec import ClauseState
from validator.text import Lang, Text


@dataclass
class RuleEntry:
    id: str
    code: str
    clause: str
    level: Level
    automatic: bool
    title: str
    remedy: str | None
    question: str | None
    reading: str | None


@dataclass
class RuleList:
    rules: list[RuleEntry]


@dataclass
class ClauseEntry:
    clause: str
    state: ClauseState
    rules: list[str]
    reason: str | None


@dataclass
class CodeCoverage:
    code: str
    name: str
    title: str
    edition: str
    provenance: str
    clauses: list[ClauseEntry]


@dataclass
class Coverage:
    codes: list[CodeCoverage]


def rule_list(packs: Iterable[Pack], lang: Lang) -> RuleList:
    return RuleList(
        [
            RuleEntry(
                rule.id,
                rule.code,
                rule.spec.clause,
                rule.spec.level,
                rule.check is not None,
                rule.title.get(lang),
                _optional(rule.spec.remedy, lang),
                _optional(rule.spec.question, lang),
                _optional(rule.spec.reading, lang),
            )
            for pack in packs
            for rule in pack.rules
        ]
    )


def coverage(packs: Iterable[Pack], lang: Lang) -> Coverage:
    return Coverage([_code_coverage(pack, lang) for pack in packs])


def _code_coverage(pack: Pack, lang: Lang) -> CodeCoverage:
    spec, rules = pack.spec, rules_by_clause(pack)
    clauses = [
        ClauseEntry(clause, entry.state, [rule.id for rule in rules[clause]], _optional(entry.reason, lang))
        for clause, entry in spec.clauses.items()
    ]
    return CodeCoverage(
        spec.id,
        spec.name.get(lang),
        spec.title.get(lang),
        spec.edition.get(lang),
        spec.provenance.get(lang),
        clauses,
    )


def _optional(text: Text | None, lang: Lang) -> str | None:
    return text.get(lang) if text else None
