- id: guide/7.1/velocity
  clause: "7.1"
  also: ["7.2", "7.3"]
  same_as: sp31/10.10/velocity
  level: recommended
  remedy:
    en: Choose a diameter that brings the velocity within table 10, or justify this one by a cost calculation.
    ru: Подобрать диаметр так, чтобы скорость была в пределах таблицы 10, или обосновать принятый технико-экономическим расчётом.
  reading:
    en: >-
      The velocity is that of normal running. Headers and idle lines have only the upper limit. Sizes between 250
      and 300 mm, which table 10 skips, go with the larger ones.
    ru: >-
      Скорость берётся в нормальном режиме. Для коллекторов и линий без расхода действует только верхний предел.
      Диаметры от 250 до 300 мм, пропущенные в таблице 10, отнесены к большим.

- id: guide/7.1/one-line-out
  clause: "7.1"
  level: recommended
  title: {en: Velocity with one suction line out, ru: Скорость при отключении одной всасывающей линии}
  remedy:
    en: Widen the suction lines, so that those left carry the whole design flow within table 10.
    ru: Увеличить диаметр всасывающих линий, чтобы оставшиеся пропускали всю расчётную подачу со скоростью по таблице 10.
  each: group in pump_groups
  when: kind == "second_lift" and count(group.suction_main_out) > 1
  tables:
    - by: [diameter]
      gives: [fastest]
      rows: [["<= 250 mm", 1 m/s], ["> 250 mm, <= 800 mm", 1.5 m/s], ["> 800 mm", 2 m/s]]
  check: >-
    all(left.design_velocity <= fastest(left.line.dn if given(left.line.dn) else left.line.bore)
    for case in group.suction_main_out for left in case.lines if left.line.service == "suction_main")
  given:
    kind: second_lift
    group.suction_main_out: [{lines: [{design_velocity: 1.5 m/s, line: {service: suction_main, dn: 250}}]}, {lines: []}]
  examples:
    - {expect: warning, limit: 1 m/s}
    - {vary: {group.suction_main_out.0.lines.0.line.dn: {251: pass, 800: pass}}, limit: 1.5 m/s}
    - {group.suction_main_out.0.lines.0.line.dn: 801, expect: pass, limit: 2 m/s}
    - {group.suction_main_out: 1, expect: not_applicable}

- id: guide/7.1/two-lines
  clause: "7.1"
  level: recommended
  title: {en: Number of suction lines, ru: Число всасывающих линий}
  remedy:
    en: Lay at least two suction lines.
    ru: Проложить не менее двух всасывающих линий.
  each: group in pump_groups
  when: kind == "second_lift" and any(pump.has_suction_line for pump in group.installed_pumps)
  check: group.suction_line_count >= 2
  given: {kind: second_lift, group.installed_pumps: [{has_suction_line: true}]}
  examples:
    - vary: {group.suction_line_count: {1: warning, 2: pass}}

- id: guide/7.1/length
  clause: "7.1"
  level: recommended
  title: {en: Length of the suction main, ru: Длина всасывающего водовода}
  remedy:
    en: Move the station nearer to the reservoir, to keep the suction losses small.
    ru: Приблизить станцию к резервуару, чтобы уменьшить потери на всасывании.
  reading:
    en: The sign before 30 m is lost in the copy. The line is to be short, so 30 m is the most.
    ru: Знак перед 30 м в копии утрачен. Водовод должен быть коротким, поэтому 30 м принято за наибольшую длину.
  each: line in lines if line.service == "suction_main"
  when: kind == "second_lift"
  check: sum(part.length for part in line.run.lines if part.service == "suction_main") <= 30 m
  given: {kind: second_lift, line: {service: suction_main, run.lines: [{service: suction_main}, {service: pump_suction}]}}
  examples:
    - vary: {line.run.lines.0.length: {30 m: pass, 30.1 m: warning}}

- id: guide/7.1/slope
  clause: "7.1"
  same_as: tkp200/8.2.4/slope
  level: recommended
  when: kind == "second_lift"
  given: {kind: second_lift, line.service: suction_main}

- id: guide/7.1/reducers
  clause: "7.1"
  also: ["7.3"]
  same_as: tkp200/8.2.4/reducers
  level: recommended

- id: guide/7.3/suction-reducer-length
  clause: "7.3"
  also: ["7.1"]
  level: recommended
  title: {en: Length of the reducer before the pump, ru: Длина перехода перед насосом}
  remedy: &longer
    en: Make the reducer five to six times as long as the difference of its diameters.
    ru: Принять длину перехода равной пяти-шести разностям диаметров.
  reading: &at_nozzle
    en: The reducers of the line at the nozzle together span from its size to the nozzle's. A longer cone is no breach.
    ru: Переходы на трубопроводе у патрубка вместе изменяют диаметр от его собственного до диаметра патрубка. Более длинный переход допустим.
  each: pump in installed_pumps if pump.has_suction_line
  let: {line: pump.suction.at_pump}
  when: kind == "second_lift" and count(line.reducers) > 0
  check: sum(reducer.length for reducer in line.reducers) >= 5 * (line.dn - pump.type.suction_dn)
  unit: mm
  given: {kind: second_lift, pump: {has_suction_line: true, type.suction_dn: 300, suction.at_pump: {dn: 400, reducers: 1}}}
  examples:
    - vary: {pump.suction.at_pump.reducers.0.length: {499 mm: warning, 500 mm: pass}}
    - {pump.suction.at_pump.reducers: 0, expect: not_applicable}

- id: guide/7.3/discharge-reducer-length
  clause: "7.3"
  level: recommended
  title: {en: Length of the reducer after the pump, ru: Длина перехода за насосом}
  remedy: *longer
  reading: *at_nozzle
  each: pump in installed_pumps
  let:
    line: pump.discharge.at_pump
    reducers: '[fitting for fitting in line.fittings if fitting.kind == "reducer"]'
  when: kind == "second_lift" and count(reducers) > 0
  check: sum(reducer.length for reducer in reducers) >= 5 * (line.dn - pump.type.discharge_dn)
  unit: mm
  given: {kind: second_lift, pump: {type.discharge_dn: 200, discharge.at_pump: {dn: 300, fittings: [{kind: reducer}]}}}
  examples:
    - vary: {pump.discharge.at_pump.fittings.0.length: {499 mm: warning, 500 mm: pass}}
    - {pump.discharge.at_pump.fittings: [], expect: not_applicable}

- id: guide/7.3/discharge-reducer
  clause: "7.3"
  level: recommended
  title: {en: Concentric reducer after the pump, ru: Концентрический переход за насосом}
  remedy:
    en: Fit a concentric reducer on the discharge side.
    ru: Установить на напорном трубопроводе концентрический переход.
  each: line in lines if line.service == "pump_discharge" for reducer in line.fittings if reducer.kind == "reducer"
  check: reducer.shape in ["concentric", "vertical"]
  given: {line.service: pump_discharge, reducer.kind: reducer}
  examples:
    - vary: {reducer.shape: {concentric: pass, vertical: pass, flat_top: warning}}

- id: guide/7.3/header
  clause: "7.3"
  level: recommended
  title: {en: Velocity in the header at the whole design flow, ru: Скорость в коллекторе при полной расчётной подаче}
  remedy:
    en: Widen the header, so that it carries the station's whole flow within table 10.
    ru: Увеличить диаметр коллектора, чтобы он пропускал всю подачу станции со скоростью по таблице 10.
  reading:
    en: With several pump groups the station's flow need not pass one header, so a person decides.
    ru: При нескольких группах насосов подача станции может идти не через один коллектор, поэтому решает эксперт.
  question:
    en: Does the header carry the flow of its own pumps within table 10?
    ru: Пропускает ли коллектор подачу своих насосов со скоростью по таблице 10?
  each: header in headers if count(header.lines) > 0
  when: kind == "second_lift"
  tables:
    - by: [diameter]
      gives: [drawn, pumped]
      rows: [["<= 250 mm", 1 m/s, 2 m/s], ["> 250 mm, <= 800 mm", 1.5 m/s, 3 m/s], ["> 800 mm", 2 m/s, 4 m/s]]
  check: >-
    all(velocity_of(total_flow, line.bore) <= (drawn(line.dn) if header.on_suction_side else pumped(line.dn))
    for line in header.lines)
  excused_if: count(group for group in pump_groups if group.purpose != "fire") > 1
  given:
    kind: second_lift
    total_flow: 1178.0972450962 L/s
    pump_groups: [{purpose: domestic}]
    header: {on_suction_side: true, lines: [{dn: 250, bore: 1000 mm}]}
  examples:
    - {expect: warning, limit: 1 m/s}
    - {vary: {header.lines.0.dn: {251: pass, 800: pass}}, limit: 1.5 m/s}
    - {header.lines.0.dn: 801, expect: pass, limit: 2 m/s}
    - {header.on_suction_side: false, expect: pass, limit: 2 m/s}
    - {header.on_suction_side: false, header.lines.0.dn: 800, expect: pass, limit: 3 m/s}
    - {header.on_suction_side: false, header.lines.0.dn: 801, expect: pass, limit: 4 m/s}
    - {pump_groups: [{purpose: domestic}, {purpose: industrial}], expect: manual}
    - {header.lines: 0, expect: not_applicable}

- id: guide/7.3/steel
  clause: "7.3"
  also: ["7.1"]
  level: recommended
  title: {en: Steel for suction lines and station pipes, ru: Стальные трубы на всасывании и в станции}
  remedy:
    en: Use welded steel pipe, with flanges at the valves.
    ru: Применить стальные трубы на сварке с фланцами у арматуры.
  each: line in lines if line.service != "discharge_main"
  when: kind == "second_lift"
  check: line.material in ["steel", "stainless_steel"]
  given: {kind: second_lift, line.service: suction_main}
  examples:
    - vary: {line.material: {steel: pass, stainless_steel: pass, plastic: warning}}
