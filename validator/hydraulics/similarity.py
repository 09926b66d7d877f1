"""How a pump's characteristic changes with its speed and with the diameter of its impeller."""

import math
from collections.abc import Callable
from typing import NamedTuple


class Similarity(NamedTuple):
    """The powers of the ratio, of speeds or of diameters, by which flow, head and shaft power change."""

    flow: int
    head: int
    power: int


SPEED_CHANGE = Similarity(flow=1, head=2, power=3)
# Sources disagree on trimming: some take flow in proportion to the diameter, others to its cube.
LINEAR_TRIM = Similarity(flow=1, head=2, power=3)
CUBIC_TRIM = Similarity(flow=3, head=2, power=5)


def ratio_for_duty(
    head_at: Callable[[float], float], flow: float, head: float, law: Similarity
) -> float | None:
    """The ratio of speeds or diameters that takes a falling curve through a duty point.

    None if no ratio between a tenth and two does.
    """

    def reaches(ratio: float) -> bool:
        return head_at(flow / ratio**law.flow) * ratio**law.head >= head

    low, high = 0.1, 2.0
    if reaches(low) or not reaches(high):
        return None
    while high - low > 1e-12:
        middle = (low + high) / 2
        low, high = (low, middle) if reaches(middle) else (middle, high)
    return high


def trimmed_efficiency(efficiency: float, diameter_ratio: float) -> float:
    """Moody's formula; the ratio is of the trimmed diameter to the full one."""
    return max(0.0, 1 - (1 - efficiency) / math.pow(diameter_ratio, 0.25))


def specific_speed(speed: float, flow: float, head: float) -> float:
    """ns = 3.65 · n · √Q / H^¾, for one impeller eye and one stage. The speed is in turns a second."""
    return 3.65 * speed * 60 * math.sqrt(flow) / math.pow(head, 0.75)
