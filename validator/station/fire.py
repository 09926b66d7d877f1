"""Water for fire fighting."""

from validator.station.base import Part, about
from validator.station.quantities import Count, Duration, FireFlow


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
