"""Free text and ids."""

import re
import unicodedata

from validator.station.notation.letters import LONGEST_VALUE, refuse, short_text

# What no report can carry: XML, and so Word and Excel, has no way to write these.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_PLAIN_ID = re.compile(f"[!-~А-я]{{1,{LONGEST_VALUE}}}").fullmatch  # nothing to tidy or to refuse


def read_words(raw: object) -> str:
    text = raw if isinstance(raw, str) else short_text(raw)
    if text is None:
        raise refuse(
            "Expected text, but found {value}. Put the text in quotes",
            "Нужен текст, а указано: {value}. Заключите текст в кавычки",
            raw,
        )
    if found := _UNPRINTABLE.search(text):
        raise refuse(
            "The text {value} holds the control character U+{code:04X}. Type it again without it",
            "В тексте {value} есть управляющий символ U+{code:04X}. Наберите текст заново без него",
            raw,
            code=ord(found[0]),
        )
    return text


def read_id(raw: object) -> str:
    """An id keeps its letters and case; spaces around it, and runs of them inside, do not count."""
    if type(raw) is str and _PLAIN_ID(raw):
        return raw
    text = unicodedata.normalize("NFC", " ".join((short_text(raw) or "").split()))
    if not text:
        raise refuse(
            "Expected an id of 1 to {longest} characters, such as P1, but found {value}",
            "Нужно обозначение длиной от 1 до {longest} знаков, например Н1, а указано: {value}",
            raw,
            longest=LONGEST_VALUE,
        )
    if not text.isprintable():
        raise refuse(
            "The id {value} holds the invisible character U+{code:04X}. Type it again without it",
            "В обозначении {value} есть невидимый символ U+{code:04X}. Наберите его заново",
            raw,
            code=next(ord(c) for c in text if not c.isprintable()),
        )
    return text
