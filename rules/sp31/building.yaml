- id: sp31/10.2/choice-of-pumps
  clause: "10.2"
  level: mandatory
  title: {en: Choice of pumps and their groups, ru: Выбор насосов и их групп}
  remedy:
    en: Support the choice of pumps with calculations of joint operation and cost.
    ru: Обосновать выбор насосов расчётами совместной работы и сравнением затрат.
  question:
    en: >-
      Do calculations of joint operation show the fewest duty pumps and the least surplus head, with a separate
      group for each district that differs much in demand, head or terrain?
    ru: >-
      Подтверждено ли расчётами совместной работы, что число рабочих насосов и избыточные напоры минимальны, а районы
      с резко различными расходами, напорами или рельефом имеют свои группы насосов?

- id: sp31/10.2/foreign-liquids
  clause: "10.2"
  level: mandatory
  title: {en: Other liquids in a drinking-water station, ru: Посторонние жидкости в станции питьевой воды}
  remedy: {en: Move such pumps out of the station., ru: Вынести такие насосы из станции.}
  when: any(group.purpose in ["domestic", "domestic_fire"] for group in pump_groups)
  question:
    en: Is the station free of pumps for odorous or toxic liquids, other than fire-fighting foam solution?
    ru: Исключены ли из станции насосы для пахучих и ядовитых жидкостей, кроме раствора пенообразователя для тушения?
  examples:
    - {pump_groups: [{purpose: domestic}], expect: manual}
    - {pump_groups: [{purpose: industrial}], expect: not_applicable}

- id: sp31/10.19/toilet
  clause: "10.19"
  level: mandatory
  title: {en: Toilet for the staff, ru: Санузел для персонала}
  remedy:
    en: Provide a toilet in the station or within 30 m; an automatic or out-of-town station may have a dry toilet.
    ru: Предусмотреть санузел в станции или не далее 30 м; на автоматической или загородной станции — биотуалет или кабину.
  reading:
    en: At an automatic or out-of-town station either a dry toilet or an ordinary one is accepted.
    ru: На автоматической или загородной станции засчитывается как биотуалет, так и обычный санузел.
  when: not any(source.kind == "borehole" for source in sources)
  let:
    unattended: automation.control == "automatic" and not automation.permanent_staff
  check: >-
    ((unattended or site.outside_settlement) and any(room.kind == "dry_toilet" for room in building.rooms))
    or any(room.kind == "toilet" and room.distance <= 30 m for room in building.rooms)
  given:
    sources: [{kind: reservoir}]
    automation: {control: automatic, permanent_staff: true}
    site.outside_settlement: false
    building.rooms: [{kind: toilet}]
  examples:
    - vary: {building.rooms.0.distance: {0 m: pass, 30 m: pass, 30.1 m: fail}}
    - {building.rooms: [{kind: dry_toilet}], vary: {automation.permanent_staff: {true: fail, false: pass}}}
    - {building.rooms: [{kind: dry_toilet}], site.outside_settlement: true, expect: pass}
    - {sources: [{kind: borehole}], expect: not_applicable}

- id: sp31/10.19/staff-room
  clause: "10.19"
  level: mandatory
  title: {en: Staff room with a clothes locker, ru: Помещение персонала со шкафчиком для одежды}
  remedy: {en: Provide a staff room with a clothes locker in the station., ru: Предусмотреть в станции помещение персонала со шкафчиком для одежды.}
  reading:
    en: The relief for a nearby building covers the toilet only, so this room must be in the station.
    ru: Послабление при соседнем здании касается только санузла, поэтому это помещение должно быть в самой станции.
  check: any(room.kind == "staff" and room.in_station for room in building.rooms)
  examples:
    - {building.rooms: [{kind: staff}], vary: {building.rooms.0.in_station: {true: pass, false: fail}}}
    - {building.rooms: [], expect: fail}

- id: sp31/10.20/workbench
  clause: "10.20"
  level: mandatory
  title: {en: Workbench for small repairs, ru: Верстак для мелкого ремонта}
  remedy: {en: Provide the workbench that the brief asks for., ru: Предусмотреть верстак согласно заданию на проектирование.}
  when: building.placement == "detached"
  question: {en: "If the design brief asks for a workbench, is there one?", ru: "Предусмотрен ли верстак, если его требует задание на проектирование?"}
  examples:
    - vary: {building.placement: {detached: manual, built_in: not_applicable}}

- id: sp31/15.5/fence
  clause: "15.5"
  level: mandatory
  title: {en: Fence around a site with a sanitary belt, ru: Ограждение площадки с первым поясом санитарной охраны}
  remedy: {en: Fence the site., ru: Предусмотреть ограждение площадки.}
  reading:
    en: Only the presence of a fence is checked, not its type or height.
    ru: Проверяется только наличие ограждения, но не его тип и высота.
  when: site.sanitary_belt
  check: site.fenced
  examples:
    - {site.sanitary_belt: true, vary: {site.fenced: {true: pass, false: fail}}}
    - {site.sanitary_belt: false, expect: not_applicable}

- id: sp31/15.5/security-lighting
  clause: "15.5"
  level: mandatory
  title: {en: Security lighting of the site, ru: Охранное освещение площадки}
  remedy: {en: Provide security lighting along the fence., ru: Предусмотреть охранное освещение вдоль ограждения.}
  when: site.sanitary_belt and kind != "first_lift"
  check: site.security_lighting or site.within_guarded_works
  given: {kind: second_lift, site: {sanitary_belt: true, security_lighting: false, within_guarded_works: false}}
  examples:
    - vary: {site.security_lighting: {true: pass, false: fail}}
    - {site.within_guarded_works: true, expect: pass}
    - {kind: first_lift, expect: not_applicable}

- id: sp31/15.9/responsibility
  clause: "15.9"
  level: mandatory
  title: {en: Responsibility class of the building, ru: Класс ответственности здания}
  remedy: {en: Design the building to responsibility class II., ru: Принять для здания II класс ответственности.}
  reading: {en: The higher class I is accepted too., ru: Более высокий I класс тоже допускается.}
  check: building.responsibility in ["I", "II"]
  examples:
    - vary: {building.responsibility: {I: pass, II: pass, III: fail}}

- id: sp31/15.37/hall-temperature
  clause: "15.37"
  level: mandatory
  title: {en: Air temperature in the hall, ru: Температура воздуха в машинном зале}
  remedy: {en: Design the heating for the required temperature., ru: Рассчитать отопление на требуемую температуру.}
  check: hall.temperature >= (16 °C if automation.permanent_staff and hall.staffed else 5 °C)
  given: {automation.permanent_staff: true, hall.staffed: false}
  examples:
    - vary: {hall.temperature: {4.99 °C: fail, 5 °C: pass, 5.01 °C: pass}}
    - {hall.staffed: true, vary: {hall.temperature: {15.99 °C: fail, 16 °C: pass, 16.01 °C: pass}}}

- id: sp31/15.37/automatic-hall-temperature
  clause: "15.37"
  level: recommended
  title: {en: Air temperature in an automatic hall, ru: Температура воздуха в автоматизированном зале}
  remedy:
    en: Heat the working zone to 10 °C, or show that the hall has surplus heat.
    ru: Принять в рабочей зоне 10 °C или подтвердить наличие теплоизбытков.
  reading:
    en: The figure holds only where there is no surplus heat, which a description does not show, so less is a warning.
    ru: Норма действует только при отсутствии теплоизбытков, а это из описания не видно, поэтому выдаётся предупреждение.
  when: automation.control == "automatic" and not (automation.permanent_staff and hall.staffed)
  check: hall.temperature >= 10 °C
  given: {automation: {control: automatic, permanent_staff: false}}
  examples:
    - vary: {hall.temperature: {9.99 °C: warning, 10 °C: pass, 10.01 °C: pass}}
    - {automation.permanent_staff: true, hall.staffed: true, expect: not_applicable}

- id: sp31/15.37/air-change
  clause: "15.37"
  level: mandatory
  title: {en: Air change in the hall, ru: Воздухообмен в машинном зале}
  remedy: {en: Size the ventilation for the heat given off., ru: Рассчитать вентиляцию на тепловыделения.}
  question: {en: "Is the hall's air change calculated from the heat given off in it?", ru: "Определён ли воздухообмен зала по расчёту на тепловыделения?"}
