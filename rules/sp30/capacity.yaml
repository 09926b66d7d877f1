- id: sp30/13.9/capacity
  clause: "13.9"
  level: mandatory
  title: {en: Capacity of the set, ru: Производительность насосной установки}
  remedy:
    en: Size the set for the peak second flow, or for the peak hour flow with a tank sized by 14.8.
    ru: Принять производительность по максимальному секундному расходу либо по максимальному часовому с баком объёмом по п. 14.8.
  question:
    en: The set gives less than the peak hour flow. Does the open tank make up the difference, as section 14 asks?
    ru: Установка подаёт меньше максимального часового расхода. Покрывает ли разницу открытый бак, рассчитанный по разделу 14?
  reading:
    en: >-
      A tank with a regulating volume lowers the demand to the peak hour. Whether it is large enough for that is
      checked by `sp30/13.9/tank`. No tank makes up for a set that cannot pump the peak day's demand in a day.
    ru: >-
      Бак с регулирующим объёмом снижает требование до максимального часового расхода. Достаточно ли он для этого велик,
      проверяет правило `sp30/13.9/tank`. Подачу ниже средней за сутки наибольшего потребления не возместит никакой бак.
  each: group in pump_groups if group.purpose != "fire"
  let:
    has_store: any(tank.regulating_volume > 0 m3 for tank in group.tanks)
  check: group.design_flow >= (min(group.max_hour, group.max_second) if has_store else group.max_second)
  excused_if: >-
    any(tank.kind != "hydropneumatic" and tank.regulating_volume > 0 m3 for tank in group.tanks)
    and group.design_flow >= demand.max_day * (group.max_hour / demand.max_hour)
  unit: m3/h
  given: {group: {purpose: domestic, max_second: 3 L/s, max_hour: 6 m3/h, tanks: 0}}
  examples:
    - vary: {group.design_flow: {10.79 m3/h: fail, 10.8 m3/h: pass, "null": no_data}}
    - {group.tanks: [{kind: hydropneumatic, regulating_volume: 1 L}], vary: {group.design_flow: {5.99 m3/h: fail, 6 m3/h: pass}}}
    - {group: {tanks: [{kind: header}], design_flow: 6 m3/h}, vary: {group.tanks.0.regulating_volume: {0 m3: fail, "null": no_data}}}
    - group.tanks: [{kind: header, regulating_volume: 1 L}]
      demand: {max_day: 192 m3/day, max_hour: 12 m3/h}
      vary: {group.design_flow: {3.99 m3/h: fail, 4 m3/h: manual}}
    - {group.tanks: null, vary: {group.design_flow: {11 m3/h: pass, 8 m3/h: no_data}}}
    - {group.purpose: fire, expect: not_applicable}

- id: sp30/13.9/tank
  clause: "13.9"
  level: mandatory
  title: {en: Tank of a set below the peak second flow, ru: Бак установки с подачей меньше максимального секундного расхода}
  remedy:
    en: Provide a tank sized by 14.8, or size the set for the peak second flow.
    ru: Предусмотреть бак объёмом по п. 14.8 либо принять производительность по максимальному секундному расходу.
  reading:
    en: >-
      Only a tank sized by 14.8 allows the lower capacity. By the balance of water, a pump of flow q starts up to q / 4W
      times an hour. The tank fails if that exceeds the most that 14.8 ever allows, 10 for a hydropneumatic tank and 4 for
      an open one. The stricter sizing that rests on a lecture only warns, under 14.8.
    ru: >-
      Меньшую производительность допускает только бак объёмом по п. 14.8. По балансу воды насос с подачей q включается
      до q / 4W раз в час. Нарушением считается превышение наибольшего числа по п. 14.8: 10 для гидропневматического бака
      и 4 для открытого. Более строгий расчёт по лекции даёт только предупреждение по п. 14.8.
  each: group in pump_groups if group.purpose != "fire"
  when: group.max_hour <= group.design_flow < group.max_second and any(tank.regulating_volume > 0 m3 for tank in group.tanks)
  let:
    starts: 10 if any(tank.kind == "hydropneumatic" for tank in group.tanks) else 4
  check: sum(tank.usable_volume for tank in group.tanks) >= cycling_volume(group.design_flow, starts)
  unit: m3
  given:
    group: {purpose: domestic, max_second: 3 L/s, max_hour: 8 m3/h, design_flow: 8 m3/h}
    group.tanks: [{kind: hydropneumatic, regulating_volume: 1 L, usable_volume: 0.2 m3}]
  examples:
    - {limit: 0.2 m3, vary: {group.tanks.0.usable_volume: {0.1999 m3: fail, 0.2 m3: pass}}}
    - {group.tanks.0.kind: header, limit: 0.5 m3, expect: fail}
    - vary: {group.design_flow: {7.99 m3/h: not_applicable, 10.79 m3/h: fail, 10.8 m3/h: not_applicable}}
    - {group.tanks.0.regulating_volume: 0 m3, expect: not_applicable}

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
    zones: '[outlet for outlet in group.outlets if outlet.kind in ["building", "network"]]'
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

- id: sp30/13.15/reserve
  clause: "13.15"
  same_as: sp31/10.3/reserve
  level: mandatory
  title: {en: Reserve units, ru: Число резервных агрегатов}
  reading:
    en: >-
      The clause gives two for category I and one for II, and refers to SP 31.13330 for the rest; table 24 of that code
      supplies category III and the stored spare. A reserve unit counts only if it is as large as the largest duty pump.
      Clause 13.24 mentions sets with no reserve, but nothing says when they are allowed, so such a set fails.
    ru: >-
      Пункт задаёт два агрегата для I категории и один для II, а в остальном отсылает к СП 31.13330; III категория и насос
      на складе взяты из его таблицы 24. Резервным считается агрегат не меньше наибольшего рабочего.
      В п. 13.24 упомянуты установки без резерва, но когда они допустимы, не сказано, поэтому такая установка — нарушение.
