- {id: guide/L.1/room-height, clause: L.1, same_as: sp30/14.5/room-height, level: recommended}
- {id: guide/L.1/temperature, clause: L.1, same_as: sp30/14.5/temperature, level: recommended}
- {id: guide/L.1/side-clearance, clause: L.1, same_as: sp30/14.5/side-clearance, level: recommended}
- {id: guide/L.1/float-valve-clearance, clause: L.1, same_as: sp30/14.5/float-valve-clearance, level: recommended}
- {id: guide/L.1/top-clearance, clause: L.1, same_as: sp30/14.5/top-clearance, level: recommended}
- {id: guide/L.1/tray, clause: L.1, same_as: sp30/14.5/tray, level: recommended}

- id: guide/L.1/cycling-volume
  clause: L.1
  same_as: sp30/14.8/cycling-volume
  level: recommended
  reading:
    en: Starts an hour are the top of their range for a set up to 10 kW and the bottom for a larger one, or the design's own if fewer.
    ru: Число включений в час принято по верхней границе для установок до 10 кВт и по нижней для более мощных либо по проекту, если там оно меньше.
  each: group in pump_groups if kind == "building_booster" and group.purpose != "fire"
  given:
    kind: building_booster
    group: {purpose: domestic, design_flow: 24 m3/h, max_hour: 24 m3/h, duty_pumps: [{type.motor.power: 10 kW}]}
    group.regulating_tanks: [{kind: hydropneumatic, regulating_volume: 0.6 m3}]

- id: guide/L.1/storage-volume
  clause: L.1
  same_as: sp30/14.8/storage-volume
  level: recommended
  reading:
    en: The lecture's formula for pumps that run all day is lost in the copy. The guide's (12), for the same case, is used.
    ru: Формула лекции для круглосуточной работы насосов в копии утрачена. Используется формула (12) пособия для того же случая.
  each: group in pump_groups if kind == "building_booster" and group.purpose != "fire"
  given:
    kind: building_booster
    demand: {max_day: 480 m3/day, max_hour: 40 m3/h}
    group: {purpose: domestic, design_flow: 10 m3/h, max_hour: 20 m3/h, tanks: [{kind: header}]}

- id: guide/L.1/volume
  clause: L.1
  same_as: sp30/14.16/open-tank
  level: recommended
  reading:
    en: A pump that covers the peak hour runs on and off. Of its margin, 1.2 to 1.3, the smaller is taken.
    ru: Насос, покрывающий максимальный часовой расход, работает повторно-кратковременно. Из запаса 1,2–1,3 берётся меньший.
  when: kind == "building_booster"
  given:
    kind: building_booster
    group: {purpose: domestic, design_flow: 10 m3/h, max_hour: 10 m3/h}
    tank: {kind: header, regulating_volume: 10 m3}
    fire.duty: false

- id: guide/L.1/fire-volume
  clause: L.1
  level: recommended
  title: {en: Fire reserve in the building's tank, ru: Пожарный запас в баке здания}
  remedy:
    en: Keep ten minutes of two jets of 2.5 L/s in the tank, or of one if the building needs only one.
    ru: Хранить в баке десятиминутный запас для двух струй по 2,5 л/с или для одной, если зданию нужна одна.
  reading:
    en: An indoor flow of 5 L/s or more is taken for two jets.
    ru: Расход на внутреннее тушение от 5 л/с принимается за две струи.
  each: tank in tanks if tank.kind == "header"
  when: fire.indoor_flow > 0 L/s
  check: sum(other.fire_volume for other in tank.neighbours) >= reserve_volume(2.5 L/s if fire.indoor_flow < 5 L/s else 5 L/s, 10 min)
  given: {tank: {kind: header, neighbours: [{fire_volume: 1.5 m3}]}}
  examples:
    - {vary: {fire.indoor_flow: {0.001 L/s: pass, 4.99 L/s: pass}}, limit: 1.5 m3}
    - {fire.indoor_flow: 5 L/s, expect: warning, limit: 3 m3}
    - {fire.indoor_flow: 0 L/s, expect: not_applicable}
