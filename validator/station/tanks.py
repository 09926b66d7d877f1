"""Reservoirs, towers and the tanks of a building."""

from typing import Annotated

from validator.station.base import Choice, Item, Refers, about
from validator.station.quantities import Id, Volume


class TankKind(Choice):
    RESERVOIR = "reservoir", "резервуар"
    TOWER = "tower", "бак водонапорной башни"
    HEADER = "header", "водонапорный бак"
    BREAK = "break", "приёмный бак"
    HYDROPNEUMATIC = "hydropneumatic", "гидропневматический бак"


class Tank(Item):
    kind: TankKind | None = about("Kind of tank", "Вид ёмкости")
    source: Annotated[Id, Refers("sources")] | None = about(
        "Source that it is part of", "Источник, в состав которого входит"
    )
    outlet: Annotated[Id, Refers("outlets")] | None = about(
        "Outlet that it is part of", "Приёмник, в состав которого входит"
    )
    volume: Volume | None = about("Full volume", "Полный объём")
    regulating_volume: Volume | None = about("Regulating volume", "Регулирующий объём")
    fire_volume: Volume | None = about("Fire volume", "Пожарный объём")
    emergency_volume: Volume | None = about("Emergency volume", "Аварийный объём")
