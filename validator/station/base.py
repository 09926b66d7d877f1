"""What every model of the description is built from."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field
from pydantic_core import CoreSchema, core_schema

from validator.station import notation
from validator.station.quantities import Id, Words, YesNo
from validator.text import Text


def about(en: str, ru: str, *, alias: str | None = None, required: bool = False) -> Any:
    """Declare a field with its wording: a short label, then optionally ': ' and what it means."""
    return Field(... if required else None, description=en, title=ru, alias=alias)


class Choice(StrEnum):
    """A closed list of values, each with its Russian name, which a description may use as well."""

    russian: str

    def __new__(cls, value: str, russian: str = "") -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.russian = russian or value
        return member

    @property
    def label(self) -> Text:
        return Text(self.value.replace("_", " "), self.russian)

    @classmethod
    def read(cls, raw: object) -> Self:
        return notation.read_choice(raw, cls)

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(cls.read)


@dataclass(frozen=True)
class Refers:
    """Marks an id as naming an item in one of the station's top-level lists."""

    to: str


class Part(BaseModel):
    """Any object of a description. A field left out is None, and None always means "unknown"."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    sheet: Words | None = about("Sheet: where this is in the submitted design", "Лист: где это в проекте")
    note: Words | None = about("Note", "Примечание")

    # A part is a particular place in one description, so two alike are still two.
    __hash__ = object.__hash__
    __eq__ = object.__eq__

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        # pydantic gives each frozen subclass a hash of its fields.
        cls.__hash__ = object.__hash__  # type: ignore[assignment]


class Item(Part):
    """A member of a list. Its id is the subject of its findings."""

    id: Id = about("Id: unique within the station", "Обозначение: единственное на станции", required=True)


class Provision(Part):
    """Something that a station may lack: `present: false` says so, and any other field implies it."""

    present: YesNo | None = about("Provided", "Предусмотрено")
