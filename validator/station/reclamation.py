"""What only an irrigation or a land drainage station has."""

from validator.station.base import Choice, Part, about
from validator.station.quantities import Count, Flow, YesNo


class BackflowStop(Choice):
    SIPHON = "siphon", "сифон с клапаном срыва вакуума"
    FLAP = "flap", "хлопушка"
    GATE = "gate", "быстродействующий затвор"
    WEIR = "weir", "переливная стенка"
    NONE = "none", "нет"


class OutfallWorks(Part):
    """Where the mains end in a canal or a river."""

    backflow_stop: BackflowStop | None = about(
        "Backflow stop at the outfall", "Устройство против обратного тока на водовыпуске"
    )
    air_inlet: YesNo | None = about(
        "Air inlet at the outfall: for a main that is emptying",
        "Впуск воздуха на водовыпуске: при опорожнении трубопровода",
    )


class Reclamation(Part):
    seasonal: YesNo | None = about("Works in season only", "Сезонная работа")
    critical: YesNo | None = about(
        "Critical station: it may not stop, as in flood defence",
        "Ответственная станция: перерыв в работе недопустим, например при защите от затопления",
    )
    forced_flow: Flow | None = about(
        "Forced flow: of the whole station", "Форсированная подача: всей станции"
    )
    closed_network: YesNo | None = about(
        "Feeds a closed sprinkler network", "Подача в закрытую оросительную сеть"
    )
    make_up_pumps: Count | None = about(
        "Make-up pumps: small ones that cover the closed network's leaks",
        "Число бустерных насосов: восполняющих утечки из закрытой сети",
    )
    make_up_flow: Flow | None = about("Flow of the make-up pumps", "Подача бустерных насосов")
    regulating_basin: YesNo | None = about(
        "Regulating basin before the station: or canals with as much spare volume",
        "Регулирующий резервуар перед станцией: или равноценная запасная ёмкость каналов",
    )
    gravity_outlet: YesNo | None = about("Gravity outlet beside the pumps", "Самотёчный сброс помимо насосов")
    in_dike: YesNo | None = about("Station is built into the dike", "Станция расположена в теле дамбы")
    outfall: OutfallWorks | None = about("Outfall", "Водовыпуск")
