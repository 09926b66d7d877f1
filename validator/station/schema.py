"""The JSON Schema of a description, for editors: completion, field help and a check of shape.

It is looser than the reader, which alone knows every unit, and it never objects to a usual spelling.
"""

import re
from typing import Any

from validator.station.base import Choice, Part
from validator.station.fields import FieldSpec, Shape, fields_of
from validator.station.loading import FORMAT
from validator.station.notation.letters import latinise
from validator.station.notation.measures import units_of
from validator.station.quantities import Measure
from validator.station.station import Station
from validator.text import Text

Schema = dict[str, Any]

# Patterns keep to what JavaScript, Python and Go all understand.
_DIGIT = "[0-9]"
_NOT_NUMERIC = "[^0-9\\s.,+−–-]"
_WITH_UNIT = f"{_DIGIT}.*{_NOT_NUMERIC}|{_NOT_NUMERIC}.*{_DIGIT}"
_NUMERAL = (
    "(^|[\\s.№])([1-5](-?[а-яa-z]{1,3})?|[IiІіlVvУу]{1,3}(-[а-я]{1,3})?|[ПШⅠ-Ⅴ]"
    "|([Пп]ерв|[Вв]тор|[Тт]рет|[Чч]етв[её]рт|[Пп]ят)[а-я]+|(ПЕРВ|ВТОР|ТРЕТ|ЧЕТВ[ЕЁ]РТ|ПЯТ)[А-Я]+"
    "|[Ff]irst|[Ss]econd|[Tt]hird|[Ff]ourth|[Ff]ifth)($|[\\s.])"
)
_YES_NO = ("да", "нет", "yes", "no", "true", "false", "истина", "ложь", "есть", "1", "0")
_PROVIDED = ("имеется", "не имеется", "отсутствует", "предусмотрена", "не предусмотрена")
_TEXT = ["string", "number", "null"]


def station_schema() -> Schema:
    definitions: Schema = {}
    root = _object(Station, definitions)
    root["properties"]["format"] = {**_wording(fields_of(Station)["format"]), "enum": [FORMAT, str(FORMAT)]}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Pumping station description / Описание насосной станции",
        **root,
        "type": "object",
        "$defs": dict(sorted(definitions.items())),
    }


def _object(model: type[Part], definitions: Schema) -> Schema:
    specs = fields_of(model).values()
    required = [spec.key for spec in specs if spec.required]
    return {
        "type": ["object", "null"],
        "properties": {
            spec.key: {**_wording(spec), **_value(spec.shape, definitions, optional=not spec.required)}
            for spec in specs
        },
        **({"required": required} if required else {}),
        "additionalProperties": False,
    }


def _wording(spec: FieldSpec) -> Schema:
    en, ru = spec.help
    if measure := (spec.shape.item or spec.shape).measure:
        units = units_of(measure)
        en, ru = (f"{en} ({units.en})", f"{ru} ({units.ru})") if units.en else (en, ru)
    return {"title": _both(spec.label), "description": f"{ru}\n\n{en}"}


def _both(text: Text) -> str:
    return f"{text.ru} / {text.en}"


def _value(shape: Shape, definitions: Schema, *, optional: bool) -> Schema:
    """Every definition admits null, which means unknown; where a value is a must, that is taken back."""
    if shape.item is not None:
        return {"type": ["array", "null"], "items": _value(shape.item, definitions, optional=False)}
    name = shape.cls.__name__ if shape.cls else shape.measure.name if shape.measure else shape.kind
    definition = _define(shape, definitions)
    # Models of different subjects may share a name.
    while definitions.setdefault(name, definition) != definition:
        name += "_"
    return {"$ref": f"#/$defs/{name}", **({} if optional else {"not": {"type": "null"}})}


def _define(shape: Shape, definitions: Schema) -> Schema:
    if shape.kind == "object":
        return _object(shape.cls, definitions)
    if shape.kind == "choice":
        return _choice(shape.cls)
    if shape.measure is not None:
        return _quantity(shape.measure)
    spelt_yes_no = {"type": "string", "pattern": _any_spelling([*_YES_NO, *_PROVIDED])}
    written: dict[str, Schema] = {
        "words": {"type": _TEXT},
        "id": {"type": _TEXT, "pattern": "\\S"},
        "number": {"type": _TEXT, "pattern": _DIGIT},
        "count": {"type": ["integer", "string", "null"], "minimum": 0, "pattern": "^\\s*\\+?[0-9]"},
        "yes_no": {"anyOf": [{"type": ["boolean", "null"]}, {"enum": [0, 1]}, spelt_yes_no]},
        "pipe_size": {
            "type": ["string", "null"],
            "pattern": "[0-9].*[xXхХ×*✕].*[0-9]",
            "examples": ["Ø325x8"],
        },
    }
    return written[shape.kind]


def _quantity(measure: Measure) -> Schema:
    if measure.bare is None:
        return {"type": ["string", "null"], "pattern": _WITH_UNIT}
    schema: Schema = {"type": _TEXT, "pattern": _DIGIT}
    if measure.bare_up_to is not None:
        schema |= {"minimum": -measure.bare_up_to, "maximum": measure.bare_up_to}
    if measure.sign != "any":
        schema["exclusiveMinimum" if measure.sign == "positive" else "minimum"] = 0
    return schema


def _choice(choice: type[Choice]) -> Schema:
    values = [member.value for member in choice]
    russian = [member for member in choice if member.russian != member.value]
    listed = {
        "enum": [*values, *(member.russian for member in russian)],
        "enumDescriptions": [*(member.russian for member in choice), *(member.value for member in russian)],
    }
    options: list[Schema] = [listed, {"type": "null"}]
    options.append({"type": "string", "pattern": _any_spelling(listed["enum"])})
    if any(re.search(_NUMERAL, member.russian) for member in choice):
        options.append({"type": "string", "pattern": _NUMERAL})
    if "I" in values:
        options.append({"type": "integer", "minimum": 1, "maximum": sum(v.isupper() for v in values)})
    return {"anyOf": options}


def _any_spelling(names: list[str]) -> str:
    """A pattern for the names in any case, with any gaps between their words and any Russian endings."""
    phrases = [re.split("[ _-]", name) for name in names]
    phrases += [words[::-1] for words in phrases if len(words) == 2 and not words[0].isascii()]
    spellings = ("[\\s_–-]*".join(map(_word, words)) for words in phrases)
    return f"^\\s*({'|'.join(spellings)})[\\s.]*$"


def _word(word: str) -> str:
    stem = re.sub("(?<=[а-яё]{3})(ого|[аяоеыи][яейт]|[аяыиь])$", "", word.lower())
    forms = (letter + latinise(letter) + letter.replace("ё", "е") for letter in stem)
    letters = "".join(f"[{''.join(dict.fromkeys(form + form.upper()))}]" for form in forms)
    return letters + ("[а-яА-Я]{0,4}" if len(word) > 3 and not word.isascii() else "")
