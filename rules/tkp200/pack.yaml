format: 1
id: tkp200
name: {en: TKP 45-4.01-200-2010, ru: ТКП 45-4.01-200-2010}
title:
  en: Pumping stations of water supply systems. Design rules
  ru: Насосные станции систем водоснабжения. Правила проектирования
edition:
  en: 2010; whether it is still in force has not been established
  ru: 2010 г.; действует ли кодекс сейчас, не установлено
provenance:
  en: An unofficial copy of the text, without its figures and some of its formulas
  ru: Неофициальная копия текста, без рисунков и части формул
kinds: [first_lift, second_lift, booster, fire]
clauses:
  "4.1": {state: manual,
    reason: {en: "Defers to SNB 1.03.02, whose text is not at hand", ru: "Отсылает к СНБ 1.03.02, текста которого нет"}}
  "4.2": {state: manual,
    reason: {en: Calls for an engineer's judgement of the design documents, ru: Требует инженерной оценки проектных материалов}}
  "4.3": &survey {state: manual,
    reason: {en: Judged from the survey records and the design brief, ru: Оценивается по материалам обследования и заданию на проектирование}}
  "4.4": *survey
  "4.5": *survey

  "5.1.1": &pump-classes {state: informative, reason: {en: Classifies pumps, ru: Классификация насосов}}
  "5.1.2": *pump-classes
  "5.1.3": *pump-classes
  "5.2.1": &pump-data {state: informative, reason: {en: Lists what describes a pump, ru: Перечисляет показатели и характеристики насоса}}
  "5.2.2": &definition {state: informative,
    reason: {en: Defines a quantity that the calculations use, ru: "Определяет величину, используемую в расчётах"}}
  "5.2.3": *definition
  "5.2.4": *definition
  "5.2.5": &curve-origin {state: manual,
    reason: {en: The origin of a curve shows only in the maker's documents, ru: Происхождение характеристики видно только из документации изготовителя}}
  "5.2.6": {state: automatic}
  "5.2.7": {state: automatic}
  "5.3.1": *curve-origin
  "5.3.2": *pump-data
  "5.3.3": {state: informative,
    reason: {en: Gives a method; a curve of two points is computed by it, ru: "Даёт метод; по нему строится характеристика, заданная двумя точками"}}
  "5.3.4": &pumps-together {state: informative,
    reason: {en: Gives a method for pumps working together; the hydraulic solution covers them, ru: Даёт метод расчёта совместной работы насосов; она учтена в гидравлическом расчёте}}
  "5.3.5": *pumps-together
  "5.3.6": *pumps-together
  "5.3.7": *pumps-together
  "5.3.8": *pump-data
  "5.3.9": &speed-laws {state: informative,
    reason: {en: Gives the laws by which curves are recomputed for another speed, ru: "Даёт законы, по которым характеристики пересчитываются на другую частоту вращения"}}
  "5.3.10": *speed-laws
  "5.3.11": {state: automatic}
  "5.3.12": &trim-laws {state: informative,
    reason: {en: Gives the laws by which curves are recomputed for a trimmed impeller, ru: "Даёт законы, по которым характеристики пересчитываются при срезке колеса"}}
  "5.3.13": {state: automatic}
  "5.3.14": *trim-laws
  "5.4.1": &duty-point {state: informative, reason: {en: Explains the duty point, ru: Поясняет понятие рабочей точки}}
  "5.4.2": {state: automatic}
  "5.4.3": *duty-point
  "5.4.4": &regulation {state: informative, reason: {en: Describes ways to regulate a pump, ru: Описывает способы регулирования насоса}}
  "5.4.5": *regulation
  "5.4.6": *regulation

  "6.1": {state: automatic}
  "6.2": {state: informative, reason: {en: Describes synchronous motors, ru: Описывает синхронные двигатели}}
  "6.3": {state: informative,
    reason: {en: "Its list of pump types is open, and excludes none", ru: Перечень типов насосов открыт и ни одного не исключает}}
  "6.4": &motor {state: manual,
    reason: {en: Sets no figure; the choice of a motor takes judgement, ru: Не задаёт числовых значений; выбор двигателя оценивает специалист}}
  "6.5": *motor

  "7.1.1": &equipment {state: informative, reason: {en: Lists a station's equipment, ru: Перечисляет оборудование станции}}
  "7.1.2": *equipment
  "7.1.3": *equipment
  "7.1.3.1": &costs {state: manual,
    reason: {en: Calls for a comparison of options by cost, ru: Требует технико-экономического сравнения вариантов}}
  "7.1.3.2": &purpose {state: informative, reason: {en: Says what the equipment is for, ru: Указывает назначение оборудования}}
  "7.1.4": *equipment
  "7.1.4.1": *purpose
  "7.1.4.2": *purpose
  "7.1.4.3": {state: manual,
    reason: {en: Whether an oil system is needed depends on the maker's documents, ru: "Нужна ли система маслоснабжения, зависит от документации на оборудование"}}
  "7.1.4.4": {state: automatic}
  "7.1.4.5": {state: manual,
    reason: {en: Leaves the extent of automation to judgement, ru: Оставляет объём автоматизации на усмотрение проектировщика}}
  "7.1.5": {state: manual, reason: {en: Is checked on the electrical drawings, ru: Проверяется по схемам электроснабжения}}
  "7.1.6": {state: manual, reason: {en: Refers to the codes for each system, ru: Отсылает к нормам по каждой из систем}}
  "7.1.7": &figures {state: informative, reason: {en: Points to figures, ru: Отсылает к рисункам}}
  "7.1.8": *costs
  "7.2.1": &network {state: manual,
    reason: {en: "Calls for a calculation of the whole network, hour by hour", ru: Требует расчёта всей сети по часам суток}}
  "7.2.2": {state: automatic}
  "7.2.3": {state: automatic}
  "7.2.4": *network
  "7.2.5": *costs
  "7.2.6": {state: informative,
    reason: {en: "Explains formula (7.5), which is checked under 7.2.3", ru: "Поясняет формулу (7.5), которая проверяется по п. 7.2.3"}}
  "7.2.7": {state: automatic}
  "7.2.8": {state: automatic}
  "7.3.1": {state: automatic}
  "7.3.2": {state: informative,
    reason: {en: Explains when a motor's power has to be computed, ru: "Поясняет, когда нужно вычислять мощность двигателя"}}
  "7.3.3": {state: automatic}
  "7.3.4": {state: automatic}
  "7.3.5": {state: automatic}
  "7.3.6": *motor
  "7.3.7": {state: automatic}
  "7.3.8": {state: informative, reason: {en: Introduces its subclauses, ru: Вводит подпункты}}
  "7.3.8.1": {state: automatic}
  "7.3.8.2": {state: automatic}
  "7.3.8.3": {state: automatic}

  "8.1.1": {state: informative, reason: {en: States why the scheme of pipework matters, ru: Поясняет значение схемы коммуникаций}}
  "8.1.2": {state: automatic}
  "8.1.3": {state: automatic}
  "8.1.4": *figures
  "8.1.5": {state: automatic}
  "8.1.6": {state: automatic}
  "8.1.7": {state: automatic}
  "8.1.8": {state: manual, reason: {en: Access is judged from the drawings, ru: Доступность оценивается по чертежам}}
  "8.1.9": {state: automatic}
  "8.1.10": {state: manual,
    reason: {en: Catalogues and standards for shaped parts are not at hand, ru: Каталогов и стандартов на фасонные части нет в наличии}}
  "8.1.11": {state: automatic}
  "8.1.12": {state: manual,
    reason: {en: Coatings and their approvals are found in the specifications, ru: Покрытия и разрешения на них проверяются по спецификациям}}
  "8.2.1": {state: automatic}
  "8.2.2": {state: automatic}
  "8.2.3": {state: automatic}
  "8.2.4": {state: automatic}
  "8.2.5": {state: automatic}
  "8.2.6": {state: automatic}
  "8.2.7": &tkp32 {state: manual,
    reason: {en: "Defers to TKP 45-4.01-32, whose text is not at hand", ru: "Отсылает к ТКП 45-4.01-32, текста которого нет"}}
  "8.2.8": {state: automatic}
  "8.2.9": {state: automatic}
  "8.2.10": {state: automatic}
  "8.3.1": {state: automatic}
  "8.3.2": {state: automatic}
  "8.3.3": {state: automatic}
  "8.3.4": {state: automatic}
  "8.3.5": {state: automatic}
  "8.3.6": {state: automatic}
  "8.3.7": {state: automatic}
  "8.3.8": {state: automatic}
  "8.3.9": {state: manual,
    reason: {en: Which cases are particular is a matter of judgement, ru: "Какие случаи считать отдельными, решает проверяющий"}}

  "9.1": &growth {state: manual,
    reason: {en: Depends on the growth that the master plan foresees, ru: "Зависит от развития, намеченного генеральным планом"}}
  "9.2": *growth
  "9.3": {state: informative, reason: {en: Permits several groups of pumps in one hall, ru: Разрешает несколько групп насосов в одном зале}}
  "9.4": *growth
  "9.5": {state: automatic}

  "10.1.1": &drawings {state: manual,
    reason: {en: Judged from the drawings and the compared options, ru: Оценивается по чертежам и сравнению вариантов}}
  "10.1.2": &sizes {state: informative,
    reason: {en: "Says what the building's sizes depend on, and sets no limit", ru: "Поясняет, от чего зависят размеры здания, и не задаёт ограничений"}}
  "10.1.3": *drawings
  "10.1.3.1": &layouts {state: informative, reason: {en: Describes the merits of a layout, ru: Описывает свойства схемы размещения}}
  "10.1.3.2": *layouts
  "10.1.3.3": *layouts
  "10.1.4": *drawings
  "10.1.5": *sizes
  "10.1.6": {state: automatic}
  "10.2.1": *tkp32
  "10.2.2": {state: automatic}
  "10.2.3": {state: automatic}
  "10.2.4": {state: informative,
    reason: {en: Permits pumps that turn in opposite directions, ru: Разрешает насосы разного направления вращения}}
  "10.3.1": *sizes
  "10.3.2": *tkp32
  "10.3.3": {state: automatic}
  "10.3.4": *sizes
  "10.3.5": {state: automatic}
  "10.3.6": {state: automatic}
  "10.3.7": {state: automatic}
  "10.3.8": {state: automatic}
  "10.3.9": {state: automatic}
  "10.3.10": &structure {state: manual,
    reason: {en: Judged from the structural part of the design, ru: Оценивается по конструктивной части проекта}}
  "10.3.11": {state: automatic}
  "10.3.12": {state: automatic}
  "10.3.13": *structure
  "10.3.14": {state: automatic}
  "10.3.15": *figures
  "10.3.16": {state: informative,
    reason: {en: Leaves the boosters of single buildings to TKP 45-4.01-52, ru: Относит повысительные установки отдельных зданий к ТКП 45-4.01-52}}

  "11.1": {state: manual, reason: {en: Judged from the electrical part of the design, ru: Оценивается по электротехнической части проекта}}
  "11.2": {state: informative, reason: {en: Lists the usual electrical equipment, ru: Перечисляет обычный состав электрохозяйства}}
  "11.3": {state: automatic}
  "11.4": {state: automatic}
  "11.5": {state: automatic}

  "12.1.1": *tkp32
  "12.1.2": &controls {state: manual,
    reason: {en: Judged from the control diagrams and the list of instruments, ru: Оценивается по схемам автоматизации и спецификации приборов}}
  "12.1.3": {state: automatic}
  "12.1.4": *controls
  "12.1.5": *controls
  "12.1.6": {state: automatic}
  "12.1.7": *controls
  "12.1.8": {state: automatic}
  "12.1.9": *controls
  "12.1.10": {state: informative, reason: {en: Points to annex Д, ru: Отсылает к приложению Д}}
  "12.2.1": {state: informative, reason: {en: Lists what automation may do, ru: Перечисляет возможные функции автоматики}}
  "12.2.2": {state: automatic}
  "12.2.3": {state: automatic}
  "12.2.4": {state: automatic}
  "12.2.5": {state: automatic}

  "13.1.1": &building {state: informative, reason: {en: Describes the building and what it houses, ru: Описывает здание и его назначение}}
  "13.1.2": {state: automatic}
  "13.1.3": *drawings
  "13.1.4": &station-classes {state: informative, reason: {en: Classifies stations, ru: Классифицирует станции}}
  "13.1.5": *station-classes
  "13.1.6": {state: automatic}
  "13.1.7": *building
  "13.1.8": *drawings
  "13.1.9": {state: informative, reason: {en: Permits the brief to fix structural details, ru: Разрешает оговаривать конструкции в задании}}
  "13.2.1": *drawings
  "13.2.2": {state: automatic}
  "13.2.3": *sizes
  "13.2.4": *drawings
  "13.3": {state: automatic}
  "13.4.1": *drawings
  "13.4.2": *drawings
  "13.5.1": &utility {state: manual,
    reason: {en: Depends on how the utility runs and repairs its stations, ru: Зависит от организации эксплуатации и ремонта на предприятии}}
  "13.5.2": *utility
  "13.6": {state: automatic}
  "13.7.1": {state: automatic}
  "13.7.2": {state: automatic}
  "13.7.3": {state: manual, reason: {en: Needs the ventilation calculation, ru: Нужен расчёт вентиляции}}

  "14.1": {state: informative, reason: {en: States the merits of modular stations, ru: Называет преимущества блочных станций}}
  "14.2": *drawings
  "14.3": {state: automatic}
  "14.4": *figures

  "А.1": &example {state: informative, reason: {en: A worked example, ru: Пример расчёта}}
  "А.2": *example
  "А.2.1": *example
  "А.2.2": *example
  "А.2.3": *example
  "А.2.4": *example

  "Б.1.1": &plotting {state: informative,
    reason: {en: "Reference annex: how to plot the joint operation of pumps and mains", ru: "Справочное приложение: порядок построения графика совместной работы"}}
  "Б.1.2": *plotting
  "Б.1.3": &hydraulics {state: manual,
    reason: {en: Judged from the design's hydraulic calculation, ru: Оценивается по гидравлическому расчёту проекта}}
  "Б.1.4": *hydraulics
  "Б.1.5": *hydraulics
  "Б.1.6": *hydraulics
  "Б.1.7": *hydraulics
  "Б.1.8": *hydraulics
  "Б.2.1": *example
  "Б.2.1.1": *example
  "Б.2.1.2": *example
  "Б.2.1.3": *example
  "Б.2.1.4": *example
  "Б.2.1.5": *example
  "Б.2.1.6": *example
  "Б.2.1.7": *example
  "Б.2.1.8": *example
  "Б.2.2": *example
  "Б.2.2.1": *example
  "Б.2.2.2": *example
  "Б.2.2.3": *example
  "Б.2.2.4": *example
  "Б.2.2.5": *example
  "Б.2.2.6": *example
  "Б.2.2.7": *example
  "Б.2.2.8": *example
  "Б.2.2.9": *example
  "Б.2.2.10": *example
  "Б.2.2.11": *example
  "Б.2.3": *example
  "Б.2.3.1": *example
  "Б.2.3.2": *example
  "Б.2.3.3": *example
  "Б.2.3.4": *example
  "Б.2.3.5": *example

  "В.1.1": {state: automatic}
  "В.1.2": {state: informative, reason: {en: Allows vacuum pumps at any station, ru: Допускает вакуум-насосы на любых станциях}}
  "В.1.3": {state: automatic}
  "В.1.4": {state: automatic}
  "В.1.5": {state: manual, reason: {en: Depends on how the station is run, ru: Зависит от режима эксплуатации станции}}
  "В.1.6": {state: automatic}
  "В.1.7": {state: automatic}
  "В.1.8": {state: automatic}
  "В.1.9": {state: automatic}
  "В.2": *example
  "В.2.1": *example
  "В.2.2": *example
  "В.2.3": *example
  "В.2.4": *example
  "В.2.5": *example
  "В.3.1": {state: automatic}
  "В.3.2": *figures
  "В.3.3": {state: informative, reason: {en: Names an advantage of the priming chamber, ru: Называет преимущество камеры для заливки}}
  "В.3.4": {state: informative,
    reason: {en: "Refers to the allowable suction lift, which is checked under 5.2", ru: "Отсылает к допустимой высоте всасывания, которая проверяется по 5.2"}}
  "В.4.1": *figures
  "В.4.2": *figures
  "В.4.3": &ejector {state: manual,
    reason: {en: The ejector's sizes are computed and shown for comparison with its drawing, ru: Размеры эжектора вычисляются и выводятся для сравнения с его чертежом}}
  "В.4.4": {state: automatic}
  "В.4.5": *ejector
  "В.4.6": {state: informative,
    reason: {en: Converts the air flow to a mass flow; no size depends on it, ru: Переводит расход воздуха в массовый; размеры от него не зависят}}
  "В.4.7": {state: automatic}
  "В.4.8": *ejector
  "В.4.9": *ejector
  "В.4.10": *ejector
  "В.4.11": {state: manual, reason: {en: The diffuser is checked on the ejector's drawing, ru: Диффузор проверяется по чертежу эжектора}}
  "В.5": *example
  "В.5.1": *example
  "В.5.2": *example
  "В.5.3": *example
  "В.5.4": *example
  "В.5.5": *example
  "В.5.6": *example
  "В.5.7": *example
  "В.5.8": *example
  "В.5.9": *example
  "В.5.10": *example
  "В.5.11": *example
  "В.5.12": *example
  "В.5.13": *example

  "Г.1.1": &hammer {state: informative,
    reason: {en: Describes the causes and effects of water hammer, ru: Описывает причины и последствия гидравлического удара}}
  "Г.1.2": *hammer
  "Г.1.3": {state: manual,
    reason: {en: "Defers to TKP 45-4.01-197, whose text is not at hand", ru: "Отсылает к ТКП 45-4.01-197, текста которого нет"}}
  "Г.1.4": *figures
  "Г.1.5": {state: automatic}
  "Г.1.6": {state: automatic}
  "Г.1.7": {state: automatic}
  "Г.1.8": {state: informative, reason: {en: Names the simplest means of protection, ru: Называет простейшие средства защиты}}
  "Г.2.1.1": {state: unavailable,
    reason: {en: Formula (Г.1) for the air vessel's volume is missing from the copy read, ru: Формула (Г.1) для объёма колпака в доступном экземпляре отсутствует}}
  "Г.2.1.2": {state: automatic}
  "Г.2.1.3": {state: automatic}
  "Г.2.1.4": {state: manual,
    reason: {en: Refers to the rules for pressure vessels; whether they apply is computed, ru: Отсылает к правилам для сосудов под давлением; их применимость вычисляется}}
  "Г.2.2.1": *example
  "Г.2.2.2": *example
  "Г.2.2.3": *example
  "Г.2.2.4": {state: unavailable,
    reason: {en: Formulas (Г.4) and (Г.5) are illegible in the copy read, ru: Формулы (Г.4) и (Г.5) в доступном экземпляре не читаются}}

  "Д.1": &appraisal {state: informative,
    reason: {en: "Reference annex: a method of appraising variable-speed drives", ru: "Справочное приложение: методика оценки эффективности регулируемого привода"}}
  "Д.2": *appraisal
  "Д.3.1": *appraisal
  "Д.3.2": *appraisal
  "Д.4.1": *appraisal
  "Д.4.2": *appraisal
