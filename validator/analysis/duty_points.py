"""Where pumps and system meet in a case: the flow and head of the group, and of each pump."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from validator.analysis.case_working import duty_assumptions, system_terms
from validator.analysis.circuit import circuit_of
from validator.analysis.curve_ends import flow_bounds, off_curve_reasons
from validator.analysis.facts import Facts
from validator.analysis.operating_cases import Case, Setting, case_of, standing_in
from validator.analysis.pump_curves import DENSITY, Fitted, curve_fault, curve_or_unknown
from validator.analysis.registry import Record, fact, formula, once
from validator.analysis.running_states import Duties, duties, solved
from validator.analysis.unknown import Unknown, merged
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import power
from validator.hydraulics.curves import Curve
from validator.hydraulics.water import GRAVITY
from validator.station.pipework import Line
from validator.station.pumps import Pump, PumpGroup
from validator.station.quantities import Efficiency, Factor, FlowOrZero, Head, Power
from validator.text import Text

_BALANCE = Text(
    "H(Q) of the pump = level at the outlet − level at the source + Σ losses on the way",
    "H(Q) насоса = отметка в приёмнике − отметка в источнике + Σ потерь по пути воды",
)
FROM_CURVE = Text("read from the pump's curve at the duty point", "по характеристике насоса в рабочей точке")
_STALLED = Text(
    "{pumps} cannot reach the head of the system, and give nothing.",
    "Напора {pumps} недостаточно для работы на систему: подачи нет.",
)


@dataclass(eq=False)
class PumpPoint(Record):
    """One pump in one case."""

    part: Pump
    case: Case

    @property
    def subject(self) -> str:
        return f"{self.part.id} ({self.case.subject})"


@once
def point_of(key: tuple[Pump, Case], facts: Facts) -> PumpPoint:
    return PumpPoint(*key)


def case_with(group: PumpGroup, running: Iterable[Pump], closed: Iterable[Line], facts: Facts) -> Case:
    """The group at the highest lift, with just these pumps running and these lines out."""
    pumps = frozenset(running)
    own = frozenset(pump for pump in pumps if pump.group == group.id)
    return case_of(Setting(group, own, frozenset(closed), beside=pumps - own), facts)


@once
def on_curves(case: Case, facts: Facts) -> Duties:
    """How the pumps work, if every one that runs is on its curve."""
    found = duties(case.state, facts)
    if found.off_curve:
        raise Unknown(reasons=off_curve_reasons(case, facts))
    return found


def _flow_of(pumps: list[Pump], case: Case, facts: Facts) -> Worked[float]:
    found = duties(case.state, facts)
    if found.off_curve:
        raise Unknown((), off_curve_reasons(case, facts), *flow_bounds(case.state, pumps, facts))
    return _by_balance(sum([found.of[pump].flow for pump in pumps], 0.0), case, facts)


def _by_balance(value: float, case: Case, facts: Facts) -> Worked[float]:
    return Worked(value, lambda: _balance(case, facts), lambda: _stalled(case, facts))


def _stalled(case: Case, facts: Facts) -> Text | None:
    if case.setting.closed:
        return None
    of = duties(case.state, facts).of
    stalled = ", ".join(pump.id for pump in case.pumps if not of[pump].flow)
    return _STALLED.format(pumps=stalled) if stalled else None


@once
def _balance(case: Case, facts: Facts) -> Working:
    solution = solved(case.state, facts)
    terms = system_terms(case, solution, facts)
    for pump in case.pumps:
        terms.append(Term(f"Q {pump.id}", solution.flows[pump], "m3/h"))
        terms.append(Term(f"H {pump.id}", _head(pump, case, facts), "m"))
    return Working(_BALANCE, terms, case.label, duty_assumptions(case, facts))


def _head(pump: Pump, case: Case, facts: Facts) -> float:
    duty = on_curves(case, facts).of[pump]
    return duty.curve.extended(duty.flow)[0]


@fact("Flow at the duty point", "Подача в рабочей точке", name="flow")
def case_flow(case: Case, facts: Facts) -> Worked[FlowOrZero]:
    if not case.pumps:
        nothing = Text("no pump of the group can deliver", "ни один насос группы не может подавать воду")
        return Worked(0.0, lambda: Working(nothing, case=case.label))
    return _flow_of(circuit_of(facts).first_stage(case.pumps), case, facts)


@fact("Pump head at the duty point", "Напор насосов в рабочей точке", name="head")
def case_head(case: Case, facts: Facts) -> Worked[Head]:
    """The mean by flow, which adds the heads of pumps in series."""
    of, total = on_curves(case, facts).of, case_flow(case, facts).value
    heads = {pump: _head(pump, case, facts) for pump in case.pumps}
    mean = (
        sum(of[p].flow * head for p, head in heads.items()) / total
        if total
        else max(heads.values(), default=0.0)
    )
    return _by_balance(mean, case, facts)


@fact("The duty point is on the curve", "Рабочая точка лежит на характеристике")
def on_curve(case: Case, facts: Facts) -> bool:
    on_curves(case, facts)
    return True


@fact("Duty points of the pumps", "Рабочие точки насосов")
def points(case: Case, facts: Facts) -> list[PumpPoint]:
    return [point_of((pump, case), facts) for pump in case.pumps]


@fact("Duty point in normal running", "Рабочая точка в нормальном режиме")
def point(pump: Pump, facts: Facts) -> PumpPoint:
    return point_of((pump, standing_in(pump, facts)), facts)


@fact("Pump", "Насос", name="pump")
def pump_of(point: PumpPoint, facts: Facts) -> Pump:
    return point.part


@fact("Pump's flow", "Подача насоса", name="flow")
def point_flow(point: PumpPoint, facts: Facts) -> Worked[FlowOrZero]:
    return _flow_of([point.part], point.case, facts)


@fact("Pump's head", "Напор насоса", name="head")
def point_head(point: PumpPoint, facts: Facts) -> Worked[Head]:
    return _by_balance(_head(point.part, point.case, facts), point.case, facts)


def column_at(point: PumpPoint, name: str, facts: Facts) -> float:
    """A column of the pump's curve at the duty point."""
    curve = curve_or_unknown(Fitted(point.part, point.case.setting.trim_law), name, facts)
    if isinstance(curve, Unknown):
        raise merged([curve, facts.peek(point, "flow")])
    value = curve.at(on_curves(point.case, facts).of[point.part].flow)
    if value is None:
        reason = Text(
            "the duty point of {pump} lies past the end of the curve of {type} ({case})",
            "рабочая точка {pump} лежит за пределами характеристики {type} ({case})",
        ).format(pump=point.part.id, type=point.part.type, case=point.case.label)
        raise Unknown(reasons=[curve_fault(reason, facts.get(point.part, "type"), facts)])
    return value


def point_working(point: PumpPoint, wording: Text | str, terms: list[Term], facts: Facts) -> Working:
    case = point.case
    flow = Term("Q", on_curves(case, facts).of[point.part].flow, "m3/h")
    return Working(wording, [flow, *terms], case.label, duty_assumptions(case, facts))


def _has_column(point: PumpPoint, name: str, facts: Facts) -> bool:
    return isinstance(curve_or_unknown(Fitted(point.part, point.case.state.trim_law), name, facts), Curve)


def _by_water_power(point: PumpPoint, wording: str, term: Term, facts: Facts) -> Callable[[], Working]:
    def working() -> Working:
        terms = [Term("H", point_head(point, facts).value, "m"), Term("ρ", DENSITY, "kg/m3"), term]
        return point_working(point, wording, terms, facts)

    return working


@fact("Pump's efficiency", "КПД насоса")
def efficiency(point: PumpPoint, facts: Facts) -> Worked[Efficiency]:
    if _has_column(point, "efficiency", facts) or not _has_column(point, "power", facts):
        return Worked(
            column_at(point, "efficiency", facts), lambda: point_working(point, FROM_CURVE, [], facts)
        )
    shaft = column_at(point, "power", facts)
    useful = DENSITY * GRAVITY * point_flow(point, facts).value * point_head(point, facts).value
    working = _by_water_power(point, "η = ρ·g·Q·H / N", Term("N", shaft, "kW"), facts)
    return Worked(useful / shaft if shaft else 0.0, working)


@fact("Pump's shaft power", "Мощность на валу насоса")
def shaft_power(point: PumpPoint, facts: Facts) -> Worked[Power]:
    """Given both columns, the greater result: a misprint in one of them must not pass a small motor."""
    found = []
    if _has_column(point, "power", facts) and (listed := column_at(point, "power", facts)):
        found.append(Worked(listed, lambda: point_working(point, FROM_CURVE, [], facts)))
    if not found or _has_column(point, "efficiency", facts):
        share, flow = column_at(point, "efficiency", facts), point_flow(point, facts).value
        if share and flow:
            value = power.shaft_power(flow, DENSITY * GRAVITY * point_head(point, facts).value, share)
            found.append(
                Worked(value, _by_water_power(point, "N = ρ·g·Q·H / η", Term("η", share, "%"), facts))
            )
    if not found:
        raise facts.missing(facts.get(point.part, "type.curve"), "power")
    return max(found, key=lambda worked: worked.value)


@formula("Least motor power", "Требуемая мощность двигателя")
def motor_power(shaft: Power, margin: Factor, transmission: Efficiency) -> Worked[Power]:
    terms = [
        Term(Text("N, at the pump's shaft", "N, на валу насоса"), shaft, "kW"),
        Term(Text("k, the margin", "k, коэффициент запаса"), margin),
        Term(Text("η, of the transmission", "η, передачи"), transmission, "%"),
    ]
    return Worked(power.motor_power(shaft, margin, transmission), lambda: Working("k·N / η", terms))
