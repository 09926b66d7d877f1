"""The station's site and building."""

from validator.station.base import Choice, Item, Part, about
from validator.station.quantities import Count, Distance, Length, Level, Temperature, YesNo


class Site(Part):
    altitude: Level | None = about("Altitude: above sea level", "Высота площадки: над уровнем моря")
    ground_level: Level | None = about("Ground level", "Отметка земли")
    frost_depth: Length | None = about("Frost depth", "Глубина промерзания грунта")
    seismicity: Count | None = about("Seismicity: in points", "Сейсмичность: в баллах")
    outside_settlement: YesNo | None = about("Site outside a settlement", "Площадка вне населённого пункта")
    sanitary_belt: YesNo | None = about(
        "Site has a first sanitary belt", "Площадка имеет первый пояс зоны санитарной охраны"
    )
    within_guarded_works: YesNo | None = about(
        "Site within fenced and guarded works", "Площадка на ограждённом и охраняемом предприятии"
    )
    fenced: YesNo | None = about("Site fence", "Ограждение площадки")
    security_lighting: YesNo | None = about("Security lighting", "Охранное освещение")


class Setting(Choice):
    SURFACE = "surface", "наземная"
    HALF_SUNKEN = "half_sunken", "полузаглублённая"
    SUNKEN = "sunken", "заглублённая"


class FireResistance(Choice):
    FIRST = "I"
    SECOND = "II"
    THIRD = "III"
    FOURTH = "IV"
    FIFTH = "V"


class Responsibility(Choice):
    FIRST = "I"
    SECOND = "II"
    THIRD = "III"


class Placement(Choice):
    DETACHED = "detached", "отдельно стоящая"
    ANNEX = "annex", "пристроенная"
    BUILT_IN = "built_in", "встроенная"
    WITH_SUBSTATION = "with_substation", "сблокированная с ЦТП или ТП"


class Storey(Choice):
    GROUND = "ground", "первый этаж"
    SEMI_BASEMENT = "semi_basement", "цокольный этаж"
    BASEMENT = "basement", "подвальный или первый подземный этаж"
    LOWER_BASEMENT = "lower_basement", "ниже первого подземного этажа"
    TECHNICAL = "technical", "промежуточный технический этаж"
    UPPER = "upper", "другой надземный этаж"


class WayOut(Choice):
    OUTSIDE = "outside", "непосредственно наружу"
    STAIRWELL = "stairwell", "на лестничную клетку"
    OUTSIDE_STAIR = "outside_stair", "на наружную открытую лестницу"
    LOBBY = "lobby", "в холл или фойе"
    CORRIDOR = "corridor", "в коридор"
    ROOF = "roof", "на эксплуатируемую кровлю"
    OTHER_ROOM = "other_room", "через другое помещение"


class Ventilation(Choice):
    NONE = "none", "нет"
    NATURAL = "natural", "естественная"
    MECHANICAL = "mechanical", "механическая"


class RoomKind(Choice):
    CONTROL = "control", "диспетчерская"
    SWITCH = "switch", "электрощитовая"
    TOILET = "toilet", "санузел"
    DRY_TOILET = "dry_toilet", "биотуалет или туалетная кабина"
    WORKSHOP = "workshop", "мастерская"
    STAFF = "staff", "помещение персонала со шкафчиками"
    OTHER = "other", "прочее помещение"


class Room(Item):
    kind: RoomKind | None = about("Kind of room", "Назначение помещения")
    distance: Distance | None = about(
        "Distance to the room: 0 m in the station, else to the building on the site that has it",
        "Расстояние до помещения: 0 м, если оно в станции, иначе до здания на площадке, где оно находится",
    )
    temperature: Temperature | None = about(
        "Air temperature in the room: design value for the heating season",
        "Температура воздуха в помещении: расчётная в отопительный период",
    )


class Building(Part):
    reconstruction: YesNo | None = about(
        "Reconstruction: of an existing station", "Реконструкция: существующей станции"
    )
    modular: YesNo | None = about(
        "Modular station: assembled from factory-made blocks",
        "Блочная станция: из блоков заводского изготовления",
    )
    setting: Setting | None = about("Setting against the ground", "Расположение относительно земли")
    placement: Placement | None = about("Placement among buildings", "Размещение относительно других зданий")
    nearest_building: Distance | None = about(
        "Distance to the nearest building: from a detached station",
        "Расстояние до ближайшего здания: от отдельно стоящей станции",
    )
    storey: Storey | None = about("Storey of the pump room", "Этаж, на котором находится насосная")
    way_out: WayOut | None = about("Way out of the pump room", "Выход из помещения насосной")
    fire_resistance: FireResistance | None = about("Fire resistance", "Степень огнестойкости")
    responsibility: Responsibility | None = about("Responsibility class", "Класс ответственности")
    underground_length: Length | None = about("Length of the underground part", "Длина подземной части")
    underground_exits: Count | None = about(
        "Exits from the underground part", "Число выходов из подземной части"
    )
    passenger_lift: YesNo | None = about("Passenger lift", "Пассажирский лифт")
    ventilation: Ventilation | None = about("Ventilation", "Вентиляция")
    rooms: list[Room] | None = about(
        "Rooms: also those elsewhere on the site that serve the station",
        "Помещения: включая те, что обслуживают станцию из других зданий площадки",
    )
