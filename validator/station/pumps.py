"""Pumps: their makes, their groups and the units themselves."""

from typing import Annotated

from validator.station.base import Choice, Item, Part, Provision, Refers, about
from validator.station.curves import Curve
from validator.station.hall import Foundation, UnitSize
from validator.station.pipework import Inlet
from validator.station.quantities import (
    Count,
    Efficiency,
    Flow,
    Head,
    Id,
    Level,
    NominalSize,
    Power,
    Size,
    Speed,
    Voltage,
    Words,
    YesNo,
)
from validator.station.waters import LumpedLoss


class PumpDesign(Choice):
    CENTRIFUGAL = "centrifugal", "центробежный"
    MIXED_FLOW = "mixed_flow", "диагональный"
    AXIAL = "axial", "осевой"


class Mounting(Choice):
    HORIZONTAL = "horizontal", "горизонтальный"
    VERTICAL = "vertical", "вертикальный"
    SUBMERSIBLE = "submersible", "погружной"
    DRY_SUBMERSIBLE = "dry_submersible", "герметичный моноблочный сухой установки"


class MotorKind(Choice):
    INDUCTION = "induction", "асинхронный"
    SYNCHRONOUS = "synchronous", "синхронный"
    DIESEL = "diesel", "дизельный"
    PETROL = "petrol", "бензиновый"


class Motor(Part):
    kind: MotorKind | None = about("Kind of motor", "Тип двигателя")
    power: Power | None = about("Motor power: rated", "Мощность двигателя: номинальная")
    voltage: Voltage | None = about("Motor voltage", "Напряжение двигателя")
    speed: Speed | None = about("Motor speed", "Частота вращения двигателя")
    transmission_efficiency: Efficiency | None = about(
        "Transmission efficiency: 100 % for a direct coupling", "КПД передачи: 100 % при прямом соединении"
    )


class WorkingRange(Part):
    min_flow: Flow | None = about("Least flow of the working range", "Наименьшая подача рабочей зоны")
    max_flow: Flow | None = about("Greatest flow of the working range", "Наибольшая подача рабочей зоны")


class PumpType(Item):
    design: PumpDesign | None = about("Pump design", "Тип насоса")
    mounting: Mounting | None = about("Mounting", "Исполнение")
    rated_flow: Flow | None = about("Rated flow", "Номинальная подача")
    rated_head: Head | None = about("Rated head: what the pump adds", "Номинальный напор насоса")
    curve: Curve | None = about(
        "Curve: at the rated speed and impeller diameter",
        "Характеристика: при паспортных частоте вращения и диаметре колеса",
    )
    working_range: WorkingRange | None = about(
        "Working range: as the maker gives it", "Рабочая зона: по данным изготовителя"
    )
    speed: Speed | None = about("Rated speed", "Паспортная частота вращения")
    min_speed: Speed | None = about(
        "Lowest permitted speed: as the maker gives it",
        "Наименьшая допустимая частота вращения: по данным изготовителя",
    )
    impeller_diameter: Size | None = about("Full impeller diameter", "Паспортный диаметр рабочего колеса")
    stages: Count | None = about("Stages", "Число ступеней")
    double_suction: YesNo | None = about("Double suction", "Двусторонний вход")
    adjustable_blades: YesNo | None = about("Adjustable blades", "Поворотные лопасти")
    self_priming: YesNo | None = about("Self-priming", "Самовсасывающий")
    suction_dn: NominalSize | None = about("Suction nozzle size", "Диаметр всасывающего патрубка")
    discharge_dn: NominalSize | None = about("Discharge nozzle size", "Диаметр напорного патрубка")
    casing_height: Size | None = about(
        "Height of the casing top: above the pump axis", "Высота верха корпуса: над осью насоса"
    )
    motor: Motor | None = about("Motor", "Двигатель")
    unit: UnitSize | None = about("Size and mass of the unit", "Габариты и масса агрегата")


class Purpose(Choice):
    DOMESTIC = "domestic", "хозяйственно-питьевое"
    INDUSTRIAL = "industrial", "производственное"
    FIRE = "fire", "противопожарное"
    DOMESTIC_FIRE = "domestic_fire", "хозяйственно-противопожарное"
    IRRIGATION = "irrigation", "полив и орошение"
    SEWAGE = "sewage", "перекачка стоков"
    DRAINAGE = "drainage", "осушение"


class PumpGroup(Item):
    """Pumps of one purpose that feed one network."""

    purpose: Purpose | None = about("Purpose", "Назначение")
    design_flow: Flow | None = about("Design flow: of the whole group", "Расчётная подача: всей группы")
    design_head: Head | None = about(
        "Design pump head: what the design says the pumps must add",
        "Расчётный напор насосов: принятый в проекте, без напора на входе",
    )
    emergency_flow: Flow | None = about(
        "Emergency flow: what industry needs under its emergency schedule",
        "Подача по аварийному графику: на производственные нужды",
    )
    fire_flow: Flow | None = about(
        "Group's flow in a fire: the fire flow together with other demand",
        "Подача группы при пожаре: пожарный расход вместе с остальным водопотреблением",
    )
    fire_head: Head | None = about(
        "Design pump head in a fire: what the design says the pumps must add",
        "Расчётный напор насосов при пожаре: принятый в проекте",
    )
    fire_pumps: Count | None = about(
        "Pumps running in a fire: only if standby pumps join the duty ones",
        "Число работающих насосов при пожаре: если к рабочим подключаются резервные",
    )
    station_loss: LumpedLoss | None = about(
        "Station loss: stands for all pipework inside the station",
        "Потери в станции: заменяют расчёт внутристанционных трубопроводов",
    )
    factory_isolated: YesNo | None = about(
        "Factory-made set with its own isolation: from noise, vibration and pipe movement",
        "Заводская установка со своей виброзащитой: с изоляцией шума и вибрации и компенсацией перемещений",
    )
    justification: Words | None = about(
        "Justification of the number of duty pumps", "Обоснование числа рабочих насосов"
    )


class PumpRole(Choice):
    DUTY = "duty", "рабочий"
    STANDBY = "standby", "резервный"
    STORED = "stored", "на складе"


class Converter(Provision):
    power: Power | None = about("Converter power", "Мощность преобразователя")
    voltage: Voltage | None = about("Converter voltage", "Напряжение преобразователя")
    min_speed: Speed | None = about("Lowest regulated speed", "Наименьшая частота вращения при регулировании")


class Pump(Item):
    type: Annotated[Id, Refers("pump_types")] | None = about("Pump type", "Марка насоса")
    group: Annotated[Id, Refers("pump_groups")] | None = about("Pump group", "Группа насосов")
    role: PumpRole | None = about(
        "Pump role: a stored pump is not installed", "Роль насоса: насос на складе не установлен"
    )
    axis_level: Level | None = about("Level of the pump axis", "Отметка оси насоса")
    inlet: Inlet | None = about(
        "Inlet: only of a submersible pump with no suction line",
        "Входное отверстие: только для погружного насоса без всасывающей трубы",
    )
    speed: Speed | None = about(
        "Running speed: only if it is not the rated one",
        "Рабочая частота вращения: если отличается от паспортной",
    )
    speed_approved: YesNo | None = about(
        "Speed agreed with the maker: if above the rated or below the lowest permitted",
        "Частота вращения согласована с изготовителем: если она выше паспортной или ниже допустимой",
    )
    trimmed_diameter: Size | None = about(
        "Trimmed impeller diameter: only if it is trimmed", "Диаметр обточенного колеса: если колесо обточено"
    )
    converter: Converter | None = about("Frequency converter", "Преобразователь частоты")
    to_be_enlarged: YesNo | None = about(
        "To be replaced by a larger pump", "В перспективе заменяется более мощным"
    )
    foundation: Foundation | None = about("Foundation", "Фундамент")
