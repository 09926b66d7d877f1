"""How the lines are joined, and what each is for as its ends show it."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from functools import lru_cache
from typing import TypeVar

from validator.analysis.facts import Facts
from validator.analysis.registry import fact, once
from validator.analysis.unknown import Unknown, merged
from validator.station.base import Item
from validator.station.pipework import Line, LineRole
from validator.station.pumps import Mounting, Pump, PumpRole
from validator.station.station import Station
from validator.text import Text

Key = TypeVar("Key", bound=Hashable)
AnyItem = TypeVar("AnyItem", bound=Item)

SUCTION_SIDE = frozenset({LineRole.SUCTION_MAIN, LineRole.SUCTION_HEADER, LineRole.PUMP_SUCTION})

_NO_SUCTION_LINE = Text("no line leads to pump {id}", "к насосу {id} не подведён ни один трубопровод")
_NO_DISCHARGE_LINE = Text("no line leaves pump {id}", "от насоса {id} не отходит ни один трубопровод")


@lru_cache(maxsize=4096)
def id_order(name: str) -> tuple[tuple[str, ...], str]:
    """Sorts P2 before P10, so that nothing depends on the order of a description's lists."""
    return tuple(part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", name)), name


def in_order(items: Iterable[AnyItem]) -> list[AnyItem]:
    return sorted(items, key=lambda item: id_order(item.id))


def spread(starts: Iterable[Key], neighbours: Callable[[Key], Iterable[Key]]) -> set[Key]:
    """All that can be reached from `starts`, themselves included."""
    reached = set(starts)
    frontier = list(reached)
    while frontier:
        for neighbour in neighbours(frontier.pop()):
            if neighbour not in reached:
                reached.add(neighbour)
                frontier.append(neighbour)
    return reached


def clusters(keys: Iterable[Key], neighbours: Callable[[Key], Iterable[Key]]) -> list[set[Key]]:
    seen: set[Key] = set()
    found = []
    for key in keys:
        if key not in seen:
            found.append(spread([key], neighbours))
            seen |= found[-1]
    return found


class Layout:
    """The ends that a description gives. `gaps` is what it lacks for them to be the whole scheme."""

    def __init__(self, station: Station, facts: Facts) -> None:
        self.lines = in_order(station.lines or ())
        self.pumps = {pump.id: pump for pump in in_order(station.pumps or ())}
        self.sources = {source.id: source for source in station.sources or ()}
        self.outlets = {outlet.id: outlet for outlet in station.outlets or ()}
        self.leaving: dict[str | None, list[Line]] = defaultdict(list)
        self.arriving: dict[str | None, list[Line]] = defaultdict(list)
        loose = []
        for line in self.lines:
            for key, node, index in (("from", line.start, self.leaving), ("to", line.end, self.arriving)):
                if node is None:
                    loose.append(facts.missing(line, key))
                else:
                    index[node].append(line)
        absent = [key for key in ("lines", "pumps", "sources", "outlets") if getattr(station, key) is None]
        self.loose_ends = merged(loose) if loose else None
        self.gaps = merged([facts.missing(station, *absent), *loose]) if absent or loose else None

    def touching(self, node: str | None) -> list[Line]:
        return self.leaving[node] + self.arriving[node]

    def is_outside(self, node: str | None) -> bool:
        return node in self.sources or node in self.outlets

    def is_junction(self, node: str | None) -> bool:
        return node is not None and node not in self.pumps and not self.is_outside(node)

    def feeds_pump(self, node: str | None) -> bool:
        return self.is_junction(node) and any(line.end in self.pumps for line in self.leaving[node])

    def fed_by_pump(self, node: str | None) -> bool:
        return self.is_junction(node) and any(line.start in self.pumps for line in self.arriving[node])


@once
def layout_of(station: Station, facts: Facts) -> Layout:
    return Layout(station, facts)


def whole_layout(facts: Facts) -> Layout:
    layout = layout_of(facts.station, facts)
    if layout.gaps:
        raise merged([layout.gaps])
    return layout


def no_line(pump: Pump, facts: Facts, *, suction: bool) -> Unknown:
    """A pump without a line is taken to be described in part, not to be built that way."""
    reason = _NO_SUCTION_LINE if suction else _NO_DISCHARGE_LINE
    return layout_of(facts.station, facts).gaps or Unknown(["/lines"], [reason.format(id=pump.id)])


@fact("Installed pumps", "Установленные насосы", name="installed_pumps")
def pumps_in_place(station: Station, facts: Facts) -> list[Pump]:
    pumps: list[Pump] = facts.get(station, "pumps")
    if unknown := [facts.missing(pump, "role") for pump in pumps if pump.role is None]:
        raise merged(unknown)
    return [pump for pump in pumps if pump.role is not PumpRole.STORED]


@fact("Draws through a suction line", "Имеет всасывающий трубопровод", stated=True)
def has_suction_line(pump: Pump, facts: Facts) -> bool:
    if layout_of(facts.station, facts).arriving[pump.id]:
        return True
    return facts.peek(pump, "type.mounting") is not Mounting.SUBMERSIBLE


@fact("Line role, as its ends show it", "Назначение трубопровода по схеме", stated=True)
def service(line: Line, facts: Facts) -> LineRole:
    layout = layout_of(facts.station, facts)
    if line.start in layout.pumps:
        return LineRole.PUMP_DISCHARGE
    if line.end in layout.pumps:
        return LineRole.PUMP_SUCTION
    if line.role is None and line.end in layout.sources and line.start not in layout.sources:
        raise facts.missing(line, "role")  # a return line, or a main written backwards
    if line.start in layout.sources or line.end in layout.sources:
        return LineRole.SUCTION_MAIN
    if line.start in layout.outlets or line.end in layout.outlets:
        return LineRole.DISCHARGE_MAIN
    if layout.feeds_pump(line.start) and layout.feeds_pump(line.end):
        return _header_or_own(line, facts, LineRole.SUCTION_HEADER, LineRole.PUMP_SUCTION)
    if layout.fed_by_pump(line.start) and layout.fed_by_pump(line.end):
        return _header_or_own(line, facts, LineRole.DISCHARGE_HEADER, LineRole.PUMP_DISCHARGE)
    role: LineRole = facts.get(line, "role")
    return role


def _header_or_own(line: Line, facts: Facts, header: LineRole, own: LineRole) -> LineRole:
    """A header's last span and a pump's own line in two pieces are joined alike: only `role` tells which."""
    layout = layout_of(facts.station, facts)
    if all(len(layout.touching(node)) > 2 for node in (line.start, line.end)):
        return header
    return own if facts.get(line, "role") is own else header


@fact("On the suction side", "На стороне всасывания", stated=True)
def on_suction_side(line: Line, facts: Facts) -> bool:
    return service(line, facts) in SUCTION_SIDE
