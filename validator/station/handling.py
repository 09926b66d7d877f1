"""Bringing equipment into the hall and lifting it."""

from validator.station.base import Choice, Provision, about
from validator.station.quantities import Distance, Length, Level, Mass, Offset, YesNo


class CraneKind(Choice):
    RIGGING = "rigging", "такелажные средства"
    PORTABLE = "portable", "инвентарное устройство"
    HOIST = "hoist", "таль на монорельсе"
    UNDERSLUNG = "underslung", "подвесная кран-балка"
    BRIDGE = "bridge", "мостовой кран"


class Crane(Provision):
    kind: CraneKind | None = about("Kind of lifting gear", "Вид грузоподъёмного устройства")
    electric: YesNo | None = about("Electric crane drive", "Электропривод крана")
    capacity: Mass | None = about("Lifting capacity", "Грузоподъёмность")
    lift: Length | None = about("Height that loads are lifted", "Высота подъёма груза")
    runway_length: Length | None = about("Runway length", "Длина подкранового пути")
    outreach: Distance | None = about(
        "Monorail run beyond the building", "Вынос монорельса за пределы здания"
    )
    end_stops: YesNo | None = about("End stops on the runway", "Упоры на концах кранового пути")
    mounting_height: Length | None = about(
        "Crane height above the assembly area", "Высота установки крана над монтажной площадкой"
    )
    beam_height: Length | None = about(
        "Height of the crane beam: a monorail with its hangers, or a bridge crane above its rail",
        "Высота балки крана: монорельса с подвеской или мостового крана над головкой рельса",
    )
    hook_drop: Length | None = about(
        "Hook drop: the least, from the monorail's underside or the rail head",
        "Расстояние до крюка: наименьшее, от низа монорельса или головки рельса",
    )
    sling_height: Length | None = about("Sling height", "Высота строповки груза")
    load_height: Length | None = about(
        "Height of the carried load: only if it is not the tallest pump unit",
        "Высота переносимого груза: если это не самый высокий насосный агрегат",
    )


class AssemblyArea(Provision):
    length: Length | None = about(
        "Assembly area length: along X on the plan", "Длина монтажной площадки: на плане — вдоль оси X"
    )
    width: Length | None = about(
        "Assembly area width: along Y on the plan", "Ширина монтажной площадки: на плане — вдоль оси Y"
    )
    x: Offset | None = about(
        "Assembly area X: lower left corner", "Координата X монтажной площадки: левый нижний угол"
    )
    y: Offset | None = about(
        "Assembly area Y: lower left corner", "Координата Y монтажной площадки: левый нижний угол"
    )
    level: Level | None = about("Assembly area level", "Отметка монтажной площадки")
    railing_height: Distance | None = about(
        "Railing height of the assembly area: 0 m if it has none",
        "Высота ограждения монтажной площадки: 0 м, если его нет",
    )


class Gate(Provision):
    width: Length | None = about("Gate width", "Ширина ворот")
    height: Length | None = about("Gate height", "Высота ворот")


class Vehicle(Provision):
    length: Length | None = about("Vehicle length", "Длина транспортного средства")
    width: Length | None = about("Vehicle width", "Ширина транспортного средства")
    height: Length | None = about("Vehicle height: with its load", "Высота транспортного средства: с грузом")
