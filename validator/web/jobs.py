"""The work behind the API's routes. It runs in worker processes, which do not import the web framework."""

from collections.abc import Iterator
from contextlib import contextmanager

from validator.engine.checking import UNKNOWN_CODE, Options, check_content, pack_messages
from validator.engine.findings import Report
from validator.engine.library import Pack, library
from validator.engine.pack_files import BadPack
from validator.reports.formats import FORMATS, View, render
from validator.reports.listings import rule_list
from validator.reports.places import message_line
from validator.text import Refusal, Text
from validator.web.answers import Answer, Declined, as_json, envelope


def check(content: bytes, name: str, options: Options, format_name: str, show_all: bool) -> Answer:
    report = report_on(content, name, options)
    if report.errors:
        # Errors beside an applied code are rules that broke, which is no fault of the sender's.
        return envelope(500 if report.codes else 422, report)
    rendered = render_whole(format_name, report, View(options.lang, show_all))
    return Answer(200, rendered, FORMATS[format_name].media_type)


def list_rules(options: Options) -> Answer:
    return as_json(rule_list(load_packs(options), options.lang))


def report_on(content: bytes, name: str, options: Options) -> Report:
    with _blaming_the_right_party():
        library(options.rules).select(options.codes or ())
    return check_content(content, name, options)


def render_whole(format_name: str, report: Report, view: View) -> bytes:
    try:
        return b"".join(render(format_name, [report], view))
    except Refusal as refusal:  # the format's library is not installed
        raise Declined(500, refusal.text) from None


def load_packs(options: Options) -> list[Pack]:
    """The packs named, or all of them."""
    with _blaming_the_right_party():
        return library(options.rules).named_or_all(options.codes)


@contextmanager
def _blaming_the_right_party() -> Iterator[None]:
    """A wrong code is the query's error and a faulty pack the server's; neither is the description's."""
    try:
        yield
    except Refusal as refusal:
        raise Declined(400, UNKNOWN_CODE.format(cause=refusal.text)) from None
    except BadPack as bad:
        pairs = zip(pack_messages(bad, "en"), pack_messages(bad, "ru"), strict=True)
        raise Declined(500, *(Text(message_line(en, ""), message_line(ru, "")) for en, ru in pairs)) from None
