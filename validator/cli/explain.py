"""pumpcheck explain"""

import argparse

from validator.cli.console import EXIT_ERROR, complain
from validator.cli.packs import add_pack_options, load_packs
from validator.engine.checking import Options, check_file
from validator.language.types import unknown_name
from validator.reports.explanation import finding_lines, rule_lines
from validator.reports.places import message_line
from validator.text import Refusal, Text, printable

_NOT_A_RULE = Text(
    "Name a rule as pack/clause/name, or a clause as pack/clause. `pumpcheck rules` lists them",
    "Укажите правило в виде нормы/пункт/имя или пункт в виде нормы/пункт. Их перечисляет `pumpcheck rules`",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "rule", metavar="RULE", help="a rule's id, or pack/clause for all the rules of a clause"
    )
    parser.add_argument("file", nargs="?", metavar="FILE", help="a description to apply it to")
    add_pack_options(parser, None)


def run(args: argparse.Namespace) -> int:
    code, _, rest = args.rule.partition("/")
    if not rest:
        raise Refusal(_NOT_A_RULE)
    [pack] = load_packs([code], args.rules)
    rules = [r for r in pack.rules if args.rule in (r.id, *(f"{r.code}/{clause}" for clause in r.clauses))]
    if not rules:
        raise unknown_name(args.rule, (rule.id for rule in pack.rules))
    report = (
        check_file(args.file, Options((pack.spec.id,), tuple(args.rules), args.lang)) if args.file else None
    )
    if report and report.errors:
        complain("\n".join(message_line(error, report.file) for error in report.errors))
        return EXIT_ERROR
    for rule in rules:
        blocks = [rule_lines(rule, pack, args.lang)]
        if report:
            blocks += [finding_lines(f, report, args.lang) for f in report.findings if f.rule == rule.id]
        for block in blocks:
            print(*map(printable, block), sep="\n", end="\n\n")
    return 0
