- id: tkp200/13.1.2/booster-building
  clause: "13.1.2"
  level: recommended
  title: {en: Detached surface building for a booster station, ru: Отдельное наземное здание повысительной станции}
  remedy:
    en: House the station in a detached surface building, or join it to a heat or transformer substation.
    ru: Разместить станцию в отдельном наземном здании или сблокировать её с ЦТП или ТП.
  when: kind == "booster"
  check: building.placement == "with_substation" or (building.placement == "detached" and building.setting == "surface")
  given: {kind: booster, building: {placement: detached, setting: surface}}
  examples:
    - vary: {building.placement: {detached: pass, with_substation: pass, built_in: warning}}
    - {building.setting: sunken, expect: warning}
    - {kind: second_lift, expect: not_applicable}

- id: tkp200/13.1.2/own-entrance
  clause: "13.1.2"
  level: mandatory
  title: {en: Own entrance of a station joined to a substation, ru: Отдельный вход при блокировке с ЦТП или ТП}
  remedy: {en: Give the station its own entrance., ru: Выполнить для станции отдельный вход.}
  when: kind == "booster" and building.placement == "with_substation"
  check: building.way_out in ["outside", "outside_stair"]
  given: {kind: booster, building.placement: with_substation}
  examples:
    - vary: {building.way_out: {outside: pass, other_room: fail}}
    - {building.placement: detached, expect: not_applicable}

- id: tkp200/13.1.3/structure
  clause: "13.1.3"
  also: ["10.3.13", "13.4.1"]
  level: mandatory
  title: {en: Type and structure of the building, ru: Тип и конструкция здания}
  remedy: {en: Support the type and the sizes of the building., ru: Обосновать тип и габариты здания.}
  question:
    en: >-
      Does the building fit standard precast sizes and allow efficient running, low losses, sound waterproofing and quick
      erection, preferably with a rectangular single-storey hall?
    ru: >-
      Увязано ли здание с типовыми железобетонными конструкциями и обеспечивает ли оно экономичную работу, малые потери,
      надёжную гидроизоляцию и быстрое возведение, желательно с прямоугольным одноэтажным залом?

- id: tkp200/13.3/underground-size
  clause: "13.3"
  also: ["13.1.8"]
  level: mandatory
  title: {en: Size of the underground part, ru: Объём подземной части}
  remedy: {en: Reduce the underground part and move auxiliaries out of it., ru: Сократить подземную часть и вынести из неё вспомогательные системы.}
  when: building.setting != "surface"
  question:
    en: Is the underground part as small as service and strength allow, with no auxiliaries that could stand elsewhere?
    ru: Сведена ли подземная часть к минимуму по условиям обслуживания и прочности и вынесено ли из неё всё, что можно вынести?
  examples:
    - vary: {building.setting: {sunken: manual, surface: not_applicable}}

- id: tkp200/13.3/exits
  clause: "13.3"
  level: mandatory
  title: {en: Exits from an underground part over 18 m long, ru: Число выходов из подземной части длиннее 18 м}
  remedy: {en: Provide a second exit from the underground part., ru: Предусмотреть второй выход из подземной части.}
  reading:
    en: A sunken hall is itself underground, so its length counts whatever length is stated for the underground part.
    ru: Заглублённый зал сам входит в подземную часть, поэтому его длина учитывается независимо от указанной для неё.
  when: >-
    building.setting != "surface"
    and (building.underground_length > 18 m or (count(hall.pumps) > 0 and hall.longest_side > 18 m))
  check: building.underground_exits >= 2
  given: {building: {setting: half_sunken, underground_length: 24 m, underground_exits: 1}, hall: {pumps: 1, longest_side: 12 m}}
  examples:
    - vary: {building.underground_exits: {1: fail, 2: pass, 3: pass}}
    - vary: {building.underground_length: {17.99 m: not_applicable, 18 m: not_applicable, 18.01 m: fail}}
    - {building.underground_length: 12 m, vary: {hall.longest_side: {18 m: not_applicable, 18.01 m: fail}}}
    - {building.underground_length: 12 m, hall: {pumps: 0, longest_side: null}, expect: not_applicable}
    - {building.setting: surface, expect: not_applicable}

- id: tkp200/13.6/fire-resistance
  clause: "13.6"
  level: mandatory
  title: {en: Fire resistance of the building, ru: Степень огнестойкости здания}
  remedy: {en: Design the building to fire resistance IV or better., ru: Принять степень огнестойкости здания не ниже IV.}
  check: building.fire_resistance in ["I", "II", "III", "IV"]
  examples:
    - vary: {building.fire_resistance: {I: pass, II: pass, III: pass, IV: pass, V: fail}}

- id: tkp200/13.6/fire-codes
  clause: "13.6"
  level: mandatory
  title: {en: Fire safety and escape routes, ru: Пожарная безопасность и эвакуация}
  remedy: {en: Bring the building into line with the fire codes., ru: Привести здание в соответствие с противопожарными нормами.}
  question:
    en: Does the building meet TKP 45-3.02-90, TKP 45-2.02-138 and SNB 2.02.01, and its exits SNB 2.02.02?
    ru: Отвечает ли здание ТКП 45-3.02-90, ТКП 45-2.02-138 и СНБ 2.02.01, а его выходы — СНБ 2.02.02?

- id: tkp200/13.7.1/ventilation
  clause: "13.7.1"
  level: mandatory
  title: {en: Ventilation of the building, ru: Вентиляция здания}
  remedy: {en: Provide ventilation., ru: Предусмотреть вентиляцию.}
  check: building.ventilation != "none"
  examples:
    - vary: {building.ventilation: {natural: pass, mechanical: pass, none: fail}}

- id: tkp200/13.7.1/heating-design
  clause: "13.7.1"
  also: ["13.7.2"]
  level: mandatory
  title: {en: Design of heating and ventilation, ru: Проект отопления и вентиляции}
  remedy: {en: Design heating and ventilation to SNB 4.02.01., ru: Выполнить отопление и вентиляцию по СНБ 4.02.01.}
  question:
    en: Do heating and ventilation follow SNB 4.02.01 and keep electrical rooms as warm as their equipment needs?
    ru: Выполнены ли отопление и вентиляция по СНБ 4.02.01 и держат ли они в электропомещениях нужную оборудованию температуру?

- id: tkp200/13.7.3/mechanical-ventilation
  clause: "13.7.3"
  level: mandatory
  title: {en: Need for mechanical ventilation, ru: Необходимость механической вентиляции}
  remedy: {en: "Use natural ventilation, or show that it is not enough.", ru: Принять естественную вентиляцию или обосновать её недостаточность.}
  when: building.ventilation == "mechanical"
  question: {en: "Is natural ventilation shown to be impossible or not enough?", ru: "Показано ли, что естественная вентиляция невозможна или недостаточна?"}
  examples:
    - vary: {building.ventilation: {mechanical: manual, natural: not_applicable}}

- id: tkp200/11.1/electrical-design
  clause: "11.1"
  level: mandatory
  title: {en: Electrical installation, ru: Электрохозяйство станции}
  remedy: {en: Complete the electrical part of the design., ru: Доработать электротехническую часть проекта.}
  question:
    en: Does the equipment that starts, controls and stops the drives meet the electrical rules that the code cites as [10]?
    ru: Отвечает ли оборудование для пуска, регулирования и остановки приводов правилам, на которые ТКП ссылается как на [10]?

- id: tkp200/11.3/own-meter
  clause: "11.3"
  level: mandatory
  title: {en: Separate metering of a station joined to a substation, ru: Отдельный учёт электроэнергии при блокировке с ЦТП или ТП}
  remedy: {en: Meter the station's electricity apart from other users., ru: Выделить учёт электроэнергии станции.}
  when: kind == "booster" and building.placement == "with_substation"
  check: power.own_meter
  given: {kind: booster, building.placement: with_substation}
  examples:
    - vary: {power.own_meter: {true: pass, false: fail}}
    - {building.placement: detached, expect: not_applicable}

- id: tkp200/11.4/lighting-groups
  clause: "11.4"
  level: mandatory
  title: {en: Lighting groups in the hall, ru: Число групп освещения зала}
  remedy: {en: Split the hall's lights into groups that are switched separately., ru: Разделить светильники зала на раздельно включаемые группы.}
  reading: {en: Switching by groups needs at least two of them., ru: Для включения по группам их нужно не менее двух.}
  check: power.lighting_groups >= 2
  examples:
    - vary: {power.lighting_groups: {1: fail, 2: pass, 3: pass}}

- id: tkp200/11.5/standby-lighting
  clause: "11.5"
  level: mandatory
  title: {en: Automatic standby lighting of a staffed station, ru: Автоматическое резервное освещение на станции с персоналом}
  remedy: {en: Make the standby lighting come on by itself., ru: Выполнить резервное освещение с автоматическим включением.}
  when: automation.permanent_staff
  check: power.automatic_standby_lighting
  examples:
    - {automation.permanent_staff: true, vary: {power.automatic_standby_lighting: {true: pass, false: fail}}}
    - {automation.permanent_staff: false, expect: not_applicable}
