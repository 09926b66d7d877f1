"""Descriptions of pipework, built from a short notation."""

from validator.analysis.facts import Facts
from validator.station.station import Station

KINDS = {
    "V": "gate_valve",
    "B": "butterfly_valve",
    "C": "check_valve",
    "I": "insert",
    "X": "flexible_insert",
    "R": "reducer",
}


def line(name, start, end, fittings="", role=None, **more):
    """`fittings` is a letter for each, in order; the second of "CV" on D1 is called D1-V2."""
    listed = [{"id": f"{name}-{code}{at}", "kind": KINDS[code]} for at, code in enumerate(fittings, 1)]
    return {
        "id": name,
        "from": start,
        "to": end,
        "fittings": listed,
        **({"role": role} if role else {}),
        **more,
    }


def station(lines, pumps, design_flow=200, category="I"):
    """`pumps` are (id, role, rated flow in m3/h), all in group G, between source R and outlet T."""
    return {
        "format": 1,
        "kind": "second_lift",
        "category": category,
        "sources": [{"id": "R", "kind": "reservoir"}],
        "outlets": [{"id": "T"}],
        "pump_types": [
            {"id": f"Q{flow}", "rated_flow": f"{flow} m3/h"} for flow in sorted({flow for *_, flow in pumps})
        ],
        "pump_groups": [{"id": "G", "purpose": "domestic", "design_flow": f"{design_flow} m3/h"}],
        "pumps": [{"id": name, "role": role, "type": f"Q{flow}", "group": "G"} for name, role, flow in pumps],
        "lines": lines,
    }


def ladder(between, mains, duty):
    """Pumps of 100 m3/h between two like headers, with `between` on each span and mains at `mains`."""
    numbers = range(1, len(between) + 2)
    lines = []
    for n in numbers:
        lines.append(line(f"S{n}", f"a{n}", f"P{n}", "V", "pump_suction"))
        lines.append(line(f"D{n}", f"P{n}", f"b{n}", "CV", "pump_discharge"))
    for n, fittings in enumerate(between, 1):
        lines.append(line(f"SH{n}", f"a{n}", f"a{n + 1}", fittings, "suction_header"))
        lines.append(line(f"DH{n}", f"b{n}", f"b{n + 1}", fittings, "discharge_header"))
    for n in mains:
        lines.append(line(f"SM{n}", "R", f"a{n}", "V", "suction_main"))
        lines.append(line(f"DM{n}", f"b{n}", "T", "V", "discharge_main"))
    return station(lines, [(f"P{n}", "duty" if n <= duty else "standby", 100) for n in numbers], 100 * duty)


def facts_of(description):
    return Facts(Station.model_validate(description))


def fact(description, name, path):
    """A fact of the item with this id, or of the station if there is no id."""
    facts = facts_of(description)
    return facts.peek(facts.by_id[name] if name else facts.station, path)
