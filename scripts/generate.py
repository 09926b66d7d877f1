"""Write the files that are derived from the models and the packs: `python -m scripts.generate`."""

import json
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from scripts import fact_reference, field_reference, rule_reference
from validator.engine.library import library
from validator.engine.spec import PackSpec, RuleSpec
from validator.engine.waiver_file import WaiversSpec
from validator.reports.envelope import Envelope
from validator.station.schema import station_schema

ROOT = Path(__file__).resolve().parent.parent


def generated_files() -> dict[Path, str]:
    schemas = {
        "station": station_schema(),
        "rule": _schema(list[RuleSpec], "A file of rules"),
        "pack": _schema(PackSpec, "The pack.yaml of a rule pack"),
        "report": _schema(Envelope, "A JSON report", written_by_us=True),
        "waivers": _schema(WaiversSpec, "Waivers and decisions"),
    }
    packs = [library().pack(code) for code in library().codes]
    files = {
        **{f"schemas/{name}.schema.json": _as_json(schema) for name, schema in schemas.items()},
        **{f"docs/rules/{pack.spec.id}.md": rule_reference.render(pack) for pack in packs},
        "docs/rules/README.md": rule_reference.render_index(packs),
        "docs/fields.md": field_reference.render(),
        "docs/facts.md": fact_reference.render(),
    }
    return {ROOT / name: text for name, text in files.items()}


def _schema(model: Any, title: str, written_by_us: bool = False) -> dict[str, Any]:
    schema = TypeAdapter(model).json_schema(mode="serialization" if written_by_us else "validation")
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": title}


def _as_json(schema: dict[str, Any]) -> str:
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"


if __name__ == "__main__":
    for path, text in generated_files().items():
        path.parent.mkdir(exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="\n")
