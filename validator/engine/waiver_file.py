"""The file of waivers and of decisions on manual items, as written."""

import re
from datetime import date
from functools import lru_cache
from typing import Annotated, Any, Literal, Self

from pydantic import Field, PlainValidator, ValidationError, WithJsonSchema, model_validator

from validator.engine.spec import Spec
from validator.station.document import Document, Unreadable
from validator.station.notation import read_id, read_words
from validator.station.notation.letters import refuse, short_text, tidy
from validator.station.notation.numbers import split_number
from validator.station.notation.unit_names import readings
from validator.station.problems import from_validation
from validator.station.reading import InputFile, read_document
from validator.text import Refusal, Text

_BLANK = Text("This field must not be empty", "Это поле не может быть пустым")
_LONE_LIMIT = Text("`limit` needs `value` beside it", "Вместе с `limit` нужно указать `value`")
_EXPIRING_REJECTION = Text(
    "A rejection cannot expire, or the station would pass by itself. Remove `expires`",
    "У отклонения не бывает срока, иначе станция прошла бы проверку сама собой. Уберите `expires`",
)


def _read_statement(raw: Any) -> str:
    if text := " ".join(read_words(raw).split()):
        return text
    raise Refusal(_BLANK)


def _read_figure(raw: Any) -> str:
    """Kept as text, because what its unit means depends on the finding."""
    text = tidy(short_text(raw) or "")
    found = split_number(text)
    if found and (not found[1] or readings(found[1])):
        return text
    raise refuse(
        "Expected a number with its unit, as the report prints it, such as 250 mm, but found {value}",
        "Нужно число с единицей измерения, как в отчёте, например 250 мм, а указано: {value}",
        raw,
    )


def _read_date(raw: Any) -> date:
    text = re.sub(r"^(\d\d)\.(\d\d)\.(\d{4})$", r"\3-\2-\1", tidy(short_text(raw) or ""))
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise refuse(
            "Expected a date such as 2030-12-31, but found {value}",
            "Нужна дата вида 31.12.2030 или 2030-12-31, а указано: {value}",
            raw,
        ) from None


_TEXT_OR_NUMBER = WithJsonSchema({"type": ["string", "number"]})
Name = Annotated[str, PlainValidator(read_id), _TEXT_OR_NUMBER]
Statement = Annotated[str, PlainValidator(_read_statement), _TEXT_OR_NUMBER]
Figure = Annotated[str, PlainValidator(_read_figure), _TEXT_OR_NUMBER]
Day = Annotated[date, PlainValidator(_read_date), WithJsonSchema({"type": "string"})]


class WaiverSpec(Spec):
    rule: Name = Field(description="The rule's id")
    subject: Name = Field(description="The id that the finding is about, or 'station'")
    station: Statement | None = Field(None, description="Confines it to one station: its name or its file")
    decision: Literal["accepted", "rejected"] | None = Field(None, description="For a manual item only")
    value: Figure | None = Field(None, description="The value approved; needed if the finding has one")
    limit: Figure | None = Field(None, description="The limit then in force; a stricter one ends the waiver")
    reason: Statement = Field(description="Why")
    approved_by: Statement = Field(description="Who approved it")
    expires: Day | None = Field(None, description="The last day on which it applies")

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.limit and not self.value:
            raise Refusal(_LONE_LIMIT)
        if self.decision == "rejected" and self.expires:
            raise Refusal(_EXPIRING_REJECTION)
        return self


class WaiversSpec(Spec):
    schema_link: str | None = Field(None, alias="$schema", description="For editors")
    format: Literal[1] = Field(description="The version of the waivers format")
    waivers: list[WaiverSpec] = Field(description="Waivers, and decisions on manual items")


@lru_cache(maxsize=4)
def load_waivers(file: InputFile) -> tuple[list[WaiverSpec], Document]:
    if file.problems:
        raise Unreadable(list(file.problems))
    document = read_document(file.content, file.name)
    try:
        return WaiversSpec.model_validate(document.data).waivers, document
    except ValidationError as error:
        raise Unreadable(from_validation(error, WaiversSpec, document)) from None
