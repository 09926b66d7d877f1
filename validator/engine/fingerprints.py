"""What a description states, in a form that tells changed data from deleted data in a later round.

A path is a JSON pointer with ids in place of positions, such as /lines/SM1/slope, so it survives reordering.
"""

from zlib import crc32

from validator.station.base import Item, Part
from validator.station.document import child
from validator.station.fields import fields_of

Fingerprints = dict[str, str]
MEMBER = "#"  # followed by its position, the fingerprint of a list's member

_NOT_DESIGN = {"id", "sheet", "note", "name", "codes", "format", "$schema"}


def fingerprints(part: Part, path: str = "") -> Fingerprints:
    found: Fingerprints = {}
    for key, spec in fields_of(type(part)).items():
        value = getattr(part, spec.attribute)
        if value is None or key in _NOT_DESIGN:
            continue
        if isinstance(value, Part):
            found |= fingerprints(value, f"{path}/{key}")
        elif isinstance(value, list) and value and isinstance(value[0], Part):
            for position, member in enumerate(value):
                inner = child(f"{path}/{key}", member.id if isinstance(member, Item) else position)
                found[inner] = f"{MEMBER}{position}"
                found |= fingerprints(member, inner)
        else:
            found[f"{path}/{key}"] = digest(repr(value))
    return found


def digest(text: str) -> str:
    return f"{crc32(text.encode('utf-8', 'replace')):08x}"


class Paths:
    """Turns one description's pointers into paths."""

    def __init__(self, stated: Fingerprints) -> None:
        self._members: dict[str, dict[str, str]] = {}
        for path, fingerprint in stated.items():
            if fingerprint.startswith(MEMBER):
                self._members.setdefault(path.rpartition("/")[0], {})[fingerprint[1:]] = path

    def of(self, pointer: str) -> str:
        path = ""
        for step in pointer.split("/")[1:]:
            path = self._members.get(path, {}).get(step, f"{path}/{step}")
        return path

    def owner(self, path: str) -> str | None:
        """The id of the innermost item that a path is, or lies in."""
        while path:
            parent, _, step = path.rpartition("/")
            if parent in self._members:
                return step.replace("~1", "/").replace("~0", "~")
            path = parent
        return None
