"""A rule laid open: its clause, logic and inputs, and what it saw in a station."""

from collections.abc import Iterator

from validator.engine.findings import Finding, Report, Value
from validator.engine.library import Pack
from validator.engine.rule import Rule
from validator.reports.places import place
from validator.reports.vocabulary import BASES, LEVELS, STATUSES, cite, detail, subject_name
from validator.text import Lang, Text

_WORDINGS = {
    "question": Text("Question", "Вопрос"),
    "remedy": Text("Remedy", "Как исправить"),
    "reading": Text("Reading taken", "Принятое толкование"),
}
_SOURCE = Text("Source", "Источник")
_LOGIC = Text("Logic", "Логика")
_INPUTS = Text("Inputs", "Исходные данные")
_MISSING = Text("missing", "не указано")
_CASE = Text("case", "расчётный случай")
_ASSUMED = Text("assumed", "допущение")


def logic_lines(rule: Rule) -> Iterator[str]:
    """The rule's logic as its pack writes it."""
    spec = rule.spec
    parts = [("each", spec.each), *((f"let {name}", source) for name, source in spec.let.items())]
    parts += [(key, getattr(spec, key)) for key in ("when", "check", "prefer", "excused_if")]
    parts += [("show", shown.value) for shown in spec.show]
    yield from (f"{key}: {' '.join(source.split())}" for key, source in parts if source)
    for table in spec.tables:
        rows = [[*table.by, *table.gives], *([_cell(cell) for cell in row] for row in table.rows)]
        widths = [max(map(len, column)) for column in zip(*rows, strict=False)]
        yield from ("  " + " | ".join(map(str.ljust, row, widths)).rstrip() for row in rows)


def rule_lines(rule: Rule, pack: Pack, lang: Lang) -> Iterator[str]:
    spec, code = rule.spec, pack.spec
    yield f"{rule.id}: {rule.title.get(lang)}"
    yield f"{cite(code.name.get(lang), ', '.join(rule.clauses), lang)}: {LEVELS[spec.level].get(lang)}"
    title, edition, provenance = (text.get(lang) for text in (code.title, code.edition, code.provenance))
    yield f"{_SOURCE.get(lang)}: {title}; {edition}. {provenance}"
    for key, label in _WORDINGS.items():
        if wording := getattr(spec, key):
            yield f"{label.get(lang)}: {wording.get(lang)}"
    inputs = [
        f"{member.name}: {member.label.get(lang)}" + (f" ({BASES['computed'].get(lang)})" * member.computed)
        for _, member in rule.members
        if member.shape.kind not in ("object", "list")
    ]
    for label, lines in ((_LOGIC, list(logic_lines(rule))), (_INPUTS, inputs)):
        if lines:
            yield from ("", f"{label.get(lang)}:", *(f"  {line}" for line in lines))


def finding_lines(finding: Finding, report: Report, lang: Lang) -> Iterator[str]:
    status = f"{STATUSES[finding.status].get(lang)}, {BASES[finding.basis].get(lang)}"
    where = place(report.file, finding.location)
    yield f"{where}: {subject_name(finding, lang)} ({status}): {detail(finding)}"
    results = [step.result for step in finding.working]
    yield from (f"  {_equation(value)}" for value in finding.inputs if value not in results)
    yield from (f"  {_MISSING.get(lang)}: {pointer}" for pointer in finding.missing)
    for step in finding.working:
        yield f"  {_equation(step.result)}"
        yield f"    {step.formula}"
        yield from (f"      {_equation(value)}" for value in step.inputs)
        if step.case:
            yield f"    {_CASE.get(lang)}: {step.case}"
        yield from (f"    {_ASSUMED.get(lang)}: {assumption}" for assumption in step.assumptions)


def _equation(value: Value) -> str:
    return f"{value.name} = {value.text}" + (f"  ({value.pointer})" if value.pointer else "")


def _cell(cell: object) -> str:
    return (
        ", ".join(cell)
        if isinstance(cell, list)
        else str(cell).lower()
        if isinstance(cell, bool)
        else str(cell)
    )
