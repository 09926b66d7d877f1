"""Hand estimates of water hammer when the pumps lose power. They do not replace a transient calculation."""

import math


def pressure_jump(velocity: float, wave_speed: float, density: float) -> float:
    """Joukowsky's ρ·c·v: the change of pressure when a flow stops at once."""
    return density * wave_speed * velocity


def column_separates(jump: float, working_pressure: float) -> bool:
    """Whether the first down-surge takes away all the pressure at the check valve."""
    return jump > working_pressure


def reverse_velocity(
    velocity: float, wave_speed: float, density: float, working: float, static: float, atmosphere: float
) -> float:
    """Speed at which a separated column returns to the closed check valve; zero if it never parted.

    `working` and `static` are gauge pressures at the valve, so their difference is the friction loss.
    """
    jump = pressure_jump(velocity, wave_speed, density)
    if not column_separates(jump, working):
        return 0.0
    left = 1 - working / jump
    return velocity * left / math.sqrt(1 + (working - static) / (static + atmosphere) * left**2)
