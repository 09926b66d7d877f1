"""Demand by day and by hour, as stated or else from the population, and the flow that is to meet it."""

from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact, formula
from validator.analysis.unknown import Unknown
from validator.analysis.working import Term, Worked, Working
from validator.hydraulics import demand as laws
from validator.hydraulics import tanks
from validator.station.demand import Demand
from validator.station.fields import fields_of
from validator.station.pumps import PumpGroup, Purpose
from validator.station.quantities import Count, DailyFlow, Factor, FireFlow, Flow
from validator.station.station import Station
from validator.text import Text

_UNITS = {"per_resident": "L/day", "mean_day": "m3/day", "max_day": "m3/day", "min_day": "m3/day"}


def _stated_or_product(
    demand: Demand, facts: Facts, key: str, law: Text, *inputs: str
) -> float | Worked[float]:
    """Where the figure cannot be derived either, ask for the figure itself: one field instead of many."""
    stated: float | None = getattr(demand, key)
    if stated is not None:
        return stated
    try:
        values = facts.need(demand, *inputs)
    except Unknown:
        raise facts.missing(demand, key) from None
    fields = fields_of(Demand)
    terms = [
        Term(fields[name].label, value, _UNITS.get(name, ""))
        for name, value in zip(inputs, values, strict=True)
    ]
    compute = laws.mean_demand if key == "mean_day" else laws.extreme_demand
    return Worked(compute(*values), lambda: Working(law, terms))


@fact("Demand of the mean day", "Среднесуточный расход")
def mean_day(demand: Demand, facts: Facts) -> Worked[DailyFlow] | DailyFlow:
    law = Text("Q = q · N", "Qсут.m = qж · Nж")
    return _stated_or_product(demand, facts, "mean_day", law, "per_resident", "population")


@fact("Demand of the peak day", "Максимальный суточный расход")
def max_day(demand: Demand, facts: Facts) -> Worked[DailyFlow] | DailyFlow:
    law = Text("Q = Qmean · K", "Qсут.max = Qсут.m · Kсут.max")
    return _stated_or_product(demand, facts, "max_day", law, "mean_day", "max_day_factor")


@fact("Demand of the slackest day", "Минимальный суточный расход")
def min_day(demand: Demand, facts: Facts) -> Worked[DailyFlow] | DailyFlow:
    law = Text("Q = Qmean · K", "Qсут.min = Qсут.m · Kсут.min")
    return _stated_or_product(demand, facts, "min_day", law, "mean_day", "min_day_factor")


@fact("Demand of the peak hour", "Максимальный часовой расход")
def max_hour(demand: Demand, facts: Facts) -> Worked[Flow] | Flow:
    law = Text("q = Qday · K / 24", "qч.max = Qсут.max · Kч.max / 24")
    return _stated_or_product(demand, facts, "max_hour", law, "max_day", "max_hour_factor")


@fact("Demand of the slackest hour", "Минимальный часовой расход")
def min_hour(demand: Demand, facts: Facts) -> Worked[Flow] | Flow:
    law = Text("q = Qday · K / 24", "qч.min = Qсут.min · Kч.min / 24")
    return _stated_or_product(demand, facts, "min_hour", law, "min_day", "min_hour_factor")


@formula("Flow for simultaneous fires", "Расход на тушение расчётных пожаров")
def flow_for_fires(fires: Count, outdoor: FireFlow, indoor: FireFlow) -> Worked[FireFlow]:
    terms = [
        Term(Text("n, simultaneous fires", "n, число одновременных пожаров"), fires),
        Term(Text("qo, outdoors for one fire", "qн, на наружное тушение одного пожара"), outdoor, "L/s"),
        Term(Text("qi, indoors", "qв, на внутреннее тушение"), indoor, "L/s"),
    ]
    law = Text("Q = n · qo + qi", "Qпож = n · qн + qв")
    return Worked(tanks.fire_flow(fires, outdoor, indoor), lambda: Working(law, terms))


@formula("Factor read between the rows of a table", "Коэффициент по таблице с интерполяцией")
def interpolate(count: Count, counts: list[Count], factors: list[Factor]) -> Worked[Factor]:
    law = Text(
        "Linear interpolation between the table's rows", "Линейная интерполяция между строками таблицы"
    )
    terms = [Term(Text("Looked up for", "Значение, по которому взят коэффициент"), count)]
    return Worked(laws.interpolate(count, counts, factors), lambda: Working(law, terms))


def _sum_over(flows: dict[PumpGroup, float | Unknown], law: Text) -> Worked[float]:
    values = known(*flows.values())
    terms = [Term(group.id, flow, "m3/h") for group, flow in zip(flows, values, strict=True)]
    return Worked(sum(values), lambda: Working(law, terms))


def _fire_groups_and_others(facts: Facts) -> tuple[list[PumpGroup], list[PumpGroup]]:
    every: list[PumpGroup] = facts.get(facts.station, "pump_groups")
    if not every:
        raise facts.missing(facts.station, "pump_groups")
    if len(every) > 1:  # a sole group gives the station's flow, whatever it is for
        known(*(facts.peek(group, "purpose") for group in every))
    fire = [group for group in every if group.purpose is Purpose.FIRE]
    return fire, [group for group in every if group not in fire]


@fact("Design flow of the station", "Расчётная подача станции")
def total_flow(station: Station, facts: Facts) -> Worked[Flow]:
    """Fire groups stand idle in normal running, so they count only where there are no others."""
    fire, others = _fire_groups_and_others(facts)
    law = Text(
        "Σ design flows of the groups that run together", "Σ расчётных подач совместно работающих групп"
    )
    return _sum_over({group: facts.peek(group, "design_flow") for group in others or fire}, law)


@fact("Design flow of the station in a fire", "Расчётная подача станции при пожаре")
def total_fire_flow(station: Station, facts: Facts) -> Worked[FireFlow]:
    """Fire pumps take the place of any group that states no flow in a fire. Without them it keeps running."""
    fire, others = _fire_groups_and_others(facts)
    if not fire and all(group.fire_flow is None for group in others):
        known(*(facts.missing(group, "fire_flow") for group in others))
    running = [*fire, *(group for group in others if group.fire_flow or not fire)]
    law = Text("Σ flows of the groups that run in a fire", "Σ подач групп, работающих при пожаре")
    return _sum_over({group: group.fire_flow or facts.peek(group, "design_flow") for group in running}, law)
