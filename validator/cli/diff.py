"""pumpcheck diff"""

import argparse

from validator.cli.check import exit_code, options_from
from validator.cli.console import EXIT_ERROR, complain, print_json, wants_colour
from validator.cli.files import descriptions_in
from validator.cli.packs import add_pack_options
from validator.engine.checking import Options, check_file
from validator.engine.comparison import Identity, compare, pairs
from validator.engine.findings import Report
from validator.reports.changes import comparison_lines
from validator.reports.envelope import Tool
from validator.reports.formats import View
from validator.reports.places import message_line
from validator.reports.saved import saved_reports
from validator.version import __version__


def configure(parser: argparse.ArgumentParser) -> None:
    what = "a description, a folder of them, or a saved JSON report"
    parser.add_argument("old", metavar="OLD", help=f"the last round: {what}")
    parser.add_argument("new", metavar="NEW", help="the resubmission, likewise")
    add_pack_options(parser, "a pack to use in place of the descriptions' codes")
    parser.add_argument("--waivers", metavar="FILE", help="waivers, and decisions on manual items")
    parser.add_argument("--allow-incomplete", action="store_true", help="exit 0 if only data is missing")
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    options = options_from(args)
    old, new = _reports(args.old, options), _reports(args.new, options)
    errors = dict.fromkeys(
        message_line(error, report.file) for report in old + new for error in report.errors
    )
    sides = [] if errors else _side_by_side(old, new)
    comparisons = [compare(before, after, args.lang) for before, after in sides]
    if args.format == "json":
        tool = Tool("pumpcheck", __version__)
        print_json({"format": 1, "tool": tool, "errors": list(errors), "stations": comparisons})
    else:
        codes = Report("", "pass", codes=[code for report in new + old for code in report.codes])
        for comparison in comparisons:
            print(*comparison_lines(comparison, codes, View(args.lang, colour=wants_colour())), sep="\n")
    if errors:
        complain("\n".join(errors))
        return EXIT_ERROR
    return exit_code({comparison.verdict for comparison in comparisons}, args.allow_incomplete)


def _reports(path: str, options: Options) -> list[Report]:
    return saved_reports(path) or [check_file(file, options) for file in descriptions_in([path])]


def _side_by_side(old: list[Report], new: list[Report]) -> list[tuple[Report | None, Report | None]]:
    matched = pairs([Identity(r.file, r.name) for r in old], [Identity(r.file, r.name) for r in new])
    dropped = sorted(set(range(len(old))) - set(matched.values()))
    return [
        *((old[matched[n]] if n in matched else None, report) for n, report in enumerate(new)),
        *((old[n], None) for n in dropped),
    ]
