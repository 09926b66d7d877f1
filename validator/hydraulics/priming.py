"""Filling a pump that stands above its water by drawing the air out of it."""

import math


def vacuum_pump_flow(air: float, time: float, lift: float, atmosphere: float, margin: float) -> float:
    """Flow that draws `air` (m³ in pipes and casing) out in `time`, allowing for its expansion.

    `atmosphere` is the air pressure as a head of water. The `lift` must be less.
    """
    return margin * air * atmosphere / (time * (atmosphere - lift))


def air_main_bore(flow: float, coefficient: float) -> float:
    """Bore of a vacuum main by the empirical D = c·√Q, whose `coefficient` is for mm and m³/min."""
    return coefficient * math.sqrt(flow * 60) / 1000
