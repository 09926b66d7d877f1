- id: sp32/8.2.3/inlet-valve
  clause: "8.2.3"
  level: mandatory
  title: {en: Shut-off on the inlet sewer, ru: Запорное устройство на подводящем коллекторе}
  remedy:
    en: Fit a shut-off on the inlet sewer that is worked from ground level.
    ru: Установить на подводящем коллекторе запорное устройство с управлением с поверхности.
  check: sewage.inlet_valve
  examples:
    - vary: {sewage.inlet_valve: {true: pass, false: fail, "null": no_data}}

- id: sp32/8.2.3/drive-power
  clause: "8.2.3"
  level: mandatory
  title: {en: Reserve power for the inlet valve's drive, ru: Резервное питание привода запорного устройства}
  remedy:
    en: Provide automatic transfer to a reserve supply, or feed the drive from a battery or a UPS.
    ru: Предусмотреть АВР либо питать привод от аккумулятора или ИБП.
  when: automation.control == "automatic"
  check: power.automatic_transfer or sewage.inlet_valve_battery
  excused_if: sewage.wet_well.material == "composite"
  question:
    en: A factory-built composite station may have a hand-worked shut-off, which needs no power. Is that the case here?
    ru: В стеклокомпозитной станции полной заводской готовности допускается ручной привод, которому питание не нужно. Принят ли такой?
  given: {automation.control: automatic, power.automatic_transfer: false, sewage.wet_well.material: concrete}
  examples:
    - {sewage: {inlet_valve_battery: false, wet_well.material: composite}, expect: manual}
    - vary: {sewage.inlet_valve_battery: {true: pass, false: fail}}
    - {power.automatic_transfer: true, expect: pass}
    - {automation.control: manual, expect: not_applicable}

- id: sp32/8.2.3/emergency-outlet
  clause: "8.2.3"
  level: mandatory
  title: {en: Emergency outlet, ru: Аварийный выпуск}
  remedy:
    en: Provide an emergency outlet to a tank or a water body, with its valve drives sealed.
    ru: Предусмотреть аварийный выпуск в резервуар или водный объект и опломбировать приводы его арматуры.
  question:
    en: Is the site kept from flooding in an accident, and are the valve drives of any emergency outlet sealed?
    ru: Исключено ли затопление площадки при аварии и опломбированы ли приводы арматуры выпуска, если он есть?
  reading:
    en: The note demands an outlet, but 8.2.6 provides for stations without one, so its absence is left to a person.
    ru: Примечание требует выпуск, но п. 8.2.6 предусматривает и станции без него, поэтому его отсутствие оценивает эксперт.
  show: [{value: sewage.emergency_outlet}]

- id: sp32/8.2.6/one-main-out
  clause: "8.2.6"
  level: mandatory
  title: {en: Flow with a pressure main or its section out, ru: Подача при аварии на напорном трубопроводе}
  remedy:
    en: Cross-connect the mains closely enough to pass the whole design flow, or 70 % of it with an emergency outlet.
    ru: Расставить переключения так, чтобы проходил весь расчётный расход, а при аварийном выпуске — 70 %.
  reading:
    en: Each described section of main is shut in turn. If the duty pumps fall short, all that can still deliver are started.
    ru: Поочерёдно отключается каждый описанный участок. Если рабочих насосов мало, включаются все, которые могут подавать.
  each: group in pump_groups
  when: &long_mains category == "I" and group.discharge_line_count >= 2 and route.length > 2 km
  let:
    needed: (70 % if sewage.emergency_outlet else 100 %) * group.design_flow
  check: all(case.flow >= needed or case.with_standby.flow >= needed for case in group.discharge_main_out)
  unit: m3/h
  given:
    category: I
    route.length: 2001 m
    sewage.emergency_outlet: false
    group: {discharge_line_count: 2, design_flow: 1000 m3/h, discharge_main_out: [{flow: 600 m3/h, with_standby.flow: 650 m3/h}]}
  examples:
    - vary: {group.discharge_main_out.0.flow: {999 m3/h: fail, 1000 m3/h: pass}}
    - {sewage.emergency_outlet: true, vary: {group.discharge_main_out.0.with_standby.flow: {699 m3/h: fail, 700 m3/h: pass}}}
    - {route.length: 2000 m, expect: not_applicable}
    - {group.discharge_line_count: 1, expect: not_applicable}
    - {category: II, expect: not_applicable}

- id: sp32/8.2.6/cross-connections
  clause: "8.2.6"
  level: mandatory
  title: {en: Cross-connections of long pressure mains, ru: Переключения между протяжёнными напорными трубопроводами}
  remedy: {en: Cross-connect the mains., ru: Устроить переключения между трубопроводами.}
  question:
    en: Are the mains cross-connected along the route, with valves that shut off each section?
    ru: Есть ли они по трассе и позволяет ли их арматура отключить каждый участок?
  each: group in pump_groups
  when: *long_mains
  given: {category: I, route.length: 2001 m, group.discharge_line_count: 2}
  examples:
    - vary: {route.length: {2000 m: not_applicable, 2001 m: manual}}
    - {group.discharge_line_count: 1, expect: not_applicable}

- id: sp32/8.2.6/number-of-mains
  clause: "8.2.6"
  also: ["8.2.22"]
  level: mandatory
  title: {en: Pressure mains and their valves, ru: Напорные трубопроводы и их арматура}
  remedy: {en: Justify the number of mains and the choice of valves., ru: Обосновать число трубопроводов и выбор арматуры.}
  question:
    en: Is the number of mains backed by a cost calculation, and are the valves few, within reach and fit for this sewage?
    ru: Обосновано ли число ниток технико-экономическим расчётом, нет ли лишней арматуры, доступна ли она и пригодна ли для этих стоков?

- id: sp32/8.2.8/velocity
  clause: "8.2.8"
  level: mandatory
  title: {en: Velocity of domestic sewage, ru: Скорость бытовых стоков в трубопроводе}
  remedy:
    en: Choose a smaller pipe or a larger pump, to reach at least 1 m/s.
    ru: Уменьшить диаметр или увеличить подачу насоса, чтобы скорость была не менее 1 м/с.
  reading:
    en: >-
      The velocity is that with all duty pumps running; a standby pump's lines are taken as when it runs. Headers, whose
      flow depends on which pumps run, and cross-connections that carry nothing are left out.
    ru: >-
      Скорость берётся при работе всех рабочих насосов, для линий резервного — при его работе. Коллекторы, расход в
      которых зависит от состава насосов, и перемычки без расхода не проверяются.
  each: line in lines if line.service not in ["suction_header", "discharge_header"]
  when: sewage.kind == "domestic" and (line.service != "discharge_main" or line.velocity > 0 m/s)
  check: line.velocity >= 1 m/s
  unit: m/s
  given: {sewage.kind: domestic, line.service: discharge_main}
  examples:
    - vary: {line.velocity: {0 m/s: not_applicable, 0.001 m/s: fail, 0.999 m/s: fail, 1 m/s: pass, "null": no_data}}
    - {line: {service: pump_suction, velocity: 0 m/s}, expect: fail}
    - {line.service: discharge_header, expect: not_applicable}
    - {sewage.kind: storm, expect: not_applicable}

- id: sp32/8.2.8/part-load
  clause: "8.2.8"
  level: mandatory
  title: {en: Velocity in the mains with fewer pumps running, ru: Скорость в напорных трубопроводах при работе части насосов}
  remedy:
    en: Keep at least 1 m/s in the mains at a low inflow too, by shutting a main or by running the pumps together.
    ru: Обеспечить скорость не менее 1 м/с и при малом притоке — отключением нитки или одновременной работой насосов.
  question:
    en: The velocity was checked with all duty pumps at full speed. Is it kept when fewer run, or when they slow down?
    ru: Скорость проверена при работе всех рабочих насосов на полных оборотах. Выдерживается ли она при работе части насосов или на пониженных оборотах?
  each: group in pump_groups
  when: >-
    sewage.kind == "domestic"
    and (count(group.duty_pumps) > 1 or any(given(pump.converter) and pump.converter.present for pump in group.duty_pumps))
  show:
    - value: >-
        min(each.velocity for case in group.fewer_pumps for each in case.lines
            if each.line.service == "discharge_main" and each.velocity > 0 m/s)
      label: {en: Least velocity with fewer pumps, ru: Наименьшая скорость при работе части насосов}
      unit: m/s
  given: {sewage.kind: domestic}
  examples:
    - vary: {group.duty_pumps: {1: not_applicable, 2: manual}}
    - {group.duty_pumps: [{converter.present: true}], expect: manual}
    - {sewage.kind: storm, expect: not_applicable}

- id: sp32/8.2.8/settling
  clause: "8.2.8"
  level: mandatory
  title: {en: Velocity of other sewage and sludge, ru: Скорость прочих стоков и осадков}
  remedy: {en: Raise the velocity until nothing settles., ru: Повысить скорость до незаиляющей.}
  question:
    en: Is it high enough in every suction and pressure pipe to keep solids from settling?
    ru: Достаточна ли она во всех всасывающих и напорных трубах, чтобы взвесь не оседала?
  when: sewage.kind != "domestic"
  show:
    - value: min(line.velocity for line in lines if line.service not in ["suction_header", "discharge_header"])
      label: {en: Least velocity, ru: Наименьшая скорость}
      unit: m/s
  examples:
    - vary: {sewage.kind: {storm: manual, domestic: not_applicable}}

- id: sp32/8.2.9/flushing
  clause: "8.2.9"
  level: mandatory
  title: {en: Flushing of sludge pipes, ru: Промывка илопроводов}
  remedy: {en: Provide for flushing the pipes., ru: Предусмотреть промывку трубопроводов.}
  question: {en: "Can both the suction and the pressure pipes be flushed?", ru: "Можно ли промыть и всасывающие, и напорные линии?"}
  when: sewage.kind == "sludge"
  examples:
    - vary: {sewage.kind: {sludge: manual, domestic: not_applicable}}

- id: sp32/8.2.22/aggressive-in-channel
  clause: "8.2.22"
  level: mandatory
  title: {en: Laying of a pipe with aggressive sewage, ru: Прокладка трубопровода с агрессивными стоками}
  remedy: {en: Lay the pipe above the floor instead of in a channel., ru: Вынести трубопровод из канала и проложить над полом.}
  question:
    en: Is the channel only outside the station, on the way from the detached wet well, as 8.2.21 asks?
    ru: Лежит ли он в канале только вне станции, на пути от отдельно стоящего резервуара, как требует п. 8.2.21?
  each: line in lines
  when: (sewage.kind == "industrial" or given(sewage.aggressive)) and sewage.aggressive
  check: line.laying != "channel"
  excused_if: line.on_suction_side and sewage.wet_well.placement == "detached"
  given: {sewage: {kind: industrial, aggressive: true}, line.on_suction_side: false}
  examples:
    - vary: {line.laying: {above_floor: pass, channel: fail, "null": no_data}}
    - {line: {laying: channel, on_suction_side: true}, vary: {sewage.wet_well.placement: {detached: manual, in_hall: fail}}}
    - {line.laying: channel, vary: {sewage.kind: {storm: fail}}}
    - {line.laying: channel, sewage.aggressive: null, vary: {sewage.kind: {industrial: no_data, domestic: not_applicable}}}
    - {sewage.aggressive: false, expect: not_applicable}
