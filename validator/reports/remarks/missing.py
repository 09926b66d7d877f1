"""Missing data in words: the few fields that matter most, for a remark, and all of them, for its annex."""

from collections import defaultdict
from typing import NamedTuple

from validator.engine.phrases import few, lowered, sentence
from validator.engine.resubmission import Round
from validator.reports.remarks.citing import basis
from validator.reports.vocabulary import STATION
from validator.station.fields import fields_along, fields_of
from validator.station.station import Station
from validator.text import Lang, Text

ANNEX = Text("Missing data", "Недостающие данные")
HEADINGS = (Text("Item", "Объект"), Text("What to give", "Что указать"), Text("Basis", "Основание"))
_PRESENCE = Text("whether provided", "наличие")
_MOST_OWNERS = 8


class Need(NamedTuple):
    """One field, and every item that lacks it."""

    holder: str  # the items' ids, or the labels of the object that holds the field
    label: str
    paths: list[str]


def needs(paths: list[str], lang: Lang, most_owners: int | None = _MOST_OWNERS) -> list[Need]:
    by_field: dict[tuple[str, tuple[str, ...]], dict[str, str]] = defaultdict(dict)
    for path in paths:
        pointer, owner, labels = _read_path(path, lang)
        by_field[pointer, labels][path] = owner
    found = []
    for (_, labels), owners in by_field.items():
        names = sorted(filter(None, owners.values()))
        holders = [few(names, lang, most_owners or len(names), ", "), *labels[:-1]]
        holder = " › ".join(filter(None, holders)) or STATION.get(lang).capitalize()
        found.append(Need(holder, lowered(labels[-1]), list(owners)))
    return found


def most_needed(paths: list[str], now: Round, lang: Lang) -> list[Need]:
    """Those that the most rules wait for come first."""
    return sorted(
        needs(paths, lang), key=lambda need: -len({f.rule for p in need.paths for f in now.gaps[p]})
    )


def in_words(wanted: list[Need]) -> list[str]:
    """Such as 'P1, P2: axis level, mass'."""
    return [f"{holder}: {', '.join(n.label for n in own)}" for holder, own in _by_holder(wanted).items()]


def annex(now: Round, lang: Lang) -> list[tuple[str, str, str]]:
    """A row under HEADINGS for each object, in the description's order."""
    sections = {key: position for position, key in enumerate(fields_of(Station))}
    paths = sorted(now.gaps, key=lambda path: sections.get(path.split("/")[1], 0))
    return [
        (
            holder,
            sentence("; ".join(need.label for need in own)),
            basis([f for need in own for path in need.paths for f in now.gaps[path]], now.report, lang),
        )
        for holder, own in _by_holder(needs(paths, lang, most_owners=None)).items()
    ]


def _by_holder(wanted: list[Need]) -> dict[str, list[Need]]:
    groups: dict[str, list[Need]] = defaultdict(list)
    for need in wanted:
        groups[need.holder].append(need)
    return groups


def _read_path(path: str, lang: Lang) -> tuple[str, str, tuple[str, ...]]:
    """A path without its ids, the last of the ids, and the labels of the fields after that one."""
    pointer, owner, is_member = "", "", False
    labels: list[str] = []
    for step in path.split("/")[1:]:
        if is_member:
            owner, labels, is_member = step.replace("~1", "/").replace("~0", "~"), [], False
            continue
        pointer += f"/{step}"
        specs = list(fields_along(Station, pointer))
        is_known = len(specs) == pointer.count("/")
        label = _PRESENCE if step == "present" else specs[-1].label if is_known else Text(step, step)
        labels.append(label.get(lang))
        is_member = is_known and specs[-1].shape.kind == "list"
    return pointer, owner, tuple(labels or [pointer])
