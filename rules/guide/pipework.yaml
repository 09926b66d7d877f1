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
  when: kind == "second_lift"
  check: reducer.shape in ["concentric", "vertical"]
  given: {kind: second_lift, line.service: pump_discharge, reducer.kind: reducer}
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
