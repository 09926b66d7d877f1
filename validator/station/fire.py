"""Water for fire fighting."""

from validator.station.base import Part, Provision, about
from validator.station.quantities import Count, Duration, FireFlow, NominalSize, YesNo


class EngineConnections(Provision):
    """Pipes led out of the station, through which fire engines pump water in."""

    count: Count | None = about("Connections for fire engines", "Число патрубков для пожарной техники")
    dn: NominalSize | None = about("Size of the couplings", "Диаметр соединительных головок")
    check_valve: YesNo | None = about(
        "Check valve on the connections: indoors", "Обратный клапан на линии от патрубков: внутри здания"
    )
    sealed_valve: YesNo | None = about(
        "Shut-off valve on the connections: indoors, sealed open",
        "Запорное устройство на линии от патрубков: внутри здания, опломбированное в открытом положении",
    )


class Fire(Part):
    fires: Count | None = about(
        "Simultaneous fires: 0 if the station supplies no fire water",
        "Число одновременных пожаров: 0, если станция не подаёт воду на пожаротушение",
    )
    outdoor_flow: FireFlow | None = about(
        "Outdoor flow for one fire", "Расход на наружное тушение одного пожара"
    )
    indoor_flow: FireFlow | None = about(
        "Indoor flow for one fire", "Расход на внутреннее тушение одного пожара"
    )
    flow: FireFlow | None = about(
        "Fire flow: the total that the design takes", "Расход на пожаротушение: общий, принятый в проекте"
    )
    duration: Duration | None = about("Duration of a fire", "Продолжительность тушения пожара")
    indoor_duration: Duration | None = about(
        "Duration of indoor fire fighting: only if it differs from that of the fire",
        "Время работы внутреннего пожаротушения: если отличается от продолжительности пожара",
    )
    refill_flow: FireFlow | None = about(
        "Inflow to the reservoirs during a fire: 0 L/s if the design does not count on any",
        "Пополнение резервуаров во время пожара: 0 л/с, если в проекте не учитывается",
    )
    engine_draw_off: YesNo | None = about(
        "Draw-off point for fire engines: outside the reservoir or tower",
        "Устройство для отбора воды пожарными автомобилями: вне резервуара или башни",
    )
    engine_connections: EngineConnections | None = about(
        "Outside connections for fire engines", "Выведенные наружу патрубки для пожарной техники"
    )
