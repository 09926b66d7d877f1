"""Runs: lines that follow one another with no branch, such as a pump's own discharge pipework."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from validator.analysis.facts import Facts
from validator.analysis.layout import Layout, layout_of, no_line
from validator.analysis.registry import Record, fact
from validator.analysis.unknown import merged
from validator.station.pipework import Line, LineRole
from validator.station.pumps import Pump
from validator.text import Text

Path = list[tuple[Line, bool]]  # each line, and whether it is drawn the way that the run goes


@dataclass(eq=False)
class Run(Record):
    """A run has several paths where a pump's own pipework forks, and then a demand is on each of them."""

    part: Line
    lines: Annotated[list[Line], Text("Lines", "Трубопроводы")]
    paths: list[Path]


def _run_through(lines: Iterable[Line], facts: Facts) -> Run:
    layout = layout_of(facts.station, facts)
    lines = list(lines)
    paths = [
        [*reversed(before), (line, True), *after]
        for line in lines
        for before in _beyond(line, layout, facts, downstream=False)
        for after in _beyond(line, layout, facts, downstream=True)
    ]
    return Run(lines[0], list(dict.fromkeys(line for path in paths for line, _ in path)), paths)


def _beyond(first: Line, layout: Layout, facts: Facts, *, downstream: bool) -> list[Path]:
    """The ways on from one end of a line, each as far as a branch, a pump, a source or an outlet."""
    node = first.end if downstream else first.start
    if node is None and (first.start or first.end):
        raise facts.missing(first, "to" if downstream else "from")
    finished, seen = [], {first}
    pending: list[tuple[Path, Line, str | None]] = [([], first, node)]
    while pending:
        path, line, node = pending.pop()
        onward = [each for each in _onward(line, node, layout, downstream) if each not in seen]
        if not onward:
            finished.append(path)
        seen.update(onward)
        for each in onward:
            leaves = each.start == node
            pending.append(([*path, (each, leaves == downstream)], each, each.end if leaves else each.start))
    return finished


def _onward(line: Line, node: str | None, layout: Layout, downstream: bool) -> list[Line]:
    if not layout.is_junction(node):
        return []
    meeting = layout.touching(node)
    if len(meeting) == 2 and not layout.gaps:
        return [each for each in meeting if each is not line]
    if len(meeting) == 1 and layout.loose_ends:
        raise merged([layout.loose_ends])
    leaving, arriving = layout.leaving[node], layout.arriving[node]
    ahead = leaving if downstream else arriving
    roles = {each.role for each in meeting}
    if roles == {LineRole.PUMP_DISCHARGE} and len(arriving) == 1:
        return ahead
    if roles == {LineRole.PUMP_SUCTION} and len(leaving) == 1:
        return ahead
    if layout.gaps and len(leaving) == len(arriving) == 1:
        raise merged([layout.gaps])
    return []


@fact("Run that it is part of", "Неразветвлённый участок, в который он входит", name="run")
def run_of(line: Line, facts: Facts) -> Run:
    return _run_through([line], facts)


@fact("The pump's own suction pipework", "Всасывающий трубопровод насоса")
def suction(pump: Pump, facts: Facts) -> Run:
    if lines := layout_of(facts.station, facts).arriving[pump.id]:
        return _run_through(lines, facts)
    raise merged([no_line(pump, facts, suction=True)])


@fact("The pump's own discharge pipework", "Напорный трубопровод насоса")
def discharge(pump: Pump, facts: Facts) -> Run:
    if lines := layout_of(facts.station, facts).leaving[pump.id]:
        return _run_through(lines, facts)
    raise merged([no_line(pump, facts, suction=False)])


@fact("Line at the pump's nozzle", "Трубопровод у патрубка насоса")
def at_pump(run: Run, facts: Facts) -> Line:
    """For a run that is not a pump's own, the line that it was traced from."""
    return run.part


def _anywhere(run: Run, field: str, facts: Facts) -> bool:
    def on(path: Path) -> bool:
        if any(getattr(line, field) for line, _ in path):
            return True
        if silent := [facts.missing(line, field) for line, _ in path if getattr(line, field) is None]:
            raise merged(silent)
        return False

    return all(on(path) for path in run.paths)


@fact("Has a pressure gauge", "Есть манометр", stated=True)
def has_gauge(run: Run, facts: Facts) -> bool:
    return _anywhere(run, "pressure_gauge", facts)


@fact("Has a flow meter", "Есть расходомер", stated=True)
def has_meter(run: Run, facts: Facts) -> bool:
    return _anywhere(run, "flow_meter", facts)
