"""Finding the limits that no example pins, by changing each in turn and running the examples again."""

import re
from collections.abc import Iterator
from typing import Any

from validator.engine.examples import Fault, cases_of, mismatch
from validator.engine.rule import BadRule, Rule, compile_rule
from validator.engine.spec import RuleSpec
from validator.language.syntax import LITERAL
from validator.text import Text

SHIFT = 0.005
_FLIPS = {
    ">=": (">", "<="),
    "<=": ("<", ">="),
    ">": (">=", "<"),
    "<": ("<=", ">"),
    "==": ("!=",),
    "!=": ("==",),
}
_RELATION = re.compile(r"\"[^\"]*\"|'[^']*'|(?P<sign>[<>=!]=|[<>])")
_UNNOTICED = Text("No example notices a change to: {text}", "Ни один пример не замечает замены на: {text}")


def unnoticed_changes(rule: Rule) -> list[Fault]:
    cases = cases_of(rule)
    faults = []
    for key, text, spec in _mutants(rule.spec):
        try:
            mutant = compile_rule(spec)
        except BadRule:
            continue  # such as bands that now overlap: loading the pack would notice
        if not any(mismatch(mutant, case) for case in cases):
            faults.append(Fault(key, _UNNOTICED.format(text=" ".join(text.split()))))
    return faults


def _mutants(spec: RuleSpec) -> Iterator[tuple[str, str, RuleSpec]]:
    def changed(**update: Any) -> RuleSpec:
        return spec.model_copy(update=update)

    for key in ("each", "when", "check", "prefer", "excused_if"):
        for text in _changes(getattr(spec, key) or ""):
            yield key, text, changed(**{key: text})
    deciding = " ".join(filter(None, (spec.when, spec.check, spec.prefer, spec.excused_if)))
    for name, source in reversed(spec.let.items()):
        if re.search(rf"\b{re.escape(name)}\b", deciding):  # a value that is only shown is not a limit
            deciding += f" {source}"
            for text in _changes(source):
                yield f"let/{name}", text, changed(let={**spec.let, name: text})
    for t, table in enumerate(spec.tables):
        used = [re.search(rf"\b{re.escape(name)}\(", deciding) for name in table.gives]
        columns = [c for c, is_used in enumerate([any(used)] * len(table.by) + used) if is_used]
        for r, row in enumerate(table.rows):
            for c, text in [(at, change) for at in columns for change in _changes(str(row[at]))]:
                new_row = [*row[:c], text, *row[c + 1 :]]
                new_table = table.model_copy(
                    update={"rows": [*table.rows[:r], new_row, *table.rows[r + 1 :]]}
                )
                tables = [*spec.tables[:t], new_table, *spec.tables[t + 1 :]]
                yield f"tables/{t}/rows/{r}", ", ".join(map(str, new_row)), changed(tables=tables)


def _changes(source: str) -> Iterator[str]:
    for match in LITERAL.finditer(source):
        before, after = source[: match.start()].rstrip(" -"), source[match.end() :].lstrip()
        if match["number"] and not before.endswith("**"):
            is_factor = before.endswith(("*", "/")) or after.startswith(("*", "/"))
            is_count = match["number"].isdigit() and not match["unit"] and not is_factor
            value = float(match["number"])
            step = 1 if is_count else value * SHIFT or SHIFT
            for shifted in (value - step, value + step):
                yield f"{source[: match.start()]}{shifted:.10g}{source[match.end('number') :]}"
    for match in _RELATION.finditer(source):
        for sign in _FLIPS.get(match["sign"], ()):
            yield f"{source[: match.start()]}{sign}{source[match.end() :]}"
