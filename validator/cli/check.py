"""pumpcheck check"""

import argparse
import sys
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from validator.cli.console import complain, wants_colour, write_bytes
from validator.cli.files import SUFFIXES, descriptions_in, write_whole
from validator.cli.packs import add_pack_options
from validator.cli.workers import BATCH, default_jobs, spread, with_progress
from validator.engine.batch import self_contained
from validator.engine.checking import Options, check_together
from validator.engine.describing import messages
from validator.engine.findings import Message, Verdict
from validator.engine.waiver_file import load_waivers
from validator.engine.waivers import NO_STATION, concerns, unused
from validator.reports.formats import FORMATS, View, assemble, prepare
from validator.reports.places import message_line
from validator.station.document import Problem
from validator.station.reading import InputFile, read_input
from validator.text import Lang, Refusal, Text, join

# The worst verdict comes first.
_EXIT_CODES: dict[Verdict, int] = {"error": 2, "fail": 1, "incomplete": 3, "pass": 0}

_NO_FILES = Text(
    "No descriptions are in this folder. Their names end in {suffixes}",
    "В этой папке нет описаний. Их имена оканчиваются на {suffixes}",
).format(suffixes=", ".join(SUFFIXES))
_NEEDS_FILE = Text("The {format} format needs --output FILE", "Для формата {format} укажите --output ФАЙЛ")
_OVER_DESCRIPTION = Text(
    "{path} is named like a description. Choose another name for the report",
    "Имя {path} — как у описания станции. Выберите для отчёта другое",
)
_NOT_A_LIST = Text(
    "--previous continues a list of remarks, so it needs the xlsx or the docx format",
    "--previous продолжает перечень замечаний, поэтому нужен формат xlsx или docx",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a description, or a folder to search")
    add_pack_options(parser, "a pack to use in place of the description's codes")
    parser.add_argument("--all", action="store_true", help="list every finding, passes too")
    parser.add_argument("--allow-incomplete", action="store_true", help="exit 0 if only data is missing")
    parser.add_argument("--format", choices=FORMATS, help="default: by the suffix of --output, or text")
    parser.add_argument("--output", type=Path, metavar="FILE", help="write the report here")
    parser.add_argument("--waivers", metavar="FILE", help="waivers, and decisions on manual items")
    parser.add_argument(
        "--previous", metavar="FILE", help="the last round's Excel remarks: keep their numbers and answers"
    )
    parser.add_argument(
        "--jobs", type=_job_count, metavar="N", help="processes; default: all cores, given enough files"
    )


class Checked(NamedTuple):
    """What comes back from the check of one file."""

    verdict: Verdict
    station: tuple[str, str | None]  # its file and its name
    prepared: Any  # its share of the report
    errors: list[Message]


def run(args: argparse.Namespace) -> int:
    paths = descriptions_in(args.paths)
    suffix = args.output.suffix[1:].lower() if args.output else None
    name = args.format or (suffix if suffix in FORMATS else "text")
    view = View(args.lang, args.all, not args.output and wants_colour(), _previous_list(args.previous, name))
    options = self_contained(options_from(args))._replace(brief=name == "text" and not args.all)
    work = partial(_check_some, options=options, format_name=name, view=view._replace(previous=None))
    jobs = args.jobs or default_jobs(len(paths))
    verdicts: set[Verdict] = set()
    stations: list[tuple[str, str | None]] = []

    def shares(results: Iterable[Checked]) -> Iterator[Any]:
        for checked in results:
            verdicts.add(checked.verdict)
            if checked.verdict != "error":
                stations.append(checked.station)
            elif args.output:  # or a report with nothing in it would be written without a word
                complain("\n".join(message_line(error, checked.station[0]) for error in checked.errors))
            yield checked.prepared

    with (
        closing(spread(work, paths, jobs, BATCH if options.brief else 1)) as results,
        closing(with_progress(results, len(paths), not args.output and sys.stdout.isatty())) as shown,
    ):
        _emit(assemble(name, shares(shown), view), name, paths, args)
    if options.waivers and stations:
        _name_stray_waivers(options.waivers, stations, args.lang)
    return exit_code(verdicts, args.allow_incomplete)


def exit_code(verdicts: set[Verdict], allow_incomplete: bool) -> int:
    worst = next(verdict for verdict in _EXIT_CODES if verdict in verdicts)
    return 0 if worst == "incomplete" and allow_incomplete else _EXIT_CODES[worst]


def _check_some(paths: list[str], options: Options, format_name: str, view: View) -> list[Checked]:
    return [
        Checked(report.verdict, (report.file, report.name), prepare(format_name, report, view), report.errors)
        for report in check_together(map(_read, paths), options)
    ]


def _read(path: str) -> InputFile:
    """A folder is among the paths only if it holds no description."""
    return InputFile(path, b"", (Problem(_NO_FILES),)) if Path(path).is_dir() else read_input(path)


def _job_count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError("give a whole number, 1 or more")
    return int(text)


def options_from(args: argparse.Namespace) -> Options:
    waivers = None if args.waivers is None else read_input(args.waivers)
    return Options(tuple(args.code) if args.code else None, tuple(args.rules), args.lang, waivers)


def _name_stray_waivers(file: InputFile, stations: list[tuple[str, str | None]], lang: Lang) -> None:
    """A waiver for a station that was not checked belongs in no station's report."""
    waivers, document = load_waivers(file)
    strays = [
        document.problem(unused(waiver, NO_STATION), f"/waivers/{position}/station")
        for position, waiver in enumerate(waivers)
        if not any(concerns(waiver, *station) for station in stations)
    ]
    for message in messages(strays, lang):
        complain(message_line(message, file.name))


def _previous_list(path: str | None, format_name: str) -> bytes | None:
    if path is None:
        return None
    if format_name not in ("xlsx", "docx"):
        raise Refusal(_NOT_A_LIST)
    previous = read_input(path)
    if previous.problems:
        raise Refusal(join([path, previous.problems[0].message], ": "))
    return previous.content


def _emit(pieces: Iterable[bytes], name: str, inputs: list[str], args: argparse.Namespace) -> None:
    if args.output:
        if args.output.name.lower().endswith(SUFFIXES):
            raise Refusal(_OVER_DESCRIPTION.format(path=args.output))
        packs = [file for folder in args.rules for file in Path(folder).rglob("*.y*ml")]
        write_whole(args.output, pieces, [*inputs, *packs, *filter(None, (args.waivers, args.previous))])
    elif FORMATS[name].is_binary and sys.stdout.isatty():
        raise Refusal(_NEEDS_FILE.format(format=name))
    else:
        for piece in pieces:
            if name == "text":
                print(piece.decode(), end="", flush=True)
            else:
                write_bytes(piece)
