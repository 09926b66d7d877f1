"""Pipes and what is fitted on them."""

from validator.station.base import Choice, Item, Part, about
from validator.station.quantities import (
    Clearance,
    Distance,
    Factor,
    Id,
    Level,
    NominalSize,
    PipeLength,
    PipeSize,
    Roughness,
    Share,
    Size,
    Slope,
    YesNo,
)


class FittingKind(Choice):
    GATE_VALVE = "gate_valve", "задвижка"
    BUTTERFLY_VALVE = "butterfly_valve", "дисковый затвор"
    BALL_VALVE = "ball_valve", "шаровой кран"
    CHECK_VALVE = "check_valve", "обратный клапан"
    FOOT_VALVE = "foot_valve", "приёмный клапан"
    INSERT = "insert", "монтажная вставка"
    FLEXIBLE_INSERT = "flexible_insert", "гибкая вставка"
    REDUCER = "reducer", "переход"
    BEND = "bend", "отвод"
    TEE = "tee", "тройник"
    STRAINER = "strainer", "фильтр"
    AIR_VALVE = "air_valve", "вантуз"


class ValveDrive(Choice):
    MANUAL = "manual", "ручной"
    ELECTRIC = "electric", "электрический"
    HYDRAULIC = "hydraulic", "гидравлический"
    PNEUMATIC = "pneumatic", "пневматический"
    SOLENOID = "solenoid", "электромагнитный"


class Drains(Choice):
    NONE = "none", "нет"
    BEFORE = "before", "до"
    AFTER = "after", "после"
    BOTH = "both", "с обеих сторон"


class ReducerShape(Choice):
    FLAT_TOP = "flat_top", "эксцентрический с горизонтальным верхом"
    FLAT_BOTTOM = "flat_bottom", "эксцентрический с горизонтальным низом"
    CONCENTRIC = "concentric", "концентрический"
    VERTICAL = "vertical", "на вертикальном участке"


class Fitting(Item):
    kind: FittingKind | None = about("Kind of fitting", "Вид арматуры или детали")
    dn: NominalSize | None = about(
        "Nominal size: the line's, if left out", "Условный диаметр: если не указан, как у трубопровода"
    )
    outer_diameter: Size | None = about("Outer diameter", "Наружный диаметр")
    length: Size | None = about("Fitted length", "Строительная длина")
    loss_coefficient: Factor | None = about("Loss coefficient", "Коэффициент местного сопротивления")
    position: Distance | None = about(
        "Position on the line: the distance from its start",
        "Положение на трубопроводе: расстояние от его начала",
    )
    drive: ValveDrive | None = about("Valve drive", "Привод запорной арматуры")
    drains: Drains | None = about(
        "Drains beside the valve: on which side the pipe can be emptied, going from the line's start",
        "Выпуски у задвижки: с какой стороны, считая от начала трубопровода, можно слить воду",
    )
    anti_slam: YesNo | None = about(
        "Check valve has an anti-slam device", "Обратный клапан защищён от захлопывания"
    )
    shape: ReducerShape | None = about("Shape of the reducer", "Форма перехода")


class LineRole(Choice):
    SUCTION_MAIN = "suction_main", "всасывающая линия"
    SUCTION_HEADER = "suction_header", "всасывающий коллектор"
    PUMP_SUCTION = "pump_suction", "всасывающий трубопровод насоса"
    PUMP_DISCHARGE = "pump_discharge", "напорный трубопровод насоса"
    DISCHARGE_HEADER = "discharge_header", "напорный коллектор"
    DISCHARGE_MAIN = "discharge_main", "напорный водовод"


class Laying(Choice):
    ABOVE_FLOOR = "above_floor", "над полом"
    CHANNEL = "channel", "в канале"
    GALLERY = "gallery", "в пристроенной галерее"
    OUTSIDE = "outside", "вне здания"


class PipeMaterial(Choice):
    STEEL = "steel", "сталь"
    STAINLESS_STEEL = "stainless_steel", "нержавеющая сталь"
    CAST_IRON = "cast_iron", "чугун"
    DUCTILE_IRON = "ductile_iron", "высокопрочный чугун"
    PLASTIC = "plastic", "полимер"
    CONCRETE = "concrete", "железобетон"
    ASBESTOS_CEMENT = "asbestos_cement", "асбестоцемент"


class Inlet(Part):
    """The open end of a suction line in its source."""

    diameter: Size | None = about(
        "Inlet diameter: of the bellmouth", "Диаметр входного отверстия: по воронке"
    )
    level: Level | None = about(
        "Inlet level: the top of the opening", "Отметка входного отверстия: по его верхней кромке"
    )
    inflow_distance: Distance | None = about(
        "Distance from the inlet to the inflow: or to screens and sieves, if they are nearer",
        "Расстояние от входного отверстия до притока: или до решёток и сеток, если они ближе",
    )


class Channel(Part):
    width: Size | None = about("Channel width", "Ширина канала")
    depth: Size | None = about("Channel depth", "Глубина канала")
    slope: Slope | None = about("Fall of the channel to the sump", "Уклон дна канала к приямку")
    removable_cover: YesNo | None = about(
        "Removable channel cover: slabs or steel plates",
        "Съёмное перекрытие канала: плиты или рифлёные листы",
    )


class Line(Item):
    role: LineRole | None = about("Line role", "Назначение трубопровода")
    start: Id | None = about(
        "From: a source, a pump or a junction", "Откуда: источник, насос или узел", alias="from"
    )
    end: Id | None = about(
        "To: an outlet, a pump or a junction", "Куда: приёмник, насос или узел", alias="to"
    )
    dn: NominalSize | None = about("Nominal size", "Условный диаметр")
    size: PipeSize | None = about(
        "Outer diameter and wall: such as Ø426x7; without it the bore is the nominal size",
        "Наружный диаметр и стенка: например Ø426х7; без них внутренний диаметр равен условному",
    )
    material: PipeMaterial | None = about("Pipe material", "Материал труб")
    laying: Laying | None = about("Laying", "Прокладка")
    length: PipeLength | None = about("Length", "Длина")
    slope: Slope | None = about(
        "Slope: positive when the pipe rises in the direction of flow",
        "Уклон: положительный при подъёме по ходу воды",
    )
    floor_clearance: Clearance | None = about(
        "Floor clearance: from the bottom of the pipe", "Просвет над полом: от низа трубы"
    )
    local_losses: Share | None = about(
        "Local losses: as a share of the friction loss", "Местные потери: в долях от потерь по длине"
    )
    roughness: Roughness | None = about(
        "Equivalent roughness: if given, friction is computed from it",
        "Эквивалентная шероховатость: если задана, потери считаются по ней",
    )
    inlet: Inlet | None = about("Inlet", "Входное отверстие")
    channel: Channel | None = about("Channel", "Канал")
    straight_length: Distance | None = about(
        "Straight run before the pump: from its nozzle or reducer to the nearest bend or valve",
        "Прямой участок перед насосом: от патрубка или перехода до ближайшего отвода или арматуры",
    )
    pressure_gauge: YesNo | None = about("Pressure gauge on the line", "Манометр на трубопроводе")
    flow_meter: YesNo | None = about("Flow meter on the line", "Расходомер на трубопроводе")
    fittings: list[Fitting] | None = about(
        "Fittings: all of them, in order from the line's start",
        "Арматура и детали: все, по порядку от начала",
    )
