- id: sp30/14.8/cycling-volume
  clause: "14.8"
  also: ["14.1"]
  level: recommended
  title: {en: Regulating volume for pumps that run on and off, ru: Регулирующий объём бака при повторно-кратковременной работе}
  remedy:
    en: Enlarge the regulating volume, so that the pumps start no more often than is allowed.
    ru: Увеличить регулирующий объём, чтобы число включений насосов не превышало допустимого.
  reading:
    en: >-
      The copy lacks formula (20), so W = q / 4n is taken from a lecture on SNiP 2.04.01-85, and a shortfall is a warning.
      q is the design flow, or the duty pumps' rated flow if that is greater.
      n is the top of its range for a set up to 10 kW and the bottom for a larger one, or the design's own figure if lower.
      A vessel behind speed-controlled pumps that meet the peak second flow regulates nothing, and is not sized.
    ru: >-
      Формулы (20) в копии нет, поэтому W = q / 4n взята из лекции о СНиП 2.04.01-85, а отступление даёт предупреждение.
      q — расчётная подача либо номинальная подача рабочих насосов, если она больше.
      n принято по верхней границе для установок до 10 кВт и по нижней для более мощных либо по проекту, если там оно меньше.
      Бак за насосами с частотным приводом, покрывающими секундный расход, регулирующим не считается и не рассчитывается.
  each: group in pump_groups if group.purpose != "fire"
  when: count(group.regulating_tanks) > 0 and group.design_flow >= group.max_hour
  tables:
    - by: [closed, small]
      gives: [allowed_starts]
      rows:
        - [false, true, 4]
        - [false, false, 2]
        - [true, true, 10]
        - [true, false, 6]
  let:
    closed: all(tank.kind == "hydropneumatic" for tank in group.regulating_tanks)
    allowed: allowed_starts(closed, sum(pump.type.motor.power for pump in group.duty_pumps) <= 10 kW)
    starts: min(min(allowed, tank.starts_per_hour) if given(tank.starts_per_hour) else allowed for tank in group.regulating_tanks)
    flow: max(group.design_flow, sum(pump.type.rated_flow for pump in group.duty_pumps if given(pump.type.rated_flow)))
  check: sum(tank.regulating_volume for tank in group.regulating_tanks) >= cycling_volume(flow, starts)
  unit: m3
  given:
    group: {purpose: domestic, design_flow: 24 m3/h, max_hour: 24 m3/h, duty_pumps: [{type.motor.power: 10 kW}]}
    group.regulating_tanks: [{kind: hydropneumatic, regulating_volume: 0.6 m3}]
  examples:
    - {limit: 0.6 m3, vary: {group.regulating_tanks.0.regulating_volume: {0.599 m3: warning, 0.6 m3: pass}}}
    - {group.duty_pumps.0.type.motor.power: 10.01 kW, limit: 1 m3, expect: warning}
    - {group.regulating_tanks.0.kind: header, limit: 1.5 m3, expect: warning}
    - {group.regulating_tanks.0.kind: header, group.duty_pumps.0.type.motor.power: 11 kW, limit: 3 m3, expect: warning}
    - {group.duty_pumps.0.type.rated_flow: 40 m3/h, limit: 1 m3, expect: warning}
    - vary: {group.regulating_tanks.0.starts_per_hour: {9: warning, 20: pass}}
    - {group.max_hour: 24.1 m3/h, expect: not_applicable}
    - {group.regulating_tanks: 0, expect: not_applicable}
    - {group.purpose: fire, expect: not_applicable}

- id: sp30/14.8/storage-volume
  clause: "14.8"
  also: ["14.1"]
  level: recommended
  title: {en: Regulating volume for pumps below the peak hour, ru: Регулирующий объём при подаче меньше максимальной часовой}
  remedy:
    en: Enlarge the regulating volume, or raise the set's capacity.
    ru: Увеличить регулирующий объём или производительность установки.
  reading:
    en: >-
      The copy lacks formulas (21) and (23), so a shortfall is a warning. W = φ·T·q is from a lecture on SNiP 2.04.01-85,
      where φ is illegible; it is taken from a university guide's formula for towers, for pumps that run all day.
      A zone's daily demand is in proportion to its peak hour.
    ru: >-
      Формул (21) и (23) в копии нет, поэтому отступление даёт предупреждение. W = φ·T·q взята из лекции о СНиП 2.04.01-85,
      где φ не читается; φ принято по формуле учебного пособия для башен при круглосуточной работе насосов.
      Суточный расход зоны пропорционален её максимальному часовому.
  each: group in pump_groups if group.purpose != "fire"
  let:
    open_tanks: '[tank for tank in group.tanks if tank.kind != "hydropneumatic"]'
    day: demand.max_day * (group.max_hour / demand.max_hour)
  when: count(open_tanks) > 0 and group.design_flow < group.max_hour
  check: sum(tank.regulating_volume for tank in open_tanks) >= regulating_volume(day, group.max_hour, group.design_flow)
  unit: m3
  given:
    demand: {max_day: 480 m3/day, max_hour: 40 m3/h}
    group: {purpose: domestic, design_flow: 10 m3/h, max_hour: 20 m3/h, tanks: [{kind: header}]}
  examples:
    - vary: {group.tanks.0.regulating_volume: {59.9 m3: warning, 60 m3: pass, "null": no_data}}
    - {group.design_flow: 20 m3/h, expect: not_applicable}
    - {group.tanks.0.kind: hydropneumatic, expect: not_applicable}
    - {group.purpose: fire, expect: not_applicable}

- id: sp30/14.16/open-tank
  clause: "14.16"
  level: recommended
  title: {en: Full volume of an open tank, ru: Полная вместимость открытого бака}
  remedy:
    en: Choose a tank that holds the regulating volume with its margin, and the fire reserve.
    ru: Принять бак, вмещающий регулирующий объём с запасом и противопожарный объём.
  reading:
    en: >-
      The copy lacks formula (30), so V = B·W + Wf is taken from a lecture on SNiP 2.04.01-85, and a shortfall is a warning.
      Of the range 1.2 to 1.3 for B, the lower end is required.
    ru: >-
      Формулы (30) в копии нет, поэтому V = B·W + Wп взята из лекции о СНиП 2.04.01-85, а отступление даёт предупреждение.
      Из диапазона 1,2–1,3 для B требуется нижняя граница.
  each: group in pump_groups if group.purpose != "fire" for tank in group.tanks if tank.kind != "hydropneumatic"
  let:
    reserve: &reserve tank.fire_volume if fire.duty else 0 m3
  check: tank.volume >= tank_volume(tank.regulating_volume, reserve, 1.2 if group.design_flow >= group.max_hour else 1.1)
  given:
    group: {purpose: domestic, design_flow: 10 m3/h, max_hour: 10 m3/h}
    tank: {kind: header, regulating_volume: 10 m3}
    fire.duty: false
  examples:
    - vary: {tank.volume: {11.999 m3: warning, 12 m3: pass, "null": no_data}}
    - {group.design_flow: 9.9 m3/h, vary: {tank.volume: {10.99 m3: warning, 11 m3: pass}}}
    - {fire.duty: true, tank.volume: 15 m3, vary: {tank.fire_volume: {3 m3: pass, 3.01 m3: warning, "null": no_data}}}
    - {tank.kind: hydropneumatic, expect: not_applicable}

- id: sp30/14.16/hydropneumatic-tank
  clause: "14.16"
  level: recommended
  title: {en: Full volume of a hydropneumatic tank, ru: Полная вместимость гидропневматического бака}
  remedy:
    en: Choose a tank that gives the regulating volume, with its margin, between the cut-in and cut-out pressures.
    ru: Принять бак, отдающий регулирующий объём с запасом между давлениями выключения и включения.
  reading:
    en: >-
      The copy lacks formula (29), so a shortfall is a warning. V = B·W + Wf is taken from a lecture on SNiP 2.04.01-85,
      with B = 1.2, and B·W is divided by 1 − A as Boyle's law requires. A is the clause's figure, or the ratio of
      the design's own pressures if that is higher.
    ru: >-
      Формулы (29) в копии нет, поэтому отступление даёт предупреждение. V = B·W + Wп взята из лекции о СНиП 2.04.01-85
      при B = 1,2, а B·W по закону Бойля — Мариотта делится на 1 − A. A принято по пункту либо по давлениям проекта,
      если их отношение больше.
  each: group in pump_groups if group.purpose != "fire" for tank in group.regulating_tanks if tank.kind == "hydropneumatic"
  let:
    reserve: *reserve
    named: 0.8 if any(pump.has_inlet_head for pump in group.duty_pumps) else 0.75 if group.design_head <= 50 m else 0.7
  check: tank.volume >= vessel_volume(tank.regulating_volume, reserve, 1.2, max(named, tank.pressure_ratio))
  given:
    group: {purpose: domestic, duty_pumps: [{has_inlet_head: false}], design_head: 50 m}
    tank: {kind: hydropneumatic, regulating_volume: 1 m3, pressure_ratio: 0.5, volume: 6 m3}
    fire.duty: false
  examples:
    - {group.duty_pumps.0.has_inlet_head: true, limit: 6 m3, vary: {tank.volume: {5.99 m3: warning, 6 m3: pass}}}
    - {limit: 4.8 m3, expect: pass}
    - {group.design_head: 50.1 m, limit: 4 m3, expect: pass}
    - {tank.pressure_ratio: 0.9, limit: 12 m3, expect: warning}
    - {fire.duty: true, tank.fire_volume: 1.5 m3, limit: 6.3 m3, expect: warning}
    - {tank.kind: header, expect: not_applicable}

- id: sp30/14.17/cut-in-pressure
  clause: "14.17"
  level: mandatory
  title: {en: Head in the hydropneumatic tank at cut-in, ru: Напор в гидропневматическом баке при включении насосов}
  remedy:
    en: Raise the cut-in pressure until the critical fixture has its free head.
    ru: Повысить давление включения до значения, обеспечивающего свободный напор у диктующего прибора.
  reading:
    en: The loss in the building's pipes is that at the peak second flow.
    ru: Потери во внутренней сети берутся при максимальном секундном расходе.
  each: group in pump_groups if group.purpose != "fire" for tank in group.regulating_tanks if tank.kind == "hydropneumatic"
  check: >-
    all(as_head(tank.min_pressure) >= outlet.highest_head - tank.level
        + outlet.network_loss.head * (group.max_second / outlet.network_loss.at_flow) ** 2 for outlet in group.outlets)
  unit: m
  given:
    group: {purpose: domestic, max_second: 2 L/s, outlets: [{highest_head: 150, network_loss: {head: 2 m, at_flow: 1 L/s}}]}
    tank: {kind: hydropneumatic, level: 100}
  examples:
    - vary: {tank.min_pressure: {57.99 m: fail, 58 m: pass, "null": no_data}}
    - {tank.kind: header, expect: not_applicable}

- id: sp30/14.17/tank-height
  clause: "14.17"
  level: mandatory
  title: {en: Head from the tank at taps and hose valves, ru: Напор от бака у приборов и пожарных кранов}
  remedy:
    en: Raise the tank, or the lowest pressure in it.
    ru: Поднять бак или повысить минимальное давление в нём.
  question:
    en: Does the tank give the needed head at the taps, and at any hose valves until its fire reserve is spent?
    ru: Обеспечивает ли бак нужный напор у приборов, а у пожарных кранов, если они есть, — до полного расходования пожарного запаса?
  each: tank in tanks
  when: tank.kind == "header" or (tank.kind == "hydropneumatic" and fire.duty and tank.fire_volume > 0 m3)
  examples:
    - vary: {tank.kind: {header: manual, break: not_applicable}}
    - {tank.kind: hydropneumatic, fire.duty: true, vary: {tank.fire_volume: {0 m3: not_applicable, 1 L: manual}}}
