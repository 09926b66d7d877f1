"""Control, protection and staffing."""

from validator.station.base import Choice, Part, Provision, about
from validator.station.quantities import Count, Pressure, YesNo


class Control(Choice):
    MANUAL = "manual", "ручное"
    REMOTE = "remote", "дистанционное"
    AUTOMATIC = "automatic", "автоматическое"


class ControlSignal(Choice):
    NETWORK_PRESSURE = "network_pressure", "давление в точке сети"
    HEADER_PRESSURE = "header_pressure", "давление на коллекторах"
    LEVEL = "level", "уровень воды в ёмкости"
    SCHEDULE = "schedule", "программа по времени"
    FLOW = "flow", "расход воды"


class InletProtection(Provision):
    trip_pressure: Pressure | None = about(
        "Inlet pressure that stops the pumps", "Давление на входе, при котором насосы отключаются"
    )
    restart_pressure: Pressure | None = about(
        "Inlet pressure that restarts a pump", "Давление на входе, при котором насос снова включается"
    )
    alarm_mode: YesNo | None = about(
        "Inlet protection can be set to alarm only", "Перевод защиты по давлению в режим сигнализации"
    )


class FloodProtection(Provision):
    alarm_mode: YesNo | None = about(
        "Flood protection can be set to alarm only", "Перевод защиты от затопления в режим сигнализации"
    )


class Automation(Part):
    control: Control | None = about("Control", "Управление")
    permanent_staff: YesNo | None = about("Permanently staffed", "Постоянный дежурный персонал")
    signal: ControlSignal | None = about("Signal that controls the pumps", "Сигнал управления насосами")
    daily_intervals: Count | None = about(
        "Control intervals in a day", "Число интервалов регулирования в сутки"
    )
    local_control: YesNo | None = about("Local control of each unit", "Местное управление каждым агрегатом")
    dispatch_link: YesNo | None = about(
        "Link to a dispatch point: for signals and commands",
        "Связь с диспетчерским пунктом: для сигналов и команд",
    )
    standby_autostart: YesNo | None = about(
        "Standby pump starts by itself", "Автоматическое включение резервного насоса"
    )
    self_restart: YesNo | None = about(
        "Self-restart after a power break: at once or in turn",
        "Самозапуск после перерыва питания: одновременный или поочерёдный",
    )
    trip_alarm: YesNo | None = about(
        "Alarm when a pump trips: by light or sound",
        "Сигнал об аварийном отключении насоса: световой или звуковой",
    )
    hose_cabinet_buttons: YesNo | None = about(
        "Start buttons at the hose cabinets", "Кнопки пуска у пожарных шкафов"
    )
    low_level_trip: YesNo | None = about(
        "Pumps stop at low water level", "Отключение насосов при низком уровне воды"
    )
    reserve_interlock: YesNo | None = about(
        "Interlock that keeps the fire and emergency volumes",
        "Блокировка сработки пожарного и аварийного объёмов",
    )
    priming_interlock: YesNo | None = about(
        "Sensors that keep an unprimed pump from starting", "Датчики, запрещающие пуск незалитого насоса"
    )
    mains_pressure_measured: YesNo | None = about(
        "Pressure is measured in the discharge mains", "Измерение давления в напорных водоводах"
    )
    sump_level_monitored: YesNo | None = about(
        "Sump level is monitored", "Контроль уровня в дренажном приямке"
    )
    inlet_protection: InletProtection | None = about(
        "Protection against low inlet pressure", "Защита от низкого давления на входе"
    )
    flood_protection: FloodProtection | None = about("Flood sensing in the hall", "Контроль затопления зала")
