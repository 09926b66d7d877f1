"""What the commands that read rule packs share."""

import argparse
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from validator.engine.checking import UNKNOWN_CODE, pack_messages
from validator.engine.library import Pack, library
from validator.engine.pack_files import BadPack
from validator.reports.places import message_line
from validator.station.document import Problem
from validator.text import Lang, Refusal, Text


def add_pack_options(parser: argparse.ArgumentParser, code_help: str | None) -> None:
    if code_help:
        parser.add_argument("--code", action="append", metavar="PACK", help=f"{code_help}; may be repeated")
    parser.add_argument(
        "--rules", action="append", default=[], metavar="DIR", help="a folder with your own pack"
    )


def load_packs(codes: Iterable[str] | None, folders: Iterable[str]) -> list[Pack]:
    """The packs named, or all of them."""
    with refusing_bad_packs():
        try:
            return library(folders).named_or_all(codes)
        except Refusal as refusal:
            raise Refusal(UNKNOWN_CODE.format(cause=refusal.text)) from None


@contextmanager
def refusing_bad_packs() -> Iterator[None]:
    try:
        yield
    except BadPack as bad:
        raise Refusal(Text(problem_lines(bad.problems, "en"), problem_lines(bad.problems, "ru"))) from None


def problem_lines(problems: list[tuple[Path, Problem]], lang: Lang) -> str:
    return "\n".join(message_line(message, "") for message in pack_messages(BadPack(problems), lang))
