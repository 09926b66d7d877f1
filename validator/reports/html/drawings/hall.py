"""The plan of the machine hall, with its narrow passages marked."""

import math
from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup

from validator.analysis.facts import Facts
from validator.analysis.geometry import Point, Polygon, centre
from validator.analysis.hall_drawing import Dimension, HallDrawing, Shape, hall_drawing
from validator.engine.findings import Finding
from validator.reports.html.drawings.figure import Figure, Key, Marks
from validator.reports.html.drawings.labels import Box, Label, Placer, box_around, label
from validator.reports.html.drawings.svg import moved, path, picture, sample, stroke_sample, tag
from validator.reports.vocabulary import STATUSES
from validator.station.plan import EquipmentKind
from validator.text import Lang, Text
from validator.units import show, show_number

_WIDTH, _MOST_HEIGHT, _MARGIN = 820, 440, 46

_AREA = "/hall/assembly_area"  # it has no id, so its findings are known by their place

_TITLE = Text("Plan of the machine hall", "План машинного зала")
_NOTE = Text(
    "To scale; widths are in metres. Shown are the passages with findings and the narrowest of each kind.",
    "В масштабе, ширина в метрах. Показаны проходы с замечаниями и самый узкий проход каждого вида.",
)
_KINDS = {kind.value: kind.label for kind in EquipmentKind} | {
    "assembly_area": Text("assembly area", "монтажная площадка")
}


def draw(facts: Facts, findings: list[Finding], lang: Lang) -> Iterator[Figure]:
    if drawing := hall_drawing(facts):
        marks = Marks(
            replace(each, subject=_AREA) if each.location.pointer.startswith(_AREA) else each
            for each in findings
        )
        plan = _Plan(drawing, marks, lang)
        svg = picture(_TITLE.get(lang), _WIDTH, plan.height, plan.parts())
        yield Figure("hall", _TITLE, svg, list(_legend(drawing, marks)), _NOTE)


class _Plan:
    def __init__(self, drawing: HallDrawing, marks: Marks, lang: Lang) -> None:
        self.drawing, self.marks, self.lang = drawing, marks, lang
        corners = (*drawing.outline, *(corner for shape in drawing.shapes for corner in shape.corners))
        left, low, right, high = _bounds(corners)
        self.scale = min((_WIDTH - 2 * _MARGIN) / (right - left), _MOST_HEIGHT / (high - low))
        self.middle = (left + right) / 2, (low + high) / 2
        self.height = self.scale * (high - low) + 2 * _MARGIN
        self.placer = Placer(Box(0, 0, _WIDTH, self.height))

    def at(self, point: Point) -> Point:
        x, y = (self.scale * (point[axis] - self.middle[axis]) for axis in (0, 1))
        return _WIDTH / 2 + x, self.height / 2 - y

    def parts(self) -> Iterator[Markup]:
        walls = tuple(map(self.at, self.drawing.outline))
        # The floor hides the inner half of the stroke, so that the wall's face is where it is measured.
        yield path(walls, "wall", closed=True)
        yield path(walls, "floor", closed=True)
        self.placer.reserve_along((*walls, walls[0]))
        yield from self._overall(_bounds(walls))
        for shape in self.drawing.shapes:
            style = f"thing {shape.kind}"
            style = self.marks.style(_AREA, style) if shape.kind == "assembly_area" else style
            yield path(map(self.at, shape.corners), style, closed=True)
        passages = self._worth_showing()
        yield from map(self._dimension, passages)
        named = [shape for shape in self.drawing.shapes if shape.label]
        inside = {shape: self._inside(shape) for shape in named}
        yield from inside.values()
        for shape in named:
            self.placer.reserve(_bounds(tuple(map(self.at, shape.corners))))
        for passage in passages:
            style = self.marks.style(passage.subject)
            width = label(show_number(passage.width, self.lang, 4 if style else 3), style)
            yield self.placer.beside(self.at(centre((passage.start, passage.end))), width)
        for shape in (shape for shape in named if not inside[shape]):
            yield self.placer.beside(self.at(centre(shape.corners)), label(shape.label, "name", 130))

    def _worth_showing(self) -> list[Dimension]:
        by_width = sorted(self.drawing.passages, key=lambda passage: passage.width)
        narrowest = {passage.kind: passage for passage in reversed(by_width)}
        marked = [each for each in by_width if self.marks.worst(each.subject)]
        # Passages of two kinds may be measured along the very same line.
        distinct: dict[frozenset[Point], Dimension] = {}
        for each in (*marked, *narrowest.values()):
            ends = frozenset((round(x, 3), round(y, 3)) for x, y in (each.start, each.end))
            distinct.setdefault(ends, each)
        return list(distinct.values())

    def _overall(self, walls: Box) -> Iterator[Markup]:
        """The hall's length under the plan, and its width on the left."""
        left, top, right, bottom = walls
        sides = (((left, bottom + 24), (right, bottom + 24), 0), ((left - 24, top), (left - 24, bottom), -90))
        for start, end, turn in sides:
            words = label(show(math.dist(start, end) / self.scale, "m", self.lang), "minor")
            x, y = centre((start, end))
            middle = (x - 9, y) if turn else (x, y + 9)
            self.placer.reserve(box_around(middle, *(words.width, words.height)[:: -1 if turn else 1]))
            yield self._measure(start, end, "dimension overall")
            yield _turned(words, middle, turn)

    def _dimension(self, passage: Dimension) -> Markup:
        start, end = self.at(passage.start), self.at(passage.end)
        style = self.marks.style(passage.subject, "dimension")
        sign = self._measure(start, end, style)
        if passage.width == 0:
            self.placer.reserve(box_around(start, 12, 12))
            sign = tag("circle", cx=start[0], cy=start[1], r=5, class_=style)
        return tag("g", tag("title", self.marks.hint(passage.subject)), sign)

    def _measure(self, start: Point, end: Point, style: str) -> Markup:
        """A dimension line, with a slanted tick at each end."""
        self.placer.reserve_along((start, end))
        ticks = (path([(x - 3, y + 3), (x + 3, y - 3)], style) for x, y in (start, end))
        return Markup("").join([path([start, end], style), *ticks])

    def _inside(self, shape: Shape) -> Markup:
        """A name within its footprint, along either side; nothing if it does not fit."""
        a, b, c, _ = corners = tuple(map(self.at, shape.corners))
        ways = []
        for start, end, across in ((a, b, math.dist(b, c)), (b, c, math.dist(a, b))):
            turn = (round(math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))) + 90) % 180 - 90
            words = label(shape.label, "name", math.dist(start, end) - 8)
            is_whole = all(word in "".join(f"{t} " for t, _ in words.lines) for word in _words(shape.label))
            if is_whole and words.height <= across - 2 and words.width <= math.dist(start, end) - 8:
                ways.append((abs(turn), turn, words))
        for _, turn, words in sorted(ways):
            cos, sin = abs(math.cos(math.radians(turn))), abs(math.sin(math.radians(turn)))
            size = words.width * cos + words.height * sin, words.width * sin + words.height * cos
            if self.placer.claim(box_around(centre(corners), *size)):
                return _turned(words, centre(corners), turn)
        return Markup("")


def _words(name: str) -> list[str]:
    return name.replace("-", " ").replace("_", " ").split()


def _turned(words: Label, middle: Point, degrees: float) -> Markup:
    return tag("g", words.at(0, 0), transform=moved(middle, degrees))


def _bounds(points: Polygon) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _legend(drawing: HallDrawing, marks: Marks) -> Iterator[Key]:
    for kind in dict.fromkeys(shape.kind for shape in drawing.shapes):
        yield sample(tag("rect", x=-13, y=-7, width=26, height=14, class_=f"thing {kind}")), _KINDS[kind]
    if drawing.passages:
        yield stroke_sample("dimension"), Text("passage", "проход")
    for status in marks.among([_AREA, *(passage.subject for passage in drawing.passages)]):
        yield stroke_sample(f"dimension {status}"), STATUSES[status]
