"""The signs of a scheme. Each is drawn about the origin, for water that runs to the right."""

from markupsafe import Markup

from validator.reports.html.drawings.svg import tag
from validator.station.pipework import FittingKind

FITTING_REACH = 9  # from a sign's middle to its edge
PUMP_REACH = 15

_BOW = "M-9 -6V6L9 -6V6Z"
_FLOWS_TO = "M0 0L9 -6V6Z"

# The outline, which is filled when a valve is closed; lines over it; solid parts.
_FITTINGS: dict[FittingKind | None, tuple[str, str, str]] = {
    FittingKind.GATE_VALVE: (_BOW, "M0 -7V7", ""),
    FittingKind.BUTTERFLY_VALVE: ("M-9 -6H9V6H-9Z", "M-9 6L9 -6", "M-2.5 0a2.5 2.5 0 1 0 0-.1Z"),
    FittingKind.BALL_VALVE: (f"{_BOW}M-4 0a4 4 0 1 0 0-.1Z", "", "M-2 0a2 2 0 1 0 0-.1Z"),
    FittingKind.CHECK_VALVE: (_BOW, "", _FLOWS_TO),
    FittingKind.FOOT_VALVE: ("M-9 -6H0V6H-9Z", "M-6 -6V6M-3 -6V6", _FLOWS_TO),
    FittingKind.INSERT: ("M-7 -3.5H7V3.5H-7Z", "M-7 -7V7M7 -7V7", ""),
    FittingKind.FLEXIBLE_INSERT: ("M-8 -3L-4 -7L0 -3L4 -7L8 -3V3L4 7L0 3L-4 7L-8 3Z", "M-8 -6V6M8 -6V6", ""),
    FittingKind.REDUCER: ("M-7 -6L7 -3V3L-7 6Z", "", ""),
    FittingKind.BEND: ("M-6 0A6 6 0 0 1 6 0Z", "", ""),
    FittingKind.TEE: ("M-7 -2H-2V-8H2V-2H7V2H-7Z", "", ""),
    FittingKind.STRAINER: ("M-9 0L0 -8L9 0L0 8Z", "M0 -6V-3M0 -1.5V1.5M0 3V6", ""),
    FittingKind.AIR_VALVE: ("M-4 0a4 4 0 1 0 0-.1Z", "M0 -4V-6", "M-3 -6H3L0 -10Z"),
    None: ("M-5 -5H5V5H-5Z", "", ""),
}


def fitting(kind: FittingKind | None, *, after_pump: bool = False) -> Markup:
    """A reducer's narrow end faces the pump."""
    sign = _sign(*_FITTINGS.get(kind, _FITTINGS[None]))
    return tag("g", sign, transform="scale(-1 1)") if after_pump and kind is FittingKind.REDUCER else sign


def pump() -> Markup:
    return _sign("M-15 0a15 15 0 1 0 0-.1Z", "", "M15 0L3 -7V7Z")


def arrow() -> Markup:
    return tag("path", d="M5 0L-5 -4V4Z", class_="solid")


def stop() -> Markup:
    """Where a line is shut off outside the station."""
    return tag("path", d="M-2 -9H2V9H-2Z", class_="solid")


def halo(reach: float) -> Markup:
    return tag("circle", r=reach + 3, class_="halo")


def _sign(outline: str, lines: str, solid: str) -> Markup:
    layers = ((outline, "body"), (lines, "detail"), (solid, "solid"))
    return Markup("").join(tag("path", d=course, class_=style) for course, style in layers if course)
