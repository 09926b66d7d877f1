"""The pipework scheme, with its breaches marked."""

from collections.abc import Iterator
from itertools import pairwise

from markupsafe import Markup

from validator.analysis.facts import Facts
from validator.analysis.geometry import Point
from validator.engine.findings import Finding
from validator.engine.phrases import few
from validator.reports.html.drawings import repairs, symbols
from validator.reports.html.drawings.columns import Level
from validator.reports.html.drawings.dressing import Dresser, Sign
from validator.reports.html.drawings.figure import Figure, Key, Marks
from validator.reports.html.drawings.grid import lay_out
from validator.reports.html.drawings.network import Link, Node, links_of, touching
from validator.reports.html.drawings.spacing import Spacing
from validator.reports.html.drawings.svg import moved, path, picture, sample, stroke_sample, tag
from validator.reports.vocabulary import STATUSES
from validator.station.pipework import FittingKind, Line
from validator.station.pumps import Pump
from validator.text import Lang, Refusal, Text

MOST_LINKS = 300
_UPRIGHT_PAGE = 1050  # the width beyond which labels print too small

_TITLE = Text("Pipework scheme", "Схема трубопроводов")
_TOO_LARGE = Text(
    "The scheme is not drawn: it has more than {most} lines and pumps.",
    "Схема не построена: в ней более {most} трубопроводов и насосов.",
).format(most=MOST_LINKS)
_NOTE = Text(
    "Laid out from the description, not to scale. Pipes that cross without a dot are not joined.{more}",
    "Схема построена по описанию, без масштаба. На пересечении без точки трубы не соединены.{more}",
)
_LEFT_OUT = Text(
    " Left out, as their ends are not given: {ids}.", " Не показаны, так как не заданы концы: {ids}."
)


def draw(facts: Facts, findings: list[Finding], lang: Lang) -> Iterator[Figure]:
    links = links_of(facts.station)
    lines = [link.item for link in links if isinstance(link.item, Line)]
    if not lines:
        return
    if len(links) > MOST_LINKS:
        raise Refusal(_TOO_LARGE)
    marks, cases = Marks(findings), repairs.repairs(facts, findings, lang)
    scheme = _Scheme(links, Dresser(facts, marks, lang), {case.item for case in cases})
    width, height = scheme.spacing.width, scheme.spacing.height
    left_out = few([line.id for line in facts.station.lines or () if line not in lines], lang, 12, ", ")
    yield Figure(
        "scheme",
        _TITLE,
        picture(_TITLE.get(lang), width, height, scheme.parts()),
        list(_legend(links, lines, marks)),
        _NOTE.format(more=_LEFT_OUT.format(ids=left_out) if left_out else ""),
        is_wide=width > _UPRIGHT_PAGE and width > 1.5 * height,
        repairs=cases,
        repair_legend=repairs.legend(),
    )


class _Scheme:
    def __init__(self, links: list[Link], dresser: Dresser, repaired: set[str]) -> None:
        self.grid, self.marks, self.repaired = lay_out(links), dresser.marks, repaired
        drawn = [*(level.link for level in self.grid.levels), *self.grid.uprights]
        self.around = touching(drawn)
        self.dress = {link: dresser.link(link, is_upright=link in self.grid.uprights) for link in drawn}
        self.waters = {node: dresser.water(node) for node in self.around if node.kind in ("source", "outlet")}
        self.spacing = Spacing(self.grid, self.dress, self.waters)

    def parts(self) -> Iterator[Markup]:
        """What is level lies over what is upright, and breaks it where they cross."""
        others = [node for node in self.around if node not in self.waters]
        yield from map(self._water, self.waters)
        yield from map(self._bar, others)
        yield from map(self._upright, self.grid.uprights)
        yield from map(self._level, self.grid.levels)
        for node in others:
            yield from self._joints(node)

    def _water(self, node: Node) -> Markup:
        left, top, right, bottom = self.spacing.box(node)
        rows, column = self.grid.rows[node], self.grid.column
        is_crossed = any(
            rows[0] < row < rows[-1] and column[level.left] < column[node] < column[level.right]
            for level, row in self.grid.levels.items()
        )
        middle = self.spacing.y(rows[0]) if is_crossed else (top + bottom) / 2
        style = self.marks.style(node.name, "water")
        box = tag("rect", x=left, y=top, width=right - left, height=bottom - top, rx=3, class_=style)
        words = self.waters[node].at(self.spacing.x(node), middle)
        return tag("g", tag("title", self.marks.hint(node.name)), box, words)

    def _bar(self, node: Node) -> Markup:
        x, rows = self.spacing.x(node), self.grid.rows[node]
        if rows[0] == rows[-1]:
            return Markup("")
        ends = [(x, self.spacing.y(rows[0])), (x, self.spacing.y(rows[-1]))]
        if node.kind != "bend":
            return path(ends, "pipe", part=repairs.node_part(node.name))
        return self._pipe(next(link for link in self.around[node] if link.is_tail), 0, ends)

    def _joints(self, node: Node) -> Iterator[Markup]:
        x, rows = self.spacing.x(node), self.grid.rows[node]
        if node.kind == "unknown":
            yield tag("circle", cx=x, cy=self.spacing.y(rows[0]), r=4, class_="open-end")
        elif node.kind == "junction" or len(self.around[node]) > 2:
            # Where a bar merely turns into its last link, nothing branches.
            uprights = [link for link in self.around[node] if link in self.grid.uprights]
            goes_up = any(self.spacing.upper_end(link) != node for link in uprights)
            goes_down = any(self.spacing.upper_end(link) == node for link in uprights)
            levels = [row for level, row in self.grid.levels.items() if node in (level.left, level.right)]
            for row in rows:
                ways = levels.count(row) + (goes_up or row > rows[0]) + (goes_down or row < rows[-1])
                if ways > 2 or len(self.around[node]) <= 2:
                    name, part = tag("title", node.name), repairs.node_part(node.name)
                    yield tag(
                        "circle", name, cx=x, cy=self.spacing.y(row), r=3.2, class_="joint", data_part=part
                    )

    def _level(self, level: Level) -> Markup:
        link, dress, y = level.link, self.dress[level.link], self.spacing.y(self.grid.levels[level])
        left = self.spacing.box(level.left).right if level.left in self.waters else self.spacing.x(level.left)
        right = (
            self.spacing.box(level.right).left if level.right in self.waters else self.spacing.x(level.right)
        )
        way = 1 if link.start == level.left else -1
        start, end = (left, right)[::way]
        low, high = self.spacing.stretch(level)
        xs = _centres([sign.width for sign in dress.signs], *(low, high)[::way])
        turn = 0 if way > 0 else 180
        parts = [path([(left + 5, y), (right - 5, y)], "casing")]
        parts += self._run(link, [(x, y) for x in (start, *xs, end)], turn)
        for sign, x in zip(dress.signs, xs, strict=True):
            parts.append(sign.label.at(x, y - dress.reach - sign.label.height / 2))
        parts.append(dress.caption.at((low + high) / 2, y + dress.reach + dress.caption.height / 2))
        for node, x, inwards in ((level.left, left, 1), (level.right, right, -1)):
            if node in self.waters:
                stop = repairs.stop_part(link.item.id)
                parts.append(tag("g", symbols.arrow(), transform=moved((x + 17 * inwards, y), turn)))
                parts.append(
                    tag(
                        "g",
                        symbols.stop(),
                        transform=moved((x + 6 * inwards, y)),
                        class_="stop",
                        data_part=stop,
                    )
                )
        return tag("g", tag("title", self.marks.hint(link.item.id)), *parts)

    def _upright(self, link: Link) -> Markup:
        dress, x, upper = self.dress[link], self.spacing.x(link.start), self.spacing.upper_end(link)
        rows = self.grid.rows[upper][-1], self.grid.rows[link.other(upper)][0]
        way = 1 if link.start == upper else -1
        start, end = (self.spacing.y(row) for row in rows[::way])
        top, bottom = self.spacing.band(rows[0])
        ys = _centres([sign.height for sign in dress.signs], *(top, bottom)[::way])
        parts = self._run(link, [(x, y) for y in (start, *ys, end)], 90 * way)
        for sign, y in zip(dress.signs, ys, strict=True):
            parts.append(sign.label.at(x + dress.reach + 2, y, "start"))
        parts.append(dress.caption.at(x - dress.reach - 2, (top + bottom) / 2, "end"))
        return tag("g", tag("title", self.marks.hint(link.item.id)), *parts)

    def _run(self, link: Link, points: list[Point], turn: float) -> list[Markup]:
        """The pipes of a link from its start, and the signs at the points between its ends."""
        pipes = [self._pipe(link, position, list(ends)) for position, ends in enumerate(pairwise(points))]
        signs = zip(self.dress[link].signs, points[1:-1], strict=True)
        return pipes + [self._sign(sign, point, turn) for sign, point in signs]

    def _pipe(self, link: Link, position: int, ends: list[Point]) -> Markup:
        line = link.item
        if not isinstance(line, Line):
            # The stub beside a pump looks like the line that it continues.
            beyond = [each for each in self.around[(link.start, link.end)[position]] if each is not link]
            style = self._style(beyond[0].item) if len(beyond) == 1 else "pipe"
            return path(ends, style, part=repairs.item_part(line.id))
        position = len(line.fittings or ()) if link.is_tail else position
        return path(ends, self._style(line), part=repairs.pipe_part(line.id, position))

    def _style(self, line: Line | Pump) -> str:
        is_undescribed = isinstance(line, Line) and line.fittings is None
        return self.marks.style(line.id, "pipe undescribed" if is_undescribed else "pipe")

    def _sign(self, sign: Sign, point: Point, turn: float) -> Markup:
        return tag(
            "g",
            tag("title", self.marks.hint(sign.name)),
            symbols.halo(sign.reach),
            sign.picture,
            transform=moved(point, turn),
            class_=self.marks.style(sign.name, "sign"),
            data_part=repairs.item_part(sign.name),
            data_repair=sign.name if sign.name in self.repaired else None,
        )


def _centres(sizes: list[float], start: float, end: float) -> list[float]:
    """The middles of things of these sizes, spread evenly from `start` to `end` in either direction."""
    scale = (end - start) / sum(sizes) if sizes else 0
    return [start + scale * (sum(sizes[:n]) + size / 2) for n, size in enumerate(sizes)]


def _legend(links: list[Link], lines: list[Line], marks: Marks) -> Iterator[Key]:
    fittings = [fitting for line in lines for fitting in line.fittings or ()]
    kinds = {fitting.kind for fitting in fittings}
    yield sample(tag("g", symbols.pump(), transform="scale(.7)")), Text("pump", "насос")
    for kind in (kind for kind in (*FittingKind, None) if kind in kinds):
        yield sample(symbols.fitting(kind)), kind.label if kind else Text("kind not given", "вид не указан")
    if any(line.fittings is None for line in lines):
        yield stroke_sample("pipe undescribed"), Text("fittings not described", "арматура не описана")
    if any(line.start is None or line.end is None for line in lines):
        yield sample(tag("circle", r=4, class_="open-end")), Text("end not given", "конец не задан")
    names = [name for link in links for name in (link.item.id, link.start.name, link.end.name)]
    for status in marks.among([*names, *(fitting.id for fitting in fittings)]):
        yield stroke_sample(f"pipe mark {status}"), STATUSES[status]
