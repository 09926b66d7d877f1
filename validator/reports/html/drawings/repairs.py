"""The repair cases as states of the scheme's parts, which the page switches between."""

from collections.abc import Iterator

from validator.analysis.facts import Facts
from validator.analysis.repair import RepairCase, repair_cases
from validator.engine.findings import Finding
from validator.engine.phrases import sentence
from validator.reports.html.cards import is_repair
from validator.reports.html.drawings import symbols
from validator.reports.html.drawings.figure import Key, Marks, Repair
from validator.reports.html.drawings.svg import sample, stroke_sample, tag
from validator.station.pipework import FittingKind, Line
from validator.text import Lang, Text

_REPAIR = Text("Repair of {ids}", "Ремонт {ids}")
_CLOSE = Text("Close {ids}", "Закрыть {ids}")
_OUTSIDE = Text("Close outside the station: {ids}", "Перекрыть вне станции: {ids}")
_RUNNING = Text("Pumps left running: {ids}", "В работе остаются: {ids}")
_NONE_RUNNING = Text("No pump is left running", "Ни один насос не может работать")


def item_part(name: str) -> str:
    return f"item {name}"


def pipe_part(line: str, position: int) -> str:
    """The pipe before a line's fitting at this position, or after the last."""
    return f"pipe {position} {line}"


def node_part(name: str) -> str:
    return f"node {name}"


def stop_part(line: str) -> str:
    return f"stop {line}"


def repairs(facts: Facts, findings: list[Finding], lang: Lang) -> list[Repair]:
    marks = Marks(filter(is_repair, findings))
    return [
        Repair(case.item, marks.worst(case.item), _story(case, lang), _states(case, facts))
        for case in repair_cases(facts)
    ]


def legend() -> list[Key]:
    valve = symbols.halo(symbols.FITTING_REACH - 1) + symbols.fitting(FittingKind.GATE_VALVE)
    pump = tag("g", symbols.pump(), class_="sign running", transform="scale(.7)")
    return [
        (sample(tag("g", valve, class_="sign dry repaired")), Text("under repair", "в ремонте")),
        (sample(tag("g", valve, class_="sign closed")), Text("closed", "закрыто")),
        (
            sample(tag("g", symbols.stop(), class_="stop closed")),
            Text("closed outside the station", "перекрыто вне станции"),
        ),
        (stroke_sample("pipe dry"), Text("dry part", "отключённый участок")),
        (sample(pump), Text("running", "в работе")),
    ]


def _story(case: RepairCase, lang: Lang) -> str:
    lists = (
        (_REPAIR, [case.item]),
        (_CLOSE, case.closed),
        (_OUTSIDE, case.closed_outside),
        (_RUNNING, case.running),
    )
    told = [text.format(ids=", ".join(ids)) for text, ids in lists if ids]
    return " ".join(sentence(text.get(lang)) for text in told + [_NONE_RUNNING] * (not case.running))


def _states(case: RepairCase, facts: Facts) -> dict[str, list[str]]:
    return {
        "repaired": [item_part(case.item)],
        "closed": [*map(item_part, case.closed), *map(stop_part, case.closed_outside)],
        "running": list(map(item_part, case.running)),
        "dry": list(dict.fromkeys([*map(item_part, case.dry), *_dry_pipes(case, facts)])),
    }


def _dry_pipes(case: RepairCase, facts: Facts) -> Iterator[str]:
    for name, first, last in case.stretches:
        line = facts.by_id[name]
        assert isinstance(line, Line)
        yield from (pipe_part(name, position) for position in range(first + 1, last + 1))
        if first == -1 and line.start:
            yield node_part(line.start)
        if last == len(line.fittings or ()) and line.end:
            yield node_part(line.end)
