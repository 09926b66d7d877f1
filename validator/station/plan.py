"""The hall seen from above, or the widths of its passages where no plan is given."""

from typing import Annotated

from validator.station.base import Choice, Item, Refers, about
from validator.station.quantities import Angle, Distance, Id, Length, Offset


class Corner(Item):
    x: Offset | None = about("Corner X", "Координата X угла")
    y: Offset | None = about("Corner Y", "Координата Y угла")


class EquipmentKind(Choice):
    PUMP = "pump", "насос"
    COMPRESSOR = "compressor", "компрессор или воздуходувка"
    SWITCHBOARD = "switchboard", "распределительный щит"
    OTHER = "other", "прочее оборудование"


class Side(Choice):
    RIGHT = "right", "справа"
    TOP = "top", "сверху"
    LEFT = "left", "слева"
    BOTTOM = "bottom", "снизу"


class Footprint(Item):
    """The rectangle around a piece of equipment and all that projects from it."""

    kind: EquipmentKind | None = about("Kind of equipment", "Вид оборудования")
    pump: Annotated[Id, Refers("pumps")] | None = about(
        "Pump that stands here: for the station's main pumps", "Насос на этом месте: для основных насосов"
    )
    x: Offset | None = about("Footprint X: lower left corner", "Координата X оборудования: левый нижний угол")
    y: Offset | None = about("Footprint Y: lower left corner", "Координата Y оборудования: левый нижний угол")
    size_x: Length | None = about("Size along X", "Габарит вдоль оси X")
    size_y: Length | None = about("Size along Y", "Габарит вдоль оси Y")
    angle: Angle | None = about(
        "Turn: anticlockwise about that corner, only if it stands askew",
        "Поворот: против часовой стрелки вокруг этого угла, если оборудование стоит не по осям",
    )
    front: Side | None = about(
        "Front of the switchboard: its side on the plan, before any turn",
        "Фасад щита: его сторона на плане, до поворота",
    )


class PassageKind(Choice):
    BETWEEN_PUMPS = "between_pumps", "между насосами"
    WITHIN_PAIR = "within_pair", "между насосами на общем фундаменте"
    PUMP_TO_WALL = "pump_to_wall", "между насосом и стеной"
    BETWEEN_COMPRESSORS = "between_compressors", "между компрессорами"
    COMPRESSOR_TO_WALL = "compressor_to_wall", "между компрессором и стеной"
    BETWEEN_EQUIPMENT = "between_equipment", "между выступающими частями оборудования"
    BEFORE_SWITCHBOARD = "before_switchboard", "перед распределительным щитом"


class StatedPassage(Item):
    kind: PassageKind | None = about("Kind of passage", "Вид прохода")
    width: Distance | None = about("Passage width: clear", "Ширина прохода: в свету")
