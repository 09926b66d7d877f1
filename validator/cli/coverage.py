"""pumpcheck coverage"""

import argparse
from collections import Counter

from validator.cli.console import print_json
from validator.cli.packs import add_pack_options, load_packs
from validator.reports.listings import coverage
from validator.reports.vocabulary import CLAUSE_STATES
from validator.text import printable


def configure(parser: argparse.ArgumentParser) -> None:
    add_pack_options(parser, "account only for this pack")
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    listing = coverage(load_packs(args.code, args.rules), args.lang)
    if args.format == "json":
        print_json(listing)
        return 0
    states = {state: word.get(args.lang) for state, word in CLAUSE_STATES.items()}
    width = max(map(len, states.values()))
    for code in listing.codes:
        print(printable(f"{code.code}: {code.name}. {code.title}; {code.edition}. {code.provenance}"))
        for entry in code.clauses:
            names = ", ".join(rule.rpartition("/")[2] for rule in entry.rules)
            account = "; ".join(filter(None, (entry.reason, names)))
            print(printable(f"  {entry.clause:<10} {states[entry.state]:<{width}}  {account}"))
        counts = Counter(entry.state for entry in code.clauses)
        print(", ".join(f"{word}: {counts[state]}" for state, word in states.items()), end="\n\n")
    return 0
