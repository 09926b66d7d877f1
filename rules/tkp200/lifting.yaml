- id: tkp200/10.3.2/lifting-gear
  clause: "10.3.2"
  level: mandatory
  title: {en: Choice of lifting gear, ru: Выбор грузоподъёмного устройства}
  remedy: {en: Choose the lifting gear by TKP 45-4.01-32., ru: Принять грузоподъёмное устройство по ТКП 45-4.01-32.}
  question:
    en: >-
      Does the gear meet TKP 45-4.01-32 (12.2.25)? That code is not at hand. For orientation, SP 31.13330 asks a
      hoist or underslung crane up to 5 t, a bridge crane above that, and an electric one for a lift over 6 m or a
      runway over 18 m.
    ru: >-
      Отвечает ли устройство ТКП 45-4.01-32 (12.2.25)? Его текста нет. Для ориентира, по СП 31.13330: до 5 т — таль
      или кран-балка, свыше — мостовой кран; при подъёме более 6 м или пути более 18 м — с электроприводом.
  show:
    - {value: hall.heaviest_load}
    - {value: hall.crane.kind}
    - {value: hall.crane.electric}
    - {value: hall.crane.capacity}
    - {value: hall.crane.lift}
    - {value: hall.crane.runway_length}

- id: tkp200/10.3.3/crane-height
  clause: "10.3.3"
  level: mandatory
  title: {en: Height of the crane above the assembly area, ru: Высота установки крана над монтажной площадкой}
  remedy:
    en: Mount the lifting gear at least 3.5 m above the assembly area.
    ru: Установить грузоподъёмное устройство не ниже 3,5 м над монтажной площадкой.
  when: &on_rails hall.crane.present and hall.crane.kind in ["hoist", "underslung", "bridge"]
  check: hall.crane.mounting_height >= 3.5 m
  given: {hall.crane: {present: true, kind: hoist}}
  examples:
    - vary: {hall.crane.mounting_height: {3499 mm: fail, 3.5 m: pass, 3501 mm: pass}}
    - {hall.crane.kind: rigging, expect: not_applicable}

- id: tkp200/10.3.3/roof-height
  clause: "10.3.3"
  level: mandatory
  title: {en: Height from the assembly area to the roof, ru: Высота от монтажной площадки до перекрытия}
  remedy:
    en: Raise the roof so that the lifting gear fits under it at its height above the assembly area.
    ru: Поднять перекрытие, чтобы грузоподъёмное устройство помещалось под ним на принятой высоте над площадкой.
  reading:
    en: Formula (10.1) counts from the hall's floor, so in a sunken hall it does not show that the crane clears the area.
    ru: Формула (10.1) даёт высоту от пола зала и в заглублённой станции не гарантирует нужной высоты над площадкой.
  when: >-
    building.setting != "surface" and hall.assembly_area.present
    and hall.crane.present and hall.crane.kind in ["hoist", "underslung", "bridge"]
  check: hall.floor_level + hall.height - hall.assembly_area.level >= hall.crane.mounting_height
  given:
    building.setting: sunken
    hall: {floor_level: 97, assembly_area.level: 100, crane: {kind: bridge, mounting_height: 4 m}}
  examples:
    - vary: {hall.height: {6.99 m: fail, 7 m: pass, 7.01 m: pass}}
    - {building.setting: surface, expect: not_applicable}
    - {hall.crane.kind: rigging, expect: not_applicable}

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

- id: tkp200/10.3.8/capacity
  clause: "10.3.8"
  level: mandatory
  title: {en: Capacity of the lifting gear, ru: Грузоподъёмность крана или тали}
  remedy: {en: Choose gear that lifts the heaviest load., ru: "Принять устройство, рассчитанное на самый тяжёлый груз."}
  reading:
    en: The clause asks that the gear suit its load. At the least it must lift the heaviest unit, or its heaviest part.
    ru: Пункт требует учитывать нагрузку на устройство. Как минимум оно должно поднимать самый тяжёлый агрегат или его часть.
  when: *on_rails
  check: hall.crane.capacity >= hall.heaviest_load
  given: {hall: {crane.kind: underslung, heaviest_load: 2 t}}
  examples:
    - vary: {hall.crane.capacity: {1.99 t: fail, 2 t: pass, 3.2 t: pass}}
    - {hall.crane.kind: rigging, expect: not_applicable}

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
