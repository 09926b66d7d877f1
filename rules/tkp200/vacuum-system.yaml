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
  when: priming.needed and priming.present and priming.method == "vacuum_pump"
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
