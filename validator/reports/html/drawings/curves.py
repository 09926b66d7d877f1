"""Pump and system curves, with the duty points and the working range."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from validator.analysis.facts import Facts
from validator.analysis.geometry import Point
from validator.analysis.pump_charts import Chart, chart
from validator.engine.findings import Finding
from validator.reports.html.drawings.figure import Figure, Key
from validator.reports.html.drawings.labels import Box, Placer, box_around, label
from validator.reports.html.drawings.svg import moved, path, picture, sample, stroke_sample, tag
from validator.text import Lang, Text
from validator.units import UNITS, in_words, show_number

_WIDTH, _HEIGHT = 820, 370
_PLOT = Box(62, 12, _WIDTH - 30, _HEIGHT - 42)
_HOURLY = UNITS["m3/h"].factor

_TITLE = Text("Pump and system curves: {group}", "Характеристики насосов и системы: {group}")
_FLOW = Text("Flow Q, m³/h", "Подача Q, м³/ч")
_HEAD = Text("Head H, m", "Напор H, м")
_DESIGN = Text("design flow, {flow}", "расчётная подача, {flow}")
_HEADINGS = (Text("Point", "Точка"), Text("Case", "Режим"), _FLOW, _HEAD)


class _Axis(NamedTuple):
    ticks: list[float]
    start: float  # on the page
    end: float

    def place(self, value: float) -> float:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.start + share * (self.end - self.start)


def draw(facts: Facts, findings: list[Finding], lang: Lang) -> Iterator[Figure]:
    for group in facts.station.pump_groups or ():
        if data := chart(group, facts):
            title = _TITLE.format(group=group.id)
            rows = [
                (
                    str(n),
                    mark.label,
                    show_number(mark.flow / _HOURLY, lang),
                    show_number(mark.head, lang),
                )
                for n, mark in enumerate(data.duty_points, 1)
            ]
            svg = picture(title.get(lang), _WIDTH, _HEIGHT, _Plot(data, lang).parts())
            yield Figure("curves", title, svg, list(_legend(data)), table=[_HEADINGS, *rows] if rows else ())


class _Plot:
    def __init__(self, data: Chart, lang: Lang) -> None:
        self.data, self.lang = data, lang
        points = [point for series in data.pumps for point in series.points]
        points += [(mark.flow, mark.head) for mark in data.duty_points]
        # A system's curve may climb far above the pumps', and is cut off there.
        heads = [head for _, head in points] + [series.points[0][1] for series in data.systems]
        most_flow = max(data.design_flow or 0, *(flow for flow, _ in points)) / _HOURLY
        self.flows = _Axis(_ticks(0, 1.03 * most_flow, 10), _PLOT.left, _PLOT.right)
        spare = 0.08 * (max(heads) - min(heads))
        lowest = min(heads) - spare if min(heads) < 0 else max(0.0, min(heads) - spare)
        self.heads = _Axis(_ticks(lowest, max(heads) + spare, 8), _PLOT.bottom, _PLOT.top)
        self.placer = Placer(_PLOT)

    def at(self, flow: float, head: float) -> Point:
        return self.flows.place(flow / _HOURLY), self.heads.place(head)

    def parts(self) -> Iterator[Markup]:
        data = self.data
        yield from self._frame()
        for series in data.working_ranges:
            yield path([self.at(*point) for point in series.points], "range")
        if data.design_flow:
            x = self.at(data.design_flow, 0)[0]
            yield self._curve([(x, _PLOT.top), (x, _PLOT.bottom)], "design")
        for n, series in enumerate(data.systems):
            yield self._curve([self.at(*point) for point in series.points], f"system system-{n}")
        for series in data.pumps:
            yield self._curve([self.at(*point) for point in series.points], "pump")
        duty = [self.at(mark.flow, mark.head) for mark in data.duty_points]
        for x, y in duty:
            self.placer.reserve(box_around((x, y), 9, 9))
            yield tag("circle", cx=x, cy=y, r=4, class_="duty")
        for n, point in enumerate(duty, 1):
            yield self.placer.beside(point, label(str(n), "name"))
        for n, series in enumerate(data.pumps):
            yield self.placer.beside(self.at(*series.points[-1]), label(_letter(n), "name of-pump"))

    def _curve(self, points: list[Point], style: str) -> Markup:
        pieces = [piece for ends in pairwise(points) if (piece := _within_plot(*ends))]
        if not pieces:
            return Markup("")
        course = [pieces[0][0], *(end for _, end in pieces)]
        self.placer.reserve_along(course)
        return path(course, style)

    def _frame(self) -> Iterator[Markup]:
        left, top, right, bottom = _PLOT
        for flow in self.flows.ticks:
            x = self.flows.place(flow)
            yield path([(x, top), (x, bottom)], "grid")
            yield label(show_number(flow, self.lang), "minor").at(x, bottom + 13)
        for head in self.heads.ticks:
            y = self.heads.place(head)
            yield path([(left, y), (right, y)], "grid")
            yield label(show_number(head, self.lang), "minor").at(left - 6, y - 1, "end")
        yield path([(left, top), (left, bottom), (right, bottom)], "axis")
        yield label(_FLOW.get(self.lang)).at((left + right) / 2, bottom + 31)
        yield tag("g", label(_HEAD.get(self.lang)).at(0, 0), transform=moved((12, (top + bottom) / 2), -90))


def _ticks(low: float, high: float, most: int) -> list[float]:
    """Round values that cover a range in at most about `most` steps."""
    rough = (high - low) / most or 1.0
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    first = math.floor(low / step)
    return [step * n for n in range(first, max(first + 1, math.ceil(high / step)) + 1)]


def _within_plot(start: Point, end: Point) -> tuple[Point, Point] | None:
    low, high = 0.0, 1.0
    for axis, limits in enumerate(((_PLOT.left, _PLOT.right), (_PLOT.top, _PLOT.bottom))):
        if run := end[axis] - start[axis]:
            enters, leaves = sorted((limit - start[axis]) / run for limit in limits)
            low, high = max(low, enters), min(high, leaves)
        elif not limits[0] <= start[axis] <= limits[1]:
            return None

    def part_way(share: float) -> Point:
        return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])

    return (part_way(low), part_way(high)) if low <= high else None


def _letter(position: int) -> str:
    return chr(ord("A") + position % 26) * (position // 26 + 1)


def _legend(data: Chart) -> Iterator[Key]:
    for n, series in enumerate(data.pumps):
        yield (
            sample(path([(-16, 0), (3, 0)], "pump"), label(_letter(n), "name of-pump").at(11, 0)),
            series.label,
        )
    if data.working_ranges:
        yield stroke_sample("range"), Text("working range", "рабочая зона")
    for n, series in enumerate(data.systems):
        yield stroke_sample(f"system system-{n}"), series.label
    if data.design_flow:
        yield stroke_sample("design"), _DESIGN.format(flow=in_words(data.design_flow, "m3/h"))
    if data.duty_points:
        yield sample(tag("circle", r=4, class_="duty")), Text("duty point", "рабочая точка")
