"""Making an HTML report and reading it back."""

from html.parser import HTMLParser
from xml.etree.ElementTree import TreeBuilder

import validator
from tests.pipework_shapes import usual, with_long_ids
from validator.reports.formats import View, render

_VOID = {"meta", "link", "input"}


class _Reader(HTMLParser):
    """Strict about nesting, so that a tag left open fails a test."""

    def __init__(self):
        super().__init__()
        self.tree = TreeBuilder()
        self.open = []

    def handle_starttag(self, tag, attrs):
        self.tree.start(tag, {key: value or "" for key, value in attrs})
        self.open.append(tag)
        if tag in _VOID:
            self.handle_endtag(tag)

    def handle_endtag(self, tag):
        assert self.open.pop() == tag
        self.tree.end(tag)

    def handle_data(self, data):
        if self.open:
            self.tree.data(data)


def parse(markup):
    reader = _Reader()
    reader.feed(str(markup))
    assert not reader.open
    return reader.tree.close()


def html_of(*reports, **view):
    return b"".join(render("html", reports, View(**view))).decode()


def page_of(description, codes=None, lang="en", **options):
    return parse(html_of(validator.check(description, codes, lang=lang, **options), lang=lang))


def having(root, *classes):
    return [each for each in root.iter() if set(classes) <= set(each.get("class", "").split())]


def words(element):
    return " ".join("".join(element.itertext()).split())


def drawn_station(pumps, lang="en", long_ids=False):
    """A made-up station with all three drawings. Its pumps stand 0.8 m apart and 1.5 m from the walls."""
    described = usual(pumps, lang=lang) | {"codes": ["tkp200", "sp31"]}
    if long_ids:
        with_long_ids(described)
    duty = pumps - pumps // 2
    described["sources"][0] |= {"min_level": 100, "max_level": 104}
    described["outlets"][0] |= {"kind": "tower", "min_level": 136, "max_level": 140}
    described["pump_types"][0] |= {
        "rated_flow": "300 m3/h",
        "discharge_dn": 200,
        "working_range": {"min_flow": "200 m3/h", "max_flow": "360 m3/h"},
        "curve": {
            "flow": {"unit": "m3/h", "values": [0, 100, 200, 300, 400, 450]},
            "head": {"unit": "m", "values": [66, 64, 59, 51, 39, 31]},
        },
    }
    flow = f"{300 * duty} m3/h"
    described["pump_groups"][0] |= {
        "purpose": "domestic",
        "design_flow": flow,
        "station_loss": {"head": "2 m", "at_flow": flow},
    }
    for line in described["lines"]:
        line["dn"] = 250 if line["role"].startswith("pump") else 200 + 50 * duty
        if line["role"].endswith("main"):
            line |= {"laying": "outside", "material": "steel"}
            line["length"] = "900 m" if line["role"] == "discharge_main" else "30 m"
    equipment = [
        {"id": f"E{n}", "pump": pump["id"], "x": f"{1.5 + 1.8 * n:.1f} m", "y": "1.5 m"}
        | {"size_x": "1 m", "size_y": "2.4 m"}
        for n, pump in enumerate(described["pumps"])
    ]
    described["hall"] = {"length": f"{2.2 + 1.8 * pumps:.1f} m", "width": "6 m", "equipment": equipment}
    return described
