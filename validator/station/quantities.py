"""The kinds of value that a field can hold, as annotations on plain floats, ints and strings."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic_core import CoreSchema, core_schema

from validator.station import notation
from validator.units import UNITS, Dimension, same


@dataclass(frozen=True, eq=False)
class Measure:
    """How a kind of quantity is written, bounded and shown."""

    name: str
    unit: str  # the unit that it is shown in
    bare: str | None = None  # the unit of a bare number, where the trade has only one reading
    sign: Literal["positive", "not_negative", "any"] = "positive"
    plausible: tuple[float, float] | None = None  # in `unit`; a value outside draws a notice
    bare_up_to: float | None = None  # a larger bare number is likelier a percentage than a fraction
    most: float | None = None  # in SI; a value above is impossible
    water_column: bool = False  # head and pressure convert into each other

    @property
    def dimension(self) -> Dimension:
        return UNITS[self.unit].dimension

    @property
    def factor(self) -> float:
        return UNITS[self.unit].factor

    def is_plausible(self, value: float) -> bool:
        if self.plausible is None or value == 0:
            return True
        low, high = self.plausible
        shown = value / self.factor
        return low <= shown <= high or same(shown, low) or same(shown, high)

    def read(self, raw: object) -> float:
        return notation.read_quantity(raw, self)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)


@dataclass(frozen=True, eq=False)
class Written:
    """A value that is not a quantity, with the function that reads its spellings."""

    name: str
    read: Any

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.read)


NominalSize = Annotated[float, Measure("nominal_size", "mm", bare="mm", plausible=(10, 4000))]
Size = Annotated[float, Measure("size", "mm", plausible=(5, 10_000))]
Clearance = Annotated[float, Measure("clearance", "mm", sign="not_negative", plausible=(10, 10_000))]
Roughness = Annotated[float, Measure("roughness", "mm", plausible=(0.001, 20))]
Length = Annotated[float, Measure("length", "m", plausible=(0.05, 300))]
Distance = Annotated[float, Measure("distance", "m", sign="not_negative", plausible=(0.02, 2000))]
PipeLength = Annotated[float, Measure("pipe_length", "m", plausible=(0.1, 200_000))]
Offset = Annotated[float, Measure("offset", "m", sign="any", plausible=(-500, 500))]
Level = Annotated[float, Measure("level", "m", bare="m", sign="any", plausible=(-500, 5000))]
Head = Annotated[float, Measure("head", "m", sign="not_negative", plausible=(0.01, 1500), water_column=True)]
Pressure = Annotated[
    float, Measure("pressure", "MPa", sign="not_negative", plausible=(0.001, 16), water_column=True)
]
Area = Annotated[float, Measure("area", "m2")]
Volume = Annotated[float, Measure("volume", "m3", sign="not_negative", plausible=(0.002, 1e6))]
Flow = Annotated[float, Measure("flow", "m3/h", plausible=(0.05, 2e6))]
FlowOrZero = Annotated[float, Measure("flow_or_zero", "m3/h", sign="not_negative", plausible=(0.05, 2e6))]
DailyFlow = Annotated[float, Measure("daily_flow", "m3/day", sign="not_negative", plausible=(0.5, 1e7))]
FireFlow = Annotated[float, Measure("fire_flow", "L/s", sign="not_negative", plausible=(1, 2000))]
SecondFlow = Annotated[float, Measure("second_flow", "L/s", plausible=(0.05, 2000))]
Velocity = Annotated[float, Measure("velocity", "m/s", sign="not_negative")]
Power = Annotated[float, Measure("power", "kW", plausible=(0.05, 30_000))]
Voltage = Annotated[float, Measure("voltage", "V", plausible=(100, 20_000))]
Speed = Annotated[float, Measure("speed", "rpm", plausible=(50, 6000))]
Mass = Annotated[float, Measure("mass", "t", plausible=(0.002, 500))]
Duration = Annotated[float, Measure("duration", "h", sign="not_negative")]
Temperature = Annotated[float, Measure("temperature", "°C", sign="any", plausible=(-50, 100))]
Angle = Annotated[float, Measure("angle", "°", sign="not_negative", plausible=(1, 180))]
Slope = Annotated[float, Measure("slope", "‰", bare="", sign="any", plausible=(-300, 300), bare_up_to=0.1)]
Efficiency = Annotated[
    float, Measure("efficiency", "%", bare="", sign="not_negative", plausible=(5, 100), bare_up_to=1, most=1)
]
Share = Annotated[
    float, Measure("share", "%", bare="", sign="not_negative", plausible=(0.1, 200), bare_up_to=1)
]
Factor = Annotated[float, Measure("factor", "", bare="", sign="not_negative")]

Count = Annotated[int, Written("count", notation.read_count)]
YesNo = Annotated[bool, Written("yes_no", notation.read_yes_no)]
Words = Annotated[str, Written("words", notation.read_words)]
Id = Annotated[str, Written("id", notation.read_id)]
PipeSize = Annotated[notation.OuterAndWall, Written("pipe_size", notation.read_pipe_size)]
