- id: tkp200/10.3.5/assembly-area
  clause: "10.3.5"
  level: mandatory
  title: {en: Assembly area, ru: Монтажная площадка}
  remedy: {en: Provide an assembly area at ground level at the end of the building., ru: Предусмотреть монтажную площадку в торце здания на уровне земли.}
  when: count(hall.pumps) > 0
  check: hall.assembly_area.present
  examples:
    - {hall.pumps: 1, vary: {hall.assembly_area.present: {true: pass, false: fail}}}
    - {hall.pumps: 0, expect: not_applicable}

- id: tkp200/10.3.5/passage-around-unit
  clause: "10.3.5"
  level: mandatory
  same_as: sp31/13.4/passage-around-unit

- id: tkp200/10.3.5/level
  clause: "10.3.5"
  level: mandatory
  title: {en: Level of the assembly area, ru: Отметка монтажной площадки}
  remedy: {en: Raise the assembly area to ground level., ru: Поднять монтажную площадку до уровня земли.}
  reading:
    en: A floor normally stands a little above the ground and no tolerance is given, so only an area below ground fails.
    ru: Пол обычно немного выше земли, а допуск не задан, поэтому нарушением считается только площадка ниже уровня земли.
  when: hall.assembly_area.present
  check: hall.assembly_area.level >= site.ground_level
  examples:
    - {hall.assembly_area.present: true, site.ground_level: 100, vary: {hall.assembly_area.level: {99.99: fail, 100: pass, 100.15: pass}}}

- id: tkp200/10.3.5/access
  clause: "10.3.5"
  also: ["10.3.3", "13.4.2"]
  level: mandatory
  title: {en: Use of the assembly area, ru: Условия работы на монтажной площадке}
  remedy: {en: Move or enlarge the assembly area., ru: Изменить положение или размеры монтажной площадки.}
  when: hall.assembly_area.present
  question:
    en: >-
      Is the area at ground level at the hall's end by the access road, where a vehicle can drive in, the hook can
      reach and unload the largest item, and a pump can be stripped? It is usually as wide as the hall and one and a
      half pump spacings long.
    ru: >-
      Находится ли площадка на уровне земли в торце зала у подъезда, может ли на неё въехать транспорт, кран — снять
      с него самый крупный груз, и хватает ли места для разборки насоса? Обычно её ширина равна ширине зала, а длина
      — полутора шагам насосов.
  show: [{value: hall.assembly_area.length}, {value: hall.assembly_area.width}, {value: hall.assembly_area.level}, {value: site.ground_level}]
  examples:
    - vary: {hall.assembly_area.present: {true: manual, false: not_applicable}}

- id: tkp200/10.3.6/railing
  clause: "10.3.6"
  level: mandatory
  title: {en: Railing of the assembly area, ru: Ограждение монтажной площадки}
  remedy: {en: Rail the assembly area to a height of 0.7 m., ru: "Выполнить ограждение монтажной площадки высотой 0,7 м."}
  reading:
    en: The height is taken as a minimum. A half-sunken station has the same drop, so it is checked too.
    ru: Высота принята как наименьшая. В полузаглублённой станции есть такой же перепад, поэтому она тоже проверяется.
  when: building.setting != "surface" and hall.assembly_area.present
  check: hall.assembly_area.railing_height >= 0.7 m
  given: {building.setting: sunken, hall.assembly_area.present: true}
  examples:
    - vary: {hall.assembly_area.railing_height: {699 mm: fail, 700 mm: pass, 701 mm: pass}}
    - {building.setting: surface, expect: not_applicable}

- id: tkp200/10.3.12/gate
  clause: "10.3.12"
  level: mandatory
  title: {en: Gate to the assembly area, ru: Ворота на монтажную площадку}
  remedy: {en: Provide a gate for bringing in equipment., ru: Предусмотреть ворота для доставки оборудования.}
  when: hall.assembly_area.present
  check: hall.gate.present
  examples:
    - {hall.assembly_area.present: true, vary: {hall.gate.present: {true: pass, false: fail}}}

- id: tkp200/10.3.12/gate-width
  clause: "10.3.12"
  level: mandatory
  title: {en: Gate width, ru: Ширина ворот}
  remedy: {en: Make the gate 0.25 to 0.3 m wider than the widest unit., ru: "Принять ворота на 0,25–0,3 м шире самого широкого агрегата."}
  reading:
    en: Any margin from 0.25 m meets the clause; a wider gate is no breach.
    ru: Пункту отвечает любой запас от 0,25 м; более широкие ворота нарушением не считаются.
  when: hall.gate.present
  check: hall.gate.width >= hall.widest_unit + 0.25 m
  given: {hall.gate.present: true, hall.widest_unit: 1.2 m}
  examples:
    - vary: {hall.gate.width: {1449 mm: fail, 1450 mm: pass, 1451 mm: pass, 3 m: pass}}

- id: tkp200/10.3.12/gate-height
  clause: "10.3.12"
  level: mandatory
  title: {en: Gate height, ru: Высота ворот}
  remedy: {en: Make the gate 3 m high or more., ru: Принять высоту ворот не менее 3 м.}
  when: hall.gate.present
  check: hall.gate.height >= 2.5 m
  prefer: hall.gate.height >= 3 m
  examples:
    - {hall.gate.present: true, vary: {hall.gate.height: {2499 mm: fail, 2.5 m: warning, 2999 mm: warning, 3 m: pass, 3001 mm: pass}}}

- id: tkp200/10.3.12/gate-for-vehicle
  clause: "10.3.12"
  level: mandatory
  same_as: sp31/13.4/gate-for-vehicle
