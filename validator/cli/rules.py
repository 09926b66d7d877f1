"""pumpcheck rules"""

import argparse

from validator.cli.console import print_json
from validator.cli.packs import add_pack_options, load_packs
from validator.reports.listings import rule_list
from validator.reports.vocabulary import LEVELS, STATUSES
from validator.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    add_pack_options(parser, "list only this pack")
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    listing = rule_list(load_packs(args.code, args.rules), args.lang)
    if args.format == "json":
        print_json(listing)
        return 0
    width = max((len(rule.id) for rule in listing.rules), default=0)
    for rule in listing.rules:
        kind = LEVELS[rule.level] if rule.automatic else STATUSES["manual"]
        print(printable(f"{rule.id:<{width}}  {rule.title} ({kind.get(args.lang)})"))
    return 0
