- id: textbook/VII.6/suction-velocity
  clause: VII.6
  level: recommended
  title: {en: Velocity in the suction line, ru: Скорость во всасывающей линии}
  remedy:
    en: Widen the line to bring the velocity down to 1.5–2 m/s or less.
    ru: Увеличить диаметр линии, чтобы скорость не превышала 1,5–2 м/с.
  each: line in lines if line.on_suction_side
  check: line.velocity <= 2 m/s
  prefer: line.velocity <= 1.5 m/s
  given: {line.on_suction_side: true}
  examples:
    - {line.velocity: 1.5 m/s, expect: pass}
    - {line.velocity: 2 m/s, expect: warning, limit: 1.5 m/s}
    - {line.velocity: 2.1 m/s, expect: warning, limit: 2 m/s}
    - {line.on_suction_side: false, expect: not_applicable}

- id: textbook/VII.6/suction-rise
  clause: VII.6
  level: recommended
  title: {en: Rise of the suction line towards the pump, ru: Подъём всасывающей линии к насосу}
  remedy:
    en: Lay the line rising all the way to the pump, so that no air gathers in it.
    ru: Проложить линию с непрерывным подъёмом к насосу, чтобы в ней не скапливался воздух.
  reading:
    en: >-
      The printed slope is a tenth of the customary one and may be a misprint, so only the direction is checked, and
      only where some pump must be primed. A raised suction pipe falls to its pump by design.
    ru: >-
      Напечатанный уклон вдесятеро меньше общепринятого и может быть опечаткой, поэтому проверяется только его знак
      и только на станциях, где насосы нужно заливать. Приподнятая всасывающая труба понижается к насосу намеренно.
  each: line in lines if line.service in ["suction_main", "pump_suction"]
  when: priming.needed and not (given(priming.method) and priming.method == "raised_suction")
  check: line.slope > 0 ‰
  given: {line.service: pump_suction, priming.needed: true}
  examples:
    - vary: {line.slope: {-2 ‰: warning, 0 ‰: warning, 0.001 ‰: pass}}
    - {priming.needed: false, expect: not_applicable}
    - {priming.method: raised_suction, expect: not_applicable}

- id: textbook/VII.6/suction-reducer
  clause: VII.6
  level: recommended
  title: {en: Suction reducer with a level top, ru: Переход на всасывающей линии с горизонтальным верхом}
  remedy:
    en: Fit an eccentric reducer with its flat side up.
    ru: Установить эксцентрический переход прямой образующей вверх.
  each: line in lines if line.on_suction_side for reducer in line.reducers
  check: reducer.shape in ["flat_top", "vertical"]
  given: {line.on_suction_side: true}
  examples:
    - vary: {reducer.shape: {flat_top: pass, vertical: pass, concentric: warning, flat_bottom: warning}}

- id: textbook/VII.6/foot-valve-size
  clause: VII.6
  level: recommended
  title: {en: Size of the foot valve, ru: Диаметр приёмного клапана}
  remedy:
    en: Leave out the foot valve, which clogs and loses head, and prime by a vacuum pump or a raised suction pipe.
    ru: Отказаться от приёмного клапана, который засоряется и даёт большие потери, и заливать насос вакуум-насосом или через приподнятую трубу.
  each: valve in fittings if valve.kind == "foot_valve"
  check: valve.dn <= 400 mm
  given: {valve.kind: foot_valve}
  examples:
    - vary: {valve.dn: {200: pass, 400: pass, 401: warning}}
    - {valve.kind: check_valve, expect: not_applicable}

- id: textbook/VII.6/foot-valve-depth
  clause: VII.6
  level: recommended
  title: {en: Depth of the foot valve below the lowest water, ru: Заглубление приёмного клапана под минимальный уровень}
  remedy:
    en: Put the foot valve at least 0.8–1.0 m under water.
    ru: Заглубить приёмный клапан не менее чем на 0,8–1,0 м.
  each: valve in fittings if valve.kind == "foot_valve"
  check: valve.line.submergence >= 0.8 m
  prefer: valve.line.submergence >= 1 m
  given: {valve.kind: foot_valve}
  examples:
    - {valve.line.submergence: 1 m, expect: pass}
    - {valve.line.submergence: 0.8 m, expect: warning, limit: 1 m}
    - {valve.line.submergence: 0.7 m, expect: warning, limit: 0.8 m}

- id: textbook/VII.6/suction-valve
  clause: VII.6
  level: recommended
  title: {en: Means to shut off the pump's suction, ru: Отключение насоса со стороны всасывания}
  remedy:
    en: Put a shut-off valve on the pump's suction line, or a gate at its own inlet.
    ru: Установить запорную арматуру на всасывающей линии насоса или затвор на её отдельном входе.
  each: pump in installed_pumps if pump.has_suction_line
  when: pump.has_inlet_head or pump.shares_suction
  let:
    gated: any(source.kind in ["river", "lake", "canal"] for source in pump.sources) and headworks.gates
  check: pump.suction.has_shut_off or (not pump.shares_suction and gated)
  given:
    pump: {has_suction_line: true, has_inlet_head: true, shares_suction: false, suction.has_shut_off: false, sources: [{kind: canal}]}
  examples:
    - vary: {headworks.gates: {true: pass, false: warning}}
    - {pump.suction.has_shut_off: true, expect: pass}
    - {pump.shares_suction: true, headworks.gates: true, expect: warning}
    - {pump.sources.0.kind: reservoir, expect: warning}
    - {pump.has_inlet_head: false, expect: not_applicable}

- id: textbook/VII.6/own-suction
  clause: VII.6
  also: [IX.4]
  level: recommended
  title: {en: A suction line of its own for each pump, ru: Отдельная всасывающая линия у каждого насоса}
  remedy:
    en: Do without the suction header, and give each pump its own line.
    ru: Отказаться от всасывающего коллектора и дать каждому насосу свою линию.
  reading:
    en: The book tolerates a header at a small station, which is one of up to 1 m³/s.
    ru: Учебник допускает коллектор на станциях малой подачи, то есть до 1 м³/с.
  when: kind in ["irrigation", "drainage"] and total_flow > 1 m3/s
  check: not any(pump.has_suction_line and pump.shares_suction for pump in installed_pumps)
  given: {kind: irrigation, total_flow: 1.001 m3/s, installed_pumps: [{has_suction_line: true}]}
  examples:
    - vary: {installed_pumps.0.shares_suction: {true: warning, false: pass}}
    - {total_flow: 1 m3/s, expect: not_applicable}
