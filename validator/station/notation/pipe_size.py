"""A pipe's size as drawings give it: outer diameter × wall, in millimetres."""

from functools import lru_cache
from typing import NamedTuple

from validator.station.notation.letters import latinise, refuse, short_text, spelt, tidy
from validator.station.notation.measures import DIAMETER_MARK
from validator.station.notation.numbers import read_number
from validator.text import Refusal

_NUMBER = r"([0-9][0-9 ]*(?:[.,][0-9]+)?)"
_MM = r" ?(?:мм\.?)?"
_SIZE = rf"(?:(?:{DIAMETER_MARK})[ .=]*)?{_NUMBER}{_MM} ?[х×*✕] ?{_NUMBER}{_MM}"


class OuterAndWall(NamedTuple):
    """Both in metres."""

    outer: float
    wall: float


def read_pipe_size(raw: object) -> OuterAndWall:
    text = short_text(raw)
    if text is None:
        raise _not_a_size(raw)
    return _read(text)


@lru_cache(maxsize=1024)
def _read(raw: str) -> OuterAndWall:
    match = spelt(_SIZE, latinise(tidy(raw).lower()))
    if not match:
        raise _not_a_size(raw)
    outer, wall = (read_number(part) for part in match.groups())
    if not 0 < 2 * wall < outer:
        raise refuse(
            "In {value} the wall must be above zero and under half the diameter. The diameter goes first",
            "В {value} стенка должна быть больше нуля и меньше половины диаметра. Первым указывают диаметр",
            raw,
        )
    return OuterAndWall(outer / 1000, wall / 1000)


def _not_a_size(raw: object) -> Refusal:
    return refuse(
        "Expected outer diameter × wall in mm, such as Ø325x8, but found {value}. "
        "A nominal size goes in `dn`",
        "Нужны наружный диаметр и толщина стенки в мм, например Ø325х8, а указано: {value}. "
        "Условный проход указывают в поле `dn`",
        raw,
    )
