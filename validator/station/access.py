"""How people reach the hall and the equipment in it."""

from validator.station.base import Choice, Item, about
from validator.station.quantities import Angle, Distance, Length, YesNo


class ServicePoint(Item):
    height: Length | None = about(
        "Height of the service point: above the floor", "Высота места обслуживания: над полом"
    )
    platform_height: Distance | None = about(
        "Height of its platform: above the floor; 0 m if it has none",
        "Высота площадки или мостика: над полом; 0 м, если их нет",
    )


class Deck(Item):
    """An assembly or service platform that has equipment or valves under it."""

    headroom: Length | None = about(
        "Headroom under the platform: to its lowest projection",
        "Высота под площадкой: до низа выступающих конструкций",
    )
    removable: YesNo | None = about(
        "Removable cover or openings: over the equipment", "Съёмное покрытие или проёмы: над оборудованием"
    )


class StairPurpose(Choice):
    EXIT = "exit", "выход из заглублённого помещения"
    PLATFORM = "platform", "подъём на площадку обслуживания"
    CROSSING = "crossing", "переход через трубу или подъём к задвижке"


class Stair(Item):
    purpose: StairPurpose | None = about("Purpose of the stair", "Назначение лестницы")
    width: Length | None = about("Stair width", "Ширина лестницы")
    angle: Angle | None = about("Stair angle", "Угол наклона лестницы")
    rise: Length | None = about("Stair rise", "Высота подъёма лестницы")
    ladder: YesNo | None = about("Is a ladder", "Стремянка")
