- id: tkp200/10.3.2/lifting-gear
  clause: "10.3.2"
  level: mandatory
  title: {en: Choice of lifting gear, ru: Выбор грузоподъёмного устройства}
  remedy: {en: Choose the lifting gear by ТКП 45-4.01-32., ru: Принять грузоподъёмное устройство по ТКП 45-4.01-32.}
  question:
    en: >-
      For orientation only, СП 31.13330 asks a hoist or underslung crane up to 5 t, a bridge crane above that, and an
      electric one for a lift over 6 m or a runway over 18 m. Does the gear meet ТКП 45-4.01-32, 12.2.25?
    ru: >-
      Для ориентира: по СП 31.13330 до 5 т нужна таль или кран-балка, свыше — мостовой кран, а при подъёме более 6 м
      или пути более 18 м — электрический. Отвечает ли устройство ТКП 45-4.01-32 (12.2.25)?
  show:
    - {value: hall.heaviest_load}
    - {value: hall.crane.kind}
    - {value: hall.crane.capacity}
    - {value: hall.crane.lift}
    - {value: hall.crane.runway_length}

- id: tkp200/10.3.3/crane-height
  clause: "10.3.3"
  level: mandatory
  title: {en: Height of the crane above the assembly area, ru: Высота установки крана над монтажной площадкой}
  remedy: {en: Mount the lifting gear higher., ru: Установить грузоподъёмное устройство выше.}
  when: &on_rails hall.crane.present and hall.crane.kind in ["hoist", "underslung", "bridge"]
  check: hall.crane.mounting_height >= 3.5 m
  given: {hall.crane: {present: true, kind: hoist}}
  examples:
    - vary: {hall.crane.mounting_height: {3499 mm: fail, 3.5 m: pass, 3501 mm: pass}}
    - {hall.crane.kind: rigging, expect: not_applicable}

- id: tkp200/10.3.5/assembly-area
  clause: "10.3.5"
  level: mandatory
  title: {en: Assembly area, ru: Монтажная площадка}
  remedy: {en: Provide an assembly area at ground level at the end of the building., ru: Предусмотреть монтажную площадку в торце здания на уровне земли.}
  when: count(hall.pumps) > 0
  check: hall.assembly_area.present
  examples:
    - {hall.pumps: 1, vary: {hall.assembly_area.present: {true: pass, false: fail}}}
    - {hall.pumps: 0, expect: not_applicable}

- id: tkp200/10.3.5/passage-around-unit
  clause: "10.3.5"
  level: mandatory
  same_as: sp31/13.4/passage-around-unit

- id: tkp200/10.3.5/level
  clause: "10.3.5"
  level: mandatory
  title: {en: Level of the assembly area, ru: Отметка монтажной площадки}
  remedy: {en: Raise the assembly area to ground level., ru: Поднять монтажную площадку до уровня земли.}
  reading:
    en: A floor normally stands a little above the ground and no tolerance is given, so only an area below ground fails.
    ru: Пол обычно немного выше земли, а допуск не задан, поэтому нарушением считается только площадка ниже уровня земли.
  when: hall.assembly_area.present
  check: hall.assembly_area.level >= site.ground_level
  examples:
    - {hall.assembly_area.present: true, site.ground_level: 100, vary: {hall.assembly_area.level: {99.99: fail, 100: pass, 100.15: pass}}}

- id: tkp200/10.3.5/access
  clause: "10.3.5"
  also: ["10.3.3", "13.4.2"]
  level: mandatory
  title: {en: Use of the assembly area, ru: Условия работы на монтажной площадке}
  remedy: {en: Move or enlarge the assembly area., ru: Изменить положение или размеры монтажной площадки.}
  when: hall.assembly_area.present
  question:
    en: >-
      Is the area at the hall's end by the access road, where a vehicle can drive in, the hook can reach and unload
      the largest item, and a pump can be stripped?
    ru: >-
      Находится ли площадка в торце зала у подъезда, может ли на неё въехать транспорт, кран — снять с него самый
      крупный груз, и хватает ли места для разборки насоса?
  show: [{value: hall.assembly_area.length}, {value: hall.assembly_area.width}, {value: hall.assembly_area.level}, {value: site.ground_level}]
  examples:
    - vary: {hall.assembly_area.present: {true: manual, false: not_applicable}}

- id: tkp200/10.3.6/railing
  clause: "10.3.6"
  level: mandatory
  title: {en: Railing of the assembly area, ru: Ограждение монтажной площадки}
  remedy: {en: Rail the assembly area to the required height., ru: Выполнить ограждение монтажной площадки требуемой высоты.}
  reading:
    en: The height is taken as a minimum. A half-sunken station has the same drop, so it is checked too.
    ru: Высота принята как наименьшая. В полузаглублённой станции есть такой же перепад, поэтому она тоже проверяется.
  when: building.setting != "surface" and hall.assembly_area.present
  check: hall.assembly_area.railing_height >= 0.7 m
  given: {building.setting: sunken, hall.assembly_area.present: true}
  examples:
    - vary: {hall.assembly_area.railing_height: {699 mm: fail, 700 mm: pass, 701 mm: pass}}
    - {building.setting: surface, expect: not_applicable}

- id: tkp200/10.3.7/hall-height
  clause: "10.3.7"
  level: mandatory
  title: {en: Height of a hall with a crane, ru: Высота зала с краном}
  remedy: {en: Raise the hall to the height by formula (10.1)., ru: Увеличить высоту зала до вычисленной по формуле (10.1).}
  when: &crane hall.crane.present and hall.crane.kind in ["underslung", "bridge"]
  check: >-
    hall.height >= crane_hall_height(hall.crane.beam_height, hall.crane.hook_drop, hall.crane.sling_height,
    hall.carried_height, hall.installed_height, 0.5 m, 0.1 m)
  given:
    hall.crane: {present: true, kind: underslung, beam_height: 0.4 m, hook_drop: 0.9 m, sling_height: 0.7 m}
    hall.carried_height: 1.2 m
    hall.installed_height: 1.6 m
  examples:
    - vary: {hall.height: {5399.9 mm: fail, 5.4 m: pass, 5401 mm: pass}}
    - {hall.crane.kind: hoist, expect: not_applicable}
    - {hall.height: 6 m, hall.crane.hook_drop: null, expect: no_data}

- id: tkp200/10.3.7/sling-height
  clause: "10.3.7"
  level: mandatory
  title: {en: Sling height taken for the hall's height, ru: Высота строповки в расчёте высоты зала}
  remedy: {en: Take a sling height from 0.5 to 1 m., ru: "Принять высоту строповки от 0,5 до 1 м."}
  reading: {en: "Longer slings only make the hall higher, so they draw a warning.", ru: "Большая высота строповки лишь увеличивает высоту зала, поэтому даёт предупреждение."}
  when: *crane
  check: hall.crane.sling_height >= 0.5 m
  prefer: hall.crane.sling_height <= 1 m
  given: {hall.crane: {present: true, kind: bridge}}
  examples:
    - vary: {hall.crane.sling_height: {499 mm: fail, 500 mm: pass, 1 m: pass, 1001 mm: warning}}

- id: tkp200/10.3.7/end-stops
  clause: "10.3.7"
  level: mandatory
  title: {en: End stops on the runway, ru: Упоры на концах кранового пути}
  remedy: {en: Fit stops at both ends of the runway., ru: Установить упоры на обоих концах кранового пути.}
  when: *on_rails
  check: hall.crane.end_stops
  examples:
    - {hall.crane: {present: true, kind: bridge}, vary: {hall.crane.end_stops: {true: pass, false: fail}}}

- id: tkp200/10.3.8/crane-access
  clause: "10.3.8"
  level: mandatory
  title: {en: Access for servicing the crane, ru: Доступ для обслуживания крана}
  remedy: {en: Provide platforms and ladders for the crane., ru: Предусмотреть площадки и лестницы для обслуживания крана.}
  when: *crane
  question:
    en: Has a single-girder or electric crane a fixed or mobile platform with a ladder, and does it suit its duty?
    ru: Есть ли у однобалочного или электрического крана постоянная или передвижная площадка с лестницей и отвечает ли он режиму работы?
  examples:
    - {hall.crane.present: true, vary: {hall.crane.kind: {underslung: manual, hoist: not_applicable}}}

- id: tkp200/10.3.8/monorail-outreach
  clause: "10.3.8"
  level: recommended
  title: {en: Run of the monorail beyond the building, ru: Вынос монорельса за пределы здания}
  remedy: {en: Extend the monorail outside the building., ru: Удлинить монорельс за пределы здания.}
  reading:
    en: The clause offers such a hoist for particular cases, so a shorter run is a warning.
    ru: Пункт предлагает такую таль для отдельных случаев, поэтому меньший вынос даёт предупреждение.
  when: hall.crane.present and hall.crane.kind == "hoist"
  check: hall.crane.outreach >= 3 m
  examples:
    - {hall.crane: {present: true, kind: hoist}, vary: {hall.crane.outreach: {2999 mm: warning, 3 m: pass, 3001 mm: pass}}}

- id: tkp200/10.3.12/gate
  clause: "10.3.12"
  level: mandatory
  title: {en: Gate to the assembly area, ru: Ворота на монтажную площадку}
  remedy: {en: Provide a gate for bringing in equipment., ru: Предусмотреть ворота для доставки оборудования.}
  when: hall.assembly_area.present
  check: hall.gate.present
  examples:
    - {hall.assembly_area.present: true, vary: {hall.gate.present: {true: pass, false: fail}}}

- id: tkp200/10.3.12/gate-width
  clause: "10.3.12"
  level: mandatory
  title: {en: Gate width, ru: Ширина ворот}
  remedy: {en: Make the gate 0.3 m wider than the widest unit., ru: "Принять ворота на 0,3 м шире самого широкого агрегата."}
  reading: {en: The margin is taken as a minimum; a wider gate is no breach., ru: Запас принят как наименьший; более широкие ворота не нарушение.}
  when: hall.gate.present
  check: hall.gate.width >= hall.widest_unit + 0.25 m
  prefer: hall.gate.width >= hall.widest_unit + 0.3 m
  given: {hall.gate.present: true, hall.widest_unit: 1.2 m}
  examples:
    - vary: {hall.gate.width: {1449 mm: fail, 1450 mm: warning, 1499 mm: warning, 1.5 m: pass, 1501 mm: pass}}

- id: tkp200/10.3.12/gate-height
  clause: "10.3.12"
  level: mandatory
  title: {en: Gate height, ru: Высота ворот}
  remedy: {en: Make the gate 3 m high or more., ru: Принять высоту ворот не менее 3 м.}
  when: hall.gate.present
  check: hall.gate.height >= 2.5 m
  prefer: hall.gate.height >= 3 m
  examples:
    - {hall.gate.present: true, vary: {hall.gate.height: {2499 mm: fail, 2.5 m: warning, 2999 mm: warning, 3 m: pass, 3001 mm: pass}}}

- id: tkp200/10.3.12/gate-for-vehicle
  clause: "10.3.12"
  level: mandatory
  same_as: sp31/13.4/gate-for-vehicle
