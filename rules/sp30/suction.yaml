- id: sp30/13.14/break-tank
  clause: "13.14"
  level: mandatory
  title: {en: Mains head for pumping without a break tank, ru: Напор в сети для подключения без приёмного резервуара}
  remedy:
    en: Put a break tank between the mains and the pumps.
    ru: Предусмотреть перед насосной установкой приёмный резервуар.
  question:
    en: A break tank is listed, yet the lines join the pumps to the mains. Do the pumps draw from the tank?
    ru: Приёмный резервуар указан, но по схеме насосы подключены к сети. Забирают ли они воду из резервуара?
  reading:
    en: >-
      The clause equates 5 m with 0.05 MPa; the lower, 5 m, is taken. Pumps behind a break tank are described
      with a source of the kind `reservoir`.
    ru: >-
      В пункте 5 м приравнены к 0,05 МПа; принято меньшее значение, 5 м. Для насосов за приёмным резервуаром
      источником в описании служит резервуар.
  each: source in sources if source.kind == "mains"
  when: any(drawn.id == source.id for pump in installed_pumps for drawn in pump.sources)
  check: source.guaranteed_head >= 5 m
  excused_if: any(tank.kind == "break" for tank in tanks)
  given: {source: {id: M, kind: mains}, installed_pumps: [{sources: [{id: M}]}], tanks: []}
  examples:
    - vary: {source.guaranteed_head: {4.99 m: fail, 5 m: pass, "null": no_data}}
    - {source.guaranteed_head: 3 m, tanks: [{kind: break}], expect: manual}
    - {installed_pumps: [{sources: [{id: R}]}], expect: not_applicable}

- id: sp30/13.14/break-tank-volume
  clause: "13.14"
  level: mandatory
  title: {en: Volume of the break tank, ru: Ёмкость приёмного резервуара}
  remedy: {en: Size the break tank by section 14., ru: Определить ёмкость приёмного резервуара по разделу 14.}
  question:
    en: Is the tank sized by section 14 for the difference between the inflow from the mains and what the pumps draw?
    ru: Рассчитан ли резервуар по разделу 14 на разницу между притоком из сети и отбором насосами?
  each: tank in tanks if tank.kind == "break"
  show: [{value: tank.volume}]
  examples:
    - vary: {tank.kind: {break: manual, header: not_applicable}}

- id: sp30/13.24/flooded
  clause: "13.24"
  level: mandatory
  title: {en: Flooding or priming of a pump that draws from a tank, ru: Залив насоса при заборе воды из резервуара}
  remedy:
    en: Lower the pump until it is flooded, provide priming, or choose a self-priming pump.
    ru: Установить насос под залив, предусмотреть устройство для заливки или применить самовсасывающий насос.
  reading:
    en: The clause names no level, so the top of the casing is compared with the lowest water level, in a fire too for fire pumps.
    ru: Уровень в пункте не назван, поэтому верх корпуса сравнивается с минимальным уровнем воды, а у пожарных насосов — и с уровнем при пожаре.
  each: pump in installed_pumps
  when: any(source.kind == "reservoir" for source in pump.sources)
  check: >-
    pump.type.self_priming or priming.present
    or all(pump.casing_top <= (source.bottom_level if pump.group.fights_fires else source.lowest_head)
           for source in pump.sources)
  unit: m
  given:
    pump: {type.self_priming: false, group.fights_fires: false, sources: [{kind: reservoir, lowest_head: 100, bottom_level: 99}]}
    priming.present: false
  examples:
    - vary: {pump.casing_top: {100 m: pass, 100.1 m: fail, "null": no_data}}
    - {pump.group.fights_fires: true, vary: {pump.casing_top: {99 m: pass, 99.1 m: fail}}}
    - {pump.type.self_priming: true, expect: pass}
    - {priming.present: true, expect: pass}
    - {pump.sources.0.kind: mains, expect: not_applicable}

- id: sp30/13.24/suction-lines
  clause: "13.24"
  level: mandatory
  title: {en: Suction lines from the tank, ru: Число всасывающих линий от резервуара}
  remedy:
    en: Lay at least two suction lines from the tank.
    ru: Проложить от резервуара не менее двух всасывающих линий.
  reading:
    en: Lines that merge into one on the way count as one. One line is enough for a group with no standby pump.
    ru: Линии, сходящиеся по пути в одну, считаются за одну. Группе без резервных агрегатов достаточно одной линии.
  each: group in pump_groups
  let: &from_tank
    from_tank: >-
      any(source.kind == "reservoir" and pump.has_suction_line for pump in group.installed_pumps for source in pump.sources)
  when: from_tank and count(group.standby_pumps) > 0
  check: group.suction_line_count >= 2
  given: {group: {standby_pumps: 1, installed_pumps: [{has_suction_line: true, sources: [{kind: reservoir}]}]}}
  examples:
    - vary: {group.suction_line_count: {1: fail, 2: pass, "null": no_data}}
    - {group.standby_pumps: 0, expect: not_applicable}
    - {group.installed_pumps.0.sources.0.kind: mains, expect: not_applicable}

- id: sp30/13.24/one-line-out
  clause: "13.24"
  level: mandatory
  title: {en: Flow with one suction line shut, ru: Подача при отключении одной всасывающей линии}
  remedy:
    en: Size each suction line for the whole design flow, the fire flow included.
    ru: Рассчитать каждую всасывающую линию на весь расчётный расход, включая противопожарный.
  reading:
    en: The flow is the hydraulic solution at the lowest water level; for a combined set, in a fire.
    ru: Подача берётся из гидравлического расчёта при минимальном уровне воды; для совмещённой установки — при пожаре.
  each: group in pump_groups
  let: *from_tank
  when: from_tank and count(group.suction_main_out) > 1
  check: >-
    all(case.flow >= group.fire_flow for case in group.fire_suction_main_out)
    if group.fights_fires and group.purpose != "fire"
    else all(case.flow >= group.design_flow for case in group.suction_main_out)
  unit: m3/h
  given:
    group:
      {fights_fires: false, design_flow: 10 m3/h, fire_flow: 30 m3/h, installed_pumps: [{has_suction_line: true, sources: [{kind: reservoir}]}]}
    group.suction_main_out: [{flow: 11 m3/h}, {flow: 11 m3/h}]
    group.fire_suction_main_out: [{flow: 31 m3/h}, {}]
  examples:
    - vary: {group.suction_main_out.1.flow: {9.99 m3/h: fail, 10 m3/h: pass}}
    - {group: {fights_fires: true, purpose: domestic_fire}, vary: {group.fire_suction_main_out.1.flow: {29.9 m3/h: fail, 30 m3/h: pass}}}
    - {group.suction_main_out: 1, expect: not_applicable}
    - {group.installed_pumps.0.sources.0.kind: mains, expect: not_applicable}

- id: sp30/13.24/each-line
  clause: "13.24"
  level: mandatory
  title: {en: Capacity of each suction line, ru: Пропускная способность каждой всасывающей линии}
  remedy:
    en: Size each suction line for the whole design flow, the fire flow included.
    ru: Рассчитать каждую всасывающую линию на весь расчётный расход, включая противопожарный.
  question:
    en: The check shuts one suction line at a time, and there are more than two. Does each alone pass the whole flow?
    ru: При проверке отключается по одной всасывающей линии, а их больше двух. Пропускает ли каждая из них весь расход?
  each: group in pump_groups
  let: *from_tank
  when: from_tank and count(group.suction_main_out) > 2
  given: {group.installed_pumps: [{has_suction_line: true, sources: [{kind: reservoir}]}]}
  examples:
    - vary: {group.suction_main_out: {2: not_applicable, 3: manual}}
    - {group.installed_pumps.0.sources.0.kind: mains, expect: not_applicable}
