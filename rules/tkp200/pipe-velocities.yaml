- id: tkp200/8.2.7/velocity
  clause: "8.2.7"
  level: mandatory
  title: {en: Velocities in the suction lines, ru: Скорости во всасывающих трубопроводах}
  remedy:
    en: Choose the sizes of the suction lines for the velocities of TKP 45-4.01-32.
    ru: Подобрать диаметры всасывающих трубопроводов по скоростям из ТКП 45-4.01-32.
  question:
    en: >-
      Do the velocities meet TKP 45-4.01-32 (12.2.11)? That code is not at hand. For orientation, SP 31.13330 gives
      0.6–1 m/s up to DN 250, 0.8–1.5 m/s up to DN 800 and 1.2–2 m/s above. Headers count towards the highest
      velocity only.
    ru: >-
      Отвечают ли скорости ТКП 45-4.01-32 (12.2.11)? Его текста нет. Для ориентира, по СП 31.13330: 0,6–1 м/с до DN
      250, 0,8–1,5 м/с до DN 800 и 1,2–2 м/с при большем диаметре. Коллекторы учтены только в наибольших скоростях.
  when: any(line.on_suction_side for line in lines)
  let:
    side: '[line for line in lines if line.on_suction_side]'
    through: '[line for line in lines if line.service in ["suction_main", "pump_suction"]]'
  show: &by-size
    - value: max(line.velocity for line in side if line.dn <= 250 mm)
      label: {en: Highest up to DN 250, ru: Наибольшая до DN 250}
      unit: m/s
    - value: min(line.velocity for line in through if line.dn <= 250 mm)
      label: {en: Lowest up to DN 250, ru: Наименьшая до DN 250}
      unit: m/s
    - value: max(line.velocity for line in side if 250 mm < line.dn <= 800 mm)
      label: {en: Highest over DN 250 up to DN 800, ru: Наибольшая свыше DN 250 до DN 800}
      unit: m/s
    - value: min(line.velocity for line in through if 250 mm < line.dn <= 800 mm)
      label: {en: Lowest over DN 250 up to DN 800, ru: Наименьшая свыше DN 250 до DN 800}
      unit: m/s
    - value: max(line.velocity for line in side if line.dn > 800 mm)
      label: {en: Highest over DN 800, ru: Наибольшая свыше DN 800}
      unit: m/s
    - value: min(line.velocity for line in through if line.dn > 800 mm)
      label: {en: Lowest over DN 800, ru: Наименьшая свыше DN 800}
      unit: m/s
  given: {lines: 1}
  examples:
    - vary: {lines.0.on_suction_side: {true: manual, false: not_applicable}}

- id: tkp200/8.3.1/velocity
  clause: "8.3.1"
  level: mandatory
  title: {en: Velocities in the discharge lines, ru: Скорости в напорных трубопроводах}
  remedy:
    en: Choose the sizes of the discharge lines for the velocities of TKP 45-4.01-32.
    ru: Подобрать диаметры напорных трубопроводов по скоростям из ТКП 45-4.01-32.
  question:
    en: >-
      Do the velocities meet TKP 45-4.01-32 (12.2.11)? That code is not at hand. For orientation, SP 31.13330 gives
      0.8–2 m/s up to DN 250, 1–3 m/s up to DN 800 and 1.5–4 m/s above. Headers count towards the highest velocity
      only.
    ru: >-
      Отвечают ли скорости ТКП 45-4.01-32 (12.2.11)? Его текста нет. Для ориентира, по СП 31.13330: 0,8–2 м/с до DN
      250, 1–3 м/с до DN 800 и 1,5–4 м/с при большем диаметре. Коллекторы учтены только в наибольших скоростях.
  let:
    side: '[line for line in lines if not line.on_suction_side]'
    through: '[line for line in lines if line.service in ["discharge_main", "pump_discharge"]]'
  show: *by-size

- id: tkp200/9.5/velocity
  clause: "9.5"
  level: mandatory
  title:
    en: Velocities at a pump that is to be replaced by a larger one
    ru: Скорости у насоса, который заменят более мощным
  remedy:
    en: Size the pump's pipes for the lower velocities.
    ru: Подобрать диаметры трубопроводов насоса по меньшим значениям скоростей.
  question:
    en: >-
      Are the lower velocities of TKP 45-4.01-32 (12.2.11) taken? That code is not at hand. For orientation,
      SP 31.13330 starts at 0.6, 0.8 and 1.2 m/s in suction and at 0.8, 1 and 1.5 m/s in discharge,
      up to DN 250, up to DN 800 and above.
    ru: >-
      Приняты ли меньшие из скоростей по ТКП 45-4.01-32 (12.2.11)? Его текста нет. Для ориентира, нижние границы
      по СП 31.13330: 0,6, 0,8 и 1,2 м/с на всасывании, 0,8, 1 и 1,5 м/с на напоре —
      до DN 250, до DN 800 и при большем диаметре.
  each: pump in installed_pumps
  when: pump.to_be_enlarged
  show:
    - {value: pump.suction.at_pump.velocity, label: {en: Suction, ru: На всасывании}, unit: m/s}
    - {value: pump.discharge.at_pump.velocity, label: {en: Discharge, ru: На напоре}, unit: m/s}
  examples:
    - vary: {pump.to_be_enlarged: {true: manual, false: not_applicable}}
