"""Sections: the parts that closing every shut-off valve would cut the pipework into."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from validator.analysis.basics import SHUT_OFF
from validator.analysis.facts import Facts, known
from validator.analysis.fitting_order import fittings_on
from validator.analysis.layout import clusters, id_order, layout_of, service
from validator.analysis.registry import Record, fact, once
from validator.analysis.unknown import merged
from validator.station.base import Item
from validator.station.pipework import Drains, Fitting, Laying, Line, LineRole
from validator.station.pumps import Pump
from validator.station.quantities import NominalSize
from validator.station.station import Station


class Piece(NamedTuple):
    """A line from one shut-off valve or end to the next, as positions in its fittings."""

    line: Line
    first: int  # -1 is the line's start
    last: int  # the number of fittings is the line's end

    @property
    def fittings(self) -> list[Fitting]:
        return (self.line.fittings or [])[self.first + 1 : self.last]

    @property
    def valves(self) -> list[tuple[Fitting, Drains]]:
        """The valves at its ends, each with the side of it that the piece lies on."""
        fittings = self.line.fittings or []
        ends = ((self.first, Drains.AFTER), (self.last, Drains.BEFORE))
        return [(fittings[at], side) for at, side in ends if 0 <= at < len(fittings)]

    @property
    def nodes(self) -> list[str | None]:
        ends = (
            (self.first < 0, self.line.start),
            (self.last == len(self.line.fittings or []), self.line.end),
        )
        return [node for reaches, node in ends if reaches]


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

    pieces = []
    links: dict[Piece | str | None, list[Piece | str | None]] = defaultdict(list)
    for line in layout.lines:
        fittings = fittings_on(line, facts)
        cuts = [-1, *(at for at, each in enumerate(fittings) if each.kind in SHUT_OFF), len(fittings)]
        for piece in (Piece(line, first, last) for first, last in pairwise(cuts)):
            pieces.append(piece)
            for node in piece.nodes:
                if not layout.is_outside(node):
                    links[piece].append(node)
                    links[node].append(piece)

    rank = {piece: at for at, piece in enumerate(pieces)}
    found = Partition([], defaultdict(list))
    starts: list[Piece | str | None] = [*pieces]
    for cluster in clusters(starts, links.__getitem__):
        members = sorted((each for each in cluster if isinstance(each, Piece)), key=rank.__getitem__)
        section = Section(members[0].line, members)
        section.pumps = [
            layout.pumps[node] for node in cluster if isinstance(node, str) and node in layout.pumps
        ]
        for piece in members:
            section.valves += piece.valves
            section.open_ends += [piece.line for node in piece.nodes if layout.is_outside(node)]
        inside = [each for piece in members for each in piece.fittings]
        for item in (*section.pumps, *inside, *(valve for valve, _ in section.valves)):
            found.around[item].append(section)
        found.sections.append(section)
    return found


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
