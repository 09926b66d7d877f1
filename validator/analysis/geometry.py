"""Plane geometry for floor plans: clear distances between convex shapes, and to the walls of a room."""

import math
from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

Point = tuple[float, float]
Polygon = tuple[Point, ...]  # a segment is a polygon of two points

TOUCH = 1e-9  # metres; shapes that meet within this touch and do not overlap


class Gap(NamedTuple):
    width: float
    start: Point
    end: Point
    overlap: bool = False


def overlap_at(point: Point) -> Gap:
    return Gap(0.0, point, point, overlap=True)


def rectangle(x: float, y: float, size_x: float, size_y: float, degrees: float = 0.0) -> Polygon:
    """Its corners anticlockwise from (x, y), about which it is turned."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    offsets = ((0.0, 0.0), (size_x, 0.0), (size_x, size_y), (0.0, size_y))
    return tuple((x + u * cos - v * sin, y + u * sin + v * cos) for u, v in offsets)


def edges(polygon: Polygon) -> list[tuple[Point, Point]]:
    return list(zip(polygon, polygon[1:] + polygon[:1], strict=True))


def centre(points: Polygon) -> Point:
    return sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points)


def direction(start: Point, end: Point) -> Point:
    length = math.dist(start, end)
    return (end[0] - start[0]) / length, (end[1] - start[1]) / length


def shadow(points: Polygon, axis: Point) -> tuple[float, float]:
    """The stretch of a unit axis that the points cover."""
    along = [x * axis[0] + y * axis[1] for x, y in points]
    return min(along), max(along)


def overlaps(a: Polygon, b: Polygon) -> bool:
    """Whether one convex shape reaches into the other: no edge of either parts them."""
    for start, end in edges(a) + edges(b):
        dx, dy = direction(start, end)
        (a_low, a_high), (b_low, b_high) = shadow(a, (dy, -dx)), shadow(b, (dy, -dx))
        if a_high <= b_low + TOUCH or b_high <= a_low + TOUCH:
            return False
    return True


def gap(a: Polygon, b: Polygon) -> Gap:
    """The shortest way from one convex shape to another; between parallel faces, the middle one."""
    if overlaps(a, b):
        return overlap_at(centre((centre(a), centre(b))))
    ways = [(point, _nearest(point, *edge)) for edge in edges(b) for point in a]
    ways += [(_nearest(point, *edge), point) for edge in edges(a) for point in b]
    width = min(math.dist(*way) for way in ways)
    shortest = sorted(way for way in ways if math.dist(*way) <= width + TOUCH)
    starts, ends = zip(shortest[0], shortest[-1], strict=True)
    return Gap(width if width > TOUCH else 0.0, centre(starts), centre(ends))


def gap_ahead(face: tuple[Point, Point], obstacles: Iterable[tuple[Point, Point]]) -> Gap | None:
    """The clear depth of the strip before an edge of an anticlockwise polygon; None if nothing ends it."""
    (x, y), breadth = face[0], math.dist(*face)
    dx, dy = direction(*face)
    hits: list[Point] = []
    for obstacle in obstacles:
        start, end = (((px - x) * dx + (py - y) * dy, (px - x) * dy - (py - y) * dx) for px, py in obstacle)
        inside = list(_within_strip(start, end, breadth))
        if inside and max(depth for depth, _ in inside) >= -TOUCH:
            hits += inside
    if not hits:
        return None
    depth = min(hits)[0]
    places = [along for other, along in hits if other <= depth + TOUCH]
    along, depth = (min(places) + max(places)) / 2, max(depth, 0.0)
    foot = x + along * dx, y + along * dy
    return Gap(depth, foot, (foot[0] + depth * dy, foot[1] - depth * dx))


def _within_strip(a: Point, b: Point, breadth: float) -> Iterator[Point]:
    """The ends, as (depth, along), of the part of a segment that lies between along = 0 and `breadth`."""
    (u0, v0), (u1, v1) = sorted((a, b))
    if u1 <= TOUCH or u0 >= breadth - TOUCH:
        return
    for u, v in ((u0, v0), (u1, v1)):
        cut = min(max(u, 0.0), breadth)
        yield (v if cut == u else v0 + (v1 - v0) * (cut - u0) / (u1 - u0)), cut


def _nearest(point: Point, start: Point, end: Point) -> Point:
    dx, dy = end[0] - start[0], end[1] - start[1]
    share = ((point[0] - start[0]) * dx + (point[1] - start[1]) * dy) / (dx * dx + dy * dy)
    share = min(1.0, max(0.0, share))
    return start[0] + share * dx, start[1] + share * dy


class StraightWalls(NamedTuple):
    corners: Polygon

    @property
    def area(self) -> float:
        return abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in edges(self.corners))) / 2

    @property
    def longest_side(self) -> float:
        """The room's greatest extent along any of its walls."""
        shadows = (shadow(self.corners, direction(*wall)) for wall in edges(self.corners))
        return max(high - low for low, high in shadows)

    def enclose_a_room(self) -> bool:
        """Whether the walls go once around some floor without meeting each other."""
        count = len(self.corners)
        if count < 3 or len(set(self.corners)) < count or self.area <= TOUCH:
            return False
        walls = edges(self.corners)
        apart = ((i, j) for i, j in combinations(range(count), 2) if 1 < j - i < count - 1)
        return all(gap(walls[i], walls[j]).width > 0 for i, j in apart)

    def gap_from(self, shape: Polygon) -> Gap:
        gaps = [gap(shape, wall) for wall in edges(self.corners)]
        if any(each.overlap for each in gaps) or not self._holds(centre(shape)):
            return overlap_at(centre(shape))
        return min(gaps)

    def gap_before(self, face: tuple[Point, Point]) -> Gap:
        return gap_ahead(face, edges(self.corners)) or overlap_at(centre(face))

    def _holds(self, point: Point) -> bool:
        x, y = point
        level = ((a, b) for a, b in edges(self.corners) if (a[1] > y) != (b[1] > y))
        return sum(x < a[0] + (y - a[1]) * (b[0] - a[0]) / (b[1] - a[1]) for a, b in level) % 2 == 1


class RoundWall(NamedTuple):
    """A circle about the origin."""

    radius: float

    @property
    def corners(self) -> Polygon:
        """A polygon fine enough to draw."""
        angles = (math.radians(degrees) for degrees in range(0, 360, 3))
        return tuple((self.radius * math.cos(angle), self.radius * math.sin(angle)) for angle in angles)

    @property
    def area(self) -> float:
        return math.pi * self.radius**2

    @property
    def longest_side(self) -> float:
        return 2 * self.radius

    def gap_from(self, shape: Polygon) -> Gap:
        reach, (x, y) = max((math.hypot(*corner), corner) for corner in shape)
        if reach > self.radius + TOUCH:
            return overlap_at(centre(shape))
        scale = self.radius / reach
        return Gap(max(self.radius - reach, 0.0), (x, y), (x * scale, y * scale))

    def gap_before(self, face: tuple[Point, Point]) -> Gap:
        dx, dy = direction(*face)
        gaps = []
        for x, y in face:
            half_chord = math.sqrt(max(self.radius**2 - (x * dx + y * dy) ** 2, 0.0))
            depth = max(half_chord - (x * dy - y * dx), 0.0)
            gaps.append(Gap(depth, (x, y), (x + depth * dy, y - depth * dx)))
        return min(gaps)


Walls = StraightWalls | RoundWall
