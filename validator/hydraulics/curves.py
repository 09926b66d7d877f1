"""Pump characteristics: curves through points, the two-point parabola, and pumps working together."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from typing import Literal, NamedTuple

# Lets a solved flow that lies on an end point, within the solver's accuracy, count as on the curve.
_END_TOLERANCE = 1e-6

Side = Literal["before", "on", "beyond"]


class Curve(NamedTuple):
    """Values against rising flows, joined by straight lines."""

    flows: tuple[float, ...]
    values: tuple[float, ...]

    def side(self, flow: float) -> Side:
        slack = _END_TOLERANCE * self.flows[-1]
        if flow < self.flows[0] - slack:
            return "before"
        return "beyond" if flow > self.flows[-1] + slack else "on"

    def at(self, flow: float) -> float | None:
        """The value at a flow; None past either end."""
        return self.extended(flow)[0] if self.side(flow) == "on" else None

    def extended(self, flow: float) -> tuple[float, float]:
        """The value and the slope at a flow, with the end segments carried on."""
        flows, values = self
        i = bisect_right(flows, flow, 1, len(flows) - 1)
        slope = (values[i] - values[i - 1]) / (flows[i] - flows[i - 1])
        return values[i - 1] + slope * (flow - flows[i - 1]), slope

    def scaled(self, flow_by: float, value_by: float) -> "Curve":
        return Curve(tuple(q * flow_by for q in self.flows), tuple(v * value_by for v in self.values))

    def falling_part(self) -> "Curve":
        """The last stretch that never rises. To its left a head gives more than one flow."""
        start = len(self.values) - 1
        while start and self.values[start - 1] >= self.values[start]:
            start -= 1
        return Curve(self.flows[start:], self.values[start:])


def added_in_series(curves: Sequence[Curve]) -> Curve | None:
    """Heads added at each flow that all the curves cover; None if they share no stretch."""
    low, high = max(curve.flows[0] for curve in curves), min(curve.flows[-1] for curve in curves)
    flows = tuple(sorted({flow for curve in curves for flow in curve.flows if low <= flow <= high}))
    heads = tuple(sum(curve.extended(flow)[0] for curve in curves) for flow in flows)
    return Curve(flows, heads) if len(flows) > 1 else None


def added_in_parallel(curves: Sequence[Curve]) -> Curve | None:
    """Flows added at each head that all the falling curves cover; None if they share no stretch."""
    if len(set(curves)) == 1:
        return curves[0].scaled(len(curves), 1)
    by_head = [dict(zip(curve.values[::-1], curve.flows[::-1], strict=True)) for curve in curves]
    turned = added_in_series([Curve(tuple(flows), tuple(flows.values())) for flows in by_head])
    return turned and Curve(turned.values[::-1], turned.flows[::-1])


class PumpHead(NamedTuple):
    """A falling head curve as a link's loss, which is negative.

    Past an end the head falls by `fall_before` or `fall_beyond` per unit of flow. That only lets a
    solution be found: whoever solves must ask the curve on which side the flow lies.
    """

    curve: Curve
    fall_before: float
    fall_beyond: float

    @classmethod
    def carried_on(cls, curve: Curve) -> "PumpHead":
        return cls(curve, -curve.extended(curve.flows[0])[1], -curve.extended(curve.flows[-1])[1])

    @classmethod
    def at_worst(cls, curve: Curve) -> "PumpHead":
        """A pump that gives no more head than at its first point, and no more flow than at its last."""
        return cls(curve, 0.0, _cliff(curve))

    @classmethod
    def at_best(cls, curve: Curve) -> "PumpHead":
        """A pump that gives its first point's flow at any head, and its last point's head at any flow."""
        return cls(curve, _cliff(curve) if curve.flows[0] > 0 else 0.0, 0.0)

    def __call__(self, flow: float) -> tuple[float, float]:
        flows, heads = self.curve
        if flow < flows[0]:
            return self.fall_before * (flow - flows[0]) - heads[0], self.fall_before
        if flow > flows[-1]:
            return self.fall_beyond * (flow - flows[-1]) - heads[-1], self.fall_beyond
        head, slope = self.curve.extended(flow)
        return -head, -slope


def _cliff(curve: Curve) -> float:
    return 1e6 * curve.values[0] / curve.flows[-1]


class Parabola(NamedTuple):
    """H = shutoff − resistance · Q², which stands for a curve within its working range."""

    shutoff: float
    resistance: float

    @classmethod
    def through(cls, first: tuple[float, float], second: tuple[float, float]) -> "Parabola":
        """The parabola through two (flow, head) points."""
        resistance = (first[1] - second[1]) / (second[0] ** 2 - first[0] ** 2)
        return cls(first[1] + resistance * first[0] ** 2, resistance)

    def head(self, flow: float) -> float:
        return self.shutoff - self.resistance * flow**2

    def flow(self, head: float) -> float:
        return math.sqrt(max(0.0, self.shutoff - head) / self.resistance)

    def between(self, low: float, high: float) -> Curve:
        """The parabola between two flows, in steps fine enough for straight lines to follow it."""
        flows = (*(low + (high - low) * step / 32 for step in range(32)), high)
        return Curve(flows, tuple(map(self.head, flows)))


def in_parallel(pumps: Sequence[Parabola], heads: tuple[float, float]) -> Parabola:
    """Flows add at each of two heads. For like pumps the choice of heads does not matter."""
    first, second = ((sum(pump.flow(head) for pump in pumps), head) for head in heads)
    return Parabola.through(first, second)


def in_series(pumps: Sequence[Parabola]) -> Parabola:
    return Parabola(sum(pump.shutoff for pump in pumps), sum(pump.resistance for pump in pumps))
