- id: guide/8.4/head
  clause: "8.4"
  also: ["6.1", "8.5", L.2]
  level: recommended
  title: {en: Design pump head, ru: Расчётный напор насосов}
  remedy:
    en: Recompute the head from the highest lift and the losses in the suction lines, the station and the mains.
    ru: Пересчитать напор по наибольшей высоте подъёма и потерям во всасывающих линиях, станции и водоводах.
  reading: &by_tables
    en: The guide takes losses from printed tables, so the stated head may be 1 % below the computed one.
    ru: В пособии потери берутся по таблицам, поэтому принятый напор может быть на 1 % ниже вычисленного.
  each: group in pump_groups
  check: group.design_head >= 99 % * group.required_head or group.design_head == group.required_head
  given: {group.required_head: 50 m}
  examples:
    - vary: {group.design_head: {49.4 m: warning, 49.5 m: pass, 55 m: pass}}

- id: guide/8.6/design-flow
  clause: "8.6"
  also: ["6.2", "6.4"]
  same_as: tkp200/7.2.2/design-flow
  level: recommended
  reading:
    en: All duty pumps run at the highest lift. A trimmed impeller is recomputed by the guide's law, Q ∝ D.
    ru: Работают все рабочие насосы при наибольшей высоте подъёма. Обточка пересчитывается по закону пособия Q ∝ D.
  let: {case: group.normal}
  given: {group.design_flow: 630 m3/h, group.normal.on_curve: true}
  examples:
    - vary: {group.normal.flow: {629.9 m3/h: warning, 630 m3/h: pass}}

- id: guide/8.6/mean-hour
  clause: "8.6"
  level: recommended
  title: {en: Flow at the duty point against the mean hour, ru: Фактическая подача в сравнении со среднечасовым расходом}
  remedy:
    en: Take pumps that give at least the mean day's demand in 24 hours; no tower makes up for less.
    ru: Принять насосы, подающие за сутки не менее среднесуточного расхода, иначе недостачу не покроет никакая башня.
  when: kind == "second_lift"
  check: sum(group.normal.flow for group in pump_groups if group.purpose != "fire") >= demand.mean_day
  unit: m3/h
  given: {kind: second_lift, demand.mean_day: 2400 m3/day, pump_groups: [{purpose: domestic}, {purpose: fire}]}
  examples:
    - vary: {pump_groups.0.normal.flow: {99.9 m3/h: warning, 100 m3/h: pass}}

- id: guide/9.1/extremes-of-lift
  clause: "9.1"
  level: recommended
  title: {en: Pump's flow at both extremes of lift, ru: Подача насоса при наибольшей и наименьшей высоте подъёма}
  remedy:
    en: Take a pump that stays in its working range at both the highest and the lowest lift.
    ru: Подобрать насос, остающийся в рабочей зоне и при наибольшей, и при наименьшей высоте подъёма.
  reading:
    en: The guide gives no figure for the zone of high efficiency, so it is the maker's working range.
    ru: Границы зоны высокого КПД в пособии не заданы, поэтому ею считается рабочая зона по данным изготовителя.
  each: pump in installed_pumps if pump.role == "duty"
  let: {duty: pump.full_duty}
  check: duty.max_flow <= duty.max_working_flow and duty.min_flow >= duty.min_working_flow
  given:
    pump.role: duty
    pump.full_duty: {min_flow: 250 m3/h, max_flow: 350 m3/h, min_working_flow: 200 m3/h, max_working_flow: 400 m3/h}
  examples:
    - vary: {pump.full_duty.max_flow: {400 m3/h: pass, 401 m3/h: warning}}
    - vary: {pump.full_duty.min_flow: {199 m3/h: warning, 200 m3/h: pass}}

- id: guide/9.2/fire-flow
  clause: "9.2"
  also: ["5"]
  level: recommended
  title: {en: Fire flow taken in the design, ru: Принятый расход на пожаротушение}
  remedy:
    en: Take the outdoor flow for all simultaneous fires, and add the indoor flow for one.
    ru: Принять расход на наружное тушение всех одновременных пожаров и добавить расход на один внутренний.
  when: kind == "second_lift" and given(fire.flow) and fire.fires > 0
  check: fire.flow >= flow_for_fires(fire.fires, fire.outdoor_flow, fire.indoor_flow)
  given: {kind: second_lift, fire: {fires: 3, outdoor_flow: 40 L/s, indoor_flow: 5 L/s}}
  examples:
    - vary: {fire.flow: {75 L/s: warning, 125 L/s: pass, "null": not_applicable}}
    - {fire.flow: 45 L/s, vary: {fire.fires: {0: not_applicable, 1: pass}}}

- id: guide/9.2/station-flow
  clause: "9.2"
  level: recommended
  title: {en: Station's flow in a fire, ru: Подача станции при пожаре}
  remedy:
    en: Add the whole fire flow to the station's design flow, or to the peak hour if no tower helps in a fire.
    ru: Прибавить весь пожарный расход к расчётной подаче станции, а если башня при пожаре не работает — к максимальному часовому расходу.
  reading:
    en: The fire flow is computed from the fires, not taken as stated. The sum may be rounded down by 0.5 %.
    ru: Пожарный расход вычисляется по числу пожаров, а не берётся из проекта. Сумму можно округлить вниз на 0,5 %.
  when: kind == "second_lift" and fire.fires > 0
  let:
    tower_helps: any(tank.kind == "tower" and not tank.tower.shut_off_in_fire for tank in tanks)
    needed: >-
      (total_flow if tower_helps else demand.max_hour) + flow_for_fires(fire.fires, fire.outdoor_flow, fire.indoor_flow)
  check: total_fire_flow >= 99.5 % * needed or total_fire_flow == needed
  unit: L/s
  given:
    kind: second_lift
    fire: {fires: 1, outdoor_flow: 15 L/s, indoor_flow: 5 L/s}
    tanks: [{kind: tower, tower.shut_off_in_fire: false}]
    total_flow: 80 L/s
    demand.max_hour: 90 L/s
  examples:
    - vary: {total_fire_flow: {99.4 L/s: warning, 99.5 L/s: pass}}
    - {total_fire_flow: 100 L/s, tanks.0.tower.shut_off_in_fire: true, expect: warning, limit: 110 L/s}
    - {total_fire_flow: 100 L/s, tanks: [], expect: warning, limit: 110 L/s}
    - {fire.fires: 0, expect: not_applicable}

- id: guide/9.2/free-head
  clause: "9.2"
  level: recommended
  title: {en: Free head in a fire, ru: Свободный напор при пожаре}
  remedy:
    en: Keep at least 10 m at the dictating point in a fire.
    ru: Обеспечить при пожаре не менее 10 м в диктующей точке.
  each: outlet in outlets if given(outlet.in_fire)
  when: kind == "second_lift"
  check: outlet.in_fire.free_head >= 10 m
  given: {kind: second_lift}
  examples:
    - vary: {outlet.in_fire.free_head: {9.99 m: warning, 10 m: pass}}

- id: guide/9.2/tower-shut-off
  clause: "9.2"
  level: recommended
  title: {en: Piezometric level at an open tower in a fire, ru: Пьезометрическая отметка у неотключаемой башни при пожаре}
  remedy:
    en: Shut the tower off in a fire, or it will take part of the fire flow; size the station for the peak hour then.
    ru: Отключать башню при пожаре, иначе в неё уйдёт часть пожарного расхода; подачу станции тогда считать по максимальному часу.
  reading:
    en: By formula (44), the level that the network needs at the tower is compared with the bottom of the water in its tank.
    ru: По формуле (44) отметка, требуемая сетью у башни, сравнивается с отметкой низа слоя воды в баке.
  each: tank in tanks if tank.kind == "tower" and tank.tower.position == "start"
  when: fire.fires > 0 and not tank.tower.shut_off_in_fire
  let: {point: tank.outlet.in_fire}
  check: point.level + point.free_head + point.network_loss.head <= tank.outlet.max_level - tank.depth
  given:
    fire.fires: 1
    tank: {kind: tower, depth: 7 m, tower: {position: start, shut_off_in_fire: false}}
    tank.outlet: {max_level: 447, in_fire: {level: 412, free_head: 10 m, network_loss.head: 18 m}}
  examples:
    - vary: {tank.outlet.in_fire.network_loss.head: {18 m: pass, 18.1 m: warning}}
    - {tank.tower.shut_off_in_fire: true, expect: not_applicable}
    - {fire.fires: 0, expect: not_applicable}

- id: guide/9.2/head
  clause: "9.2"
  level: recommended
  title: {en: Design pump head in a fire, ru: Расчётный напор насосов при пожаре}
  remedy:
    en: Recompute the head from the lift to the dictating point and all losses at the flow in a fire.
    ru: Пересчитать напор по высоте подъёма до диктующей точки и всем потерям при пожарной подаче.
  reading: *by_tables
  each: group in pump_groups if given(group.fire_head)
  let: {needed: group.fire_case.required_head}
  check: group.fire_head >= 99 % * needed or group.fire_head == needed
  given: {group.fire_case.required_head: 50 m}
  examples:
    - vary: {group.fire_head: {49.4 m: warning, 49.5 m: pass, "null": not_applicable}}

- id: guide/9.2/pumps
  clause: "9.2"
  level: recommended
  title: {en: Flow of the pumps in a fire, ru: Подача насосов при пожаре}
  remedy:
    en: Start one or two more pumps in a fire, widen the mains, or install fire pumps.
    ru: Включать при пожаре один-два дополнительных насоса, увеличить диаметр водоводов или установить пожарные насосы.
  reading:
    en: The duty point is compared with the flow that the design states. Fire pumps are checked against their design flow.
    ru: Рабочая точка сравнивается с подачей, принятой в проекте. Пожарные насосы проверяются по своей расчётной подаче.
  each: group in pump_groups if given(group.fire_flow)
  check: group.fire_case.flow >= group.fire_flow and group.fire_case.on_curve
  unit: L/s
  given: {group: {fire_flow: 500 L/s, fire_case.on_curve: true}}
  examples:
    - vary: {group.fire_case.flow: {499 L/s: warning, 500 L/s: pass}}

- id: guide/9.2/fire-reserve
  clause: "9.2"
  also: [L.2]
  level: recommended
  title: {en: Standby fire pumps, ru: Число резервных пожарных насосов}
  remedy:
    en: Add a standby pump to the group of fire pumps.
    ru: Предусмотреть в группе пожарных насосов один резервный.
  each: group in pump_groups if group.purpose == "fire"
  check: group.full_size_standby >= 1
  given: {group.purpose: fire}
  examples:
    - vary: {group.full_size_standby: {0: warning, 1: pass}}
