"""Rooms that serve a station."""

from validator.analysis.facts import Facts
from validator.analysis.registry import fact
from validator.station.building import Room


@fact("The room is in the station itself", "Помещение находится в самой станции", stated=True)
def in_station(room: Room, facts: Facts) -> bool:
    return bool(facts.get(room, "distance") == 0)
