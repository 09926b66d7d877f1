"""pumpcheck check"""

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from validator.cli.console import wants_colour, write_bytes
from validator.cli.files import SUFFIXES, descriptions_in, write_whole
from validator.cli.packs import add_pack_options
from validator.engine.checking import Options, check_file, messages
from validator.engine.findings import Report, Verdict
from validator.reports.formats import FORMATS, View, render
from validator.station.document import Problem
from validator.text import Refusal, Text

# The worst verdict comes first.
EXIT_CODES: dict[Verdict, int] = {"error": 2, "fail": 1, "incomplete": 3, "pass": 0}

_NO_FILES = Text(
    "No descriptions are in this folder. Their names end in {suffixes}",
    "В этой папке нет описаний. Их имена оканчиваются на {suffixes}",
).format(suffixes=", ".join(SUFFIXES))
_NEEDS_FILE = Text("The {format} format needs --output FILE", "Для формата {format} укажите --output ФАЙЛ")
_OVER_DESCRIPTION = Text(
    "{path} is named like a description. Choose another name for the report",
    "Имя {path} — как у описания станции. Выберите для отчёта другое",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a description, or a folder to search")
    add_pack_options(parser, "a pack to use in place of the description's codes")
    parser.add_argument("--all", action="store_true", help="list every finding, passes too")
    parser.add_argument("--allow-incomplete", action="store_true", help="exit 0 if only data is missing")
    parser.add_argument("--format", choices=FORMATS, help="default: by the suffix of --output, or text")
    parser.add_argument("--output", type=Path, metavar="FILE", help="write the report here")


def run(args: argparse.Namespace) -> int:
    paths = descriptions_in(args.paths)
    options = Options(tuple(args.code) if args.code else None, tuple(args.rules), args.lang)
    verdicts: set[Verdict] = set()

    def reports() -> Iterator[Report]:
        for path in paths:
            report = _empty_folder(path, options) if Path(path).is_dir() else check_file(path, options)
            verdicts.add(report.verdict)
            yield report

    _emit(reports(), paths, args)
    worst = next(verdict for verdict in EXIT_CODES if verdict in verdicts)
    return 0 if worst == "incomplete" and args.allow_incomplete else EXIT_CODES[worst]


def _empty_folder(path: str, options: Options) -> Report:
    return Report(path, "error", errors=messages([Problem(_NO_FILES)], options.lang))


def _emit(reports: Iterable[Report], inputs: list[str], args: argparse.Namespace) -> None:
    suffix = args.output.suffix[1:].lower() if args.output else None
    name = args.format or (suffix if suffix in FORMATS else "text")
    pieces = render(name, reports, View(args.lang, args.all, colour=not args.output and wants_colour()))
    if args.output:
        if args.output.name.lower().endswith(SUFFIXES):
            raise Refusal(_OVER_DESCRIPTION.format(path=args.output))
        packs = [file for folder in args.rules for file in Path(folder).rglob("*.y*ml")]
        write_whole(args.output, pieces, [*inputs, *packs])
    elif FORMATS[name].is_binary and sys.stdout.isatty():
        raise Refusal(_NEEDS_FILE.format(format=name))
    else:
        for piece in pieces:
            if name == "text":
                print(piece.decode(), end="", flush=True)
            else:
                write_bytes(piece)
