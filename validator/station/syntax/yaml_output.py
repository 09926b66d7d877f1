"""YAML as a person would lay it out: a line for each field, and lists of plain values in brackets."""

from typing import Any

import yaml

_UNWRAPPED = 10**6


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, indentless=False)

    def ignore_aliases(self, data: Any) -> bool:
        return True


def _sequence(dumper: _Dumper, items: list[Any]) -> yaml.Node:
    plain = not any(isinstance(item, dict) for item in items)
    return dumper.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=plain)


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    # A line break or an odd space is clearest as an escape.
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, None if text.isprintable() else '"')


_Dumper.add_representer(list, _sequence)
_Dumper.add_representer(str, _text)


def dump(data: Any) -> str:
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=_UNWRAPPED)


def inline(value: Any) -> str:
    """A value on one line."""
    text = yaml.dump(
        [value],
        Dumper=_Dumper,
        allow_unicode=True,
        sort_keys=False,
        width=_UNWRAPPED,
        default_flow_style=True,
    )
    return text.strip().removeprefix("- ") if isinstance(value, dict) else text.strip()[1:-1]
