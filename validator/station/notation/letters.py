"""Text as it looks rather than as it is coded, and quoting it back to its author."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import islice

from validator.text import Refusal, Text

LONGEST_VALUE = 200
LONGEST_QUOTE = 60
MOST_COMPARED = 300

_LOOK_ALIKES = str.maketrans("авеёкмнорстухі", "abeekmhopctyxi")
_TYPOGRAPHY = str.maketrans("‐‑‒–—―−", "-------", "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff")


def tidy(text: str) -> str:
    """One kind of space, one kind of dash, and nothing invisible."""
    return " ".join(text.translate(_TYPOGRAPHY).split())


def latinise(text: str) -> str:
    """Replace lower-case Cyrillic letters with the Latin ones that they pass for. Safe on a pattern."""
    return text.translate(_LOOK_ALIKES)


def skeleton(text: str) -> str:
    """What two spellings share when they differ only in case, typography or look-alike letters."""
    return latinise(tidy(unicodedata.normalize("NFKC", text)).lower())


def spelt(pattern: str, key: str) -> re.Match[str] | None:
    """Match a skeleton against a pattern written in ordinary lower-case Russian and English."""
    return re.fullmatch(latinise(pattern), key)


def nearest(name: str, known: Iterable[str], likeness: float) -> str | None:
    """The known name most like this one, if it is at least that much like it (1 is the same)."""
    from difflib import get_close_matches

    by_skeleton = {skeleton(other): other for other in islice(known, MOST_COMPARED)}
    close = get_close_matches(skeleton(name[:LONGEST_QUOTE]), by_skeleton, 1, likeness)
    return by_skeleton[close[0]] if close else None


def quote(raw: object) -> Text:
    """A value as its author wrote it, cut short and made safe to print."""
    if isinstance(raw, dict):
        return Text("a group of fields", "группа полей")
    if isinstance(raw, list | tuple):
        return Text("a list", "список")
    if raw is None:
        return Text("an empty value", "пустое значение")
    if isinstance(raw, int) and raw.bit_length() > LONGEST_VALUE:
        return Text("a very long number", "очень длинное число")
    text = str(raw).lower() if isinstance(raw, bool) else str(raw)
    shown = "".join(c if c.isprintable() else " " if c.isspace() else "�" for c in text[:LONGEST_QUOTE])
    shown += "…" * (len(text) > LONGEST_QUOTE)
    return Text(f"“{shown}”", f"«{shown}»")


def refuse(en: str, ru: str, raw: object, **values: object) -> Refusal:
    """A refusal whose wording may quote the value as {value}."""
    return Refusal(Text(en, ru).format(value=quote(raw), **values))


def short_text(raw: object) -> str | None:
    """A string or a number as text; None for anything else, and for text too long to be one value."""
    if isinstance(raw, str):
        return raw if len(raw) <= LONGEST_VALUE else None
    if isinstance(raw, float) or (type(raw) is int and raw.bit_length() <= LONGEST_VALUE):
        return str(raw)
    return None
