"""Headers and the mains that meet them."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Annotated

from validator.analysis.basics import SHUT_OFF
from validator.analysis.facts import Facts, known
from validator.analysis.fitting_order import fittings_on
from validator.analysis.layout import clusters, id_order, in_order, whole_layout
from validator.analysis.registry import Record, fact, once
from validator.analysis.runs import Run, run_of, suction
from validator.analysis.waterways import separate_ways, waterways
from validator.station.pipework import Fitting, Laying, Line, LineRole
from validator.station.pumps import Pump, PumpGroup
from validator.station.quantities import Count, NominalSize
from validator.station.station import Station
from validator.text import Text

_SIDES = {
    True: (LineRole.SUCTION_MAIN, LineRole.SUCTION_HEADER, LineRole.PUMP_SUCTION),
    False: (LineRole.DISCHARGE_MAIN, LineRole.DISCHARGE_HEADER, LineRole.PUMP_DISCHARGE),
}


@dataclass(eq=False)
class Header(Record):
    """Where the lines of several pumps meet: along header lines, or at a single junction."""

    part: Line
    name: str
    on_suction_side: Annotated[bool, Text("On the suction side", "На стороне всасывания")]
    lines: Annotated[list[Line], Text("Header lines", "Участки коллектора")]
    mains: Annotated[list[Line], Text("Mains that meet it", "Примыкающие водоводы")]
    taps: set[str]  # its junctions with pumps' lines and mains
    pumps: int  # how many pumps' lines it has

    @property
    def subject(self) -> str:
        return self.name


@once
def _services(station: Station, facts: Facts) -> dict[Line, LineRole]:
    lines = whole_layout(facts).lines
    return dict(zip(lines, known(*(facts.peek(line, "service") for line in lines)), strict=True))


def _joined(lines: list[Line], nodes: list[str]) -> list[set[str]]:
    """The nodes, gathered by these lines."""
    links = defaultdict(list)
    for line in lines:
        if line.start and line.end:
            links[line.start].append(line.end)
            links[line.end].append(line.start)
    return clusters(nodes, links.__getitem__)


@fact("Headers", "Коллекторы")
def headers(station: Station, facts: Facts) -> list[Header]:
    layout, services = whole_layout(facts), _services(station, facts)
    ends = {node for line in layout.lines for node in (line.start, line.end) if node}
    junctions = sorted(filter(layout.is_junction, ends), key=id_order)
    found = []
    for is_suction, (main, header, own) in _SIDES.items():
        for nodes in _joined([line for line in layout.lines if services[line] is header], junctions):
            meeting = in_order({line for node in nodes for line in layout.touching(node)})
            lines, mains, branches = (
                [x for x in meeting if services[x] is role] for role in (header, main, own)
            )
            pumps = sum((line.start if is_suction else line.end) in nodes for line in branches)
            if pumps > (0 if lines else 1):
                taps = {
                    node for line in (*mains, *branches) for node in (line.start, line.end) if node in nodes
                }
                name = lines[0].id if lines else min(nodes)
                found.append(Header((lines or branches)[0], name, is_suction, lines, mains, taps, pumps))
    return found


@fact("Shut-off valves on it", "Запорная арматура на коллекторе")
def valves(header: Header, facts: Facts) -> list[Fitting]:
    known(*(facts.peek(line, "fittings") for line in header.lines))
    return [each for line in header.lines for each in fittings_on(line, facts) if each.kind in SHUT_OFF]


@fact("Largest nominal size", "Наибольший условный диаметр", name="dn", stated=True)
def header_dn(header: Header, facts: Facts) -> NominalSize:
    return float(
        max(known(*(facts.peek(line, "dn") for line in header.lines or header.mains or [header.part])))
    )


def _parted_by(header: Header, in_a_row: int, facts: Facts) -> bool:
    """Whether closing the places with so many valves and no branch between them parts the header."""
    on_line: dict[Line, int] = defaultdict(int)
    for valve in valves(header, facts):
        on_line[facts.parent(valve)] += 1
    open_lines = [
        line for line in header.lines if sum(on_line[each] for each in run_of(line, facts).lines) < in_a_row
    ]
    return len(_joined(open_lines, list(header.taps))) > 1


@fact("Divided by shut-off valves", "Разделён запорной арматурой")
def divided(header: Header, facts: Facts) -> bool:
    return _parted_by(header, 1, facts)


@fact("Divided by paired valves", "Разделён спаренной арматурой")
def divided_by_pair(header: Header, facts: Facts) -> bool:
    return _parted_by(header, 2, facts)


@fact("Suction mains that feed a header", "Всасывающие линии, подходящие к коллектору")
def suction_feeds(station: Station, facts: Facts) -> list[Run]:
    mains = [line for each in headers(station, facts) if each.on_suction_side for line in each.mains]
    return [run_of(line, facts) for line in mains]


@fact("Discharge mains, each from the station to its first branch", "Нитки напорного водовода от станции")
def discharge_threads(station: Station, facts: Facts) -> list[Run]:
    layout, services = whole_layout(facts), _services(station, facts)
    from_headers = {
        line for each in headers(station, facts) if not each.on_suction_side for line in each.mains
    }

    def leaves_station(line: Line) -> bool:
        if services[line] is LineRole.PUMP_DISCHARGE:
            return line.end in layout.outlets
        feeders = [services[each] for each in layout.arriving[line.start]]
        return line in from_headers or (
            services[line] is LineRole.DISCHARGE_MAIN and LineRole.PUMP_DISCHARGE in feeders
        )

    return [run_of(line, facts) for line in layout.lines if leaves_station(line)]


@fact("Draws from a common header", "Присоединён к общему всасывающему коллектору")
def shares_suction(pump: Pump, facts: Facts) -> bool:
    feeding = [each.taps for each in headers(facts.station, facts) if each.on_suction_side and each.pumps > 1]
    ends = {node for line in suction(pump, facts).lines for node in (line.start, line.end)}
    return any(taps & ends for taps in feeding)


def _line_count(group: PumpGroup, facts: Facts, *, upstream: bool) -> int:
    circuit, layout = waterways(facts.station, facts), whole_layout(facts)
    narrow = {
        line
        for line, role in _services(facts.station, facts).items()
        if role in (LineRole.SUCTION_MAIN, LineRole.DISCHARGE_MAIN)
        or layout.is_outside(line.start)
        or layout.is_outside(line.end)
        or line.laying is Laying.OUTSIDE
    }
    return separate_ways(circuit, facts.get(group, "installed_pumps"), narrow, upstream=upstream)


@fact("Independent suction lines", "Число независимых всасывающих линий")
def suction_line_count(group: PumpGroup, facts: Facts) -> Count:
    return _line_count(group, facts, upstream=True)


@fact("Independent discharge lines", "Число независимых напорных линий")
def discharge_line_count(group: PumpGroup, facts: Facts) -> Count:
    return _line_count(group, facts, upstream=False)
