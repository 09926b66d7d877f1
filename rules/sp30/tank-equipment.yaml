- id: sp30/14.5/room-height
  clause: "14.5"
  level: mandatory
  title: {en: Height of the tank room, ru: Высота помещения бака}
  remedy:
    en: Put the tank in a room at least 2.2 m high.
    ru: Разместить бак в помещении высотой не менее 2,2 м.
  reading: &open_tanks
    en: A break tank is read as an open storage tank, so the clause holds for it as for a header tank.
    ru: Приёмный бак отнесён к безнапорным бакам-аккумуляторам, поэтому пункт применяется к нему, как к водонапорному.
  each: &open_tank tank in tanks if tank.kind in ["header", "break"]
  check: tank.room.height >= 2.2 m
  examples:
    - {tank.kind: header, vary: {tank.room.height: {2.199 m: fail, 2.2 m: pass, "null": no_data}}}
    - {tank.kind: hydropneumatic, expect: not_applicable}

- id: sp30/14.5/temperature
  clause: "14.5"
  level: mandatory
  title: {en: Temperature of the tank room, ru: Температура в помещении бака}
  remedy:
    en: Keep the tank room above freezing.
    ru: Обеспечить в помещении бака положительную температуру.
  reading: *open_tanks
  each: *open_tank
  check: tank.room.temperature > 0 °C
  examples:
    - {tank.kind: header, vary: {tank.room.temperature: {0 °C: fail, 0.001 °C: pass, "null": no_data}}}

- id: sp30/14.5/side-clearance
  clause: "14.5"
  level: mandatory
  title: {en: Clearance from the tank to the structure, ru: Расстояние от бака до строительных конструкций}
  remedy:
    en: Leave at least 0.7 m around the tank.
    ru: Оставить между баком и конструкциями не менее 0,7 м.
  reading: &header_tanks
    en: The clause gives these distances for header tanks, so a break tank that lacks them is left to a person.
    ru: Расстояния заданы в пункте для водонапорных баков, поэтому отступление у приёмного бака оценивает эксперт.
  question: &serviceable
    en: The figure is for header tanks. Can this break tank be inspected and serviced?
    ru: Норма задана для водонапорных баков. Можно ли осмотреть и обслужить этот приёмный бак?
  each: *open_tank
  check: tank.room.side_clearance >= 0.7 m
  excused_if: tank.kind == "break"
  examples:
    - {tank: {kind: break, room.side_clearance: 0.1 m}, expect: manual}
    - {tank.kind: header, vary: {tank.room.side_clearance: {0.699 m: fail, 0.7 m: pass, "null": no_data}}}

- id: sp30/14.5/float-valve-clearance
  clause: "14.5"
  level: mandatory
  title: {en: Clearance on the float-valve side, ru: Расстояние до конструкций со стороны поплавкового клапана}
  remedy:
    en: Leave at least 1 m on the side of the float valve.
    ru: Оставить со стороны поплавкового клапана не менее 1 м.
  reading: *header_tanks
  question: *serviceable
  each: *open_tank
  check: tank.room.float_valve_clearance >= 1 m
  excused_if: tank.kind == "break"
  examples:
    - {tank: {kind: break, room.float_valve_clearance: 0.1 m}, expect: manual}
    - {tank.kind: header, vary: {tank.room.float_valve_clearance: {0.999 m: fail, 1 m: pass, "null": no_data}}}

- id: sp30/14.5/top-clearance
  clause: "14.5"
  level: mandatory
  title: {en: Clearance above the tank, ru: Расстояние от верха бака до перекрытия}
  remedy:
    en: Leave at least 0.6 m between the tank and the ceiling.
    ru: Оставить между верхом бака и перекрытием не менее 0,6 м.
  reading: *header_tanks
  question: *serviceable
  each: *open_tank
  check: tank.room.top_clearance >= 0.6 m
  excused_if: tank.kind == "break"
  examples:
    - {tank: {kind: break, room.top_clearance: 0.1 m}, expect: manual}
    - {tank.kind: header, vary: {tank.room.top_clearance: {0.599 m: fail, 0.6 m: pass, "null": no_data}}}

- id: sp30/14.5/tray
  clause: "14.5"
  level: mandatory
  title: {en: Clearance from the tray to the tank, ru: Расстояние от поддона до дна бака}
  remedy:
    en: Provide a tray at least 0.5 m below the tank.
    ru: Предусмотреть поддон не менее чем в 0,5 м от дна бака.
  reading: *open_tanks
  each: *open_tank
  check: tank.room.tray_clearance >= 0.5 m
  examples:
    - {tank.kind: header, vary: {tank.room.tray_clearance: {0.499 m: fail, 0.5 m: pass, "null": no_data}}}

- id: sp30/14.5/room
  clause: "14.5"
  level: mandatory
  title: {en: Services and structure of the tank room, ru: Устройство помещения бака}
  remedy:
    en: Ventilate and light the room, and build its bearing structure of non-combustible materials.
    ru: Предусмотреть вентиляцию и освещение помещения и негорючие несущие конструкции.
  question:
    en: Is the tank room ventilated and lit, and is its bearing structure non-combustible?
    ru: Есть ли в помещении бака вентиляция и освещение, негорючи ли его несущие конструкции?
  when: any(tank.kind in ["header", "break"] for tank in tanks)
  examples:
    - {tanks: 1, vary: {tanks.0.kind: {header: manual, hydropneumatic: not_applicable}}}

- id: sp30/14.4/material
  clause: "14.4"
  level: mandatory
  title: {en: Material and coating of the tanks, ru: Материал и покрытие баков}
  remedy:
    en: Use metal tanks protected from corrosion inside and out, with a lining fit for drinking water.
    ru: Применить металлические баки с антикоррозионной защитой снаружи и изнутри, допущенной для питьевой воды.
  question:
    en: >-
      Are drinking-water and storage tanks of metal, protected inside and out with approved materials? Only a cold-water
      storage tank may be of an approved polymer.
    ru: >-
      Выполнены ли баки питьевой воды и баки-аккумуляторы из металла с разрешённой защитой снаружи и изнутри? Полимерным
      может быть только бак-аккумулятор холодной питьевой воды.
  when: count(tanks) > 0
  examples:
    - vary: {tanks: {0: not_applicable, 1: manual}}

- id: sp30/14.6/pipes
  clause: "14.6"
  level: mandatory
  title: {en: Pipes and instruments of an open tank, ru: Трубопроводы и приборы открытого бака}
  remedy:
    en: Complete the pipes and instruments of the tank.
    ru: Дополнить обвязку и приборы бака.
  question:
    en: >-
      Has each open tank an inlet with a stop valve before each float valve, an outlet, overflow, drain, tray drain and
      25 mm vent, circulation where needed, level switches, and level indication or a tell-tale pipe?
    ru: >-
      Есть ли у каждого открытого бака подача с запорной арматурой перед каждым поплавковым клапаном, отвод, перелив,
      спуск, водоотвод из поддона, вентиляционная труба 25 мм, нужная циркуляция, датчики и указатели уровня, а без
      сигнализации уровня — сигнальная трубка?
  when: any(tank.kind in ["header", "break"] for tank in tanks)
  examples:
    - {tanks: 1, vary: {tanks.0.kind: {header: manual, hydropneumatic: not_applicable}}}

- id: sp30/14.7/fittings
  clause: "14.7"
  level: mandatory
  title: {en: Fittings of a hydropneumatic tank, ru: Оснащение гидропневматического бака}
  remedy:
    en: Complete the fittings of the hydropneumatic tank.
    ru: Доукомплектовать гидропневматический бак.
  question:
    en: >-
      Has the tank an inlet, an outlet and a drain, safety valves, a gauge, level sensors, and means to control and top
      up its air?
    ru: >-
      Есть ли у бака подвод, отвод и спуск, предохранительные клапаны, манометр, датчики уровня и средства, чтобы
      регулировать и пополнять запас воздуха?
  when: any(tank.kind == "hydropneumatic" for tank in tanks)
  examples:
    - {tanks: 1, vary: {tanks.0.kind: {hydropneumatic: manual, header: not_applicable}}}

- id: sp30/14.18/reuse
  clause: "14.18"
  level: mandatory
  title: {en: Tanks for reused water, ru: Резервуары оборотной и повторно используемой воды}
  remedy:
    en: Site, pipe and size the tank as clause 14.18 asks.
    ru: Разместить, обвязать и рассчитать резервуар по пункту 14.18.
  question:
    en: >-
      If a tank collects grey water or rainwater, is it sited as 14.18 and 14.5 ask, can it be rinsed, and does it hold
      no more than a day of flushing or 3 to 7 days of watering?
    ru: >-
      Если резервуар собирает серые или атмосферные стоки, размещён ли он по пп. 14.18 и 14.5, можно ли его промывать и
      хранится ли вода не дольше суток для смыва и 3–7 суток для полива?
  when: any(tank.kind in ["reservoir", "break"] and not tank.drinking_water for tank in tanks)
  examples:
    - {tanks: [{kind: break}], vary: {tanks.0.drinking_water: {false: manual, true: not_applicable}}}
