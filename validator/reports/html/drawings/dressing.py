"""The signs and words that go on each link and each water of a scheme, and the room that they take."""

from typing import NamedTuple

from markupsafe import Markup

from validator.analysis.facts import Facts
from validator.engine.phrases import value_text
from validator.reports.html.drawings import symbols
from validator.reports.html.drawings.figure import Marks
from validator.reports.html.drawings.labels import Label, label
from validator.reports.html.drawings.network import Link, Node
from validator.station.pipework import Line
from validator.station.pumps import Pump
from validator.station.waters import Outlet, Source
from validator.text import Lang

_SIGN_ROOM = 76  # the width at which a label is wrapped
_UPRIGHT_SIGN_ROOM = 150
_NAME_ROOM = 110
_SPACE = 10


class Sign(NamedTuple):
    name: str
    picture: Markup
    reach: float
    label: Label

    @property
    def width(self) -> float:
        return max(2 * self.reach + 4, self.label.width) + _SPACE

    @property
    def height(self) -> float:
        return max(2 * self.reach + 4, self.label.height) + 5


class Dress(NamedTuple):
    """The signs' labels go above a level link and right of an upright one; the caption goes opposite."""

    signs: list[Sign]  # from the link's start
    caption: Label

    @property
    def reach(self) -> float:
        """From the pipe to its labels."""
        return max((sign.reach + 5 for sign in self.signs), default=5)

    @property
    def width(self) -> float:
        return max(sum(sign.width for sign in self.signs), self.caption.width + _SPACE)

    @property
    def height(self) -> float:
        return max(sum(sign.height for sign in self.signs), self.caption.height)

    @property
    def above(self) -> float:
        return self.reach + max((sign.label.height for sign in self.signs), default=0)

    @property
    def below(self) -> float:
        return self.reach + self.caption.height

    @property
    def left(self) -> float:
        return self.reach + 2 + self.caption.width

    @property
    def right(self) -> float:
        return self.reach + 2 + max((sign.label.width for sign in self.signs), default=0)


class Dresser(NamedTuple):
    facts: Facts
    marks: Marks
    lang: Lang

    def link(self, link: Link, *, is_upright: bool) -> Dress:
        if link.is_tail:
            return Dress([], Label())
        if isinstance(link.item, Pump):
            return self._pump(link.item)
        return self._line(link.item, _UPRIGHT_SIGN_ROOM if is_upright else _SIGN_ROOM)

    def water(self, node: Node) -> Label:
        water = self.facts.by_id[node.name]
        assert isinstance(water, Source | Outlet)
        name = label(water.id, self.marks.style(water.id, "name"), _NAME_ROOM)
        kind = value_text(water.kind, None, self.lang) if water.kind else ""
        return name if kind in water.id.lower() else name.over(label(kind, "minor", _NAME_ROOM))

    def _line(self, line: Line, sign_room: float) -> Dress:
        after_pump = isinstance(self.facts.by_id.get(line.start or ""), Pump)
        signs = [
            Sign(
                each.id,
                symbols.fitting(each.kind, after_pump=after_pump),
                symbols.FITTING_REACH,
                label(each.id, self.marks.style(each.id), sign_room),
            )
            for each in line.fittings or ()
        ]
        room = max(_NAME_ROOM, sum(sign.width for sign in signs))
        name = label(line.id, self.marks.style(line.id, "line"), room)
        size = f"DN {round(line.dn * 1000)}" if line.dn else ""
        return Dress(signs, name.over(label(size, "minor")))

    def _pump(self, pump: Pump) -> Dress:
        name = label(pump.id, self.marks.style(pump.id, "name"), _NAME_ROOM)
        role = value_text(pump.role, None, self.lang) if pump.role else ""
        group = pump.group if len(self.facts.station.pump_groups or ()) > 1 else None
        caption = label(role, "minor").over(label(group or "", "minor", _NAME_ROOM))
        return Dress([Sign(pump.id, symbols.pump(), symbols.PUMP_REACH, name)], caption)
