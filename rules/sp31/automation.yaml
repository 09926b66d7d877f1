- id: sp31/14.6/control-system
  clause: "14.6"
  also: ["14.7", "14.9", "14.10", "14.24", "14.25"]
  level: mandatory
  title: {en: Scope of automation and monitoring, ru: Объём автоматизации и контроля}
  remedy: {en: Complete the automation part of the design., ru: Доработать раздел автоматизации.}
  question:
    en: >-
      Do microprocessor controllers run the process and the auxiliaries (screen washing, building services), with
      continuous and periodic monitoring of the duty, the water and, where needed, bearing temperatures?
    ru: >-
      Управляют ли микропроцессорные контроллеры основным процессом и вспомогательными (промывка сеток, инженерные
      системы), есть ли постоянный и периодический контроль режима, воды и, где нужно, температуры подшипников?

- id: sp31/14.8/local-control
  clause: "14.8"
  level: mandatory
  title: {en: Local control besides the automatic, ru: Местное управление наряду с автоматическим}
  remedy: {en: Provide local control of each unit., ru: Предусмотреть местное управление каждым агрегатом.}
  when: automation.control == "automatic"
  check: automation.local_control
  examples:
    - {automation.control: automatic, vary: {automation.local_control: {true: pass, false: fail}}}
    - {automation.control: manual, expect: not_applicable}

- id: sp31/14.12/low-level-trip
  clause: "14.12"
  level: mandatory
  title: {en: Low-level trip of a borehole pump, ru: Отключение скважинного насоса по низкому уровню}
  remedy: {en: Make the pump stop when the water falls too low., ru: Предусмотреть отключение насоса при недопустимом снижении уровня.}
  when: &borehole any(source.kind == "borehole" for source in sources)
  check: automation.low_level_trip
  examples:
    - {sources: [{kind: borehole}], vary: {automation.low_level_trip: {true: pass, false: fail}}}
    - {sources: [{kind: river}], expect: not_applicable}

- id: sp31/14.14/borehole-instruments
  clause: "14.14"
  also: ["14.11"]
  level: mandatory
  title: {en: Control and instruments at boreholes, ru: Управление и приборы на скважинах}
  remedy: {en: Add the missing control and instruments., ru: Добавить недостающие средства управления и приборы.}
  when: *borehole
  question:
    en: Are each borehole's flow and pressure and the water levels measured, and, if demand varies, are the pumps run remotely or automatically?
    ru: Измеряются ли расход и давление каждой скважины и уровни воды, а при переменном потреблении управляются ли насосы дистанционно или автоматически?
  examples:
    - {sources: [{kind: borehole}], expect: manual}
    - {sources: [{kind: river}], expect: not_applicable}

- id: sp31/14.13/intake-levels
  clause: "14.13"
  also: ["14.23"]
  level: mandatory
  title: {en: Level monitoring at a surface intake, ru: Контроль уровней на поверхностном водозаборе}
  remedy: {en: Add the missing level instruments., ru: Добавить недостающие приборы контроля уровня.}
  when: any(source.kind in ["river", "lake", "canal"] for source in sources)
  question:
    en: Are the levels in the source and chambers and the drop across screens monitored, and does any siphon's vacuum pump follow the level in its air dome?
    ru: Контролируются ли уровни в источнике и камерах и перепад на решётках и сетках, а при сифонном заборе включается ли вакуум-насос по уровню в воздушном колпаке?
  examples:
    - {sources: [{kind: river}], expect: manual}
    - {sources: [{kind: reservoir}], expect: not_applicable}

- id: sp31/14.15/unstaffed
  clause: "14.15"
  level: recommended
  title: {en: Running without permanent staff, ru: Работа без постоянного персонала}
  remedy: {en: Design the station to run without permanent staff., ru: Предусмотреть управление станцией без постоянного персонала.}
  check: not automation.permanent_staff
  examples:
    - vary: {automation.permanent_staff: {false: pass, true: warning}}

- id: sp31/14.16/converter
  clause: "14.16"
  level: mandatory
  title: {en: Frequency control in a pump group, ru: Частотное регулирование в группе насосов}
  remedy: {en: Provide a frequency converter for the group's pumps., ru: Предусмотреть преобразователь частоты для насосов группы.}
  reading:
    en: One converter in a group is enough, since the number of controlled units is left to calculation. Fire pumps are left out.
    ru: Достаточно одного преобразователя на группу, так как число регулируемых агрегатов определяется расчётом. Пожарные насосы не проверяются.
  each: group in pump_groups if group.purpose != "fire"
  check: any(pump.converter.present for pump in group.installed_pumps)
  given: {group: {purpose: domestic, installed_pumps: [{converter.present: false}, {converter.present: false}]}}
  examples:
    - vary: {group.installed_pumps.1.converter.present: {true: pass, false: fail}}

- id: sp31/14.17/regulation
  clause: "14.17"
  also: ["14.16", "14.21"]
  level: mandatory
  title: {en: Method of regulation, ru: Способ регулирования}
  remedy: {en: Support the method of regulation with calculations., ru: Обосновать способ регулирования расчётами.}
  question:
    en: >-
      Do calculations support the method of regulation and the number of controlled units, do the others start softly,
      and does control allow for the system's other stations and tanks and keep each pump in its range?
    ru: >-
      Обоснованы ли расчётом способ регулирования и число регулируемых агрегатов, есть ли плавный пуск у остальных,
      учитывает ли управление другие станции и ёмкости системы и удерживает ли насосы в рабочей зоне?

- id: sp31/14.18/standby-start
  clause: "14.18"
  level: mandatory
  title: {en: Automatic start of the standby pump, ru: Автоматическое включение резервного насоса}
  remedy: {en: Make the standby pump start when a duty pump trips., ru: Предусмотреть включение резервного насоса при аварийном отключении рабочего.}
  when: automation.control == "automatic" or (automation.control == "remote" and category == "I")
  check: automation.standby_autostart
  given: {automation.standby_autostart: false}
  examples:
    - {automation.control: automatic, vary: {automation.standby_autostart: {true: pass, false: fail}}}
    - {automation.control: remote, vary: {category: {I: fail, II: not_applicable}}}
    - {automation.control: manual, expect: not_applicable}

- id: sp31/14.19/self-restart
  clause: "14.19"
  level: mandatory
  title: {en: Self-restart of the pumps, ru: Самозапуск насосов}
  remedy:
    en: Make the pumps restart by themselves after a power break, at once or in turn.
    ru: Предусмотреть самозапуск насосов после перерыва питания, одновременный или поочерёдный.
  when: category == "I"
  check: automation.self_restart
  examples:
    - {category: I, vary: {automation.self_restart: {true: pass, false: fail}}}
    - {category: II, expect: not_applicable}

- id: sp31/14.20/vacuum-system
  clause: "14.20"
  also: ["14.25"]
  level: mandatory
  title: {en: Automatic vacuum system, ru: Автоматическая работа вакуум-системы}
  remedy: {en: Automate the vacuum system., ru: Автоматизировать вакуум-систему.}
  when: (given(priming.vessel) or priming.needed) and priming.present and priming.vessel.present
  question:
    en: Is the vacuum system a self-contained unit that runs by itself and monitors the level in its vessel?
    ru: Выполнена ли вакуум-система комплектным узлом, который работает автоматически и контролирует уровень в вакуум-котле?
  examples:
    - {priming.present: true, vary: {priming.vessel.present: {true: manual, false: not_applicable}}}
    - vary: {priming.needed: {true: no_data, false: not_applicable}}

- id: sp31/14.22/reserve-interlock
  clause: "14.22"
  level: mandatory
  title: {en: Interlock on the fire and emergency volumes, ru: Блокировка сработки пожарного и аварийного объёмов}
  remedy:
    en: Provide an interlock that keeps the fire and emergency volumes from other uses.
    ru: Предусмотреть блокировку, не позволяющую расходовать пожарный и аварийный объёмы на другие нужды.
  reading:
    en: Applies to the reservoirs that the station draws from. A station with only fire pumps has no other use for them.
    ru: Относится к резервуарам, из которых станция забирает воду. У станции с одними пожарными насосами других нужд нет.
  when: >-
    any(group.purpose != "fire" for group in pump_groups)
    and any(source.holds_fire_reserve or any(tank.emergency_volume > 0 m3 for tank in source.tanks)
            for source in sources if source.kind == "reservoir")
  check: automation.reserve_interlock
  given:
    pump_groups: [{purpose: domestic}]
    sources: [{kind: reservoir, holds_fire_reserve: false, tanks: [{emergency_volume: 0 m3}]}]
    automation.reserve_interlock: false
  examples:
    - vary: {sources.0.holds_fire_reserve: {false: not_applicable, true: fail}}
    - {sources.0.tanks.0.emergency_volume: 1 L, vary: {automation.reserve_interlock: {true: pass, false: fail}}}
    - {sources.0.holds_fire_reserve: true, pump_groups.0.purpose: fire, expect: not_applicable}

- id: sp31/14.24/automatic-drainage
  clause: "14.24"
  level: mandatory
  title: {en: Automatic emptying of the sump, ru: Автоматическая откачка из приямка}
  remedy: {en: Make the drainage pumps run automatically., ru: Автоматизировать работу дренажных насосов.}
  when: hall.drainage_pumps.present
  check: hall.drainage_pumps.automatic
  examples:
    - {hall.drainage_pumps.present: true, vary: {hall.drainage_pumps.automatic: {true: pass, false: fail}}}

- id: sp31/14.25/mains-pressure
  clause: "14.25"
  also: ["10.22"]
  level: mandatory
  title: {en: Pressure measurement in the discharge mains, ru: Измерение давления в напорных водоводах}
  remedy: {en: Measure the pressure in each discharge main., ru: Предусмотреть измерение давления в каждом напорном водоводе.}
  check: automation.mains_pressure_measured
  examples:
    - vary: {automation.mains_pressure_measured: {true: pass, false: fail}}

- id: sp31/14.25/sump-level
  clause: "14.25"
  level: mandatory
  title: {en: Level monitoring in the sump, ru: Контроль уровня в приямке}
  remedy: {en: Fit a level sensor in the sump., ru: Установить в приямке датчик уровня.}
  when: hall.sump.present
  check: automation.sump_level_monitored
  examples:
    - {hall.sump.present: true, vary: {automation.sump_level_monitored: {true: pass, false: fail}}}

- id: sp31/14.25/flood-sensing
  clause: "14.25"
  level: mandatory
  title: {en: Flood sensing in the hall, ru: Контроль затопления машинного зала}
  remedy: {en: Fit a flood sensor at the level of the motor foundations., ru: Установить датчик затопления на уровне фундаментов электродвигателей.}
  when: count(hall.pumps) > 0
  check: automation.flood_protection.present
  examples:
    - {hall.pumps: 1, vary: {automation.flood_protection.present: {true: pass, false: fail}}}
    - {hall.pumps: 0, expect: not_applicable}

- id: sp31/14.42/tank-instruments
  clause: "14.42"
  level: mandatory
  title: {en: Instruments on tanks, ru: Приборы на резервуарах}
  remedy: {en: Add the missing level and flow instruments., ru: Добавить недостающие уровнемеры и расходомеры.}
  when: count(tanks) > 0
  question:
    en: Is each tank's level measured, with signals at the fire, emergency and pump-protection levels, and is flow metered on separate inlets and outlets?
    ru: Измеряется ли уровень в каждой ёмкости с сигналами пожарного, аварийного и защитного для насосов уровней, есть ли расходомеры на раздельных подводящих и отводящих линиях?
  examples:
    - vary: {tanks: {0: not_applicable, 1: manual}}
