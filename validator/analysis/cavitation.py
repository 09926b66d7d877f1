"""The head at a pump's nozzles, and how far its inlet is from cavitation."""

from functools import cache

from validator.analysis.duty_points import (
    FROM_CURVE,
    PumpPoint,
    column_at,
    point_flow,
    point_head,
    point_working,
)
from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact
from validator.analysis.suction_losses import (
    Suction,
    lacking_for_suction,
    sources_of,
    suction_at,
    suction_parts,
)
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import water
from validator.station.pumps import Pump
from validator.station.quantities import Head, Offset
from validator.text import Text, join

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
_AT_LEAST = Text(
    "suction lines in the station have no lengths, so all the station loss is put on the discharge side",
    "длины всасывающих трубопроводов в станции не заданы, поэтому все потери в станции отнесены к нагнетанию",
)
_PROPERTIES = Text(
    "heads are p / (ρ·g), with the standard atmosphere at the altitude and the vapour pressure by IAPWS-IF97",
    "напоры равны p / (ρ·g): атмосферное давление — по стандартной атмосфере, давление паров — по IAPWS-IF97",
)


def _over_vapour(pump: Pump, facts: Facts) -> tuple[float, list[Term]]:
    """The atmospheric head less the vapour head."""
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
    return air - vapour, terms


def _balance(point: PumpPoint, facts: Facts, *, at_axis: bool, net: bool) -> Worked[float]:
    """Atmosphere − vapour − suction loss; `at_axis` adds the water over it, `net` takes off the need."""
    air = facts.remember(_over_vapour, point.part)
    axis = facts.peek(point.part, "axis_level") if at_axis else None
    required = facts.peek(point, "npsh_required") if net else 0.0
    (over_vapour, terms), suction, axis, required = known(air, suction_at(point, facts), axis, required)
    value = over_vapour + (suction.source_head - axis if at_axis else 0.0) - suction.loss - required
    if suction.doubt:
        margin = value if at_axis and net else _margin_if_known(point, over_vapour, suction, facts)
        # The worst split of the station loss serves, unless it alone decides whether the pump cavitates.
        if margin is not None and margin <= 0 < margin + suction.doubt and point_flow(point, facts).value:
            raise merged([lacking_for_suction(point, facts)], value, value + suction.doubt)

    def working() -> Working:
        parts, notes = suction_parts(point, suction.doubt, facts)
        levels = [Term(_SOURCE, suction.source_head, "m"), Term(_AXIS, axis, "m")] if at_axis else []
        need = [Term(_REQUIRED, required, "m")] if net else []
        found = point_working(
            point,
            _formula(at_axis, net),
            [*terms, *levels, Term(_LOSS, suction.loss, "m"), *parts, *need],
            facts,
        )
        notes = [_PROPERTIES, *found.assumptions, *notes, *([_AT_MOST] if suction.doubt else [])]
        return found._replace(assumptions=notes)

    return Worked(value, working)


@cache
def _formula(at_axis: bool, net: bool) -> Text:
    levels = (" + ", _SOURCE, " − ", _AXIS) if at_axis else ()
    return join(
        [_ATMOSPHERE, " − ", _VAPOUR, *levels, " − ", _LOSS, *((" − ", _REQUIRED) if net else ())], ""
    )


def _margin_if_known(point: PumpPoint, over_vapour: float, suction: Suction, facts: Facts) -> float | None:
    required, axis = facts.peek(point, "npsh_required"), point.part.axis_level
    if isinstance(required, Unknown) or axis is None:
        return None
    return float(over_vapour + suction.source_head - axis - suction.loss - required)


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


def _nozzle_head(point: PumpPoint, facts: Facts, *, at_outlet: bool) -> Worked[float]:
    """Where the split of the station loss is not known: the least at the inlet, the most at the outlet."""
    suction, axis = known(suction_at(point, facts), facts.peek(point.part, "axis_level"))
    doubt = 0.0 if at_outlet else suction.doubt
    loss = suction.loss - suction.doubt + doubt
    added = point_head(point, facts).value if at_outlet else 0.0

    def working() -> Working:
        parts, notes = suction_parts(point, doubt, facts)
        formula = join([_SOURCE, _AXIS, _LOSS], " − ")
        terms = [
            Term(_SOURCE, suction.source_head, "m"),
            Term(_AXIS, axis, "m"),
            Term(_LOSS, loss, "m"),
            *parts,
        ]
        if at_outlet:
            formula, terms = join([formula, "H"], " + "), [*terms, Term("H", added, "m")]
        found = point_working(point, formula, terms, facts)
        split = [_AT_LEAST if at_outlet else _AT_MOST] if suction.doubt else []
        return found._replace(assumptions=[*found.assumptions, *notes, *split])

    return Worked(suction.source_head - axis - loss + added, working)


@fact("Head at the pump's inlet, above its axis", "Напор на входе в насос над его осью")
def inlet_head(point: PumpPoint, facts: Facts) -> Worked[Offset]:
    return _nozzle_head(point, facts, at_outlet=False)


@fact("Head at the pump's outlet, above its axis", "Напор на выходе из насоса над его осью")
def outlet_head(point: PumpPoint, facts: Facts) -> Worked[Offset]:
    return _nozzle_head(point, facts, at_outlet=True)
