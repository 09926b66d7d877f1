"""The basis of a remark: its clauses, code by code."""

import re

from validator.engine.findings import Finding, Report
from validator.reports.grouping import grouped
from validator.reports.vocabulary import cite
from validator.text import Lang, Text

_CLAUSES = Text("{code}, {clauses}", "пп. {clauses} {code}")
_AND_OTHERS = Text("{clauses} and others", "{clauses} и др.")


def basis(findings: list[Finding], report: Report, lang: Lang, most: int | None = None) -> str:
    """`most` limits the clauses named of each code."""
    names = {code.code: code.name for code in report.codes}
    lines = []
    for own in grouped(findings, lambda finding: finding.code):
        name = names.get(own[0].code, own[0].code)
        clauses = list(dict.fromkeys(finding.clause for finding in own))
        named = ", ".join(sorted(clauses[:most], key=_in_print_order))
        if clauses[:most] != clauses:
            named = _AND_OTHERS.get(lang).format(clauses=named)
        many = _CLAUSES.get(lang).format(code=name, clauses=named)
        lines.append(many if len(clauses) > 1 else cite(name, named, lang))
    return ";\n".join(lines)


def _in_print_order(clause: str) -> str:
    return re.sub(r"\d+", lambda number: number[0].zfill(4), clause)
