"""From a Document to a Station, or to all of its errors at once."""

import threading
from itertools import chain, islice
from typing import Any, NamedTuple

from pydantic import ValidationError

from validator.station import limits
from validator.station.consistency.columns import check_columns, find_implausible_columns
from validator.station.consistency.flood import is_large, wrong_values
from validator.station.consistency.ids import check_ids, check_references
from validator.station.consistency.inventory import GROUP, readable, take_inventory
from validator.station.consistency.junctions import check_junctions
from validator.station.consistency.lines import check_directions, find_unlike_sizes
from validator.station.consistency.values import check_provisions, check_ranges, find_implausible
from validator.station.document import Document, Problem, Unreadable
from validator.station.notation import read_count
from validator.station.notation.letters import quote
from validator.station.problems import from_validation, in_order
from validator.station.station import Station
from validator.text import Text

FORMAT = 1
_BUILDING = threading.Lock()  # pydantic builds the model on first use, and not safely in threads

_NOT_A_STATION = Text(
    "A station description is a group of fields that starts with `format: 1`, but this file holds {value}",
    "Описание станции — это группа полей, которая начинается с `format: 1`, а в этом файле: {value}",
)
_NO_FORMAT = Text(
    "The required field `format` is missing. Add `format: 1` at the top",
    "Не указано обязательное поле `format`. Добавьте в начало `format: 1`",
)
_OTHER_FORMAT = Text(
    "Format {value} is not supported: this version reads `format: 1`. Correct the field, or update pumpcheck",
    "Формат {value} не поддерживается: эта версия читает `format: 1`. Исправьте поле или обновите pumpcheck",
)


class Loaded(NamedTuple):
    station: Station
    notices: list[Problem]


def load_station(document: Document) -> Loaded:
    data = document.data
    if not isinstance(data, GROUP):
        raise Unreadable([document.problem(_NOT_A_STATION.format(value=quote(data)), "")])
    entries = take_inventory(Station, data)
    if len(entries) > limits.OBJECTS:
        raise Unreadable([document.problem(limits.TOO_MANY_OBJECTS, entries[limits.OBJECTS].pointer)])

    if is_large(entries):
        wrong = list(islice(wrong_values(entries), limits.PROBLEMS + 1))
        if len(wrong) > limits.PROBLEMS:
            raise Unreadable(in_order([document.problem(*fault) for fault in wrong]))

    faults = chain(
        _check_format(data.get("format")),
        check_ids(entries, document),
        check_references(entries),
        check_junctions(entries),
        check_directions(entries),
        check_ranges(entries),
        check_provisions(entries),
        check_columns(entries),
    )
    problems = [document.problem(*fault) for fault in islice(faults, limits.PROBLEMS + 1)]
    try:
        with _BUILDING:
            station = Station.model_validate({**data, "format": FORMAT})
    except ValidationError as error:
        raise Unreadable(in_order(problems + from_validation(error, Station, document))) from None
    if problems:
        raise Unreadable(in_order(problems))

    doubts = chain(find_implausible(entries), find_implausible_columns(entries), find_unlike_sizes(station))
    return Loaded(station, in_order([document.problem(*doubt) for doubt in islice(doubts, limits.PROBLEMS)]))


def _check_format(raw: Any) -> list[tuple[Text, str]]:
    if readable(read_count, raw) == FORMAT:
        return []
    return [(_NO_FORMAT if raw is None else _OTHER_FORMAT.format(value=quote(raw)), "/format")]
