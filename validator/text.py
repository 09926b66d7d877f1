"""Wording kept in both languages side by side."""

import re
from collections.abc import Iterable
from typing import Literal, NamedTuple

Lang = Literal["en", "ru"]


class Text(NamedTuple):
    en: str
    ru: str

    def get(self, lang: Lang) -> str:
        return self.ru if lang == "ru" else self.en

    def format(self, **values: object) -> "Text":
        """Fill in the braces. A value that is itself a Text goes in by language."""
        return Text(
            self.en.format_map({k: v.en if isinstance(v, Text) else v for k, v in values.items()}),
            self.ru.format_map({k: v.ru if isinstance(v, Text) else v for k, v in values.items()}),
        )


def join(parts: Iterable[Text | str], separator: str = ", ") -> Text:
    texts = [part if isinstance(part, Text) else Text(part, part) for part in parts]
    return Text(separator.join(t.en for t in texts), separator.join(t.ru for t in texts))


class Refusal(ValueError):
    """Input that cannot be accepted, with the cause in words for the user."""

    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.text = text

    def __str__(self) -> str:
        return self.text.en


_UNPRINTABLE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


def printable(text: str) -> str:
    """One line of text in which control codes are spelt out, so that no terminal or parser acts on them."""
    return _UNPRINTABLE.sub(lambda m: " " if m[0] in "\t\n" else m[0].encode("unicode_escape").decode(), text)
