"""Power supply and lighting."""

from validator.station.base import Choice, Item, Part, Provision, about
from validator.station.quantities import Count, Power, Volume, YesNo


class PowerCategory(Choice):
    SPECIAL = "special", "особая группа"
    FIRST = "I"
    SECOND = "II"
    THIRD = "III"


class Outage(Choice):
    NONE = "none", "не допускается"
    MANUAL_CHANGEOVER = "manual_changeover", "на время ручного переключения"
    LONGER = "longer", "более длительный"


class Backup(Provision):
    power: Power | None = about(
        "Power of the autonomous source: of generators and of engines that drive pumps",
        "Мощность автономного источника: генераторов и двигателей, соединённых с насосами",
    )


class Fuel(Choice):
    PETROL = "petrol", "бензин"
    DIESEL = "diesel", "дизельное топливо"


class FuelTank(Item):
    fuel: Fuel | None = about("Fuel", "Вид топлива")
    volume: Volume | None = about("Fuel tank volume", "Объём расходной ёмкости")
    tray: YesNo | None = about("Tight tray under the fuel tank", "Герметичный поддон под ёмкостью")


class PowerSupply(Part):
    category: PowerCategory | None = about("Power-supply category", "Категория надёжности электроснабжения")
    tolerable_outage: Outage | None = about(
        "Tolerable break in power supply", "Допустимый перерыв электроснабжения"
    )
    automatic_transfer: YesNo | None = about(
        "Automatic transfer to the reserve supply", "Автоматический ввод резерва"
    )
    backup: Backup | None = about("Autonomous power source", "Автономный источник энергоснабжения")
    fuel_tanks: list[FuelTank] | None = about(
        "Fuel tanks inside the station", "Расходные ёмкости топлива внутри станции"
    )
    own_meter: YesNo | None = about("Separate electricity metering", "Отдельный учёт электроэнергии")
    lighting_groups: Count | None = about(
        "Lighting groups in the hall: switched separately", "Число групп освещения зала: включаемых раздельно"
    )
    automatic_standby_lighting: YesNo | None = about(
        "Standby lighting comes on by itself", "Автоматическое включение резервного освещения"
    )
