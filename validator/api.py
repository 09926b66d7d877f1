"""The Python API."""

import json
import os
from collections.abc import Iterable, Mapping
from typing import Any

from validator.engine.checking import Options, check_data, check_file
from validator.engine.findings import Finding, Report
from validator.engine.waiver_file import WaiverFile, read_waivers
from validator.text import Lang

__all__ = ["Finding", "Report", "check"]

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
    options = _options(codes, rules, lang, waivers)
    if isinstance(path_or_mapping, Mapping):
        return check_data(path_or_mapping, options)
    return check_file(path_or_mapping, options)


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


def _waiver_file(waivers: StrPath | Mapping[str, Any] | None) -> WaiverFile | None:
    if isinstance(waivers, Mapping):
        return WaiverFile("waivers", json.dumps(dict(waivers), default=str).encode())
    return None if waivers is None else read_waivers(waivers)
