"""The linear equations of a network's nodes: Σ g · (x − x of the neighbour) = load.

Nodes with few neighbours are eliminated one by one, which takes time in proportion to their number
and loses no accuracy when conductances differ by many orders. A densely meshed rest goes to numpy.
"""

from collections.abc import Iterable
from itertools import filterfalse
from typing import Protocol

_FEW_NEIGHBOURS = 6


class Conductor(Protocol):
    a: int
    b: int
    conductance: float


class NodalEquations:
    """Nodes are numbered from 0; the number `size` stands for all fixed heads, where x is 0."""

    __slots__ = ("_eliminated", "_grounding", "_rest", "_rows")

    def __init__(self, size: int, conductors: Iterable[Conductor]) -> None:
        rows: list[dict[int, float]] = [{} for _ in range(size)]
        grounding = [0.0] * (size + 1)
        for conductor in conductors:
            a, b, conductance = conductor.a, conductor.b, conductor.conductance
            if a == size or b == size:
                grounding[a + b - size] += conductance
            elif a != b:
                rows[a][b] = rows[b][a] = rows[a].get(b, 0.0) + conductance
        self._rows, self._grounding = rows, grounding
        self._eliminated: list[tuple[int, float]] = []
        self._rest = list(filterfalse(self._eliminate, range(size)))
        while self._rest and (rest := list(filterfalse(self._eliminate, self._rest))) != self._rest:
            self._rest = rest

    def _eliminate(self, node: int) -> bool:
        """Replace the star of links around a node by links among its neighbours."""
        rows, grounding = self._rows, self._grounding
        star = rows[node]
        if len(star) > _FEW_NEIGHBOURS:
            return False
        total = grounding[node] + sum(star.values())
        for a, to_a in star.items():
            row, share = rows[a], to_a / total
            del row[node]
            grounding[a] += share * grounding[node]
            for b, to_b in star.items():
                if b != a:
                    row[b] = row.get(b, 0.0) + share * to_b
        self._eliminated.append((node, total))
        return True

    def solve(self, loads: list[float]) -> list[float]:
        """Turn the loads, one for each node and one for the fixed heads, into x, in place."""
        rows = self._rows
        for node, total in self._eliminated:
            share = loads[node] = loads[node] / total
            for other, conductance in rows[node].items():
                loads[other] += conductance * share
        if self._rest:
            self._solve_rest(loads)
        for node, total in reversed(self._eliminated):
            for other, conductance in rows[node].items():
                loads[node] += conductance / total * loads[other]
        loads[-1] = 0.0
        return loads

    def _solve_rest(self, loads: list[float]) -> None:
        matrix = [[-self._rows[a].get(b, 0.0) for b in self._rest] for a in self._rest]
        for place, node in enumerate(self._rest):
            matrix[place][place] = self._grounding[node] + sum(self._rows[node].values())
        for node, value in zip(self._rest, solve_dense(matrix, [loads[n] for n in self._rest]), strict=True):
            loads[node] = value


def solve_dense(matrix: list[list[float]], right: list[float]) -> list[float]:
    if len(right) == 1:
        return [right[0] / matrix[0][0]]
    import numpy

    try:
        solution = numpy.linalg.solve(matrix, right)
    except numpy.linalg.LinAlgError:
        # A mesh that hangs on shut check valves alone has no level of its own.
        solution = numpy.linalg.lstsq(matrix, right, rcond=None)[0]
    return [float(value) for value in solution]
