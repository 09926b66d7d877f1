- id: sp31/12.8/manhole
  clause: "12.8"
  level: mandatory
  title: {en: Size of the tank's manhole, ru: Размер горловины люка}
  remedy: {en: Make the manhole at least 800 mm across., ru: Принять горловину не менее 800 мм в свету.}
  each: &open_tanks tank in tanks if tank.kind in ["reservoir", "tower"]
  check: tank.manhole >= 800 mm
  given: {tank.kind: reservoir}
  examples:
    - vary: {tank.manhole: {799 mm: fail, 800 mm: pass, 801 mm: pass, "null": no_data}}
    - {tank.kind: hydropneumatic, expect: not_applicable}

- id: sp31/12.9/inlet-rim
  clause: "12.9"
  level: mandatory
  title: {en: Height of the inlet's rim above the water, ru: Превышение кромки подводящей трубы над водой}
  remedy:
    en: End the inlet in a diffuser or a chamber whose top is 50 to 100 mm above the highest level.
    ru: Закончить подводящую трубу диффузором или камерой с верхом на 50–100 мм выше наибольшего уровня.
  reading: &both_ends
    en: The code writes "not less than" where it means a floor. Here it gives a band, so both ends bind.
    ru: Где имеется в виду нижний предел, в своде правил сказано «не менее». Здесь задан диапазон, поэтому обязательны обе границы.
  each: *open_tanks
  check: 50 mm <= tank.inlet_height <= 100 mm
  given: {tank.kind: reservoir}
  examples:
    - vary: {tank.inlet_height: {49.9 mm: fail, 50 mm: pass, 100 mm: pass, 100.1 mm: fail, "null": no_data}}

- id: sp31/12.11/overflow-layer
  clause: "12.11"
  level: mandatory
  title: {en: Water layer on the overflow's rim, ru: Слой воды на кромке перелива}
  remedy: {en: Lengthen the overflow's rim., ru: Увеличить длину кромки переливного устройства.}
  each: *open_tanks
  check: tank.overflow_layer <= 100 mm
  given: {tank.kind: reservoir}
  examples:
    - vary: {tank.overflow_layer: {99.9 mm: pass, 100 mm: pass, 100.1 mm: fail, "null": no_data}}

- id: sp31/12.12/drain
  clause: "12.12"
  level: mandatory
  title: {en: Size of the tank's drain pipe, ru: Диаметр спускного трубопровода}
  remedy: {en: Use a drain pipe of DN 100 to 150., ru: Принять спускной трубопровод диаметром 100–150 мм.}
  reading: *both_ends
  each: *open_tanks
  check: 100 mm <= tank.drain_dn <= 150 mm
  given: {tank.kind: reservoir}
  examples:
    - vary: {tank.drain_dn: {99.9: fail, 100: pass, 150: pass, 150.1: fail, "null": no_data}}

- id: sp31/12.12/floor-slope
  clause: "12.12"
  level: mandatory
  title: {en: Fall of the tank's floor to the drain, ru: Уклон днища к спускному трубопроводу}
  remedy: {en: Give the floor a fall of at least 0.005 to the drain., ru: Выполнить днище с уклоном к спуску не менее 5 ‰.}
  each: *open_tanks
  check: tank.floor_slope >= 5 ‰
  given: {tank.kind: reservoir}
  examples:
    - vary: {tank.floor_slope: {4.99 ‰: fail, 5 ‰: pass, 5.01 ‰: pass, "null": no_data}}

- id: sp31/12.14/air-space
  clause: "12.14"
  level: mandatory
  title: {en: Air space under the reservoir's roof, ru: Воздушное пространство под перекрытием резервуара}
  remedy:
    en: Leave 200 to 300 mm between the highest water level and the roof.
    ru: Оставить между наибольшим уровнем воды и перекрытием 200–300 мм.
  reading: *both_ends
  each: tank in tanks if tank.kind == "reservoir"
  check: 200 mm <= tank.air_space <= 300 mm
  given: {tank.kind: reservoir}
  examples:
    - vary: {tank.air_space: {199.9 mm: fail, 200 mm: pass, 300 mm: pass, 300.1 mm: fail, "null": no_data}}
    - {tank.kind: tower, expect: not_applicable}

- id: sp31/12.8/equipment
  clause: "12.8"
  also: ["12.6", "12.14", "12.15"]
  level: mandatory
  title: {en: Equipment of the tanks, ru: Оснащение ёмкостей}
  remedy: {en: Add the missing equipment to the tanks., ru: Дополнить оснащение ёмкостей.}
  question:
    en: >-
      Has each tank frost protection, fixed ladders to its floor, a wash line, a guard against overfilling, vents that
      keep the vacuum within 80 mm of water, and hatches near the pipe ends, 0.2 m above the roof insulation?
    ru: >-
      Есть ли у каждой ёмкости защита от замерзания и переполнения, стационарные лестницы до дна, промывочный
      водопровод, вентиляция с вакуумом не глубже 80 мм вод. ст. и люки у концов труб, на 0,2 м выше утепления?
  when: &any_open_tank any(tank.kind in ["reservoir", "tower"] for tank in tanks)
  given: {tanks: 1}
  examples: &open_or_closed
    - vary: {tanks.0.kind: {reservoir: manual, hydropneumatic: not_applicable}}

- id: sp31/12.10/outflows
  clause: "12.10"
  also: ["12.11", "12.13"]
  level: mandatory
  title: {en: "Outlet, overflow and drain of the tanks", ru: "Отводящий, переливной и спускной трубопроводы ёмкостей"}
  remedy: {en: Complete the details of these pipes., ru: Доработать узлы этих трубопроводов.}
  question:
    en: >-
      Has the outlet a grating and a bellmouth clear of the floor and walls (or a foot valve up to DN 200), does the
      overflow pass the greatest inflow less the least draw, and do it and the drain end above water, with an air break?
    ru: >-
      Есть ли на отводе решётка и конфузор с отступом от дна и стен (или приёмный клапан до DN 200), пропускает ли
      перелив наибольшую подачу за вычетом наименьшего отбора, выведены ли он и спуск без подтопления, с разрывом струи?
  when: *any_open_tank
  given: {tanks: 1}
  examples: *open_or_closed

- id: sp31/12.15/drinking-water
  clause: "12.15"
  also: ["12.8", "12.11", "12.13"]
  level: mandatory
  title: {en: Sanitary protection of drinking-water tanks, ru: Санитарная защита ёмкостей питьевой воды}
  remedy: {en: Close every way by which the water could be fouled., ru: Исключить пути загрязнения воды.}
  question:
    en: >-
      Are the hatches airtight, lockable and sealable, is incoming air cleaned, has the overflow a water seal, and
      do it and the drain go only to a storm sewer or a ditch?
    ru: >-
      Герметичны ли люки, запираются ли они и пломбируются, очищается ли входящий воздух, есть ли на переливе
      гидрозатвор и отведены ли перелив и спуск только в дождевую канализацию или канаву?
  when: any(tank.kind in ["reservoir", "tower"] and tank.drinking_water for tank in tanks)
  given: {tanks: [{kind: reservoir}]}
  examples:
    - vary: {tanks.0.drinking_water: {true: manual, false: not_applicable}}

- id: sp31/12.20/tower
  clause: "12.20"
  also: ["12.19", "12.21"]
  level: mandatory
  title: {en: Risers and shaft of the tower, ru: Стояки и ствол водонапорной башни}
  remedy: {en: Complete the design of the tower., ru: Доработать проект башни.}
  question:
    en: >-
      Have risers that are fixed rigidly in the tank's floor got compensators, is the tower protected from lightning,
      and are any rooms in its shaft free of dust, smoke and gas?
    ru: >-
      Есть ли компенсаторы на стояках, жёстко заделанных в днище, защищена ли башня от молнии и свободны ли
      помещения в её стволе от пыли, дыма и газов?
  when: any(tank.kind == "tower" for tank in tanks)
  given: {tanks: 1}
  examples:
    - vary: {tanks.0.kind: {tower: manual, reservoir: not_applicable}}
