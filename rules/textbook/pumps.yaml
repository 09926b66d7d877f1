- id: textbook/I.2/head
  clause: I.2
  same_as: tkp200/7.2.3/design-head
  level: recommended

- id: textbook/II.1/impeller-under-water
  clause: II.1
  level: recommended
  title: {en: Depth of the axial impeller below the lowest water, ru: Заглубление колеса осевого насоса под минимальный уровень}
  remedy:
    en: Lower the pump until its impeller is below the lowest water level.
    ru: Опустить насос так, чтобы рабочее колесо было ниже минимального уровня воды.
  reading:
    en: The axis level of a vertical pump is that of its impeller.
    ru: Отметкой оси вертикального насоса считается отметка оси рабочего колеса.
  each: pump in installed_pumps if pump.type.design == "axial" and pump.type.mounting == "vertical"
  check: -pump.suction_lift > 0 m
  given: {pump.type: {design: axial, mounting: vertical}}
  examples:
    - vary: {pump.suction_lift: {0.5 m: warning, 0 m: warning, -0.001 m: pass}}
    - {pump.type.mounting: horizontal, expect: not_applicable}

- id: textbook/II.13/efficiency
  clause: II.13
  level: recommended
  title: {en: Pump efficiency in normal running, ru: КПД насоса в нормальном режиме}
  remedy:
    en: Choose a pump, a speed or a trim that keeps the efficiency within a tenth of its best.
    ru: Подобрать насос, частоту вращения или обточку так, чтобы КПД был не ниже 0,9 максимального.
  each: pump in installed_pumps if pump.role == "duty"
  check: pump.point.efficiency >= 0.9 * pump.type.best_efficiency
  given: {pump.role: duty, pump.type.best_efficiency: 80 %}
  examples:
    - vary: {pump.point.efficiency: {71.9 %: warning, 72 %: pass, 80 %: pass}}
    - {pump.role: standby, expect: not_applicable}

- id: textbook/II.14/trim
  clause: II.14
  level: recommended
  title: {en: Trim of the impeller, ru: Обточка рабочего колеса}
  remedy:
    en: Trim no more than 15–20 % of the diameter; for a greater change take another pump or speed.
    ru: Ограничить обточку 15–20 % диаметра; если этого мало, изменить частоту вращения или марку насоса.
  each: pump in installed_pumps if given(pump.trimmed_diameter)
  check: pump.trim <= 20 %
  prefer: pump.trim <= 15 %
  given: {pump.trimmed_diameter: 400 mm}
  examples:
    - {pump.trim: 15 %, expect: pass}
    - {pump.trim: 20 %, expect: warning, limit: 15 %}
    - {pump.trim: 21 %, expect: warning, limit: 20 %}
    - {pump.trimmed_diameter: null, expect: not_applicable}

- id: textbook/II.15/cavitation
  clause: II.15
  level: recommended
  title: {en: NPSH available over that required, ru: Превышение кавитационного запаса над допустимым}
  remedy:
    en: Lower the pump, cut the suction losses, or take a pump that needs less NPSH.
    ru: Опустить насос, уменьшить потери на всасывании или выбрать насос с меньшим допустимым кавитационным запасом.
  reading:
    en: The NPSH on the maker's curve is the allowable one, so no factor is added. The worst operating case governs.
    ru: Кавитационный запас на заводской характеристике считается допустимым, и коэффициент к нему не вводится. Проверяется худший режим.
  each: pump in installed_pumps if pump.type.mounting != "submersible"
  check: pump.any_duty.npsh_margin >= 0 m
  given: {pump.type.mounting: horizontal}
  examples:
    - vary: {pump.any_duty.npsh_margin: {-0.001 m: warning, 0 m: pass, 2 m: pass}}
    - {pump.type.mounting: submersible, expect: not_applicable}

- id: textbook/VII.2/vertical-units
  clause: VII.2
  level: recommended
  title: {en: Vertical units at a large station, ru: Вертикальные агрегаты на крупной станции}
  remedy:
    en: Consider vertical pumps and motors, which need a smaller building.
    ru: Рассмотреть вертикальные насосы и двигатели, позволяющие уменьшить здание.
  each: pump_type in pump_types
  when: kind in ["irrigation", "drainage"] and total_flow > 10 m3/s and pump_type.rated_flow > 2 m3/s
  check: pump_type.mounting != "horizontal"
  given: {kind: irrigation, total_flow: 10.01 m3/s, pump_type: {rated_flow: 2.001 m3/s, mounting: horizontal}}
  examples:
    - vary: {pump_type.mounting: {horizontal: warning, vertical: pass}}
    - {total_flow: 10 m3/s, expect: not_applicable}
    - {pump_type.rated_flow: 2 m3/s, expect: not_applicable}
    - {kind: first_lift, expect: not_applicable}

- id: textbook/VII.3/motor-margin
  clause: VII.3
  level: recommended
  title: {en: Motor power, ru: Мощность двигателя}
  remedy:
    en: Take a motor that carries the pump's greatest shaft power with the margin for its size.
    ru: Выбрать двигатель по наибольшей мощности на валу насоса с коэффициентом запаса.
  reading:
    en: >-
      The book gives each band of motor power a range of margins and no way to choose within it, so the smaller
      margin is taken. A coupling is direct unless a transmission efficiency is given.
    ru: >-
      Для каждого диапазона мощностей двигателя дан интервал коэффициентов без правила выбора, поэтому берётся
      меньший. Если КПД передачи не задан, соединение считается прямым.
  each: pump in installed_pumps
  let:
    motor: pump.type.motor
    load: >-
      pump.any_duty.shaft_power / motor.transmission_efficiency if given(motor.transmission_efficiency)
      else pump.any_duty.shaft_power
  tables:
    - by: [power]
      gives: [margin]
      rows:
        - [">= 1 kW, <= 2 kW", 2.0]
        - ["> 2 kW, <= 10 kW", 1.3]
        - ["> 10 kW, <= 50 kW", 1.2]
        - ["> 50 kW, <= 100 kW", 1.1]
        - ["> 100 kW", 1.05]
  check: motor.power >= margin(motor.power) * load
  given: {pump.any_duty.shaft_power: 1 kW}
  examples:
    - {pump.type.motor.power: 0.999 kW, expect: manual}
    - {vary: {pump.type.motor.power: {1 kW: warning, 2 kW: pass}}, limit: 2 kW}
    - {vary: {pump.type.motor.power: {2.001 kW: pass, 10 kW: pass}}, limit: 1.3 kW}
    - {vary: {pump.type.motor.power: {10.01 kW: pass, 50 kW: pass}}, limit: 1.2 kW}
    - {vary: {pump.type.motor.power: {50.1 kW: pass, 100 kW: pass}}, limit: 1.1 kW}
    - {pump.type.motor.power: 100.1 kW, expect: pass, limit: 1.05 kW}
    - {pump.type.motor: {power: 200 kW, transmission_efficiency: 95 %}, pump.any_duty.shaft_power: 190 kW, expect: warning, limit: 210 kW}

- id: textbook/VII.3/second-power-source
  clause: VII.3
  level: recommended
  title: {en: Second source of power for a critical station, ru: Второй источник энергии ответственной станции}
  remedy:
    en: Feed the station from two independent sources, or add a standby engine or generator.
    ru: Запитать станцию от двух независимых источников или предусмотреть резервный двигатель либо генератор.
  reading:
    en: Every power-supply category but III means two independent sources.
    ru: Любая категория электроснабжения, кроме III, означает два независимых источника.
  when: kind in ["irrigation", "drainage"] and reclamation.critical
  check: power.category != "III" or power.backup.present
  given: {kind: drainage, reclamation.critical: true, power.backup.present: false}
  examples:
    - vary: {power.category: {II: pass, III: warning}}
    - {power.backup.present: true, expect: pass}
    - {reclamation.critical: false, expect: not_applicable}
