- id: sp30/13.16/check-valve
  clause: "13.16"
  same_as: sp31/10.9/check-valve
  level: mandatory
  remedy: {en: Fit a check valve on the pump's discharge line., ru: Установить обратный клапан на напорной линии насоса.}

- id: sp30/13.16/discharge-valve
  clause: "13.16"
  level: mandatory
  title: {en: Shut-off valve on the pump's discharge, ru: Запорная арматура на напорной линии насоса}
  remedy: {en: Fit a shut-off valve on the pump's discharge line., ru: Установить запорную арматуру на напорной линии насоса.}
  reading:
    en: The clause names a gate valve; a butterfly or a ball valve is taken to serve as well.
    ru: В пункте названа задвижка; дисковый затвор и шаровой кран приравнены к ней.
  each: pump in installed_pumps
  check: pump.discharge.has_shut_off
  examples:
    - vary: {pump.discharge.has_shut_off: {true: pass, false: fail, "null": no_data}}

- id: sp30/13.16/suction-valve
  clause: "13.16"
  same_as: sp31/10.9/suction-valve
  level: mandatory
  remedy: {en: Fit a shut-off valve on the pump's suction line., ru: Установить запорную арматуру на всасывающей линии насоса.}
  reading:
    en: A pump has inlet head if the water, or the head in the mains, can stand above its axis.
    ru: Насос считается работающим с подпором, если уровень воды или напор в сети бывает выше его оси.
  when: pump.has_suction_line and (pump.has_inlet_head or pump.suction.has_shut_off)
  examples:
    - {pump.has_inlet_head: true, vary: {pump.suction.has_shut_off: {true: pass, false: fail}}}
    - {pump.has_inlet_head: null, vary: {pump.suction.has_shut_off: {true: pass, false: no_data}}}
    - {pump: {has_inlet_head: false, shares_suction: true, suction.has_shut_off: false}, expect: not_applicable}

- id: sp30/13.16/discharge-gauge
  clause: "13.16"
  level: mandatory
  title: {en: Gauge on the pump's discharge, ru: Манометр на напорной линии насоса}
  remedy: {en: Fit a pressure gauge on the pump's discharge line., ru: Установить манометр на напорной линии насоса.}
  reading: &own_gauge
    en: The clause speaks of each pump's line, so a gauge on a common header does not count. It exempts no factory set.
    ru: В пункте речь о линии каждого насоса, поэтому манометр на общем коллекторе не засчитывается. Исключения для заводских установок нет.
  each: pump in installed_pumps
  check: pump.discharge.has_gauge
  examples:
    - vary: {pump.discharge.has_gauge: {true: pass, false: fail, "null": no_data}}

- id: sp30/13.16/suction-gauge
  clause: "13.16"
  level: mandatory
  title: {en: Gauge on the pump's suction, ru: Манометр на всасывающей линии насоса}
  remedy: {en: Fit a pressure gauge on the pump's suction line., ru: Установить манометр на всасывающей линии насоса.}
  reading: *own_gauge
  each: pump in installed_pumps
  when: pump.has_suction_line
  check: pump.suction.has_gauge
  examples:
    - {pump.has_suction_line: true, vary: {pump.suction.has_gauge: {true: pass, false: fail}}}
    - {pump.has_suction_line: false, expect: not_applicable}

- id: sp30/13.17/base
  clause: "13.17"
  level: mandatory
  title: {en: Vibration-isolating base, ru: Виброизолирующее основание насоса}
  remedy: {en: Stand the pump on a vibration-isolating base., ru: Установить насос на виброизолирующее основание.}
  reading: &exemptions
    en: A combined domestic and fire set runs every day, so the exemption for fire sets is not extended to it.
    ru: Совмещённая хозяйственно-противопожарная установка работает постоянно, поэтому исключение для пожарных на неё не распространено.
  each: pump in installed_pumps
  let:
    exempt: >-
      pump.group.purpose == "fire" or pump.group.factory_isolated
      or (served_building.use == "industrial" and not served_building.needs_quiet)
      or (building.placement == "detached" and building.nearest_building > 25 m)
  check: exempt or pump.foundation.isolated
  given:
    pump: {group: {purpose: domestic, factory_isolated: false}, foundation.isolated: false}
    served_building.use: residential
    building.placement: built_in
  examples:
    - vary: {pump.foundation.isolated: {true: pass, false: fail, "null": no_data}}
    - &fire_set {pump.group.purpose: fire, expect: pass}
    - &factory_set {pump.group.factory_isolated: true, expect: pass}
    - &works {served_building.use: industrial, vary: {served_building.needs_quiet: {true: fail, false: pass}}}
    - &far_off {building.placement: detached, vary: {building.nearest_building: {25 m: fail, 25.1 m: pass}}}

- id: sp30/13.17/inserts
  clause: "13.17"
  same_as: sp30/13.17/base
  level: mandatory
  title: {en: Flexible inserts at the pump, ru: Виброизолирующие вставки у насоса}
  remedy:
    en: Fit flexible inserts on the pump's suction and discharge lines.
    ru: Установить виброизолирующие вставки на всасывающей и напорной линиях насоса.
  question:
    en: The pump's own lines lack an insert, but a header or main has one. Do the inserts cut the whole set off from the building's pipes?
    ru: На линиях насоса вставки нет, но она есть на коллекторе или магистрали. Отделяют ли вставки всю установку от труб здания?
  reading: *exemptions
  check: exempt or (pump.discharge.has_flexible_insert and (not pump.has_suction_line or pump.suction.has_flexible_insert))
  excused_if: >-
    any(fitting.kind == "flexible_insert" and fitting.line.service not in ["pump_suction", "pump_discharge"] for fitting in fittings)
  given:
    pump: {group: {purpose: domestic, factory_isolated: false}, has_suction_line: true}
    pump.suction.has_flexible_insert: true
    pump.discharge.has_flexible_insert: false
    served_building.use: residential
    building.placement: built_in
    fittings: []
  examples:
    - {pump.discharge.has_flexible_insert: true, vary: {pump.suction.has_flexible_insert: {true: pass, false: fail}}}
    - {fittings: [{kind: flexible_insert}], vary: {fittings.0.line.service: {discharge_main: manual, pump_suction: fail}}}
    - *fire_set
    - *factory_set
    - *works
    - *far_off

- id: sp30/13.17/check-valve-distance
  clause: "13.17"
  level: mandatory
  title: {en: Distance from the flexible insert to the check valve, ru: Расстояние от виброизолирующей вставки до обратного клапана}
  remedy:
    en: Move the check valve to within 1 m of the flexible insert on the discharge line.
    ru: Установить обратный клапан не далее 1 м от виброизолирующей вставки на напорной линии.
  reading:
    en: It holds for an insert on a pump's own line even where inserts could be left out, except in a factory set with its own isolation.
    ru: Требование относится к вставке на линии насоса, даже если её можно было не ставить; исключение — заводская установка со своей виброзащитой.
  each: pump in installed_pumps
  when: pump.discharge.has_flexible_insert and pump.discharge.has_check_valve and not pump.group.factory_isolated
  check: pump.discharge.check_valve_distance <= 1 m
  given: {pump: {discharge: {has_flexible_insert: true, has_check_valve: true}, group.factory_isolated: false}}
  examples:
    - vary: {pump.discharge.check_valve_distance: {1 m: pass, 1.001 m: fail, "null": no_data}}
    - {pump.group.factory_isolated: true, expect: not_applicable}
    - {pump.discharge.has_flexible_insert: false, expect: not_applicable}

- id: sp30/13.17/fixing
  clause: "13.17"
  level: mandatory
  title: {en: Fixing of the pipes at flexible inserts, ru: Крепление трубопроводов у виброизолирующих вставок}
  remedy:
    en: Fix the pipe at each flexible insert, and guard those on the discharge side with a check valve.
    ru: Жёстко закрепить трубопровод у каждой вставки, а вставки на напорной стороне защитить обратным клапаном.
  question:
    en: Is the pipe rigidly fixed at each flexible insert, and has any insert on a discharge header or main a check valve within 1 m?
    ru: Закреплён ли жёстко трубопровод у каждой вставки, а у вставок на напорном коллекторе или магистрали есть ли обратный клапан не далее 1 м?
  when: any(fitting.kind == "flexible_insert" for fitting in fittings)
  examples:
    - {fittings: 1, vary: {fittings.0.kind: {flexible_insert: manual, insert: not_applicable}}}
