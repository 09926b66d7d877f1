- id: tkp200/10.1.1/layout
  clause: "10.1.1"
  also: ["10.1.3", "10.1.4", "10.2.2", "10.2.3", "13.2.1", "13.2.2", "13.2.4"]
  level: mandatory
  title: {en: Layout of the hall, ru: Компоновка машинного зала}
  remedy: {en: Compare layouts and support the one chosen., ru: Сравнить варианты компоновки и обосновать принятый.}
  question:
    en: >-
      Was the layout chosen among several on cost and merit, with pumps in one or two rows, room to service pipes,
      valves and channels safely, service rooms at the hall's ends or apart, and hatches over a low hall?
    ru: >-
      Выбрана ли компоновка сравнением вариантов: насосы в один или два ряда, место для безопасного обслуживания труб,
      арматуры и каналов, служебные помещения в торцах или отдельно, люки над низким залом?

- id: tkp200/10.2.1/passages
  clause: "10.2.1"
  level: mandatory
  title: {en: Passages in the hall, ru: Проходы в машинном зале}
  remedy: {en: Bring the passages into line with TKP 45-4.01-32., ru: Привести ширину проходов в соответствие с ТКП 45-4.01-32.}
  question:
    en: >-
      Do the passages meet TKP 45-4.01-32 (12.2.23)? That code is not at hand. For orientation, SP 31.13330 asks 1 m
      between pumps, 1 m to a wall (0.7 m if sunken), 0.7 m between projections and 2 m before a switchboard.
    ru: >-
      Отвечают ли проходы ТКП 45-4.01-32 (12.2.23)? Его текста нет. Для ориентира, по СП 31.13330: между насосами 1
      м, до стены 1 м (в заглублённом зале 0,7 м), между выступающими частями 0,7 м, перед щитом 2 м.
  show:
    - value: min(passage.width for passage in hall.clearances if passage.kind == "between_pumps")
      label: {en: Narrowest between pumps, ru: Наименьший между насосами}
      unit: m
    - value: min(passage.width for passage in hall.clearances if passage.kind == "pump_to_wall")
      label: {en: Narrowest to a wall, ru: Наименьший до стены}
      unit: m
    - value: min(passage.width for passage in hall.clearances if passage.kind == "between_equipment")
      label: {en: Narrowest between projections, ru: Наименьший между выступающими частями}
      unit: m
    - value: min(passage.width for passage in hall.clearances if passage.kind == "before_switchboard")
      label: {en: Narrowest before a switchboard, ru: Наименьший перед щитом}
      unit: m
  when: count(hall.pumps) > 0
  examples:
    - vary: {hall.pumps: {0: not_applicable, 1: manual}}

- id: tkp200/10.2.2/equipment-fits
  clause: "10.2.2"
  also: ["10.2.3"]
  level: mandatory
  title: {en: Room for the equipment on the hall's plan, ru: Размещение оборудования на плане зала}
  remedy:
    en: Move the equipment or enlarge the hall, so that nothing overlaps or reaches beyond the walls.
    ru: Переставить оборудование или увеличить зал, чтобы габариты не накладывались и не выходили за стены.
  reading:
    en: Whatever passages TKP 45-4.01-32 asks, a hall must at least hold its equipment. This is checked only on a plan.
    ru: Каких бы проходов ни требовал ТКП 45-4.01-32, зал должен вмещать оборудование. Проверяется только по плану.
  when: given(hall.equipment)
  check: not any(passage.overlap for passage in hall.clearances)
  given: {hall.equipment: 1, hall.clearances: [{overlap: false}]}
  examples:
    - vary: {hall.clearances.0.overlap: {false: pass, true: fail}}
    - {hall.equipment: null, expect: not_applicable}

- id: tkp200/13.2.2/rows
  clause: "13.2.2"
  level: mandatory
  title: {en: Rows of pumps, ru: Число рядов насосов}
  remedy: {en: Set up to three pumps in one row and more in two., ru: "До трёх насосов установить в один ряд, большее число — в два."}
  reading:
    en: >-
      Duty and standby pumps are counted together, and three still go in one row. A staggered layout is two rows.
      Figure 8.1 shows four pumps in one row, but only as an example of pipework, so this clause prevails.
    ru: >-
      Рабочие и резервные насосы считаются вместе; три насоса ещё ставят в один ряд. Шахматное расположение считается
      двухрядным. Четыре насоса в ряд на рисунке 8.1 — лишь пример обвязки, поэтому действует этот пункт.
  when: count(hall.pumps) > 1
  check: hall.rows == (1 if count(hall.pumps) <= 3 else 2)
  examples:
    - {hall.pumps: 3, vary: {hall.rows: {1: pass, 2: fail}}}
    - {hall.pumps: 4, vary: {hall.rows: {1: fail, 2: pass, 3: fail}}}
    - {hall.rows: 1, vary: {hall.pumps: {1: not_applicable, 2: pass}}}

- id: tkp200/13.1.6/shape
  clause: "13.1.6"
  level: mandatory
  title: {en: Straight-walled building for more than three pumps, ru: Прямоугольное здание при числе насосов более трёх}
  remedy: {en: Make the building rectangular in plan., ru: Принять здание прямоугольным в плане.}
  reading:
    en: A surface or half-sunken station counts as shallow. The clause sets rectangular against round, so only a round hall fails.
    ru: Малым заглублением считается наземная или полузаглублённая станция. Пункт противопоставляет прямоугольное здание круглому, поэтому нарушение — только круглый зал.
  when: building.setting != "sunken" and count(hall.pumps) > 3
  check: not hall.round
  given: {building.setting: half_sunken, hall.pumps: 4, hall.round: true}
  examples:
    - vary: {hall.round: {true: fail, false: pass}}
    - {hall.pumps: 3, expect: not_applicable}
    - {building.setting: sunken, expect: not_applicable}
