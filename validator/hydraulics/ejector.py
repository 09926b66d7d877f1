"""The water-air ejector of best proportions: what it draws, and its sizes.

`drive` is the pressure of the working water, and `rise` that of the outlet, both above the air drawn in.
"""

import math

NOZZLE_VELOCITY_COEFFICIENT = 0.95


def area_ratio(drive: float, rise: float) -> float:
    """Section of the mixing chamber over that of the nozzle."""
    return drive / rise


def injection_ratio(drive: float, rise: float) -> float:
    """Volume of air drawn by a unit volume of working water; none if the drive is too weak."""
    return max(0.0, 0.85 * math.sqrt(max(0.0, drive / rise)) - 1)


def nozzle_bore(water_flow: float, drive: float, density: float) -> float:
    jet = NOZZLE_VELOCITY_COEFFICIENT * math.sqrt(2 * drive / density)
    return math.sqrt(4 * water_flow / (math.pi * jet))


def chamber_bore(nozzle: float, area_ratio: float) -> float:
    return nozzle * math.sqrt(area_ratio)


def chamber_length(nozzle: float, area_ratio: float, coefficient: float) -> float:
    return coefficient * nozzle * (area_ratio - 1)


def chamber_mouth(nozzle: float, injection_ratio: float) -> float:
    """Bore of the widened entry to the mixing chamber: the width of the free jet where it arrives."""
    if injection_ratio > 0.5:
        return 1.55 * nozzle * (1 + injection_ratio)
    return 3.4 * nozzle * math.sqrt(0.083 + 0.76 * injection_ratio)


def cone_length(wide: float, narrow: float, angle: float) -> float:
    """Length of a taper whose opposite walls meet at `angle` degrees."""
    return (wide - narrow) / (2 * math.tan(math.radians(angle / 2)))
