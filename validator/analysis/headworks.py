"""How the station's flow passes the forebay and the rack."""

import math

from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact
from validator.analysis.working import Term, Worked, Working
from validator.station.headworks import Forebay, TrashRack
from validator.station.quantities import Angle, Velocity
from validator.text import Text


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
