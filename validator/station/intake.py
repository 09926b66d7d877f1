"""The chamber that the suction lines draw from."""

from validator.station.base import Provision, about
from validator.station.quantities import Length


class Intake(Provision):
    width: Length | None = about("Chamber width", "Ширина приёмной камеры")
