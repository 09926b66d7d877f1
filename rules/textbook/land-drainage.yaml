- id: textbook/X.1/gravity-outlet
  clause: X.1
  level: recommended
  title: {en: Gravity outlet beside the pumps, ru: Самотёчный сброс помимо насосов}
  remedy:
    en: Add a sluice that lets the water out by gravity while the receiving water is low.
    ru: Предусмотреть шлюз для самотёчного сброса при низких уровнях в водоприёмнике.
  reading:
    en: It applies to stations fed by a canal, unless the receiving water never falls below the canal's highest level.
    ru: Относится к станциям на канале, кроме случая, когда водоприёмник никогда не опускается ниже максимального уровня в канале.
  each: source in sources if source.kind == "canal"
  when: kind == "drainage"
  check: reclamation.gravity_outlet or all(outlet.min_level >= source.max_level for outlet in outlets)
  given: {kind: drainage, source: {kind: canal, max_level: 10}, reclamation.gravity_outlet: false}
  examples:
    - {outlets: [{}], vary: {outlets.0.min_level: {9.9: warning, 10: pass}}}
    - {reclamation.gravity_outlet: true, expect: pass}
    - {source.kind: borehole, expect: not_applicable}

- id: textbook/X.3/three-units
  clause: X.3
  level: recommended
  title: {en: Number of units at a critical drainage station, ru: Число агрегатов ответственной осушительной станции}
  remedy:
    en: Install three units or more; two suit only a station of little importance.
    ru: Установить не менее трёх агрегатов; два допустимы только на малоответственной станции.
  when: kind == "drainage" and reclamation.critical and not reclamation.regulating_basin
  check: count(installed_pumps) >= 3
  given: {kind: drainage, reclamation: {critical: true, regulating_basin: false}}
  examples:
    - vary: {installed_pumps: {2: warning, 3: pass, 4: pass}}
    - {reclamation.critical: false, expect: not_applicable}
    - {reclamation.regulating_basin: true, expect: not_applicable}

- id: textbook/X.3/small-unit
  clause: X.3
  level: recommended
  title: {en: Flow of the smallest unit, ru: Подача наименьшего агрегата}
  remedy:
    en: Add a small unit for low inflows, as in the ratios 1:3:3 and 1:2:2:2, or provide a regulating basin.
    ru: Предусмотреть малый агрегат для небольших притоков (соотношение подач 1:3:3 или 1:2:2:2) либо регулирующий резервуар.
  reading:
    en: In each of the book's sets the smallest unit gives half the flow of the largest, or less. That is what is checked.
    ru: Во всех вариантах учебника меньший агрегат даёт не более половины подачи большего; это и проверяется.
  question:
    en: Can the adjustable units follow the lowest inflow without frequent starts?
    ru: Могут ли регулируемые агрегаты откачивать наименьший приток без частых пусков?
  when: kind == "drainage" and not reclamation.regulating_basin
  let:
    smallest: min(pump.type.rated_flow for pump in installed_pumps)
    largest: max(pump.type.rated_flow for pump in installed_pumps)
  check: smallest <= largest / 2
  excused_if: any(pump.type.adjustable_blades or pump.converter.present for pump in installed_pumps)
  given:
    kind: drainage
    reclamation.regulating_basin: false
    installed_pumps:
      - {type: {rated_flow: 2 m3/s, adjustable_blades: false}, converter.present: false}
      - {type: {rated_flow: 2 m3/s, adjustable_blades: false}, converter.present: false}
  examples:
    - vary: {installed_pumps.0.type.rated_flow: {0.7 m3/s: pass, 1 m3/s: pass, 1.001 m3/s: warning}}
    - {installed_pumps.0.converter.present: true, expect: manual}
    - {reclamation.regulating_basin: true, expect: not_applicable}

- id: textbook/X.3/adjustable-flow
  clause: X.3
  level: recommended
  title: {en: Adjustment of axial pumps to the changing head and inflow, ru: Регулирование осевых насосов при переменных напоре и притоке}
  remedy:
    en: Take axial pumps with adjustable blades, or give them a variable speed.
    ru: Применить осевые насосы с поворотными лопастями или с регулируемой частотой вращения.
  reading:
    en: Head and inflow are taken to vary at every station that has no regulating basin.
    ru: Напор и приток считаются переменными на любой станции без регулирующего резервуара.
  when: >-
    kind == "drainage" and not reclamation.regulating_basin
    and any(pump.type.design == "axial" for pump in installed_pumps)
  check: any(pump.type.adjustable_blades or pump.converter.present for pump in installed_pumps)
  given:
    kind: drainage
    reclamation.regulating_basin: false
    installed_pumps: [{type: {design: axial, adjustable_blades: false}, converter.present: false}]
  examples:
    - vary: {installed_pumps.0.type.adjustable_blades: {true: pass, false: warning}}
    - {installed_pumps.0.converter.present: true, expect: pass}
    - {installed_pumps.0.type.design: centrifugal, expect: not_applicable}

- id: textbook/X.5/silt-depth
  clause: X.5
  level: recommended
  title: {en: Depth of the collecting basin below the canal bed, ru: Заглубление дна сборного резервуара под дно канала}
  remedy:
    en: Put the floor of the basin 0.5–1 m below the canal bed, to leave room for silt.
    ru: Назначить дно резервуара на 0,5–1 м ниже дна канала, оставив объём для наносов.
  reading:
    en: The collecting basin is the forebay, and its floor is the bed at the intake.
    ru: Сборным резервуаром считается аванкамера, а его дном — дно у водозабора.
  when: kind == "drainage" and headworks.forebay.present
  check: headworks.forebay.canal_bed_level - headworks.bed_level >= 0.5 m
  given: {kind: drainage, headworks.forebay.canal_bed_level: 10}
  examples:
    - vary: {headworks.bed_level: {9.501: warning, 9.5: pass, 9: pass}}
    - {kind: irrigation, expect: not_applicable}

- id: textbook/X.6/pump-design
  clause: X.6
  level: recommended
  title: {en: Flow of a centrifugal pump at a drainage station, ru: Подача центробежного насоса на осушительной станции}
  remedy:
    en: Consider axial pumps, which suit a large flow at a low head better.
    ru: Рассмотреть осевые насосы, которые лучше подходят для большой подачи при малом напоре.
  reading:
    en: The book keeps centrifugal pumps for small flows and offers axial ones from 400 L/s, so that is taken as the boundary.
    ru: Учебник оставляет центробежные насосы для малых расходов, а осевые предлагает от 400 л/с; эта подача и принята границей.
  each: pump_type in pump_types if pump_type.design == "centrifugal"
  when: kind == "drainage"
  check: pump_type.rated_flow <= 400 L/s
  unit: L/s
  given: {kind: drainage, pump_type.design: centrifugal}
  examples:
    - vary: {pump_type.rated_flow: {300 L/s: pass, 400 L/s: pass, 401 L/s: warning}}
    - {pump_type.design: axial, expect: not_applicable}

- id: textbook/X.6/in-dike
  clause: X.6
  level: recommended
  title: {en: Station built into the dike, ru: Станция в теле дамбы}
  question:
    en: Is the receiving water shallow and steady in level, and is seepage stopped under the station and where it meets the dike?
    ru: Малы ли глубина и колебания уровня в водоприёмнике и предусмотрена ли защита от фильтрации под станцией и в её сопряжении с дамбой?
  when: kind == "drainage" and reclamation.in_dike
  given: {kind: drainage}
  examples:
    - vary: {reclamation.in_dike: {true: manual, false: not_applicable}}
