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
  when: priming.needed
  check: >-
    priming.present and priming.method in ["vacuum_pump", "ejector", "priming_tank", "running_pump", "reservoir_chamber"]
  excused_if: priming.present
  question:
    en: Is this way of priming acceptable? Annex В does not name it, and a foot valve is allowed only as 8.2.8 says.
    ru: Допустим ли этот способ заливки? В приложении В он не назван, а приёмный клапан разрешён лишь на условиях п. 8.2.8.
  given: {priming.needed: true}
  examples:
    - vary: {priming.method: {vacuum_pump: pass, ejector: pass, reservoir_chamber: pass, foot_valve: manual}}
    - {priming.present: false, expect: fail}
    - {priming.needed: false, expect: not_applicable}
    - {expect: no_data}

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
  when: priming.needed and priming.present and priming.method == "ejector"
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
  remedy:
    en: Join the pumps' suction nozzles and keep one running, or prime them another way.
    ru: Соединить всасывающие патрубки и обеспечить постоянную работу одного насоса либо принять другой способ заливки.
  question:
    en: Does one pump always run, with its suction nozzle joined to those of the idle pumps?
    ru: Работает ли постоянно один насос и соединён ли его всасывающий патрубок с патрубками остановленных?
  given: {priming.needed: true}
  examples:
    - vary: {priming.method: {running_pump: manual, ejector: not_applicable}}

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
  remedy:
    en: Meet the conditions for a priming chamber, or prime the pumps another way.
    ru: Выполнить условия применения камеры либо принять другой способ заливки.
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

- id: tkp200/В.4.3/ejector-sizes
  clause: "В.4.3"
  also: ["В.1.4", "В.4.5", "В.4.8", "В.4.9", "В.4.10", "В.4.11"]
  level: recommended
  title: {en: Design of the ejector, ru: Конструкция эжектора}
  when: priming.needed and priming.present and priming.method == "ejector"
  remedy:
    en: Size the ejector by annex В and show where its working water comes from.
    ru: Принять размеры эжектора по приложению В и указать источник рабочей воды.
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
