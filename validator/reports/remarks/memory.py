"""What a list of remarks remembers between rounds, on a hidden sheet. Unknown keys in it are ignored."""

import json
from dataclasses import asdict, dataclass, field

from openpyxl import Workbook
from pydantic import TypeAdapter, ValidationError

from validator.engine.fingerprints import Fingerprints
from validator.engine.resubmission import Issue
from validator.text import Refusal, Text

FORMAT = 1
SHEET = "_pumpcheck"
_PIECE = 30_000  # a cell holds 32 767 characters

_NOT_OURS = Text(
    "The previous list was not made by pumpcheck, or has lost its hidden sheet. "
    "Use the workbook itself, not a copy of its cells",
    "Прежний перечень создан не в pumpcheck или потерял скрытый лист. "
    "Укажите саму книгу, а не копию её ячеек",
)
_DAMAGED = Text("The hidden sheet of the previous list is damaged", "Скрытый лист прежнего перечня повреждён")
_OTHER_FORMAT = Text(
    "The previous list was made by a later version. Update pumpcheck",
    "Прежний перечень создан более новой версией. Обновите pumpcheck",
)


@dataclass
class Tracked:
    issue: Issue
    seen: int  # the position in `rounds` of the last one in which it stood


@dataclass
class Entry:
    """One remark. `cells` holds what the program last wrote, which tells its words from people's."""

    key: str
    issues: list[Tracked]
    cells: dict[str, str]


@dataclass
class Listing:
    """One station's remarks."""

    sheet: str
    file: str
    name: str | None
    rounds: list[Fingerprints] = field(default_factory=list)
    entries: list[Entry] = field(default_factory=list)
    last_number: int = 0


@dataclass
class Memory:
    format: int = FORMAT
    lists: list[Listing] = field(default_factory=list)


def recall(book: Workbook) -> Memory:
    if SHEET not in book.sheetnames:
        raise Refusal(_NOT_OURS)
    pieces = (str(row[0] or "") for row in book[SHEET].iter_rows(max_col=1, values_only=True))
    try:
        data = json.loads("".join(piece[1:-1] for piece in pieces))
    except (ValueError, RecursionError):
        raise Refusal(_DAMAGED) from None
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise Refusal(_OTHER_FORMAT)
    try:
        memory = TypeAdapter(Memory).validate_python(data)
    except ValidationError:
        raise Refusal(_DAMAGED) from None
    for listing in memory.lists:
        for entry in listing.entries:
            if not entry.issues or any(not 0 <= t.seen < len(listing.rounds) for t in entry.issues):
                raise Refusal(_DAMAGED)
    return memory


def remember(book: Workbook, memory: Memory) -> None:
    if SHEET in book.sheetnames:
        del book[SHEET]
    sheet = book.create_sheet(SHEET)
    sheet.sheet_state = "veryHidden"
    # Spreadsheets read _x0041_ as an escape, and trim spaces at the ends of a cell: hence the bars.
    text = json.dumps(asdict(memory), separators=(",", ":")).replace("_x", "\\u005fx")
    for start in range(0, len(text), _PIECE):
        sheet.append([f"|{text[start : start + _PIECE]}|"])
