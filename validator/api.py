"""The Python API."""

import json
import os
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Executor
from functools import partial
from typing import Any

from validator.engine.batch import in_order, self_contained
from validator.engine.checking import Options, check_data, check_input
from validator.engine.findings import Finding, Report
from validator.station.reading import InputFile, read_input
from validator.text import Lang

__all__ = ["Finding", "Report", "check", "check_many"]

StrPath = str | os.PathLike[str]


def check(
    path_or_mapping: StrPath | Mapping[str, Any],
    codes: Iterable[str] | None = None,
    *,
    rules: Iterable[StrPath] = (),
    lang: Lang = "en",
    waivers: StrPath | Mapping[str, Any] | None = None,
) -> Report:
    """Check one description: a JSON, YAML or Excel file, or the same data as a mapping.

    `codes` replaces the description's own, and `rules` names folders with further packs.
    `waivers` is a file of waivers, or the same data as a mapping.
    Bad input raises nothing: the report's verdict is "error", and its `errors` say what and where.
    """
    return _check(_contents(path_or_mapping), _options(codes, rules, lang, waivers))


def check_many(
    paths: Iterable[StrPath | Mapping[str, Any]],
    executor: Executor | None = None,
    *,
    codes: Iterable[str] | None = None,
    rules: Iterable[StrPath] = (),
    lang: Lang = "en",
    waivers: StrPath | Mapping[str, Any] | None = None,
) -> Iterator[Report]:
    """Check many descriptions as `check` does, and yield their reports in the same order.

    With an `executor` the work is done there. Files are read here, a few ahead of the reports, and workers
    are sent their contents: they need pumpcheck installed, but no access to this machine's files.
    """
    options = self_contained(_options(codes, rules, lang, waivers))
    sources = [paths] if isinstance(paths, str | os.PathLike | Mapping) else paths
    return in_order(partial(_check, options=options), map(_contents, sources), executor)


def _contents(source: StrPath | Mapping[str, Any]) -> InputFile | dict[str, Any]:
    return dict(source) if isinstance(source, Mapping) else read_input(source)


def _check(contents: InputFile | dict[str, Any], options: Options) -> Report:
    return check_data(contents, options) if isinstance(contents, dict) else check_input(contents, options)


def _options(
    codes: Iterable[str] | None,
    rules: Iterable[StrPath],
    lang: Lang,
    waivers: StrPath | Mapping[str, Any] | None,
) -> Options:
    # A lone string would otherwise be taken letter by letter.
    codes = [codes] if isinstance(codes, str) else codes
    folders = [rules] if isinstance(rules, str | os.PathLike) else rules
    return Options(
        None if codes is None else tuple(codes),
        tuple(os.fspath(f) for f in folders),
        lang,
        _waiver_file(waivers),
    )


def _waiver_file(waivers: StrPath | Mapping[str, Any] | None) -> InputFile | None:
    if isinstance(waivers, Mapping):
        return InputFile("waivers", json.dumps(dict(waivers), default=str).encode())
    return None if waivers is None else read_input(waivers)
