"""What the profile of the discharge mains shows: cover, slopes, summits and sags."""

from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from itertools import groupby, pairwise
from typing import NamedTuple

from validator.analysis.facts import Facts, known
from validator.analysis.registry import fact, once
from validator.analysis.unknown import Unknown
from validator.analysis.working import Term, Worked, Working
from validator.station.pipework import Line, LineRole
from validator.station.quantities import Length, Offset, PipeLength, Slope
from validator.station.route import Route, RoutePoint
from validator.text import Text
from validator.units import same

_MAIN = LineRole.DISCHARGE_MAIN
_SPAN = Text("between {start} and {end}", "между точками {start} и {end}")
_ONE_CHAINAGE = Text(
    "Points {start} and {end} of the profile are at one distance from the station.",
    "Точки профиля {start} и {end} находятся на одном расстоянии от станции.",
)


class _Spot(NamedTuple):
    chainage: float
    level: float
    point: RoutePoint


@once
def _spots(route: Route, facts: Facts) -> list[_Spot]:
    """The profile from the station onwards, whatever the order that it is listed in."""
    points: list[RoutePoint] = facts.get(route, "profile")
    if len(points) < 2:
        raise facts.missing(route, "profile")
    values = known(*(facts.peek(point, key) for point in points for key in ("chainage", "top_level")))
    spots = sorted(map(_Spot, values[::2], values[1::2], points), key=lambda spot: spot.chainage)
    for start, end in pairwise(spots):
        if same(start.chainage, end.chainage):
            raise Unknown(reasons=[_ONE_CHAINAGE.format(start=start.point.id, end=end.point.id)])
    return spots


def _turns(route: Route, facts: Facts, upwards: int, device: str) -> list[RoutePoint]:
    """Inner extremes of the pipe. A level stretch counts once: by its point with the device, if any."""
    stretches = [list(spots) for _, spots in groupby(_spots(route, facts), key=lambda spot: spot.level)]
    return [
        next((spot.point for spot in here if getattr(spot.point, device)), here[0].point)
        for before, here, after in zip(stretches, stretches[1:], stretches[2:], strict=False)
        if upwards * here[0].level > max(upwards * before[0].level, upwards * after[0].level)
    ]


@fact("Length of the route", "Длина трассы водоводов")
def length(route: Route, facts: Facts) -> PipeLength:
    """By the profile if there is one, or else by the longest of the described mains."""
    if route.profile:
        return _spots(route, facts)[-1].chainage
    lines, outlets = facts.need(facts.station, "lines", "outlets")
    known(*(facts.peek(line, end) for line in lines for end in ("from", "to")))
    ends = {outlet.id for outlet in outlets}
    mains = [line for line in lines if line.end in ends or facts.get(line, "service") is _MAIN]
    lengths = dict(zip(mains, known(*(facts.peek(line, "length") for line in mains)), strict=True))
    feeders = {line: [other for other in mains if other.end == line.start] for line in mains}
    reach: dict[Line, float] = {}
    with suppress(CycleError):  # mains drawn in a ring have no longest way
        for line in TopologicalSorter(feeders).static_order():
            reach[line] = lengths[line] + max((reach[other] for other in feeders[line]), default=0)
    if not reach:
        raise facts.missing(route, "profile")
    return max(reach.values())


@fact("High points of the mains", "Повышенные точки водоводов")
def summits(route: Route, facts: Facts) -> list[RoutePoint]:
    return _turns(route, facts, 1, "air_valve")


@fact("Low points of the mains", "Пониженные точки водоводов")
def sags(route: Route, facts: Facts) -> list[RoutePoint]:
    return _turns(route, facts, -1, "drain")


@fact("Steepest slope of the mains", "Наибольший уклон водоводов")
def steepest_slope(route: Route, facts: Facts) -> Worked[Slope]:
    def slope(span: tuple[_Spot, _Spot]) -> float:
        return abs(span[1].level - span[0].level) / (span[1].chainage - span[0].chainage)

    start, end = steepest = max(pairwise(_spots(route, facts)), key=slope)
    terms = [Term("Δz", abs(end.level - start.level), "m"), Term("L", end.chainage - start.chainage, "m")]
    case = _SPAN.format(start=start.point.id, end=end.point.id)
    return Worked(slope(steepest), lambda: Working("i = Δz / L", terms, case))


@fact("Least cover over the mains", "Наименьшая засыпка над водоводами")
def least_cover(route: Route, facts: Facts) -> Worked[Offset]:
    points: list[RoutePoint] = facts.get(route, "profile")
    if len(points) < 2:
        raise facts.missing(route, "profile")
    levels = known(*(facts.peek(point, key) for point in points for key in ("ground_level", "top_level")))
    ground, top, point = min(
        zip(levels[::2], levels[1::2], points, strict=True), key=lambda at: at[0] - at[1]
    )
    terms = [Term(Text("ground", "земля"), ground, "m"), Term(Text("pipe top", "верх трубы"), top, "m")]
    law = Text("h = ground − pipe top", "h = земля − верх трубы")
    place = Text("The least is at point {id}.", "Наименьшая засыпка в точке {id}.").format(id=point.id)
    return Worked(ground - top, lambda: Working(law, terms), lambda: place)


@fact("Depth of the mains", "Глубина заложения водоводов")
def depth(route: Route, facts: Facts) -> Worked[Length] | Length:
    """To the bottom of the pipe. The profile does not say which main lies where, so the thinnest is taken."""
    if route.depth is not None:
        return route.depth
    if not route.profile:
        raise facts.missing(route, "depth")
    cover, lines = known(facts.peek(route, "least_cover"), facts.peek(facts.station, "lines"))
    mains = [line for line in lines if facts.get(line, "service") is _MAIN]
    if not mains:
        raise facts.missing(route, "depth")
    diameter = min(known(*(line.size.outer if line.size else facts.peek(line, "dn") for line in mains)))
    terms = [Term(Text("h, the least cover", "h, наименьшая засыпка"), cover, "m"), Term("D", diameter, "mm")]
    return Worked(cover + diameter, lambda: Working("H = h + D", terms))
