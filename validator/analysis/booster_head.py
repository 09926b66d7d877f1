"""The head that a building's pumps must add, and what their rated point vouches for without a curve."""

import math

from validator.analysis.circuit import circuit_of
from validator.analysis.facts import Facts, known
from validator.analysis.operating_cases import (
    HIGHEST_LIFT,
    Case,
    Setting,
    able_pumps,
    case_of,
    lineup,
    normal,
)
from validator.analysis.registry import fact
from validator.analysis.required_head import case_required_head, design_flow
from validator.analysis.unknown import Unknown, merged
from validator.analysis.water_levels import network_loss
from validator.analysis.working import Term, Worked, Working
from validator.station.pumps import PumpGroup, Purpose
from validator.station.quantities import Head, Offset
from validator.station.waters import OutletKind
from validator.text import Text
from validator.units import in_words, same

_DIGITS = 5  # of a metre
_NEEDED = ("Pump head that the building needs", "Требуемый напор насосной установки")
_BOOST = Text("Hp = Hgeom + ΣHl + Hf − Hg", "Hp = Hgeom + ΣHl + Hпр − Hгар")
_RISE = Text(
    "Hgeom, from the mains connection up to the critical fixture",
    "Hgeom, от точки подключения к сети до диктующего прибора",
)
_LOSSES = Text("ΣHl, all losses on the way", "ΣHl, сумма потерь напора")
_AT_FIXTURE = Text("Hf, the head at the fixture", "Hпр, напор перед прибором")
_GUARANTEED = Text("Hg, the guaranteed mains head", "Hгар, гарантированный напор в сети")
_SHORT = Text(
    "At the guaranteed {mains} in the mains, the outlet has {given} where {needed} is needed.",
    "При гарантированных {mains} в сети на выходе будет {given}, а нужно {needed}.",
)
_RATED = Text("the lowest rated head of the running pumps", "наименьший номинальный напор работающих насосов")


@fact(*_NEEDED)
def booster_head(case: Case, facts: Facts) -> Worked[Offset]:
    """The required head, term by term as designers write it. The building's own loss must be given."""
    fire = case.state.levels.fire
    head, outlets = facts.peek(case, "required_head"), facts.get(case.part, "outlets")
    points = [each for each in outlets if each.kind is OutletKind.BUILDING or each.free_head is not None]
    known(
        head, *(facts.missing(each, "network_loss") for each in points if not network_loss(each, fire, facts))
    )
    # The solver's round-off must not fail a design head that is exactly the sum of its terms.
    head = round(head, _DIGITS)
    general = Worked(head, case_required_head(case, facts).working)
    sources = {source for pump in case.pumps for source in facts.get(pump, "sources")}
    if len(sources) != 1 or len(outlets) != 1 or not points or outlets[0].max_level is not None:
        return general
    [source], [outlet] = sources, outlets
    if source.guaranteed_head is None or (fire and source.fire_level is not None):
        return general
    mains = source.guaranteed_head
    level, free_head = facts.need((fire and outlet.in_fire) or outlet, "level", "free_head")
    rise = level - facts.get(source, "level")
    taken = case.part.fire_head if fire and case.part.purpose is not Purpose.FIRE else case.part.design_head

    def working() -> Working:
        terms = [
            Term(_RISE, rise, "m"),
            Term(_LOSSES, round(head - rise - free_head + mains, _DIGITS), "m"),
            Term(_AT_FIXTURE, free_head, "m"),
            Term(_GUARANTEED, mains, "m"),
        ]
        inner = general.working()
        return inner._replace(formula=_BOOST, inputs=[inner.inputs[0], *terms])

    def shortfall() -> Text | None:
        if taken is None or taken >= head or same(taken, head):
            return None
        heads = {"mains": mains, "given": mains + taken, "needed": mains + head}
        return _SHORT.format(**{key: in_words(value, "m") for key, value in heads.items()})

    return Worked(head, working, shortfall)


@fact(*_NEEDED, name="booster_head")
def group_booster_head(group: PumpGroup, facts: Facts) -> Worked[Offset]:
    """Losses only add, so a head under the bare difference of levels is short whatever the pipework."""
    try:
        return booster_head(normal(group, facts), facts)
    except Unknown as unknown:
        station = facts.station
        ends = (station.sources or [], station.outlets or [], station.pump_groups or [])
        if any(len(each) != 1 for each in ends):
            raise
        low, high = facts.peek(ends[0][0], "lowest_head"), facts.peek(ends[1][0], "highest_head")
        if isinstance(low, Unknown) or isinstance(high, Unknown):
            raise merged([unknown, low, high]) from None
        # In a fire a network may be allowed less head, so its normal need bounds nothing.
        raise merged([unknown], -math.inf if ends[1][0].in_fire else high - low) from None


@fact("Every running pump has a curve", "Заданы характеристики всех работающих насосов", stated=True)
def has_curves(case: Case, facts: Facts) -> bool:
    types = known(*(facts.peek(pump, "type") for pump in case.pumps))
    return all(each.curve is not None for each in types)


@fact(
    "Pump head at the design flow, by the rated point",
    "Напор насосов при расчётной подаче по паспортной точке",
)
def rated_head(case: Case, facts: Facts) -> Worked[Head]:
    """Head falls as flow grows, so away from the rated flow the rated head is a bound on one side only."""
    pumps = case.pumps
    types = known(*(facts.peek(pump, "type") for pump in pumps))
    curves = [facts.missing(each, "curve") for each in types if each.curve is None]
    altered = any(pump.speed is not None or pump.trimmed_diameter is not None for pump in pumps)
    if not pumps or altered or circuit_of(facts).first_stage(pumps) != pumps:
        raise merged(curves or [facts.missing(facts.station, "pumps")])
    flow, *rated = known(
        design_flow(case, facts),
        *(facts.peek(each, key) for each in types for key in ("rated_flow", "rated_head")),
    )
    total, least, most = sum(rated[::2]), min(rated[1::2]), max(rated[1::2])
    low = least if flow < total or same(flow, total) else -math.inf
    high = most if flow > total or same(flow, total) else math.inf
    if low != high:
        raise merged(curves, low, high)
    return Worked(least, lambda: Working(_RATED, [Term("Q", flow, "m3/h")], case.label))


@fact(
    "Cases in a fire with one suction main out", "Режимы пожаротушения с отключением одной всасывающей линии"
)
def fire_suction_main_out(group: PumpGroup, facts: Facts) -> list[Case]:
    count, cases = facts.need(group, "fire_case.pump_count", "suction_main_out")
    levels = HIGHEST_LIFT._replace(fire=True)

    def in_fire(case: Case) -> Case:
        closed = case.setting.closed
        able = [pump for pump in lineup(group, facts) if pump in able_pumps(closed, facts)]
        return case_of(Setting(group, frozenset(able[:count]), closed, levels), facts)

    return [in_fire(case) for case in cases]
