"""The terminal: its language, its encoding, its colours and the exit codes."""

import codecs
import io
import locale
import os
import sys
import unicodedata

from validator.reports.envelope import to_json
from validator.text import Lang, printable

EXIT_ERROR = 2
_PLAIN_SIGNS = {
    "‰": " per mille", "—": "-", "–": "-", "−": "-", "›": ">", "→": "->", "«": '"', "»": '"', "·": "*",
    "×": "x", "≥": ">=", "≤": "<=", "Ø": "D", "Σ": "sum ", "√": "sqrt", "°": " deg ",
}  # fmt: skip


def locale_language() -> Lang:
    names = (os.environ.get(key) for key in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return "ru" if name.lower().startswith(("ru", "be")) else "en"


def prepare_streams() -> None:
    """Let a console that is not UTF-8 show the nearest signs that it has."""
    codecs.register_error("nearest", _nearest)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="nearest")


def wants_colour() -> bool:
    return sys.stdout.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


def complain(message: str) -> None:
    for line in message.split("\n"):
        print(printable(line), file=sys.stderr)


def write_bytes(content: bytes) -> None:
    """Formats for programs are UTF-8 whatever the console is."""
    sys.stdout.flush()
    sys.stdout.buffer.write(content)


def print_json(value: object) -> None:
    write_bytes(f"{to_json(value)}\n".encode("utf-8", "backslashreplace"))


def _nearest(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    plain = _PLAIN_SIGNS.get(sign) or unicodedata.normalize("NFKC", sign)
    return plain if plain.isascii() else sign.encode("ascii", "backslashreplace").decode(), error.start + 1
