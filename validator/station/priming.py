"""Filling pumps that stand above the water."""

from validator.station.base import Provision, about
from validator.station.quantities import Duration


class Priming(Provision):
    time: Duration | None = about("Priming time", "Время заливки насоса")
