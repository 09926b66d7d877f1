"""Pump curves, system curves and duty points of a group, as plain data to draw."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from validator.analysis import operating_cases as cases
from validator.analysis.circuit import by_id, circuit_of
from validator.analysis.curve_ends import head_curve
from validator.analysis.duty_points import case_flow, case_head, point_flow, point_head, point_of
from validator.analysis.facts import Facts
from validator.analysis.operating_cases import Case
from validator.analysis.pump_curves import Fitted, working_flow
from validator.analysis.required_head import head_for
from validator.analysis.unknown import Unknown
from validator.hydraulics.curves import Curve, added_in_parallel, added_in_series
from validator.station.pumps import PumpGroup
from validator.text import Text, join

_STEPS = 16


class Series(NamedTuple):
    label: Text
    points: list[tuple[float, float]]  # flow and head


class Mark(NamedTuple):
    label: Text
    flow: float
    head: float


class Chart(NamedTuple):
    pumps: list[Series]
    working_ranges: list[Series]
    systems: list[Series]
    duty_points: list[Mark]
    design_flow: float | None


def chart(group: PumpGroup, facts: Facts) -> Chart | None:
    """Whatever the description allows to be drawn; None if not even the pumps' curves."""
    try:
        lineups = [*cases.fewer_pumps(group, facts), cases.normal(group, facts)]
        curves = {case: curve for case in lineups if (curve := _joint_curve(case, facts))}
    except Unknown:
        return None
    if lineups[-1] not in curves:
        return _each_alone(lineups[-1], facts)
    drawn = Chart([], [], [], [], group.design_flow)
    for case, curve in curves.items():
        label = join(map(by_id, case.pumps), " + ")
        drawn.pumps.append(Series(label, list(zip(*curve, strict=True))))
        with suppress(Unknown):
            drawn.working_ranges.extend(_working_range(case, curve, label, facts))
    reach = 1.1 * max(group.design_flow or 0.0, *(curve.flows[-1] for curve in curves.values()))
    marked = lineups[:-1]
    for label, case in _systems(group, facts):
        with suppress(Unknown):
            flows = [reach * max(step, 0.01) / _STEPS for step in range(_STEPS + 1)]
            drawn.systems.append(Series(label, [(flow, head_for(case, flow, facts)[0]) for flow in flows]))
        marked.append(case)
    for case in marked:
        with suppress(Unknown):
            drawn.duty_points.append(
                Mark(case.label, case_flow(case, facts).value, case_head(case, facts).value)
            )
    return drawn


def _each_alone(case: Case, facts: Facts) -> Chart | None:
    """Pumps whose curves share no head have no joint curve, so each is shown at its own duty point."""
    drawn = Chart([], [], [], [], None)
    for pump in case.pumps:
        with suppress(Unknown):
            name, point = join([pump.id]), point_of((pump, case), facts)
            drawn.pumps.append(Series(name, list(zip(*head_curve(pump, case.state, facts), strict=True))))
            flow, head = point_flow(point, facts).value, point_head(point, facts).value
            drawn.duty_points.append(Mark(join([name, case.label], " — "), flow, head))
    return drawn if drawn.pumps else None


def _joint_curve(case: Case, facts: Facts) -> Curve | None:
    stage = circuit_of(facts).stage
    stages = [
        added_in_parallel(
            [head_curve(pump, case.state, facts) for pump in case.pumps if stage[pump] == number]
        )
        for number in sorted({stage[pump] for pump in case.pumps})
    ]
    curves = [curve for curve in stages if curve]
    return added_in_series(curves) if curves and len(curves) == len(stages) else None


def _working_range(case: Case, curve: Curve, label: Text, facts: Facts) -> Iterator[Series]:
    """Drawn for like pumps only: unlike ones leave their ranges at different heads."""
    if len({head_curve(pump, case.state, facts) for pump in case.pumps}) > 1:
        return
    count = len(circuit_of(facts).first_stage(case.pumps))
    low, high = (count * working_flow(Fitted(case.pumps[0]), end, facts) for end in ("min_flow", "max_flow"))
    low, high = max(low, curve.flows[0]), min(high, curve.flows[-1])
    if low < high:
        flows = [low, *(flow for flow in curve.flows if low < flow < high), high]
        yield Series(label, [(flow, curve.extended(flow)[0]) for flow in flows])


def _systems(group: PumpGroup, facts: Facts) -> Iterator[tuple[Text, Case]]:
    yield Text("System, highest lift", "Система, наибольший подъём"), cases.normal(group, facts)
    yield Text("System, lowest lift", "Система, наименьший подъём"), cases.lowest_lift(group, facts)
    with suppress(Unknown):
        outages = [case for case in cases.discharge_main_out(group, facts) if case.pumps]
        if outages:
            flow = group.design_flow or head_curve(outages[0].pumps[0], outages[0].state, facts).flows[-1]
            worst = max(outages, key=lambda case: round(head_for(case, flow, facts)[0], 4))
            yield (
                Text("System without {id}", "Система без {id}").format(id=cases.main(worst, facts).id),
                worst,
            )
