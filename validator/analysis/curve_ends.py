"""Duty points that lie past an end of a curve: which, why, and what can still be said of the flow."""

import math
from collections.abc import Collection

from validator.analysis.facts import Facts
from validator.analysis.operating_cases import Case
from validator.analysis.pump_curves import Fitted, curve_fault, installed_curve
from validator.analysis.registry import once
from validator.analysis.running_states import State, duties
from validator.analysis.unknown import Unknown
from validator.hydraulics.curves import Curve, Side
from validator.station.pumps import Pump, PumpType
from validator.text import Text
from validator.units import in_words

_BEYOND = Text(
    "the duty point of {pumps} lies past the last point of the curve of {type} ({flow}, {head}): "
    "the system takes less head than that ({case})",
    "рабочая точка {pumps} лежит правее последней точки характеристики {type} ({flow}, {head}): "
    "система требует меньшего напора ({case})",
)
_BEFORE = Text(
    "the duty point of {pumps} lies before the falling part of the curve of {type} begins ({flow}, {head}): "
    "the system needs more head than that, and the pump may give nothing ({case})",
    "рабочая точка {pumps} лежит левее начала ниспадающей ветви характеристики {type} ({flow}, {head}): "
    "система требует большего напора, и подачи может не быть ({case})",
)


def head_curve(pump: Pump, state: State, facts: Facts) -> Curve:
    return installed_curve((Fitted(pump, state.trim_law), "head"), facts)


@once
def off_curve_reasons(case: Case, facts: Facts) -> list[Text]:
    alike: dict[tuple[PumpType, Side, Curve], list[str]] = {}
    for pump, side in duties(case.state, facts).off_curve.items():
        key = facts.get(pump, "type"), side, head_curve(pump, case.state, facts)
        alike.setdefault(key, []).append(pump.id)
    reasons = []
    for (make, side, curve), ids in alike.items():
        wording, end = (_BEFORE, 0) if side == "before" else (_BEYOND, -1)
        flow, head = in_words(curve.flows[end], "m3/h"), in_words(curve.values[end], "m")
        reason = wording.format(pumps=", ".join(ids), type=make.id, flow=flow, head=head, case=case.label)
        reasons.append(curve_fault(reason, make, facts))
    return reasons


def flow_bounds(state: State, pumps: Collection[Pump], facts: Facts) -> tuple[float, float]:
    """The least and the most that these pumps give together, however the curves go on past their ends."""
    own = frozenset(pumps)
    # Pumps in parallel hold each other back, and pumps in series help each other.
    choices = {own, state.running - own, state.running, frozenset()}
    try:
        flows = [_extreme_flow(state.rearranged(at_best=best), own, facts) for best in choices]
    except Unknown:
        return 0.0, math.inf
    return min(flows), max(flows)


def _extreme_flow(state: State, pumps: frozenset[Pump], facts: Facts) -> float:
    """Left of its first point a curve may droop, so that a pump at its worst gives nothing there."""
    while stalled := {
        pump
        for pump, side in duties(state, facts).off_curve.items()
        if side == "before" and pump not in (state.arrangement.at_best or ())
    }:
        state = state.rearranged(running=state.running - stalled)
    return math.fsum(duty.flow for pump, duty in duties(state, facts).of.items() if pump in pumps)
