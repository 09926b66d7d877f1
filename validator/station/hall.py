"""The machine hall and what stands in it."""

from validator.station.base import Part, about
from validator.station.quantities import Length, Level, Mass


class UnitSize(Part):
    """A pump with its motor."""

    mass: Mass | None = about("Mass of the unit", "Масса агрегата")


class Foundation(Part):
    height: Length | None = about("Foundation height: above the floor", "Высота фундамента: над чистым полом")


class Hall(Part):
    floor_level: Level | None = about("Floor level", "Отметка пола")
