"""The building that a booster or fire set supplies."""

from validator.station.base import Choice, Part, about
from validator.station.quantities import Length, YesNo


class BuildingUse(Choice):
    RESIDENTIAL = "residential", "жилое"
    PUBLIC = "public", "общественное"
    INDUSTRIAL = "industrial", "производственное"


class ServedBuilding(Part):
    use: BuildingUse | None = about("Use of the building", "Назначение здания")
    height: Length | None = about("Height of the building", "Высота здания")
    needs_quiet: YesNo | None = about(
        "Noise protection is required: in an industrial building",
        "Требуется защита от шума: в производственном здании",
    )
