- id: guide/6.1/station-loss
  clause: "6.1"
  level: recommended
  title: {en: Loss inside the station at the design flow, ru: Потери в коммуникациях станции при расчётной подаче}
  remedy:
    en: Allow 1.5 to 2 m for the station's own pipework, or compute its losses.
    ru: Принять потери в коммуникациях станции 1,5–2 м или определить их расчётом.
  reading:
    en: A larger allowance is on the safe side, and is no breach.
    ru: Большее значение идёт в запас и нарушением не считается.
  each: group in pump_groups if given(group.station_loss)
  when: kind == "second_lift"
  check: group.station_loss.head * (group.design_flow / group.station_loss.at_flow) ** 2 >= 1.5 m
  given: {kind: second_lift, group: {design_flow: 100 m3/h, station_loss.at_flow: 200 m3/h}}
  examples:
    - vary: {group.station_loss.head: {5.99 m: warning, 6 m: pass}}

- id: guide/6.2/duty-pumps
  clause: "6.2"
  level: recommended
  title: {en: Number of duty pumps, ru: Число рабочих насосов}
  remedy:
    en: Take one or two duty pumps up to 1,000 m³/day, two or three up to 25,000, and three or more above that.
    ru: Принять один-два рабочих насоса при подаче до 1000 м³/сут, два-три — до 25 000 м³/сут, три и более — при большей.
  reading:
    en: The station's daily output is the demand of the peak day. Fire pumps are not counted.
    ru: Суточной производительностью станции считается максимальный суточный расход. Пожарные насосы не учитываются.
  question:
    en: Does the comparison of options justify this number of pumps?
    ru: Подтверждает ли сравнение вариантов принятое число насосов?
  when: kind == "second_lift"
  let:
    groups: '[group for group in pump_groups if group.purpose != "fire"]'
    duty: sum(count(group.duty_pumps) for group in groups)
  tables:
    - by: [day]
      gives: [fewest, most]
      rows:
        - ["<= 1000 m3/day", 1, 2]
        - ["> 1000 m3/day, <= 25000 m3/day", 2, 3]
        - ["> 25000 m3/day", 3, "-"]
  check: duty >= fewest(demand.max_day) and (demand.max_day > 25000 m3/day or duty <= most(demand.max_day))
  excused_if: any(given(group.justification) for group in groups)
  given: {kind: second_lift, pump_groups: [{purpose: domestic}, {purpose: fire, duty_pumps: 1}]}
  examples:
    - {demand.max_day: 1000 m3/day, vary: {pump_groups.0.duty_pumps: {0: warning, 1: pass, 2: pass, 3: warning}}}
    - {demand.max_day: 1001 m3/day, vary: {pump_groups.0.duty_pumps: {1: warning, 2: pass}}}
    - {demand.max_day: 25000 m3/day, vary: {pump_groups.0.duty_pumps: {3: pass, 4: warning}}}
    - {demand.max_day: 25001 m3/day, vary: {pump_groups.0.duty_pumps: {2: warning, 3: pass, 7: pass}}}
    - {demand.max_day: 30000 m3/day, pump_groups.0: {duty_pumps: 2, justification: Cheaper}, expect: manual}

- id: guide/6.3/reserve
  clause: "6.3"
  also: ["9.2"]
  level: recommended
  title: {en: Number of standby pumps, ru: Число резервных насосов}
  remedy:
    en: Install the standby pumps of table 5, as large as the largest duty pump; two are advisable in any case.
    ru: Установить резервные насосы по таблице 5 с подачей наибольшего рабочего; в любом случае целесообразны два.
  reading:
    en: >-
      Table 5 is older than table 24 of СП 31.13330, which prevails. A standby pump that runs in a fire counts as a
      duty pump, and one smaller than the largest duty pump does not count.
    ru: >-
      Таблица 5 старше таблицы 24 СП 31.13330, которая имеет приоритет. Резервный насос, включаемый при пожаре,
      считается рабочим, а меньший, чем наибольший рабочий, не учитывается.
  each: group in pump_groups if group.purpose != "fire"
  when: kind == "second_lift"
  let:
    duty: count(group.duty_pumps)
    running: max(duty, group.fire_pumps) if given(group.fire_pumps) else duty
    spare: group.full_size_standby - (running - duty)
  tables:
    - by: [running, category]
      gives: [standby]
      rows:
        - [any, I, 2]
        - ["<= 9", II, 1]
        - ["> 9", II, 2]
        - ["<= 6", III, 1]
  check: spare >= standby(running, category)
  prefer: spare >= 2
  given: {kind: second_lift, group: {purpose: domestic, duty_pumps: 2, full_size_standby: 0}}
  examples:
    - {category: I, group.full_size_standby: 2, vary: {group.fire_pumps: {"null": pass, 3: warning}}, limit: 2}
    - {category: II, vary: {group.duty_pumps: {2: warning, 9: warning}}, limit: 1}
    - {category: II, group.duty_pumps: 10, expect: warning, limit: 2}
    - {category: III, group.duty_pumps: 6, expect: warning, limit: 1}
    - {category: III, group.duty_pumps: 7, expect: manual}
    - {category: III, group.full_size_standby: 1, expect: warning, limit: 2}

- id: guide/6.5/one-row
  clause: "6.5"
  level: recommended
  title: {en: Rows of up to three pumps, ru: Число рядов при установке до трёх насосов}
  remedy:
    en: Set the units in one row along the building.
    ru: Расположить агрегаты в один ряд вдоль здания.
  when: kind == "second_lift" and count(installed_pumps) <= 3
  check: hall.rows <= 1
  given: {kind: second_lift, installed_pumps: 3}
  examples:
    - vary: {hall.rows: {1: pass, 2: warning}}
    - {installed_pumps: 4, expect: not_applicable}

- id: guide/6.6/motor-margin
  clause: "6.6"
  level: recommended
  title: {en: Motor power, ru: Мощность двигателя}
  remedy:
    en: Take a motor that carries the pump's shaft power with the margin of table 6.
    ru: Выбрать двигатель по мощности на валу насоса с коэффициентом запаса по таблице 6.
  reading:
    en: >-
      The shaft power is that of normal running. A power on the edge of two bands takes the larger margin. The
      pump is coupled directly unless a transmission efficiency is given.
    ru: >-
      Мощность на валу берётся в нормальном режиме. На границе диапазонов принимается больший запас. Если КПД
      передачи не задан, соединение считается прямым.
  each: pump in installed_pumps
  let:
    motor: pump.type.motor
    shaft: pump.point.shaft_power
  tables:
    - by: [shaft]
      gives: [margin]
      rows:
        - ["<= 20 kW", 1.25]
        - ["> 20 kW, <= 50 kW", 1.2]
        - ["> 50 kW, <= 300 kW", 1.15]
        - ["> 300 kW", 1.1]
  check: >-
    motor.power >= motor_power(shaft, margin(shaft), motor.transmission_efficiency if given(motor.transmission_efficiency) else 100 %)
  given: {pump.type.motor.power: 60 kW}
  examples:
    - {pump.point.shaft_power: 20 kW, expect: pass, limit: 25 kW}
    - {pump.point.shaft_power: 20.01 kW, expect: pass, limit: 24.01 kW}
    - {pump.point.shaft_power: 50 kW, expect: pass, limit: 60 kW}
    - {pump.point.shaft_power: 50.1 kW, expect: pass, limit: 57.62 kW}
    - {pump.point.shaft_power: 300 kW, expect: warning, limit: 345 kW}
    - {pump.point.shaft_power: 301 kW, expect: warning, limit: 331.1 kW}
    - {pump.point.shaft_power: 50 kW, pump.type.motor.transmission_efficiency: 96 %, expect: warning, limit: 62.5 kW}

- id: guide/6.6/induction-motor
  clause: "6.6"
  same_as: tkp200/6.1/induction-motor
  level: recommended
  title: {en: Induction motor for a drive of up to 400 kW, ru: Асинхронный двигатель при мощности до 400 кВт}
  when: make.motor.power <= 400 kW
  examples:
    - {make.motor.kind: synchronous, vary: {make.motor.power: {400 kW: warning, 401 kW: not_applicable}}}
    - {make.motor: {kind: induction, power: 75 kW}, expect: pass}

- id: guide/6.7/speed
  clause: "6.7"
  level: recommended
  title: {en: Speed for the design flow and head, ru: Частота вращения для расчётных подачи и напора}
  remedy:
    en: Recompute the speed from the point where the parabola of similar duties meets the pump's curve.
    ru: Пересчитать частоту вращения по точке пересечения параболы подобных режимов с характеристикой насоса.
  reading: &from_a_graph
    en: The guide reads the crossing from a graph, so the stated figure may be 1 % low. The duty point is checked apart.
    ru: В пособии точка пересечения снимается с графика, поэтому допускается занижение на 1 %. Рабочая точка проверяется отдельно.
  each: pump in installed_pumps if given(pump.speed)
  check: pump.speed >= 99 % * pump.needed_speed or pump.speed == pump.needed_speed
  given: {pump.needed_speed: 1000 rpm}
  examples:
    - vary: {pump.speed: {989 rpm: warning, 990 rpm: pass, 1100 rpm: pass, "null": not_applicable}}

- id: guide/6.8/diameter
  clause: "6.8"
  level: recommended
  title: {en: Impeller diameter for the design flow and head, ru: Диаметр колеса для расчётных подачи и напора}
  remedy:
    en: Recompute the diameter by formula (22), in which the flow is in proportion to it.
    ru: Пересчитать диаметр по формуле (22), в которой подача пропорциональна диаметру.
  reading: *from_a_graph
  each: pump in installed_pumps if given(pump.trimmed_diameter)
  check: pump.trimmed_diameter >= 99 % * pump.needed_diameter or pump.trimmed_diameter == pump.needed_diameter
  given: {pump.needed_diameter: 400 mm}
  examples:
    - vary: {pump.trimmed_diameter: {395.9 mm: warning, 396 mm: pass, 420 mm: pass, "null": not_applicable}}

- id: guide/6.8/trim
  clause: "6.8"
  same_as: tkp200/5.3.13/trim
  level: recommended
  reading:
    en: Each limit is a range, so a trim past its smaller figure draws a warning. Outside ns 60 to 300 there is none.
    ru: Предел задан диапазоном, поэтому предупреждение даёт уже обточка больше меньшего значения. Вне ns 60–300 предела нет.
