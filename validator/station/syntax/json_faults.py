"""The JSON parser's complaints, put in terms of what was typed."""

import json
import re

from validator.station.document import Position, Problem
from validator.text import Text

_CUT_SHORT = Text(
    "the file ends too early. Close every bracket { [ and quote",
    "файл обрывается. Закройте все скобки { [ и кавычки",
)
_DECIMAL_COMMA = Text(
    'a number with a decimal comma must be in quotes: "103,5"',
    'число с десятичной запятой нужно заключить в кавычки: "103,5"',
)
_QUOTES = Text(
    "use straight double quotes \" around keys and text, not ' « » “ ”",
    "ключи и текст заключают в прямые двойные кавычки \", а не в ' « » “ ”",
)
FENCE = Text(
    "remove the lines with ``` that stand around the description", "уберите строки с ``` вокруг описания"
)
_HASH = Text("a comment starts with //, not #", "комментарий начинают с //, а не с #")
_UNQUOTED = Text(
    'text, and a number with a unit, must be in double quotes: "300 mm"',
    'текст и число с единицей измерения заключают в двойные кавычки: "300 мм"',
)
_OPEN_STRING = Text(
    "a closing quote is missing, or the text holds a tab or a line break",
    "не закрыта кавычка либо в тексте есть табуляция или перенос строки",
)
_BY_COMPLAINT = {
    "Expecting ','": Text(
        'a comma or a closing bracket is missing before this place. A quote inside text is written \\"',
        'перед этим местом пропущена запятая или закрывающая скобка. Кавычку в тексте записывают как \\"',
    ),
    "Expecting ':'": Text("a colon is missing after the key", "после ключа пропущено двоеточие"),
    "Expecting property": Text(
        "a key in double quotes must stand here. Look for a stray comma or a missing bracket",
        "здесь должен быть ключ в двойных кавычках. Проверьте, нет ли лишней запятой или пропущенной скобки",
    ),
    "Expecting value": Text(
        "a value is missing, or a comma is doubled", "пропущено значение или стоит лишняя запятая"
    ),
    "Extra data": Text(
        "text follows the last closing bracket. Remove it, or the stray bracket before it",
        "после последней закрывающей скобки есть текст. Уберите его или лишнюю скобку перед ним",
    ),
    "Invalid \\": Text(
        "a backslash in text is written \\\\", "обратную косую черту в тексте записывают как \\\\"
    ),
    "Invalid control": _OPEN_STRING,
    "Unterminated": _OPEN_STRING,
}
_OTHER = Text("check the commas, quotes and brackets", "проверьте запятые, кавычки и скобки")


def explain(error: json.JSONDecodeError) -> Problem:
    message = Text("Not valid JSON: {cause}", "Ошибка в записи JSON: {cause}").format(cause=_cause(error))
    return Problem(message, "", Position(error.lineno, error.colno))


def _cause(error: json.JSONDecodeError) -> Text:
    before, after = error.doc[max(0, error.pos - 2) : error.pos], error.doc[error.pos :]
    if not after.strip():
        return _CUT_SHORT
    if after.startswith("```"):
        return FENCE
    if error.msg.startswith("Expecting"):
        if re.fullmatch(r"\d,", before) and after[0].isdigit():
            return _DECIMAL_COMMA
        if after[0] in "'«»“”„‘’":
            return _QUOTES
        if after[0] == "#":
            return _HASH
        in_value = error.msg == "Expecting value" or re.fullmatch(r".?\d ?", before)
        if in_value and after[0] not in '",[]{}':
            return _UNQUOTED
    return next((cause for start, cause in _BY_COMPLAINT.items() if error.msg.startswith(start)), _OTHER)
