"""Which sheet, column or question is which: by its key where the form has one, else by its wording."""

import re
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from validator.station.notation.letters import LONGEST_VALUE, quote, refuse, skeleton
from validator.station.workbook.layout import Entry, Table, tables, titles
from validator.text import Refusal, Text

_WITH_UNIT = re.compile(r"(.+?),? ?[(\[]([^()\[\]]+)[)\]]|(.+), ?([^,]+)")
_UNITS_THAT_CHANGE_NOTHING = {"count": r"шт\.?|pcs", "pipe_size": "мм|mm"}


class Heading(NamedTuple):
    entry: Entry
    unit: str


def normal(name: str) -> str:
    """A name without its case, spacing, punctuation and look-alike letters."""
    return re.sub(r"[\W_]", "", skeleton(name[:LONGEST_VALUE]))


def is_named(text: str, name: Text) -> bool:
    return normal(text) in (normal(name.en), normal(name.ru))


def table_named(name: str) -> Table | None:
    for table in tables():
        if is_named(name, Text(titles("en")[table], titles("ru")[table])):
            return table
    return next((t for t in tables() if is_named(name, t.label) or (t.key and name == t.key)), None)


@cache
def entries_by_key(table: Table) -> dict[str, Entry]:
    return {entry.key: entry for entry in table.entries}


def candidates(table: Table, heading: str) -> tuple[list[Entry], str]:
    """The entries that a heading may name, and the unit that it gives."""
    label, unit = _split(heading)
    # Punctuation does not count in a name, so `Slope, %` must be taken apart before it is looked up whole.
    if normal(unit) and (whole := _named(table, heading)):
        return whole, ""
    found = _named(table, label)
    return [entry for entry in found if not unit or _takes_unit(entry, unit)], unit


def identify(table: Table, key: str, heading: str, after: Entry | None = None) -> Heading:
    """`after` is the question above, whose section settles a label that several sections use."""
    found, unit = candidates(table, heading)
    if not key:
        return Heading(_only(table, found, heading, after), unit)
    entry = entries_by_key(table).get(key)
    if entry is None and heading and not found and "." not in key:
        raise _unknown(table, heading)  # the author's own column, with something typed in the row of keys
    if entry is None:
        raise refuse(
            "Unknown key {value}. Restore it, or update pumpcheck if a newer one made this form",
            "Неизвестный ключ {value}. Восстановите его или, если форма новее программы, обновите её",
            key,
        )
    if found and entry not in found and entry not in _index(table)[1].get(normal(_split(heading)[0]), ()):
        raise refuse(
            "The heading {value} names one field and the key {key} another. Correct one, or clear the key",
            "Заголовок {value} относится к одному полю, а ключ {key} — к другому. "
            "Исправьте один из них или сотрите ключ",
            heading,
            key=quote(key),
        )
    measure = (entry.shape.item or entry.shape).measure
    return Heading(entry, unit if measure and (measure.unit or found or unit == "%") else "")


def _only(table: Table, found: list[Entry], heading: str, after: Entry | None) -> Entry:
    if after and len(found) > 1:
        section = after.path if after.role == "section" else after.path[:-1]
        while section and not any(entry.path[:-1] == section for entry in found):
            section = section[:-1]
        found = [entry for entry in found if entry.path[:-1] == section] or found
    if len(found) > 1:
        raise refuse(
            "{value} names several fields. Write it in full, such as {full}",
            "Название {value} подходит нескольким полям. Напишите его полностью, например {full}",
            heading,
            full=_quoted(found[0].label),
        )
    if not found:
        raise _unknown(table, heading)
    return found[0]


def _unknown(table: Table, heading: str) -> Refusal:
    names = _index(table)[1]
    close = get_close_matches(normal(_split(heading)[0]), names, 1, 0.7)
    hint = Text(" Did you mean {name}?", " Возможно, имелось в виду {name}.")
    return refuse(
        "This sheet has no field {value}.{hint} Correct the name, or move the values to “Note”",
        "На этом листе нет поля {value}.{hint} Исправьте название или перенесите значения в «Примечание»",
        heading,
        hint=hint.format(name=_quoted(names[close[0]][0].label)) if close else "",
    )


def _quoted(label: Text) -> Text:
    return Text("“{label}”", "«{label}»").format(label=label)


def _split(heading: str) -> tuple[str, str]:
    match = _WITH_UNIT.fullmatch(heading[:LONGEST_VALUE])
    return (match[1] or match[3], (match[2] or match[4]).strip()) if match else (heading, "")


def _takes_unit(entry: Entry, unit: str) -> bool:
    shape = entry.shape.item or entry.shape
    return bool(shape.measure or re.fullmatch(_UNITS_THAT_CHANGE_NOTHING.get(shape.kind, ""), unit))


def _named(table: Table, name: str) -> list[Entry]:
    full, partial = _index(table)
    # In the questionnaire a label stands without its section, so a short name is no better than a long one.
    return (table.parent and full.get(normal(name))) or partial.get(normal(name), [])


@cache
def _index(table: Table) -> tuple[dict[str, list[Entry]], dict[str, list[Entry]]]:
    """Entries by their full names, and by those together with the names that leave out leading sections."""
    full: dict[str, list[Entry]] = {}
    partial: dict[str, list[Entry]] = {}
    for entry in table.entries:
        steps = [(*spec.label, spec.key) for spec in entry.specs]
        wordings = list(zip(*steps, strict=True))
        if entry.role == "owner":
            whole = short = {normal(name) for name in (*entry.label, *entry.specs[0].label, entry.key)}
        else:
            whole = {normal("".join(words)) for words in wordings}
            short = whole | {normal("".join(words[i:])) for words in wordings[:2] for i in range(len(steps))}
        for index, names in ((full, whole), (partial, short)):
            for name in names:
                index.setdefault(name, []).append(entry)
    return full, partial
