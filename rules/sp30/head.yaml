- id: sp30/13.11/design-head
  clause: "13.11"
  level: mandatory
  title: {en: Design head of the set, ru: Расчётный напор насосной установки}
  remedy:
    en: Work out the head by formula (19) at the lowest guaranteed mains head.
    ru: Определить напор по формуле (19) при минимальном гарантированном напоре в наружной сети.
  reading:
    en: >-
      The copy lacks formula (19); the slides quote it, and its terms agree with the copy's, so a breach fails. The height and
      the mains head are both taken from the connection level, which gives the same sum as taking both from the pump axis.
    ru: >-
      В копии формулы (19) нет; она процитирована на слайдах, и её слагаемые совпадают с копией, поэтому отступление
      считается нарушением. Высота и напор в сети отсчитываются от отметки подключения: сумма та же, что от оси насоса.
  each: group in pump_groups
  check: group.design_head >= group.booster_head
  given: {group.booster_head: 41.5 m}
  examples:
    - vary: {group.design_head: {41.4 m: fail, 41.5 m: pass, "null": no_data}}

- id: sp30/13.11/peak-second
  clause: "13.11"
  level: mandatory
  title: {en: Design head at the peak second flow, ru: Расчётный напор при максимальном секундном расходе}
  remedy:
    en: Take the loss in the building's pipes at the peak second flow, not at the pumps' flow.
    ru: Принять потери во внутренней сети при максимальном секундном расходе, а не при подаче насосов.
  reading:
    en: >-
      Clause 8.23 has the pipes calculated for the peak second flow. A hydropneumatic tank lowers the pumps' flow, but gives
      no head that they have not put into it. A head that is short even at the pumps' own flow is reported only once.
    ru: >-
      По п. 8.23 сеть рассчитывается на максимальный секундный расход. Гидропневматический бак снижает подачу насосов, но не
      даёт напора сверх созданного ими. О напоре, недостаточном и при подаче самих насосов, повторно не сообщается.
  each: group in pump_groups if group.purpose != "fire"
  when: >-
    any(tank.kind == "hydropneumatic" for tank in group.tanks) and group.design_flow < group.max_second
    and group.design_head >= group.booster_head
  check: >-
    group.design_head >= group.static_lift
    + max(outlet.network_loss.head * (group.max_second / outlet.network_loss.at_flow) ** 2 for outlet in group.outlets)
  unit: m
  given:
    group: {purpose: domestic, design_flow: 1 L/s, max_second: 2 L/s, static_lift: 30 m, booster_head: 32 m, design_head: 32 m}
    group.tanks: [{kind: hydropneumatic}]
    group.outlets: [{network_loss: {head: 2 m, at_flow: 1 L/s}}]
  examples:
    - vary: {group.design_head: {31.9 m: not_applicable, 32 m: fail, 37.99 m: fail, 38 m: pass}}
    - {group.design_flow: 2 L/s, expect: not_applicable}
    - {group.tanks.0.kind: header, expect: not_applicable}

- id: sp30/13.11/fire-flow
  clause: "13.11"
  level: mandatory
  title: {en: Flow that the sets are chosen for in a fire, ru: Расчётная подача установок при пожаре}
  remedy:
    en: Work out the head, and choose the pumps, for no less than the indoor fire flow.
    ru: Определить напор и подобрать насосы на подачу не менее расхода на внутреннее пожаротушение.
  reading:
    en: Formula (19) takes the losses up to the hose valve, and these are understated at less than the fire flow.
    ru: В формулу (19) входят потери до пожарного крана, а при подаче меньше пожарного расхода они занижены.
  when: any(group.fights_fires for group in pump_groups)
  check: >-
    sum(group.design_flow if group.purpose == "fire" else group.fire_flow for group in pump_groups if group.fights_fires)
    >= fire.indoor_flow
  unit: L/s
  given: {fire.indoor_flow: 5 L/s, pump_groups: [{fights_fires: true, purpose: fire}]}
  examples:
    - vary: {pump_groups.0.design_flow: {4.99 L/s: fail, 5 L/s: pass, "null": no_data}}
    - {pump_groups.0.purpose: domestic_fire, vary: {pump_groups.0.fire_flow: {4.99 L/s: fail, 5 L/s: pass}}}
    - {pump_groups.0.fights_fires: false, expect: not_applicable}

- id: sp30/13.11/pumps
  clause: "13.11"
  also: ["13.9"]
  level: mandatory
  title: {en: Duty of the chosen pumps, ru: Подача и напор выбранных насосов}
  remedy:
    en: Choose pumps that give the design flow at the head of formula (19).
    ru: Подобрать насосы, обеспечивающие расчётную подачу при напоре по формуле (19).
  reading: &by_curve
    en: >-
      With curves, the flow at the duty point decides. Without them the rated point decides where it can: a pump gives no
      less than its rated head at a lower flow, and no more at a higher one. A speed-controlled set may have
      head to spare, so its full-speed point need not lie on the curve.
    ru: >-
      Если заданы характеристики, проверяется подача в рабочей точке. Без них вывод делается по паспортной точке, когда
      это возможно: при меньшей подаче напор насоса не ниже номинального, при большей — не выше. У установки
      с частотным приводом напор может быть с запасом, поэтому точка на полных оборотах не обязана лежать на характеристике.
  each: group in pump_groups
  let: {case: group.normal, flow: group.design_flow}
  check: >-
    (case.flow >= flow and (case.on_curve or any(given(pump.converter) and pump.converter.present for pump in group.duty_pumps)))
    if case.has_curves else case.rated_head >= case.booster_head
  given: {group: {design_flow: 10 m3/h, normal: {on_curve: true, booster_head: 41.5 m}}}
  examples:
    - {group.normal.has_curves: true, vary: {group.normal.flow: {9.99 m3/h: fail, 10 m3/h: pass}}}
    - group: {normal: {has_curves: true, flow: 20 m3/h, on_curve: null}, duty_pumps: 1}
      vary: {group.duty_pumps.0.converter.present: {true: pass, false: no_data}}
    - {group.normal.has_curves: false, vary: {group.normal.rated_head: {41.4 m: fail, 41.5 m: pass, "null": no_data}}}

- id: sp30/13.11/pumps-in-fire
  clause: "13.11"
  same_as: sp30/13.11/pumps
  level: mandatory
  title: {en: Duty of the combined set in a fire, ru: Подача и напор совмещённой установки при пожаре}
  remedy:
    en: Choose pumps that give the flow in a fire at the head that the critical hose valve needs.
    ru: Подобрать насосы, обеспечивающие подачу при пожаре с напором, требуемым у диктующего пожарного крана.
  reading: *by_curve
  when: group.fights_fires and group.purpose != "fire"
  let: {case: group.fire_case, flow: group.fire_flow}
  given: {group: {fights_fires: true, purpose: domestic_fire, fire_flow: 30 m3/h, fire_case: {on_curve: true, booster_head: 50 m}}}
  examples:
    - {group.fire_case.has_curves: true, vary: {group.fire_case.flow: {29.9 m3/h: fail, 30 m3/h: pass}}}
    - {group.fire_case.has_curves: false, vary: {group.fire_case.rated_head: {49.9 m: fail, 50 m: pass}}}
    - {group.purpose: fire, expect: not_applicable}
    - {group.fights_fires: false, expect: not_applicable}

- id: sp30/8.21/free-head
  clause: "8.21"
  level: mandatory
  title: {en: Free head at the highest fixture, ru: Свободный напор у наиболее высоко расположенного прибора}
  remedy:
    en: Take a free head of at least 20 m at the zone's highest fixture.
    ru: Принять свободный напор у наиболее высоко расположенного прибора зоны не менее 20 м.
  question:
    en: Is the building budget-funded and in existing development, with a brief that allows the fixtures' own data?
    ru: Строится ли здание за счёт бюджета в сложившейся застройке и разрешает ли задание принять напор по паспортам приборов?
  reading:
    en: Formula (19) takes this head, so the critical fixture of a domestic zone is read as its highest.
    ru: Этот напор входит в формулу (19), поэтому диктующий прибор хозяйственно-питьевой зоны считается наиболее высоким.
  each: >-
    group in pump_groups if group.purpose in ["domestic", "domestic_fire"]
    for outlet in group.outlets if outlet.kind in ["building", "network"]
  check: outlet.free_head >= 20 m
  excused_if: demand.storeys <= 5
  given: {group.purpose: domestic, outlet.kind: building, demand.storeys: 6}
  examples:
    - vary: {outlet.free_head: {19.99 m: fail, 20 m: pass, "null": no_data}}
    - {outlet: {kind: network, free_head: 10 m}, expect: fail}
    - {outlet.free_head: 5 m, vary: {demand.storeys: {5: manual, "null": no_data}}}
    - {group.purpose: industrial, expect: not_applicable}
