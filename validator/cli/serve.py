"""pumpcheck serve"""

import argparse
import errno
import ipaddress
import os
import socket

from validator.cli.console import complain
from validator.cli.packs import add_pack_options, load_packs
from validator.text import Refusal, Text

_HIGHEST_PORT = 65535
_SECONDS_TO_FINISH = 5

_NEEDS_EXTRA = Text(
    "The server needs the package {package}. Install pumpcheck with its `web` extra",
    "Для сервера нужен пакет {package}. Установите pumpcheck с дополнением `web`",
)
_TAKEN = Text(
    "Port {port} is taken, perhaps by another `pumpcheck serve`. Choose another with --port",
    "Порт {port} занят, возможно другим `pumpcheck serve`. Выберите другой параметром --port",
)
_CANNOT_LISTEN = Text(
    "Cannot listen on {host}, port {port}: {cause}. Check --host and --port",
    "Не удалось открыть адрес {host}, порт {port}: {cause}. Проверьте --host и --port",
)
_EXPOSED = Text(
    "Other computers can reach this server, and it has no password and no encryption",
    "Сервер доступен с других компьютеров, а пароля и шифрования у него нет",
)
_READY = Text(
    "Open {url} in a browser. Ctrl+C stops the server", "Откройте в браузере {url} (Ctrl+C — остановить)"
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--port", type=_port, default=8000, metavar="N", help="0 takes any free one (default: 8000)"
    )
    parser.add_argument(
        "--host", default="127.0.0.1", metavar="ADDRESS", help="default: 127.0.0.1, this computer alone"
    )
    add_pack_options(parser, None)


def run(args: argparse.Namespace) -> int:
    try:
        import uvicorn

        from validator.web.app import create_app
    except ModuleNotFoundError as error:
        raise Refusal(_NEEDS_EXTRA.format(package=error.name)) from None
    if args.rules:
        load_packs(None, args.rules)  # a faulty pack is for whoever starts the server to hear of
    # Workers start as `python -m`, and must not import what lies among the designs in this folder.
    os.environ["PYTHONSAFEPATH"] = "1"
    # There is no access log, because addresses carry the names of files.
    config = uvicorn.Config(
        create_app(args.rules), log_level="warning", timeout_graceful_shutdown=_SECONDS_TO_FINISH
    )
    with _listen(args.host, args.port) as listener:
        host, port = listener.getsockname()[:2]
        if not ipaddress.ip_address(host).is_loopback:
            complain(_EXPOSED.get(args.lang))
        url = f"http://[{host}]:{port}/" if ":" in host else f"http://{host}:{port}/"
        print(_READY.format(url=url).get(args.lang), flush=True)
        uvicorn.Server(config).run([listener])
    return 0


def _listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except (OSError, TypeError) as error:  # TypeError: a name that cannot be encoded
        if isinstance(error, OSError) and error.errno == errno.EADDRINUSE:
            raise Refusal(_TAKEN.format(port=port)) from None
        cause = str(getattr(error, "strerror", error)).partition(" (while")[0]
        raise Refusal(_CANNOT_LISTEN.format(host=host, port=port, cause=cause)) from None
    # asyncio sets this only on sockets of its own making; without it each answer can wait 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _port(text: str) -> int:
    if not (text.isdecimal() and len(text) < 9 and int(text) <= _HIGHEST_PORT):
        raise argparse.ArgumentTypeError(f"expected a whole number from 0 to {_HIGHEST_PORT}")
    return int(text)
