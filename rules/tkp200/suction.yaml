- id: tkp200/8.2.4/slope
  clause: "8.2.4"
  also: ["8.2.2"]
  level: mandatory
  title: {en: Rise of the suction line towards the pump, ru: Подъём всасывающей линии к насосу}
  remedy:
    en: Lay the line so that it rises towards the pump by 5 ‰ or more.
    ru: Проложить линию с подъёмом к насосу не менее 5 ‰.
  reading:
    en: Headers are left out, since water in them may run either way.
    ru: Коллекторы не проверяются, так как вода в них может идти в обе стороны.
  each: line in lines if line.service in ["suction_main", "pump_suction"]
  check: line.slope >= 5 ‰
  given: {line.service: suction_main}
  examples:
    - vary: {line.slope: {-6 ‰: fail, 4.99 ‰: fail, 5 ‰: pass, 5.01 ‰: pass}}
    - {line.service: pump_suction, line.slope: 0.003, expect: fail}
    - {line.service: suction_header, expect: not_applicable}
    - {expect: no_data}

- id: tkp200/8.2.4/reducers
  clause: "8.2.4"
  also: ["8.2.2"]
  level: mandatory
  title: {en: Eccentric reducers on the suction line, ru: Эксцентрические переходы на всасывающей линии}
  remedy:
    en: Change the diameter with an eccentric reducer, flat side up.
    ru: Выполнить изменение диаметра эксцентрическим переходом с горизонтальной верхней образующей.
  reading:
    en: The aim is to leave no air pocket, so the flat side must be up, and any reducer will do on a vertical pipe.
    ru: Цель — исключить воздушный мешок, поэтому горизонтальным должен быть верх, а на вертикальном участке годится любой переход.
  each: line in lines if line.on_suction_side
  when: count(line.reducers) > 0
  check: all(reducer.shape in ["flat_top", "vertical"] for reducer in line.reducers)
  given: {line.reducers: 1, line.on_suction_side: true}
  examples:
    - vary: {line.reducers.0.shape: {flat_top: pass, vertical: pass, flat_bottom: fail, concentric: fail}}
    - vary: {line.reducers: {0: not_applicable, 1: no_data}}

- id: tkp200/8.2.2/air
  clause: "8.2.2"
  level: mandatory
  title: {en: No air in the suction lines, ru: Защита всасывающих линий от воздуха}
  remedy:
    en: Lay the suction lines with no high points, and make their joints airtight.
    ru: Проложить всасывающие линии без возвышений и обеспечить герметичность соединений.
  question:
    en: Are the suction lines airtight, with no high point at a bend, a branch or a valve where air could gather?
    ru: Герметичны ли всасывающие линии и нет ли у отводов, ответвлений и арматуры возвышений, где скапливался бы воздух?
  when: any(line.on_suction_side for line in lines)
  given: {lines: 1}
  examples:
    - vary: {lines.0.on_suction_side: {true: manual, false: not_applicable}}

- id: tkp200/8.2.3/submergence
  clause: "8.2.3"
  level: mandatory
  title: {en: Submergence of the suction inlet, ru: Заглубление входного отверстия всасывающей трубы}
  remedy:
    en: Set the inlet 0.5 to 1.0 m below the lowest water level, that of a fire included.
    ru: Заглубить входное отверстие на 0,5–1,0 м под минимальный уровень воды, с учётом сработки пожарного запаса.
  reading:
    en: >-
      The level is the lowest that the pumps draw down to, in a fire too. The range is there to keep air out, so an
      inlet deeper than 1.0 m is no breach.
    ru: >-
      Принят самый низкий уровень, до которого насосы срабатывают воду, в том числе при пожаре. Диапазон задан, чтобы
      в трубу не попадал воздух, поэтому заглубление более 1,0 м нарушением не считается.
  each: line in inlets
  check: line.source.bottom_level - line.inlet.level >= 0.5 m
  given: {line.source.bottom_level: 100}
  examples:
    - vary: {line.inlet.level: {99.501: fail, 99.5: pass, 99.499: pass, 98.5: pass, "null": no_data}}

- id: tkp200/8.2.8/foot-valve-category
  clause: "8.2.8"
  level: mandatory
  title: {en: Foot valve only in category III, ru: Приёмный клапан только на станции III категории}
  remedy:
    en: Remove the foot valve, and flood the pumps or prime them in another way.
    ru: Исключить приёмный клапан; установить насосы под залив или заливать их другим способом.
  each: line in lines for valve in line.fittings if valve.kind == "foot_valve"
  check: category == "III"
  given: {valve.kind: foot_valve}
  examples:
    - vary: {category: {I: fail, II: fail, III: pass}}
    - {valve.kind: check_valve, expect: not_applicable}

- id: tkp200/8.2.8/foot-valve-size
  clause: "8.2.8"
  level: mandatory
  title: {en: Size of a suction pipe with a foot valve, ru: Диаметр всасывающей трубы с приёмным клапаном}
  remedy:
    en: On a pipe larger than DN 200, remove the foot valve and prime the pumps in another way.
    ru: При диаметре трубы более 200 мм исключить приёмный клапан и заливать насосы другим способом.
  each: line in lines for valve in line.fittings if valve.kind == "foot_valve"
  check: line.dn <= 200 mm
  given: {valve.kind: foot_valve}
  examples:
    - vary: {line.dn: {199: pass, 200: pass, 200.5: fail, 250: fail}}

- id: tkp200/8.2.8/foot-valve-lift
  clause: "8.2.8"
  level: mandatory
  title:
    en: Foot valve only where pumps stand above the water
    ru: Приёмный клапан только при установке насосов выше уровня воды
  remedy:
    en: Remove the foot valve, which flooded pumps do not need.
    ru: "Исключить приёмный клапан: насосам под заливом он не нужен."
  each: line in lines for valve in line.fittings if valve.kind == "foot_valve"
  check: any(not pump.flooded for pump in installed_pumps)
  given: {installed_pumps: 1, valve.kind: foot_valve}
  examples:
    - vary: {installed_pumps.0.flooded: {false: pass, true: fail}}

- id: tkp200/8.2.9/bellmouth
  clause: "8.2.9"
  level: mandatory
  title: {en: Inlet diameter over pipe diameter, ru: Отношение диаметра входного отверстия к диаметру трубы}
  remedy:
    en: Widen the inlet to between 1.25 and 1.30 pipe diameters.
    ru: Принять диаметр входной воронки равным 1,25–1,30 диаметра трубы.
  reading:
    en: The pipe's diameter is its nominal size.
    ru: Диаметр трубы понимается как условный.
  each: line in inlets
  check: 1.25 <= line.inlet.diameter / line.dn <= 1.3
  given: {line.dn: 400}
  examples:
    - vary: {line.inlet.diameter: {499 mm: fail, 500 mm: pass, 520 mm: pass, 521 mm: fail, "null": no_data}}

- id: tkp200/8.2.9/chamber-width
  clause: "8.2.9"
  level: recommended
  title: {en: Width of the intake chamber, ru: Ширина приёмной камеры}
  remedy:
    en: Make the chamber at least three inlet diameters wide.
    ru: Принять ширину камеры не менее трёх диаметров входного отверстия.
  reading:
    en: The usual width is taken as the least one.
    ru: Обычно принимаемая ширина считается наименьшей.
  when: count(inlets) > 0 and intake.present
  check: intake.width >= 3 * max(line.inlet.diameter for line in inlets)
  unit: m
  given: {inlets: 1, intake.present: true, inlets.0.inlet.diameter: 500 mm}
  examples:
    - vary: {intake.width: {1.499 m: warning, 1.5 m: pass, 1.501 m: pass}}
    - {intake.present: false, expect: not_applicable}
    - {inlets: 0, expect: not_applicable}

- id: tkp200/8.2.9/chamber-volume
  clause: "8.2.9"
  level: mandatory
  title:
    en: Water in the intake chamber over the mean flow of a pump
    ru: Отношение объёма воды в приёмной камере к средней подаче насоса
  remedy:
    en: Choose the chamber's length so that it holds 15 to 20 seconds of a pump's flow.
    ru: Подобрать длину камеры так, чтобы она вмещала 15–20-секундную подачу насоса.
  reading:
    en: >-
      The clause gives no unit; the ratio is taken in seconds, at the lowest level and for the mean rated flow
      of the duty pumps.
    ru: >-
      Единица в пункте не указана; отношение берётся в секундах, при минимальном уровне и средней номинальной
      подаче рабочих насосов.
  let:
    mean_flow: >-
      sum(pump.type.rated_flow for pump in pumps if pump.role == "duty")
      / count(pump for pump in pumps if pump.role == "duty")
  when: count(inlets) > 0 and intake.present
  check: 15 s <= intake.width * intake.length * intake.water_depth / mean_flow <= 20 s
  unit: s
  given:
    inlets: 1
    intake: {present: true, width: 1 m, water_depth: 1 m}
    pumps: [{role: duty, type.rated_flow: 80 L/s}, {role: duty, type.rated_flow: 120 L/s}, {role: standby}]
  examples:
    - vary: {intake.length: {1.499 m: fail, 1.5 m: pass, 2 m: pass, 2.001 m: fail}}
    - {inlets: 0, expect: not_applicable}

- id: tkp200/8.2.9/chamber-layout
  clause: "8.2.9"
  also: ["8.2.10"]
  level: mandatory
  title: {en: Position of the suction pipes in the chamber, ru: Положение всасывающих труб в приёмной камере}
  remedy:
    en: Place the pipes in the chamber as figures 8.2 and 8.3 show.
    ru: Расположить трубы в камере по рисункам 8.2 и 8.3.
  question:
    en: Do the pipes stand against the chamber's walls, its floor and the inflow as figures 8.2 and 8.3 show?
    ru: Расположены ли трубы относительно стен, дна камеры и потока так, как показано на рисунках 8.2 и 8.3?
  when: count(inlets) > 0 and intake.present
  examples:
    - {intake.present: true, vary: {inlets: {0: not_applicable, 1: manual}}}

- id: tkp200/8.2.10/spacing
  clause: "8.2.10"
  level: mandatory
  title: {en: Spacing of suction pipes in the chamber, ru: Расстояние между всасывающими трубами в камере}
  remedy:
    en: Space the pipes 1.5 to 2 inlet diameters apart.
    ru: Расположить трубы на расстоянии 1,5–2 диаметров входного отверстия друг от друга.
  reading:
    en: The distance is taken as clear, and against the largest inlet. The figure that would settle this is not at hand.
    ru: Расстояние берётся в свету и сравнивается с наибольшим входным отверстием; рисунка, который уточнил бы это, нет.
  let:
    diameter: max(line.inlet.diameter for line in inlets)
  when: count(inlets) > 1 and intake.present and count(inlets) > intake.chambers
  check: 1.5 * diameter <= intake.pipe_spacing <= 2 * diameter
  unit: m
  given:
    intake: {present: true, chambers: 1}
    inlets: [{inlet.diameter: 500 mm}, {inlet.diameter: 400 mm}]
  examples:
    - vary: {intake.pipe_spacing: {0.749 m: fail, 0.75 m: pass, 1 m: pass, 1.001 m: fail}}
    - {intake.chambers: 2, expect: not_applicable}
    - {inlets: 1, intake.chambers: null, expect: not_applicable}
