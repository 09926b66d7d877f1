"""Reservoirs, towers and the tanks of a building."""

from typing import Annotated

from validator.station.base import Choice, Item, Part, Refers, about
from validator.station.quantities import (
    Clearance,
    Count,
    DailyFlow,
    Distance,
    Duration,
    FlowOrZero,
    Head,
    Id,
    Length,
    Level,
    NominalSize,
    Pressure,
    Size,
    Slope,
    Temperature,
    Volume,
    Words,
    YesNo,
)


class TankKind(Choice):
    RESERVOIR = "reservoir", "резервуар"
    TOWER = "tower", "бак водонапорной башни"
    HEADER = "header", "водонапорный бак"
    BREAK = "break", "приёмный бак"
    HYDROPNEUMATIC = "hydropneumatic", "гидропневматический бак"


class TowerPosition(Choice):
    START = "start", "в начале сети"
    COUNTER = "counter", "контррезервуар"


class Tower(Part):
    """A tower's shaft, and the network that lies beyond it."""

    position: TowerPosition | None = about("Position of the tower in the network", "Положение башни в сети")
    ground_level: Level | None = about("Ground level at the tower", "Отметка земли у башни")
    height: Length | None = about(
        "Tower height: from the ground to the bottom of the tank", "Высота ствола башни: от земли до дна бака"
    )
    dictating_level: Level | None = about(
        "Ground level at the dictating point: of the network that the tower feeds",
        "Отметка земли в диктующей точке: сети, которую питает башня",
    )
    network_loss: Head | None = about(
        "Loss beyond the tower at the peak hour: as far as the dictating point",
        "Потери в сети за башней в час максимума: до диктующей точки",
    )
    shut_off_in_fire: YesNo | None = about("Tower is shut off in a fire", "Башня отключается при пожаре")


class Feed(Part):
    """The only main that fills a tank, which must do without it during a repair."""

    dn: NominalSize | None = about("Size of the feed main", "Диаметр питающего водовода")
    depth: Distance | None = about("Laying depth of the feed main", "Глубина заложения питающего водовода")
    disinfected: YesNo | None = about(
        "Feed main is disinfected after a repair", "Питающий водовод дезинфицируют после ремонта"
    )
    repair_time: Duration | None = about(
        "Repair time of the feed main: without disinfection, only if the design sets its own",
        "Время ликвидации аварии на водоводе: без дезинфекции, если в проекте принято своё",
    )


class TankRoom(Part):
    """Where a tank stands indoors."""

    height: Length | None = about("Height of the tank room", "Высота помещения бака")
    temperature: Temperature | None = about(
        "Temperature of the tank room: the lowest", "Температура в помещении бака: наименьшая"
    )
    side_clearance: Distance | None = about(
        "Clearance from the tank to the structure: the least",
        "Расстояние от бака до строительных конструкций: наименьшее",
    )
    float_valve_clearance: Distance | None = about(
        "Clearance on the float-valve side", "Расстояние до конструкций со стороны поплавкового клапана"
    )
    top_clearance: Distance | None = about(
        "Clearance from the tank to the ceiling", "Расстояние от верха бака до перекрытия"
    )
    tray_clearance: Distance | None = about(
        "Clearance from the tray to the tank", "Расстояние от поддона до дна бака"
    )


class Tank(Item):
    kind: TankKind | None = about("Kind of tank", "Вид ёмкости")
    source: Annotated[Id, Refers("sources")] | None = about(
        "Source that it is part of", "Источник, в состав которого входит"
    )
    outlet: Annotated[Id, Refers("outlets")] | None = about(
        "Outlet that it is part of", "Приёмник, в состав которого входит"
    )
    drinking_water: YesNo | None = about("Holds drinking water", "Хранит питьевую воду")

    volume: Volume | None = about("Full volume: nominal", "Полный объём: номинальный")
    regulating_volume: Volume | None = about("Regulating volume", "Регулирующий объём")
    fire_volume: Volume | None = about("Fire volume", "Пожарный объём")
    emergency_volume: Volume | None = about("Emergency volume", "Аварийный объём")
    fire_level: Level | None = about("Top of the fire volume", "Отметка верха пожарного объёма")
    emergency_level: Level | None = about("Top of the emergency volume", "Отметка верха аварийного объёма")
    diameter: Length | None = about("Tank diameter", "Диаметр бака")
    depth: Length | None = about(
        "Depth of water: in a full tank, above any allowance for sediment",
        "Высота слоя воды: в полном баке, без слоя осадка",
    )

    throughput: DailyFlow | None = about(
        "Least daily flow through the tanks: all at one place together, if not all demand passes them",
        "Наименьший суточный расход через ёмкости: одного узла вместе, если через них идёт не вся вода",
    )
    circulation_flow: FlowOrZero | None = about(
        "Flow of the circulation pumps: for all the tanks at one place",
        "Подача циркуляционных насосов: на все ёмкости одного узла",
    )
    justification: Words | None = about(
        "Justification of a slower exchange of water", "Обоснование увеличенного срока обмена воды"
    )

    feed_mains: Count | None = about("Mains that fill the tank", "Число водоводов, питающих ёмкость")
    feed: Feed | None = about("Feed main: if there is only one", "Питающий водовод: если он единственный")
    refill_time: Duration | None = about(
        "Time to restore the emergency volume", "Время восстановления аварийного объёма"
    )
    starts_per_hour: Count | None = about(
        "Pump starts an hour: allowed to the pump that the tank switches",
        "Число включений насоса в час: допустимое для насоса, которым управляет бак",
    )
    level: Level | None = about(
        "Level of the hydropneumatic tank: where its pressures are measured",
        "Отметка гидропневматического бака: там, где измеряется его давление",
    )
    min_pressure: Pressure | None = about(
        "Cut-in pressure: gauge, in a hydropneumatic tank",
        "Давление включения: избыточное, в гидропневматическом баке",
    )
    max_pressure: Pressure | None = about(
        "Cut-out pressure: gauge, in a hydropneumatic tank",
        "Давление выключения: избыточное, в гидропневматическом баке",
    )

    air_space: Clearance | None = about(
        "Air space: above the highest water level", "Воздушное пространство: над максимальным уровнем воды"
    )
    inlet_height: Clearance | None = about(
        "Height of the inlet's rim: above the highest water level",
        "Превышение кромки подводящей трубы: над максимальным уровнем воды",
    )
    overflow_layer: Clearance | None = about(
        "Water layer on the overflow's rim", "Слой воды на кромке перелива"
    )
    drain_dn: NominalSize | None = about("Size of the drain pipe", "Диаметр спускного трубопровода")
    floor_slope: Slope | None = about("Floor slope towards the drain", "Уклон днища к спускному трубопроводу")
    manhole: Size | None = about(
        "Manhole size: its diameter or shorter side", "Размер горловины люка: диаметр или меньшая сторона"
    )

    tower: Tower | None = about("Tower", "Водонапорная башня")
    room: TankRoom | None = about("Tank room", "Помещение бака")
