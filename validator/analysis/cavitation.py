"""The head at a pump's nozzles, and how far its inlet is from cavitation."""

import math
from collections.abc import Hashable
from typing import NamedTuple

from validator.analysis.circuit import circuit_of
from validator.analysis.duty_points import (
    FROM_CURVE,
    PumpPoint,
    column_at,
    on_curves,
    point_head,
    point_working,
)
from validator.analysis.facts import Facts, known
from validator.analysis.line_losses import head_lost, loss_or_unknown
from validator.analysis.registry import fact, once
from validator.analysis.running_states import solved
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import water
from validator.station.pumps import Pump
from validator.station.quantities import Head, Offset
from validator.station.waters import Source
from validator.text import Text

_ATMOSPHERE = Text("atmospheric head", "атмосферный напор")
_VAPOUR = Text("vapour head", "напор насыщенных паров")
_SOURCE = Text("level at the source", "отметка в источнике")
_AXIS = Text("level of the pump axis", "отметка оси насоса")
_LOSS = Text("suction loss", "потери на всасывании")
_REQUIRED = Text("NPSH required", "допустимый кавитационный запас")
_AT_MOST = Text(
    "suction lines in the station have no lengths, so all the station loss is put on the suction side",
    "длины всасывающих трубопроводов в станции не заданы, поэтому все потери в станции отнесены к всасыванию",
)


class Suction(NamedTuple):
    """`loss` is the most that it can be; `doubt` is the part of it that may lie on the discharge side."""

    source_head: float
    loss: float
    doubt: float
    lacking: list[Unknown]


@once
def sources_of(pump: Pump, facts: Facts) -> list[Source]:
    circuit = circuit_of(facts)
    reached = circuit.spread([circuit.ends[pump][0]], circuit.pumps, (), upstream=True)
    return [source for source in circuit.sources if source.id in reached]


@once
def _suction(point: PumpPoint, facts: Facts) -> Suction:
    circuit, solution = circuit_of(facts), on_curves(point.case, facts)
    lacking: list[Unknown] = []
    lost: dict[Hashable, float] = {}

    def lumped_loss(node: Hashable) -> float:
        """Lines that the station loss stands for were solved as lossless: add their worst way."""
        if node not in lost:
            lost[node] = 0.0
            for line, start, end, _ in circuit.touching[node]:
                flow = solution.flows.get(line, 0.0)
                if line in solution.lumped_lines and (flow > 0 if end == node else flow < 0):
                    loss = loss_or_unknown(line, facts)
                    if isinstance(loss, Unknown):
                        lacking.append(loss)
                    own = 0.0 if isinstance(loss, Unknown) else head_lost(line, flow, facts)
                    lost[node] = max(lost[node], own + lumped_loss(start if end == node else end))
        return lost[node]

    inlet = circuit.ends[point.part][0]
    inside = lumped_loss(inlet)
    doubt = max(0.0, solution.station_losses.get(point.case.part, 0.0) - inside) if lacking else 0.0
    source_head = max(solution.end_heads[source] for source in sources_of(point.part, facts))
    return Suction(source_head, source_head - solution.heads[inlet] + inside + doubt, doubt, lacking)


def _or_unknown(point: PumpPoint, facts: Facts) -> Suction | Unknown:
    try:
        return _suction(point, facts)
    except Unknown as unknown:
        return unknown


@once
def _air_and_vapour(pump: Pump, facts: Facts) -> tuple[float, float, list[Term]]:
    temperatures = (facts.peek(source, "temperature") for source in sources_of(pump, facts))
    altitude, *given = known(facts.peek(facts.station, "site.altitude"), *temperatures)
    temperature = max(given)
    if not (0 <= temperature <= 150 and altitude < 11_000):
        reason = Text(
            "the water temperature or the altitude is outside the range of the formulas for water and air",
            "температура воды или высота площадки вне области применения формул для воды и воздуха",
        )
        raise Unknown(reasons=[reason])
    air = water.pressure_head(water.atmospheric_pressure(altitude), temperature)
    vapour = water.pressure_head(water.vapour_pressure(temperature), temperature)
    terms = [
        Term(Text("altitude", "высота площадки"), altitude, "m"),
        Term(Text("water temperature", "температура воды"), temperature, "°C"),
        Term(_ATMOSPHERE, air, "m"),
        Term(_VAPOUR, vapour, "m"),
    ]
    return air, vapour, terms


def _balance(point: PumpPoint, facts: Facts, *, at_axis: bool, net: bool) -> Worked[float]:
    """Atmosphere − vapour − suction loss; `at_axis` adds the water over it, `net` takes off the need."""
    try:
        air: tuple[float, float, list[Term]] | Unknown = _air_and_vapour(point.part, facts)
    except Unknown as unknown:
        air = unknown
    axis = facts.peek(point.part, "axis_level") if at_axis else None
    required = facts.peek(point, "npsh_required") if net else None
    (atmosphere, vapour, terms), suction, axis, required = known(
        air, _or_unknown(point, facts), axis, required
    )
    signed = [(-1, Term(_LOSS, suction.loss, "m"))]
    if at_axis:
        signed = [(1, Term(_SOURCE, suction.source_head, "m")), (-1, Term(_AXIS, axis, "m")), *signed]
    if net:
        signed.append((-1, Term(_REQUIRED, required, "m")))
    value = atmosphere - vapour + math.fsum(sign * float(term.value) for sign, term in signed)  # type: ignore[arg-type]

    def working() -> Working:
        formula = Text("{a} − {b}", "{a} − {b}").format(a=_ATMOSPHERE, b=_VAPOUR)
        for sign, term in signed:
            pattern = "{a} + {b}" if sign > 0 else "{a} − {b}"
            formula = Text(pattern, pattern).format(a=formula, b=term.name)
        found = point_working(point, formula, [*terms, *(term for _, term in signed)], facts)
        return found._replace(assumptions=[*found.assumptions, _AT_MOST]) if suction.doubt else found

    if suction.doubt:
        _refuse_doubt(point, value, suction, facts)
    return Worked(value, working)


def _refuse_doubt(point: PumpPoint, value: float, suction: Suction, facts: Facts) -> None:
    """The worst split of the station loss serves, unless it alone decides whether the pump cavitates."""
    solution, pump = solved(point.case.state, facts), point.part
    required, axis = facts.peek(point, "npsh_required"), pump.axis_level
    if isinstance(required, Unknown) or axis is None or not solution.flows[pump]:
        return
    air, vapour, _ = _air_and_vapour(pump, facts)
    margin = air - vapour + suction.source_head - axis - suction.loss - required
    if margin <= 0 < margin + suction.doubt:
        raise merged(suction.lacking, value, value + suction.doubt)


@fact("NPSH required", "Допустимый кавитационный запас")
def npsh_required(point: PumpPoint, facts: Facts) -> Worked[Head]:
    return Worked(column_at(point, "npsh", facts), lambda: point_working(point, FROM_CURVE, [], facts))


@fact("NPSH available", "Располагаемый кавитационный запас")
def npsh_available(point: PumpPoint, facts: Facts) -> Worked[Offset]:
    return _balance(point, facts, at_axis=True, net=False)


@fact("NPSH available over that required", "Превышение кавитационного запаса над допустимым")
def npsh_margin(point: PumpPoint, facts: Facts) -> Worked[Offset]:
    return _balance(point, facts, at_axis=True, net=True)


@fact("Allowable suction lift", "Допустимая геометрическая высота всасывания")
def allowable_suction_lift(point: PumpPoint, facts: Facts) -> Worked[Offset]:
    return _balance(point, facts, at_axis=False, net=True)


def _inlet_terms(point: PumpPoint, facts: Facts) -> tuple[float, list[Term]]:
    suction, axis = known(_or_unknown(point, facts), facts.peek(point.part, "axis_level"))
    loss = suction.loss - suction.doubt
    terms = [Term(_SOURCE, suction.source_head, "m"), Term(_AXIS, axis, "m"), Term(_LOSS, loss, "m")]
    return suction.source_head - axis - loss, terms


_INLET = Text(
    "level at the source − level of the pump axis − suction loss",
    "отметка в источнике − отметка оси насоса − потери на всасывании",
)


@fact("Head at the pump's inlet, above its axis", "Напор на входе в насос над его осью")
def inlet_head(point: PumpPoint, facts: Facts) -> Worked[Offset]:
    value, terms = _inlet_terms(point, facts)
    return Worked(value, lambda: point_working(point, _INLET, terms, facts))


@fact("Head at the pump's outlet, above its axis", "Напор на выходе из насоса над его осью")
def outlet_head(point: PumpPoint, facts: Facts) -> Worked[Offset]:
    value, terms = _inlet_terms(point, facts)
    added = point_head(point, facts).value
    formula = Text("{inlet} + H", "{inlet} + H").format(inlet=_INLET)
    return Worked(
        value + added, lambda: point_working(point, formula, [*terms, Term("H", added, "m")], facts)
    )
