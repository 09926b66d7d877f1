"""Volumes of towers and tanks."""

import math

DAY = 86400.0


def regulating_volume(day_demand: float, peak_demand: float, supply: float) -> float:
    """Volume that makes up the hours of one day in which demand exceeds the pumps' greatest `supply`.

    All three are rates. The day's demand, sorted by size, is taken as the power curve K·t^(K−1), which has
    the day's mean and peak; the volume is the area of that curve above the supply.
    """
    if supply >= peak_demand:
        return 0.0
    peak, pumped = peak_demand / day_demand, supply / day_demand
    if peak <= 1:
        return (day_demand - supply) * DAY
    return day_demand * DAY * (1 - pumped + (peak - 1) * math.pow(pumped / peak, peak / (peak - 1)))


def cycling_volume(pump_flow: float, starts_per_second: float) -> float:
    """Volume that keeps an on-off pump within its starts. It cycles fastest at a draw of half its flow."""
    return pump_flow / (4 * starts_per_second)


def fire_flow(fires: float, per_fire: float, indoor: float) -> float:
    return fires * per_fire + indoor


def reserve_volume(flow: float, duration: float) -> float:
    return flow * duration


def total_volume(regulating: float, fire: float, margin: float = 1.0) -> float:
    return margin * regulating + fire


def cylinder_volume(diameter: float, height: float) -> float:
    return math.pi * diameter**2 / 4 * height
