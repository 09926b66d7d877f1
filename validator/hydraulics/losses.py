"""Head loss in pipes. A loss is called with a flow, and gives the head lost and its slope by flow."""

import math
from typing import NamedTuple

from validator.hydraulics.water import GRAVITY

LEAST_ROUGHNESS = 1e-5


class PowerLoss(NamedTuple):
    """h = resistance · q^exponent."""

    resistance: float
    exponent: float = 2.0

    def __call__(self, flow: float) -> tuple[float, float]:
        resistance, exponent = self
        per_flow = resistance * abs(flow) ** (exponent - 1.0)
        return per_flow * flow, per_flow * exponent


class PowerLaw(NamedTuple):
    """The hydraulic gradient i = factor · q^flow_exponent / d^bore_exponent."""

    factor: float
    flow_exponent: float
    bore_exponent: float

    def loss(self, bore: float, length: float) -> PowerLoss:
        return PowerLoss(self.factor * length / bore**self.bore_exponent, self.flow_exponent)


STEEL_AND_IRON = PowerLaw(0.00179, 1.9, 5.1)
PLASTIC = PowerLaw(0.00105, 1.774, 4.774)


class DarcyLoss(NamedTuple):
    """h = λ · (L / d) · v² / 2g, with λ from the wall's equivalent roughness."""

    bore: float
    length: float
    roughness: float
    viscosity: float

    def __call__(self, flow: float) -> tuple[float, float]:
        size = max(abs(flow), 1e-12)
        head = self._head(size)
        return head * flow / size, (self._head(size * 1.001) - head) / (size * 0.001)

    def _head(self, flow: float) -> float:
        speed = velocity(flow, self.bore)
        factor = friction_factor(speed * self.bore / self.viscosity, self.bore, self.roughness)
        return factor * self.length / self.bore * velocity_head(speed)


def friction_factor(reynolds: float, bore: float, roughness: float) -> float:
    """Darcy's λ by СП 40-102-2000, or the laminar 64 / Re where that is greater."""
    laminar = 64 / reynolds
    # The turbulent formula has a pole at Re = 10; it meets the laminar line near Re = 1000.
    if reynolds < 500:
        return laminar
    relative_bore = max(bore / max(roughness, LEAST_ROUGHNESS), 1.0)
    log_reynolds = math.log10(reynolds)
    similarity = min(2.0, 1 + log_reynolds / math.log10(500 * relative_bore))
    wall = math.log10(3.7 * relative_bore)
    root = 0.5 * (similarity / 2 + 1.312 * (2 - similarity) * wall / (log_reynolds - 1)) / wall
    return max(root**2, laminar)


def local_loss(coefficient: float, bore: float) -> PowerLoss:
    """h = ζ · v² / 2g."""
    return PowerLoss(coefficient * velocity_head(velocity(1.0, bore)))


def quadratic_loss(head: float, at_flow: float) -> PowerLoss:
    """A loss known at one flow, which grows with the square of the flow."""
    return PowerLoss(head / at_flow**2)


def equivalent_length(length: float, local_share: float) -> float:
    """The length whose friction also covers local losses that are given as a share of friction."""
    return length * (1 + local_share)


def velocity(flow: float, bore: float) -> float:
    return flow / (math.pi * bore**2 / 4)


def velocity_head(speed: float) -> float:
    return speed**2 / (2 * GRAVITY)
