"""Water demand of a settlement. Every demand is a rate in m³/s, be it the mean of a day or of an hour."""

from bisect import bisect_right
from collections.abc import Sequence


def mean_demand(residents: float, per_resident: float) -> float:
    return residents * per_resident


def hourly_factor(amenity: float, settlement_size: float) -> float:
    """An extreme hour over the mean hour of its day: α for the buildings times β for the population."""
    return amenity * settlement_size


def hourly_demand(mean: float, daily_factor: float, hourly_factor: float) -> float:
    """The peak hour of the peak day, or with the minimum factors the slackest hour of the slackest day."""
    return mean * daily_factor * hourly_factor


def station_flow(demand: float, from_tower: float = 0.0) -> float:
    """What the pumps deliver in an hour. `from_tower` is negative while the tower fills."""
    return demand - from_tower


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Read a table between its rows, `xs` ascending. Its first and last rows hold for all beyond them."""
    after = bisect_right(xs, x)
    if after == 0:
        return ys[0]
    if after == len(xs):
        return ys[-1]
    share = (x - xs[after - 1]) / (xs[after] - xs[after - 1])
    return ys[after - 1] + share * (ys[after] - ys[after - 1])
