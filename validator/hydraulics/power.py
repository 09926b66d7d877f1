"""Power taken by a pump, and asked of its motor."""


def shaft_power(flow: float, pressure: float, efficiency: float) -> float:
    """Power at the shaft of a pump that raises `flow` by `pressure` (ρ·g·H)."""
    return flow * pressure / efficiency


def motor_power(shaft: float, margin: float, transmission_efficiency: float = 1.0) -> float:
    """The least motor rating: shaft power times the overload margin, through a gear or belt if any."""
    return shaft * margin / transmission_efficiency
