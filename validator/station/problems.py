"""A pydantic ValidationError, of any model, as located problems in both languages."""

from collections.abc import Iterator, Mapping, Sequence
from types import UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from validator.station import limits
from validator.station.document import Document, Problem, child
from validator.station.notation.letters import nearest, quote
from validator.text import Refusal, Text, join

_MISSING = Text(
    "The required field `{key}` is missing. Add it", "Не указано обязательное поле `{key}`. Добавьте его"
)
_UNKNOWN = Text("Unknown key {key}. {hint}", "Неизвестный ключ {key}. {hint}")
_NEAREST = Text("Did you mean `{key}`?", "Возможно, имелся в виду `{key}`")
_KNOWN = Text("Remove it, or use one of: {keys}", "Уберите его или замените одним из: {keys}")
_AFTER_COMMA = Text(
    "(if it is the rest of a text after a comma inside { }, put that text in quotes)",
    "(если это продолжение текста после запятой внутри { }, заключите весь текст в кавычки)",
)
_EXPECTED = Text("Expected {what}, but found {value}", "Ожидается {what}, а указано: {value}")
_OTHER = Text(
    "The value {value} does not suit this field: {cause}", "Значение {value} здесь не подходит: {cause}"
)

_GROUP = Text("a group of fields (key: value)", "группа полей (ключ: значение)")
_LIST = Text("a list ([] if there are none)", "список ([], если элементов нет)")
_ONE_OF = Text("one of {expected}", "одно из значений {expected}")
# By pydantic's error type, or by the first word of it.
_WANTED = {
    **dict.fromkeys(("model", "dict", "mapping", "dataclass", "arguments"), _GROUP),
    **dict.fromkeys(("list", "tuple", "set", "frozen", "iterable"), _LIST),
    **dict.fromkeys(("literal", "enum"), _ONE_OF),
    "string": Text("text (put it in quotes)", "текст (заключите его в кавычки)"),
    "int": Text("a whole number", "целое число"),
    "float": Text("a number", "число"),
    "finite": Text("a number", "число"),
    "bool": Text("true or false", "true или false"),
    "date": Text("a date such as 2025-12-31", "дата вида 2025-12-31"),
    "string_too_short": Text("text of {min_length} or more characters", "текст длиной от {min_length} зн."),
    "string_too_long": Text("text of at most {max_length} characters", "текст длиной до {max_length} зн."),
    "string_pattern_mismatch": Text("text of the form {pattern}", "текст вида {pattern}"),
    "too_short": Text("{min_length} or more items", "элементов не меньше {min_length}"),
    "too_long": Text("at most {max_length} items", "элементов не больше {max_length}"),
    "greater_than": Text("a number above {gt}", "число больше {gt}"),
    "greater_than_equal": Text("a number of at least {ge}", "число не меньше {ge}"),
    "less_than": Text("a number below {lt}", "число меньше {lt}"),
    "less_than_equal": Text("a number of at most {le}", "число не больше {le}"),
}


def from_validation(error: ValidationError, model: type[BaseModel], document: Document) -> list[Problem]:
    """`error` must come from validating the whole of `document.data` as `model`."""
    details = error.errors(include_url=False)[: limits.PROBLEMS + 1]
    return in_order(
        [document.problem(_message(detail, model), _pointer(detail, document.data)) for detail in details]
    )


def in_order(problems: list[Problem]) -> list[Problem]:
    """Each problem once, from the top of the file down, and no more than a person could work through."""
    ordered = sorted(dict.fromkeys(problems), key=lambda p: (p.position and p.position.line) or 0)
    shown = [problem for problem in ordered if problem.message != limits.TOO_MANY_PROBLEMS]
    if len(ordered) > limits.PROBLEMS:
        return [*shown[: limits.PROBLEMS], Problem(limits.TOO_MANY_PROBLEMS)]
    return shown


def _pointer(detail: ErrorDetails, data: Any) -> str:
    """Follow the error's path through the data, which drops the names of union members from it."""
    pointer = ""
    for step in detail["loc"]:
        in_list = isinstance(data, list | tuple) and isinstance(step, int) and step < len(data)
        if in_list or (isinstance(data, Mapping) and step in data):
            pointer, data = child(pointer, step), data[step]
    return child(pointer, detail["loc"][-1]) if detail["type"] == "missing" else pointer


def _message(detail: ErrorDetails, model: type[BaseModel]) -> Text:
    kind, path, context = detail["type"], detail["loc"], detail.get("ctx", {})
    if kind in ("extra_forbidden", "unexpected_keyword_argument", "invalid_key"):
        message = _unknown_key(str(path[-1]), _models_at(model, path[:-1]))
        return message if detail["input"] is not None else join([message, _AFTER_COMMA], " ")
    left_empty = detail["input"] is None and path and _is_field(path[-1], _models_at(model, path[:-1]))
    if kind.startswith("missing") or left_empty:
        return _MISSING.format(key=path[-1])
    if isinstance(context.get("error"), Refusal):
        return Text(*context["error"].text)
    value = quote(detail["input"])
    if wanted := _WANTED.get(kind) or _WANTED.get(kind.partition("_")[0]):
        wanted = wanted.format(**context)
        return _EXPECTED.format(what=Text(wanted.en, wanted.ru.replace(" or ", " или ")), value=value)
    return _OTHER.format(value=value, cause=context.get("error", detail["msg"]))


def _is_field(key: str | int, models: list[type[BaseModel]]) -> bool:
    return any(key == (info.alias or name) for model in models for name, info in model.model_fields.items())


def _unknown_key(key: str, models: list[type[BaseModel]]) -> Text:
    infos = {info.alias or name: info for model in models for name, info in model.model_fields.items()}
    # People also write a field's label, in either language, where its key belongs.
    labels = {
        wording.partition(": ")[0]: known
        for known, info in infos.items()
        for wording in (info.title, info.description)
        if wording
    }
    if "note" in infos:
        labels |= dict.fromkeys(("comment", "remark", "description", "комментарий"), "note")
    if close := nearest(key, infos, 0.65) or labels.get(nearest(key, labels, 0.8) or ""):
        hint = _NEAREST.format(key=close)
    else:
        hint = _KNOWN.format(keys=", ".join(infos)) if infos else Text("Remove it", "Уберите его")
    return _UNKNOWN.format(key=quote(key), hint=hint)


def _models_at(model: type[BaseModel], path: Sequence[str | int]) -> list[type[BaseModel]]:
    """The models that the value at a path may be."""
    types: list[Any] = [model]
    for step in path:
        inner = [option for outer in types for member in _members(outer, step) for option in _options(member)]
        types = inner or [option for option in types if getattr(option, "__name__", None) == step] or types
    return [option for option in types if _is_model(option)]


def _members(outer: Any, step: str | int) -> list[Any]:
    if _is_model(outer):
        return [info.annotation for name, info in outer.model_fields.items() if step == (info.alias or name)]
    arguments = [argument for argument in get_args(outer) if argument is not Ellipsis]
    return arguments[-1:]


def _options(annotation: Any) -> Iterator[Any]:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType, Annotated):
        for argument in arguments[:1] if origin is Annotated else arguments:
            yield from _options(argument)
    else:
        yield annotation


def _is_model(annotation: Any) -> bool:
    return (
        get_origin(annotation) is None and isinstance(annotation, type) and issubclass(annotation, BaseModel)
    )
