"""What a sewage station adds: its wet well, the openings in it, and standby pumps that help out."""

from dataclasses import dataclass

from validator.analysis.cavitation import npsh_required
from validator.analysis.circuit import circuit_of
from validator.analysis.duty_points import point_of
from validator.analysis.facts import Facts, known
from validator.analysis.operating_cases import BOTH_LOW, Case, able_pumps, case_of, varied
from validator.analysis.registry import Record, fact
from validator.analysis.unknown import Unknown
from validator.analysis.working import Term, Worked, Working
from validator.station.hall import Hall
from validator.station.pipework import Inlet, Line
from validator.station.pumps import Pump
from validator.station.quantities import Head, Offset, Volume
from validator.station.sewage import WetWell
from validator.station.station import Station
from validator.text import Text

_NO_PUMP = Text("no pump draws through line {id}", "трубопровод {id} не связан ни с одним насосом")
_LOWEST = Text("Lowest water level", "Минимальный уровень воды")


@dataclass(eq=False)
class Opening(Record):
    """The open end of a suction line, or the inlet of a pump that stands in the water."""

    part: Line | Pump


@fact("Pumps stand in the hall", "В машинном зале стоят насосы", stated=True)
def holds_pumps(hall: Hall, facts: Facts) -> bool:
    return bool(facts.get(hall, "pumps"))


@fact("Useful volume of the wet well", "Полезная вместимость приёмного резервуара")
def useful_volume(well: WetWell, facts: Facts) -> Worked[Volume] | Volume:
    if well.useful_volume is not None:
        return well.useful_volume
    sources = facts.station.sources or []
    if well.area is None or len(sources) != 1:
        raise facts.missing(well, "useful_volume")
    low, high = facts.need(sources[0], "min_level", "max_level")
    terms = [
        Term(Text("F, the water area", "F, площадь зеркала"), well.area, "m2"),
        Term(Text("Zmax, the highest level", "Zmax, максимальный уровень"), high, "m"),
        Term(Text("Zmin, the lowest level", "Zmin, минимальный уровень"), low, "m"),
    ]
    return Worked(well.area * (high - low), lambda: Working("W = F · (Zmax − Zmin)", terms))


@fact("Suction inlets of lines and of submersible pumps", "Входные отверстия труб и погружных насосов")
def suction_openings(station: Station, facts: Facts) -> list[Opening]:
    lines, pumps = facts.need(station, "inlets", "installed_pumps")
    piped = known(*(facts.peek(pump, "has_suction_line") for pump in pumps))
    submerged = [pump for pump, has_line in zip(pumps, piped, strict=True) if not has_line]
    return [Opening(part) for part in (*lines, *submerged)]


@fact("Inlet", "Входное отверстие")
def inlet(opening: Opening, facts: Facts) -> Inlet:
    found: Inlet = facts.get(opening.part, "inlet")
    return found


@fact("Submergence of the inlet", "Заглубление входного отверстия")
def submergence(opening: Opening, facts: Facts) -> Worked[Offset]:
    part = opening.part
    sources = [facts.get(part, "source")] if isinstance(part, Line) else facts.get(part, "sources")
    level, *waters = known(
        facts.peek(part, "inlet.level"), *(facts.peek(each, "min_level") for each in sources)
    )
    terms = [
        Term(_LOWEST, min(waters), "m"),
        Term(Text("Inlet level", "Отметка входного отверстия"), level, "m"),
    ]
    law = Text("Lowest water level − inlet level", "Минимальный уровень воды − отметка входного отверстия")
    return Worked(min(waters) - level, lambda: Working(law, terms))


def _greatest_npsh(pumps: list[Pump], facts: Facts) -> Worked[float]:
    """Over every line-up, with the source at its lowest: that is the level that submergence is taken at."""
    points = [
        point_of((pump, varied(case, BOTH_LOW, facts)), facts)
        for pump in pumps
        for case in facts.get(pump, "any_duty").lineups
    ]
    known(*(facts.peek(point, "npsh_required") for point in points))
    return max((npsh_required(point, facts) for point in points), key=lambda each: round(each.value, 7))


@fact(
    "Greatest NPSH that the pumps require", "Наибольший требуемый кавитационный запас", name="npsh_required"
)
def npsh_at_opening(opening: Opening, facts: Facts) -> Worked[Head]:
    part = opening.part
    pumps = circuit_of(facts).pumps_on(part) if isinstance(part, Line) else [part]
    if not pumps:
        raise Unknown(reasons=[_NO_PUMP.format(id=part.id)])
    return _greatest_npsh(pumps, facts)


@fact("The same case with the standby pumps started", "Тот же режим с включением резервных насосов")
def with_standby(case: Case, facts: Facts) -> Case:
    able = frozenset(able_pumps(case.setting.closed, facts))
    pumps = able.intersection(facts.get(case.part, "installed_pumps"))
    return case_of(case.setting._replace(pumps=pumps), facts)
