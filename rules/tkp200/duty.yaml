- id: tkp200/7.2.2/design-flow
  clause: "7.2.2"
  level: mandatory
  title: {en: Flow of the pumps at the duty point, ru: Подача насосов в рабочей точке}
  remedy:
    en: Choose pumps that give the design flow at the highest lift, or cut the losses in the mains.
    ru: Подобрать насосы, обеспечивающие расчётную подачу при наибольшей высоте подъёма, или уменьшить потери в водоводах.
  reading:
    en: >-
      All duty pumps run, with the source at its lowest level and the outlet at its highest. A point past an end
      of a pump's curve never passes.
    ru: >-
      Работают все рабочие насосы при наименьшем уровне в источнике и наибольшем в приёмнике. Точка за пределами
      характеристики насоса не засчитывается.
  each: group in pump_groups
  let: {case: group.normal.cubic_trim}
  check: case.flow >= group.design_flow and case.on_curve
  given: {group.design_flow: 630 m3/h, group.normal.cubic_trim.on_curve: true}
  examples:
    - vary: {group.normal.cubic_trim.flow: {629.9 m3/h: fail, 630 m3/h: pass, 640 m3/h: pass}}
    - {group.normal.cubic_trim: {flow: 900 m3/h, on_curve: null}, expect: no_data}
    - {expect: no_data}

- id: tkp200/7.2.2/peak-hour
  clause: "7.2.2"
  level: mandatory
  title: {en: Design flow against the peak hour, ru: Расчётная подача относительно часа наибольшего водопотребления}
  remedy:
    en: With no tower, size the station for the peak hour of the peak day.
    ru: В безбашенной системе принять подачу станции по максимальному часовому расходу в сутки наибольшего водопотребления.
  reading:
    en: The demand is that of the zone which this station alone supplies.
    ru: Водопотребление относится к зоне, которую обеспечивает только эта станция.
  when: >-
    any(outlet.kind == "network" for outlet in outlets)
    and not any(outlet.kind == "tower" for outlet in outlets)
    and not any(tank.kind == "tower" for tank in tanks)
  check: total_flow >= demand.max_hour
  given: {outlets: [{kind: network}], tanks: [], demand.max_hour: 600 m3/h}
  examples:
    - vary: {total_flow: {599.9 m3/h: fail, 600 m3/h: pass}}
    - {outlets: [{kind: network}, {kind: tower}], expect: not_applicable}
    - {outlets: [{kind: reservoir}], expect: not_applicable}
    - {tanks: [{kind: tower}], expect: not_applicable}

- id: tkp200/7.2.2/peak-day
  clause: "7.2.2"
  level: mandatory
  title: {en: Design flow against the peak day, ru: Расчётная подача относительно суток наибольшего водопотребления}
  remedy:
    en: Size the station to deliver the peak day's demand within that day.
    ru: Принять подачу станции не менее среднечасового расхода в сутки наибольшего водопотребления.
  reading:
    en: >-
      Formula (7.4) lets a tower cover part of the peak hour. The tower only returns what was pumped into it, so the
      station must still deliver the whole day's demand of the zone that it alone supplies.
    ru: >-
      По формуле (7.4) часть максимального часового расхода покрывает башня. Она отдаёт лишь поданную в неё воду,
      поэтому станция должна обеспечить весь суточный расход зоны, которую снабжает только она.
  when: any(outlet.kind == "tower" for outlet in outlets) or any(tank.kind == "tower" for tank in tanks)
  check: total_flow >= demand.max_day
  unit: m3/h
  given: {outlets: [{kind: tower}], tanks: [], demand.max_day: 24000 m3/day}
  examples:
    - vary: {total_flow: {999 m3/h: fail, 1000 m3/h: pass, 1001 m3/h: pass}}
    - {outlets: [{kind: network}], expect: not_applicable}
    - {outlets: [{kind: network}], tanks: [{kind: tower}], total_flow: 900 m3/h, expect: fail}

- id: tkp200/7.2.2/fire-flow
  clause: "7.2.2"
  level: mandatory
  title: {en: Flow of the pumps in a fire, ru: Подача насосов при пожаре}
  remedy:
    en: Provide pumps that give the fire flow on top of other demand.
    ru: Предусмотреть насосы, обеспечивающие подачу пожарного расхода вместе с остальным водопотреблением.
  reading:
    en: It applies to a group that also serves fires. A group of fire pumps is checked against its design flow.
    ru: Проверяется группа, которая служит и для пожаротушения. Группа пожарных насосов проверяется по своей расчётной подаче.
  each: group in pump_groups
  let: {case: group.fire_case.cubic_trim}
  when: >-
    given(group.fire_flow) or group.purpose == "domestic_fire"
    or (group.purpose == "domestic" and fire.fires > 0
    and not any(other.purpose in ["fire", "domestic_fire"] for other in pump_groups))
  check: case.flow >= group.fire_flow and case.on_curve
  given: {group.fire_case.cubic_trim.on_curve: true}
  examples:
    - {group.fire_flow: 900 m3/h, vary: {group.fire_case.cubic_trim.flow: {899.9 m3/h: fail, 900 m3/h: pass}}}
    - {vary: {group.purpose: {domestic_fire: no_data, industrial: not_applicable}}}
    - group.purpose: domestic
      pump_groups: [{purpose: domestic}]
      vary: {fire.fires: {0: not_applicable, 1: no_data}}
    - {group.purpose: domestic, pump_groups: [{purpose: fire}], fire.fires: 1, expect: not_applicable}

- id: tkp200/7.2.3/design-head
  clause: "7.2.3"
  level: mandatory
  title: {en: Design head of the pumps, ru: Расчётный напор насосов}
  remedy:
    en: Recompute the head from the levels, the free head and all losses at the design flow.
    ru: Пересчитать напор по отметкам уровней, свободному напору и всем потерям при расчётной подаче.
  reading:
    en: The head that the design states is compared with the one that its own levels and pipes give.
    ru: Напор, принятый в проекте, сравнивается с вычисленным по отметкам и трубопроводам того же проекта.
  each: group in pump_groups
  check: group.design_head >= group.required_head
  given: {group.required_head: 49.2 m}
  examples:
    - vary: {group.design_head: {49.1 m: fail, 49.2 m: pass, 50 m: pass}}
    - {expect: no_data}

- id: tkp200/7.2.3/every-outlet
  clause: "7.2.3"
  level: mandatory
  title:
    en: Outlets that the pumps' head does not reach
    ru: Приёмники, для которых напора насосов недостаточно
  remedy:
    en: Raise the pumps' head to what the highest outlet needs, or supply it as a zone of its own.
    ru: Увеличить напор насосов до требуемого наиболее высоким приёмником или выделить его в отдельную зону.
  reading:
    en: A tower is left out, since at the peak hour a counter-tank gives water instead of taking it.
    ru: Башня не учитывается, так как в час наибольшего водопотребления контррезервуар отдаёт воду, а не принимает.
  each: group in pump_groups
  when: count(outlets) > 1
  check: count(outlet for outlet in group.normal.cubic_trim.dry_outlets if outlet.kind != "tower") <= 0
  given: {outlets: 2}
  examples:
    - {group.normal.cubic_trim.dry_outlets: [{kind: network}], expect: fail}
    - {group.normal.cubic_trim.dry_outlets: [{kind: tower}], expect: pass}
    - {outlets: 1, expect: not_applicable}

- id: tkp200/7.2.4/hourly-calculation
  clause: "7.2.4"
  also: ["7.2.1", "7.2.5"]
  level: mandatory
  title: {en: Joint calculation of the station and the network, ru: Расчёт совместной работы станции и сети}
  question:
    en: Were the station, mains and network calculated hour by hour, and their curves drawn for each stage of construction?
    ru: Выполнен ли расчёт станции, водоводов и сети по часам суток и построены ли их характеристики для каждой очереди строительства?
  remedy:
    en: Submit the hourly calculation, with pump and system curves for the start and end of the design period.
    ru: Представить расчёт по часам суток и совмещённые характеристики на начало и конец расчётного периода.

- id: tkp200/Б.1.3/duty-points
  clause: "Б.1.3"
  also: ["Б.1.4", "Б.1.5", "Б.1.6", "Б.1.7", "Б.1.8"]
  level: recommended
  title: {en: Duty points that the design works out, ru: Полнота расчёта рабочих точек}
  question:
    en: >-
      Are duty points found from the makers' curves for each number of pumps and mains in service, for each stage
      of growth and, where there are several sources, for each source and its zone?
    ru: >-
      Определены ли рабочие точки по паспортным характеристикам для разного числа насосов и ниток водовода, по очередям
      развития, а при нескольких источниках — для каждого источника и его зоны?
  remedy:
    en: Add the missing cases to the joint curves of the pumps and the mains.
    ru: Дополнить график совместной работы насосов и водоводов недостающими режимами.

- id: tkp200/7.2.7/tower-share
  clause: "7.2.7"
  level: recommended
  title:
    en: Share of the peak hour that the counter-tank supplies
    ru: Доля подачи из контррезервуара в час наибольшего водопотребления
  remedy:
    en: Choose the duty pumps so that the tower supplies 8 to 15 % of the peak hour.
    ru: Подобрать рабочие насосы так, чтобы из башни поступало 8–15 % максимального часового расхода.
  reading:
    en: The tower supplies whatever the station's design flow does not.
    ru: Из башни поступает всё, что не покрывает расчётная подача станции.
  when: >-
    kind == "second_lift" and any(tank.kind == "tower" and tank.tower.position == "counter" for tank in tanks)
  check: 8 % <= (demand.max_hour - total_flow) / demand.max_hour <= 15 %
  unit: "%"
  given: {kind: second_lift, tanks: [{kind: tower, tower.position: counter}], demand.max_hour: 1000 m3/h}
  examples:
    - vary: {total_flow: {849.9 m3/h: warning, 850 m3/h: pass, 920 m3/h: pass, 920.1 m3/h: warning}}
    - {tanks: [{kind: tower, tower.position: start}], expect: not_applicable}
    - {kind: first_lift, expect: not_applicable}

- id: tkp200/7.2.7/transit
  clause: "7.2.7"
  level: mandatory
  title:
    en: Transit to the counter-tank, as a share of that hour's demand
    ru: Транзит в контррезервуар в долях от водопотребления в этот час
  remedy:
    en: Choose the duty pumps so that transit to the tower stays within 25 to 30 % of that hour's demand.
    ru: Подобрать рабочие насосы так, чтобы транзит в башню не превышал 25–30 % водопотребления в этот час.
  reading:
    en: All duty pumps give the station's design flow, and what the network does not draw goes to the tower.
    ru: Все рабочие насосы дают расчётную подачу станции; то, что не разбирается из сети, поступает в башню.
  when: >-
    kind == "second_lift" and any(tank.kind == "tower" and tank.tower.position == "counter" for tank in tanks)
  let: {transit: (total_flow - demand.transit_hour) / demand.transit_hour}
  check: transit <= 30 %
  prefer: transit <= 25 %
  unit: "%"
  given: {kind: second_lift, tanks: [{kind: tower, tower.position: counter}], demand.transit_hour: 1000 m3/h}
  examples:
    - vary: {total_flow: {1250 m3/h: pass, 1250.1 m3/h: warning, 1300 m3/h: warning, 1300.1 m3/h: fail}}
    - {tanks: [], expect: not_applicable}
