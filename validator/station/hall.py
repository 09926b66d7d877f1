"""The machine hall and what stands in it."""

from typing import Annotated

from validator.station.access import Deck, ServicePoint, Stair
from validator.station.base import Choice, Part, Provision, Refers, about
from validator.station.handling import AssemblyArea, Crane, Gate, Vehicle
from validator.station.plan import Corner, Footprint, StatedPassage
from validator.station.quantities import (
    Area,
    Count,
    Distance,
    Flow,
    Id,
    Length,
    Level,
    Mass,
    Slope,
    Temperature,
    Words,
    YesNo,
)


class UnitSize(Part):
    """A pump with its motor."""

    length: Length | None = about("Length of the unit", "Длина агрегата")
    width: Length | None = about("Width of the unit", "Ширина агрегата")
    height: Length | None = about("Height of the unit: with its frame", "Высота агрегата: с рамой")
    mass: Mass | None = about("Mass of the unit", "Масса агрегата")
    heaviest_part: Mass | None = about(
        "Mass of the heaviest part: only if the unit may be moved dismantled",
        "Масса самой тяжёлой части: если агрегат разрешено перемещать по частям",
    )
    frame_length: Length | None = about("Frame length: or of the baseplate", "Длина рамы: или плиты")
    frame_width: Length | None = about("Frame width: or of the baseplate", "Ширина рамы: или плиты")
    motor_height: Distance | None = about(
        "Height of the motor's underside: above the foundation", "Высота низа двигателя: над фундаментом"
    )


class Foundation(Part):
    length: Length | None = about("Foundation length", "Длина фундамента")
    width: Length | None = about("Foundation width", "Ширина фундамента")
    height: Distance | None = about(
        "Foundation height: above the floor", "Высота фундамента: над чистым полом"
    )
    drained: YesNo | None = about(
        "Rims, gutters and drain tubes on the foundation", "Бортики, желобки и отводные трубки на фундаменте"
    )
    isolated: YesNo | None = about("Vibration-isolating base", "Виброизолирующее основание")
    shared_with: Annotated[Id, Refers("pumps")] | None = about(
        "Other pump on this foundation: only if it is shared",
        "Второй насос на этом фундаменте: если фундамент общий",
    )


class Outfall(Choice):
    STORM_SEWER = "storm_sewer", "дождевая канализация"
    SEWER = "sewer", "бытовая или производственная канализация"
    GROUND = "ground", "поверхность земли"
    SOURCE = "source", "водоисточник или приёмный резервуар"


class Sump(Provision):
    length: Length | None = about("Sump length", "Длина приямка")
    width: Length | None = about("Sump width", "Ширина приямка")
    depth: Length | None = about("Sump depth", "Глубина приямка")
    outfall: Outfall | None = about("Where the sump drains to", "Куда отводится вода из приямка")
    by_gravity: YesNo | None = about("Sump drains by gravity", "Самотёчный отвод из приямка")


class DrainagePumps(Provision):
    flow: Flow | None = about(
        "Drainage flow: of all duty drainage and emergency pumps",
        "Подача дренажных насосов: всех рабочих, включая аварийные",
    )
    standby: Count | None = about("Standby drainage pumps", "Число резервных дренажных насосов")
    automatic: YesNo | None = about("Automatic drainage", "Автоматический режим дренажных насосов")
    manual: YesNo | None = about("Manual mode of drainage pumps", "Ручной режим дренажных насосов")


class FloodRelief(Choice):
    NONE = "none", "нет"
    GRAVITY_OUTLET = "gravity_outlet", "самотёчный выпуск с клапаном или задвижкой"
    MAIN_PUMPS = "main_pumps", "откачка основными производственными насосами"


class Hall(Part):
    floor_level: Level | None = about("Floor level", "Отметка пола")
    length: Length | None = about(
        "Hall length: inside a rectangular hall, along X", "Длина зала: прямоугольного, в свету, вдоль оси X"
    )
    width: Length | None = about(
        "Hall width: inside a rectangular hall, along Y", "Ширина зала: прямоугольного, в свету, вдоль оси Y"
    )
    diameter: Length | None = about(
        "Hall diameter: inside a round hall, whose centre is the plan's origin",
        "Диаметр зала: круглого, в свету; начало координат плана — в центре",
    )
    outline: list[Corner] | None = about(
        "Hall outline: corners in order along the walls, for any other shape",
        "Контур зала: углы по порядку обхода стен, для зала иной формы",
    )
    area: Area | None = about(
        "Floor area: only if the hall's shape is not given", "Площадь зала: если не задана его форма"
    )
    height: Length | None = about(
        "Hall height: from the floor to the underside of the roof structure",
        "Высота зала: от пола до низа перекрытия",
    )
    equipment: list[Footprint] | None = about(
        "Equipment on the plan: all that stands in the hall", "Оборудование на плане: всё, что стоит в зале"
    )
    equipment_height: Length | None = about(
        "Height of the tallest equipment: above the floor, only if it is taller than the pumps",
        "Высота самого высокого оборудования: над полом, если оно выше насосов",
    )
    passages: list[StatedPassage] | None = about(
        "Passages: without a plan, the narrowest of each kind that the hall has",
        "Проходы: если нет плана — самый узкий проход каждого имеющегося вида",
    )
    passage_justification: Words | None = about(
        "Maker's data that allow narrower passages", "Паспортные данные, допускающие более узкие проходы"
    )
    rows: Count | None = about("Rows of pumps: without a plan", "Число рядов насосов: если нет плана")

    crane: Crane | None = about("Lifting gear", "Грузоподъёмное устройство")
    assembly_area: AssemblyArea | None = about("Assembly area", "Монтажная площадка")
    gate: Gate | None = about("Gate: or the door for equipment", "Ворота: или дверь для оборудования")
    vehicle: Vehicle | None = about(
        "Vehicle that drives onto the assembly area", "Транспорт, въезжающий на монтажную площадку"
    )

    service_points: list[ServicePoint] | None = about(
        "Service points: handwheels, drives and controls; the highest at each place",
        "Места обслуживания: маховики, приводы, органы управления; самые высокие в каждом месте",
    )
    decks: list[Deck] | None = about(
        "Platforms with equipment under them", "Площадки, под которыми стоит оборудование или арматура"
    )
    stairs: list[Stair] | None = about("Stairs", "Лестницы")

    floor_slope: Slope | None = about("Fall of the floor to the sump", "Уклон пола к приямку")
    sump: Sump | None = about("Sump", "Приямок")
    drainage_pumps: DrainagePumps | None = about("Drainage pumps", "Дренажные насосы")
    flood_relief: FloodRelief | None = about(
        "Removal of flood water: other than by drainage pumps",
        "Отвод воды при аварии: помимо дренажных насосов",
    )
    staffed: YesNo | None = about(
        "Staff stay in the hall itself: over two hours a shift",
        "Персонал находится в самом зале: более двух часов в смену",
    )
    temperature: Temperature | None = about(
        "Air temperature in the hall: design value for the heating season",
        "Температура воздуха в зале: расчётная в отопительный период",
    )
