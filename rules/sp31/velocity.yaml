- id: sp31/10.10/velocity
  clause: "10.10"
  level: recommended
  title: {en: Velocity in the line, ru: Скорость воды в трубопроводе}
  remedy:
    en: Choose a diameter that brings the velocity within table 25, or justify this one by a cost calculation.
    ru: Подобрать диаметр так, чтобы скорость была в пределах таблицы 25, или обосновать принятый технико-экономическим расчётом.
  reading:
    en: >-
      The clause binds, but its table is titled "recommended", so a breach is a warning. The velocity is that of
      normal running; a standby pump's lines are taken as when it runs. Only the upper limit applies to headers,
      whose flow depends on which pumps run, and to lines that carry nothing. The bands go by nominal size.
    ru: >-
      Пункт обязателен, но скорости в таблице названы рекомендуемыми, поэтому отступление — предупреждение. Скорость
      берётся в нормальном режиме, для линий резервного насоса — при его работе. К коллекторам, расход в которых
      зависит от состава работающих насосов, и к линиям без расхода применяется только верхний предел. Диаметр — условный.
  each: line in lines
  let:
    size: line.dn if given(line.dn) or not given(line.size) else line.bore
    may_be_slow: line.service in ["suction_header", "discharge_header"] or line.velocity <= 0 m/s
  tables:
    - by: [suction, diameter]
      gives: [slowest, fastest]
      rows:
        - [true, "<= 250 mm", 0.6 m/s, 1 m/s]
        - [true, "> 250 mm, <= 800 mm", 0.8 m/s, 1.5 m/s]
        - [true, "> 800 mm", 1.2 m/s, 2 m/s]
        - [false, "<= 250 mm", 0.8 m/s, 2 m/s]
        - [false, "> 250 mm, <= 800 mm", 1 m/s, 3 m/s]
        - [false, "> 800 mm", 1.5 m/s, 4 m/s]
  check: >-
    line.velocity <= fastest(line.on_suction_side, size)
    and (may_be_slow or line.velocity >= slowest(line.on_suction_side, size))
  unit: m/s
  given: {line.service: suction_main, line.on_suction_side: true}
  examples:
    - line.dn: 250
      vary: {line.velocity: {0.599 m/s: warning, 0.6 m/s: pass, 1 m/s: pass, 1.001 m/s: warning}}
    - line.dn: 251
      vary: {line.velocity: {0.799 m/s: warning, 0.8 m/s: pass, 1.5 m/s: pass, 1.501 m/s: warning}}
    - line.dn: 800
      vary: {line.velocity: {0.799 m/s: warning, 0.8 m/s: pass, 1.5 m/s: pass, 1.501 m/s: warning}}
    - line.dn: 801
      vary: {line.velocity: {1.199 m/s: warning, 1.2 m/s: pass, 2 m/s: pass, 2.001 m/s: warning}}
    - line: {service: discharge_main, on_suction_side: false, dn: 250}
      vary: {line.velocity: {0.799 m/s: warning, 0.8 m/s: pass, 2 m/s: pass, 2.001 m/s: warning}}
    - line: {service: discharge_main, on_suction_side: false, dn: 251}
      vary: {line.velocity: {0.999 m/s: warning, 1 m/s: pass, 3 m/s: pass, 3.001 m/s: warning}}
    - line: {service: discharge_main, on_suction_side: false, dn: 800}
      vary: {line.velocity: {0.999 m/s: warning, 1 m/s: pass, 3 m/s: pass, 3.001 m/s: warning}}
    - line: {service: discharge_main, on_suction_side: false, dn: 801}
      vary: {line.velocity: {1.499 m/s: warning, 1.5 m/s: pass, 4 m/s: pass, 4.001 m/s: warning}}
    - {line.dn: 400, vary: {line.velocity: {0 m/s: pass, 0.0001 m/s: warning}}}
    - {line.dn: 400, line.service: suction_header, vary: {line.velocity: {0.1 m/s: pass, 1.6 m/s: warning}}}
    - {line.size: Ø426x7, line.bore: 412 mm, line.velocity: 1.4 m/s, expect: pass}
    - {line.dn: 400, expect: no_data}
