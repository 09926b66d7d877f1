"""The chamber that the suction lines draw from."""

from validator.station.base import Provision, about
from validator.station.quantities import Count, Length, YesNo


class Intake(Provision):
    """One chamber, or each of several alike."""

    chambers: Count | None = about("Intake chambers", "Число приёмных камер")
    width: Length | None = about("Chamber width", "Ширина приёмной камеры")
    length: Length | None = about("Chamber length", "Длина приёмной камеры")
    water_depth: Length | None = about(
        "Water depth in the chamber: at the lowest level",
        "Глубина воды в приёмной камере: при минимальном уровне",
    )
    pipe_spacing: Length | None = about(
        "Spacing of the suction pipes: clear, between neighbours in one chamber",
        "Расстояние между всасывающими трубами: в свету, между соседними в одной камере",
    )
    guide_walls: YesNo | None = about("Guide walls between the pumps", "Направляющие стенки между насосами")
