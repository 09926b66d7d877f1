"""Stations to time: different ones made from an example, and one of any size."""

import random
import re
from pathlib import Path
from typing import Any

from validator.station.reading import read_document

_MEASUREMENT = re.compile(r'((?:length|design_flow|floor_clearance|slope)"?: "?)(\d+)')


def write_archive(example: Path, folder: Path, size: int) -> list[Path]:
    """Copies of an example whose lengths, flows, clearances and slopes each differ by up to 5 %."""
    text, rng = example.read_text("utf-8"), random.Random(size)

    def changed(match: re.Match[str]) -> str:
        is_whole = match.string[match.end()] not in ".,"
        return f"{match[1]}{int(match[2]) * rng.uniform(1, 1.05):.2f}" if is_whole else match[0]

    folder.mkdir()
    paths = [folder / f"{number:04}.{example.name}" for number in range(size)]
    for path in paths:
        path.write_text(_MEASUREMENT.sub(changed, text), "utf-8")
    return paths


def widened(example: Path, times: int) -> dict[str, Any]:
    """A station's pumps, headers and mains `times` over, with paired valves between neighbouring copies."""
    data: dict[str, Any] = read_document(example.read_bytes(), example.name).data
    shared = {water["id"] for water in data["sources"] + data["outlets"]}

    def name(original: str, copy: int) -> str:
        return original if original in shared else f"{original}.{copy}"

    def line_in(copy: int, line: dict[str, Any]) -> dict[str, Any]:
        fittings = [{**fitting, "id": name(fitting["id"], copy)} for fitting in line["fittings"]]
        return {**line, **{key: name(line[key], copy) for key in ("id", "from", "to")}, "fittings": fittings}

    lines = [line_in(copy, line) for copy in range(times) for line in data["lines"]]
    for role in ("suction_header", "discharge_header"):
        spans = [line for line in data["lines"] if line["role"] == role]
        valved = next(span for span in spans if span["fittings"])
        for copy in range(1, times):
            ends = {"from": name(spans[-1]["to"], copy - 1), "to": name(spans[0]["from"], copy)}
            lines.append(line_in(-copy, valved) | ends)
    pumps = [{**pump, "id": name(pump["id"], copy)} for copy in range(times) for pump in data["pumps"]]
    [group] = data["pump_groups"]
    number, unit = group["design_flow"].split()
    flow = f"{float(number) * times} {unit}"
    group.update(design_flow=flow, station_loss={**group["station_loss"], "at_flow": flow})
    return {**data, "lines": lines, "pumps": pumps}
