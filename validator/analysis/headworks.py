"""The whole station's flow, and how it passes the forebay and the rack."""

import math

from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact
from validator.analysis.working import Term, Worked, Working
from validator.station.headworks import Forebay, TrashRack
from validator.station.pumps import PumpGroup, Purpose
from validator.station.quantities import Angle, Flow, Velocity
from validator.station.station import Station
from validator.text import Text


@fact("Design flow of the station", "Расчётная подача станции")
def total_flow(station: Station, facts: Facts) -> Worked[Flow]:
    """Fire groups stand idle in normal running, so they add nothing."""
    every: list[PumpGroup] = facts.get(station, "pump_groups")
    groups = [group for group in every if group.purpose is not Purpose.FIRE]
    if not groups:
        raise facts.missing(station, "pump_groups")
    flows = known(*(facts.peek(group, "design_flow") for group in groups))
    terms = [Term(group.id, flow, "m3/h") for group, flow in zip(groups, flows, strict=True)]
    return Worked(sum(flows), lambda: Working("Q = ΣQi", terms))


@fact("Velocity at the rack", "Скорость воды на решётке", name="velocity")
def rack_velocity(rack: TrashRack, facts: Facts) -> Worked[Velocity]:
    flow, area = known(facts.peek(facts.station, "total_flow"), facts.peek(rack, "area"))
    terms = [Term("Q", flow, "m3/s"), Term(Text("A, gross", "F, брутто"), area, "m2")]
    return Worked(flow / area, lambda: Working(Text("v = Q / A", "v = Q / F"), terms))


@fact("Flare of the forebay", "Центральный угол конусности аванкамеры")
def flare(forebay: Forebay, facts: Facts) -> Worked[Angle]:
    front, entry, length = facts.need(forebay, "front_width", "entry_width", "length")
    angle = 2 * math.degrees(math.atan(max(front - entry, 0) / (2 * length)))
    law = Text("α = 2 · atan((B − b) / 2L)", "α = 2 · arctg((B − b) / 2L)")
    terms = [Term("B", front, "m"), Term("b", entry, "m"), Term("L", length, "m")]
    return Worked(angle, lambda: Working(law, terms))
