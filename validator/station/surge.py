"""Water hammer and protection from it."""

from typing import Annotated

from validator.station.base import Choice, Item, Part, about
from validator.station.quantities import Distance, Measure, Pressure, Volume, YesNo

WaveSpeed = Annotated[float, Measure("wave_speed", "m/s", plausible=(100, 1500))]


class SurgeDeviceKind(Choice):
    AIR_VESSEL = "air_vessel", "воздушно-гидравлический колпак"
    ELASTIC_DAMPER = "elastic_damper", "гаситель с упругим рабочим органом"
    RELIEF_VALVE = "relief_valve", "предохранительный клапан"
    BURSTING_DISC = "bursting_disc", "разрывная мембрана"
    DOUBLE_ACTING_CHECK_VALVE = "double_acting_check_valve", "обратный клапан двойного действия"
    BYPASS = "bypass", "сброс во всасывающий коллектор"
    AIR_INLET = "air_inlet", "клапан для впуска воздуха"
    SURGE_TANK = "surge_tank", "уравнительный резервуар"


class SurgeDevice(Item):
    kind: SurgeDeviceKind | None = about("Kind of surge protection", "Вид противоударного устройства")
    indoors: YesNo | None = about("Stands indoors", "Установлено в помещении")
    distance: Distance | None = about(
        "Distance from where the surge starts: along the pipe; from the wall, if it starts indoors and the "
        "device stands outside",
        "Расстояние от места возникновения удара: по трубопроводу; от стены здания, если удар возникает "
        "в помещении, а устройство стоит снаружи",
    )
    volume: Volume | None = about("Volume of the air vessel", "Объём воздушно-гидравлического колпака")


class Surge(Part):
    wave_speed: WaveSpeed | None = about("Wave speed", "Скорость ударной волны")
    peak_pressure: Pressure | None = about(
        "Surge pressure: at the station on a power failure with no protection, by the design's calculation",
        "Давление при гидравлическом ударе: у станции при отключении электроэнергии, без защиты, "
        "по расчёту в проекте",
    )
    allowable_pressure: Pressure | None = about(
        "Allowable pressure: of the mains and their valves", "Допустимое давление: для водоводов и арматуры"
    )
    devices: list[SurgeDevice] | None = about("Surge protection devices", "Противоударные устройства")
