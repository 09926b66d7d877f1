"""Measuring, wrapping and placing the words of a drawing. SVG does none of this by itself."""

import math
import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from validator.analysis.geometry import Point
from validator.reports.html.drawings.svg import path, tag

SIZE = 11  # as in the style sheet
LEADING = 13

# Upper bounds of the widths of Arial's letters, in ems.
_WIDTHS = {
    letter: width
    for letters, width in (
        (" .,:;!|'ijlftI/\\[]", 0.29),
        ("-()r·", 0.34),
        ("гзксухтэcksvxyzJ", 0.51),
        ("0123456789abdeghnopqu_–?абвеёийлнопрцчья", 0.59),
        ("ГЗКТFLTZдмъж", 0.69),
        ("АБВДЕЁИЙЛНПРСУХЦЧЬЭЯABCDEHKNPRSUVXYwыю", 0.745),
        ("МОФЪGMOQmфшщ", 0.84),
    )
    for letter in letters
}
_WIDEST = 1.04
_BOLD = 1.1
_STRETCH = 1.4  # a word may overrun its room this much rather than be broken


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def meets(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def holds(self, other: "Box") -> bool:
        across = self.left <= other.left and other.right <= self.right
        return across and self.top <= other.top and other.bottom <= self.bottom


def box_around(centre: Point, width: float, height: float) -> Box:
    x, y = centre
    return Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2)


class Label(NamedTuple):
    lines: tuple[tuple[str, str], ...] = ()  # each with its style

    @property
    def width(self) -> float:
        return max((width_of(*line) for line in self.lines), default=0.0)

    @property
    def height(self) -> float:
        return LEADING * len(self.lines)

    def over(self, other: "Label") -> "Label":
        return Label(self.lines + other.lines)

    def at(self, x: float, y: float, anchor: str = "middle") -> Markup:
        """`y` is the level of the label's middle."""
        first = y - self.height / 2 + 0.9 * SIZE
        return Markup("").join(
            tag("text", text, x=x, y=first + LEADING * n, text_anchor=anchor, class_=style)
            for n, (text, style) in enumerate(self.lines)
        )


def width_of(text: str, style: str = "") -> float:
    is_bold = not {"name", "fail", "warning"}.isdisjoint(style.split())
    return SIZE * sum(_WIDTHS.get(letter, _WIDEST) for letter in text) * (_BOLD if is_bold else 1)


def label(text: str, style: str = "", room: float = math.inf) -> Label:
    """The whole text, broken at spaces and dashes if it can be and anywhere if it must."""
    lines = [""]
    for word in re.findall(r"[^ \-–_/]*[ \-–_/]?", text):
        if width_of((lines[-1] + word).rstrip(), style) > room:
            lines.append("")
        for letter in word:
            if lines[-1] and width_of(lines[-1] + letter, style) > _STRETCH * room:
                lines.append("")
            lines[-1] += letter
    return Label(tuple((line.strip(), style) for line in lines if line.strip()))


class Placer:
    """Puts labels as near to their points as it can without covering what is already there."""

    def __init__(self, frame: Box) -> None:
        self._frame = frame
        self._taken: list[Box] = []

    def reserve(self, box: Box) -> None:
        self._taken.append(box)

    def reserve_along(self, points: Iterable[Point]) -> None:
        for (x1, y1), (x2, y2) in pairwise(points):
            steps = max(1, min(200, round(math.dist((x1, y1), (x2, y2)) / 6)))
            for n in range(steps + 1):
                self.reserve(box_around((x1 + (x2 - x1) * n / steps, y1 + (y2 - y1) * n / steps), 2, 2))

    def claim(self, box: Box) -> bool:
        is_free = self._frame.holds(box) and not any(box.meets(other) for other in self._taken)
        if is_free:
            self.reserve(box)
        return is_free

    def beside(self, point: Point, words: Label) -> Markup:
        """A label that ends up far from its point gets a leader. With no room at all, it is left out."""
        for distance, box in _places_around(point, words.width + 4, words.height + 2):
            if self.claim(box):
                nearest = min(max(point[0], box.left), box.right), min(max(point[1], box.top), box.bottom)
                leader = path([point, nearest], "leader") if distance > 10 else Markup("")
                return leader + words.at((box.left + box.right) / 2, (box.top + box.bottom) / 2)
        return Markup("")


def _places_around(point: Point, width: float, height: float) -> Iterator[tuple[float, Box]]:
    for distance in (3, 6, 10, *range(16, 400, 10)):
        for dx, dy in ((0, -1), (1, 0), (0, 1), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1)):
            centre = point[0] + dx * (distance + width / 2), point[1] + dy * (distance + height / 2)
            yield distance, box_around(centre, width, height)
