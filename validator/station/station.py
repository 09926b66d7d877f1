"""The root of a description."""

from typing import Literal

from validator.station.automation import Automation
from validator.station.base import Choice, Part, about
from validator.station.building import Building, Site
from validator.station.demand import Demand
from validator.station.fire import Fire
from validator.station.hall import Hall
from validator.station.headworks import Headworks
from validator.station.intake import Intake
from validator.station.pipework import Line
from validator.station.power import PowerSupply
from validator.station.priming import Priming
from validator.station.pumps import Pump, PumpGroup, PumpType
from validator.station.quantities import Id, Words
from validator.station.reclamation import Reclamation
from validator.station.route import Route
from validator.station.served_building import ServedBuilding
from validator.station.sewage import Sewage
from validator.station.surge import Surge
from validator.station.tanks import Tank
from validator.station.waters import Outlet, Source


class StationKind(Choice):
    FIRST_LIFT = "first_lift", "первого подъёма"
    SECOND_LIFT = "second_lift", "второго подъёма"
    BOOSTER = "booster", "повысительная"
    BUILDING_BOOSTER = "building_booster", "повысительная установка здания"
    FIRE = "fire", "противопожарная"
    SEWAGE = "sewage", "канализационная"
    IRRIGATION = "irrigation", "оросительная"
    DRAINAGE = "drainage", "осушительная"


class Category(Choice):
    FIRST = "I"
    SECOND = "II"
    THIRD = "III"


class Station(Part):
    schema_link: Words | None = about("Schema: for editors", "Схема: для редактора", alias="$schema")
    format: Literal[1] = about("Format version", "Версия формата", required=True)
    name: Words | None = about("Name", "Наименование")
    codes: list[Id] | None = about(
        "Codes: ids of the rule packs to check against", "Нормы: наборы правил, по которым идёт проверка"
    )
    kind: StationKind | None = about("Kind of station", "Тип станции")
    category: Category | None = about(
        "Supply category: not the power-supply category",
        "Категория обеспеченности подачи: не категория электроснабжения",
    )

    sources: list[Source] | None = about("Sources", "Источники")
    outlets: list[Outlet] | None = about("Outlets", "Приёмники")
    pump_types: list[PumpType] | None = about("Pump types", "Марки насосов")
    pump_groups: list[PumpGroup] | None = about("Pump groups", "Группы насосов")
    pumps: list[Pump] | None = about("Pumps", "Насосы")
    lines: list[Line] | None = about("Lines", "Трубопроводы")
    tanks: list[Tank] | None = about("Tanks", "Резервуары и баки")

    demand: Demand | None = about("Demand", "Водопотребление")
    fire: Fire | None = about("Fire fighting", "Пожаротушение")
    intake: Intake | None = about("Intake", "Водоприёмник")
    headworks: Headworks | None = about(
        "Headworks: on a river, a lake or a canal", "Водозаборное сооружение: на реке, водоёме или канале"
    )
    route: Route | None = about("Route of the discharge mains", "Трасса напорных водоводов")
    reclamation: Reclamation | None = about("Irrigation and land drainage", "Орошение и осушение")
    priming: Priming | None = about("Priming", "Заливка насосов")
    surge: Surge | None = about("Water hammer", "Гидравлический удар")
    sewage: Sewage | None = about("Sewage", "Сточные воды")
    served_building: ServedBuilding | None = about("Served building", "Обслуживаемое здание")

    site: Site | None = about("Site", "Площадка")
    building: Building | None = about("Building", "Здание станции")
    hall: Hall | None = about("Machine hall", "Машинный зал")
    power: PowerSupply | None = about("Power supply", "Электроснабжение")
    automation: Automation | None = about("Automation", "Автоматизация")
