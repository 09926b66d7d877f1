- id: sp32/8.1.1/third-category
  clause: "8.1.1"
  level: recommended
  title: {en: Residents served by a category III station, ru: Число жителей при станции III категории}
  remedy:
    en: Assign the station to category II, or show that it may stop for a day.
    ru: Отнести станцию ко II категории или показать, что её можно остановить на сутки.
  reading:
    en: Table 16 describes the categories rather than assigns them, so a larger population is a warning.
    ru: Таблица 16 описывает категории, а не назначает их, поэтому большее число жителей даёт предупреждение.
  when: category == "III" and sewage.kind == "domestic"
  check: demand.population <= 5000
  given: {category: III, sewage.kind: domestic}
  examples:
    - vary: {demand.population: {4999: pass, 5000: pass, 5001: warning, "null": no_data}}
    - {category: II, expect: not_applicable}
    - {sewage.kind: storm, expect: not_applicable}

- id: sp32/8.2.1/design-flow
  clause: "8.2.1"
  same_as: sp31/10.2/design-flow
  level: mandatory
  reading:
    en: The group's design flow is the design inflow. Only the duty pumps count (note 4 to table 17).
    ru: Расчётная подача группы — это расчётный приток. Учитываются только рабочие насосы (примечание 4 к таблице 17).

- id: sp32/8.2.1/reserve
  clause: "8.2.1"
  also: ["8.1.2"]
  level: mandatory
  title: {en: Standby pumps by table 17, ru: Число установленных резервных насосов по таблице 17}
  remedy:
    en: Install as many standby pumps as table 17 asks, each as large as the largest duty pump.
    ru: Установить резервные насосы по таблице 17, каждый не меньше наибольшего рабочего.
  question:
    en: The reserve is in store. Is it kept in the station itself, and can it be fitted within 2 to 6 h?
    ru: Резерв хранится на складе. Находится ли он в самой станции и можно ли поставить его за 2–6 ч?
  reading: &table_17
    en: >-
      Storm water and sludge go by the columns for domestic sewage. A reserve pump counts only if its rated flow is no
      less than the largest duty pump's. An installed pump may stand for a stored one. Half is rounded up.
    ru: >-
      Для поверхностных стоков и осадков взяты столбцы бытовых стоков. Резервным считается насос с подачей не меньше,
      чем у наибольшего рабочего. Установленный насос заменяет хранящийся на складе. Половина округляется вверх.
  each: group in pump_groups
  tables:
    - by: [duty, category]
      gives: [ordinary]
      rows:
        - ["<= 2", any, 1]
        - ["> 2", [I, II], 2]
        - ["> 2", III, 1]
    - by: [duty]
      gives: [for_aggressive]
      rows: [[1, 1], [2, 2], [3, 2], [4, 3]]
  let:
    duty: count(group.duty_pumps)
    aggressive: (sewage.kind == "industrial" or given(sewage.aggressive)) and sewage.aggressive
    needed: (ceil(50 % * duty) if duty >= 5 else for_aggressive(duty)) if aggressive else ordinary(duty, category)
  check: group.full_size_standby >= needed
  excused_if: category == "III" and group.full_size_standby + group.full_size_stored >= needed
  given: {sewage.kind: domestic, category: I, group: {full_size_standby: 1, full_size_stored: 0}}
  examples:
    - {limit: 1, vary: {group.duty_pumps: {1: pass, 2: pass}}}
    - {group.duty_pumps: 3, limit: 2, vary: {category: {I: fail, II: fail}}}
    - {group.duty_pumps: 3, category: III, limit: 1, expect: pass}
    - {group: {duty_pumps: 1, full_size_standby: 0, full_size_stored: 1}, vary: {category: {II: fail, III: manual}}}
    - {group: {duty_pumps: 1, full_size_standby: 0}, category: III, expect: fail}
    - {sewage: &aggressive {kind: industrial, aggressive: true}, group.duty_pumps: 1, limit: 1, expect: pass}
    - {sewage: *aggressive, limit: 2, vary: {group.duty_pumps: {2: fail, 3: fail}}}
    - {sewage: *aggressive, limit: 3, vary: {group.duty_pumps: {4: fail, 5: fail, 6: fail}}}
    - {sewage: *aggressive, group.duty_pumps: 201, limit: 101, expect: fail}
    - {sewage: {kind: storm, aggressive: true}, group.duty_pumps: 2, limit: 2, expect: fail}
    - {sewage.kind: industrial, group.duty_pumps: 2, vary: {sewage.aggressive: {false: pass, "null": no_data}}}

- id: sp32/8.2.1/stored-reserve
  clause: "8.2.1"
  level: mandatory
  title: {en: Reserve pumps with the one in store, ru: Число резервных насосов вместе с хранящимся на складе}
  remedy:
    en: Provide one standby pump and one more in store, each as large as the largest duty pump.
    ru: Предусмотреть один резервный насос и ещё один на складе, каждый не меньше наибольшего рабочего.
  reading: *table_17
  each: group in pump_groups
  let:
    duty: count(group.duty_pumps)
    aggressive: (sewage.kind == "industrial" or given(sewage.aggressive)) and sewage.aggressive
  when: duty == 1 if aggressive else (category == "I" if duty <= 2 else category == "III")
  check: group.full_size_standby + group.full_size_stored >= 2
  given: {sewage.kind: domestic, group: {duty_pumps: 2, full_size_standby: 1, full_size_stored: 0}}
  examples:
    - vary: {category: {I: fail, II: not_applicable, III: not_applicable}}
    - {group.duty_pumps: 3, vary: {category: {I: not_applicable, II: not_applicable, III: fail}}}
    - {category: I, group.full_size_stored: 1, expect: pass}
    - {category: I, group.full_size_standby: 2, expect: pass}
    - {sewage: *aggressive, vary: {group.duty_pumps: {1: fail, 2: not_applicable}}}

- id: sp32/8.2.1/stored-places
  clause: "8.2.1"
  level: mandatory
  title: {en: Places for the stored pumps, ru: Установочные места для насосов со склада}
  remedy: {en: Fit out a place for each stored pump., ru: Укомплектовать установочное место для каждого такого насоса.}
  question:
    en: Are they fitted out and wired for power and control, ready to take a pump?
    ru: Укомплектованы ли они и подведены ли к ним питание и цепи автоматики?
  when: any(pump.role == "stored" for pump in pumps)
  given: {pumps: 1}
  examples:
    - vary: {pumps.0.role: {stored: manual, standby: not_applicable}}

- id: sp32/8.2.1/storm-duty-pumps
  clause: "8.2.1"
  level: mandatory
  title: {en: Duty pumps of a storm-water station, ru: Число рабочих насосов станции поверхностных стоков}
  remedy: {en: Provide at least two duty pumps., ru: Предусмотреть не менее двух рабочих насосов.}
  when: sewage.kind == "storm"
  check: count(pump for pump in pumps if pump.role == "duty") >= 2
  given: {sewage.kind: storm, pumps: [{role: duty}, {}]}
  examples:
    - vary: {pumps.1.role: {duty: pass, standby: fail}}
    - {sewage.kind: domestic, expect: not_applicable}

- id: sp32/8.2.1/repair
  clause: "8.2.1"
  level: mandatory
  title: {en: Flow while this item is replaced, ru: Подача при замене этого элемента}
  remedy:
    en: Add shut-off valves, paired where need be, or a second main, so that no replacement stops the station.
    ru: Добавить запорную арматуру, при необходимости спаренную, или второй напорный трубопровод, чтобы замена не останавливала станцию.
  question:
    en: With a single main or a reserve kept in store, this stop cannot be avoided. Is it within the break that table 16 allows?
    ru: При одной напорной нитке или резерве на складе эта остановка неизбежна. Укладывается ли она в перерыв по таблице 16?
  reading:
    en: >-
      The clause forbids a stop and sets no figure, so any flow will do. Outside category I a person judges the stops that
      the code itself makes unavoidable: for a shut-off valve with one main (8.2.6), or with the reserve in store (8.1.2).
    ru: >-
      Пункт запрещает остановку и не задаёт величины, поэтому достаточно любой подачи. Кроме I категории, эксперт оценивает
      остановки, неизбежные по самому своду правил: для задвижки при одной нитке (п. 8.2.6) и при резерве на складе (п. 8.1.2).
  each: repair in repairs
  check: all(supply.flow > 0 m3/h for supply in repair.supplies)
  excused_if: >-
    (category != "I" and repair.of_shut_off_valve and all(supply.group.discharge_line_count == 1 for supply in repair.supplies))
    or (category == "III" and any(pump.role == "stored" for pump in pumps) and count(installed_pumps) == 1)
  given: {category: II, repair: {supplies: 1, of_shut_off_valve: false}}
  examples:
    - repair: {of_shut_off_valve: true, supplies: [{flow: 0 m3/h, group.discharge_line_count: 1}]}
      vary: {category: {I: fail, II: manual}}
    - vary: {repair.supplies.0.flow: {0 m3/h: fail, 0.001 m3/h: pass, "null": no_data}}
    - {category: III, repair.supplies.0.flow: 0 m3/h, pumps: [{role: stored}], vary: {installed_pumps: {1: manual, 2: fail}}}

- id: sp32/8.2.7/flooded
  clause: "8.2.7"
  level: mandatory
  title: {en: Flooding or priming of the pump, ru: Установка под заливом или средства для пуска насоса}
  remedy:
    en: Lower the pump until it is flooded; unless it pumps sludge, priming with enough NPSH will do instead.
    ru: Установить насос под залив; если он не иловый, можно вместо этого обеспечить заливку и бескавитационную работу.
  question:
    en: The casing is flooded only at the higher levels. Does the pump start only then, and run without cavitation?
    ru: Корпус под заливом только при верхних уровнях. Включается ли насос лишь при них и работает ли без кавитации?
  reading:
    en: The clause does not define its design level, so a pump passes as flooded only if it is so at the lowest one.
    ru: Расчётный уровень в пункте не определён, поэтому залив засчитывается, только если он есть при минимальном уровне.
  each: pump in installed_pumps
  when: pump.has_suction_line
  let:
    primed: sewage.kind != "sludge" and (pump.type.self_priming or priming.present)
  check: pump.flooded or (primed and pump.any_duty.npsh_margin >= 0 m)
  excused_if: not primed and all(pump.casing_top <= source.max_level for source in pump.sources)
  given:
    sewage.kind: domestic
    priming.present: false
    pump: {has_suction_line: true, flooded: false, type.self_priming: false, casing_top: 101, sources: [{max_level: 100}]}
  examples:
    - vary: {pump.flooded: {true: pass, false: fail}}
    - {priming.present: true, vary: {pump.any_duty.npsh_margin: {-0.001 m: fail, 0 m: pass}}}
    - {pump: {type.self_priming: true, any_duty.npsh_margin: 1 m}, vary: {sewage.kind: {storm: pass, sludge: fail}}}
    - {pump.casing_top: 100, expect: manual}
    - {pump.has_suction_line: false, expect: not_applicable}

- id: sp32/8.2.10/submersible
  clause: "8.2.10"
  level: mandatory
  title: {en: Station with submersible pumps, ru: Станция с погружными насосами}
  remedy: {en: Provide means to lift and service the pumps and valves., ru: Предусмотреть средства для подъёма и обслуживания насосов и арматуры.}
  question:
    en: Do its lifting gear, platforms and access follow СП 31.13330, as far as its construction allows?
    ru: Отвечают ли её подъёмные устройства, площадки и подходы СП 31.13330 с поправкой на конструкцию?
  when: any(pump.type.mounting == "submersible" for pump in installed_pumps)
  given: {installed_pumps: 1}
  examples:
    - vary: {installed_pumps.0.type.mounting: {submersible: manual, horizontal: not_applicable}}

- id: sp32/8.2.23/oversized-pumps
  clause: "8.2.23"
  level: mandatory
  title: {en: Pumps of a reconstructed station, ru: Насосы реконструируемой станции}
  remedy: {en: Match the pumps to the actual inflow., ru: Подобрать насосы по фактическому притоку.}
  question:
    en: If they feed a treatment works, do they match the actual inflow, or have they speed control with the well emptied once a shift?
    ru: Если они подают на очистные сооружения, отвечают ли они фактическому притоку либо регулируются с опорожнением резервуара раз в смену?
  when: building.reconstruction
  examples:
    - vary: {building.reconstruction: {true: manual, false: not_applicable}}
