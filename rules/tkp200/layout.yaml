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
  remedy: {en: Bring the passages into line with ТКП 45-4.01-32., ru: Привести ширину проходов в соответствие с ТКП 45-4.01-32.}
  question:
    en: >-
      For orientation only, СП 31.13330 asks 1 m between pumps, 1 m to a wall (0.7 m if sunken), 0.7 m between
      projections and 2 m before a switchboard. Do the passages meet ТКП 45-4.01-32, 12.2.23?
    ru: >-
      Для ориентира: по СП 31.13330 между насосами 1 м, до стены 1 м (в заглублённом зале 0,7 м), между выступающими
      частями 0,7 м, перед щитом 2 м. Отвечают ли проходы ТКП 45-4.01-32 (12.2.23)?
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

- id: tkp200/13.2.2/rows
  clause: "13.2.2"
  level: mandatory
  title: {en: Rows of pumps, ru: Число рядов насосов}
  remedy: {en: Set up to three pumps in one row and more in two., ru: "До трёх насосов установить в один ряд, большее число — в два."}
  reading:
    en: Duty and standby pumps are counted together, and three still go in one row. A staggered layout is two rows.
    ru: Рабочие и резервные насосы считаются вместе; три насоса ещё ставят в один ряд. Шахматное расположение считается двухрядным.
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

- id: tkp200/10.3.9/foundation-length
  clause: "10.3.9"
  level: mandatory
  title: {en: Length of a pump's foundation, ru: Длина фундамента насоса}
  remedy: {en: Make the foundation at least 150 mm longer than the frame., ru: Принять фундамент длиннее рамы не менее чем на 150 мм.}
  reading: &in_all {en: "The 150 mm is added to the whole size, not on each side.", ru: "150 мм прибавляются к размеру в целом, а не с каждой стороны."}
  each: pump in hall.pumps
  check: pump.foundation.length >= pump.type.unit.frame_length + 150 mm
  unit: mm
  examples:
    - {pump.type.unit.frame_length: 2 m, vary: {pump.foundation.length: {2149.5 mm: fail, 2150 mm: pass, 2151 mm: pass}}}
    - {pump.foundation.length: 2 m, expect: no_data}

- id: tkp200/10.3.9/foundation-width
  clause: "10.3.9"
  level: mandatory
  title: {en: Width of a pump's foundation, ru: Ширина фундамента насоса}
  remedy: {en: Make the foundation at least 150 mm wider than the frame., ru: Принять фундамент шире рамы не менее чем на 150 мм.}
  reading: *in_all
  each: pump in hall.pumps
  check: pump.foundation.width >= pump.type.unit.frame_width + 150 mm
  unit: mm
  examples:
    - {pump.type.unit.frame_width: 0.8 m, vary: {pump.foundation.width: {949.5 mm: fail, 950 mm: pass, 951 mm: pass}}}

- id: tkp200/10.3.10/anchoring
  clause: "10.3.10"
  also: ["10.3.9"]
  level: mandatory
  title: {en: Depth of foundations and anchoring of frames, ru: Заложение фундаментов и крепление рам}
  remedy: {en: Calculate the foundations and show the anchor bolts., ru: Рассчитать фундаменты и показать анкерные болты.}
  question:
    en: Is the depth of the foundations calculated for the soil, and are the frames bolted down as the maker directs?
    ru: Рассчитана ли глубина фундаментов по грунтам и закреплены ли рамы анкерами по указаниям изготовителя?

- id: tkp200/10.3.11/foundation-height
  clause: "10.3.11"
  level: mandatory
  title: {en: Height of a pump's foundation above the floor, ru: Высота фундамента насоса над полом}
  remedy: {en: Raise the top of the foundation., ru: Поднять верх фундамента.}
  each: pump in hall.pumps
  check: pump.foundation.height >= 100 mm
  unit: mm
  examples:
    - vary: {pump.foundation.height: {99.9 mm: fail, 100 mm: pass, 100.1 mm: pass}}

- id: tkp200/10.3.14/sump
  clause: "10.3.14"
  level: mandatory
  same_as: sp31/10.17/sump

- id: tkp200/10.3.14/sump-size
  clause: "10.3.14"
  level: mandatory
  title: {en: Side of the sump, ru: Размер приямка в плане}
  remedy: {en: Make the sump at least 0.5 by 0.5 m in plan., ru: "Принять приямок в плане не менее 0,5 × 0,5 м."}
  when: hall.sump.present
  check: hall.sump.length >= 0.5 m and hall.sump.width >= 0.5 m
  given: {hall.sump: {present: true, length: 1 m, width: 1 m}}
  examples:
    - vary: {hall.sump.length: {499 mm: fail, 500 mm: pass, 501 mm: pass}}
    - vary: {hall.sump.width: {499 mm: fail, 500 mm: pass, 501 mm: pass}}
    - {hall.sump.present: false, expect: not_applicable}

- id: tkp200/10.3.14/sump-depth
  clause: "10.3.14"
  level: mandatory
  title: {en: Depth of the sump, ru: Глубина приямка}
  remedy: {en: Deepen the sump., ru: Увеличить глубину приямка.}
  reading: {en: "Of the three sizes given, the last is taken as the depth.", ru: Из трёх указанных размеров последний принят за глубину.}
  when: hall.sump.present
  check: hall.sump.depth >= 0.7 m
  examples:
    - {hall.sump.present: true, vary: {hall.sump.depth: {699 mm: fail, 700 mm: pass, 701 mm: pass}}}

- id: tkp200/10.3.14/outfall
  clause: "10.3.14"
  level: mandatory
  title: {en: Sump drained to the storm sewer, ru: Отвод из приямка в дождевую канализацию}
  remedy: {en: Lead the sump's water to the storm sewer., ru: Направить воду из приямка в дождевую канализацию.}
  when: hall.sump.present
  check: hall.sump.outfall == "storm_sewer"
  examples:
    - {hall.sump.present: true, vary: {hall.sump.outfall: {storm_sewer: pass, sewer: fail}}}

- id: tkp200/10.3.14/capacity
  clause: "10.3.14"
  level: mandatory
  title: {en: Capacity of the sump and its drain, ru: Вместимость приямка и пропускная способность отвода}
  remedy: {en: Size the sump and the storm sewer for a burst., ru: Рассчитать приямок и дождевую канализацию на аварийный расход.}
  when: hall.sump.present
  question:
    en: Is the sump sized for the water that it takes, and the storm sewer for a burst pipe or valve?
    ru: Рассчитан ли приямок на поступающую воду, а дождевая канализация — на расход при разрыве трубы или арматуры?
  examples:
    - vary: {hall.sump.present: {true: manual, false: not_applicable}}
