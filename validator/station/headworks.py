"""The structure that takes water from a river, a lake or a canal: its ports, rack and forebay."""

from validator.station.base import Choice, Part, Provision, about
from validator.station.quantities import Angle, Area, Distance, Flow, Length, Level, Size, Slope, YesNo


class RackCleaning(Choice):
    BY_HAND = "by_hand", "вручную на месте"
    MACHINE = "machine", "решёткоочистной машиной"
    LIFTED_OUT = "lifted_out", "с подъёмом решётки"


class TrashRack(Provision):
    area: Area | None = about(
        "Rack area: gross, under the lowest water level, of all racks in use at the design flow",
        "Площадь решёток: брутто, ниже минимального уровня, всех работающих при расчётной подаче",
    )
    bar_gap: Size | None = about("Clear gap between rack bars", "Просвет между стержнями решётки")
    angle: Angle | None = about("Rack angle: to the horizontal", "Угол наклона решётки: к горизонту")
    cleaning: RackCleaning | None = about("Rack cleaning", "Способ очистки решётки")
    drop_monitored: YesNo | None = about(
        "Level drop across the rack is monitored", "Контроль перепада уровней на решётке"
    )


class Forebay(Provision):
    """The widening of a dead-end canal in front of the station."""

    entry_width: Length | None = about(
        "Forebay width at the canal: the canal's bed width",
        "Ширина аванкамеры у канала: ширина канала по дну",
    )
    front_width: Length | None = about(
        "Forebay width at the intake front", "Ширина аванкамеры по фронту водозабора"
    )
    length: Length | None = about("Forebay length", "Длина аванкамеры")
    canal_bed_level: Level | None = about(
        "Bed level of the canal at the forebay", "Отметка дна канала перед аванкамерой"
    )
    floor_slope: Slope | None = about(
        "Slope of the forebay floor: of the part that falls to the intake, as a positive number",
        "Уклон дна аванкамеры: на участке понижения к водозабору, положительным числом",
    )


class Headworks(Part):
    bed_level: Level | None = about("Bed level at the intake", "Отметка дна у водозабора")
    sill_level: Level | None = about("Sill level: of the lowest ports", "Отметка порога: нижних окон")
    port_top_level: Level | None = about(
        "Level of the top of the ports: of the lowest ones", "Отметка верха окон: нижнего яруса"
    )
    top_level: Level | None = about(
        "Level of the top of the intake walls", "Отметка верха стен водозаборного сооружения"
    )
    submerged: YesNo | None = about(
        "Intake is built to be submerged", "Затопляемый водозабор или затопленный оголовок"
    )
    wave_height: Distance | None = about("Wave set-up at the intake", "Высота волнового нагона у водозабора")
    regulated_river: YesNo | None = about("The river's flow is regulated", "Сток реки зарегулирован")
    low_water_flow: Flow | None = about("Low-water flow of the river", "Меженный расход реки")
    frazil: YesNo | None = about("Frazil ice occurs", "В источнике бывает шуга")
    gates: YesNo | None = about(
        "Gates or stop logs at the intake: each suction line can be closed there",
        "Затворы или шандоры на водозаборе: ими можно перекрыть каждую всасывающую линию",
    )
    fish_protection: YesNo | None = about("Fish protection", "Рыбозащитное устройство")
    rack: TrashRack | None = about("Trash rack", "Сороудерживающая решётка")
    forebay: Forebay | None = about("Forebay", "Аванкамера")
