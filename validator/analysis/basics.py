"""Plain facts: who belongs to whom, and the two values that a description may leave implied."""

from validator.analysis.facts import Facts, is_blank, known
from validator.analysis.registry import fact, formula
from validator.station.base import Provision
from validator.station.pipework import Fitting, FittingKind, Line
from validator.station.pumps import Pump, PumpGroup, PumpRole
from validator.station.quantities import Head, NominalSize, Pressure, Size
from validator.station.station import Station
from validator.units import PASCALS_PER_METRE_OF_WATER

SHUT_OFF = frozenset({FittingKind.GATE_VALVE, FittingKind.BUTTERFLY_VALVE, FittingKind.BALL_VALVE})


@fact("Provided", "Предусмотрено", stated=True)
def present(provision: Provision, facts: Facts) -> bool:
    if provision.present is not None:
        return provision.present
    if not is_blank(provision):
        return True
    raise facts.missing(provision, "present")


@fact("Fittings of all lines", "Арматура и детали всех трубопроводов")
def fittings(station: Station, facts: Facts) -> list[Fitting]:
    by_line = known(*(facts.peek(line, "fittings") for line in facts.get(station, "lines")))
    return [fitting for of_line in by_line for fitting in of_line]


@fact("Line that it is on", "Трубопровод, на котором установлена", name="line")
def line_of(fitting: Fitting, facts: Facts) -> Line:
    line: Line = facts.parent(fitting)
    return line


@fact("Nominal size", "Условный диаметр", stated=True)
def dn(fitting: Fitting, facts: Facts) -> NominalSize:
    return fitting.dn or float(facts.get(fitting, "line.dn"))


@fact("Shuts off the line", "Является запорной арматурой", stated=True)
def shuts_off(fitting: Fitting, facts: Facts) -> bool:
    return facts.get(fitting, "kind") in SHUT_OFF


@fact("Bore", "Внутренний диаметр", stated=True)
def bore(line: Line, facts: Facts) -> Size:
    return line.size.outer - 2 * line.size.wall if line.size else float(facts.get(line, "dn"))


@fact("Pumps of the group, stored ones too", "Насосы группы, включая хранящиеся на складе")
def pumps(group: PumpGroup, facts: Facts) -> list[Pump]:
    every: list[Pump] = facts.get(facts.station, "pumps")
    groups = known(*(facts.peek(pump, "group") for pump in every))
    return [pump for pump, its_group in zip(every, groups, strict=True) if its_group is group]


def _in_role(group: PumpGroup, facts: Facts, *wanted: PumpRole) -> list[Pump]:
    members = pumps(group, facts)
    roles = known(*(facts.peek(pump, "role") for pump in members))
    return [pump for pump, role in zip(members, roles, strict=True) if role in wanted]


@fact("Duty pumps", "Рабочие насосы")
def duty_pumps(group: PumpGroup, facts: Facts) -> list[Pump]:
    return _in_role(group, facts, PumpRole.DUTY)


@fact("Standby pumps", "Резервные насосы")
def standby_pumps(group: PumpGroup, facts: Facts) -> list[Pump]:
    return _in_role(group, facts, PumpRole.STANDBY)


@fact("Pumps in store", "Насосы на складе")
def stored_pumps(group: PumpGroup, facts: Facts) -> list[Pump]:
    return _in_role(group, facts, PumpRole.STORED)


@fact("Installed pumps", "Установленные насосы")
def installed_pumps(group: PumpGroup, facts: Facts) -> list[Pump]:
    return _in_role(group, facts, PumpRole.DUTY, PumpRole.STANDBY)


@formula("Pressure as a head of water", "Давление в метрах водяного столба")
def as_head(pressure: Pressure) -> Head:
    return pressure / PASCALS_PER_METRE_OF_WATER


@formula("Head of water as a pressure", "Напор в единицах давления")
def as_pressure(head: Head) -> Pressure:
    return head * PASCALS_PER_METRE_OF_WATER
