"""Line ends. Any new name makes a junction, so a slip of the hand would silently change the pipework."""

from collections.abc import Iterable, Iterator
from itertools import chain

from validator.station.consistency.ids import ids_in, looks_like, loosely
from validator.station.consistency.inventory import LIST, Entry, Fault, readable
from validator.station.notation import read_id
from validator.station.notation.letters import nearest, quote
from validator.station.pipework import Line
from validator.text import Text

_LOOP = Text(
    "The line starts and ends at {name}. Correct one of its ends",
    "Трубопровод начинается и заканчивается в одной точке {name}. Исправьте один из его концов",
)
_LOOSE_END = Text(
    "{name} is not a source, an outlet or a pump, and no other line meets it, so it leads nowhere. "
    "Correct the name, or describe what is there{hint}",
    "{name} — не источник, не приёмник и не насос, и других трубопроводов в этом узле нет. "
    "Исправьте обозначение или опишите, что там находится{hint}",
)
_NEAREST = Text(". Did you mean {name}?", ". Возможно, имелось в виду {name}")


def check_junctions(entries: list[Entry]) -> Iterator[Fault]:
    nodes = dict.fromkeys(ids_in(entries, "sources", "outlets", "pumps"))
    junctions: dict[str, list[str]] = {}
    unknown_ends = 0
    for entry in entries:
        if entry.model is not Line:
            continue
        start, end = readable(read_id, entry.raw.get("from")), readable(read_id, entry.raw.get("to"))
        if start is not None and start == end:
            yield _LOOP.format(name=quote(end)), f"{entry.pointer}/to"
            end = None
        for key, name in (("from", start), ("to", end)):
            if name is None:
                unknown_ends += 1
            elif name not in nodes:
                junctions.setdefault(name, []).append(f"{entry.pointer}/{key}")
    yield from _merge_look_alikes(junctions, nodes)

    loose = {name: ends[0] for name, ends in junctions.items() if _is_loose(ends, entries[0])}
    # An end that is not given yet may be the very one that meets a loose end.
    if len(loose) > unknown_ends:
        for name, pointer in loose.items():
            close = nearest(name, (other for other in chain(junctions, nodes) if other != name), 0.6)
            hint = _NEAREST.format(name=quote(close)) if close else ""
            yield _LOOSE_END.format(name=quote(name), hint=hint), pointer


def _merge_look_alikes(junctions: dict[str, list[str]], nodes: Iterable[str]) -> Iterator[Fault]:
    """Report each look-alike and count its lines to the name meant, so that one slip is one error."""
    spellings = {loosely(name): name for name in nodes}
    # The spelling that most lines use is taken as the one meant.
    for name in sorted(junctions, key=lambda name: -len(junctions[name])):
        meant = spellings.setdefault(loosely(name), name)
        if meant != name:
            pointers = junctions.pop(name)
            yield from ((looks_like(name, meant), pointer) for pointer in pointers)
            junctions.get(meant, []).extend(pointers)


def _is_loose(ends: list[str], station: Entry) -> bool:
    """A list that is left out is unknown, and may well hold the name."""
    lists = ("pumps", "sources" if ends[0].endswith("from") else "outlets")
    return len(ends) == 1 and all(isinstance(station.raw.get(key), LIST) for key in lists)
