format: 1
id: textbook
name: {en: Textbook, ru: Учебник}
title:
  en: Pumps and Pumping Stations, a textbook prepared by V. V. Rychagov. Cited by chapter and section, so IX.4 is chapter IX, § 4
  ru: Учебник «Насосы и насосные станции», подготовленный В. В. Рычаговым. Ссылка IX.4 означает главу IX, § 4
edition:
  en: 1974 or later; the copy has no title page. It is design practice, not a code
  ru: 1974 г. или позднее; титульного листа в копии нет. Это практика проектирования, а не нормы
provenance:
  en: Text recognised from a scan, without figures. Damaged and suspect numbers are left out
  ru: Текст, распознанный со скана, без рисунков. Повреждённые и сомнительные числа не использованы
kinds: [first_lift, second_lift, irrigation, drainage]
advisory: true
clauses:
  I.1: &terms {state: informative, reason: {en: Defines terms, ru: Вводит понятия}}
  I.2: {state: automatic}
  I.3: *terms
  I.4: *terms
  II.1:
    state: automatic
    reason: {en: "Left out: water quality and bearing water for obsolete makes", ru: Не вошли требования к воде и смазке подшипников для устаревших марок}
  II.2: &theory {state: informative, reason: {en: Theory of pumps; it sets no limit for a station, ru: Теория насосов; требований к станции нет}}
  II.3: *theory
  II.4: *theory
  II.5: *theory
  II.6: *theory
  II.7: *theory
  II.8: *theory
  II.9: *theory
  II.10: *theory
  II.11: *theory
  II.12: *theory
  II.13: {state: automatic}
  II.14:
    state: automatic
    reason:
      en: "Left out: the unstable zone, defined by a lost figure, and how to start an axial pump"
      ru: Не вошли зона неустойчивой работы, заданная утраченным рисунком, и порядок пуска осевого насоса
  II.15:
    state: automatic
    reason:
      en: "Left out: factors on the critical NPSH, from damaged tables; makers give the allowable one"
      ru: Не вошли коэффициенты к критическому кавитационному запасу из повреждённых таблиц; изготовители дают допустимый
  III.1: &lifters
    state: informative
    reason:
      en: Displacement pumps and other lifters, which a description does not cover
      ru: Объёмные насосы и прочие водоподъёмники, которых нет в описании станции
  III.2: *lifters
  III.3: *lifters
  III.4: *lifters
  III.5: *lifters
  III.6: *lifters
  III.7:
    state: informative
    reason:
      en: Design and ratings of vacuum pumps of its day; its figures disagree with VII.8
      ru: Устройство и параметры вакуум-насосов своего времени; числа расходятся с VII.8
  IV.1: *lifters
  IV.2: *lifters
  IV.3: *lifters
  IV.4: *lifters
  IV.5: *lifters
  IV.6: *lifters
  V.1: *lifters
  V.2: *lifters
  VI.1: &layouts {state: informative, reason: {en: Describes typical layouts, ru: Описывает типовые схемы узлов}}
  VI.2: *layouts
  VI.3: *layouts
  VI.4:
    state: automatic
    reason:
      en: Its classes by flow scope other rules; a flow on a boundary goes to the smaller class. Groundwater is not checked
      ru: Деление станций по подаче используется в других правилах; граничная подача относится к меньшему классу. Грунтовые воды не проверяются
  VII.1: {state: automatic}
  VII.2: {state: automatic, reason: {en: "Left out: building types for obsolete makes", ru: Не вошёл выбор типа здания для устаревших марок насосов}}
  VII.3:
    state: automatic
    reason:
      en: "Left out: kinds and voltages of the motors of its day, and the damaged table of torques"
      ru: Не вошли типы и напряжения двигателей того времени и повреждённая таблица моментов
  VII.4: {state: informative, reason: {en: "Belts, gears and couplings of its day", ru: "Ременные, зубчатые и другие передачи своего времени"}}
  VII.5:
    state: informative
    reason:
      en: Ways to start and regulate units, a matter of operation and cost
      ru: Способы пуска и регулирования, выбираемые по условиям эксплуатации и стоимости
  VII.6:
    state: automatic
    reason:
      en: "Left out as damaged or self-contradictory: the suction slope, lengths of reducers, trench depth and the discharge velocity"
      ru: Не вошли из-за повреждений и противоречий уклон всасывающей трубы, длины переходов, глубина канала и скорость в напорных трубах
  VII.7:
    state: automatic
    reason: {en: "Left out: ratings and mounting of obsolete valves", ru: Не вошли параметры и условия установки устаревшей арматуры}
  VII.8:
    state: automatic
    reason:
      en: "Left out: straight runs at meters and the floor's fall, which are suspect; fire protection, now set by codes; service water, oil, air and dewatering, which a description does not cover"
      ru: Не вошли сомнительные прямые участки у водомеров и уклон пола; пожаротушение, заданное теперь нормами; техническое водоснабжение, масло, сжатый воздух и осушение камер, которых нет в описании
  VIII.1: {state: automatic, reason: {en: "Left out: lifters for dug wells", ru: Не вошли водоподъёмники для шахтных колодцев}}
  VIII.2: {state: automatic, reason: {en: "Left out: jet pumps and airlifts", ru: Не вошли водоструйные установки и эрлифты}}
  IX.1: {state: informative, reason: {en: What a design brief holds, ru: Состав исходных данных для проектирования}}
  IX.2:
    state: informative
    reason: {en: "The mean design head, whose formulas are lost", ru: "Средневзвешенный расчётный напор, формулы которого утрачены"}
  IX.3: {state: automatic}
  IX.4:
    state: automatic
    reason:
      en: "Left out: the chamber's volume, printed as a maximum and probably a minimum; damaged tables; siting and structures, which need surveys; fish screens of its day"
      ru: Не вошли объём камеры, напечатанный как наибольший, хотя он, вероятно, наименьший; повреждённые таблицы; выбор места и конструкции, требующие изысканий; рыбозащита того времени
  IX.5:
    state: automatic
    reason:
      en: "Left out: supply canals and conduits, which a description does not cover, and the damaged figures for piers and inlets"
      ru: Не вошли подводящие каналы и водоводы, которых нет в описании, и повреждённые числа для бычков и входных отверстий
  IX.6:
    state: automatic
    reason:
      en: "Left out: sizes defined by lost figures, grades of concrete, and the chamber's volume, which disagrees with IX.4"
      ru: Не вошли размеры, заданные утраченными рисунками, марки бетона и объём камеры, противоречащий IX.4
  IX.7:
    state: informative
    reason: {en: "Hulls of floating stations, which a description does not cover", ru: "Корпуса плавучих станций, которых нет в описании"}
  IX.8: {state: automatic}
  IX.9:
    state: automatic
    reason:
      en: "Written for reclamation mains of 300 mm and more, and applied to smaller ones too. Left out: pipes and joints of its day, supports and soils"
      ru: Написан для мелиоративных водоводов от 300 мм и применяется также к меньшим. Не вошли трубы и стыки того времени, опоры и грунты
  IX.10:
    state: automatic
    reason:
      en: "Left out: the damaged formulas for the wave speed and the peak pressure"
      ru: Не вошли повреждённые формулы скорости волны и наибольшего давления
  IX.11:
    state: automatic
    reason:
      en: "Left out: the damaged limit of velocity in the basin. For sizes the book refers to another manual"
      ru: Не вошла повреждённая скорость в бассейне. За размерами учебник отсылает к другому пособию
  X.1: {state: automatic}
  X.2:
    state: informative
    reason: {en: "A graphical way to find the flow from runoff, whose graphs are lost", ru: "Графический расчёт подачи по стоку, графики которого утрачены"}
  X.3:
    state: automatic
    reason: {en: "Left out: foreign practice, whose figures disagree", ru: "Не вошла зарубежная практика, числа которой противоречат друг другу"}
  X.4: {state: informative, reason: {en: How to draw up an operating plan, ru: Порядок составления эксплуатационного плана}}
  X.5: {state: automatic}
  X.6: {state: automatic}
  XI.1: *layouts
  XI.2:
    state: automatic
    reason:
      en: "Left out: tank volumes, given only as typical, and wind-driven pumps"
      ru: Не вошли объёмы резервуаров, данные лишь как типичные, и ветронасосные установки
  XI.3:
    state: informative
    reason: {en: "Savings from automation, and a damaged formula for the tank", ru: Экономия от автоматизации и повреждённая формула объёма бака}
  XII.1: &economics
    state: informative
    reason: {en: "Economics, at the prices and rates of its day", ru: Экономические расчёты в ценах и нормативах своего времени}
  XII.2: *economics
  XII.3: *economics
  XII.4: {state: automatic, reason: {en: "Left out: siting by cost", ru: Не вошёл выбор места по стоимости}}
  XII.5: {state: informative, reason: {en: Yearly totals of water and energy, ru: Годовые объёмы воды и энергии}}
  XII.6: *economics
  XII.7: {state: informative, reason: {en: Operation of a finished station, ru: Эксплуатация построенной станции}}
