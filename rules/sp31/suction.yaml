- id: sp31/10.4/flooded
  clause: "10.4"
  level: mandatory
  title: {en: Level of the top of the pump's casing, ru: Отметка верха корпуса насоса}
  remedy:
    en: Lower the pump until its casing is flooded from the design water level.
    ru: Опустить насос так, чтобы его корпус был под заливом от расчётного уровня воды.
  reading:
    en: >-
      In a reservoir the design level is the top of the fire reserve for one fire and its middle for more;
      with no fire reserve, the top of the emergency volume; with neither, the mean level. Elsewhere it is the
      lowest level, which for a borehole is the dynamic one.
    ru: >-
      Расчётный уровень в резервуаре — верх пожарного запаса при одном пожаре и его середина при нескольких;
      без пожарного запаса — верх аварийного объёма; без обоих — средний уровень. В других источниках это
      минимальный уровень, для скважины — динамический.
  each: pump in installed_pumps
  let:
    may_stand_dry: category == "III" or (category == "II" and fire.fires == 0)
  when: not may_stand_dry or any(source.kind == "borehole" for source in pump.sources)
  check: >-
    all(pump.casing_top <= source.bottom_level or pump.casing_top <= (
          source.lowest_head if source.kind != "reservoir"
          else (source.fire_reserve_top if fire.fires < 2 else (source.fire_reserve_top + source.bottom_level) / 2)
          if source.holds_fire_reserve
          else min(tank.emergency_level for tank in source.tanks if tank.emergency_volume > 0 m3)
          if any(tank.emergency_volume > 0 m3 for tank in source.tanks)
          else (source.min_level + source.max_level) / 2)
        for source in pump.sources)
  unit: m
  given:
    pump.sources: 1
    category: I
    pump.sources.0: {kind: reservoir, bottom_level: 100, lowest_head: 100, min_level: 100, max_level: 104}
  examples:
    - vary: {pump.casing_top: {99 m: pass, 100 m: pass, 100.1 m: no_data, "null": no_data}}
    - {pump.sources.0.kind: river, vary: {pump.casing_top: {100 m: pass, 100.1 m: fail}}}
    - pump.sources.0: {holds_fire_reserve: true, fire_reserve_top: 101}
      fire.fires: 1
      vary: {pump.casing_top: {100.9 m: pass, 101 m: pass, 101.1 m: fail}}
    - pump.sources.0: {holds_fire_reserve: true, fire_reserve_top: 101}
      fire.fires: 2
      vary: {pump.casing_top: {100.5 m: pass, 100.6 m: fail}}
    - pump.sources.0:
        holds_fire_reserve: false
        tanks: [{emergency_volume: 1 L, emergency_level: 100.8}, {emergency_volume: 0 m3}]
      vary: {pump.casing_top: {100.8 m: pass, 100.9 m: fail}}
    - pump.sources.0: {holds_fire_reserve: false, tanks: [{emergency_volume: 0 m3}]}
      vary: {pump.casing_top: {102 m: pass, 102.1 m: fail}}
    - {category: II, pump.casing_top: 99, vary: {fire.fires: {0: not_applicable, 1: pass}}}
    - {category: III, pump.casing_top: 101, vary: {pump.sources.0.kind: {river: not_applicable, borehole: fail}}}

- id: sp31/10.4/priming
  clause: "10.4"
  level: mandatory
  title: {en: Flooding or priming of the pump, ru: Установка под заливом или система заливки насоса}
  remedy:
    en: Provide equipment that primes and starts the pump, or lower the pump until it is flooded.
    ru: Предусмотреть устройства для заливки и пуска насоса либо установить насос под залив.
  reading:
    en: A pump needs priming if its casing is not flooded at the lowest water level.
    ru: Заливка нужна насосу, корпус которого не находится под заливом при минимальном уровне воды.
  each: pump in installed_pumps
  when: category == "III" or (category == "II" and fire.fires == 0)
  check: pump.flooded or pump.type.self_priming or priming.present
  given: {category: III, pump: {flooded: false, type.self_priming: false}, priming.present: false}
  examples:
    - vary: {pump.flooded: {true: pass, false: fail}}
    - {pump.type.self_priming: true, expect: pass}
    - {priming.present: true, expect: pass}
    - {category: II, vary: {fire.fires: {0: fail, 1: not_applicable}}}
    - {category: I, expect: not_applicable}

- id: sp31/10.15/submergence
  clause: "10.15"
  level: recommended
  title: {en: Submergence of the suction inlet, ru: Заглубление входного отверстия всасывающей трубы}
  remedy:
    en: Set the inlet two of its diameters below the lowest level, or prevent vortices by other means.
    ru: Заглубить входное отверстие на два его диаметра под минимальный уровень либо исключить воронки иначе.
  reading:
    en: >-
      The clause demands freedom from vortices and only offers this figure as a means, so a shortfall is a warning.
      Its other means, a depth equal to the required NPSH, is left to the question on vortices.
    ru: >-
      Пункт требует исключить воронки, а это значение лишь предлагает как средство, поэтому отступление даёт
      предупреждение. Другое средство, погружение на кавитационный запас, оценивается в вопросе о воронках.
  each: line in inlets
  check: line.submergence >= 2 * line.inlet.diameter
  unit: m
  given: {line.inlet.diameter: 500 mm}
  examples:
    - vary: {line.submergence: {0.999 m: warning, 1 m: pass, 1.001 m: pass, "null": no_data}}

- id: sp31/10.15/inflow-distance
  clause: "10.15"
  level: recommended
  title: {en: Distance from the inlet to the inflow or screens, ru: Расстояние от входного отверстия до притока или решёток}
  remedy:
    en: Keep the inlet five of its diameters from the inflow, screens and sieves.
    ru: Удалить входное отверстие от притока, решёток и сеток не менее чем на пять его диаметров.
  each: line in inlets
  check: line.inlet.inflow_distance >= 5 * line.inlet.diameter
  unit: m
  given: {line.inlet.diameter: 500 mm}
  examples:
    - vary: {line.inlet.inflow_distance: {2.499 m: warning, 2.5 m: pass, 2.501 m: pass, "null": no_data}}

- id: sp31/10.15/vortices
  clause: "10.15"
  level: mandatory
  title: {en: No vortices at the suction inlets, ru: Отсутствие воронок у всасывающих труб}
  question:
    en: An inlet is shallower or nearer the inflow than the clause suggests. Are vortices prevented by other means, such as a depth equal to the required NPSH?
    ru: Входное отверстие мельче или ближе к притоку, чем предлагает пункт. Исключены ли воронки иначе, например погружением на требуемый кавитационный запас?
  when: >-
    any(line.submergence < 2 * line.inlet.diameter or line.inlet.inflow_distance < 5 * line.inlet.diameter
        for line in inlets)
  given: {inlets: 1, inlets.0: {submergence: 1 m, inlet: {diameter: 500 mm, inflow_distance: 2.5 m}}}
  examples:
    - vary: {inlets.0.submergence: {0.999 m: manual, 1 m: not_applicable}}
    - {inlets.0.inlet.inflow_distance: 2.499 m, expect: manual}

- id: sp31/10.15/guide-walls
  clause: "10.15"
  level: mandatory
  title: {en: Guide walls between large pumps, ru: Направляющие стенки между крупными насосами}
  remedy:
    en: Build guide walls in the intake between pumps that give more than 315 L/s each.
    ru: Устроить в приёмной камере направляющие стенки между насосами с подачей более 315 л/с каждый.
  each: group in pump_groups
  when: count(pump for pump in group.duty_pumps if pump.type.rated_flow > 315 L/s) > 1 and intake.present
  check: intake.guide_walls
  given: {intake: {present: true, guide_walls: false}, group.duty_pumps: [{type.rated_flow: 400 L/s}, {type.rated_flow: 400 L/s}]}
  examples:
    - vary: {group.duty_pumps.1.type.rated_flow: {314 L/s: not_applicable, 315 L/s: not_applicable, 316 L/s: fail}}
    - {intake.guide_walls: true, vary: {intake.present: {true: pass, false: not_applicable}}}

- id: sp31/10.15/wider-than-nozzle
  clause: "10.15"
  level: mandatory
  title: {en: Size of the suction pipe against the nozzle, ru: Диаметр всасывающей трубы по сравнению с патрубком насоса}
  remedy:
    en: Make the suction pipe larger than the pump's suction nozzle.
    ru: Принять диаметр всасывающего трубопровода больше диаметра всасывающего патрубка насоса.
  each: pump in installed_pumps
  when: pump.has_suction_line
  check: pump.suction.at_pump.dn > pump.type.suction_dn
  given: {pump: {has_suction_line: true, type.suction_dn: 200}}
  examples:
    - vary: {pump.suction.at_pump.dn: {150: fail, 200: fail, 250: pass}}
    - {pump.has_suction_line: false, expect: not_applicable}

- id: sp31/10.15/straight-run
  clause: "10.15"
  level: mandatory
  title: {en: Straight run before the pump, ru: Прямой участок перед насосом}
  remedy:
    en: Leave five pipe diameters between the pump's suction nozzle and the nearest bend or valve.
    ru: Оставить между всасывающим патрубком и ближайшим отводом или арматурой не менее пяти диаметров трубы.
  each: pump in installed_pumps
  when: pump.has_suction_line
  check: pump.suction.at_pump.straight_length >= 5 * pump.suction.at_pump.dn
  unit: m
  given: {pump: {has_suction_line: true, suction.at_pump.dn: 300}}
  examples:
    - vary: {pump.suction.at_pump.straight_length: {1.499 m: fail, 1.5 m: pass, 1.501 m: pass, "null": no_data}}
    - {pump.has_suction_line: false, expect: not_applicable}

- id: sp31/10.15/reducers
  clause: "10.15"
  same_as: tkp200/8.2.4/reducers
  level: mandatory

- id: sp31/10.15/slope
  clause: "10.15"
  same_as: tkp200/8.2.4/slope
  level: mandatory
  reading:
    en: Headers are left out, since water in them may run either way.
    ru: Коллекторы не проверяются, так как вода в них может идти в обе стороны.

- id: sp31/10.23/sediment
  clause: "10.23"
  level: mandatory
  title: {en: Sediment in the intake chambers, ru: Наносы в водоприёмных камерах}
  question:
    en: Are the intake chambers built so that sediment does not gather in them?
    ru: Исключает ли конструкция водоприёмных камер накопление в них осадка?
  when: kind == "first_lift" and any(source.kind in ["river", "lake", "canal"] for source in sources)
  given: {sources: 1}
  examples:
    - {kind: first_lift, vary: {sources.0.kind: {river: manual, borehole: not_applicable}}}
    - {kind: second_lift, expect: not_applicable}
