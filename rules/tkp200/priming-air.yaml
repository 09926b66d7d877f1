- id: tkp200/В.1.8/time
  clause: "В.1.8"
  level: recommended
  title: {en: Priming time, ru: Время заливки насоса}
  remedy:
    en: Size the priming for 5 minutes, or 3 minutes where a pump gives fire water.
    ru: Рассчитать заливку на 5 мин, а для насосов, подающих воду на пожаротушение, — на 3 мин.
  reading:
    en: Pumps that give fire water besides their other duty count as fire pumps.
    ru: Насосы, подающие воду также и на пожаротушение, отнесены к пожарным.
  when: priming.needed and given(priming.time)
  let:
    allowed: &allowed-time >-
      3 min if any(pump.group.purpose in ["fire", "domestic_fire"] or given(pump.group.fire_flow)
      for pump in priming.pumps) else 5 min
  check: priming.time <= allowed
  given: {priming: {needed: true, pumps: [{group.purpose: domestic}]}}
  examples:
    - vary: {priming.time: {4.99 min: pass, 5 min: pass, 5.01 min: warning}}
    - {priming.pumps.0.group.purpose: fire, vary: {priming.time: {3 min: pass, 3.01 min: warning}}}
    - {priming.pumps.0.group.fire_flow: 900 m3/h, priming.time: 4 min, expect: warning}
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
  when: priming.needed and priming.present and priming.method == "vacuum_pump"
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
  when: priming.needed and priming.present and priming.method == "vacuum_pump"
  let: *vacuum-duty
  check: priming.air_main_dn >= air_main_bore(required, 35)
  given: {priming: *plant, priming.air_main_dn: 40}
  examples:
    - vary: {priming.air_main_dn: {34.99: warning, 35: pass, 50: pass}}
    - {priming.pumps.0.group.purpose: fire, limit: 45.18 mm, expect: warning}
    - {priming: {lift: 0 m, air_pressure: 70 kPa}, limit: 25.96 mm, expect: pass}
    - {priming: {lift: 0 m, air_pressure: 70.1 kPa}, limit: 25.36 mm, expect: pass}
    - {priming.method: ejector, expect: not_applicable}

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
  when: priming.needed and priming.present and priming.method == "ejector"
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
