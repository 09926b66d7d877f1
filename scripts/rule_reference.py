"""docs/rules/: each pack's clauses and rules."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import get_args

from validator.engine.ledger import rules_by_clause
from validator.engine.library import Pack
from validator.engine.rule import Rule
from validator.engine.spec import ClauseState
from validator.reports.explanation import logic_lines

GENERATED = "Generated from the packs by `python -m scripts.generate`."


def render_index(packs: Sequence[Pack]) -> str:
    states = get_args(ClauseState)
    lines = [
        "# Rule reference",
        "",
        f"{GENERATED} The rules are a model's reading of the codes and do not replace them.",
        "The last four columns count clauses (sections, for the two books).",
        "",
        "| Pack | Code | Checks | Questions | " + " | ".join(states) + " |",
        "|---|---|" + "--:|" * (len(states) + 2),
    ]
    for pack in packs:
        checks = sum(rule.check is not None for rule in pack.rules)
        clauses = Counter(entry.state for entry in pack.spec.clauses.values())
        figures = [checks, len(pack.rules) - checks, *(clauses[state] for state in states)]
        link = f"[`{pack.spec.id}`]({pack.spec.id}.md)"
        lines.append(f"| {link} | {pack.spec.name.ru} | {' | '.join(map(str, figures))} |")
    return "\n".join([*lines, ""])


def render(pack: Pack) -> str:
    spec, rules = pack.spec, rules_by_clause(pack)
    kinds = ", ".join(f"`{kind}`" for kind in spec.kinds) if spec.kinds else "any"
    lines = [
        f"# {spec.id}: {spec.name.ru}",
        "",
        GENERATED,
        "",
        f"- Title: {spec.title.en} · {spec.title.ru}",
        f"- Edition: {spec.edition.en}",
        f"- Provenance: {spec.provenance.en}",
        f"- Kinds of station: {kinds}",
        "",
        "## Rules",
        "",
        *(line for rule in pack.rules for line in _rule_lines(rule)),
        "## Clauses that are not automatic",
        "",
        "| Clause | State | Reason | Asked by |",
        "|---|---|---|---|",
    ]
    for clause, entry in spec.clauses.items():
        if entry.reason and entry.state != "automatic":
            asked_by = ", ".join(f"`{rule.id}`" for rule in rules[clause])
            lines.append(f"| {clause} | {entry.state} | {entry.reason.en} | {asked_by} |")
    return "\n".join([*lines, ""])


def _rule_lines(rule: Rule) -> Iterator[str]:
    spec = rule.spec
    yield from (f"### `{rule.id}`", "")
    yield from (f"{rule.title.en} · {rule.title.ru}. Clause {', '.join(rule.clauses)}, {spec.level}.", "")
    if logic := list(logic_lines(rule)):
        yield from ("```", *logic, "```", "")
    wordings = {"Question": spec.question, "Remedy": spec.remedy, "Reading": spec.reading}
    yield from (f"- {label}: {text.en} · {text.ru}" for label, text in wordings.items() if text)
    yield ""
