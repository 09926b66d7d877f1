- id: tkp200/7.1.4.4/priming
  clause: "7.1.4.4"
  also: ["В.1.1"]
  level: mandatory
  title: {en: Priming of pumps that stand above the water, ru: "Заливка насосов, установленных выше уровня воды"}
  remedy:
    en: Provide a vacuum system to prime the pumps, or lower them until the lowest water level covers their casings.
    ru: Предусмотреть вакуум-систему для заливки насосов либо опустить их под залив от минимального уровня воды.
  reading:
    en: >-
      A pump is above the water if the lowest level does not cover its casing. Any means named in В.1.1 counts as
      the vacuum system. Pumps declared self-priming need none. Other means are left to the reviewer.
    ru: >-
      Насос считается установленным выше воды, если минимальный уровень не покрывает его корпус. Вакуум-системой
      признаётся любое средство из В.1.1. Насосам, заявленным как самовсасывающие, она не нужна. Иные способы
      оценивает проверяющий.
  check: >-
    not priming.needed or (priming.present and
    priming.method in ["vacuum_pump", "ejector", "priming_tank", "running_pump", "reservoir_chamber"])
  excused_if: priming.present
  question:
    en: The code does not name this way of priming. Is it acceptable for this station?
    ru: Принятый способ заливки в ТКП не назван. Допустим ли он для этой станции?
  given: {priming.needed: true}
  examples:
    - vary: {priming.method: {vacuum_pump: pass, ejector: pass, reservoir_chamber: pass, foot_valve: manual}}
    - {priming.present: false, expect: fail}
    - {priming.needed: false, expect: pass}
    - {expect: no_data}

- id: tkp200/В.1.3/vacuum-vessel
  clause: "В.1.3"
  level: recommended
  title: {en: Vacuum vessel for pumps that start often, ru: Вакуум-котёл при частых пусках насосов}
  remedy:
    en: Add a vacuum vessel that keeps the pumps full and ready to start.
    ru: Предусмотреть вакуум-котёл, который держит насосы залитыми и готовыми к пуску.
  reading:
    en: Several starts a day are taken to be two or more.
    ru: Под несколькими пусками в сутки понимаются два и более.
  when: priming.needed and priming.present and priming.method == "vacuum_pump" and priming.starts_per_day >= 2
  check: priming.vessel.present
  given: {priming: {needed: true, method: vacuum_pump, starts_per_day: 2}}
  examples:
    - vary: {priming.vessel.present: {true: pass, false: warning}}
    - {priming.vessel.present: false, vary: {priming.starts_per_day: {1: not_applicable, 6: warning}}}
    - {priming: {needed: false, method: null}, expect: not_applicable}

- id: tkp200/В.1.4/ejector-lift
  clause: "В.1.4"
  level: recommended
  title: {en: Suction lift of pumps primed by an ejector, ru: Высота всасывания при заливке эжектором}
  remedy:
    en: Prime with vacuum pumps, or reduce the suction lift to 2.5 m.
    ru: Применить для заливки вакуум-насосы либо уменьшить высоту всасывания до 2,5 м.
  reading:
    en: The 2 to 2.5 m of the text show what a small lift is. A smaller one only eases the ejector's work.
    ru: Значения от 2 до 2,5 м поясняют, какая высота считается небольшой. Меньшая лишь облегчает работу эжектора.
  when: &by-ejector priming.needed and priming.present and priming.method == "ejector"
  check: priming.lift <= 2.5 m
  given: {priming: {needed: true, method: ejector}}
  examples:
    - vary: {priming.lift: {1 m: pass, 2.49 m: pass, 2.5 m: pass, 2.51 m: warning}}
    - {priming.method: vacuum_pump, expect: not_applicable}

- id: tkp200/В.1.5/running-pump
  clause: "В.1.5"
  level: recommended
  title: {en: Priming from a running pump, ru: Заливка автоподсосом}
  when: priming.needed and priming.present and priming.method == "running_pump"
  question:
    en: Does one pump always run, with its suction nozzle joined to those of the idle pumps?
    ru: Работает ли постоянно один насос и соединён ли его всасывающий патрубок с патрубками остановленных?
  given: {priming.needed: true}
  examples:
    - vary: {priming.method: {running_pump: manual, ejector: not_applicable}}

- id: tkp200/В.1.6/centralised
  clause: "В.1.6"
  level: recommended
  title: {en: Common vacuum system, ru: Централизованная система заливки}
  remedy:
    en: With more than three pumps to prime, or with a vacuum vessel, provide one vacuum system for all.
    ru: При числе заливаемых насосов более трёх или при вакуум-котле предусмотреть централизованную систему заливки.
  reading:
    en: Three pumps are still a small number. A common system is accepted for them too, if it has its standby.
    ru: Три насоса — ещё небольшое количество. Централизованная система с резервом принимается и для них.
  when: >-
    priming.needed and priming.present and priming.method == "vacuum_pump"
    and (count(priming.pumps) > 3 or priming.vessel.present)
  check: priming.centralised
  given: {priming: {needed: true, method: vacuum_pump, pumps: 4, vessel.present: false, centralised: false}}
  examples:
    - vary: {priming.pumps: {3: not_applicable, 4: warning}}
    - {priming: {pumps: 2, vessel.present: true}, expect: warning}
    - {priming.centralised: true, expect: pass}

- id: tkp200/В.1.6/duty-vacuum-pumps
  clause: "В.1.6"
  level: recommended
  title: {en: Duty vacuum pumps, ru: Число рабочих вакуум-насосов}
  remedy:
    en: Give each primed pump its own vacuum pump, or provide a common system with a duty and a standby one.
    ru: >-
      Предусмотреть свой вакуум-насос для каждого заливаемого насоса либо централизованную систему с рабочим
      и резервным вакуум-насосами.
  when: &by-vacuum-pump priming.needed and priming.present and priming.method == "vacuum_pump"
  check: priming.duty_vacuum_pumps >= (1 if priming.centralised else count(priming.pumps))
  given: {priming: {needed: true, method: vacuum_pump, pumps: 3}}
  examples:
    - {priming.centralised: false, vary: {priming.duty_vacuum_pumps: {2: warning, 3: pass}}}
    - {priming.centralised: true, vary: {priming.duty_vacuum_pumps: {0: warning, 1: pass}}}
    - {priming.method: ejector, expect: not_applicable}

- id: tkp200/В.1.6/standby-vacuum-pump
  clause: "В.1.6"
  level: recommended
  title: {en: Standby vacuum pumps of a common system, ru: Число резервных вакуум-насосов централизованной системы}
  remedy: {en: Add a standby vacuum pump., ru: Предусмотреть резервный вакуум-насос.}
  when: priming.needed and priming.present and priming.method == "vacuum_pump" and priming.centralised
  check: priming.standby_vacuum_pumps >= 1
  given: {priming: {needed: true, method: vacuum_pump, centralised: true}}
  examples:
    - vary: {priming.standby_vacuum_pumps: {0: warning, 1: pass, 2: pass}}
    - {priming.centralised: false, expect: not_applicable}

- id: tkp200/В.1.7/vessel-volume
  clause: "В.1.7"
  level: recommended
  title: {en: Working volume of the vacuum vessel, ru: Рабочий объём вакуум-котла}
  remedy:
    en: Enlarge the vessel so that air leaking in starts the vacuum pump no more than four times an hour.
    ru: Увеличить вакуум-котёл, чтобы из-за подсоса воздуха вакуум-насос включался не чаще четырёх раз в час.
  reading:
    en: >-
      The text gives no formula. The volume between the switching levels must hold a quarter of an hour's leakage
      of all the primed pumps, as table В.1 gives it. A size on the edge of two bands belongs to the lower.
    ru: >-
      Формулы в тексте нет. Объём между уровнями включения и выключения должен вмещать подсос всех заливаемых
      насосов за четверть часа по таблице В.1. Диаметр на границе двух диапазонов отнесён к меньшему.
  when: priming.needed and priming.present and priming.method == "vacuum_pump" and priming.vessel.present
  tables:
    - by: [nozzle]
      gives: [leakage]
      rows:
        - ["<= 150 mm", 50 L/h]
        - ["> 150 mm, <= 300 mm", 100 L/h]
        - ["> 300 mm, <= 600 mm", 200 L/h]
        - ["> 600 mm, <= 1200 mm", 400 L/h]
  check: priming.vessel.volume >= sum(leakage(pump.type.suction_dn) for pump in priming.pumps) * 15 min
  unit: L
  given: {priming: {needed: true, method: vacuum_pump, vessel.volume: 100 L, pumps: 1}}
  examples:
    - {limit: 12.5 L, vary: {priming.pumps.0.type.suction_dn: {100: pass, 150: pass}}}
    - {limit: 25 L, vary: {priming.pumps.0.type.suction_dn: {150.5: pass, 300: pass}}}
    - {limit: 50 L, vary: {priming.pumps.0.type.suction_dn: {301: pass, 600: pass}}}
    - {limit: 100 L, vary: {priming.pumps.0.type.suction_dn: {601: pass, 1200: pass}}}
    - {priming.pumps.0.type.suction_dn: 1201, expect: manual}
    - {priming.pumps: [{type.suction_dn: 800}, {type.suction_dn: 400}], limit: 150 L, expect: warning}
    - {priming.vessel: {volume: null, present: false}, expect: not_applicable}

- id: tkp200/В.1.8/time
  clause: "В.1.8"
  level: recommended
  title: {en: Priming time, ru: Время заливки насоса}
  remedy:
    en: Size the priming for 5 minutes, or 3 minutes where a pump gives fire water.
    ru: Рассчитать заливку на 5 мин, а для насосов, подающих воду на пожаротушение, — на 3 мин.
  reading:
    en: Pumps that give both domestic and fire water count as fire pumps.
    ru: Хозяйственно-противопожарные насосы отнесены к пожарным.
  when: priming.needed and given(priming.time)
  let:
    allowed: &allowed-time >-
      3 min if any(pump.group.purpose in ["fire", "domestic_fire"] for pump in priming.pumps) else 5 min
  check: priming.time <= allowed
  given: {priming: {needed: true, pumps: [{group.purpose: domestic}]}}
  examples:
    - vary: {priming.time: {4.99 min: pass, 5 min: pass, 5.01 min: warning}}
    - {priming.pumps.0.group.purpose: fire, vary: {priming.time: {3 min: pass, 3.01 min: warning}}}
    - {expect: not_applicable}

- id: tkp200/В.1.8/flow
  clause: "В.1.8"
  level: recommended
  title: {en: Flow of the vacuum pumps, ru: Подача вакуум-насосов}
  remedy:
    en: Choose a vacuum pump with at least the flow that formula (В.1) gives.
    ru: Подобрать вакуум-насос с подачей не менее вычисленной по формуле (В.1).
  reading:
    en: >-
      One pump is primed at a time, with the greatest lift and air volume among the pumps. A casing that the
      design does not state holds 0.5 m³, the upper figure of the text. A shorter stated priming time is used
      in place of the code's. At exactly 0.07 MPa, which the text leaves out, the margin is 1.1.
    ru: >-
      Насосы заливаются по одному; взяты наибольшие высота всасывания и объём воздуха. Если объём корпуса
      не указан, принято верхнее значение из текста — 0,5 м³. Если в проекте время заливки меньше нормативного,
      берётся оно. При давлении ровно 0,07 МПа, не оговорённом в тексте, коэффициент запаса равен 1,1.
  when: *by-vacuum-pump
  let: &vacuum-duty
    allowed: *allowed-time
    time: &priming-time min(priming.time, allowed) if given(priming.time) else allowed
    air: &air priming.pipe_volume + (priming.casing_volume if given(priming.casing_volume) else 0.5 m3)
    margin: 1.05 if priming.air_pressure - as_pressure(priming.lift) > 0.07 MPa else 1.1
    required: vacuum_pump_flow(air, time, priming.lift, priming.air_pressure, margin)
  check: priming.vacuum_pump_flow * (priming.duty_vacuum_pumps if priming.centralised else 1) >= required
  unit: m3/min
  given:
    priming: &plant
      needed: true
      method: vacuum_pump
      pumps: [{group.purpose: domestic}]
      centralised: false
      lift: 4.5 m
      air_pressure: 98.1 kPa
      pipe_volume: 2 m3
    priming.vacuum_pump_flow: 1 m3/min
  examples:
    - vary: {priming.vacuum_pump_flow: {0.9995 m3/min: warning, 1 m3/min: pass, 1.001 m3/min: pass}}
    - {priming.pumps.0.group.purpose: domestic_fire, limit: 1.667 m3/min, expect: warning}
    - {priming: {lift: 0 m, air_pressure: 70 kPa}, limit: 0.55 m3/min, expect: pass}
    - {priming: {lift: 0 m, air_pressure: 70.1 kPa}, limit: 0.525 m3/min, expect: pass}
    - {priming: {centralised: true, duty_vacuum_pumps: 2, vacuum_pump_flow: 0.5 m3/min}, expect: pass}
    # The code's own example, В.2, with the flow that it prints.
    - priming: {lift: 5.2 m, pipe_volume: 1.26 m3, casing_volume: 0.6 m3, time: 3 min, vacuum_pump_flow: 0.85 m3/min}
      limit: 1.421 m3/min
      expect: warning
    - {priming.lift: 10.5 m, expect: manual}
    - {priming.method: ejector, expect: not_applicable}

- id: tkp200/В.1.9/air-main
  clause: "В.1.9"
  level: recommended
  title: {en: Size of the vacuum main, ru: Диаметр вакуумной магистрали}
  remedy:
    en: Enlarge the vacuum main to the bore that formula (В.2) gives.
    ru: Увеличить диаметр вакуумной магистрали до вычисленного по формуле (В.2).
  reading:
    en: >-
      The flow is that of formula (В.1), as in the code's example. The least coefficient, 35, sets the limit;
      a main larger than 45 would give does no harm.
    ru: >-
      Подача берётся по формуле (В.1), как в примере ТКП. Предел задаёт наименьший коэффициент, 35; магистраль
      большего диаметра, чем даёт коэффициент 45, заливке не мешает.
  when: *by-vacuum-pump
  let: *vacuum-duty
  check: priming.air_main_dn >= air_main_bore(required, 35)
  given: {priming: *plant, priming.air_main_dn: 40}
  examples:
    - vary: {priming.air_main_dn: {34.99: warning, 35: pass, 50: pass}}
    - {priming.pumps.0.group.purpose: fire, limit: 45.18 mm, expect: warning}
    - {priming: {lift: 0 m, air_pressure: 70 kPa}, limit: 25.96 mm, expect: pass}
    - {priming: {lift: 0 m, air_pressure: 70.1 kPa}, limit: 25.36 mm, expect: pass}
    - {priming.method: ejector, expect: not_applicable}

- id: tkp200/В.3.1/exchange
  clause: "В.3.1"
  level: recommended
  title:
    en: Time to exchange the water of a reservoir with a priming chamber
    ru: Время обмена воды в резервуаре с камерой для заливки
  remedy:
    en: Have the water exchanged within 48 hours, or prime the pumps another way.
    ru: Обеспечить обмен воды в резервуаре не более чем за 48 ч либо принять другой способ заливки.
  reading:
    en: The full volume of the reservoirs is divided by the demand of the slackest day.
    ru: Полный объём резервуаров делится на минимальный суточный расход.
  when: priming.needed and priming.present and priming.method == "reservoir_chamber" and count(reservoirs) > 0
  let:
    reservoirs: '[tank for tank in tanks if tank.kind == "reservoir" and not given(tank.outlet)]'
    volume: sum(tank.volume for tank in reservoirs)
  check: volume / demand.min_day <= 48 h
  given:
    priming: {needed: true, method: reservoir_chamber}
    demand.min_day: 1000 m3/day
    tanks: [{kind: reservoir, volume: 1000 m3}, {kind: reservoir, volume: 1000 m3}, {kind: tower}]
  examples:
    - vary: {tanks.0.volume: {999 m3: pass, 1000 m3: pass, 1001 m3: warning}}
    - {tanks.0.outlet: O1, expect: pass}
    - {tanks: [], expect: not_applicable}
    - {priming.method: ejector, expect: not_applicable}

- id: tkp200/В.3.1/chamber
  clause: "В.3.1"
  level: recommended
  title: {en: Priming from a chamber in the reservoir, ru: Заливка от камеры в резервуаре}
  when: priming.needed and priming.present and priming.method == "reservoir_chamber"
  question:
    en: >-
      Is the inflow to the chamber assured, and is the station's hourly peaking factor at most 1 when the duty
      pump that brings it to its peak flow starts?
    ru: >-
      Гарантирована ли подача воды в камеру и не превышает ли единицы коэффициент часовой неравномерности работы
      станции при пуске рабочего насоса, который выводит её на максимальную подачу?
  given: {priming.needed: true}
  examples:
    - vary: {priming.method: {reservoir_chamber: manual, ejector: not_applicable}}

- id: tkp200/В.4.7/ejector-flow
  clause: "В.4.7"
  also: ["В.4.4"]
  level: recommended
  title: {en: Air that the ejector draws, ru: "Расход воздуха, отсасываемого эжектором"}
  remedy:
    en: Raise the flow or the pressure of the working water until the pump is primed in time.
    ru: Увеличить расход или давление рабочей воды, чтобы насос заливался за расчётное время.
  reading:
    en: The air volume and the time are those of В.1.8, and the flow needed is their ratio, as in example В.5.
    ru: Объём воздуха и время заливки взяты по В.1.8; требуемый расход равен их отношению, как в примере В.5.
  when: *by-ejector
  let: {allowed: *allowed-time, time: *priming-time, air: *air}
  check: >-
    ejector_air_flow(priming.ejector.water_flow, priming.ejector.pressure, priming.ejector.vacuum) >= air / time
  unit: m3/min
  given:
    priming: {needed: true, method: ejector, pumps: [{group.purpose: domestic}], pipe_volume: 0.43 m3}
    priming.ejector: {pressure: 400 kPa, vacuum: 50 kPa, water_flow: 2 L/s}
  examples:
    - {limit: 0.186 m3/min, vary: {priming.ejector.water_flow: {1.99 L/s: warning, 2 L/s: pass, 2.01 L/s: pass}}}
    - {priming.pumps.0.group.purpose: fire, limit: 0.31 m3/min, expect: warning}
    - {priming.ejector.pressure: 10 kPa, expect: warning}
    - {priming.method: vacuum_pump, expect: not_applicable}

- id: tkp200/В.4.3/ejector-sizes
  clause: "В.4.3"
  also: ["В.1.4", "В.4.5", "В.4.8", "В.4.9", "В.4.10", "В.4.11"]
  level: recommended
  title: {en: Design of the ejector, ru: Конструкция эжектора}
  when: *by-ejector
  question:
    en: >-
      Is the ejector fed from the discharge pipework or its own high-head pump, and are its sizes close to those
      of annex В, with a diffuser of 8° to 16°?
    ru: >-
      Питается ли эжектор от напорного трубопровода или отдельного высоконапорного насоса и близки ли его размеры
      к вычисленным по приложению В, при угле конусности диффузора от 8° до 16°?
  let: {nozzle: priming.ejector.nozzle_bore, chamber: priming.ejector.chamber_bore}
  show:
    - {value: priming.ejector.nozzle_bore}
    - {value: priming.ejector.chamber_bore}
    - value: mixing_chamber_length(nozzle, chamber, 10)
      label: {en: Least length of the mixing chamber, ru: Наименьшая длина камеры смешения}
    - value: mixing_chamber_length(nozzle, chamber, 15)
      label: {en: Greatest length of the mixing chamber, ru: Наибольшая длина камеры смешения}
    - {value: priming.ejector.mouth_bore}
    - value: cone_length(priming.ejector.mouth_bore, chamber, 90 °)
      label: {en: Length of the chamber's mouth, ru: Длина входного участка камеры}
    - value: 1.25 * chamber
      label: {en: From the nozzle to the chamber (± 20 %), ru: Расстояние от сопла до камеры (± 20 %)}
      unit: mm
  given: {priming.needed: true}
  examples:
    - vary: {priming.method: {ejector: manual, vacuum_pump: not_applicable}}
