"""The result of a check. Every report, in every format, is drawn from these."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import Field

Status = Literal["pass", "fail", "warning", "no_data", "manual", "not_applicable", "waived"]
Verdict = Literal["pass", "fail", "incomplete", "error"]
Level = Literal["mandatory", "recommended"]
Basis = Literal["computed", "stated", "declared"]


@dataclass(slots=True)
class Quantity:
    """A number with its unit's English symbol, which is empty for counts and factors."""

    value: float
    unit: str


@dataclass(slots=True)
class Location:
    """A JSON pointer with its line and column in a text file, or its sheet and cell in a workbook."""

    pointer: str
    line: int | None = None
    column: int | None = None
    sheet: str | None = None
    cell: str | None = None


@dataclass(slots=True)
class Value:
    """A named value, written out with its unit. `pointer` is set if the description states it."""

    name: str
    text: str
    pointer: str | None = None


@dataclass(slots=True)
class Step:
    """One calculation behind a finding. `items` lists ids by their part in it, such as `closed` valves."""

    result: Value
    formula: str
    inputs: list[Value] = field(default_factory=list)
    case: str | None = None
    assumptions: list[str] = field(default_factory=list)
    items: dict[str, list[str]] = field(default_factory=dict)


@dataclass(slots=True)
class Waiver:
    """The entry of the waivers file that names a finding. If it does not apply, `lapse` says why."""

    decision: Literal["waived", "accepted", "rejected"]
    reason: str
    approved_by: str
    expires: str | None = None
    value: str | None = None
    lapse: str | None = None


@dataclass(slots=True)
class Finding:
    """What one rule says of one subject.

    `relation` is how `actual` must stand to `limit`, and `margin` is what there is to spare, negative for a
    breach. `missing` points at the fields that would settle a `no_data`. `inputs` are the values that the
    status rests on, and `sheet` is the subject's place in the submitted design. `automatic` is false if the
    rule only asks a question.
    """

    rule: str
    code: str
    clause: str
    level: Level
    subject: str
    status: Status
    basis: Basis
    message: str
    location: Location
    title: str = ""
    automatic: bool = True
    remedy: str | None = None
    actual: Quantity | None = None
    relation: str | None = None
    limit: Quantity | None = None
    margin: Quantity | None = None
    missing: list[str] = field(default_factory=list)
    sheet: str | None = None
    inputs: list[Value] = field(default_factory=list)
    working: list[Step] = field(default_factory=list)
    waiver: Waiver | None = None


# By whether the rule is automatic: then a manual finding is a breach that was excused, or is left undecided.
ATTENTION: dict[bool, set[Status]] = {
    False: {"fail", "warning", "waived"},
    True: {"fail", "warning", "waived", "manual"},
}


def needs_attention(status: Status, automatic: bool) -> bool:
    return status in ATTENTION[automatic]


@dataclass(slots=True)
class Outline:
    """Stands in a brief report for all of one rule's findings that lack data, or that ask its question."""

    rule: str
    level: Level
    status: Status
    automatic: bool
    missing: list[str]


@dataclass(slots=True)
class Message:
    """An error or a notice about the input. `file` is set if it is not about the description itself."""

    message: str
    location: Location
    file: str | None = None


@dataclass(slots=True)
class UncheckedClause:
    clause: str
    reason: str


@dataclass(slots=True)
class CodeInfo:
    """A pack that was applied. It is partial if the text of some clauses is `unavailable`."""

    code: str
    name: str
    title: str
    edition: str
    provenance: str
    unavailable: list[UncheckedClause] = field(default_factory=list)


@dataclass(slots=True)
class Report:
    """The check of one station.

    `counts` holds the number of findings of each status that occurs. `fingerprints` has a checksum of each
    stated value, by which a later round tells a correction from a deletion.
    """

    file: str
    verdict: Verdict
    counts: dict[Status, int] = field(default_factory=dict)
    errors: list[Message] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    notices: list[Message] = field(default_factory=list)
    name: str | None = None
    sha256: str | None = None
    codes: list[CodeInfo] = field(default_factory=list)
    fingerprints: dict[str, str] = field(default_factory=dict, repr=False)
    # Not part of the public result: the Station itself, for reports that draw it, and a brief one's outlines.
    _station: Annotated[Any, Field(exclude=True)] = field(default=None, repr=False, compare=False)
    _outlines: Annotated[Sequence[Any], Field(exclude=True)] = field(default=(), repr=False, compare=False)
