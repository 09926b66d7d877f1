- id: sp31/10.2/design-flow
  clause: "10.2"
  same_as: tkp200/7.2.2/design-flow
  level: mandatory
  reading:
    en: >-
      All duty pumps run at the highest lift, and a point past an end of a curve never passes. The code gives no law
      for a trimmed impeller, so its flow is taken as proportional to the diameter.
    ru: >-
      Все рабочие насосы работают при наибольшей высоте подъёма; точка за пределами характеристики не засчитывается.
      Закон обточки в своде правил не задан, поэтому подача принята пропорциональной диаметру колеса.
  let: {case: group.normal}
  given: {group.design_flow: 630 m3/h, group.normal.on_curve: true}
  examples:
    - vary: {group.normal.flow: {629.9 m3/h: fail, 630 m3/h: pass, 640 m3/h: pass, "null": no_data}}

- id: sp31/10.3/reserve
  clause: "10.3"
  level: mandatory
  title: {en: Reserve units by table 24, ru: Число резервных агрегатов по таблице 24}
  remedy:
    en: >-
      Provide standby pumps as large as the largest duty pump: two in category I, one in II and III,
      and in category II with more than six duty pumps one more in store.
    ru: >-
      Предусмотреть резервные насосы не меньше наибольшего рабочего: два для I категории, один для II и III,
      а для II категории при числе рабочих более шести — ещё один на складе.
  reading:
    en: >-
      Fire pumps that feed the same outlet count as duty units (note 1). A reserve unit counts only if its rated
      flow is no less than the largest duty pump's (note 3). An installed pump may stand for a stored one,
      but not the other way round.
    ru: >-
      Пожарные насосы, работающие на тот же приёмник, входят в число рабочих (примечание 1). Резервным считается
      агрегат с номинальной подачей не меньше, чем у наибольшего рабочего (примечание 3). Установленный насос
      может заменить хранящийся на складе, но не наоборот.
  each: group in pump_groups
  tables:
    - by: [over_six, category]
      gives: [standby]
      rows:
        - [any, I, 2]
        - [false, [II, III], 1]
        - [true, II, 1]  # and one in store
        - [true, III, "-"]
  let:
    over_six: true if group.duty_with_fire_pumps > 6 else false
    needed: standby(over_six, category)
  check: >-
    count(group.standby_pumps) >= needed and group.full_size_standby >= needed
    and (group.full_size_standby + group.full_size_stored >= needed + 1 if over_six and category == "II" else true)
  given: {group: {duty_with_fire_pumps: 6, standby_pumps: 1, full_size_standby: 1, full_size_stored: 0}}
  examples:
    - vary: {category: {I: fail, II: pass, III: pass, "null": no_data}}
    - {category: I, group: {standby_pumps: 2, full_size_standby: 2}, limit: 2, vary: {group.duty_with_fire_pumps: {2: pass, 7: pass}}}
    - {category: I, group: {standby_pumps: 2, full_size_stored: 1}, expect: fail}
    - {category: I, group.full_size_stored: 1, expect: fail}
    - {category: III, group: {standby_pumps: 0, full_size_standby: 0, full_size_stored: 1}, expect: fail}
    - {category: II, group.duty_with_fire_pumps: 7, vary: {group.full_size_stored: {0: fail, 1: pass, 2: pass}}}
    - {category: II, group: {duty_with_fire_pumps: 7, standby_pumps: 2, full_size_standby: 2}, limit: 1, expect: pass}
    - {category: III, group.duty_with_fire_pumps: 7, expect: manual}

- id: sp31/10.3/duty-pumps
  clause: "10.3"
  level: mandatory
  title: {en: Duty pumps in the group, ru: Число рабочих агрегатов в группе}
  remedy:
    en: Provide at least two duty pumps; in categories II and III, one may be justified.
    ru: Предусмотреть не менее двух рабочих агрегатов; для II и III категорий можно обосновать один.
  question:
    en: Does the justification hold for a single duty pump?
    ru: Достаточно ли приведённого обоснования для одного рабочего агрегата?
  each: group in pump_groups
  when: group.purpose != "fire"
  check: count(group.duty_pumps) >= 2
  excused_if: given(group.justification) and category != "I" and count(group.duty_pumps) == 1
  given: {group.purpose: domestic}
  examples:
    - vary: {group.duty_pumps: {1: fail, 2: pass, 3: pass}}
    - {group: {duty_pumps: 1, justification: Small flow}, vary: {category: {I: fail, II: manual, III: manual}}}
    - {group.purpose: fire, expect: not_applicable}

- id: sp31/10.3/smaller-spare
  clause: "10.3"
  level: mandatory
  title: {en: Spares of each smaller size of pump, ru: Число резервных насосов каждого меньшего типоразмера}
  remedy:
    en: Keep in store a spare for each smaller size of duty pump.
    ru: Хранить на складе резервный насос для каждого меньшего типоразмера рабочих насосов.
  reading:
    en: A spare of that size which is installed rather than stored serves as well.
    ru: Резервный насос того же типоразмера, установленный в зале, тоже засчитывается.
  each: group in pump_groups
  when: count(group.smaller_duty_pumps) > 0
  check: >-
    all(count(spare for spare in group.pumps if spare.role != "duty" and spare.type.rated_flow == pump.type.rated_flow) >= 1
        for pump in group.smaller_duty_pumps)
  given: {group.smaller_duty_pumps: 1, group.pumps: 1, group.smaller_duty_pumps.0.type.rated_flow: 100 m3/h}
  examples:
    - {group.pumps.0.type.rated_flow: 100 m3/h, vary: {group.pumps.0.role: {stored: pass, standby: pass, duty: fail}}}
    - {group.pumps.0: {role: stored, type.rated_flow: 300 m3/h}, expect: fail}
    - {group.smaller_duty_pumps: 0, expect: not_applicable}

- id: sp31/10.3/growth
  clause: "10.3"
  also: ["10.5"]
  level: mandatory
  title: {en: Room for growth in a sunken station, ru: Перспективное развитие заглублённой станции}
  question:
    en: Can larger pumps be fitted later, or are there spare foundations, and is the floor level set for the larger pumps?
    ru: Можно ли будет поставить более мощные насосы или есть резервные фундаменты, и назначена ли отметка пола по большим насосам?
  when: building.setting == "sunken"
  examples:
    - vary: {building.setting: {sunken: manual, surface: not_applicable}}
