"""Water hammer and protection from it."""

from validator.station.base import Part, about
from validator.station.quantities import Velocity


class Surge(Part):
    wave_speed: Velocity | None = about("Wave speed", "Скорость ударной волны")
