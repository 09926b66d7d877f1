"""Ids are unique, can be told apart by eye, and exist where they are named."""

import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache

from validator.station.base import Part
from validator.station.consistency.inventory import LIST, Entry, Fault, readable
from validator.station.document import Document
from validator.station.fields import fields_of
from validator.station.notation import read_id
from validator.station.notation.letters import nearest, quote, skeleton, tidy
from validator.text import Text, join

_SAME_SHAPE = str.maketrans("АВЕКМНОРСТУХІаеорсухі", "ABEKMHOPCTYXIaeopcyxi")
_LISTED = 10

_DUPLICATE = Text(
    "Duplicate id {id}: it is already used at {place}. Ids are unique across the whole station; rename one",
    "Обозначение {id} повторяется: оно уже занято ({place}). Повторы в пределах станции недопустимы; "
    "измените одно из двух",
)
_TWINS = Text(
    "The id {id} looks the same as {other} at {place}: {difference}. Give them ids that differ to the eye",
    "Обозначение {id} не отличить от {other} ({place}): {difference}. Дайте объектам разные обозначения",
)
_LOOKS_LIKE = Text(
    "{name} only looks like {other}: {difference}. Write both the same way",
    "{name} лишь выглядит как {other}: {difference}. Запишите их одинаково",
)
_BROKEN = Text(
    "There is no {name} in `{section}`. Add it there{hint}",
    "В списке `{section}` нет {name}. Добавьте его туда{hint}",
)
_OR_USE = Text(", or name one of: {ids}", " или укажите одно из: {ids}")
_OR_NEAREST = Text(". Did you mean {id}?", ". Возможно, имелось в виду {id}")


def check_ids(entries: list[Entry], document: Document) -> Iterator[Fault]:
    first: dict[str, Entry] = {}
    for entry in entries:
        if entry.id is None:
            continue
        other = first.setdefault(_outline(entry.id), entry)
        if other is entry or other.id is None:
            continue
        place = _place(other.pointer, document)
        if other.id == entry.id:
            message = _DUPLICATE.format(id=quote(entry.id), place=place)
        else:
            difference = _difference(entry.id, other.id)
            message = _TWINS.format(
                id=quote(entry.id), other=quote(other.id), place=place, difference=difference
            )
        yield message, f"{entry.pointer}/id"


def check_references(entries: list[Entry]) -> Iterator[Fault]:
    known: dict[str, dict[str, None]] = {}
    for entry in entries:
        for key, section in _references(entry.model):
            if section not in known:
                known[section] = dict.fromkeys(ids_in(entries, section))
            value, pointer = entry.raw.get(key), f"{entry.pointer}/{key}"
            named = (
                {f"{pointer}/{i}": v for i, v in enumerate(value)}
                if isinstance(value, LIST)
                else {pointer: value}
            )
            for pointer, raw in named.items():
                name = readable(read_id, raw)
                if name is not None and name not in known[section]:
                    yield _broken(name, section, list(known[section])), pointer


def ids_in(entries: list[Entry], *sections: str) -> list[str]:
    """The ids of the direct members of top-level lists."""
    parents = tuple([f"/{section}/" for section in sections])
    return [e.id for e in entries if e.pointer.startswith(parents) and e.id and e.pointer.count("/") == 2]


@lru_cache(maxsize=8192)
def loosely(name: str) -> str:
    """What is left of a name without its case, spaces and choice of alphabet."""
    return skeleton(name).replace(" ", "")


def looks_like(name: str, other: str) -> Text:
    return _LOOKS_LIKE.format(name=quote(name), other=quote(other), difference=_difference(name, other))


@cache
def _references(model: type[Part]) -> list[tuple[str, str]]:
    shapes = {key: spec.shape.item or spec.shape for key, spec in fields_of(model).items()}
    return [(key, shape.refers) for key, shape in shapes.items() if shape.refers]


def _broken(name: str, section: str, ids: list[str]) -> Text:
    if twin := next((known for known in ids if loosely(known) == loosely(name)), None):
        return looks_like(name, twin)
    hint = Text("", "")
    if 0 < len(ids) <= _LISTED:
        hint = _OR_USE.format(ids=join(map(quote, ids)))
    elif close := nearest(name, ids, 0.6):
        hint = _OR_NEAREST.format(id=quote(close))
    return _BROKEN.format(name=quote(name), section=section, hint=hint)


def _outline(name: str) -> str:
    return name if name.isascii() else tidy(name).translate(_SAME_SHAPE)


def _difference(name: str, other: str) -> Text:
    for ours, theirs in zip(name, other, strict=False):
        if ours.isalpha() and theirs.isalpha() and _alphabet(ours) != _alphabet(theirs):
            return Text(
                "here {ours} is {alphabet}, there {theirs} is {their_alphabet}",
                "здесь буква {ours} {alphabet}, а там {theirs} {their_alphabet}",
            ).format(ours=ours, alphabet=_alphabet(ours), theirs=theirs, their_alphabet=_alphabet(theirs))
    return Text("they differ in case, spaces or dashes", "они различаются регистром, пробелами или дефисами")


def _alphabet(letter: str) -> Text:
    cyrillic = unicodedata.name(letter, "").startswith("CYRILLIC")
    return Text("Cyrillic", "русская") if cyrillic else Text("Latin", "латинская")


def _place(pointer: str, document: Document) -> Text:
    position = document.locate(f"{pointer}/id")
    if position and position.line:
        return Text("line {n}", "строка {n}").format(n=position.line)
    if position and position.cell:
        return join([position.sheet or "", position.cell], "!")
    return Text(pointer, pointer)
