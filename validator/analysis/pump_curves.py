"""A pump's characteristic as it is installed: at its own speed, with its own impeller."""

from typing import NamedTuple

from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact, once
from validator.analysis.unknown import Unknown, merged, obstacle
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import similarity
from validator.hydraulics.curves import Curve, Parabola
from validator.hydraulics.power import shaft_power
from validator.hydraulics.similarity import LINEAR_TRIM, SPEED_CHANGE, Similarity
from validator.hydraulics.water import GRAVITY
from validator.station.pumps import Pump, PumpType
from validator.station.quantities import Efficiency, Factor, Flow, Power, Share
from validator.text import Text
from validator.units import ROUND_OFF

# Cold water is the densest, so it asks the most power.
DENSITY = 1000.0

_NO_FALL = Text(
    "the head curve of {type} does not fall towards its end, so it gives no stable duty point",
    "напорная характеристика насоса {type} в конце не снижается и не даёт устойчивой рабочей точки",
)
_RATED_OFF_CURVE = Text(
    "the curve of {type} gives no power at its rated flow",
    "по характеристике насоса {type} нельзя найти мощность при номинальной подаче",
)
_OVERSIZE = Text(
    "the trimmed impeller of {pump} is larger than the full one",
    "диаметр обточенного колеса насоса {pump} больше паспортного",
)
_PARABOLA = Text(
    "the curve of {type} is the parabola H = H₀ − S·Q² through its two points",
    "характеристика насоса {type} принята параболой H = H₀ − S·Q² по двум точкам",
)
_SPEED = Text(
    "the curve of {pump} is recomputed for its speed: Q ∝ n, H ∝ n², N ∝ n³",
    "характеристика насоса {pump} пересчитана на рабочую частоту вращения: Q ∝ n, H ∝ n², N ∝ n³",
)
_TRIM = Text(
    "the curve of {pump} is recomputed for its trimmed impeller: {law}",
    "характеристика насоса {pump} пересчитана на обточенное колесо: {law}",
)


class Fitted(NamedTuple):
    pump: Pump
    trim_law: Similarity = LINEAR_TRIM


@fact("Running speed as a share of the rated", "Рабочая частота вращения в долях от паспортной")
def speed_ratio(pump: Pump, facts: Facts) -> Share:
    return 1.0 if pump.speed is None else pump.speed / float(facts.get(pump, "type.speed"))


@fact("Share of the impeller's diameter trimmed off", "Обточка рабочего колеса")
def trim(pump: Pump, facts: Facts) -> Share:
    if pump.trimmed_diameter is None:
        return 0.0
    full: float = facts.get(pump, "type.impeller_diameter")
    if pump.trimmed_diameter > full * (1 + ROUND_OFF):
        raise Unknown(facts.missing(pump, "trimmed_diameter").missing, [_OVERSIZE.format(pump=pump.id)])
    return max(0.0, 1 - pump.trimmed_diameter / full)


@once
def _column(key: tuple[PumpType, str], facts: Facts) -> Curve:
    pump_type, name = key
    if pump_type.curve is None:
        raise facts.missing(pump_type, "curve" if name == "head" else f"curve/{name}")
    columns = {part: getattr(pump_type.curve, part) for part in ("flow", name)}
    absent = [part for part, column in columns.items() if column is None or len(column.si) < 2]
    if absent:
        raise facts.missing(pump_type.curve, *absent)
    return Curve(columns["flow"].si, columns[name].si)


def _ratios(pump: Pump, facts: Facts) -> tuple[float, float]:
    """Of the speed and of the impeller's diameter to the rated ones."""
    if pump.speed is None and pump.trimmed_diameter is None:
        return 1.0, 1.0
    speed, cut = facts.need(pump, "speed_ratio", "trim")
    return speed, 1 - cut


@once
def installed_curve(key: tuple[Fitted, str], facts: Facts) -> Curve:
    """One column of a pump's curve: head, efficiency, power or npsh."""
    (pump, law), name = key
    pump_type = facts.get(pump, "type")
    curve = _column((pump_type, name), facts)
    if name == "head":
        curve = _stable(curve, pump_type, facts)
    speed, diameter = _ratios(pump, facts)
    if speed == diameter == 1:
        return curve
    if name == "npsh":
        # Trimming leaves the impeller's eye as it was.
        return curve.scaled(speed**SPEED_CHANGE.flow, speed**SPEED_CHANGE.head)
    flow_by = speed**SPEED_CHANGE.flow * diameter**law.flow
    if name == "efficiency":
        lowered = tuple(similarity.trimmed_efficiency(value, diameter) for value in curve.values)
        return Curve(curve.flows, lowered).scaled(flow_by, 1)
    return curve.scaled(flow_by, speed ** getattr(SPEED_CHANGE, name) * diameter ** getattr(law, name))


def curve_fault(reason: Text, pump_type: PumpType, facts: Facts) -> Text:
    return obstacle(reason, f"{facts.pointer(pump_type)}/curve")


def _stable(curve: Curve, pump_type: PumpType, facts: Facts) -> Curve:
    falling = curve.falling_part()
    if falling.values[0] == falling.values[-1]:
        raise Unknown(reasons=[curve_fault(_NO_FALL.format(type=pump_type.id), pump_type, facts)])
    if len(curve.flows) == 2:
        return Parabola.through(*zip(*curve, strict=True)).between(*curve.flows)
    return falling


def curve_or_unknown(fitted: Fitted, name: str, facts: Facts) -> Curve | Unknown:
    curve: Curve | Unknown = facts.remember(installed_curve, (fitted, name))
    return curve


def curve_assumptions(fitted: Fitted, facts: Facts) -> list[Text]:
    pump, law = fitted
    pump_type = facts.get(pump, "type")
    notes = []
    if len(_column((pump_type, "head"), facts).flows) == 2:
        notes.append(_PARABOLA.format(type=pump_type.id))
    if speed_ratio(pump, facts) != 1:
        notes.append(_SPEED.format(pump=pump.id))
    if trim(pump, facts):
        powers = "Q ∝ D, H ∝ D², N ∝ D³" if law == LINEAR_TRIM else "Q ∝ D³, H ∝ D², N ∝ D⁵"
        notes.append(_TRIM.format(pump=pump.id, law=powers))
    return notes


def working_flow(fitted: Fitted, end: str, facts: Facts) -> Flow:
    """An end of the maker's working range, moved as the curve is."""
    pump, law = fitted
    flow, _, _ = facts.need(pump, f"type.working_range.{end}", "speed_ratio", "trim")
    speed, diameter = _ratios(pump, facts)
    return float(flow * speed**SPEED_CHANGE.flow * diameter**law.flow)


def _best_point(pump_type: PumpType, facts: Facts) -> tuple[float, float, float]:
    """Flow, head and efficiency where the curve's efficiency is greatest."""
    heads = _column((pump_type, "head"), facts)
    if pump_type.curve and pump_type.curve.power and not pump_type.curve.efficiency:
        powers = _column((pump_type, "power"), facts).values
        efficiencies = tuple(
            DENSITY * GRAVITY * flow * head / power if power else 0.0
            for flow, head, power in zip(*heads, powers, strict=True)
        )
    else:
        efficiencies = _column((pump_type, "efficiency"), facts).values
    return max(zip(*heads, efficiencies, strict=True), key=lambda point: point[2])


@fact("Best efficiency", "Наибольший КПД")
def best_efficiency(pump_type: PumpType, facts: Facts) -> Efficiency:
    return _best_point(pump_type, facts)[2]


@fact("Specific speed", "Коэффициент быстроходности")
def specific_speed(pump_type: PumpType, facts: Facts) -> Worked[Factor]:
    notes = []
    try:
        point = _best_point(pump_type, facts)[:2]
    except Unknown:
        point = facts.peek(pump_type, "rated_flow"), facts.peek(pump_type, "rated_head")
        notes.append(
            Text("the rated point is that of best efficiency", "номинальный режим принят за оптимальный")
        )
    build = (facts.peek(pump_type, key) for key in ("speed", "double_suction", "stages"))
    flow, head, speed, double, stages = known(*point, *build)
    if not head or not stages:
        raise facts.missing(pump_type, "stages" if head else "rated_head")
    flow, head = flow / (2 if double else 1), head / stages
    return Worked(
        similarity.specific_speed(speed, flow, head),
        lambda: Working(
            "ns = 3.65·n·√Q / H^0.75",
            [
                Term("n", speed, "rpm"),
                Term(Text("Q, for one impeller eye", "Q, на один вход колеса"), flow, "m3/s"),
                Term(Text("H, for one stage", "H, на одну ступень"), head, "m"),
            ],
            assumptions=notes,
        ),
    )


@fact("Shaft power at the rated flow", "Мощность на валу при номинальной подаче")
def rated_power(pump_type: PumpType, facts: Facts) -> Worked[Power]:
    listed = pump_type.curve is not None and pump_type.curve.power is not None
    curves = []
    for name in ("power",) if listed else ("head", "efficiency"):
        try:
            curves.append(_column((pump_type, name), facts))
        except Unknown as unknown:
            raise merged([unknown, facts.peek(pump_type, "rated_flow")]) from None
    flow = facts.get(pump_type, "rated_flow")
    values = [value for curve in curves if (value := curve.at(flow))]
    if len(values) < len(curves):
        raise Unknown(reasons=[curve_fault(_RATED_OFF_CURVE.format(type=pump_type.id), pump_type, facts)])
    terms = [Term("Q", flow, "m3/h")]
    if listed:
        wording = Text("read from the pump's curve", "по характеристике насоса")
        return Worked(values[0], lambda: Working(wording, terms))
    head, efficiency = values
    terms += [Term("H", head, "m"), Term("ρ", DENSITY, "kg/m3"), Term("η", efficiency, "%")]
    return Worked(
        shaft_power(flow, DENSITY * GRAVITY * head, efficiency), lambda: Working("N = ρ·g·Q·H / η", terms)
    )
