"""Filling pumps that stand above the water."""

from typing import Annotated

from validator.station.base import Choice, Part, Provision, about
from validator.station.quantities import Count, Flow, Level, Measure, NominalSize, Pressure, Volume, YesNo

AirFlow = Annotated[float, Measure("air_flow", "m3/min", plausible=(0.02, 200))]
Minutes = Annotated[float, Measure("minutes", "min", plausible=(0.2, 60))]


class PrimingMethod(Choice):
    VACUUM_PUMP = "vacuum_pump", "вакуум-насос"
    EJECTOR = "ejector", "эжектор"
    PRIMING_TANK = "priming_tank", "бак-аккумулятор"
    RUNNING_PUMP = "running_pump", "автоподсос"
    RESERVOIR_CHAMBER = "reservoir_chamber", "камера в резервуаре"
    RAISED_SUCTION = "raised_suction", "приподнятая всасывающая труба"
    FOOT_VALVE = "foot_valve", "заливка с приёмным клапаном"


class VacuumVessel(Provision):
    volume: Volume | None = about(
        "Working volume of the vacuum vessel: between the levels that start and stop the vacuum pump",
        "Рабочий объём вакуум-котла: между уровнями включения и выключения вакуум-насоса",
    )


class Ejector(Part):
    pressure: Pressure | None = about(
        "Pressure of the working water: gauge, before the nozzle",
        "Давление рабочей воды: избыточное, перед соплом",
    )
    water_flow: Flow | None = about("Flow of the working water", "Расход рабочей воды")
    level: Level | None = about("Level of the ejector's axis", "Отметка оси эжектора")


class Priming(Provision):
    method: PrimingMethod | None = about("Priming method", "Способ заливки")
    time: Minutes | None = about("Priming time", "Время заливки насоса")
    starts_per_day: Count | None = about(
        "Starts of the main pumps a day", "Число пусков основных насосов в сутки"
    )
    pipe_volume: Volume | None = about(
        "Air in the pipes of one pump: suction, and discharge up to the valve; from the lines, if left out",
        "Объём воздуха в трубопроводах насоса: во всасывающем и в напорном до задвижки; "
        "если не указан, вычисляется по трубопроводам",
    )
    casing_volume: Volume | None = about("Air in the casing of one pump", "Объём воздуха в корпусе насоса")
    centralised: YesNo | None = about(
        "One vacuum system serves all pumps", "Вакуум-система общая для всех насосов"
    )
    duty_vacuum_pumps: Count | None = about("Duty vacuum pumps", "Число рабочих вакуум-насосов")
    standby_vacuum_pumps: Count | None = about("Standby vacuum pumps", "Число резервных вакуум-насосов")
    vacuum_pump_flow: AirFlow | None = about("Flow of one vacuum pump", "Подача одного вакуум-насоса")
    air_main_dn: NominalSize | None = about("Size of the vacuum main", "Диаметр вакуумной магистрали")
    vessel: VacuumVessel | None = about("Vacuum vessel", "Вакуум-котёл")
    ejector: Ejector | None = about("Ejector", "Эжектор")
