"""Pack files kept parsed, as JSON, because reading YAML is the slowest part of starting up.

An entry is named by a hash of the file, and starts with a checksum of that name and of its data. Anything
amiss with the cache only means that the file is parsed again.
"""

import hashlib
import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

import platformdirs

from validator.station.document import Document
from validator.station.reading import read_document
from validator.version import __version__

MOST_ENTRIES = 1000
_ENTRIES = "*.parsed"


def cached_document(content: bytes, name: str) -> Document:
    folder = _folder()
    if folder is None:
        return read_document(content, name)
    entry = folder / _ENTRIES.replace("*", _checksum(__version__, content).decode())
    if (data := _load(entry)) is not None:
        # Positions are needed only to report a fault.
        return Document(data, lambda: read_document(content, name).positions)
    document = read_document(content, name)
    with suppress(OSError):
        _store(entry, document.data)
    return document


def _folder() -> Path | None:
    chosen = os.environ.get("PUMPCHECK_CACHE")
    if chosen is None:
        return platformdirs.user_cache_path("pumpcheck", appauthor=False)
    return Path(chosen) if chosen else None


def _checksum(label: str, content: bytes) -> bytes:
    return hashlib.sha256(f"{label}\n".encode() + content).hexdigest().encode()


def _load(entry: Path) -> Any:
    try:
        checksum, _, text = entry.read_bytes().partition(b"\n")
        return json.loads(text) if checksum == _checksum(entry.name, text) else None
    except (OSError, ValueError):
        return None


def _store(entry: Path, data: Any) -> None:
    text = json.dumps(data).encode()
    entry.parent.mkdir(parents=True, exist_ok=True)
    _prune(entry.parent)
    # Two runs may write at once: they write the same bytes, and a half-written entry fails its checksum.
    entry.write_bytes(_checksum(entry.name, text) + b"\n" + text)


def _prune(folder: Path) -> None:
    entries = list(folder.glob(_ENTRIES))
    if len(entries) >= MOST_ENTRIES:
        for entry in sorted(entries, key=lambda entry: entry.stat().st_mtime)[: MOST_ENTRIES // 2]:
            entry.unlink(missing_ok=True)
