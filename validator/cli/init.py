"""pumpcheck init"""

import argparse
import os
from collections.abc import Callable
from pathlib import Path

from validator.cli.console import complain
from validator.cli.files import write_whole
from validator.cli.packs import add_pack_options, load_packs
from validator.engine.library import Pack
from validator.engine.needs import find_needs
from validator.station.skeleton import Layout, Outline, skeleton, usual_layout
from validator.station.station import StationKind
from validator.station.template import template
from validator.station.workbook import write_workbook
from validator.station.writing import as_json, format_of
from validator.text import Refusal, Text, join, printable

_FIELDS_ASKED = 40  # about ten minutes of typing
_MOST = 20

_WRITTEN = Text(
    "Wrote {path}. Compare its pipework with the design, fill in the values, then run:\n  {command}",
    "Создан файл {path}. Сверьте схему с проектом, впишите значения и выполните:\n  {command}",
)
_CHOSEN = Text(
    "Codes for this kind of station: {codes}. Remove from `codes` those that do not bind your design",
    "Нормы для станций этого типа: {codes}. Уберите из поля `codes` те, что не относятся к проекту",
)
_EXISTS = Text(
    "{path} already exists, and is left as it is. Give another name",
    "Файл {path} уже существует и оставлен без изменений. Укажите другое имя",
)
_NO_CODE = Text(
    "No code here is for this kind of station. Choose one with --code",
    "Для станций этого типа нормы не заданы. Выберите их параметром --code",
)
_NOT_GOVERNED = Text(
    "{name} does not govern this kind of station, so nothing will be checked under it",
    "{name} не распространяется на станции этого типа, проверки по нему не будет",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path",
        nargs="?",
        type=Path,
        default=Path("new.station.yaml"),
        metavar="FILE",
        help="the file to create: .yaml, .xlsx or .json (default: new.station.yaml)",
    )
    parser.add_argument(
        "--kind",
        choices=[kind.value for kind in StationKind],
        default=StationKind.SECOND_LIFT.value,
        help="default: %(default)s",
    )
    add_pack_options(parser, "a code to check against (default: those for the kind)")
    for flag, least, default, what in (
        ("--duty", 1, 2, "duty pumps"),
        ("--standby", 0, 2, "standby pumps"),
        ("--mains", 1, 2, "mains on each side"),
    ):
        parser.add_argument(
            flag, type=_count(least), default=default, metavar="N", help=f"{what} (default: %(default)s)"
        )
    parser.add_argument(
        "--layout",
        choices=[layout.value for layout in Layout],
        help="own: a suction line for each pump; header: headers with single valves; "
        "paired: headers with paired valves (default: what is usual for the kind)",
    )
    parser.add_argument(
        "--all",
        action="store_true",
        help=f"ask for all that the codes need, not the {_FIELDS_ASKED} fields that settle most",
    )


def run(args: argparse.Namespace) -> int:
    file_format, kind = format_of(args.path.name), StationKind(args.kind)
    if os.path.lexists(args.path):
        raise Refusal(_EXISTS.format(path=args.path))
    packs = _choose_packs(args, kind)
    codes = [pack.spec.id for pack in packs]
    layout = Layout(args.layout or usual_layout(kind))
    data = skeleton(Outline(kind, codes, args.duty, args.standby, args.mains, layout), args.lang)
    needs = find_needs(data, packs)[: None if args.all else _FIELDS_ASKED]
    if file_format == "xlsx":
        content = write_workbook(data, args.lang, {pointer for need in needs for pointer in need.pointers})
    else:
        content = (template(data, needs, args.lang) if file_format == "yaml" else as_json(data)).encode()
    write_whole(args.path, [content], [])
    for pack in packs:
        if not pack.governs(kind):
            complain(_NOT_GOVERNED.format(name=pack.spec.name).get(args.lang))
    if not args.code and len(packs) > 1:
        named = join(join([pack.spec.name, f"({pack.spec.id})"], " ") for pack in packs)
        print(printable(_CHOSEN.format(codes=named).get(args.lang)))
    words = [
        "pumpcheck",
        "check",
        str(args.path),
        *(word for folder in args.rules for word in ("--rules", folder)),
    ]
    command = " ".join(f'"{word}"' if " " in word else word for word in words)
    print(_WRITTEN.format(path=printable(str(args.path)), command=printable(command)).get(args.lang))
    return 0


def _choose_packs(args: argparse.Namespace, kind: StationKind) -> list[Pack]:
    """The packs named; or the binding ones for this kind of station; or, failing those, the advisory ones."""
    packs = load_packs(args.code, args.rules)
    if args.code:
        return packs
    fitting = [pack for pack in packs if pack.governs(kind)]
    if not fitting:
        raise Refusal(_NO_CODE)
    return [pack for pack in fitting if not pack.spec.advisory] or fitting


def _count(least: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and len(text) < 9 and least <= int(text) <= _MOST):
            raise argparse.ArgumentTypeError(f"expected a whole number from {least} to {_MOST}")
        return int(text)

    return read
