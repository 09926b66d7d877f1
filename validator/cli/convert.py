"""pumpcheck convert"""

import argparse
import re
from pathlib import Path

from validator.cli.console import EXIT_ERROR, complain
from validator.cli.files import write_whole
from validator.engine.describing import messages
from validator.reports.places import message_line
from validator.station.document import Unreadable
from validator.station.reading import read_document, read_file
from validator.station.syntax.encoding import decode
from validator.station.writing import convert, format_of
from validator.text import Text

_COMMENTS = Text(
    "Comments are not carried over. Put what must be kept in `note` fields",
    "Комментарии не переносятся. То, что нужно сохранить, запишите в поля `note`",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("source", type=Path, metavar="IN", help="a description in JSON, YAML or Excel")
    parser.add_argument("target", type=Path, metavar="OUT", help="the file to write: .json, .yaml or .xlsx")


def run(args: argparse.Namespace) -> int:
    source, target = args.source, args.target
    format_of(target.name)
    try:
        content = read_file(source)
        result = convert(read_document(content, source.name), target.name, args.lang)
    except Unreadable as unreadable:
        for message in messages(unreadable.problems, args.lang):
            complain(message_line(message, str(source)))
        return EXIT_ERROR
    write_whole(target, [result], [source])
    if _has_comments(content):
        complain(f"{source}: {_COMMENTS.get(args.lang)}")
    return 0


def _has_comments(content: bytes) -> bool:
    if content.startswith(b"PK"):
        return False
    unquoted = re.sub(r'"(?:[^"\\\n]|\\.)*+"', "", decode(content))
    return bool(re.search(r"(?:^|\s)(?:#|//|/\*)", unquoted))
