"""pumpcheck test-rules"""

import argparse
from pathlib import Path

from validator.cli.packs import load_packs, problem_lines, refusing_bad_packs
from validator.engine.examples import cases_of, faults_of
from validator.engine.ledger import disagreements
from validator.engine.library import library
from validator.engine.mutation import unnoticed_changes
from validator.text import Text

SUMMARY = Text(
    "Rules: {rules}, examples: {examples}, faults: {faults}",
    "Правил: {rules}, примеров: {examples}, ошибок: {faults}",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path", nargs="?", type=Path, metavar="DIR", help="a pack, a folder of packs, or one file of a pack"
    )
    parser.add_argument("--mutate", action="store_true", help="also list the limits that no example pins")


def run(args: argparse.Namespace) -> int:
    only = args.path if args.path and args.path.is_file() and args.path.name != "pack.yaml" else None
    folders = [str(args.path.parent if args.path.is_file() else args.path)] if args.path else []
    with refusing_bad_packs():
        packs = load_packs(library(folders).added, folders)
    problems = [] if only else [problem for pack in packs for problem in disagreements(pack)]
    rules = examples = 0
    for pack in packs:
        for rule in pack.rules:
            origin = pack.origins[rule.id]
            if only and not origin.path.samefile(only):
                continue
            rules += 1
            faults = faults_of(rule)
            if not faults:
                examples += len(cases_of(rule))
                faults = unnoticed_changes(rule) if args.mutate else []
            named = Text("{rule}: {fault}", "{rule}: {fault}")
            problems += [origin.problem(named.format(rule=rule.id, fault=f.message), f.key) for f in faults]
    if problems:
        print(problem_lines(problems, args.lang))
    print(SUMMARY.get(args.lang).format(rules=rules, examples=examples, faults=len(problems)))
    return 1 if problems or not rules else 0
