import ast

from tests.stations import ROOT

LAYERS = ["cli", "web", "reports", "engine", "language", "analysis", "station", "hydraulics"]


def imported_layers(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            names = [f"{prefix}{alias.name}".split(".") for alias in node.names]
            yield from (name[1] for name in names if name[0] == "validator" and name[1] in LAYERS)


def test_a_folder_imports_only_from_those_below_it():
    upward = [
        (str(path.relative_to(ROOT)), other)
        for depth, layer in enumerate(LAYERS)
        for path in (ROOT / "validator" / layer).rglob("*.py")
        for other in imported_layers(path)
        if other in LAYERS[:depth]
    ]
    assert upward == []
