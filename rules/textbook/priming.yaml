- id: textbook/VII.8/priming
  clause: VII.8
  level: recommended
  title: {en: Priming of pumps that stand above the water, ru: Заливка насосов выше уровня воды}
  remedy:
    en: Provide vacuum pumps or raised suction pipes, or lower the pumps below the water.
    ru: Предусмотреть вакуум-насосы или приподнятые всасывающие трубы либо установить насосы под залив.
  when: priming.needed
  check: priming.present
  given: {priming.needed: true}
  examples:
    - vary: {priming.present: {true: pass, false: warning}}
    - {priming.needed: false, expect: not_applicable}

- id: textbook/VII.6/priming-method
  clause: VII.6
  level: recommended
  title: {en: Priming without foot valves, ru: Заливка без приёмных клапанов}
  remedy:
    en: Prime a permanent station by vacuum pumps or raised suction pipes; foot valves clog and lose head.
    ru: Заливать насосы стационарной станции вакуум-насосами или через приподнятые трубы, так как приёмные клапаны засоряются и дают большие потери.
  when: priming.needed and priming.present
  check: priming.method != "foot_valve"
  given: {priming.needed: true}
  examples:
    - vary: {priming.method: {vacuum_pump: pass, foot_valve: warning}}
    - {priming.needed: false, expect: not_applicable}

- id: textbook/VII.8/priming-time
  clause: VII.8
  level: recommended
  title: {en: Priming time, ru: Время заливки насоса}
  remedy:
    en: Size the vacuum pump to prime in 3–5 min, and in 10–15 min at the most.
    ru: Подобрать вакуум-насос на заливку за 3–5 мин, в крайнем случае за 10–15 мин.
  when: priming.needed and priming.present and priming.method == "vacuum_pump"
  check: priming.time <= 15 min
  prefer: priming.time <= 10 min
  given: {priming.needed: true, priming.method: vacuum_pump}
  examples:
    - {priming.time: 10 min, expect: pass}
    - {priming.time: 15 min, expect: warning, limit: 10 min}
    - {priming.time: 16 min, expect: warning, limit: 15 min}
    - {priming.needed: false, expect: not_applicable}

- id: textbook/VII.8/standby-vacuum-pump
  clause: VII.8
  level: recommended
  title: {en: Standby vacuum pumps, ru: Число резервных вакуум-насосов}
  remedy:
    en: Add a standby vacuum pump.
    ru: Установить резервный вакуум-насос.
  when: priming.needed and priming.present and priming.method == "vacuum_pump"
  check: priming.standby_vacuum_pumps >= 1
  given: {priming.needed: true, priming.method: vacuum_pump}
  examples:
    - vary: {priming.standby_vacuum_pumps: {0: warning, 1: pass, 2: pass}}
    - {priming.needed: false, expect: not_applicable}
    - {priming.method: ejector, expect: not_applicable}

- id: textbook/IX.4/raised-suction-lift
  clause: IX.4
  level: recommended
  title: {en: Suction lift with a raised suction pipe, ru: Высота всасывания при приподнятой всасывающей трубе}
  remedy:
    en: Lower the pump to within 2.5 m of the lowest water, or prime it by a vacuum pump.
    ru: Уменьшить высоту всасывания до 2,5 м или заливать насос вакуум-насосом.
  each: pump in priming.pumps
  when: priming.present and priming.method == "raised_suction"
  check: pump.suction_lift <= 2.5 m
  given: {priming.method: raised_suction}
  examples:
    - vary: {pump.suction_lift: {1 m: pass, 2.5 m: pass, 2.51 m: warning}}
    - {priming.method: vacuum_pump, expect: not_applicable}

- id: textbook/IX.4/raised-suction-flow
  clause: IX.4
  level: recommended
  title: {en: Flow of a pump with a raised suction pipe, ru: Подача насоса с приподнятой всасывающей трубой}
  remedy:
    en: Prime a pump of more than 500 L/s by a vacuum pump.
    ru: Заливать насос с подачей более 500 л/с вакуум-насосом.
  each: pump in priming.pumps
  when: priming.present and priming.method == "raised_suction"
  check: pump.type.rated_flow <= 500 L/s
  unit: L/s
  given: {priming.method: raised_suction}
  examples:
    - vary: {pump.type.rated_flow: {400 L/s: pass, 500 L/s: pass, 501 L/s: warning}}
