"""Sizing to a design point: the speed or impeller that a pump needs, and the velocity that a bore gives."""

from validator.analysis.facts import Facts, known
from validator.analysis.operating_cases import in_series, standing_in
from validator.analysis.pump_curves import Fitted, installed_curve
from validator.analysis.registry import fact, formula
from validator.analysis.required_head import SHARED, carrying
from validator.analysis.unknown import Unknown
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import losses
from validator.hydraulics.similarity import LINEAR_TRIM, SPEED_CHANGE, Similarity, ratio_for_duty
from validator.station.pumps import Pump
from validator.station.quantities import Flow, Size, Speed, Velocity
from validator.text import Text

_IN_SERIES = Text(
    "the pumps of {group} work in series, so the design head is not that of one pump",
    "насосы группы {group} работают последовательно, поэтому расчётный напор не относится к одному насосу",
)
_OUT_OF_REACH = Text(
    "the parabola of similar duties through the design point does not meet the curve of {type}",
    "парабола подобных режимов, проведённая через расчётную точку, не пересекает характеристику {type}",
)
_CROSSING = Text(
    "QA, where the parabola H = Hd·(Q / Qd)² meets the curve at {symbol}",
    "QА, в точке пересечения параболы H = Hр·(Q / Qр)² с характеристикой при {symbol}",
)


def _for_design_point(pump: Pump, now: Term, law: Similarity, facts: Facts) -> Worked[float]:
    """What the speed or diameter `now` must become for the curve to pass through the design point."""
    group = facts.get(pump, "group")
    total, head, present = known(
        facts.peek(group, "design_flow"), facts.peek(group, "design_head"), now.value
    )
    curve = installed_curve((Fitted(pump), "head"), facts)
    if in_series(group, facts):
        raise Unknown(reasons=[_IN_SERIES.format(group=group.id)])
    flow = dict(carrying(standing_in(pump, facts), total, facts).arrangement.imposed or ())[pump]
    ratio = ratio_for_duty(lambda at: curve.extended(at)[0], flow, head, law)
    if ratio is None or curve.side(flow / ratio) != "on":
        raise Unknown(reasons=[_OUT_OF_REACH.format(type=pump.type)])
    terms = [
        now,
        Term(Text("Qd", "Qр"), flow, "m3/h"),
        Term(Text("Hd", "Hр"), head, "m"),
        Term(_CROSSING.format(symbol=now.name), flow / ratio, "m3/h"),
    ]
    wording = Text("{symbol} · Qd / QA", "{symbol} · Qр / QА").format(symbol=now.name)
    return Worked(present * ratio, lambda: Working(wording, terms, assumptions=[SHARED]))


@fact("Speed that gives the design flow and head", "Частота вращения для расчётных подачи и напора")
def needed_speed(pump: Pump, facts: Facts) -> Worked[Speed]:
    now = Term("n", pump.speed or facts.peek(pump, "type.speed"), "rpm")
    return _for_design_point(pump, now, SPEED_CHANGE, facts)


@fact(
    "Impeller diameter that gives the design flow and head, by Q ∝ D",
    "Диаметр колеса для расчётных подачи и напора по закону Q ∝ D",
)
def needed_diameter(pump: Pump, facts: Facts) -> Worked[Size]:
    now = Term("D", pump.trimmed_diameter or facts.peek(pump, "type.impeller_diameter"), "mm")
    return _for_design_point(pump, now, LINEAR_TRIM, facts)


@formula("Velocity of a flow in a bore", "Скорость воды при заданном расходе")
def velocity_of(flow: Flow, bore: Size) -> Worked[Velocity]:
    terms = [Term("q", flow, "m3/h"), Term("d", bore, "mm")]
    return Worked(losses.velocity(flow, bore), lambda: Working("v = 4·q / (π·d²)", terms))
