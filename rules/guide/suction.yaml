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
  when: kind == "second_lift"
  given: {kind: second_lift, line.service: suction_main, line.on_suction_side: true}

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
