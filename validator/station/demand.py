"""Who is supplied, and how much they draw."""

from validator.station.base import Part, about
from validator.station.quantities import Count


class Demand(Part):
    population: Count | None = about("Population", "Число жителей")
