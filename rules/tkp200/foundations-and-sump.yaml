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
  when: count(hall.pumps) > 0
  examples:
    - vary: {hall.pumps: {0: not_applicable, 1: manual}}

- id: tkp200/10.3.11/foundation-height
  clause: "10.3.11"
  level: mandatory
  title: {en: Height of a pump's foundation above the floor, ru: Высота фундамента насоса над полом}
  remedy: {en: Raise the foundation at least 100 mm above the floor., ru: Поднять верх фундамента не менее чем на 100 мм над полом.}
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
  remedy: {en: Make the sump at least 0.7 m deep., ru: "Принять глубину приямка не менее 0,7 м."}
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
