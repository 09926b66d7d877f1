- id: sp31/12.1/volumes-fit
  clause: "12.1"
  level: mandatory
  title: {en: Room in the tank for all its volumes, ru: Вместимость ёмкости для всех её объёмов}
  remedy:
    en: Choose a tank that holds its regulating, fire and emergency volumes together.
    ru: Принять ёмкость, вмещающую регулирующий, пожарный и аварийный объёмы вместе.
  each: tank in tanks if tank.kind in ["reservoir", "tower"]
  check: tank.volume >= tank.regulating_volume + tank.fire_volume + tank.emergency_volume
  given: {tank: {kind: reservoir, regulating_volume: 500 m3, fire_volume: 300 m3, emergency_volume: 200 m3}}
  examples:
    - vary: {tank.volume: {999 m3: fail, 1000 m3: pass, 1001 m3: pass, "null": no_data}}
    - {tank.kind: hydropneumatic, expect: not_applicable}

- id: sp31/12.2/sizing
  clause: "12.2"
  also: ["12.5"]
  level: mandatory
  title: {en: "Siting, levels and volumes of the tanks", ru: "Размещение, отметки и объёмы ёмкостей"}
  remedy: {en: Support the tanks' volumes and levels with calculations., ru: Обосновать объёмы и отметки ёмкостей расчётами.}
  question:
    en: >-
      Do they follow from calculations of the whole system, with filter-wash and contact volumes at a treatment
      plant, and is the material fit for the water?
    ru: >-
      Следуют ли они из расчётов всей системы, учтены ли при станции водоподготовки промывной и контактный объёмы
      и пригоден ли материал для хранимой воды?
  when: any(tank.kind in ["reservoir", "tower"] for tank in tanks)
  given: {tanks: 1}
  examples:
    - vary: {tanks.0.kind: {tower: manual, hydropneumatic: not_applicable}}

- id: sp31/12.3/emergency-volume
  clause: "12.3"
  also: ["11.4"]
  level: mandatory
  title: {en: Emergency volume of tanks filled by one main, ru: Аварийный объём ёмкостей при одном питающем водоводе}
  remedy:
    en: Store 70 % of the mean hourly demand and industry's emergency flow for the main's repair time, or lay a second main.
    ru: Хранить на время ремонта водовода 70 % среднечасового расхода и расход по аварийному графику либо проложить второй водовод.
  question:
    en: The volume lasts for the design's own repair time, shorter than table 26 gives. Do the route and the means of repair bear it out?
    ru: Объёма хватает на принятое в проекте время ремонта, меньшее табличного. Подтверждают ли его условия трассы и средства ремонта?
  reading:
    en: >-
      The mean hour is that of the peak day, and the station's category stands for the system's. The tanks at one
      place count together. Tanks that hold only fire water owe no emergency volume.
    ru: >-
      Среднечасовой расход берётся за сутки наибольшего водопотребления, категория системы — по категории станции.
      Ёмкости одного узла считаются вместе. В чисто пожарных резервуарах аварийный объём не требуется.
  each: tank in tanks if tank.kind in ["reservoir", "tower"]
  when: &one_main >-
    any(group.purpose in ["domestic", "domestic_fire", "industrial"] for group in pump_groups) and tank.feed_mains == 1
  tables:
    - by: [dn, depth]
      gives: [repair]
      rows:
        - ["<= 400 mm", "<= 2 m", 8 h]
        - ["<= 400 mm", "> 2 m", 12 h]
        - ["> 400 mm, <= 1000 mm", "<= 2 m", 12 h]
        - ["> 400 mm, <= 1000 mm", "> 2 m", 18 h]
        - ["> 1000 mm", "<= 2 m", 18 h]
        - ["> 1000 mm", "> 2 m", 24 h]
    - by: [category]
      gives: [slower]
      rows: [[I, 1], [II, 1.25], [III, 1.5]]
  let:
    held: sum(peer.emergency_volume for peer in tank.peers)
    flow: >-
      (70 % * demand.max_day if any(group.purpose in ["domestic", "domestic_fire"] for group in pump_groups) else 0 m3/h)
      + sum(group.emergency_flow for group in pump_groups if group.purpose == "industrial")
    by_table: repair(tank.feed.dn, tank.feed.depth) * slower(category)
    time: max(by_table, tank.feed.repair_time) if given(tank.feed.repair_time) else by_table
    disinfection: 12 h if tank.feed.disinfected else 0 h
  check: held >= flow * (time + disinfection)
  excused_if: >-
    given(tank.feed.repair_time) and tank.feed.repair_time >= 6 h
    and held >= flow * (tank.feed.repair_time + disinfection)
  unit: m3
  given:
    category: I
    demand.max_day: 2400 m3/day
    pump_groups: [{purpose: domestic}]
    tank: {kind: reservoir, feed_mains: 1, feed: {dn: 400, depth: 2 m, disinfected: false}}
    tank.peers: [{emergency_volume: 300 m3}, {emergency_volume: 260 m3}]
  examples:
    - vary: {tank.peers.1.emergency_volume: {259 m3: fail, 260 m3: pass, 261 m3: pass}}
    - {tank.feed.depth: 2.001 m, limit: 840 m3, expect: fail}
    - {limit: 840 m3, vary: {tank.feed.dn: {401: fail, 1000: fail}}}
    - {tank.feed.depth: 2.001 m, limit: 1260 m3, vary: {tank.feed.dn: {401: fail, 1000: fail}}}
    - {tank.feed.dn: 1001, limit: 1260 m3, expect: fail}
    - {tank.feed: {dn: 1001, depth: 2.001 m}, limit: 1680 m3, expect: fail}
    - {category: II, limit: 700 m3, expect: fail}
    - {category: III, limit: 840 m3, expect: fail}
    - {tank.feed.disinfected: true, limit: 1400 m3, expect: fail}
    - {tank.feed.repair_time: 10 h, limit: 700 m3, expect: fail}
    - {category: III, vary: {tank.feed.repair_time: {5.99 h: fail, 6 h: manual, 8 h: manual, 8.01 h: fail}}}
    - pump_groups: [{purpose: industrial, emergency_flow: 50 m3/h}]
      vary: {tank.peers.1.emergency_volume: {99.99 m3: fail, 100 m3: pass}}
    - {tank.feed_mains: 2, expect: not_applicable}
    - {pump_groups: [{purpose: fire}], expect: not_applicable}

- id: sp31/12.3/refill
  clause: "12.3"
  level: mandatory
  title: {en: Time to restore the emergency volume, ru: Время восстановления аварийного объёма}
  remedy:
    en: Restore the emergency volume in 36 to 48 h, in slack hours or with the standby pumps.
    ru: Обеспечить восстановление аварийного объёма за 36–48 ч в часы малого разбора или резервными насосами.
  reading: {en: A refill faster than 36 h is no breach., ru: Восстановление быстрее чем за 36 ч нарушением не считается.}
  each: tank in tanks if tank.kind in ["reservoir", "tower"] and tank.emergency_volume > 0 m3
  when: *one_main
  check: tank.refill_time <= 48 h
  given: {pump_groups: [{purpose: domestic}], tank: {kind: reservoir, feed_mains: 1, emergency_volume: 1 L}}
  examples:
    - vary: {tank.refill_time: {24 h: pass, 48 h: pass, 48.1 h: fail, "null": no_data}}
    - {tank.feed_mains: 2, expect: not_applicable}
    - {tank.emergency_volume: 0 m3, expect: not_applicable}

- id: sp31/12.4/booster-tank
  clause: "12.4"
  level: mandatory
  title: {en: Volume of the tanks ahead of a booster station, ru: Объём ёмкостей перед станцией подкачки}
  remedy:
    en: Hold 5 to 10 minutes of the largest pump's flow ahead of the station.
    ru: Принять перед станцией объём, равный 5–10-минутной подаче наибольшего насоса.
  reading:
    en: >-
      Every booster that draws from a tank is taken to run steadily, at its pumps' rated flows. A pump that is
      allowed n > 12 starts an hour needs 12/n of the volume.
    ru: >-
      Любая станция подкачки с забором из ёмкости считается работающей равномерно, с номинальной подачей насосов.
      Если насосу разрешено n > 12 включений в час, объём уменьшается в n/12 раз.
  each: tank in tanks if tank.kind in ["reservoir", "break"] and not given(tank.outlet)
  when: kind == "booster"
  let:
    held: sum(other.volume for other in tank.neighbours)
    relief: 12 / max(tank.starts_per_hour, 12) if given(tank.starts_per_hour) else 1
    flow: max(pump.type.rated_flow for pump in installed_pumps) * relief
  check: held >= flow * 5 min
  prefer: held >= flow * 10 min
  unit: m3
  given: {kind: booster, tank: {kind: break, neighbours: 1}, installed_pumps: [{type.rated_flow: 60 m3/h}, {type.rated_flow: 120 m3/h}]}
  examples:
    - vary: {tank.neighbours.0.volume: {9.99 m3: fail, 10 m3: warning, 19.99 m3: warning, 20 m3: pass}}
    - {tank.neighbours.0.volume: 9 m3, limit: 10 m3, vary: {tank.starts_per_hour: {0: fail, 12: fail}}}
    - {tank.starts_per_hour: 24, vary: {tank.neighbours.0.volume: {4.99 m3: fail, 5 m3: warning, 10 m3: pass}}}
    - {kind: second_lift, expect: not_applicable}

- id: sp31/12.7/exchange
  clause: "12.7"
  level: mandatory
  title: {en: Renewal of stored drinking water, ru: Срок обмена запаса питьевой воды}
  remedy:
    en: Renew the fire and emergency volumes within 48 h, or justify up to 4 days and provide circulation pumps.
    ru: Обеспечить обмен пожарного и аварийного объёмов за 48 ч либо обосновать срок до 4 суток и поставить циркуляционные насосы.
  question:
    en: Circulation makes up the difference. Does the justification of the longer time hold?
    ru: Недостающий обмен обеспечен циркуляцией. Достаточно ли обоснован увеличенный срок?
  reading:
    en: The limit must hold all year, so the slackest day is taken. The tanks at one place count together.
    ru: Срок должен выдерживаться весь год, поэтому взяты сутки наименьшего водопотребления. Ёмкости одного узла считаются вместе.
  each: tank in tanks if tank.kind in ["reservoir", "tower"]
  when: tank.drinking_water and tank.joint_reserve > 0 m3
  check: tank.exchange_time <= 48 h
  excused_if: >-
    given(tank.justification) and tank.exchange_time <= 4 day
    and tank.joint_reserve <= (tank.throughput + tank.circulation_flow) * 48 h
  given: {tank: {kind: reservoir, drinking_water: true, joint_reserve: 960 m3, throughput: 240 m3/day}}
  examples:
    - vary: {tank.exchange_time: {47.9 h: pass, 48 h: pass, 48.1 h: fail, "null": no_data}}
    - {tank: {justification: Seasonal town, circulation_flow: 10 m3/h}, vary: {tank.exchange_time: {96 h: manual, 96.1 h: fail}}}
    - {tank: {justification: Seasonal town, circulation_flow: 9.99 m3/h, exchange_time: 96 h}, expect: fail}
    - {tank.exchange_time: 1 h, vary: {tank.joint_reserve: {0 m3: not_applicable, 1 L: pass}}}
    - {tank.drinking_water: false, expect: not_applicable}
