"""From an expression's text to a Python syntax tree. The tree is only ever walked, never executed."""

import ast
import re
import warnings
from functools import lru_cache

from validator.text import Refusal, Text
from validator.units import UNITS

MAX_LENGTH = 2000
QUANTITY_CALL = "__quantity__"

_SYMBOLS = "|".join(re.escape(symbol) for symbol in sorted(filter(None, UNITS), key=len, reverse=True))
_STRING = r"\"[^\"]*\"|'[^']*'"
_NUMBER = r"(?<![\w.])(?P<number>[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?)"
# Strings are matched too, so that digits inside them are left alone.
LITERAL = re.compile(rf"{_STRING}|{_NUMBER}(?: ?(?P<unit>{_SYMBOLS})(?![\w(]))?")
# A line's `from` is a keyword to Python. With a full-width letter it is a name, which the parser normalises.
_FROM = re.compile(rf"({_STRING})|\.from\b")


@lru_cache(maxsize=1024)  # rules have many parts in common
def parse(source: str) -> ast.expr:
    if len(source) > MAX_LENGTH:
        raise Refusal(
            Text("the expression is over {n} characters long", "выражение длиннее {n} знаков").format(
                n=MAX_LENGTH
            )
        )
    python = LITERAL.sub(_as_call, " ".join(source.split()))
    python = _FROM.sub(lambda match: match[1] or ".\N{FULLWIDTH LATIN SMALL LETTER F}rom", python)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            return ast.parse(python, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Refusal(
            Text(
                "cannot read the expression '{source}': check its brackets, operators (== for equality) "
                "and units (English symbols: mm, m3/h)",
                "не удаётся разобрать выражение «{source}»: проверьте скобки, знаки (равенство пишется ==) "
                "и единицы (латиницей: mm, m3/h)",
            ).format(source=source)
        ) from None


def parse_loops(source: str) -> list[ast.comprehension]:
    """Read `line in lines if …`, the tail of a comprehension."""
    tree = parse(f"[true for {source}]")
    if not isinstance(tree, ast.ListComp):
        raise Refusal(Text("write it as 'line in lines'", "запишите в виде «line in lines»"))
    return tree.generators


def excerpt(node: ast.AST) -> str:
    """A piece of an expression as its author wrote it."""
    return re.sub(rf"{QUANTITY_CALL}\(([^,]+), '([^']*)'\)", r"\1 \2", ast.unparse(node))


def _as_call(match: re.Match[str]) -> str:
    return f"{QUANTITY_CALL}({match['number']}, '{match['unit']}')" if match["unit"] else match[0]
