"""Control, protection and staffing."""

from validator.station.base import Choice, Part, about
from validator.station.quantities import YesNo


class Control(Choice):
    MANUAL = "manual", "ручное"
    REMOTE = "remote", "дистанционное"
    AUTOMATIC = "automatic", "автоматическое"


class Automation(Part):
    control: Control | None = about("Control", "Управление")
    permanent_staff: YesNo | None = about("Permanently staffed", "Постоянный дежурный персонал")
    standby_autostart: YesNo | None = about(
        "Standby pump starts by itself", "Автоматическое включение резервного насоса"
    )
