"""What a sewage station pumps, and its wet well."""

from validator.station.base import Choice, Part, about
from validator.station.quantities import Angle, Area, Count, DailyFlow, Distance, Slope, Volume, Words, YesNo


class SewageKind(Choice):
    DOMESTIC = "domestic", "бытовые"
    STORM = "storm", "поверхностные"
    INDUSTRIAL = "industrial", "производственные"
    SLUDGE = "sludge", "илы и шламы"


class WellPlacement(Choice):
    IN_BUILDING = "in_building", "в здании станции"
    IN_HALL = "in_hall", "в машинном зале"
    DETACHED = "detached", "отдельно стоящий"


class WellMaterial(Choice):
    CONCRETE = "concrete", "железобетон"
    LINED_CONCRETE = "lined_concrete", "железобетон с полимерным покрытием"
    POLYMER = "polymer", "полимер"
    COMPOSITE = "composite", "стеклокомпозит"
    COATED_STEEL = "coated_steel", "сталь с антикоррозионным покрытием"


class WetWell(Part):
    """All the compartments together. Its water levels are those of the source that stands for it."""

    placement: WellPlacement | None = about("Placement of the wet well", "Размещение приёмного резервуара")
    material: WellMaterial | None = about("Material of the wet well", "Материал приёмного резервуара")
    justification: Words | None = about(
        "Why concrete cannot be used", "Обоснование невозможности железобетонного исполнения"
    )
    compartments: Count | None = about(
        "Compartments of the wet well: or separate tanks",
        "Число отделений приёмного резервуара: или отдельных резервуаров",
    )
    useful_volume: Volume | None = about(
        "Useful volume of the wet well: from its area and the source's levels, if left out",
        "Полезная вместимость приёмного резервуара: если не указана, вычисляется по площади и уровням",
    )
    area: Area | None = about(
        "Water area of the wet well: the least between its working levels",
        "Площадь зеркала приёмного резервуара: наименьшая между рабочими уровнями",
    )
    floor_slope: Slope | None = about(
        "Fall of the wet well's floor to its pits", "Уклон дна резервуара к приямкам"
    )
    wall_angle: Angle | None = about(
        "Angle of the wet well's walls: to the horizontal, the flattest among its own and its pits'",
        "Угол наклона стен резервуара и приямков: к горизонту, наименьший",
    )
    station_distance: Distance | None = about(
        "Distance from the wet well to the station building", "Расстояние от резервуара до здания станции"
    )
    works_distance: Distance | None = about(
        "Distance from the wet well to other industrial buildings",
        "Расстояние от резервуара до других производственных зданий",
    )
    public_distance: Distance | None = about(
        "Distance from the wet well to public buildings", "Расстояние от резервуара до общественных зданий"
    )


class Sewage(Part):
    kind: SewageKind | None = about("Kind of sewage", "Вид сточных вод")
    aggressive: YesNo | None = about(
        "Sewage is aggressive: for industrial sewage", "Стоки агрессивные: для производственных стоков"
    )
    hazardous: YesNo | None = about(
        "Sewage is flammable, explosive or gives off poison: for industrial sewage",
        "Стоки горючие, взрывоопасные или с летучими ядами: для производственных стоков",
    )
    daily_flow: DailyFlow | None = about("Daily inflow", "Суточный приток")
    continuous_inflow: YesNo | None = about("Inflow is continuous", "Приток непрерывный")
    off_site: YesNo | None = about(
        "Sludge is pumped out of the treatment works", "Осадок перекачивается за пределы очистных сооружений"
    )
    inlet_valve: YesNo | None = about(
        "Shut-off on the inlet sewer, worked from the ground",
        "Запорное устройство на подводящем коллекторе, управляемое с поверхности",
    )
    inlet_valve_battery: YesNo | None = about(
        "Battery or UPS for the inlet valve's drive", "Аккумулятор или ИБП для привода запорного устройства"
    )
    emergency_outlet: YesNo | None = about("Emergency outlet", "Аварийный выпуск")
    wet_well: WetWell | None = about("Wet well", "Приёмный резервуар")
