"""A pump's characteristic, as columns of numbers under one unit each."""

from typing import Annotated, ClassVar, Self, get_args

from pydantic import model_validator

from validator.station import notation
from validator.station.base import Part, about
from validator.station.quantities import Efficiency, FlowOrZero, Head, Measure, Words, Written
from validator.text import Refusal, Text

Number = Annotated[float, Written("number", lambda raw: notation.read_number(raw))]


class Column(Part):
    measure: ClassVar[Measure]

    unit: Words | None = about("Unit", "Единица измерения")
    values: list[Number] | None = about("Values", "Значения")

    @property
    def si(self) -> tuple[float, ...]:
        factor = notation.read_unit(self.unit or "", self.measure) if self.values else 1
        return tuple([value * factor for value in self.values or ()])

    @model_validator(mode="after")
    def _refuse_negative_values(self) -> Self:
        if min(self.si, default=0) < 0:
            raise Refusal(
                Text("a curve has no negative values", "в характеристике нет отрицательных значений")
            )
        return self


class FlowColumn(Column):
    measure = get_args(FlowOrZero)[1]


class HeadColumn(Column):
    measure = get_args(Head)[1]


class EfficiencyColumn(Column):
    measure = get_args(Efficiency)[1]


class PowerColumn(Column):
    measure = Measure("power_or_zero", "kW", sign="not_negative")


class Curve(Part):
    flow: FlowColumn | None = about("Flow: in rising order", "Подача: по возрастанию")
    head: HeadColumn | None = about("Pump head: what the pump adds", "Напор насоса")
    efficiency: EfficiencyColumn | None = about("Efficiency", "КПД")
    power: PowerColumn | None = about("Shaft power", "Мощность на валу")
    npsh: HeadColumn | None = about("NPSH required", "Допустимый кавитационный запас")
