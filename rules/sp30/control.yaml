- id: sp30/13.13/converter
  clause: "13.13"
  level: mandatory
  title: {en: Variable-frequency drive, ru: Частотно-регулируемый привод}
  remedy:
    en: Give the pumps variable-frequency drives, or provide a header or hydropneumatic tank.
    ru: Оснастить насосы частотно-регулируемым приводом либо предусмотреть водонапорный или гидропневматический бак.
  question:
    en: Is the industrial load steady, so that no variable-frequency drive is needed?
    ru: Постоянна ли производственная нагрузка, так что регулируемый привод не нужен?
  reading:
    en: >-
      The clause equates 10 m with 0.1 MPa; the higher, 0.1 MPa, is taken. A domestic load always varies. One converter
      that serves the pumps in turn is accepted.
    ru: >-
      В пункте 10 м приравнены к 0,1 МПа; принято большее значение, 0,1 МПа. Хозяйственно-питьевая нагрузка всегда
      переменна. Один преобразователь, поочерёдно работающий с насосами, засчитывается.
  each: group in pump_groups if group.purpose != "fire"
  let:
    evened: >-
      any(pump.converter.present for pump in group.duty_pumps)
      or any(tank.kind in ["header", "tower", "hydropneumatic"] for tank in group.tanks)
  # A set that meets the demand is not asked how far the mains head swings.
  when: >-
    any(source.kind == "mains" and (evened or as_pressure(source.max_head - source.guaranteed_head) > 0.1 MPa)
        for pump in group.installed_pumps for source in pump.sources)
  check: evened
  excused_if: group.purpose == "industrial"
  given:
    group: {purpose: domestic, tanks: [], duty_pumps: [{converter.present: false}]}
    group.installed_pumps: [{sources: [{kind: mains, guaranteed_head: 0.2 MPa, max_head: 0.4 MPa}]}]
  examples:
    - vary: {group.duty_pumps.0.converter.present: {true: pass, false: fail, "null": no_data}}
    - vary: {group.installed_pumps.0.sources.0.max_head: {0.3 MPa: not_applicable, 0.3001 MPa: fail}}
    - {group.installed_pumps.0.sources.0.max_head: null, vary: {group.duty_pumps.0.converter.present: {true: pass, false: no_data}}}
    - {group.tanks: [{}], vary: {group.tanks.0.kind: {hydropneumatic: pass, header: pass, reservoir: fail}}}
    - vary: {group.purpose: {industrial: manual, fire: not_applicable}}
    - {group.installed_pumps.0.sources.0.kind: reservoir, expect: not_applicable}

- id: sp30/13.20/special-category
  clause: "13.20"
  level: mandatory
  title: {en: Power supply of a set that may not stop, ru: Электроснабжение установки без перерывов в работе}
  remedy:
    en: Provide the special power-supply category.
    ru: Принять особую категорию надёжности электроснабжения.
  when: any(not group.fights_fires for group in pump_groups) and power.tolerable_outage == "none"
  check: power.category == "special"
  given: {pump_groups: [{fights_fires: false}], power.tolerable_outage: none}
  examples:
    - vary: {power.category: {special: pass, I: fail, "null": no_data}}
    - vary: {power.tolerable_outage: {manual_changeover: not_applicable, "null": no_data}}
    - {pump_groups.0.fights_fires: true, expect: not_applicable}

- id: sp30/13.20/second-category
  clause: "13.20"
  level: mandatory
  title: {en: Power-supply category of the set, ru: Категория надёжности электроснабжения установки}
  remedy:
    en: >-
      Provide category II, which is needed in housing over 28 m that draws over 5 L/s, and in public or industrial
      buildings that can wait only for a manual changeover.
    ru: >-
      Принять вторую категорию: она нужна в жилых зданиях выше 28 м с расходом более 5 л/с, а в общественных
      и производственных — когда перерыв допустим лишь на время ручного переключения.
  reading:
    en: >-
      The total flow is the building's peak second flow. A higher category is no breach, and any category meets
      the third, which the clause gives to all other sets.
    ru: >-
      Суммарный расход — максимальный секундный расход здания. Более высокая категория нарушением не считается,
      а третьей, назначенной остальным установкам, отвечает любая.
  let:
    needs_second: >-
      (served_building.height > 28 m and demand.max_second > 5 L/s) if served_building.use == "residential"
      else power.tolerable_outage == "manual_changeover"
  when: any(not group.fights_fires for group in pump_groups) and needs_second
  check: power.category in ["special", "I", "II"]
  given:
    pump_groups: [{fights_fires: false}]
    power.category: III
    served_building: {use: residential, height: 30 m}
    demand.max_second: 6 L/s
  examples:
    - vary: {power.category: {special: pass, I: pass, II: pass, III: fail, "null": no_data}}
    - vary: {served_building.height: {28 m: not_applicable, 28.1 m: fail}}
    - vary: {demand.max_second: {5 L/s: not_applicable, 5.01 L/s: fail}}
    - {served_building.use: public, vary: {power.tolerable_outage: {longer: not_applicable, manual_changeover: fail}}}
    - {pump_groups.0.fights_fires: true, expect: not_applicable}

- id: sp30/13.20/fire-power-category
  clause: "13.20"
  level: mandatory
  title: {en: Power-supply category of fire pumps, ru: Категория электроснабжения пожарных насосов}
  remedy: {en: Take the category from SP 10.13130., ru: Принять категорию электроснабжения по СП 10.13130.}
  question:
    en: Does the power supply of the fire or combined set meet SP 10.13130? That part of its text is not at hand.
    ru: Отвечает ли электроснабжение пожарной или совмещённой установки СП 10.13130? Этой части его текста нет в распоряжении.
  when: any(group.fights_fires for group in pump_groups)
  show: [{value: power.category}]
  examples:
    - {pump_groups: 1, vary: {pump_groups.0.fights_fires: {true: manual, false: not_applicable}}}

- id: sp30/13.21/pressure-control
  clause: "13.21"
  level: mandatory
  title: {en: Starting and stopping by pressure, ru: Пуск и отключение насосов по давлению}
  remedy:
    en: Start and stop the duty pumps by the pressure that the system needs.
    ru: Предусмотреть пуск и отключение рабочих насосов по требуемому давлению в системе.
  reading:
    en: The level in an open tank sets the pressure, and 14.6 asks for control by it, so it is accepted too.
    ru: Уровень в открытом баке задаёт давление, и управления по нему требует п. 14.6, поэтому оно тоже засчитывается.
  when: &automatic automation.control == "automatic"
  check: >-
    automation.signal in ["network_pressure", "header_pressure"]
    or (automation.signal == "level" and any(tank.kind != "hydropneumatic" for group in pump_groups for tank in group.tanks))
  excused_if: all(group.purpose == "fire" for group in pump_groups)
  question:
    en: The set only fights fires. Does it start as SP 10.13130 asks? That part of its text is not at hand.
    ru: Установка только пожарная. Отвечает ли её пуск СП 10.13130? Этой части его текста нет в распоряжении.
  given: {automation.control: automatic, pump_groups: [{purpose: domestic}]}
  examples:
    - vary: {automation.signal: {header_pressure: pass, network_pressure: pass, schedule: fail, "null": no_data}}
    - {automation.signal: level, pump_groups.0.tanks: 1, vary: {pump_groups.0.tanks.0.kind: {hydropneumatic: fail, header: pass}}}
    - {automation.signal: flow, pump_groups.0.purpose: fire, expect: manual}
    - {automation.control: manual, expect: not_applicable}

- id: sp30/13.21/standby-start
  clause: "13.21"
  same_as: sp31/14.18/standby-start
  level: mandatory
  when: automation.control == "automatic" and any(pump.role == "standby" for pump in pumps)
  given: {automation.control: automatic, pumps: [{role: standby}]}
  examples:
    - vary: {automation.standby_autostart: {true: pass, false: fail}}
    - {automation.control: remote, expect: not_applicable}
    - {pumps.0.role: duty, expect: not_applicable}

- id: sp30/13.21/trip-alarm
  clause: "13.21"
  level: mandatory
  title: {en: Alarm when a duty pump trips, ru: Сигнал об аварийном отключении рабочего насоса}
  remedy:
    en: Give a sound or light signal when a duty pump trips.
    ru: Предусмотреть звуковой или световой сигнал об аварийном отключении рабочего насоса.
  when: *automatic
  check: automation.trip_alarm
  examples:
    - {automation.control: automatic, vary: {automation.trip_alarm: {true: pass, false: fail}}}
    - {automation.control: remote, expect: not_applicable}

- id: sp30/13.21/dispatch
  clause: "13.21"
  level: mandatory
  title: {en: Control from a dispatch point, ru: Управление с диспетчерского узла}
  remedy: {en: Link the set's control to a dispatch point., ru: Вывести управление установкой на диспетчерский узел.}
  when: automation.control != "manual"
  check: automation.dispatch_link
  examples:
    - {automation.control: remote, vary: {automation.dispatch_link: {true: pass, false: fail}}}
    - {automation.control: manual, expect: not_applicable}

- id: sp30/13.21/start-buttons
  clause: "13.21"
  level: mandatory
  title: {en: Start buttons at the hose cabinets, ru: Пусковые кнопки у пожарных шкафов}
  remedy:
    en: Put start buttons in or beside the hose cabinets.
    ru: Установить пусковые кнопки в пожарных шкафах или рядом с ними.
  when: automation.control == "remote" and any(group.fights_fires and group.purpose != "fire" for group in pump_groups)
  check: automation.hose_cabinet_buttons
  given: {automation.control: remote, pump_groups: [{fights_fires: true, purpose: domestic_fire}]}
  examples:
    - vary: {automation.hose_cabinet_buttons: {true: pass, false: fail}}
    - {automation.control: automatic, expect: not_applicable}
    - {pump_groups.0.fights_fires: false, expect: not_applicable}
