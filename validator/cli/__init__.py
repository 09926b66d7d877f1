"""The `pumpcheck` command. Each subcommand is a module here with `configure(parser)` and `run(args)`."""

import argparse
import gc
import importlib
import os
import sys
from collections.abc import Sequence

from validator.cli.console import EXIT_ERROR, complain, locale_language, prepare_streams
from validator.text import Refusal
from validator.version import __version__

COMMANDS = {
    "check": "check station descriptions",
    "rules": "list the rules",
    "coverage": "account for every clause of a code",
    "explain": "show a rule, and with a file the values that it saw",
    "test-rules": "run the examples of rule packs",
    "init": "write a starting description",
    "convert": "convert a description between JSON, YAML and Excel",
    "diff": "compare a resubmission with the round before",
    "serve": "run the web page and the HTTP API",
}
EXIT_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    prepare_streams()
    _tune_runtime()
    args = _parse(list(sys.argv[1:] if argv is None else argv))
    try:
        code: int = args.run(args)
        sys.stdout.flush()
    except Refusal as refusal:
        complain(refusal.text.get(args.lang))
        return EXIT_ERROR
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    except BrokenPipeError:
        # The reader has gone; without this Python would complain again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return EXIT_ERROR
    return code


def _tune_runtime() -> None:
    # A check makes many small objects and few cycles, and solves systems too small to share among threads.
    gc.set_threshold(200_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Looking for plugins means reading the metadata of every installed package.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")


def _parse(argv: list[str]) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="pumpcheck",
        description="Checks pumping station designs against design codes.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"pumpcheck {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        if argv[:1] == [name]:  # only the command that runs is imported
            module = importlib.import_module(f"validator.cli.{name.replace('-', '_')}")
            module.configure(command)
            command.add_argument(
                "--lang", choices=("ru", "en"), default=locale_language(), help="default: by the locale"
            )
            command.set_defaults(run=module.run)
            return command.parse_intermixed_args(argv[1:])
    return parser.parse_args(argv)
