"""The way that the discharge mains take from the station to their outlet."""

from typing import Annotated

from validator.station.base import Item, Part, about
from validator.station.quantities import Distance, Length, Level, Measure, YesNo

Chainage = Annotated[float, Measure("chainage", "m", sign="not_negative", plausible=(0.1, 200_000))]


class RoutePoint(Item):
    chainage: Chainage | None = about("Distance from the station", "Расстояние от станции")
    ground_level: Level | None = about("Ground level", "Отметка земли")
    top_level: Level | None = about("Level of the top of the pipe", "Отметка верха трубы")
    air_valve: YesNo | None = about("Air is let in and out here", "Впуск и выпуск воздуха в этой точке")
    drain: YesNo | None = about("The pipe is drained here", "Выпуск для опорожнения в этой точке")


class Route(Part):
    buried: YesNo | None = about("Mains are buried", "Засыпная прокладка водоводов")
    land_in_use: YesNo | None = about(
        "Land over the mains is farmed or driven on", "Над водоводами пашня или проезд транспорта"
    )
    anchored: YesNo | None = about("Mains rest on anchor blocks", "Водоводы уложены на анкерных опорах")
    spacing: Distance | None = about(
        "Clear distance between parallel mains: the least",
        "Расстояние в свету между нитками водовода: наименьшее",
    )
    depth: Length | None = about(
        "Depth of the mains: the least, to the bottom of the pipe; from the profile, if left out",
        "Глубина заложения водоводов: наименьшая, до низа трубы; если не указана, вычисляется по профилю",
    )
    profile: list[RoutePoint] | None = about(
        "Profile: both ends and every break of the pipe or the ground",
        "Продольный профиль: оба конца и все переломы трубы и рельефа",
    )
