"""The files of a rule pack, as written."""

from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, WithJsonSchema

from validator.engine.findings import Level
from validator.language.tables import Cell
from validator.station.notation import read_words
from validator.station.station import StationKind
from validator.text import Refusal, Text

ClauseState = Literal["automatic", "manual", "informative", "unavailable"]


def _read_wording(raw: Any) -> Text:
    if isinstance(raw, dict) and raw.keys() == {"en", "ru"} and None not in raw.values():
        return Text(read_words(raw["en"]), read_words(raw["ru"]))
    if isinstance(raw, str):
        return Text(raw, raw)
    if isinstance(raw, int | float) and not isinstance(raw, bool):  # such as an edition's year
        return Text(read_words(raw), read_words(raw))
    raise Refusal(
        Text(
            "Write text, or {en: …, ru: …}. Inside braces, text with a comma needs quotes",
            "Укажите текст или {en: …, ru: …}. Внутри фигурных скобок текст с запятой берётся в кавычки",
        )
    )


_STRING = {"type": ["string", "number"]}
_BOTH = {"type": "object", "properties": {"en": _STRING, "ru": _STRING}, "required": ["en", "ru"]}
Wording = Annotated[Text, PlainValidator(_read_wording), WithJsonSchema({"anyOf": [_BOTH, _STRING]})]
# YAML takes an unquoted clause or constant for a number.
Source = Annotated[str, PlainValidator(read_words), WithJsonSchema({"type": ["string", "number"]})]
Kind = Annotated[StationKind, WithJsonSchema({"enum": [kind.value for kind in StationKind]})]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class TableSpec(Spec):
    by: list[str] = Field(description="Names of the key columns")
    gives: list[str] = Field(description="Names of the value columns, each of which becomes a function")
    rows: list[list[Cell]] = Field(description="Keys, then values; a dash is no value")


class ShownSpec(Spec):
    value: Source = Field(description="An expression")
    label: Wording | None = Field(None, description="Needed unless the value is a field or a fact")
    unit: str | None = Field(None, description="The unit to show it in")


class RuleSpec(Spec):
    id: str = Field(description="pack/clause/name")
    clause: Source = Field(description="The clause as cited")
    also: list[Source] = Field([], description="Further clauses that the rule covers")
    level: Level = Field(description="Whether a breach is a failure or a warning")
    same_as: str | None = Field(None, description="A rule that supplies the keys not given here")
    title: Wording | None = Field(None, description="What is checked")
    remedy: Wording | None = Field(None, description="What to change")
    reading: Wording | None = Field(None, description="The reading taken of an unclear clause")
    question: Wording | None = Field(None, description="What a person must decide")
    each: str | None = Field(None, description="The subjects, such as 'line in lines'")
    when: str | None = Field(None, description="The condition under which the rule applies")
    let: dict[str, Source] = Field({}, description="Names for expressions")
    tables: list[TableSpec] = Field([], description="Lookup tables")
    check: str | None = Field(None, description="The demand")
    prefer: str | None = Field(None, description="The strict end of a limit given as a range")
    excused_if: str | None = Field(None, description="When a breach is left to a person")
    show: list[ShownSpec] = Field([], description="Values to print beside a question")
    unit: str | None = Field(None, description="The unit to report in")
    given: dict[str, Any] = Field({}, description="Values that all the examples share")
    examples: list[dict[str, Any]] = Field([], description="Values with the status that they must give")


class ClauseSpec(Spec):
    state: ClauseState = Field(description="How the clause is accounted for")
    reason: Wording | None = Field(None, description="Why it is not automatic")


class PackSpec(Spec):
    format: Literal[1] = Field(description="The version of the pack format")
    id: str = Field(pattern=r"^[a-z][a-z0-9_-]*$", description="What `codes` and --code call it")
    name: Wording = Field(description="How a finding cites it")
    title: Wording = Field(description="The code's own title")
    edition: Wording = Field(description="Its edition and amendments")
    provenance: Wording = Field(description="Where its text came from")
    kinds: list[Kind] | None = Field(None, description="The kinds of station that it governs")
    advisory: bool = Field(False, description="True if every rule must be a recommendation")
    clauses: dict[str, ClauseSpec] = Field({}, description="The ledger of its clauses")
