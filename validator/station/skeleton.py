"""A description to start from: the pumps and the usual pipework between them, with no measurement."""

from collections.abc import Sequence
from enum import StrEnum
from itertools import pairwise
from typing import Any, NamedTuple

from validator.station.station import StationKind
from validator.text import Lang, Text

Data = dict[str, Any]


class Layout(StrEnum):
    OWN = "own"  # each pump has its own suction line; the discharge header has paired valves
    HEADER = "header"  # a header on each side, with one valve between neighbouring pumps
    PAIRED = "paired"  # the same with two, so that a valve can be taken out with only one pump


class Outline(NamedTuple):
    kind: StationKind
    codes: Sequence[str]
    duty: int
    standby: int
    mains: int
    layout: Layout


# Only what follows from the kind of station itself.
_SOURCES = {StationKind.SECOND_LIFT: "reservoir", StationKind.SEWAGE: "wet_well"}
_OUTLETS = {StationKind.BUILDING_BOOSTER: "building"}
_PURPOSES = (StationKind.FIRE, StationKind.SEWAGE, StationKind.IRRIGATION, StationKind.DRAINAGE)
_OPEN_WATER = (StationKind.FIRST_LIFT, StationKind.SEWAGE, StationKind.IRRIGATION, StationKind.DRAINAGE)

_IDS = {
    "source": Text("SRC", "Источник"),
    "outlet": Text("OUT", "Приёмник"),
    "type": Text("TYPE1", "Марка1"),
    "group": Text("G1", "Группа1"),
    "pump": Text("P", "Н"),
    "suction_junction": Text("A", "УВ"),
    "discharge_junction": Text("B", "УН"),
    "suction_main": Text("SM", "ВЛ"),
    "suction_header": Text("SH", "ВК"),
    "pump_suction": Text("S", "ВТ"),
    "pump_discharge": Text("D", "НТ"),
    "discharge_header": Text("DH", "НК"),
    "discharge_main": Text("DM", "НВ"),
    "gate_valve": Text("V", "Зд"),
    "check_valve": Text("C", "ОК"),
    "insert": Text("I", "МВ"),
    "flexible_insert": Text("F", "ГВ"),
}


def usual_layout(kind: StationKind) -> Layout:
    """Pumps that draw from a well or a forebay each have their own suction line."""
    return Layout.OWN if kind in _OPEN_WATER else Layout.PAIRED


def skeleton(outline: Outline, lang: Lang) -> Data:
    ids = {name: text.get(lang) for name, text in _IDS.items()}
    kind = outline.kind
    roles = ["duty"] * outline.duty + ["standby"] * outline.standby
    return {
        "format": 1,
        "codes": list(outline.codes),
        "kind": kind.value,
        "sources": [{"id": ids["source"]} | ({"kind": _SOURCES[kind]} if kind in _SOURCES else {})],
        "outlets": [{"id": ids["outlet"]} | ({"kind": _OUTLETS[kind]} if kind in _OUTLETS else {})],
        "pump_types": [{"id": ids["type"]}],
        "pump_groups": [{"id": ids["group"]} | ({"purpose": kind.value} if kind in _PURPOSES else {})],
        "pumps": [
            {"id": f"{ids['pump']}{number}", "type": ids["type"], "group": ids["group"], "role": role}
            for number, role in enumerate(roles, 1)
        ],
        "lines": _Pipework(outline, ids).lines(),
    }


class _Pipework:
    def __init__(self, outline: Outline, ids: dict[str, str]) -> None:
        self.outline = outline
        self.ids = ids
        self.pumps = self._numbered("pump")

    def lines(self) -> list[Data]:
        source, outlet = self.ids["source"], self.ids["outlet"]
        inlets, joints = self._numbered("suction_junction"), self._numbered("discharge_junction")
        valve = ["gate_valve"]
        between = valve if self.outline.layout is Layout.HEADER else valve * 2
        flexible = ["flexible_insert"] if self.outline.kind is StationKind.BUILDING_BOOSTER else []
        discharge = [*flexible, "check_valve", "insert", *valve]
        lines = []
        if self.outline.layout is Layout.OWN:
            inlets = [source] * len(self.pumps)
        else:
            lines += self._lines("suction_main", [(source, end) for end in self._spread(inlets)], valve)
            lines += self._lines("suction_header", list(pairwise(inlets)), between)
        return [
            *lines,
            *self._lines("pump_suction", list(zip(inlets, self.pumps, strict=True)), valve + flexible),
            *self._lines("pump_discharge", list(zip(self.pumps, joints, strict=True)), discharge),
            *self._lines("discharge_header", list(pairwise(joints)), between),
            *self._lines("discharge_main", [(start, outlet) for start in self._spread(joints)], valve),
        ]

    def _numbered(self, name: str) -> list[str]:
        return [f"{self.ids[name]}{n}" for n in range(1, self.outline.duty + self.outline.standby + 1)]

    def _spread(self, junctions: list[str]) -> list[str]:
        """Where the mains join a header: at its ends first, so that either half of it keeps a main."""
        gaps = max(1, self.outline.mains - 1)
        return [junctions[round(n * (len(junctions) - 1) / gaps)] for n in range(self.outline.mains)]

    def _lines(self, role: str, ends: list[tuple[str, str]], kinds: list[str]) -> list[Data]:
        lines = []
        for number, (start, end) in enumerate(ends, 1):
            name = f"{self.ids[role]}{number}"
            fittings = [
                {"id": f"{name}-{self.ids[kind]}{place if kinds.count(kind) > 1 else ''}", "kind": kind}
                for place, kind in enumerate(kinds, 1)
            ]
            lines.append({"id": name, "role": role, "from": start, "to": end, "fittings": fittings})
        return lines
