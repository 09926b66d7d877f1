"""From a description's data to a file: JSON, YAML or the Excel form."""

import json
from pathlib import PurePath
from typing import Any

from validator.station.base import Part
from validator.station.curves import Column
from validator.station.document import Document, Unreadable, child
from validator.station.fields import fields_of
from validator.station.loading import load_station
from validator.station.reading import read_document
from validator.station.workbook import write_workbook
from validator.text import Lang, Refusal, Text
from validator.units import same

_FORMATS = {".json": "json", ".yaml": "yaml", ".yml": "yaml", ".xlsx": "xlsx"}
_WIDTH = 110

_UNKNOWN_FORMAT = Text(
    "The name must end in .yaml, .json or .xlsx, which sets the format",
    "Имя файла должно оканчиваться на .yaml, .json или .xlsx: по нему выбирается формат",
)
_LOSSY = Text(
    "This value cannot be written in that format without change. Shorten or retype it",
    "Это значение нельзя записать в выбранном формате без искажения. Сократите его или наберите заново",
)


def format_of(name: str) -> str:
    try:
        return _FORMATS[PurePath(name).suffix.lower()]
    except KeyError:
        raise Refusal(_UNKNOWN_FORMAT) from None


def convert(document: Document, name: str, lang: Lang) -> bytes:
    """The description in the format that `name` implies, read back and found to describe the same station."""
    kind = format_of(name)
    before = load_station(document).station
    if kind == "xlsx":
        content = write_workbook(document.data, lang)
    else:
        content = (as_json if kind == "json" else as_yaml)(document.data).encode()
    try:
        after = load_station(read_document(content, name)).station
    except Unreadable as error:
        raise Unreadable([document.problem(p.message, p.pointer) for p in error.problems]) from None
    changed = _first_change(before, after, "")
    if changed is not None:
        raise Unreadable([document.problem(_LOSSY, changed)])
    return content


def as_json(data: Any) -> str:
    return _json(data, "") + "\n"


def as_yaml(data: Any) -> str:
    from validator.station.syntax.yaml_output import dump

    return dump(data)


def _json(value: Any, indent: str) -> str:
    """A list or an object stays on one line if it fits."""
    line = json.dumps(value, ensure_ascii=False)
    if not isinstance(value, dict | list) or (indent and len(indent + line) <= _WIDTH):
        return line
    inner = indent + "  "
    if isinstance(value, list):
        return "[\n" + ",\n".join(inner + _json(item, inner) for item in value) + f"\n{indent}]"
    members = (f"{inner}{json.dumps(key)}: {_json(member, inner)}" for key, member in value.items())
    return "{\n" + ",\n".join(members) + f"\n{indent}}}"


def _first_change(before: Any, after: Any, pointer: str) -> str | None:
    """The pointer of the first value that means something else; its spelling may differ."""
    pairs: list[tuple[Any, Any, Any]]
    if isinstance(before, Part) and isinstance(after, Part):
        meaning = _meaning(after)
        pairs = [(key, value, meaning[key]) for key, value in _meaning(before).items()]
    elif isinstance(before, list | tuple) and isinstance(after, list | tuple) and len(before) == len(after):
        pairs = [(index, *pair) for index, pair in enumerate(zip(before, after, strict=True))]
    elif isinstance(before, float) and isinstance(after, float):
        return None if same(before, after) else pointer
    else:
        return None if before == after or (_is_blank(before) and after is None) else pointer
    changes = (_first_change(old, new, child(pointer, key)) for key, old, new in pairs)
    return next((change for change in changes if change is not None), None)


def _meaning(part: Part) -> dict[str, Any]:
    values = {key: getattr(part, spec.attribute) for key, spec in fields_of(type(part)).items()}
    return values | {"unit": None, "values": part.si} if isinstance(part, Column) else values


def _is_blank(value: Any) -> bool:
    """Whether a value says nothing, as an empty cell does."""
    if isinstance(value, Column):
        return not any(_meaning(value).values())
    return isinstance(value, str) and not value.strip()
