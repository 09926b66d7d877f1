- id: sp32/8.2.4/submergence
  clause: "8.2.4"
  level: mandatory
  title: {en: Submergence of the suction inlet, ru: Заглубление входного отверстия}
  remedy:
    en: Set the inlet at least two of its diameters below the lowest level.
    ru: Заглубить входное отверстие под минимальный уровень не менее чем на два его диаметра.
  each: opening in suction_openings
  check: opening.submergence >= 2 * opening.inlet.diameter
  unit: m
  given: {opening.inlet.diameter: 500 mm}
  examples:
    - vary: {opening.submergence: {0.999 m: fail, 1 m: pass, 1.001 m: pass, "null": no_data}}

- id: sp32/8.2.4/npsh
  clause: "8.2.4"
  level: mandatory
  title: {en: Submergence against the required NPSH, ru: Заглубление по сравнению с требуемым кавитационным запасом}
  remedy:
    en: Set the inlet deeper than the NPSH that the maker requires, or choose a pump that requires less.
    ru: Заглубить входное отверстие больше чем на кавитационный запас по паспорту или выбрать насос с меньшим запасом.
  reading:
    en: >-
      Taken as written: the depth itself must exceed the NPSH, with no credit for atmospheric pressure. The NPSH is the
      greatest at the lowest water level, with a pump running alone too. A shallow well with submersible pumps seldom
      meets this; the maker's own least submergence can then be the ground for a waiver.
    ru: >-
      Принято буквально: больше запаса должно быть само заглубление, без учёта атмосферного давления. Запас берётся
      наибольший при минимальном уровне, в том числе при работе одного насоса. В неглубоком резервуаре с погружными
      насосами это выполняется редко; основанием для отступления может служить наименьшее заглубление по паспорту.
  each: opening in suction_openings
  check: opening.submergence > opening.npsh_required
  unit: m
  given: {opening.npsh_required: 2 m}
  examples:
    - vary: {opening.submergence: {1.9 m: fail, 2 m: fail, 2.001 m: pass, "null": no_data}}

- id: sp32/8.2.4/inflow-distance
  clause: "8.2.4"
  same_as: sp31/10.15/inflow-distance
  level: mandatory
  each: line in suction_openings

- id: sp32/8.2.4/guide-walls
  clause: "8.2.4"
  same_as: sp31/10.15/guide-walls
  level: mandatory
  when: count(pump for pump in group.duty_pumps if pump.type.rated_flow > 315 L/s) > 1
  examples:
    - vary: {group.duty_pumps.1.type.rated_flow: {314 L/s: not_applicable, 315 L/s: not_applicable, 316 L/s: fail}}
    - {intake.guide_walls: true, expect: pass}

- id: sp32/8.2.5/own-suction
  clause: "8.2.5"
  level: mandatory
  title: {en: A suction pipe of the pump's own, ru: Самостоятельный всасывающий трубопровод насоса}
  remedy:
    en: Lay a separate suction pipe from the wet well to each pump, with no common header.
    ru: Проложить от резервуара к каждому насосу отдельный всасывающий трубопровод, без общего коллектора.
  each: pump in installed_pumps
  when: pump.has_suction_line
  check: not pump.shares_suction
  given: {pump.has_suction_line: true}
  examples:
    - vary: {pump.shares_suction: {false: pass, true: fail, "null": no_data}}
    - {pump.has_suction_line: false, expect: not_applicable}

- {id: sp32/8.2.21/wider-than-nozzle, clause: "8.2.21", same_as: sp31/10.15/wider-than-nozzle, level: mandatory}
- {id: sp32/8.2.21/reducers, clause: "8.2.21", same_as: sp31/10.15/reducers, level: mandatory}
- {id: sp32/8.2.21/slope, clause: "8.2.21", same_as: sp31/10.15/slope, level: mandatory}

- id: sp32/8.2.21/straight-run
  clause: "8.2.21"
  level: mandatory
  title: {en: Straight run before the pump, ru: Прямой участок перед насосом}
  remedy:
    en: Leave five diameters of the suction nozzle between the reducer and the nearest bend or valve.
    ru: Оставить между переходом и ближайшим отводом или арматурой не менее пяти диаметров всасывающего патрубка.
  reading:
    en: The diameter is that of the pump's nozzle; СП 31.13330 counts the pipe's instead.
    ru: Диаметр берётся по патрубку насоса, тогда как в СП 31.13330 — по трубе.
  each: pump in installed_pumps
  when: pump.has_suction_line
  check: pump.suction.at_pump.straight_length >= 5 * pump.type.suction_dn
  unit: m
  given: {pump: {has_suction_line: true, type.suction_dn: 200}}
  examples:
    - vary: {pump.suction.at_pump.straight_length: {0.999 m: fail, 1 m: pass, 1.001 m: pass, "null": no_data}}
    - {pump.has_suction_line: false, expect: not_applicable}

- id: sp32/8.2.21/tunnel
  clause: "8.2.21"
  level: mandatory
  title: {en: Suction pipes from a detached wet well, ru: Всасывающие трубопроводы от отдельно стоящего резервуара}
  remedy: {en: Lay them in a channel or a tunnel., ru: Проложить их в канале или тоннеле.}
  question:
    en: Do they run to the station in channels or tunnels?
    ru: Проложены ли они до здания станции в каналах или тоннелях?
  when: hall.holds_pumps and sewage.wet_well.placement == "detached"
  given: {hall.holds_pumps: true}
  examples:
    - vary: {sewage.wet_well.placement: {detached: manual, in_building: not_applicable}}
