"""Turning a scheme's grid into distances, with room set aside for every sign and label."""

from collections import defaultdict
from itertools import accumulate

from validator.reports.html.drawings.columns import Level
from validator.reports.html.drawings.dressing import Dress
from validator.reports.html.drawings.grid import Grid
from validator.reports.html.drawings.labels import Box, Label
from validator.reports.html.drawings.network import Link, Node

_MARGIN = 8
_BY_BAR = 7  # kept clear along a pipe beside a junction
_BY_WATER = 26  # and beside a source or an outlet, for the arrow
_PADDING = 8  # within the box of a source or an outlet


class Spacing:
    """Under each row lies a band for the fittings of upright lines, which no level link's label enters."""

    def __init__(self, grid: Grid, dress: dict[Link, Dress], waters: dict[Node, Label]) -> None:
        self._grid, self._dress, self._waters = grid, dress, waters
        self._half: dict[int, float] = defaultdict(float)  # of the widest box in a column
        for node, words in waters.items():
            self._half[grid.column[node]] = max(self._half[grid.column[node]], words.width / 2 + _PADDING)
        self._gap_of: dict[Level, int] = {}
        self._across()
        self._down()

    def x(self, node: Node) -> float:
        return self._xs[self._grid.column[node]]

    def y(self, row: int) -> float:
        return self._ys[row]

    def box(self, water: Node) -> Box:
        rows, half = self._grid.rows[water], self._half[self._grid.column[water]]
        reach = self._waters[water].height / 2 + _PADDING
        return Box(
            self.x(water) - half, self.y(rows[0]) - reach, self.x(water) + half, self.y(rows[-1]) + reach
        )

    def stretch(self, level: Level) -> tuple[float, float]:
        """Where along its row a link's signs may stand."""
        gap = self._gap_of[level]
        return self._xs[gap] + self._clear(gap), self._xs[gap + 1] - self._clear(gap + 1)

    def band(self, row: int) -> tuple[float, float]:
        return self._ys[row] + self._below[row], self._ys[row + 1] - self._above[row + 1]

    def upper_end(self, link: Link) -> Node:
        return min(link.start, link.end, key=self._grid.rows.__getitem__)

    def _clear(self, column: int) -> float:
        return self._half[column] + _BY_WATER if self._half[column] else _BY_BAR

    def _across(self) -> None:
        column = self._grid.column
        last = max(column.values())
        needs = [0.0] * last
        # A link that spans several gaps puts its signs in the one that is widest already.
        for level in sorted(self._grid.levels, key=lambda level: column[level.right] - column[level.left]):
            gap = max(range(column[level.left], column[level.right]), key=needs.__getitem__)
            self._gap_of[level] = gap
            needs[gap] = max(needs[gap], self._dress[level.link].width)
        left = [max(self._half[n], _BY_BAR) for n in range(last + 1)]
        right = list(left)
        for link in self._grid.uprights:
            n = column[link.start]
            left[n], right[n] = max(left[n], self._dress[link].left), max(right[n], self._dress[link].right)
        gaps = (
            max(self._clear(n) + need + self._clear(n + 1), right[n] + _MARGIN + left[n + 1])
            for n, need in enumerate(needs)
        )
        self._xs = list(accumulate(gaps, initial=_MARGIN + left[0]))
        self.width = self._xs[-1] + right[-1] + _MARGIN

    def _down(self) -> None:
        rows = self._grid.rows
        count = 1 + max(own[-1] for own in rows.values())
        above, below, bands = [8.0] * count, [8.0] * count, [8.0] * count
        for level, row in self._grid.levels.items():
            above[row] = max(above[row], self._dress[level.link].above)
            below[row] = max(below[row], self._dress[level.link].below)
        for node, words in self._waters.items():
            for row in (rows[node][0], rows[node][-1]):
                above[row] = max(above[row], words.height / 2 + _PADDING)
                below[row] = max(below[row], words.height / 2 + _PADDING)
        for link in self._grid.uprights:
            row = rows[self.upper_end(link)][-1]
            bands[row] = max(bands[row], self._dress[link].height + 12)
        gaps = (below[n] + bands[n] + above[n + 1] for n in range(count - 1))
        self._above, self._below = above, below
        self._ys = list(accumulate(gaps, initial=_MARGIN + above[0]))
        self.height = self._ys[-1] + below[-1] + _MARGIN
