- id: sp30/13.9/capacity
  clause: "13.9"
  level: mandatory
  title: {en: Capacity of the set, ru: Производительность насосной установки}
  remedy:
    en: Size the set for the peak second flow, or for the peak hour flow with a tank sized by 14.8.
    ru: Принять производительность по максимальному секундному расходу либо по максимальному часовому с баком объёмом по 14.8.
  question:
    en: The set gives less than the peak hour flow. Does the open tank make up the difference, as section 14 asks?
    ru: Установка подаёт меньше максимального часового расхода. Покрывает ли разницу открытый бак, рассчитанный по разделу 14?
  reading:
    en: >-
      A tank with a regulating volume lowers the demand to the peak hour. Whether that volume is enough is judged under
      14.8, which can only warn.
    ru: >-
      Бак с регулирующим объёмом снижает требование до максимального часового расхода. Достаточен ли этот объём,
      проверяется по 14.8, и эта проверка даёт только предупреждение.
  each: group in pump_groups if group.purpose != "fire"
  let:
    has_store: any(tank.regulating_volume > 0 m3 for tank in group.tanks)
  check: group.design_flow >= (min(group.max_hour, group.max_second) if has_store else group.max_second)
  excused_if: any(tank.kind != "hydropneumatic" and tank.regulating_volume > 0 m3 for tank in group.tanks)
  unit: m3/h
  given: {group: {purpose: domestic, max_second: 3 L/s, max_hour: 6 m3/h, tanks: 0}}
  examples:
    - vary: {group.design_flow: {10.79 m3/h: fail, 10.8 m3/h: pass, "null": no_data}}
    - {group.tanks: [{kind: hydropneumatic, regulating_volume: 1 L}], vary: {group.design_flow: {5.99 m3/h: fail, 6 m3/h: pass}}}
    - {group: {tanks: [{kind: header}], design_flow: 6 m3/h}, vary: {group.tanks.0.regulating_volume: {0 m3: fail, "null": no_data}}}
    - {group.tanks: [{kind: header, regulating_volume: 1 L}], group.design_flow: 4 m3/h, expect: manual}
    - {group.tanks: null, vary: {group.design_flow: {11 m3/h: pass, 8 m3/h: no_data}}}
    - {group.purpose: fire, expect: not_applicable}

- id: sp30/13.10/one-zone
  clause: "13.10"
  level: mandatory
  title: {en: Zones that one set supplies, ru: Число зон на одну насосную установку}
  remedy:
    en: Provide a set of its own for each zone, or each consumer that needs another head.
    ru: Предусмотреть отдельную установку для каждой зоны или потребителя с иным требуемым напором.
  reading:
    en: >-
      Outlets into the building that need different piezometric levels are different zones, so describe each zone
      by its one critical fixture.
    ru: >-
      Приёмники вида «внутренний водопровод» с разными требуемыми пьезометрическими отметками считаются разными
      зонами, поэтому каждая зона задаётся одним диктующим прибором.
  each: group in pump_groups if group.purpose in ["domestic", "domestic_fire"]
  let:
    zones: '[outlet for outlet in group.outlets if outlet.kind == "building"]'
  check: count(group.outlets) <= 1 or distinct(zone.highest_head for zone in zones) <= 1
  given: {group: {purpose: domestic, outlets: [{kind: building, highest_head: 60}, {kind: building, highest_head: 90}]}}
  examples:
    - vary: {group.outlets.1.highest_head: {60 m: pass, 90 m: fail, "null": no_data}}
    - {group.outlets.1.kind: tower, expect: pass}
    - {group.outlets: [{}], expect: pass}
    - {group.purpose: industrial, expect: not_applicable}

- id: sp30/13.10/no-cascade
  clause: "13.10"
  level: mandatory
  title: {en: Pumps of other sets ahead of this one, ru: Каскадное подключение (насосы других установок перед этой)}
  remedy:
    en: Feed each zone's set from the building's inlet, not from another zone's pumps.
    ru: Подключить установку каждой зоны к вводу, а не к напорной линии насосов другой зоны.
  reading:
    en: Only the sets in this description are seen.
    ru: Учитываются только установки, входящие в это описание.
  each: group in pump_groups if group.purpose in ["domestic", "domestic_fire"]
  when: count(pump_groups) > 1
  check: count(group.fed_by) <= 0
  given: {group.purpose: domestic, pump_groups: 2}
  examples:
    - vary: {group.fed_by: {0: pass, 1: fail}}
    - {pump_groups: 1, expect: not_applicable}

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
      less than its rated head at a lower flow, and no more at a higher one.
    ru: >-
      Если заданы характеристики, проверяется подача в рабочей точке. Без них вывод делается по паспортной точке, когда
      это возможно: при меньшей подаче напор насоса не ниже номинального, при большей — не выше.
  each: group in pump_groups
  let: {case: group.normal, flow: group.design_flow}
  check: >-
    (case.flow >= flow and case.on_curve) if case.has_curves
    else case.rated_head >= case.booster_head
  given: {group: {design_flow: 10 m3/h, normal: {on_curve: true, booster_head: 41.5 m}}}
  examples:
    - {group.normal.has_curves: true, vary: {group.normal.flow: {9.99 m3/h: fail, 10 m3/h: pass}}}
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
    for outlet in group.outlets if outlet.kind == "building"
  check: outlet.free_head >= 20 m
  excused_if: demand.storeys <= 5
  given: {group.purpose: domestic, outlet.kind: building, demand.storeys: 6}
  examples:
    - vary: {outlet.free_head: {19.99 m: fail, 20 m: pass, "null": no_data}}
    - {outlet.free_head: 5 m, vary: {demand.storeys: {5: manual, "null": no_data}}}
    - {group.purpose: industrial, expect: not_applicable}

- id: sp30/13.15/reserve
  clause: "13.15"
  same_as: sp31/10.3/reserve
  level: mandatory
  title: {en: Reserve units, ru: Число резервных агрегатов}
  reading:
    en: >-
      The clause gives two for category I and one for II, and refers to SP 31.13330 for the rest; table 24 of that code
      supplies category III and the stored spare. A reserve unit counts only if it is as large as the largest duty pump.
    ru: >-
      Пункт задаёт два агрегата для I категории и один для II, а в остальном отсылает к СП 31.13330; III категория и насос
      на складе взяты из его таблицы 24. Резервным считается агрегат не меньше наибольшего рабочего.
