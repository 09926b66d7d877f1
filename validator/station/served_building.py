"""The building that a booster or fire set supplies."""

from validator.station.base import Part, about
from validator.station.quantities import Length


class ServedBuilding(Part):
    height: Length | None = about("Height of the building", "Высота здания")
