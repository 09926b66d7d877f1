- id: textbook/IX.3/design-flow
  clause: IX.3
  also: [X.3]
  level: recommended
  title: {en: Flow of the duty pumps, ru: Подача рабочих насосов}
  remedy:
    en: Take more or larger duty pumps, so that together they give the design flow.
    ru: Увеличить число или подачу рабочих насосов до расчётной подачи.
  reading:
    en: With pump curves the flow is that of the duty point at the highest lift; without them, the sum of rated flows.
    ru: При заданных характеристиках берётся подача в рабочей точке при наибольшей высоте подъёма, без них — сумма номинальных подач.
  each: group in pump_groups
  when: kind in ["irrigation", "drainage"]
  let:
    flow: >-
      group.normal.flow if any(given(pump.type.curve) for pump in group.duty_pumps)
      else sum(pump.type.rated_flow for pump in group.duty_pumps)
  check: flow >= group.design_flow
  given: {kind: irrigation, group.duty_pumps: [{type.rated_flow: 1 m3/s}, {type.rated_flow: 1 m3/s}]}
  examples:
    - vary: {group.design_flow: {1.5 m3/s: pass, 2 m3/s: pass, 2.01 m3/s: warning}}
    - {group.duty_pumps.0.type.curve.note: tested, group.normal.flow: 1.8 m3/s, group.design_flow: 2 m3/s, expect: warning}
    - {kind: second_lift, expect: not_applicable}

- id: textbook/IX.3/forced-flow
  clause: IX.3
  level: recommended
  title: {en: Rated flow of all units against the forced flow, ru: Подача всех агрегатов при форсировке}
  remedy:
    en: Add a unit or take larger ones, so that with the standby they give the forced flow.
    ru: Добавить агрегат или увеличить их подачу, чтобы вместе с резервным они давали форсированный расход.
  question:
    en: Does turning the blades raise the flow to the forced one?
    ru: Обеспечивается ли форсированный расход поворотом лопастей?
  when: kind == "irrigation" and not reclamation.closed_network
  check: sum(pump.type.rated_flow for pump in installed_pumps) >= reclamation.forced_flow
  excused_if: any(pump.type.adjustable_blades for pump in installed_pumps)
  given:
    kind: irrigation
    reclamation.closed_network: false
    installed_pumps: [{type: {rated_flow: 1 m3/s, adjustable_blades: false}}, {type: {rated_flow: 1 m3/s, adjustable_blades: false}}]
  examples:
    - vary: {reclamation.forced_flow: {1.9 m3/s: pass, 2 m3/s: pass, 2.01 m3/s: warning}}
    - {reclamation.forced_flow: 2.2 m3/s, installed_pumps.0.type.adjustable_blades: true, expect: manual}
    - {kind: drainage, expect: not_applicable}

- id: textbook/IX.3/reserve
  clause: IX.3
  also: [IX.8]
  level: recommended
  title: {en: Standby units as large as a duty unit, ru: Число резервных агрегатов с подачей рабочего}
  remedy:
    en: Install one standby unit with the flow of a duty unit.
    ru: Установить один резервный агрегат с подачей рабочего.
  reading:
    en: >-
      The book lets the standby go where the duty units give the forced flow, by their size or by turning their
      blades, and either the crops bear a shortfall or the season and its peak are short. It advises none for a
      sprinkler network.
    ru: >-
      Учебник позволяет обойтись без резерва, если рабочие агрегаты дают форсированный расход (по своей подаче или
      поворотом лопастей) и при этом допустимо временное снижение подачи либо сезон и его пик коротки. Для закрытой
      сети резерв не рекомендован.
  question:
    en: Can the crops bear a shortfall while a unit is out, or is the season 4–6 months with a short peak?
    ru: Допустимо ли снижение подачи на время ремонта агрегата, либо станция работает 4–6 месяцев в году с коротким пиком?
  each: group in pump_groups
  when: kind == "irrigation" and not reclamation.closed_network
  let:
    largest: max(pump.type.rated_flow for pump in group.duty_pumps)
  check: count(pump for pump in group.standby_pumps if pump.type.rated_flow >= largest) >= 1
  excused_if: >-
    any(pump.type.adjustable_blades for pump in group.duty_pumps)
    or sum(pump.type.rated_flow for pump in installed_pumps) >= reclamation.forced_flow
  given:
    kind: irrigation
    reclamation: {closed_network: false, forced_flow: 2.3 m3/s}
    group.duty_pumps: [{type: {rated_flow: 2 m3/s, adjustable_blades: false}}]
    group.standby_pumps: []
    installed_pumps: [{type.rated_flow: 2 m3/s}]
  examples:
    - {expect: warning}
    - {group.standby_pumps: [{type.rated_flow: 2 m3/s}], expect: pass}
    - {group.standby_pumps: [{type.rated_flow: 0.2 m3/s}], expect: warning}
    - {reclamation.forced_flow: 2 m3/s, expect: manual}
    - {group.duty_pumps.0.type.adjustable_blades: true, expect: manual}
    - {reclamation.closed_network: true, expect: not_applicable}

- id: textbook/IX.3/two-units
  clause: IX.3
  level: recommended
  title: {en: Number of installed units, ru: Число установленных агрегатов}
  remedy:
    en: Share the flow between two units, so that one failure does not stop the supply.
    ru: Разделить подачу между двумя агрегатами, чтобы один отказ не прекращал её полностью.
  each: group in pump_groups
  when: kind == "irrigation"
  check: count(group.installed_pumps) >= 2
  given: {kind: irrigation}
  examples:
    - vary: {group.installed_pumps: {1: warning, 2: pass, 3: pass}}
    - {kind: first_lift, expect: not_applicable}

- id: textbook/IX.3/identical-units
  clause: IX.3
  also: [X.3]
  level: recommended
  title: {en: Number of pump types among the duty units, ru: Число марок рабочих насосов}
  remedy:
    en: Take identical units, which share spare parts, or justify the mix by comparing costs.
    ru: Принять однотипные агрегаты с общими запасными частями или обосновать разнотипные сравнением вариантов.
  question:
    en: Does the comparison of options justify units of different types?
    ru: Подтверждает ли сравнение вариантов выбор разнотипных агрегатов?
  each: group in pump_groups
  when: kind == "irrigation" or (kind == "drainage" and reclamation.regulating_basin)
  check: distinct(pump.type for pump in group.duty_pumps) <= 1
  excused_if: given(group.justification)
  given: {kind: irrigation, group.duty_pumps: [{type: A}, {type: B}]}
  examples:
    - vary: {group.duty_pumps.1.type: {A: pass, B: warning}}
    - {group.justification: Cheaper, expect: manual}
    - {kind: drainage, vary: {reclamation.regulating_basin: {true: warning, false: not_applicable}}}

- id: textbook/IX.8/make-up-pumps
  clause: IX.8
  level: recommended
  title: {en: Make-up pumps of the closed network, ru: Число бустерных насосов закрытой сети}
  remedy:
    en: Install two small pumps that make up the network's leaks.
    ru: Установить два бустерных насоса для восполнения утечек из сети.
  when: kind == "irrigation" and reclamation.closed_network
  check: reclamation.make_up_pumps >= 2
  given: {kind: irrigation, reclamation.closed_network: true}
  examples:
    - vary: {reclamation.make_up_pumps: {1: warning, 2: pass, 3: pass}}
    - {reclamation.closed_network: false, expect: not_applicable}

- id: textbook/IX.8/make-up-flow
  clause: IX.8
  level: recommended
  title: {en: Flow of the make-up pumps, ru: Подача бустерных насосов}
  remedy:
    en: Size the make-up pumps for 1–3 % of the flow into the network.
    ru: Подобрать бустерные насосы на 1–3 % подачи в сеть.
  when: kind == "irrigation" and reclamation.closed_network
  check: 1 % * total_flow <= reclamation.make_up_flow <= 3 % * total_flow
  unit: L/s
  given: {kind: irrigation, reclamation.closed_network: true, total_flow: 1 m3/s}
  examples:
    - vary: {reclamation.make_up_flow: {9.99 L/s: warning, 10 L/s: pass, 30 L/s: pass, 30.1 L/s: warning}}

- id: textbook/IX.8/air-vessel
  clause: IX.8
  level: recommended
  title: {en: Air vessel on the closed network, ru: Водовоздушный котёл закрытой сети}
  remedy:
    en: Add a hydropneumatic tank, which covers leaks and damps pressure swings as sprinklers open and close.
    ru: Предусмотреть водовоздушный котёл для покрытия утечек и сглаживания давления при изменении отбора.
  when: kind == "irrigation" and reclamation.closed_network
  check: any(tank.kind == "hydropneumatic" for tank in tanks)
  given: {kind: irrigation, reclamation.closed_network: true}
  examples:
    - {tanks: [{kind: hydropneumatic}], expect: pass}
    - {tanks: [], expect: warning}

- id: textbook/XI.2/fire-reserve
  clause: XI.2
  level: recommended
  title: {en: Standby fire pumps, ru: Число резервных пожарных насосов}
  remedy:
    en: Install a standby pump for each duty fire pump.
    ru: Установить резервный насос на каждый рабочий пожарный.
  each: group in pump_groups if group.purpose == "fire"
  when: kind == "second_lift"
  check: count(group.standby_pumps) >= count(group.duty_pumps)
  given: {kind: second_lift, group: {purpose: fire, duty_pumps: 2}}
  examples:
    - vary: {group.standby_pumps: {1: warning, 2: pass, 3: pass}}
    - {group.purpose: domestic, expect: not_applicable}

- id: textbook/XI.2/peak-day
  clause: XI.2
  level: recommended
  title: {en: First-lift flow against the peak day, ru: Подача станции I подъёма в сутки наибольшего водопотребления}
  remedy:
    en: Size the station for the peak day's demand, and add what the treatment works use themselves.
    ru: Рассчитать станцию на максимальный суточный расход и добавить собственные нужды очистных сооружений.
  reading:
    en: The book gives no figure for the works' own use, so only the demand itself, spread over 24 h, is compared.
    ru: Расход на собственные нужды в учебнике не указан, поэтому сравнивается только само водопотребление, распределённое на 24 ч.
  when: kind == "first_lift"
  check: total_flow >= demand.max_day
  given: {kind: first_lift, demand.max_day: 2400 m3/day}
  examples:
    - vary: {total_flow: {99.9 m3/h: warning, 100 m3/h: pass, 110 m3/h: pass}}
    - {kind: second_lift, expect: not_applicable}
