"""What a sewage station pumps, and its wet well."""

from validator.station.base import Part, about
from validator.station.quantities import DailyFlow


class Sewage(Part):
    daily_flow: DailyFlow | None = about("Daily inflow", "Суточный приток")
