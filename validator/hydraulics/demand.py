"""Water demand of a settlement. Every demand is a rate in m³/s, be it the mean of a day or of an hour."""

from bisect import bisect_right
from collections.abc import Sequence


def mean_demand(per_resident: float, residents: float) -> float:
    return per_resident * residents


def extreme_demand(mean: float, factor: float) -> float:
    """The peak or slackest day of a year, or hour of a day, from its mean and its peaking factor."""
    return mean * factor


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Read a table between its rows, `xs` ascending. Its first and last rows hold for all beyond them."""
    after = bisect_right(xs, x)
    if after == 0:
        return ys[0]
    if after == len(xs):
        return ys[-1]
    share = (x - xs[after - 1]) / (xs[after] - xs[after - 1])
    return ys[after - 1] + share * (ys[after] - ys[after - 1])
