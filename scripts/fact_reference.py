"""docs/facts.md: what rules can ask for besides the fields of a description."""

from validator.analysis.catalogue import formulas, members_of
from validator.station.fields import Shape
from validator.station.station import Station

_INTRODUCTION = """\
# Facts and formulas

Generated from the code by `python -m scripts.generate`. A [rule](writing-rules.md) reads a fact as it reads a
[field](fields.md): `line.velocity`. A fact that cannot be worked out is unknown, and names the fields
that it lacks.
"""


def render() -> str:
    lines = [_INTRODUCTION]
    for cls in _reachable():
        facts = [member for _, member in sorted(members_of(cls).items()) if member.derive or not member.field]
        if facts:
            lines += [f"## {cls.__name__}", "", "| Fact | Value | Meaning |", "|---|---|---|"]
            lines += [f"| `{m.name}` | {_kind(m.shape)} | {m.label.en} |" for m in facts] + [""]
    lines += ["## Formulas", "", "| Formula | Arguments | Value | Meaning |", "|---|---|---|---|"]
    for name, formula in sorted(formulas().items()):
        arguments = ", ".join(f"{key} ({_kind(shape)})" for key, shape in formula.parameters.items())
        lines.append(f"| `{name}` | {arguments} | {_kind(formula.result)} | {formula.label.en} |")
    return "\n".join([*lines, ""])


def _reachable() -> list[type]:
    found: list[type] = [Station]
    for cls in found:
        shapes = (member.shape.item or member.shape for member in members_of(cls).values())
        found += dict.fromkeys(s.cls for s in shapes if s.kind == "object" and s.cls not in found)
    return [Station, *sorted(found[1:], key=lambda cls: cls.__name__)]


def _kind(shape: Shape) -> str:
    if shape.item:
        return f"list of {_kind(shape.item)}"
    if shape.measure:
        return shape.measure.unit or "number"
    if shape.kind == "choice":
        return ", ".join(f"`{value}`" for value in shape.cls)
    return str(shape.cls.__name__) if shape.cls else shape.kind.replace("yes_no", "yes or no")
