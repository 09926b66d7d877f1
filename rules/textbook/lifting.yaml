- id: textbook/VII.1/lifting-gear
  clause: VII.1
  level: recommended
  title: {en: Lifting gear, ru: Грузоподъёмное оборудование}
  remedy:
    en: Provide permanent or temporary gear for installing and removing the units.
    ru: Предусмотреть постоянное или временное устройство для монтажа и демонтажа агрегатов.
  when: count(hall.pumps) > 0
  check: hall.crane.present
  given: {hall.pumps: 1}
  examples:
    - vary: {hall.crane.present: {true: pass, false: warning}}
    - {hall.pumps: 0, expect: not_applicable}

- id: textbook/VII.8/simple-gear
  clause: VII.8
  level: recommended
  title: {en: Load on a tripod or a fixed hoist, ru: Масса груза для треноги или неподвижной тали}
  remedy:
    en: For parts heavier than 500 kg provide a monorail or a crane.
    ru: Для деталей тяжелее 500 кг предусмотреть монорельс или кран.
  when: count(hall.pumps) > 0 and hall.crane.present and hall.crane.kind in ["rigging", "portable"]
  check: hall.heaviest_load <= 500 kg
  given: {hall: {pumps: 1, crane.kind: portable}}
  examples:
    - vary: {hall.heaviest_load: {300 kg: pass, 500 kg: pass, 501 kg: warning}}
    - {hall.crane.kind: hoist, expect: not_applicable}
    - {hall.pumps: 0, expect: not_applicable}

- id: textbook/VII.8/travelling-crane
  clause: VII.8
  level: recommended
  title: {en: Travelling crane for four units or more, ru: Кран при четырёх и более агрегатах}
  remedy:
    en: Serve the hall by one bridge or underslung crane instead of fixed beams.
    ru: Заменить неподвижные балки одним мостовым или подвесным краном.
  when: count(hall.pumps) >= 4 and hall.crane.present
  check: hall.crane.kind in ["underslung", "bridge"]
  given: {hall.pumps: 4}
  examples:
    - vary: {hall.crane.kind: {bridge: pass, underslung: pass, hoist: warning}}
    - {hall.pumps: 3, expect: not_applicable}

- id: textbook/VII.8/crane-capacity
  clause: VII.8
  level: recommended
  title: {en: Lifting capacity, ru: Грузоподъёмность}
  remedy:
    en: Take gear that lifts the heaviest part of a unit.
    ru: Принять грузоподъёмность не менее массы самой тяжёлой детали агрегата.
  reading:
    en: Unless the heaviest part is given, the unit is taken to be lifted whole.
    ru: Если масса самой тяжёлой детали не задана, считается, что агрегат поднимают целиком.
  when: count(hall.pumps) > 0 and hall.crane.present
  check: hall.crane.capacity >= hall.heaviest_load
  given: {hall: {pumps: 1, heaviest_load: 2 t}}
  examples:
    - vary: {hall.crane.capacity: {1 t: warning, 2 t: pass, 3.2 t: pass}}
    - {hall.pumps: 0, expect: not_applicable}

- id: textbook/VII.8/electric-crane
  clause: VII.8
  level: recommended
  title: {en: Electric drive of the crane, ru: Электропривод крана}
  remedy:
    en: Take an electric crane for parts heavier than 3–5 t.
    ru: При массе деталей более 3–5 т принять кран с электроприводом.
  when: count(hall.pumps) > 0 and hall.crane.present and hall.heaviest_load > 3 t
  check: hall.crane.electric
  given: {hall: {pumps: 1, heaviest_load: 3.01 t}}
  examples:
    - vary: {hall.crane.electric: {true: pass, false: warning}}
    - {hall.heaviest_load: 3 t, expect: not_applicable}
    - {hall.pumps: 0, expect: not_applicable}
