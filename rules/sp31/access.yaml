- id: sp31/13.7/platform
  clause: "13.7"
  level: mandatory
  title: {en: Height of a service point above the floor or its platform, ru: Высота места обслуживания над полом или площадкой}
  remedy:
    en: For a point more than 1.4 m above the floor, provide a platform no more than 1 m below it.
    ru: Для места обслуживания выше 1,4 м от пола предусмотреть площадку или мостик не более чем на 1 м ниже него.
  each: point in hall.service_points
  check: point.height <= 1.4 m or point.height - point.platform_height <= (1 m if point.platform_height > 0 m else 1.4 m)
  examples:
    - {point.platform_height: 0 m, point.height: 1.8 m, expect: fail, limit: 1.4 m}
    - {point.platform_height: 1 mm, point.height: 1.8 m, expect: fail, limit: 1 m}
    - {point.height: 1.4 m, expect: pass}
    - {point.platform_height: 0 m, vary: {point.height: {1399 mm: pass, 1.4 m: pass, 1401 mm: fail}}}
    - {point.platform_height: 1.3 m, vary: {point.height: {2299 mm: pass, 2.3 m: pass, 2301 mm: fail}}}
    - {point.height: 2 m, expect: no_data}

- id: sp31/13.8/headroom
  clause: "13.8"
  level: mandatory
  title: {en: Headroom under a platform with equipment below, ru: Высота под площадкой с оборудованием внизу}
  remedy: {en: Raise the platform or move the equipment from under it., ru: Поднять площадку или убрать из-под неё оборудование и арматуру.}
  each: deck in hall.decks
  check: deck.headroom >= 1.8 m
  examples:
    - vary: {deck.headroom: {1799 mm: fail, 1.8 m: pass, 1801 mm: pass}}

- id: sp31/13.8/removable-cover
  clause: "13.8"
  level: mandatory
  title: {en: Access from above to equipment under a platform, ru: Доступ сверху к оборудованию под площадкой}
  remedy: {en: Provide a removable cover or openings over the equipment., ru: Предусмотреть над оборудованием съёмный настил или проёмы.}
  each: deck in hall.decks
  check: deck.removable
  examples:
    - vary: {deck.removable: {true: pass, false: fail}}

- id: sp31/10.18/lift
  clause: "10.18"
  level: mandatory
  title: {en: Passenger lift in a deep station, ru: Пассажирский лифт в глубокой станции}
  remedy: {en: Provide a passenger lift to ГОСТ Р 58053., ru: Предусмотреть пассажирский лифт по ГОСТ Р 58053.}
  when: >-
    building.setting != "surface"
    and ((automation.control == "automatic" and hall.depth >= 20 m) or (automation.permanent_staff and hall.depth > 15 m))
  check: building.passenger_lift
  given: {building: {setting: sunken, passenger_lift: false}, automation: {control: automatic, permanent_staff: false}}
  examples:
    - vary: {hall.depth: {19.99 m: not_applicable, 20 m: fail, 20.01 m: fail}}
    - {automation.permanent_staff: true, vary: {hall.depth: {14.99 m: not_applicable, 15 m: not_applicable, 15.01 m: fail}}}
    - {hall.depth: 25 m, building.passenger_lift: true, expect: pass}
    - {building.setting: surface, expect: not_applicable}

- id: sp31/15.15/exit-stair
  clause: "15.15"
  level: mandatory
  title: {en: Stair out of a sunken hall, ru: Лестница для выхода из заглублённого зала}
  remedy: {en: Provide a stair out of the sunken hall., ru: Предусмотреть лестницу для выхода из заглублённого зала.}
  when: building.setting != "surface" and count(hall.pumps) > 0
  check: any(stair.purpose == "exit" for stair in hall.stairs)
  given: {building.setting: sunken, hall.pumps: 1}
  examples:
    - {hall.stairs: [{purpose: exit}], expect: pass}
    - {hall.stairs: [{purpose: platform}], expect: fail}
    - {hall.pumps: 0, expect: not_applicable}

- id: sp31/15.15/stair-width
  clause: "15.15"
  level: mandatory
  title: {en: Stair width, ru: Ширина лестницы}
  remedy: {en: Widen the stair., ru: Увеличить ширину лестницы.}
  each: stair in hall.stairs
  tables:
    - by: [purpose]
      gives: [least_width]
      rows:
        - [exit, 0.9 m]
        - [platform, 0.7 m]
        - [crossing, 0.5 m]
  check: (stair.purpose == "crossing" and stair.ladder) or stair.width >= least_width(stair.purpose)
  excused_if: &short_ladder stair.purpose == "platform" and stair.ladder and stair.rise <= 2 m
  question: &cramped
    en: Is the place so cramped that only a ladder fits?
    ru: Настолько ли стеснены условия, что возможна только стремянка?
  given: {stair.ladder: false}
  examples:
    - {stair.purpose: exit, vary: {stair.width: {899 mm: fail, 900 mm: pass, 901 mm: pass}}}
    - {stair.purpose: platform, vary: {stair.width: {699 mm: fail, 700 mm: pass, 701 mm: pass}}}
    - {stair.purpose: crossing, vary: {stair.width: {499 mm: fail, 500 mm: pass, 501 mm: pass}}}
    - {stair: {purpose: crossing, ladder: true}, expect: pass}
    - {stair: {purpose: platform, ladder: true, width: 0.5 m}, vary: {stair.rise: {1999 mm: manual, 2 m: manual, 2001 mm: fail}}}

- id: sp31/15.15/stair-angle
  clause: "15.15"
  level: mandatory
  title: {en: Stair angle, ru: Угол наклона лестницы}
  remedy: {en: Make the stair less steep., ru: Уменьшить угол наклона лестницы.}
  each: stair in hall.stairs if stair.purpose != "crossing"
  check: stair.angle <= (45 ° if stair.purpose == "exit" and hall.longest_side > 12 m else 60 °)
  excused_if: *short_ladder
  question: *cramped
  given: {stair: {purpose: exit, ladder: false}}
  examples:
    - {hall.longest_side: 12.01 m, vary: {stair.angle: {44.9°: pass, 45°: pass, 45.1°: fail}}}
    - {hall.longest_side: 12 m, vary: {stair.angle: {59.9°: pass, 60°: pass, 60.1°: fail}}}
    - {stair.purpose: platform, stair.angle: 60°, expect: pass}
    - {stair: {purpose: platform, ladder: true, angle: 90°}, vary: {stair.rise: {1999 mm: manual, 2 m: manual, 2001 mm: fail}}}
