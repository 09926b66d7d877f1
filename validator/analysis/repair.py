"""The supply that is left while each pump, check valve and shut-off valve is under repair."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from validator.analysis.basics import SHUT_OFF
from validator.analysis.facts import Facts
from validator.analysis.isolation import Outage, outage_for, running_in
from validator.analysis.layout import id_order, in_order
from validator.analysis.operating_cases import Case
from validator.analysis.registry import Record, fact, once
from validator.analysis.remaining_flow import remaining_flow, repair_case
from validator.analysis.unknown import Unknown, merged
from validator.analysis.waterways import waterways
from validator.analysis.working import Term, Worked, Working
from validator.station.base import Item
from validator.station.pipework import Fitting, FittingKind
from validator.station.pumps import Pump, PumpGroup, PumpRole
from validator.station.quantities import FlowOrZero, Share
from validator.station.station import Station
from validator.text import Text, join

_REPAIRED = SHUT_OFF | {FittingKind.CHECK_VALVE}

_CASE = Text("{id} is under repair", "ремонт {id}")
_CLOSE = Text("Close {valves}", "Закрыть {valves}")
_CLOSE_OUTSIDE = Text("Close {lines} outside the station", "Перекрыть {lines} вне станции")
_CLOSE_BOTH = Text(
    "Close {valves} and, outside the station, {lines}", "Закрыть {valves}, а вне станции перекрыть {lines}"
)
_LEFT = Text("pumps left: {pumps} ({method})", "в работе остаются: {pumps} ({method})")
_NONE_LEFT = Text("no pump of {group} is left", "ни один насос группы {group} не может работать")
_CLOSABLE = Text(
    "Taken as closable outside the station, at the source or outlet: {lines}",
    "Принято, что за пределами станции, у источника или приёмника, можно перекрыть: {lines}",
)
_REMAINING = Text("Remaining flow", "Оставшаяся подача")
_DESIGN = Text("Design flow", "Расчётная подача")
_SHARE = Text("Remaining flow / design flow. {flow}", "Оставшаяся подача / расчётная подача. {flow}")


@dataclass(eq=False)
class Repair(Record):
    part: Pump | Fitting


@dataclass(eq=False)
class Supply(Record):
    """What one group delivers during one repair."""

    part: Pump | Fitting
    group: Annotated[PumpGroup, Text("Pump group", "Группа насосов")]
    outage: Outage


@fact("Repairs of each pump, check valve and shut-off valve", "Ремонт каждого насоса, клапана и задвижки")
def repairs(station: Station, facts: Facts) -> list[Repair]:
    """What is known to be there is listed even if more may be: then no repair has a known supply."""
    pumps = [pump for pump in station.pumps or () if pump.role is not PumpRole.STORED]
    valves = [each for line in station.lines or () for each in line.fittings or () if each.kind in _REPAIRED]
    if not pumps and not valves:
        facts.need(station, "pumps", "fittings")
    return [*map(Repair, pumps), *map(Repair, valves)]


@fact("The item is a shut-off valve", "Ремонтируется запорная арматура", stated=True)
def of_shut_off_valve(repair: Repair, facts: Facts) -> bool:
    return isinstance(repair.part, Fitting) and repair.part.kind in SHUT_OFF


@fact("Supply by each group on that pipework", "Подача каждой группы, работающей на эти трубопроводы")
def supplies(repair: Repair, facts: Facts) -> list[Supply]:
    outage = outage_for(repair.part, facts)
    groups = set().union(*map(waterways(facts.station, facts).groups_on, outage.cut))
    return [Supply(repair.part, group, outage) for group in in_order(groups)]


@fact("Running during the repair", "Режим работы во время ремонта", name="case")
def case_during(supply: Supply, facts: Facts) -> Case:
    return repair_case((supply.outage, supply.group), facts)


@fact("Flow during the repair", "Подача во время ремонта")
def flow(supply: Supply, facts: Facts) -> Worked[FlowOrZero]:
    key = supply.outage, supply.group
    left = remaining_flow(key, facts).flow
    if isinstance(left, Unknown):
        raise Unknown(left.missing, [_remark(key, facts), *left.reasons], left.low, left.high)
    return Worked(left, lambda: _working(supply, facts), lambda: _remark(key, facts))


@once
def _remark(key: tuple[Outage, PumpGroup], facts: Facts) -> Text:
    outage, group = key
    left = remaining_flow(key, facts)
    valves, lines = ", ".join(_ids(outage.closed)), ", ".join(_ids(outage.closed_outside))
    closing = _CLOSE if not lines else _CLOSE_BOTH if valves else _CLOSE_OUTSIDE
    result = _LEFT if left.running else _NONE_LEFT
    pumps = ", ".join(_ids(left.running))
    return join(
        [
            closing.format(valves=valves, lines=lines),
            result.format(pumps=pumps, method=left.method, group=group.id),
        ],
        "; ",
    )


def _working(supply: Supply, facts: Facts) -> Working:
    outage, key = supply.outage, (supply.outage, supply.group)
    left = remaining_flow(key, facts)
    inner, lines = left.working(), ", ".join(_ids(outage.closed_outside))
    return Working(
        inner.formula,
        inner.inputs,
        _CASE.format(id=supply.part.id),
        [_CLOSABLE.format(lines=lines), *inner.assumptions] if lines else inner.assumptions,
        {"closed": _ids(outage.closed), "running": _ids(left.running), "dry": _dry(outage, facts)[0]},
    )


@fact("Supply during the repair", "Подача во время ремонта в долях расчётной")
def share(supply: Supply, facts: Facts) -> Worked[Share]:
    design = facts.peek(supply.group, "design_flow")
    try:
        left, _, remark = flow(supply, facts)
    except Unknown as unknown:
        if isinstance(design, Unknown):
            raise merged([unknown, design]) from None
        raise merged([unknown], unknown.low / design, unknown.high / design) from None
    if left and isinstance(design, Unknown):
        raise merged([design])
    return Worked(left and left / design, lambda: _share_working(supply, facts), remark)


@once
def _share_working(supply: Supply, facts: Facts) -> Working:
    inner = _working(supply, facts)
    terms = [Term(_REMAINING, flow(supply, facts).value, "m3/h")]
    if supply.group.design_flow is not None:
        terms.append(Term(_DESIGN, supply.group.design_flow, "m3/h"))
    return inner._replace(formula=_SHARE.format(flow=inner.formula), inputs=[*terms, *inner.inputs])


def _ids(items: Iterable[Item]) -> list[str]:
    return sorted([item.id for item in items], key=id_order)


class Stretch(NamedTuple):
    """A line is dry between these positions in its fittings: -1 is its start, their number its end."""

    line: str
    first: int
    last: int


class RepairCase(NamedTuple):
    """A repair by ids, for drawing it."""

    item: str
    closed: list[str]
    closed_outside: list[str]
    dry: list[str]  # pumps, fittings, and lines that are dry from end to end
    running: list[str]
    stretches: list[Stretch]


def repair_cases(facts: Facts) -> list[RepairCase]:
    """Every repair, or none if the description does not settle them. No hydraulics is solved."""
    try:
        groups = facts.get(facts.station, "pump_groups")
        cases = []
        for repair in repairs(facts.station, facts):
            outage = outage_for(repair.part, facts)
            running = [pump for group in groups for pump in running_in((outage, group), facts)]
            dry, stretches = _dry(outage, facts)
            closed, outside = _ids(outage.closed), _ids(outage.closed_outside)
            cases.append(RepairCase(repair.part.id, closed, outside, dry, _ids(running), stretches))
    except Unknown:
        return []
    return cases


@once
def _dry(outage: Outage, facts: Facts) -> tuple[list[str], list[Stretch]]:
    pieces = [piece for section in outage.sections for piece in section.pieces]
    stretches: list[Stretch] = []
    for piece in sorted(pieces, key=lambda piece: (id_order(piece.line.id), piece.first)):
        line, first, last = piece.line, piece.first, piece.last
        if stretches and stretches[-1].line == line.id and stretches[-1].last == first:
            first = stretches.pop().first
        stretches.append(Stretch(line.id, first, last))
    lines = {line.id: line.fittings or [] for line in outage.cut}
    dry = [pump.id for section in outage.sections for pump in section.pumps]
    for name, first, last in stretches:
        dry += [each.id for each in lines[name][first + 1 : last]]
        dry += [name] if (first, last) == (-1, len(lines[name])) else []
    return sorted(dry, key=id_order), stretches
