"""Writing where something is, in the form that editors and terminals can follow."""

from validator.engine.findings import Location, Message
from validator.text import printable


def place(file: str, location: Location) -> str:
    if location.sheet:
        return f"{file}:{location.sheet}!{location.cell}" if location.cell else f"{file}:{location.sheet}"
    return f"{file}:{location.line}" if location.line else file


def message_line(message: Message, file: str) -> str:
    parts = (place(message.file or file, message.location), message.location.pointer, message.message)
    return printable(": ".join(filter(None, parts)))
