"""Values from a closed list, by English value or Russian name, and yes or no."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import TYPE_CHECKING, TypeVar, cast

from validator.station.notation.letters import latinise, nearest, quote, refuse, short_text, skeleton, spelt
from validator.text import Refusal, Text, join

if TYPE_CHECKING:
    from validator.station.base import Choice

C = TypeVar("C", bound="Choice")

_YES = "да|yes|true|истина|1|есть|имеется|предусмотрен[аоы]?"
_NO = "нет|no|false|ложь|0|отсутству[ею]т|не ?имеется|не ?предусмотрен[аоы]?"

_ADJECTIVE = "ый|ий|ой|ая|яя|ое|ее|ые|ие|ья|ье|ьей|ого|его|ьего|ую|ью"
_SHORT_ENDING = "(?:я|й|е|ю|го|ая|ой|ый|ий|ья|ей|ого|st|nd|rd|th)?"
# Typewriters had no Latin letters, and П, Ш and У still stand in for II, III and V.
_NUMERALS = {
    "1": f"1{_SHORT_ENDING}|[il]|перв(?:{_ADJECTIVE})|first",
    "2": f"2{_SHORT_ENDING}|ii|ll|п|втор(?:{_ADJECTIVE})|second",
    "3": f"3{_SHORT_ENDING}|iii|lll|ш|трет(?:{_ADJECTIVE})|third",
    "4": f"4{_SHORT_ENDING}|i[vу]|четверт(?:{_ADJECTIVE})|fourth",
    "5": f"5{_SHORT_ENDING}|[vу]|пят(?:{_ADJECTIVE})|fifth",
}
_AROUND_NUMERAL = (
    "кат|категори[яиюей]+|степен[ьи]|ст|класса?|надежности|огнестойкости|обеспеченности|электроснабжения"
    "|по|category|cat|class|degree"
)


def read_yes_no(raw: object) -> bool:
    if isinstance(raw, bool):
        return raw
    key = skeleton(short_text(raw) or "").rstrip(".")
    if spelt(_YES, key):
        return True
    if spelt(_NO, key):
        return False
    raise refuse(
        "Expected yes or no (true or false), but found {value}. Leave out what is not known",
        "Нужно «да» или «нет» (true или false), а указано: {value}. Если ответ неизвестен, не указывайте его",
        raw,
    )


def read_choice(raw: object, choice: type[C]) -> C:
    text = short_text(int(raw) if isinstance(raw, float) and raw.is_integer() else raw)
    member = None if text is None else _find(text, choice)
    if member is None:
        raise _not_listed(raw, choice)
    return cast(C, member)


@lru_cache(maxsize=4096)
def _find(text: str, choice: "type[Choice]") -> "Choice | None":
    """Compare ever more loosely, and stop at the first comparison that finds anything."""
    for key in (str, _letters, _stems):
        if members := _index(choice, key).get(key(text)):
            return next(iter(members)) if len(members) == 1 else None
    return None


@cache
def _index(choice: "type[Choice]", key: Callable[[str], str]) -> "dict[str, set[Choice]]":
    index: dict[str, set[Choice]] = {}
    for member in choice:
        for name in (member.value, member.russian):
            index.setdefault(key(name), set()).add(member)
    index.pop("", None)
    return index


def _letters(text: str) -> str:
    key = re.sub(r"[-_ .]", "", skeleton(text))
    # Numerals must not run together: I-II is not III.
    return "" if re.fullmatch(r"[iv\d]+", key) else key


def _stems(text: str) -> str:
    """The words in any order, with numerals as digits and adjectives without their endings."""
    key = re.sub(latinise(rf"(?<=[\div])-{_SHORT_ENDING}(?!\w)"), "", skeleton(text))
    key = re.sub(latinise("(?=кат|степен)"), " ", key) if re.match(r"[\div]", key) else key
    words = re.findall(r"(?:^-)?\w+(?:[.,]\d+)?|[^-\s.,()№]", key.replace("_", " "))
    return " ".join(sorted(_stem(word) for word in words if not spelt(_AROUND_NUMERAL, word)))


def _stem(word: str) -> str:
    digit = next((digit for digit, pattern in _NUMERALS.items() if spelt(pattern, word)), None)
    return digit or re.sub(latinise(rf"(?<=\w{{3}})(?:ь?н?(?:{_ADJECTIVE})|[аяыиь])$"), "", word)


def _not_listed(raw: object, choice: "type[Choice]") -> Refusal:
    names = [name for member in choice for name in (member.russian, member.value) if len(name) > len("III")]
    close = nearest(short_text(raw) or "", names, 0.7)
    hint = Text(" Did you mean {name}?", " Возможно, имелось в виду {name}.")
    return refuse(
        "Expected one of the listed values, but found {value}.{hint} Choose from: {values}",
        "Нужно значение из списка, а указано: {value}.{hint} Допустимы: {values}",
        raw,
        hint=hint.format(name=quote(close)) if close else "",
        values=join(
            Text(m.value, m.value if m.russian == m.value else f"{m.russian} ({m.value})") for m in choice
        ),
    )
