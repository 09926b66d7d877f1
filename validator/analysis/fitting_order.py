"""What stands on a run, and in what order."""

from collections.abc import Callable, Container

from validator.analysis.basics import SHUT_OFF
from validator.analysis.facts import Facts, known
from validator.analysis.layout import layout_of
from validator.analysis.registry import fact, once
from validator.analysis.runs import Run
from validator.analysis.unknown import Unknown
from validator.station.pipework import Fitting, FittingKind, Line
from validator.station.quantities import Distance
from validator.text import Text
from validator.units import same

_CHECK = {FittingKind.CHECK_VALVE}
_INSERT = {FittingKind.INSERT}
_FLEXIBLE = {FittingKind.FLEXIBLE_INSERT}

_NO_PAIR = Text(
    "the run lacks a flexible insert or a check valve", "на участке нет гибкой вставки или обратного клапана"
)
_UNLISTED_REDUCER = Text(
    "the size changes at the end of {id}, but no reducer is listed",
    "в конце {id} меняется диаметр, а переход в описании не указан",
)


@once
def fittings_on(line: Line, facts: Facts) -> list[Fitting]:
    """A line's fittings, once the kind of each is known."""
    fittings: list[Fitting] = facts.get(line, "fittings")
    known(*(facts.peek(fitting, "kind") for fitting in fittings if fitting.kind is None))
    return fittings


@once
def _sequences(run: Run, facts: Facts) -> list[list[Fitting]]:
    known(*(facts.peek(line, "fittings") for line in run.lines))
    return [
        [each for line, onward in path for each in fittings_on(line, facts)[:: 1 if onward else -1]]
        for path in run.paths
    ]


def _first(fittings: list[Fitting], kinds: Container[FittingKind], start: int = 0) -> int:
    """Where the first fitting of these kinds stands from `start` on; past the end if there is none."""
    while start < len(fittings) and fittings[start].kind not in kinds:
        start += 1
    return start


def _always(run: Run, facts: Facts, holds: Callable[[list[Fitting]], bool]) -> bool:
    return all(map(holds, _sequences(run, facts)))


def _has(run: Run, facts: Facts, kinds: Container[FittingKind]) -> bool:
    return _always(run, facts, lambda fittings: _first(fittings, kinds) < len(fittings))


@fact("Has a shut-off valve", "Есть запорная арматура")
def has_shut_off(run: Run, facts: Facts) -> bool:
    return _has(run, facts, SHUT_OFF)


@fact("Has a check valve", "Есть обратный клапан")
def has_check_valve(run: Run, facts: Facts) -> bool:
    return _has(run, facts, _CHECK)


@fact("Has a dismantling insert", "Есть монтажная вставка")
def has_insert(run: Run, facts: Facts) -> bool:
    return _has(run, facts, _INSERT)


@fact("Has a flexible insert", "Есть гибкая вставка")
def has_flexible_insert(run: Run, facts: Facts) -> bool:
    return _has(run, facts, _FLEXIBLE)


@fact("A shut-off valve follows the check valve", "Запорная арматура стоит после обратного клапана")
def shut_off_after_check_valve(run: Run, facts: Facts) -> bool:
    return _always(run, facts, lambda on: _first(on, SHUT_OFF, _first(on, _CHECK)) < len(on))


@fact("A shut-off valve precedes the check valve", "Запорная арматура стоит до обратного клапана")
def shut_off_before_check_valve(run: Run, facts: Facts) -> bool:
    return any(_first(on, SHUT_OFF) < _first(on, _CHECK) < len(on) for on in _sequences(run, facts))


@fact(
    "An insert stands between the check valve and the shut-off valve after it",
    "Монтажная вставка стоит между обратным клапаном и следующей за ним запорной арматурой",
)
def insert_between_valves(run: Run, facts: Facts) -> bool:
    def holds(on: list[Fitting]) -> bool:
        check_valve = _first(on, _CHECK)
        return _first(on, _INSERT, check_valve) < _first(on, SHUT_OFF, check_valve) < len(on)

    return _always(run, facts, holds)


@fact("From the flexible insert to the check valve", "Расстояние от гибкой вставки до обратного клапана")
def check_valve_distance(run: Run, facts: Facts) -> Distance:
    distances = []
    for path, on in zip(run.paths, _sequences(run, facts), strict=True):
        places = sorted((_first(on, _FLEXIBLE), _first(on, _CHECK)))
        if places[1] == len(on):
            raise Unknown(reasons=[_NO_PAIR])
        pair = [on[place] for place in places]
        lines = [line for line, _ in path]
        first, last = (lines.index(facts.parent(fitting)) for fitting in pair)
        near, far, *lengths = known(
            *(facts.peek(fitting, "position") for fitting in pair),
            *(facts.peek(line, "length") for line in lines[first:last]),
        )
        distances.append(abs(sum(lengths) + far - near))
    return float(max(distances))


@fact("Reducers", "Переходы")
def reducers(line: Line, facts: Facts) -> list[Fitting]:
    """Where the size changes on the way to a pump there is a reducer, whether or not it is listed."""
    listed = [each for each in fittings_on(line, facts) if each.kind is FittingKind.REDUCER]
    if listed:
        return listed
    layout = layout_of(facts.station, facts)
    following = layout.leaving[line.end]
    if line.end in layout.pumps:
        next_size = facts.peek(layout.pumps[line.end], "type.suction_dn")
    elif layout.is_junction(line.end) and len(following) == len(layout.arriving[line.end]) == 1:
        if any(each.kind is FittingKind.REDUCER for each in fittings_on(following[0], facts)[:1]):
            return []
        next_size = facts.peek(following[0], "dn")
    else:
        return []
    if same(*known(facts.peek(line, "dn"), next_size)):
        return []
    raise Unknown(reasons=[_UNLISTED_REDUCER.format(id=line.id)])
