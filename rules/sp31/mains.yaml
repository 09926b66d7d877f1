- id: sp31/10.1/single-main
  clause: "10.1"
  level: mandatory
  title:
    en: Category III for a station with a single main
    ru: III категория у станции, подающей воду по одному трубопроводу
  remedy:
    en: Lay a second main, or assign the station to category III.
    ru: Проложить второй водовод либо отнести станцию к III категории.
  when: count(discharge_threads) == 1
  check: category == "III"
  examples:
    - {discharge_threads: 1, vary: {category: {I: fail, II: fail, III: pass, "null": no_data}}}
    - {discharge_threads: 2, expect: not_applicable}

- id: sp31/10.1/irrigation
  clause: "10.1"
  level: mandatory
  title: {en: Category III for a station that only waters, ru: III категория у станции для полива и орошения}
  remedy:
    en: Assign a station for watering or irrigation to category III.
    ru: Отнести станцию для полива или орошения к III категории.
  when: count(pump_groups) > 0 and all(group.purpose == "irrigation" for group in pump_groups)
  check: category == "III"
  given: {pump_groups: 1}
  examples:
    - {pump_groups.0.purpose: irrigation, vary: {category: {II: fail, III: pass}}}
    - {pump_groups: [{purpose: irrigation}, {purpose: domestic}], expect: not_applicable}
    - {pump_groups: 0, expect: not_applicable}

- id: sp31/10.6/suction-lines
  clause: "10.6"
  level: mandatory
  title: {en: Independent suction lines, ru: Число независимых всасывающих линий}
  remedy:
    en: Feed the group by at least two suction lines.
    ru: Подвести к группе насосов не менее двух всасывающих линий.
  reading:
    en: Lines that merge into one main on the way count as one, and only those that can feed the group count.
    ru: Линии, сходящиеся по пути в один водовод, считаются за одну; учитываются только те, что могут питать группу.
  each: group in pump_groups
  when: category != "III" and any(pump.has_suction_line for pump in group.installed_pumps)
  check: group.suction_line_count >= 2
  given: {group.installed_pumps: 1, category: II, group.installed_pumps.0.has_suction_line: true}
  examples:
    - vary: {group.suction_line_count: {1: fail, 2: pass, 3: pass, "null": no_data}}
    - {category: III, expect: not_applicable}
    - {group.installed_pumps.0.has_suction_line: false, expect: not_applicable}

- id: sp31/10.6/one-line-out
  clause: "10.6"
  level: mandatory
  title: {en: Flow with one suction line shut, ru: Подача при отключении одной всасывающей линии}
  remedy:
    en: Size the suction lines so that with any one shut the others pass the whole design flow, or 70 % of it in category III.
    ru: Рассчитать всасывающие линии так, чтобы при отключении любой остальные пропускали весь расчётный расход, а для III категории — 70 %.
  reading:
    en: The flow is the hydraulic solution at the highest lift. Rated flows say nothing of a pipe's capacity, and are not used.
    ru: Подача берётся из гидравлического расчёта при наибольшей высоте подъёма. Номинальные подачи о пропускной способности труб не говорят и не используются.
  each: group in pump_groups
  when: group.suction_line_count >= 2
  check: min(case.flow for case in group.suction_main_out) >= (70 % if category == "III" else 100 %) * group.design_flow
  unit: m3/h
  given: {group: {suction_line_count: 2, design_flow: 1000 m3/h, suction_main_out: [{flow: 2000 m3/h}, {}]}}
  examples:
    - {category: I, vary: {group.suction_main_out.1.flow: {999 m3/h: fail, 1000 m3/h: pass, 1001 m3/h: pass}}}
    - {category: III, vary: {group.suction_main_out.1.flow: {699 m3/h: fail, 700 m3/h: pass, 701 m3/h: pass}}}
    - {group.suction_line_count: 1, expect: not_applicable}

- id: sp31/10.7/discharge-lines
  clause: "10.7"
  same_as: tkp200/8.3.2/mains
  level: mandatory
  title: {en: Independent discharge lines, ru: Число независимых напорных линий}
  remedy:
    en: Lay at least two discharge lines from a station of category I or II.
    ru: Предусмотреть не менее двух напорных линий от станции I или II категории.

- id: sp31/10.8/repair
  clause: "10.8"
  same_as: tkp200/8.1.5/repair
  level: mandatory
  remedy:
    en: >-
      Add shut-off valves, paired where need be, so that the repair of any pump or valve leaves 70 % of the design
      flow and the emergency schedule of industry; failing that, add pumps or mains.
    ru: >-
      Дополнить схему запорной арматурой, при необходимости спаренной, чтобы при ремонте любого насоса, клапана
      или задвижки сохранялось 70 % расчётной подачи и подача по аварийному графику; если этого мало,
      добавить насосы или водоводы.
  reading:
    en: >-
      The clause cites 10.4 for security of supply, but the limits are in 7.4, which allows a cut of 30 % in every
      category. The short outages that 7.4 also allows are not taken to cover a repair, but for one case left to a
      person: on the single line that 10.6 and 10.7 allow in category III, no pipework can spare every shut-off valve.
    ru: >-
      По обеспеченности подачи пункт ссылается на 10.4, но пределы заданы в 7.4: снижение до 30 % для любой категории.
      Краткие перерывы подачи, также допускаемые пунктом 7.4, на ремонт не распространяются. Исключение оставлено
      эксперту: при одной линии, разрешённой пп. 10.6 и 10.7 для III категории, часть задвижек без остановки не заменить.
  question:
    en: The station has a single line, as its category allows. Can this valve be replaced within the 24 h break of 7.4?
    ru: У станции одна линия, что допустимо для её категории. Можно ли заменить эту арматуру за 24 ч перерыва по п. 7.4?
  let:
    least: 70 %
  excused_if: >-
    category == "III" and repair.of_shut_off_valve
    and all(supply.group.discharge_line_count == 1 or supply.group.suction_line_count == 1 for supply in repair.supplies)
  given:
    category: I
    repair: {of_shut_off_valve: true, supplies: 1}
    repair.supplies.0.group: {purpose: domestic, discharge_line_count: 2, suction_line_count: 2}
  examples:
    - repair.supplies.0: {share: 0 %, group.discharge_line_count: 1}
      vary: {category: {II: fail, III: manual}}
    - category: III
      repair.supplies.0: {share: 0 %, group.suction_line_count: 1}
      vary: {repair.of_shut_off_valve: {true: manual, false: fail}}
    - {category: III, vary: {repair.supplies.0.share: {50 %: fail, 69.9 %: fail, 70 %: pass, 70.1 %: pass}}}
    - repair.supplies.0.group: {purpose: industrial, design_flow: 500 m3/h, emergency_flow: 200 m3/h}
      vary: {repair.supplies.0.share: {39.9 %: fail, 40 %: pass}}
    - {repair.supplies.0.group.purpose: fire, expect: not_applicable}

- id: sp31/10.8/repair-other-groups
  clause: "10.8"
  level: mandatory
  title: {en: Supply of fire or watering pumps during a repair, ru: Подача пожарных или поливочных насосов при ремонте}
  remedy: {en: Add shut-off valves so that a repair leaves enough pumps., ru: "Добавить запорную арматуру, чтобы при ремонте оставалось достаточно насосов."}
  question:
    en: Is what the worst repair of a pump or a valve leaves enough? The code sets no figure for such pumps.
    ru: Достаточно ли того, что остаётся при худшем ремонте насоса или арматуры? Для таких насосов норма не задана.
  each: group in pump_groups
  when: group.purpose in ["fire", "irrigation"]
  show:
    - value: min(supply.share for repair in repairs for supply in repair.supplies if supply.group.id == group.id)
      label: {en: Least share of the design flow, ru: Наименьшая доля расчётной подачи}
      unit: "%"
  examples:
    - vary: {group.purpose: {fire: manual, irrigation: manual, domestic: not_applicable}}

- id: sp31/10.8/testing
  clause: "10.8"
  level: mandatory
  title: {en: Testing of pumps, ru: Проверка характеристик насосов}
  question:
    en: Does the pipework allow each pump to be tested without cutting the supply by more than its category allows?
    ru: Позволяет ли обвязка испытать каждый насос, не снижая подачу сверх допустимого для категории станции?

- id: sp31/11.2/one-main-out
  clause: "11.2"
  level: mandatory
  title: {en: Flow with one discharge main shut, ru: Подача при отключении одного водовода или его участка}
  remedy:
    en: Enlarge the mains or cross-connect them, so that with any main or section shut 70 % of the design flow is left, or for industry its emergency flow.
    ru: Увеличить диаметр водоводов или устроить перемычки, чтобы при отключении любого водовода или участка сохранялось 70 % расчётной подачи, а для производства — подача по аварийному графику.
  each: group in pump_groups
  when: group.purpose in ["domestic", "domestic_fire", "industrial"] and group.discharge_line_count >= 2
  check: >-
    min(case.flow for case in group.discharge_main_out)
    >= (group.emergency_flow if group.purpose == "industrial" else 70 % * group.design_flow)
  unit: m3/h
  given: {group.discharge_main_out: 1, group: {purpose: domestic, discharge_line_count: 2, design_flow: 1000 m3/h}}
  examples:
    - vary: {group.discharge_main_out.0.flow: {699 m3/h: fail, 700 m3/h: pass, 701 m3/h: pass}}
    - group: {purpose: industrial, emergency_flow: 900 m3/h}
      vary: {group.discharge_main_out.0.flow: {899 m3/h: fail, 900 m3/h: pass}}
    - {group.discharge_line_count: 1, expect: not_applicable}
    - {group.purpose: fire, expect: not_applicable}
