"""Where the water comes from and where it goes."""

from validator.station.base import Choice, Item, Part, about
from validator.station.borehole import Borehole
from validator.station.quantities import Flow, Head, Level, SecondFlow, Temperature


class LumpedLoss(Part):
    """A head loss known at one flow, which grows with the square of the flow."""

    head: Head | None = about("Head loss", "Потери напора")
    at_flow: Flow | None = about("Flow at which it is lost", "Расход, при котором они определены")


class SourceKind(Choice):
    RESERVOIR = "reservoir", "резервуар"
    RIVER = "river", "река"
    LAKE = "lake", "водоём"
    CANAL = "canal", "канал"
    BOREHOLE = "borehole", "скважина"
    MAINS = "mains", "водопроводная сеть"
    WET_WELL = "wet_well", "приёмный резервуар стоков"


class Source(Item):
    kind: SourceKind | None = about("Kind of source", "Вид источника")
    min_level: Level | None = about("Lowest water level", "Минимальный уровень воды")
    max_level: Level | None = about("Highest water level", "Максимальный уровень воды")
    fire_level: Level | None = about(
        "Lowest water level in a fire: only if the fire reserve lies below the lowest level",
        "Минимальный уровень при пожаре: если пожарный запас хранится ниже минимального уровня",
    )
    temperature: Temperature | None = about(
        "Water temperature: the highest expected", "Температура воды: наибольшая расчётная"
    )
    level: Level | None = about(
        "Connection level: of mains, where their head is given",
        "Отметка подключения: для сети, там, где задан её напор",
    )
    guaranteed_head: Head | None = about(
        "Guaranteed mains head: the lowest, above the connection level",
        "Гарантированный напор в сети: наименьший, над отметкой подключения",
    )
    max_head: Head | None = about(
        "Highest mains head: above the connection level", "Наибольший напор в сети: над отметкой подключения"
    )
    borehole: Borehole | None = about(
        "Borehole: its dynamic level is the lowest water level",
        "Скважина: динамический уровень задаётся как минимальный уровень воды",
    )


class OutletKind(Choice):
    TOWER = "tower", "водонапорная башня"
    RESERVOIR = "reservoir", "резервуар"
    NETWORK = "network", "водопроводная сеть"
    BUILDING = "building", "внутренний водопровод"
    CANAL = "canal", "канал"
    RIVER = "river", "река"
    CHAMBER = "chamber", "приёмная камера"


class FirePoint(Part):
    level: Level | None = about(
        "Level of the dictating point in a fire", "Отметка диктующей точки при пожаре"
    )
    free_head: Head | None = about("Required free head in a fire", "Требуемый свободный напор при пожаре")
    network_loss: LumpedLoss | None = about("Network loss in a fire", "Потери в сети при пожаре")


class Outlet(Item):
    """Either a free surface between two levels, or a point that needs `free_head` above its `level`."""

    kind: OutletKind | None = about("Kind of outlet", "Вид приёмника")
    min_level: Level | None = about("Lowest water level", "Минимальный уровень воды")
    max_level: Level | None = about("Highest water level", "Максимальный уровень воды")
    level: Level | None = about(
        "Level of the dictating point: the ground there, or the critical fixture",
        "Отметка диктующей точки: земли или диктующего прибора",
    )
    free_head: Head | None = about(
        "Required free head: at the dictating point, above its level",
        "Требуемый свободный напор: в диктующей точке, над её отметкой",
    )
    max_free_head: Head | None = about(
        "Highest free head at a consumer: anywhere in the network fed from here, after pressure regulators",
        "Наибольший свободный напор у потребителей: по всей питаемой отсюда сети, за регуляторами давления",
    )
    network_loss: LumpedLoss | None = about(
        "Network loss: from the end of the described lines to the dictating point or tower",
        "Потери в сети: от конца описанных трубопроводов до диктующей точки или башни",
    )
    max_second: SecondFlow | None = about(
        "Peak second flow of the zone: only if a building's zones have pump groups of their own",
        "Максимальный секундный расход зоны: если у зон здания свои группы насосов",
    )
    max_hour: Flow | None = about(
        "Peak hour flow of the zone: only if a building's zones have pump groups of their own",
        "Максимальный часовой расход зоны: если у зон здания свои группы насосов",
    )
    in_fire: FirePoint | None = about(
        "Dictating point in a fire: only if it takes this outlet's place",
        "Диктующая точка при пожаре: если при пожаре расчёт ведётся на неё",
    )
