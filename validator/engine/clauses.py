"""The order of clause numbers."""

import re

_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
_ROMAN = {"X" * (number // 10) + _UNITS[number % 10]: number for number in range(1, 40)}


def clause_order(clause: str) -> list[tuple[int, int, str]]:
    """Sorts 8.2 before 8.10, chapter V before IX, and annexes after the numbered sections."""
    return [_part_order(part) for part in re.findall(r"[0-9]{1,9}|[^\W\d]+", clause)]


def _part_order(part: str) -> tuple[int, int, str]:
    number = int(part) if part.isdecimal() else _ROMAN.get(part)
    return (1, 0, part) if number is None else (0, number, "")
