"""Numbers, with a decimal comma or point and spaces between the thousands."""

import re

from validator.station.notation.letters import quote, refuse, short_text, skeleton, spelt, tidy
from validator.text import Refusal, Text

# Beyond these a number is a slip, and its powers would overflow in the formulas.
LARGEST = 1e12
SMALLEST = 1e-12

NOT_FINITE = Text(
    "{value} is not a number (NaN and infinity are not allowed). Give the value or leave it out",
    "{value} — не число (NaN и бесконечность недопустимы). Укажите значение или уберите его",
)

_NUMBER = re.compile(
    r"""(?P<sign>[-+]|±(?=[ ]?0(?:[.,]0+)?(?![\d.,])))?[ ]?
    (?: (?P<english>[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,}))(?![\d.,])
      | (?P<german>[1-9]\d{0,2}(?:\.\d{3})+,\d+)(?![\d.,])
      | (?P<plain>(?:[1-9]\d{0,2}(?:[ '’]\d{3}(?!\d))+|\d+)(?:[.,]\d+)?|[.,]\d+)
    )(?P<exponent>[eEеЕ][-+]?\d+)?""",
    re.VERBOSE | re.ASCII,
)
_NAN_OR_INFINITY = r"[-+]?\.?(nan|inf|infinity|∞)( .*)?"
_COUNTED = r"(шт|штук[аи]?|ед|чел|человека?|эт|этаж(а|ей)?|pcs?)?\.?"


def split_number(text: str) -> tuple[float, str] | None:
    """The number that starts a tidied text, and what follows it."""
    match = _NUMBER.match(text)
    if not match:
        return None
    if match["english"]:
        digits = match["english"].replace(",", "")
    elif match["german"]:
        digits = match["german"].replace(".", "").replace(",", ".")
    else:
        digits = re.sub("[ '’]", "", match["plain"]).replace(",", ".")
    number = float(f"{digits}e{match['exponent'][1:]}" if match["exponent"] else digits)
    if number > LARGEST or (number < SMALLEST and digits.strip("0.")):
        raise _out_of_range(text)
    return (-number if match["sign"] == "-" and number else number), text[match.end() :].strip()


def refuse_not_finite(text: str) -> None:
    if spelt(_NAN_OR_INFINITY, skeleton(text)):
        raise Refusal(NOT_FINITE.format(value=quote(text)))


def read_number(raw: object) -> float:
    """A number with no unit."""
    if (type(raw) is float or type(raw) is int) and SMALLEST <= abs(raw) <= LARGEST:
        return float(raw)
    text = tidy(short_text(raw) or "")
    found = split_number(text)
    if found is None or found[1]:
        refuse_not_finite(text)
        raise refuse(
            "Expected a number with no unit, such as 61.5, but found {value}",
            "Нужно число без единицы измерения, например 61,5, а указано: {value}",
            raw,
        )
    return found[0]


def read_count(raw: object) -> int:
    text = tidy(short_text(raw) or "")
    found = split_number(text)
    if found is None or found[0] < 0 or not found[0].is_integer() or not spelt(_COUNTED, skeleton(found[1])):
        refuse_not_finite(text)
        raise refuse(
            "Expected a whole number, 0 or more, but found {value}",
            "Нужно целое число не меньше 0, а указано: {value}",
            raw,
        )
    if re.match(r"[1-9]\d{0,2}[.,]000(?!\d)", text):
        raise refuse(
            "{value} may mean units or thousands. Write the number with no comma or point",
            "{value} можно прочесть и как единицы, и как тысячи. Запишите число без запятой и точки",
            raw,
        )
    return int(found[0])


def _out_of_range(text: str) -> Refusal:
    return refuse(
        "The number {value} is far too large or too small. Check its digits",
        "Число {value} слишком велико или слишком мало. Проверьте его запись",
        text,
    )
