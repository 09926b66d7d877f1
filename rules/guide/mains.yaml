- id: guide/7.2/two-mains
  clause: "7.2"
  same_as: tkp200/8.3.2/mains
  level: recommended
  when: kind == "second_lift" and category != "III"
  given: {kind: second_lift}

- id: guide/7.2/largest-main
  clause: "7.2"
  level: recommended
  title: {en: Size of each of two mains, ru: Диаметр водоводов при двух нитках}
  remedy:
    en: Add a third main instead of going beyond 1400 mm.
    ru: Добавить третью нитку вместо увеличения диаметра сверх 1400 мм.
  when: kind == "second_lift" and count(discharge_threads) == 2
  check: all(line.bore <= 1400 mm for line in lines if line.service == "discharge_main")
  given: {kind: second_lift, discharge_threads: 2, lines: [{service: discharge_main}]}
  examples:
    - vary: {lines.0.bore: {1400 mm: pass, 1401 mm: warning}}
    - {discharge_threads: 3, expect: not_applicable}

- id: guide/7.2/one-main-out
  clause: "7.2"
  level: recommended
  title: {en: Velocity at 70 % of the flow with one main out, ru: Скорость при отключении одного водовода и 70 % подачи}
  remedy:
    en: Widen the mains by one size, or confine the high velocity to a short stretch by crossovers.
    ru: Увеличить диаметр водоводов на один сортамент или ограничить участок с высокой скоростью переключениями.
  reading:
    en: A crossover shortens the stretch that runs this fast but does not slow it, so the warning stays.
    ru: Переключение сокращает участок с такой скоростью, но не снижает её, поэтому предупреждение сохраняется.
  each: group in pump_groups
  when: kind == "second_lift" and group.discharge_line_count > 1 and count(group.discharge_main_out) > 0
  tables:
    - by: [diameter]
      gives: [fastest]
      rows: [["<= 250 mm", 2 m/s], ["> 250 mm, <= 800 mm", 3 m/s], ["> 800 mm", 4 m/s]]
  check: >-
    all(70 % * left.design_velocity <= fastest(left.line.dn if given(left.line.dn) else left.line.bore)
    for case in group.discharge_main_out for left in case.lines if left.line.service == "discharge_main")
  given:
    kind: second_lift
    group.discharge_line_count: 2
    group.discharge_main_out: [{lines: [{design_velocity: 4.2857142857143 m/s, line: {service: discharge_main, dn: 250}}]}]
  examples:
    - {expect: warning, limit: 2 m/s}
    - {vary: {group.discharge_main_out.0.lines.0.line.dn: {251: pass, 800: pass}}, limit: 3 m/s}
    - {group.discharge_main_out.0.lines.0: {design_velocity: 4.29 m/s, line.dn: 800}, expect: warning}
    - {group.discharge_main_out.0.lines.0.line.dn: 801, expect: pass, limit: 4 m/s}
    - {group.discharge_line_count: 1, expect: not_applicable}
    - {group.discharge_main_out: 0, expect: not_applicable}

- id: guide/7.2/material
  clause: "7.2"
  level: recommended
  title: {en: Metal pipe for the mains, ru: Металлические трубы на водоводах}
  question:
    en: Do a high head, crowded ground or a cost comparison justify metal pipe in place of plastic or concrete?
    ru: Обоснованы ли металлические трубы вместо неметаллических большим напором, стеснёнными условиями или сравнением вариантов?
  when: >-
    kind == "second_lift" and any(line.material in ["steel", "stainless_steel", "cast_iron", "ductile_iron"]
    for line in lines if line.service == "discharge_main")
  given: {kind: second_lift, lines: [{service: discharge_main}]}
  examples:
    - vary: {lines.0.material: {steel: manual, plastic: not_applicable}}

- id: guide/7.2/brittle-pipe
  clause: "7.2"
  level: recommended
  title: {en: Asbestos-cement or concrete main, ru: Асбестоцементный или железобетонный водовод}
  remedy:
    en: Keep asbestos cement to 500 mm and a head of 120 m, and concrete to a head of 90 m.
    ru: Применять асбестоцемент при диаметре до 500 мм и напоре до 120 м, железобетон — при напоре до 90 м.
  reading:
    en: The head is the highest working pressure at the station.
    ru: Напором считается наибольшее рабочее давление на станции.
  each: line in lines if line.service == "discharge_main" and line.material in ["asbestos_cement", "concrete"]
  when: kind == "second_lift"
  let: {head: as_head(max(group.working_pressure for group in pump_groups))}
  check: head <= 90 m if line.material == "concrete" else head <= 120 m and line.dn <= 500 mm
  given: {kind: second_lift, line: {service: discharge_main, material: asbestos_cement, dn: 500}, pump_groups: [{working_pressure: 120 m}]}
  examples:
    - vary: {line.dn: {500: pass, 501: warning}}
    - {pump_groups.0.working_pressure: 120.1 m, expect: warning}
    - {line.material: concrete, vary: {pump_groups.0.working_pressure: {90 m: pass, 90.1 m: warning}}}

- id: guide/7.2/spacing
  clause: "7.2"
  level: recommended
  title: {en: Distance between the mains, ru: Расстояние между водоводами}
  remedy:
    en: Lay the mains at least 0.7 to 1.5 m apart.
    ru: Проложить водоводы на расстоянии не менее 0,7–1,5 м друг от друга.
  when: kind == "second_lift" and count(discharge_threads) > 1
  check: route.spacing >= 0.7 m
  prefer: route.spacing >= 1.5 m
  given: {kind: second_lift, discharge_threads: 2}
  examples:
    - {route.spacing: 0.69 m, expect: warning, limit: 0.7 m}
    - {route.spacing: 0.7 m, expect: warning, limit: 1.5 m}
    - {route.spacing: 1.5 m, expect: pass}
    - {discharge_threads: 1, expect: not_applicable}

- id: guide/7.2/depth
  clause: "7.2"
  level: recommended
  title: {en: Depth of the mains, ru: Глубина заложения водоводов}
  remedy:
    en: Lay the bottom of the pipe 0.5 m below the frost depth.
    ru: Заложить низ труб на 0,5 м ниже расчётной глубины промерзания.
  when: kind == "second_lift" and (given(route.depth) or route.buried)
  check: route.depth >= site.frost_depth + 0.5 m
  given: {kind: second_lift, site.frost_depth: 1.9 m}
  examples:
    - vary: {route.depth: {2.399 m: warning, 2.4 m: pass}}
    - {route.buried: false, expect: not_applicable}

- id: guide/7.2/crossovers
  clause: "7.2"
  level: recommended
  title: {en: Length of a main between crossovers, ru: Длина водовода между переключениями}
  remedy:
    en: Join the mains by a crossover chamber at least every 5 km.
    ru: Устроить камеры переключения не реже чем через 5 км.
  each: line in lines if line.service == "discharge_main"
  when: kind == "second_lift" and count(discharge_threads) > 1
  check: sum(part.length for part in line.run.lines if part.service == "discharge_main") <= 5 km
  given:
    kind: second_lift
    discharge_threads: 2
    line: {service: discharge_main, run.lines: [{service: discharge_main}, {service: pump_discharge}]}
  examples:
    - vary: {line.run.lines.0.length: {5000 m: pass, 5001 m: warning}}
    - {discharge_threads: 1, expect: not_applicable}
