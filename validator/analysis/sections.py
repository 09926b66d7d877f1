"""Sections: the parts that closing every shut-off valve would cut the pipework into."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import filterfalse, pairwise
from typing import NamedTuple

from validator.analysis.basics import SHUT_OFF
from validator.analysis.facts import Facts, known
from validator.analysis.fitting_order import fittings_on
from validator.analysis.layout import Layout, clusters, id_order, layout_of, service
from validator.analysis.registry import Record, fact, once
from validator.analysis.unknown import merged
from validator.station.base import Item
from validator.station.pipework import Drains, Fitting, Laying, Line, LineRole
from validator.station.pumps import Pump
from validator.station.quantities import NominalSize
from validator.station.station import Station


class Piece:
    """A line from one shut-off valve or end to the next."""

    def __init__(self, line: Line, fittings: list[Fitting], first: int, last: int) -> None:
        self.line = line
        self.first = first  # a position in the line's fittings; -1 is the line's start
        self.last = last  # the number of fittings is the line's end
        self.fittings = fittings[first + 1 : last]
        # What bounds it: nodes, and valves, each with the side of it that the piece lies on.
        self.nodes: list[str | None] = []
        self.valves: list[tuple[Fitting, Drains]] = []
        if first < 0:
            self.nodes.append(line.start)
        else:
            self.valves.append((fittings[first], Drains.AFTER))
        if last == len(fittings):
            self.nodes.append(line.end)
        else:
            self.valves.append((fittings[last], Drains.BEFORE))


@dataclass(eq=False)
class Section(Record):
    part: Line
    pieces: list[Piece]
    pumps: list[Pump] = field(default_factory=list)
    valves: list[tuple[Fitting, Drains]] = field(default_factory=list)
    open_ends: list[Line] = field(default_factory=list)  # lines by which it reaches a source or an outlet

    @property
    def subject(self) -> str:
        names = sorted({valve.id for valve, _ in self.valves}, key=id_order)
        return "–".join(names if len(names) < 4 else [names[0], "…", names[-1]])


class Partition(NamedTuple):
    sections: list[Section]
    around: dict[Item, list[Section]]  # where a pump or a fitting is; a shut-off valve has one on each side


@once
def partition(station: Station, facts: Facts) -> Partition:
    layout = layout_of(station, facts)
    lacking = [facts.missing(line, "fittings") for line in layout.lines if line.fittings is None]
    lacking += [
        facts.missing(each, "kind") for line in layout.lines for each in line.fittings or () if not each.kind
    ]
    if layout.gaps or lacking:
        raise merged([layout.gaps, *lacking])

    pieces = [piece for line in layout.lines for piece in _pieces(line, fittings_on(line, facts))]
    meeting: dict[str | None, list[Piece]] = defaultdict(list)
    for piece in pieces:
        for node in filterfalse(layout.is_outside, piece.nodes):
            meeting[node].append(piece)

    def neighbours(piece: Piece) -> list[Piece]:
        return [other for node in piece.nodes for other in meeting.pop(node, ())]

    rank = {piece: at for at, piece in enumerate(pieces)}
    found = Partition([], defaultdict(list))
    for cluster in clusters(pieces, neighbours):
        section = _section(sorted(cluster, key=rank.__getitem__), layout)
        inside = [each for piece in section.pieces for each in piece.fittings]
        for item in (*section.pumps, *inside, *[valve for valve, _ in section.valves]):
            found.around[item].append(section)
        found.sections.append(section)
    return found


def _pieces(line: Line, fittings: list[Fitting]) -> list[Piece]:
    cuts = [-1, *[at for at, each in enumerate(fittings) if each.kind in SHUT_OFF], len(fittings)]
    return [Piece(line, fittings, first, last) for first, last in pairwise(cuts)]


def _section(pieces: list[Piece], layout: Layout) -> Section:
    section = Section(pieces[0].line, pieces)
    for piece in pieces:
        section.valves += piece.valves
        for node in piece.nodes:
            if layout.is_outside(node):
                section.open_ends.append(piece.line)
            elif node in layout.pumps and layout.pumps[node] not in section.pumps:
                section.pumps.append(layout.pumps[node])
    return section


@fact("Pipe sections between shut-off valves", "Участки трубопроводов между запорной арматурой")
def pipe_sections(station: Station, facts: Facts) -> list[Section]:
    return [
        section
        for section in partition(station, facts).sections
        if len(section.valves) > 1 and not _within_pair(section, facts)
    ]


def _within_pair(section: Section, facts: Facts) -> bool:
    piece = section.pieces[0]
    if len(section.pieces) > 1 or piece.fittings:
        return False
    return service(piece.line, facts) in (LineRole.SUCTION_HEADER, LineRole.DISCHARGE_HEADER)


@fact("Largest nominal size", "Наибольший условный диаметр", name="dn", stated=True)
def section_dn(section: Section, facts: Facts) -> NominalSize:
    return float(max(known(*(facts.peek(piece.line, "dn") for piece in section.pieces))))


@fact("Lies indoors, at least in part", "Хотя бы частично находится в здании", stated=True)
def indoors(section: Section, facts: Facts) -> bool:
    lines = [piece.line for piece in section.pieces]
    if any(line.laying not in (None, Laying.OUTSIDE) for line in lines):
        return True
    known(*(facts.peek(line, "laying") for line in lines))
    return False


@fact("Has a drain", "Есть выпуск")
def has_drain(section: Section, facts: Facts) -> bool:
    if any(valve.drains in (side, Drains.BOTH) for valve, side in section.valves):
        return True
    known(*(facts.peek(valve, "drains") for valve, _ in section.valves))
    return False
