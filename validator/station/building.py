"""The station's site and building."""

from validator.station.base import Choice, Part, about
from validator.station.quantities import Level


class Site(Part):
    altitude: Level | None = about("Altitude: above sea level", "Высота площадки: над уровнем моря")
    ground_level: Level | None = about("Ground level", "Отметка земли")


class Setting(Choice):
    SURFACE = "surface", "наземная"
    HALF_SUNKEN = "half_sunken", "полузаглублённая"
    SUNKEN = "sunken", "заглублённая"


class FireResistance(Choice):
    FIRST = "I"
    SECOND = "II"
    THIRD = "III"
    FOURTH = "IV"
    FIFTH = "V"


class Building(Part):
    setting: Setting | None = about("Setting against the ground", "Расположение относительно земли")
    fire_resistance: FireResistance | None = about("Fire resistance", "Степень огнестойкости")
