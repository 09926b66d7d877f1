"""A line whose own fields tell different stories: its direction and its role, or its two sizes."""

from collections.abc import Iterator

from validator.station.consistency.ids import ids_in
from validator.station.consistency.inventory import Entry, Fault, readable
from validator.station.notation import read_id
from validator.station.notation.letters import quote
from validator.station.pipework import Line, LineRole
from validator.station.station import Station
from validator.text import Text
from validator.units import in_words

_DRAWING = (LineRole.SUCTION_MAIN, LineRole.PUMP_SUCTION)
_DELIVERING = (LineRole.DISCHARGE_MAIN, LineRole.PUMP_DISCHARGE)
# Real pipes of one nominal size stay within these, while those of the next size mostly do not.
_LEAST_OUTER = 0.95
_MOST_BORE, _THIN_WALL_ALLOWANCE = 1.15, 0.003

_AGAINST_THE_FLOW = Text(
    "A line with the role `{role}` cannot have {name} as its `{key}`: lines run in the direction of flow. "
    "Swap `from` and `to`, with the order of the fittings and the sign of the slope, or correct the role",
    "У трубопровода с назначением `{role}` в поле `{key}` не может стоять {name}: трубопроводы задают по "
    "ходу воды. Поменяйте местами `from` и `to` (а с ними порядок арматуры и знак уклона) или исправьте "
    "назначение",
)
_SIZES_DISAGREE = Text(
    "A pipe with a bore of {bore} is hardly of the nominal size {dn}. "
    "Flows are computed by `size`, and limits are chosen by `dn`: check both",
    "Труба с внутренним диаметром {bore} вряд ли имеет условный диаметр {dn}. "
    "Расходы считаются по полю `size`, а пределы выбираются по полю `dn`: проверьте оба",
)


def check_directions(entries: list[Entry]) -> Iterator[Fault]:
    """A line written backwards has the sign of its slope and the order of its fittings backwards too."""
    sources, outlets, pumps = (set(ids_in(entries, key)) for key in ("sources", "outlets", "pumps"))
    for entry in entries:
        role = readable(LineRole.read, entry.raw.get("role")) if entry.model is Line else None
        if role is None:
            continue
        start, end = (readable(read_id, entry.raw.get(key)) for key in ("from", "to"))
        # Pumps in series, and tanks joined by a line, have no wrong way round.
        if any(start in nodes and end in nodes for nodes in (sources, outlets, pumps)):
            continue
        wrong = {
            "from": (role is LineRole.PUMP_SUCTION and start in pumps)
            or (role in _DELIVERING and start in outlets),
            "to": (role is LineRole.PUMP_DISCHARGE and end in pumps) or (role in _DRAWING and end in sources),
        }
        if key := next((key for key, is_wrong in wrong.items() if is_wrong), None):
            message = _AGAINST_THE_FLOW.format(role=role.value, key=key, name=quote(entry.raw[key]))
            yield message, f"{entry.pointer}/{key}"


def find_unlike_sizes(station: Station) -> Iterator[Fault]:
    for position, line in enumerate(station.lines or ()):
        if line.dn is None or line.size is None:
            continue
        bore = line.size.outer - 2 * line.size.wall
        if line.size.outer < _LEAST_OUTER * line.dn or bore > _MOST_BORE * line.dn + _THIN_WALL_ALLOWANCE:
            message = _SIZES_DISAGREE.format(bore=in_words(bore, "mm"), dn=in_words(line.dn, "mm"))
            yield message, f"/lines/{position}/size"
