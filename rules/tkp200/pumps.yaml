- id: tkp200/5.2.6/cavitation
  clause: "5.2.6"
  also: ["5.2.7"]
  level: mandatory
  title:
    en: NPSH available over what the pump requires
    ru: Превышение кавитационного запаса установки над допустимым
  remedy:
    en: Lower the pump, cut the suction losses, or choose a pump that requires less NPSH.
    ru: Понизить отметку оси насоса, уменьшить потери на всасывании или выбрать насос с меньшим допустимым кавитационным запасом.
  reading:
    en: >-
      All duty pumps run, and the worst of the water levels governs, a fire included. The suction lift of 5.2.7 is
      the same inequality. A submersible pump is checked only if its NPSH curve is given.
    ru: >-
      Работают все рабочие насосы; принимается худшее сочетание уровней, включая пожар. Высота всасывания по 5.2.7 —
      то же самое неравенство. Погружной насос проверяется, только если задана его кавитационная характеристика.
  each: pump in installed_pumps
  when: not given(pump.type.mounting) or pump.type.mounting != "submersible" or given(pump.type.curve.npsh)
  check: pump.full_duty.cubic_trim.npsh_margin > 0 m
  given: {pump.type.mounting: horizontal}
  examples:
    - vary: {pump.full_duty.cubic_trim.npsh_margin: {-0.001 m: fail, 0 m: fail, 0.001 m: pass}}
    - {expect: no_data}
    - {pump.type.mounting: submersible, expect: not_applicable}

- id: tkp200/5.3.1/curves
  clause: "5.3.1"
  also: ["5.2.5"]
  level: mandatory
  title: {en: Origin of the pump curves, ru: Источник характеристик насосов}
  question:
    en: Do the curves come from the maker's tests to GOST 6134, and is the NPSH the allowable one, not the critical?
    ru: Взяты ли характеристики из испытаний изготовителя по ГОСТ 6134 и указан ли в них допустимый, а не критический кавитационный запас?
  remedy:
    en: Take the curves from the maker's data sheet. Raise a critical NPSH by a factor of 1.1 to 1.5.
    ru: Принять характеристики по документации изготовителя. Критический кавитационный запас увеличить в 1,1–1,5 раза.

- id: tkp200/5.3.11/highest-speed
  clause: "5.3.11"
  level: mandatory
  title: {en: Running speed of the pump, ru: Рабочая частота вращения насоса}
  remedy:
    en: Run the pump no faster than its rated speed, or obtain the maker's consent.
    ru: Принять частоту вращения не выше паспортной или согласовать её повышение с изготовителем.
  question:
    en: Does the maker's consent cover this speed?
    ru: Распространяется ли согласование изготовителя на эту частоту вращения?
  each: pump in installed_pumps
  when: given(pump.speed)
  check: pump.speed <= pump.type.speed
  excused_if: given(pump.speed_approved) and pump.speed_approved
  given: {pump.type.speed: 1450 rpm}
  examples:
    - vary: {pump.speed: {1449 rpm: pass, 1450 rpm: pass, 1451 rpm: fail}}
    - {pump.speed: 1600 rpm, vary: {pump.speed_approved: {true: manual, false: fail}}}
    - {expect: not_applicable}

- id: tkp200/5.3.11/lowest-speed
  clause: "5.3.11"
  level: mandatory
  title: {en: Lowest speed of the pump, ru: Наименьшая частота вращения насоса}
  remedy:
    en: Keep the speed at or above the maker's minimum, or obtain the maker's consent.
    ru: Ограничить снижение частоты вращения пределом, установленным изготовителем, или согласовать его с изготовителем.
  question:
    en: Does the maker's consent cover this speed?
    ru: Распространяется ли согласование изготовителя на эту частоту вращения?
  each: pump in installed_pumps
  let:
    slowed: given(pump.speed) and pump.speed < pump.type.speed
  when: slowed or pump.converter.present
  check: >-
    (not slowed or pump.speed >= pump.type.min_speed)
    and (not pump.converter.present or pump.converter.min_speed >= pump.type.min_speed)
  excused_if: given(pump.speed_approved) and pump.speed_approved
  given: {pump.type.speed: 1450 rpm, pump.type.min_speed: 700 rpm, pump.converter.present: false}
  examples:
    - vary: {pump.speed: {699 rpm: fail, 700 rpm: pass, 1449 rpm: pass, 1450 rpm: not_applicable}}
    - pump.converter.present: true
      vary: {pump.converter.min_speed: {699 rpm: fail, 700 rpm: pass, 701 rpm: pass}}
    - {pump.speed: 500 rpm, pump.speed_approved: true, expect: manual}
    - {pump.converter.present: true, expect: no_data}
    - {expect: not_applicable}

- id: tkp200/5.3.13/trim
  clause: "5.3.13"
  level: recommended
  title: {en: Trim of the impeller, ru: Срезка рабочего колеса}
  remedy:
    en: Trim the impeller less, or choose a smaller pump. Confirm the diameter with the maker.
    ru: Уменьшить срезку колеса или выбрать насос меньшего типоразмера. Диаметр колеса подтвердить данными изготовителя.
  reading:
    en: >-
      Each band gives its limit as a range, so a trim past the smaller figure already draws a warning. A specific
      speed on the edge of two bands belongs to the lower. Outside 60 to 300 the clause gives no limit.
    ru: >-
      Предел задан диапазоном, поэтому предупреждение выдаётся уже при срезке больше меньшего значения. Граничное
      значение быстроходности относится к нижнему интервалу. Вне интервала 60–300 пункт предела не даёт.
  each: pump in installed_pumps
  when: given(pump.trimmed_diameter)
  tables:
    - by: [specific_speed]
      gives: [most, safe]
      rows:
        - [">= 60, <= 120", 20 %, 15 %]
        - ["> 120, <= 200", 15 %, 11 %]
        - ["> 200, <= 300", 11 %, 7 %]
  check: pump.trim <= most(pump.type.specific_speed)
  prefer: pump.trim <= safe(pump.type.specific_speed)
  given: {pump.trimmed_diameter: 400 mm, pump.trim: 5 %}
  examples:
    - vary: {pump.type.specific_speed: {59.9: manual, 60: pass, 300: pass, 300.1: manual}}
    - {pump.type.specific_speed: 120, vary: {pump.trim: {15 %: pass, 15.01 %: warning}}}
    - {pump.type.specific_speed: 120.1, vary: {pump.trim: {11 %: pass, 11.01 %: warning}}}
    - {pump.type.specific_speed: 200, pump.trim: 11 %, expect: pass}
    - {pump.type.specific_speed: 200.1, vary: {pump.trim: {7 %: pass, 7.01 %: warning}}}
    - {pump.type.specific_speed: 100, pump.trim: 20 %, expect: warning, limit: 15 %}
    - {pump.type.specific_speed: 100, pump.trim: 20.01 %, expect: warning, limit: 20 %}
    - {pump.type.specific_speed: 150, pump.trim: 16 %, expect: warning, limit: 15 %}
    - {pump.type.specific_speed: 250, pump.trim: 12 %, expect: warning, limit: 11 %}
    - {pump.trimmed_diameter: null, expect: not_applicable}

- id: tkp200/5.4.2/working-range
  clause: "5.4.2"
  level: mandatory
  title: {en: Pump's flow against its working range, ru: Подача насоса относительно рабочей зоны}
  remedy:
    en: Choose a pump, an impeller or a speed that brings the duty point into the maker's working range.
    ru: Подобрать насос, диаметр колеса или частоту вращения так, чтобы рабочая точка лежала в рабочей зоне характеристики.
  question:
    en: Does speed control keep this pump within its working range?
    ru: Удерживает ли частотное регулирование насос в рабочей зоне?
  reading:
    en: >-
      The duty point is taken with all duty pumps running at full speed, at both the highest and the lowest lift.
      A standby pump is checked in place of a duty one.
    ru: >-
      Рабочая точка определяется при работе всех рабочих насосов на полной частоте, при наибольшей и наименьшей
      высоте подъёма. Резервный насос проверяется на месте рабочего.
  each: pump in installed_pumps
  let: {duty: pump.full_duty.cubic_trim}
  check: duty.max_flow <= duty.max_working_flow and duty.min_flow >= duty.min_working_flow
  excused_if: given(pump.converter) and pump.converter.present and duty.min_flow >= duty.min_working_flow
  given:
    pump.full_duty.cubic_trim:
      {min_working_flow: 220 m3/h, max_working_flow: 380 m3/h, min_flow: 300 m3/h, max_flow: 350 m3/h}
  examples:
    - vary: {pump.full_duty.cubic_trim.min_flow: {219.9 m3/h: fail, 220 m3/h: pass}}
    - vary: {pump.full_duty.cubic_trim.max_flow: {380 m3/h: pass, 380.1 m3/h: fail}}
    - pump.converter.present: true
      pump.full_duty.cubic_trim.max_flow: 390 m3/h
      vary: {pump.full_duty.cubic_trim.min_flow: {219.9 m3/h: fail, 220 m3/h: manual}}
    - {pump.full_duty.cubic_trim.max_working_flow: null, expect: no_data}

- id: tkp200/5.4.2/fewer-pumps
  clause: "5.4.2"
  level: recommended
  title:
    en: Pump's flow with other pumps stopped
    ru: Подача насоса при отключении остальных
  remedy:
    en: Provide speed control or throttling that keeps a pump in its working range when others stop.
    ru: Предусмотреть регулирование частоты или дросселирование, удерживающее насос в рабочей зоне при отключении остальных.
  question:
    en: Does speed control keep this pump within its working range when it runs alone?
    ru: Удерживает ли частотное регулирование насос в рабочей зоне, когда он работает один?
  reading:
    en: The clause speaks of the point for which pumps are chosen, so leaving the range with fewer pumps is a warning.
    ru: Пункт говорит о точке, по которой подбирают насосы, поэтому выход из зоны при меньшем их числе — предупреждение.
  each: pump in installed_pumps
  when: count(pump.group.duty_pumps) > 1
  let: {duty: pump.reduced_duty.cubic_trim}
  check: duty.max_flow <= duty.max_working_flow
  excused_if: given(pump.converter) and pump.converter.present
  given: {pump.group.duty_pumps: 2, pump.reduced_duty.cubic_trim.max_working_flow: 380 m3/h}
  examples:
    - vary: {pump.reduced_duty.cubic_trim.max_flow: {380 m3/h: pass, 380.1 m3/h: warning}}
    - {pump.reduced_duty.cubic_trim.max_flow: 390 m3/h, pump.converter.present: true, expect: manual}
    - {pump.group.duty_pumps: 1, expect: not_applicable}

- id: tkp200/7.2.8/cavitation
  clause: "7.2.8"
  level: mandatory
  title:
    en: NPSH available over that required, with fewer pumps or a main out
    ru: Превышение кавитационного запаса над допустимым при отключении части насосов или водовода
  remedy:
    en: Lower the pump, or limit its flow when other pumps stop.
    ru: Понизить отметку оси насоса или ограничить его подачу при отключении остальных насосов.
  reading:
    en: The greater flow is found by the hydraulic solution, not by the clause's rough factors.
    ru: Возросшая подача определяется гидравлическим расчётом, а не ориентировочными коэффициентами пункта.
  each: pump in installed_pumps
  when: not given(pump.type.mounting) or pump.type.mounting != "submersible" or given(pump.type.curve.npsh)
  check: pump.reduced_duty.cubic_trim.npsh_margin > 0 m
  given: {pump.type.mounting: horizontal}
  examples:
    - vary: {pump.reduced_duty.cubic_trim.npsh_margin: {-0.001 m: fail, 0 m: fail, 0.001 m: pass}}
    - {expect: no_data}
    - {pump.type.mounting: submersible, expect: not_applicable}
