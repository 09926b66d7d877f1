"""What can be wrong in a YAML file, put in terms of what was typed."""

import re

import yaml

from validator.station import limits
from validator.station.document import Position, Problem, position_at
from validator.station.syntax.json_faults import FENCE
from validator.text import Text

DECIMAL_COMMA = Text(
    "Inside brackets {number} may be one number or two. Put one number in quotes or write it with a point; "
    "between two, put a space after the comma",
    "Внутри скобок {number} можно прочесть и как одно число, и как два. Одно значение заключите в кавычки "
    "или запишите с точкой; между двумя поставьте пробел после запятой",
)
COMPLEX_KEY = Text(
    "A key must be a plain name. Put text that holds brackets or starts with * in quotes",
    "Ключ должен быть простым именем. Текст со скобками или со знаком * в начале заключите в кавычки",
)
UNKNOWN_ALIAS = Text(
    "The alias {name} has no finished anchor (&name) above it. Put text that starts with * in quotes",
    "Для ссылки {name} выше нет законченного якоря (&имя). Текст со знаком * в начале заключите в кавычки",
)
SECOND_DOCUMENT = Text(
    "A second YAML document starts here. Remove the --- line, or move the rest to another file",
    "Здесь начинается второй документ YAML. Уберите строку --- или перенесите остальное в другой файл",
)
TAG = Text(
    "The YAML tag {tag} is not supported. Remove it, or put text that starts with ! in quotes",
    "Тег YAML {tag} не поддерживается. Уберите его или заключите текст со знаком ! в кавычки",
)
BAD_MERGE = Text(
    "After << there must be an alias of a group of fields, such as *pipe",
    "После << должна стоять ссылка на группу полей, например *pipe",
)

_TAB = Text("indent with spaces, not tabs", "отступы делают пробелами, а не табуляцией")
_ODD_SPACE = Text(
    "a no-break space stands after the colon or in the indent. Retype it as an ordinary space",
    "после двоеточия или в отступе стоит неразрывный пробел. Замените его обычным",
)
_ODD_SPACE_AT = re.compile(r"^ *(?:- +)?(?:\w+:|-)?([\xa0\u2007\u202f])", re.MULTILINE)
_INDENT = Text(
    "the indentation does not match the lines above, or text follows a closing quote",
    "отступ не согласуется со строками выше или после закрывающей кавычки есть текст",
)
_OPEN_QUOTE = Text("a closing quote is missing", "не закрыта кавычка")
_BY_COMPLAINT = {
    "tab character": _TAB,
    "nesting depth": limits.TOO_DEEP,
    "mapping values are not allowed": Text(
        "check the indentation and the colon on the line above; put text that holds ': ' in quotes",
        "проверьте отступ и двоеточие в строке выше; текст с двоеточием заключите в кавычки",
    ),
    "expected ':'": Text("a colon and a space must follow the key", "после ключа нужны двоеточие и пробел"),
    "expected ',' or": Text(
        "a comma or a closing bracket is missing", "пропущена запятая или закрывающая скобка"
    ),
    "expected key": _INDENT,
    "expected '-'": _INDENT,
    "end of stream": _OPEN_QUOTE,
    "document indicator": _OPEN_QUOTE,
    "escape": Text(
        "put text that holds a backslash in single quotes",
        "текст с обратной косой чертой заключите в одинарные кавычки",
    ),
    "cannot start any token": Text(
        "put a value that starts with %, @ or ` in quotes",
        "значение, которое начинается с %, @ или `, заключите в кавычки",
    ),
    "sequence entries are not allowed": Text(
        "a dash starts a list item, on a line of its own. Leave out a value that is not known",
        "дефис начинает элемент списка с новой строки. Неизвестное значение не указывайте",
    ),
}
_OTHER = Text(
    "check the indentation, quotes and brackets; put text with special characters in quotes",
    "проверьте отступы, кавычки и скобки; текст со специальными знаками заключите в кавычки",
)


def explain(error: yaml.YAMLError, text: str) -> Problem:
    complaint = getattr(error, "problem", None) or ""
    cause = next((cause for words, cause in _BY_COMPLAINT.items() if words in complaint), _OTHER)
    mark = getattr(error, "problem_mark", None)
    if mark and text[mark.index : mark.index + 1] == "\t":
        cause = _TAB
    # These are noticed only further on; the fault is where the quote, the key or the bracket began.
    if cause is _OPEN_QUOTE or "expected ':'" in complaint or (mark and mark.index >= len(text)):
        mark = getattr(error, "context_mark", None) or mark
    position = Position(mark.line + 1, mark.column + 1) if mark else Position(1, 1)
    if mark and text.startswith("```", mark.index):
        cause = FENCE
    elif mark and (odd := _ODD_SPACE_AT.search(text, 0, text.find("\n", mark.index) + 1 or len(text))):
        cause, position = _ODD_SPACE, position_at(text, odd.start(1))
    message = Text("Not valid YAML: {cause}", "Ошибка в записи YAML: {cause}").format(cause=cause)
    return Problem(message, "", position)
