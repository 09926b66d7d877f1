- id: textbook/IX.5/forebay-flare
  clause: IX.5
  level: recommended
  title: {en: Flare of the forebay, ru: Центральный угол конусности аванкамеры}
  remedy:
    en: Lengthen the forebay or narrow the intake front, to bring the flare within 40–45°.
    ru: Удлинить аванкамеру или сузить фронт водозабора, чтобы угол не превышал 40–45°.
  when: kind in ["irrigation", "drainage"] and headworks.forebay.present
  check: headworks.forebay.flare <= 45 °
  prefer: headworks.forebay.flare <= 40 °
  given: {kind: irrigation}
  examples:
    - {headworks.forebay.flare: 40°, expect: pass}
    - {headworks.forebay.flare: 45°, expect: warning, limit: 40 °}
    - {headworks.forebay.flare: 46°, expect: warning, limit: 45 °}
    - {headworks.forebay.present: false, expect: not_applicable}

- id: textbook/IX.5/forebay-slope
  clause: IX.5
  level: recommended
  title: {en: Slope of the forebay floor, ru: Уклон дна аванкамеры}
  remedy:
    en: Bring the floor down to the intake by one short ramp at 0.20–0.25, best 0.20.
    ru: Сопрячь дно аванкамеры с водозабором коротким участком с уклоном 0,20–0,25, лучше 0,20.
  when: kind in ["irrigation", "drainage"] and headworks.forebay.present
  check: 20 % <= headworks.forebay.floor_slope <= 25 %
  given: {kind: irrigation}
  examples:
    - vary: {headworks.forebay.floor_slope: {19.99 %: warning, 20 %: pass, 25 %: pass, 25.01 %: warning}}
    - {kind: first_lift, expect: not_applicable}

- id: textbook/IX.5/forebay-front
  clause: IX.5
  level: recommended
  title: {en: Intake front as a multiple of the canal's bed width, ru: Отношение фронта водозабора к ширине канала по дну}
  remedy:
    en: Bring the inlets closer together and thin the piers, so that no dead zone forms and silts up.
    ru: Сблизить всасывающие трубы и уменьшить толщину бычков, чтобы не возникала заиляемая мёртвая зона.
  reading:
    en: >-
      The book's usual limit is illegible. Its tests found a dead zone at a ratio of 6.2 and none at 3.6, so a ratio
      between them is left to a person.
    ru: >-
      Обычный предел в тексте не читается. В опытах мёртвая зона возникала при отношении 6,2 и исчезала при 3,6,
      поэтому промежуточные значения оценивает специалист.
  question:
    en: Is the forebay free of dead zones, although its front is wider than any that was shown to be so?
    ru: Исключены ли мёртвые зоны в аванкамере, хотя её фронт шире проверенного в опытах?
  when: kind in ["irrigation", "drainage"] and headworks.forebay.present
  let:
    ratio: headworks.forebay.front_width / headworks.forebay.entry_width
  check: ratio <= 3.6
  excused_if: ratio < 6.2
  given: {kind: irrigation, headworks.forebay.entry_width: 10 m}
  examples:
    - vary: {headworks.forebay.front_width: {36 m: pass, 36.1 m: manual, 61.9 m: manual, 62 m: warning}}

- id: textbook/IX.4/inlet-velocity
  clause: IX.4
  level: recommended
  title: {en: Velocity into the suction pipe, ru: Скорость входа во всасывающую трубу}
  remedy:
    en: Widen the bellmouth to bring the velocity down to 1.2 m/s.
    ru: Увеличить входное отверстие, снизив скорость до 1,2 м/с.
  reading:
    en: The book gives several ranges, for river and for canal intakes; 1.2 m/s is the top of those in this section.
    ru: Для речных и канальных водозаборов даны разные интервалы; 1,2 м/с — их общая верхняя граница в этом параграфе.
  each: line in inlets if line.source.kind in ["river", "lake", "canal"]
  check: line.velocity * (line.bore / line.inlet.diameter) ** 2 <= 1.2 m/s
  given: {line: {source.kind: canal, bore: 500 mm, inlet.diameter: 1000 mm}}
  examples:
    - vary: {line.velocity: {2 m/s: pass, 4.8 m/s: pass, 4.81 m/s: warning}}
    - {line.source.kind: reservoir, expect: not_applicable}

- id: textbook/IX.4/inlet-submergence
  clause: IX.4
  level: recommended
  title: {en: Depth of the inlet below the lowest water, ru: Заглубление входного отверстия под минимальный уровень}
  remedy:
    en: Put the inlet at least 0.5–0.6 of its diameter below the lowest level; away from the back wall, 2 diameters.
    ru: Заглубить вход не менее чем на 0,5–0,6 его диаметра, а вдали от задней стенки камеры — на 2 диаметра.
  reading:
    en: This is the least that the book allows, for one pipe in its own chamber, at the back wall or behind a baffle.
    ru: Это наименьшее значение учебника — для одной трубы в своей камере, у задней стенки или с диафрагмой.
  each: line in inlets if line.source.kind in ["river", "lake", "canal"]
  check: line.submergence >= 0.5 * line.inlet.diameter
  prefer: line.submergence >= 0.6 * line.inlet.diameter
  given: {line: {source.kind: river, inlet.diameter: 1 m}}
  examples:
    - {line.submergence: 0.6 m, expect: pass}
    - {line.submergence: 0.5 m, expect: warning, limit: 0.6 m}
    - {line.submergence: 0.4 m, expect: warning, limit: 0.5 m}

- id: textbook/IX.6/inlet-above-floor
  clause: IX.6
  level: recommended
  title: {en: Height of the inlet above the chamber floor, ru: Высота входного отверстия над дном камеры}
  remedy:
    en: Leave 0.9–1.0 of the inlet's diameter under it, lowering the floor if need be.
    ru: Оставить под входным отверстием 0,9–1,0 его диаметра, при необходимости опустив дно камеры.
  each: line in inlets if line.source.kind in ["river", "lake", "canal"]
  when: intake.present
  check: intake.water_depth - line.submergence >= 0.9 * line.inlet.diameter
  given: {line: {source.kind: canal, inlet.diameter: 1 m, submergence: 1 m}}
  examples:
    - vary: {intake.water_depth: {1.899 m: warning, 1.9 m: pass, 2 m: pass}}
    - {intake.present: false, expect: not_applicable}

- id: textbook/IX.4/chamber-width
  clause: IX.4
  level: recommended
  title: {en: Width of the intake chamber, ru: Ширина водозаборной камеры}
  remedy:
    en: Make the chamber at least 1.1 inlet diameters wide, and 0.6 m so that a person can work in it.
    ru: Принять ширину камеры не менее 1,1 диаметра входа и не менее 0,6 м, чтобы в ней можно было работать.
  reading:
    en: The book gives 1.1–1.2 diameters here and 1.3 in IX.6, which also gives the 0.6 m. The least is taken.
    ru: Здесь указано 1,1–1,2 диаметра, а в IX.6 — 1,3 и не менее 0,6 м. Принято меньшее число диаметров.
  each: line in inlets if line.source.kind in ["river", "lake", "canal"]
  when: intake.present
  check: intake.width >= max(1.1 * line.inlet.diameter, 0.6 m)
  given: {line.source.kind: canal}
  examples:
    - {line.inlet.diameter: 1 m, vary: {intake.width: {1.099 m: warning, 1.1 m: pass}}}
    - {line.inlet.diameter: 0.3 m, vary: {intake.width: {0.599 m: warning, 0.6 m: pass}}}

- id: textbook/IX.6/own-chamber
  clause: IX.6
  level: recommended
  title: {en: Number of intake chambers, ru: Число водозаборных камер}
  remedy:
    en: Give each suction pipe a chamber of its own; neighbours in one small chamber draw vortices.
    ru: Выделить каждой всасывающей трубе свою камеру, так как в общей тесной камере образуются воронки.
  question:
    en: The shared chamber holds over 200 s of flow. Are its pipes far apart, up to 10 inlet diameters?
    ru: Общая камера вмещает более 200 секундных подач. Достаточно ли разнесены трубы (до 10 диаметров входа)?
  when: any(source.kind in ["river", "lake", "canal"] for source in sources) and intake.present
  check: intake.chambers >= count(inlets)
  excused_if: intake.chambers * intake.width * intake.length * intake.water_depth > 200 s * total_flow
  given:
    sources: [{kind: canal}]
    inlets: 2
    total_flow: 1 m3/s
    intake: {chambers: 1, width: 10 m, length: 10 m, water_depth: 2 m}
  examples:
    - vary: {intake.chambers: {1: warning, 2: pass, 3: pass}}
    - {intake.water_depth: 2.001 m, expect: manual}
