- id: textbook/VI.4/floor-above-water
  clause: VI.4
  level: recommended
  title: {en: Floor level of a surface building, ru: Отметка пола незаглублённого здания}
  remedy:
    en: Raise the floor above the source's highest level, or design a watertight underground part.
    ru: Поднять пол выше максимального уровня воды в источнике или запроектировать водонепроницаемую подземную часть.
  each: source in sources if source.kind in ["river", "lake", "canal"]
  when: building.setting == "surface"
  check: hall.floor_level > source.max_level
  given: {source: {kind: river, max_level: 10}, building.setting: surface}
  examples:
    - vary: {hall.floor_level: {9: warning, 10: warning, 10.1: pass}}
    - {building.setting: sunken, expect: not_applicable}

- id: textbook/VII.2/level-swing
  clause: VII.2
  level: recommended
  title: {en: Swing of the source's level at a surface building, ru: Колебание уровня в источнике при незаглублённом здании}
  remedy:
    en: Where the level swings by more than 3–4 m, sink the pumps into a dry chamber.
    ru: При колебании уровня более 3–4 м заглубить насосы в сухую камеру.
  each: source in sources if source.kind in ["river", "lake", "canal"]
  when: kind == "first_lift" and building.setting == "surface" and count(hall.pumps) > 0
  check: source.max_level - source.min_level <= 4 m
  prefer: source.max_level - source.min_level <= 3 m
  given: {kind: first_lift, source: {kind: river, min_level: 10}, building.setting: surface, hall.pumps: 1}
  examples:
    - {source.max_level: 13, expect: pass}
    - {source.max_level: 14, expect: warning, limit: 3 m}
    - {source.max_level: 15, expect: warning, limit: 4 m}
    - {hall.pumps: 0, expect: not_applicable}

- id: textbook/IX.6/between-units
  clause: IX.6
  level: recommended
  title: {en: Passage between units, ru: Проход между агрегатами}
  remedy:
    en: Leave 1 m between units, or 1.2 m if the motors are of more than 500 V.
    ru: Оставить между агрегатами не менее 1 м, а при двигателях выше 500 В — не менее 1,2 м.
  reading:
    en: The highest motor voltage in the hall governs.
    ru: Определяющим считается наибольшее напряжение двигателей в зале.
  each: passage in hall.clearances if passage.kind == "between_pumps"
  when: kind in ["irrigation", "drainage"]
  check: passage.width >= (1 m if all(pump.type.motor.voltage <= 500 V for pump in hall.pumps) else 1.2 m)
  given: {kind: irrigation, passage.kind: between_pumps}
  examples:
    - {hall.pumps: [{type.motor.voltage: 500 V}], vary: {passage.width: {0.999 m: warning, 1 m: pass}}}
    - {hall.pumps: [{type.motor.voltage: 501 V}], vary: {passage.width: {1.199 m: warning, 1.2 m: pass}}}
    - {kind: second_lift, expect: not_applicable}

- id: textbook/IX.6/unit-to-wall
  clause: IX.6
  level: recommended
  title: {en: Passage between a unit and the wall, ru: Проход между агрегатом и стеной}
  remedy:
    en: Leave 1 m between the unit and the wall, or 0.7 m in a shaft station.
    ru: Оставить между агрегатом и стеной не менее 1 м, а в шахтной станции — не менее 0,7 м.
  reading:
    en: A sunken station counts as a shaft station.
    ru: Шахтной считается заглублённая станция.
  each: passage in hall.clearances if passage.kind == "pump_to_wall"
  when: kind in ["irrigation", "drainage"]
  check: passage.width >= (0.7 m if building.setting == "sunken" else 1 m)
  given: {kind: irrigation, passage.kind: pump_to_wall}
  examples:
    - {building.setting: sunken, vary: {passage.width: {0.699 m: warning, 0.7 m: pass}}}
    - {building.setting: surface, vary: {passage.width: {0.999 m: warning, 1 m: pass}}}

- id: textbook/IX.6/other-passages
  clause: IX.6
  level: recommended
  title: {en: Passage by the equipment, ru: Проход у оборудования}
  remedy:
    en: Leave 1.5 m before a switchboard and between compressors, and 0.7 m between fixed parts of other equipment.
    ru: Оставить не менее 1,5 м перед щитом и между компрессорами и не менее 0,7 м между неподвижными частями прочего оборудования.
  each: passage in hall.clearances if passage.kind in ["before_switchboard", "between_compressors", "between_equipment"]
  when: kind in ["irrigation", "drainage"]
  check: passage.width >= (0.7 m if passage.kind == "between_equipment" else 1.5 m)
  given: {kind: drainage}
  examples:
    - {passage.kind: between_equipment, vary: {passage.width: {0.699 m: warning, 0.7 m: pass}}}
    - {passage.kind: before_switchboard, vary: {passage.width: {1.499 m: warning, 1.5 m: pass}}}
    - {passage.kind: between_compressors, passage.width: 1.2 m, expect: warning}

- id: textbook/IX.6/assembly-area
  clause: IX.6
  level: recommended
  title: {en: Passage around a unit on the assembly area, ru: Проход вокруг агрегата на монтажной площадке}
  remedy:
    en: Enlarge the assembly area to leave 0.7 m around the dismantled unit.
    ru: Увеличить монтажную площадку, оставив вокруг разобранного агрегата проход не менее 0,7 м.
  when: kind in ["irrigation", "drainage"] and hall.assembly_area.present
  check: hall.assembly_area.passage >= 0.7 m
  given: {kind: irrigation}
  examples:
    - vary: {hall.assembly_area.passage: {0.699 m: warning, 0.7 m: pass, 1 m: pass}}
    - {hall.assembly_area.present: false, expect: not_applicable}

- id: textbook/IX.6/hall-height
  clause: IX.6
  level: recommended
  title: {en: Height of a hall without lifting gear, ru: Высота зала без подъёмных устройств}
  remedy:
    en: Make the hall at least 3 m high.
    ru: Принять высоту зала не менее 3 м.
  when: kind in ["irrigation", "drainage"] and (not hall.crane.present or hall.crane.kind in ["rigging", "portable"])
  check: hall.height >= 3 m
  given: {kind: irrigation, hall.crane.present: false}
  examples:
    - vary: {hall.height: {2.99 m: warning, 3 m: pass, 4 m: pass}}
    - {hall.crane: {present: true, kind: bridge}, expect: not_applicable}

- id: textbook/VII.8/ventilation
  clause: VII.8
  also: [VII.1]
  level: recommended
  title: {en: Ventilation that suits the building, ru: Вентиляция по типу здания}
  remedy:
    en: Ventilate the building, and use fans for its underground part.
    ru: Предусмотреть вентиляцию здания, а для подземной части — механическую.
  reading:
    en: Only a sunken station is taken to have an underground part.
    ru: Подземная часть считается имеющейся только у заглублённой станции.
  check: building.ventilation == "mechanical" or (building.ventilation == "natural" and building.setting != "sunken")
  examples:
    - {building.setting: sunken, vary: {building.ventilation: {mechanical: pass, natural: warning}}}
    - {building.setting: surface, vary: {building.ventilation: {natural: pass, none: warning}}}

- id: textbook/VII.8/hall-temperature
  clause: VII.8
  level: recommended
  title: {en: Air temperature in a staffed hall, ru: Температура воздуха в зале с постоянным персоналом}
  remedy:
    en: Heat the hall to 16 °C.
    ru: Рассчитать отопление зала на 16 °C.
  reading:
    en: The book asks this of a year-round station that is not automated, by which it means one with permanent staff.
    ru: Требование относится к круглогодичной неавтоматизированной станции, под которой учебник понимает станцию с постоянным персоналом.
  when: automation.permanent_staff and (kind in ["first_lift", "second_lift"] or not reclamation.seasonal)
  check: hall.temperature >= 16 °C
  given: {kind: second_lift, automation.permanent_staff: true}
  examples:
    - vary: {hall.temperature: {15.99 °C: warning, 16 °C: pass, 18 °C: pass}}
    - {kind: irrigation, reclamation.seasonal: true, expect: not_applicable}
