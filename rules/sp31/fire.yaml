# 10.2 has the pumps chosen from calculations of the system, and 7.9 lists a fire among their cases.

- id: sp31/10.2/fire-flow
  clause: "10.2"
  same_as: tkp200/7.2.2/fire-flow
  level: mandatory
  reading:
    en: >-
      A fire is one of the cases of 7.9. A group of fire pumps is checked against its design flow instead. A first lift
      only refills the reserve, and is checked only if its flow in a fire is given.
    ru: >-
      Пожар — один из расчётных режимов по п. 7.9. Группа пожарных насосов проверяется по своей расчётной подаче. Станция
      I подъёма лишь восполняет запас и проверяется, только если указана её подача при пожаре.
  let: {case: group.fire_case}
  when: >-
    given(group.fire_flow) or group.purpose == "domestic_fire"
    or (group.purpose == "domestic" and kind != "first_lift" and fire.duty
    and not any(other.fights_fires for other in pump_groups))
  given: {kind: second_lift, group.fire_case.on_curve: true}
  examples:
    - {group.fire_flow: 900 m3/h, vary: {group.fire_case.flow: {899.9 m3/h: fail, 900 m3/h: pass}}}
    - vary: {group.purpose: {domestic_fire: no_data, industrial: not_applicable}}
    - {group.purpose: domestic, fire.duty: true, pump_groups: 1, vary: {pump_groups.0.fights_fires: {true: not_applicable, false: no_data}}}
    - {group.purpose: domestic, fire.duty: false, expect: not_applicable}
    - {group.purpose: domestic, kind: first_lift, expect: not_applicable}

- id: sp31/10.2/fire-demand
  clause: "10.2"
  level: mandatory
  title: {en: Design flow of the station in a fire, ru: Расчётная подача станции при пожаре}
  remedy:
    en: Size the station for the fire flow on top of its other demand.
    ru: Принять подачу станции при пожаре не менее суммы пожарного расхода и остального водопотребления.
  question:
    en: The station alone covers the fire flow but not all other demand with it. Does the calculation of the fire show where the rest comes from?
    ru: Станция покрывает пожарный расход, но не всё остальное водопотребление вместе с ним. Показано ли в расчёте на пожар, откуда поступает недостающее?
  reading:
    en: >-
      Other demand is the design flow of the other pumps. A tower, another station or a permitted cut may account for part
      of it, so a person judges that.
    ru: >-
      Остальное водопотребление — расчётная подача прочих насосов. Часть его могут покрыть башня, другая станция или
      разрешённое снижение, поэтому это оценивает эксперт.
  when: any(group.fights_fires for group in pump_groups) and kind != "first_lift"
  check: total_fire_flow >= fire.total_flow + sum(group.design_flow for group in pump_groups if group.purpose in ["domestic", "domestic_fire"])
  excused_if: total_fire_flow >= fire.total_flow
  unit: L/s
  given: {kind: fire, fire.total_flow: 40 L/s, pump_groups: [{fights_fires: true, purpose: fire, design_flow: 100 L/s}]}
  examples:
    - vary: {total_fire_flow: {39.9 L/s: fail, 40 L/s: pass, "null": no_data}}
    - {pump_groups.0.purpose: domestic_fire, vary: {total_fire_flow: {39.9 L/s: fail, 40 L/s: manual, 139.9 L/s: manual, 140 L/s: pass}}}
    - {pump_groups.0.fights_fires: false, expect: not_applicable}
    - {kind: first_lift, expect: not_applicable}
