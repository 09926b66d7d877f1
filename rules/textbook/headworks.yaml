- id: textbook/IX.4/abstraction
  clause: IX.4
  level: recommended
  title: {en: Share of the river's low-water flow that is taken, ru: Доля забираемого меженного расхода реки}
  remedy:
    en: Take no more than 20–25 % of the low-water flow, or regulate the river's flow.
    ru: Ограничить забор 20–25 % меженного расхода или зарегулировать сток.
  when: any(source.kind == "river" for source in sources) and not headworks.regulated_river
  check: total_flow / headworks.low_water_flow <= 25 %
  prefer: total_flow / headworks.low_water_flow <= 20 %
  unit: "%"
  given: {sources: [{kind: river}], headworks: {regulated_river: false, low_water_flow: 10 m3/s}}
  examples:
    - {total_flow: 2 m3/s, expect: pass}
    - {total_flow: 2.5 m3/s, expect: warning, limit: 20 %}
    - {total_flow: 2.6 m3/s, expect: warning, limit: 25 %}
    - {headworks.regulated_river: true, expect: not_applicable}

- id: textbook/IX.4/sill
  clause: IX.4
  level: recommended
  title: {en: Height of the sill above the river bed, ru: Высота порога окон над дном реки}
  remedy:
    en: Raise the sill to 1 m above the bed to keep out bed load; 0.5 m is a rare exception.
    ru: Поднять порог на 1 м над дном для защиты от донных наносов; 0,5 м допустимо лишь как исключение.
  reading:
    en: For a submerged head the book gives 0.5–1.5 m, so 0.5 m is enough there.
    ru: Для затопленного оголовка учебник даёт 0,5–1,5 м, поэтому там достаточно 0,5 м.
  when: any(source.kind == "river" for source in sources)
  let:
    height: headworks.sill_level - headworks.bed_level
  check: height >= 0.5 m
  prefer: headworks.submerged or height >= 1 m
  given: {sources: [{kind: river}], headworks: {bed_level: 10, submerged: false}}
  examples:
    - {headworks.sill_level: 11, expect: pass}
    - {headworks.sill_level: 10.5, expect: warning, limit: 1 m}
    - {headworks.sill_level: 10.4, expect: warning, limit: 0.5 m}
    - {headworks.sill_level: 10.5, headworks.submerged: true, expect: pass}
    - {sources.0.kind: canal, expect: not_applicable}

- id: textbook/IX.4/port-depth
  clause: IX.4
  level: recommended
  title: {en: Depth of the top of the ports below the lowest water, ru: Заглубление верха окон под минимальный уровень}
  remedy:
    en: Put the top of the ports 0.3–0.4 m below the lowest level, and as far below any ice or frazil.
    ru: Опустить верх окон на 0,3–0,4 м под минимальный уровень и на столько же под лёд или шугу.
  reading:
    en: Ice is not described, so only the open water level is compared.
    ru: Лёд в описании не задаётся, поэтому сравнение идёт только с уровнем открытой воды.
  each: source in sources if source.kind == "river"
  check: source.min_level - headworks.port_top_level >= 0.3 m
  given: {source: {kind: river, min_level: 10}}
  examples:
    - vary: {headworks.port_top_level: {9.701: warning, 9.7: pass, 9: pass}}
    - {source.kind: canal, expect: not_applicable}

- id: textbook/IX.4/freeboard
  clause: IX.4
  also: [IX.6]
  level: recommended
  title: {en: Height of the intake walls above the highest water, ru: Превышение верха водозабора над максимальным уровнем}
  remedy:
    en: Raise the walls to 0.5 m above the wave set-up, and to at least 0.6–1 m above the highest level.
    ru: Поднять стены на 0,5 м над волновым нагоном и не менее чем на 0,6–1 м над максимальным уровнем.
  reading:
    en: IX.4 asks for a wave allowance but gives no figure; the 0.5 m is that of IX.6, for a block station's substructure.
    ru: В IX.4 запас на волну требуется без числа; 0,5 м взято из IX.6, где оно дано для подземной части блочной станции.
  each: source in sources if source.kind in ["river", "lake", "canal"]
  when: not headworks.submerged
  let:
    freeboard: headworks.top_level - source.max_level
  check: freeboard >= 0.6 m and freeboard >= headworks.wave_height + 0.5 m
  prefer: freeboard >= 1 m
  given: {source: {kind: lake, max_level: 10}, headworks: {submerged: false, wave_height: 0 m}}
  examples:
    - {headworks.top_level: 11, expect: pass}
    - {headworks.top_level: 10.6, expect: warning, limit: 1 m}
    - {headworks.top_level: 10.55, expect: warning, limit: 0.6 m}
    - {headworks.wave_height: 1 m, vary: {headworks.top_level: {11.499: warning, 11.5: pass}}}
    - {headworks.submerged: true, expect: not_applicable}

- id: textbook/IX.4/gates
  clause: IX.4
  level: recommended
  title: {en: Gates or stop logs at the intake, ru: Затворы или шандоры на водозаборе}
  remedy:
    en: Provide gates or stop logs, so that the intake can be closed for repair and cleaning.
    ru: Предусмотреть затворы или шандоры, чтобы водозабор можно было отключить для ремонта и очистки.
  when: any(source.kind in ["river", "lake", "canal"] for source in sources)
  check: headworks.gates
  given: {sources: [{kind: canal}]}
  examples:
    - vary: {headworks.gates: {true: pass, false: warning}}
    - {sources.0.kind: reservoir, expect: not_applicable}

- id: textbook/IX.4/fish-protection
  clause: IX.4
  level: recommended
  title: {en: Fish protection, ru: Рыбозащитное устройство}
  remedy:
    en: Design a fish screen or barrier together with the intake.
    ru: Запроектировать рыбозащитное устройство вместе с водозабором.
  reading:
    en: It is asked of intakes on rivers and lakes; a canal is protected at its head.
    ru: Требуется для водозаборов на реках и водоёмах; канал защищают в его голове.
  when: any(source.kind in ["river", "lake"] for source in sources)
  check: headworks.fish_protection
  given: {sources: [{kind: lake}]}
  examples:
    - vary: {headworks.fish_protection: {true: pass, false: warning}}
    - {sources.0.kind: canal, expect: not_applicable}

- id: textbook/IX.4/rack
  clause: IX.4
  level: recommended
  title: {en: Trash rack, ru: Сороудерживающая решётка}
  remedy:
    en: Put a trash rack at the entrance of the intake.
    ru: Установить сороудерживающую решётку на входе в водозабор.
  when: any(source.kind in ["river", "lake", "canal"] for source in sources)
  check: headworks.rack.present
  given: {sources: [{kind: canal}]}
  examples:
    - vary: {headworks.rack.present: {true: pass, false: warning}}
    - {sources.0.kind: borehole, expect: not_applicable}

- id: textbook/IX.4/rack-velocity
  clause: IX.4
  level: recommended
  title: {en: Velocity at the rack, ru: Скорость воды на решётке}
  remedy:
    en: Enlarge the rack to bring the velocity down to 0.7 m/s, or to 0.25 m/s where there is frazil.
    ru: Увеличить площадь решётки, снизив скорость до 0,7 м/с, а при шуге — до 0,25 м/с.
  reading:
    en: >-
      The velocity is on the gross area. River ports also need an allowance for the bars and for 25–30 % clogging,
      which is not checked. A velocity below the book's range draws no warning.
    ru: >-
      Скорость считается по площади брутто. Окнам речного водозабора нужен ещё запас на стержни и засорение на
      25–30 %, который не проверяется. Скорость ниже интервала учебника замечания не вызывает.
  when: any(source.kind in ["river", "lake", "canal"] for source in sources) and headworks.rack.present
  check: headworks.rack.velocity <= (0.25 m/s if headworks.frazil else 0.7 m/s)
  given: {sources: [{kind: river}], headworks.rack.present: true}
  examples:
    - {headworks.frazil: false, vary: {headworks.rack.velocity: {0.5 m/s: pass, 0.7 m/s: pass, 0.701 m/s: warning}}}
    - {headworks.frazil: true, vary: {headworks.rack.velocity: {0.25 m/s: pass, 0.251 m/s: warning}}}
    - {headworks.rack.present: false, expect: not_applicable}

- id: textbook/IX.4/rack-gap
  clause: IX.4
  level: recommended
  title: {en: Gap between the rack bars, ru: Просвет между стержнями решётки}
  remedy:
    en: Space the bars 40–60 mm apart in the clear.
    ru: Принять просветы между стержнями 40–60 мм.
  when: any(source.kind == "river" for source in sources) and headworks.rack.present
  check: 40 mm <= headworks.rack.bar_gap <= 60 mm
  given: {sources: [{kind: river}]}
  examples:
    - vary: {headworks.rack.bar_gap: {39.9 mm: warning, 40 mm: pass, 60 mm: pass, 60.1 mm: warning}}
    - {sources.0.kind: canal, expect: not_applicable}

- id: textbook/IX.4/rack-angle
  clause: IX.4
  level: recommended
  title: {en: Angle of a rack that is raked by hand, ru: Наклон решётки с ручной очисткой}
  remedy:
    en: Incline the rack at 70–80°, or provide a cleaning machine, or make the rack liftable.
    ru: Наклонить решётку под 70–80° к горизонту, либо предусмотреть решёткоочистную машину или подъём решётки.
  when: >-
    any(source.kind == "river" for source in sources)
    and headworks.rack.present and headworks.rack.cleaning == "by_hand"
  check: headworks.rack.angle <= 80 °
  given: {sources: [{kind: river}], headworks.rack.cleaning: by_hand}
  examples:
    - vary: {headworks.rack.angle: {75°: pass, 80°: pass, 80.1°: warning}}
    - {headworks.rack.cleaning: machine, expect: not_applicable}

- id: textbook/VII.8/rack-drop
  clause: VII.8
  level: recommended
  title: {en: Monitoring of the level drop across the rack, ru: Контроль перепада уровней на решётке}
  remedy:
    en: Measure the level on both sides of the rack, to notice clogging before the pumps draw air.
    ru: Измерять уровни по обе стороны решётки, чтобы обнаружить засорение до срыва насосов.
  when: any(source.kind in ["river", "lake", "canal"] for source in sources) and headworks.rack.present
  check: headworks.rack.drop_monitored
  given: {sources: [{kind: canal}]}
  examples:
    - vary: {headworks.rack.drop_monitored: {true: pass, false: warning}}
    - {headworks.rack.present: false, expect: not_applicable}
