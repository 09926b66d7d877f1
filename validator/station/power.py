"""Power supply and lighting."""

from validator.station.base import Choice, Part, about
from validator.station.quantities import YesNo


class PowerCategory(Choice):
    SPECIAL = "special", "особая группа"
    FIRST = "I"
    SECOND = "II"
    THIRD = "III"


class PowerSupply(Part):
    category: PowerCategory | None = about("Power-supply category", "Категория надёжности электроснабжения")
    automatic_transfer: YesNo | None = about(
        "Automatic transfer to the reserve supply", "Автоматический ввод резерва"
    )
