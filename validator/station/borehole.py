"""A borehole and the setting of its pump. Its dynamic level is the source's lowest level."""

from validator.station.base import Part, about
from validator.station.quantities import Distance, Level, Size


class Borehole(Part):
    wellhead_level: Level | None = about("Wellhead level", "Отметка устья скважины")
    casing_bore: Size | None = about(
        "Casing bore: the least, down to the pump", "Внутренний диаметр обсадной трубы: наименьший до насоса"
    )
    required_bore: Size | None = about(
        "Casing bore that the pump needs: as its maker gives it",
        "Диаметр скважины, требуемый для насоса: по данным изготовителя",
    )
    pump_level: Level | None = about(
        "Level of the pump in the borehole: the point that its maker counts submergence from",
        "Отметка насоса в скважине: точки, от которой изготовитель отсчитывает заглубление",
    )
    required_submergence: Distance | None = about(
        "Submergence that the pump needs: below the dynamic level, as its maker gives it",
        "Требуемое заглубление насоса: под динамический уровень, по данным изготовителя",
    )
