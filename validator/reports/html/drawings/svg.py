"""Writing SVG. Every string is escaped, so that a description's text stays text."""

from collections.abc import Iterable

from markupsafe import Markup, escape

from validator.analysis.geometry import Point
from validator.text import printable


def tag(name: str, *children: str, **attributes: str | float | None) -> Markup:
    """`class_` and `data_part` are written `class` and `data-part`. Empty attributes are left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_text(value) if isinstance(value, str) else number(value)}"'
        for key, value in attributes.items()
        if value not in (None, "")
    )
    inner = "".join(map(_text, children))
    return Markup(f"<{name}{written}>{inner}</{name}>" if inner else f"<{name}{written}/>")


def _text(value: str) -> str:
    return value if isinstance(value, Markup) else escape(printable(value))


def number(value: float | None) -> str:
    return f"{value:.1f}".removesuffix(".0")


def path(points: Iterable[Point], style: str, *, closed: bool = False, part: str = "") -> Markup:
    course = "L".join(f"{number(x)} {number(y)}" for x, y in points)
    return tag("path", d=f"M{course}{'Z' * closed}", class_=style, data_part=part)


def moved(at: Point, degrees: float = 0) -> str:
    return f"translate({number(at[0])} {number(at[1])})" + (f" rotate({number(degrees)})" if degrees else "")


def picture(title: str, width: float, height: float, parts: Iterable[Markup]) -> Markup:
    """A page's own SVG needs no namespace. On a screen it shrinks only so far, and then scrolls."""
    return tag(
        "svg",
        *parts,
        viewBox=f"0 0 {number(width)} {number(height)}",
        role="img",
        aria_label=title,
        style=f"--width:{number(width)}px",
    )


def sample(*parts: Markup) -> Markup:
    """A legend's small picture, drawn about the origin."""
    return tag("svg", *parts, viewBox="-18 -12 36 24", width=36, height=24, aria_hidden="true")


def stroke_sample(style: str) -> Markup:
    return sample(path([(-16, 0), (16, 0)], style))
