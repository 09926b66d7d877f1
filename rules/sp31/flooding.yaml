- id: sp31/10.2/sealed-pumps
  clause: "10.2"
  level: mandatory
  title: {en: Sealed pumps in a hall that may flood, ru: Герметичные насосы в затапливаемом зале}
  remedy: {en: Use sealed close-coupled pumps installed dry., ru: Применить герметичные моноблочные насосы сухой установки.}
  when: building.setting == "sunken" and any(pump.type.mounting != "dry_submersible" for pump in hall.pumps)
  question:
    en: The pumps are not sealed. Is it ruled out that an accident floods this sunken hall?
    ru: Насосы не герметичные. Исключено ли затопление заглублённого зала при аварии?
  given: {building.setting: sunken, hall.pumps: [{type.mounting: horizontal}]}
  examples:
    - vary: {building.setting: {sunken: manual, surface: not_applicable}}
    - {hall.pumps: [{type.mounting: dry_submersible}], expect: not_applicable}

- id: sp31/10.16/motor-height
  clause: "10.16"
  level: mandatory
  title: {en: Height of the motor above the floor, ru: Высота электродвигателя над полом}
  remedy:
    en: Set the motor at least 0.5 m above the floor, or show that flood water leaves before it reaches the motor.
    ru: Расположить электродвигатель не ниже 0,5 м от пола или показать, что аварийная вода отводится, не достигая его.
  reading:
    en: >-
      The clause lists three measures without saying whether one is enough. A raised motor meets it here; a low one
      that relies on an outlet or on the main pumps is left to a person.
    ru: >-
      Пункт перечисляет три меры и не говорит, достаточно ли одной. Поднятый двигатель здесь засчитывается; низко
      стоящий, защищённый только выпуском или основными насосами, оставлен на решение эксперта.
  each: pump in hall.pumps
  when: building.setting != "surface" and pump.type.mounting != "dry_submersible"
  check: pump.motor_height >= 0.5 m
  excused_if: hall.flood_relief != "none"
  question:
    en: If the largest pump, a valve or a pipe bursts, is the water taken away before it reaches the motor?
    ru: Успевает ли вода при аварии на самом крупном насосе, арматуре или трубе уйти из зала, не достигнув двигателя?
  given: {building.setting: half_sunken, pump.type.mounting: horizontal, hall.flood_relief: none}
  examples:
    - vary: {pump.motor_height: {499 mm: fail, 500 mm: pass, 501 mm: pass}}
    - {hall.flood_relief: gravity_outlet, vary: {pump.motor_height: {499 mm: manual, 500 mm: pass}}}
    - {pump.type.mounting: dry_submersible, expect: not_applicable}
    - {building.setting: surface, expect: not_applicable}

- id: sp31/10.16/emergency-pump
  clause: "10.16"
  level: mandatory
  title: {en: Flow of emergency pumps that have no standby, ru: Подача аварийных насосов при отсутствии резервного}
  remedy:
    en: Add a standby emergency pump, or pumps that clear a 0.5 m layer from the hall in 2 h.
    ru: Предусмотреть резервный аварийный насос или насосы, откачивающие из зала слой 0,5 м за 2 ч.
  when: building.setting != "surface" and hall.drainage_pumps.present
  check: hall.drainage_pumps.standby >= 1 or hall.drainage_pumps.flow >= hall.area * 0.5 m / 2 h
  given: {building.setting: sunken, hall: {area: 200 m2, drainage_pumps: {present: true, standby: 0}}}
  examples:
    - vary: {hall.drainage_pumps.flow: {49.9 m3/h: fail, 50 m3/h: pass, 50.1 m3/h: pass}}
    - {hall.drainage_pumps.standby: 1, expect: pass}
    - {building.setting: surface, expect: not_applicable}

- id: sp31/10.17/sump
  clause: "10.17"
  level: mandatory
  title: {en: Sump in the hall, ru: Приямок в машинном зале}
  remedy: {en: Provide a sump in the hall., ru: Предусмотреть в машинном зале приямок.}
  when: count(hall.pumps) > 0
  check: hall.sump.present
  given: {hall.pumps: 1}
  examples:
    - vary: {hall.sump.present: {true: pass, false: fail}}
    - {hall.pumps: 0, expect: not_applicable}

- id: sp31/10.17/floor-slope
  clause: "10.17"
  level: mandatory
  title: {en: Fall of the floor to the sump, ru: Уклон пола к приямку}
  remedy: {en: Lay the floor to fall towards the sump., ru: Выполнить пол с уклоном к приямку.}
  when: hall.sump.present
  check: hall.floor_slope > 0 ‰
  given: {hall.sump.present: true}
  examples:
    - vary: {hall.floor_slope: {0 ‰: fail, 0.001 ‰: pass, 5 ‰: pass}}

- id: sp31/10.17/foundation-drain
  clause: "10.17"
  level: mandatory
  title: {en: Drainage of a pump's foundation, ru: Отвод воды с фундамента насоса}
  remedy: {en: "Give the foundation rims, gutters and drain tubes.", ru: "Выполнить на фундаменте бортики, желобки и отводные трубки."}
  each: pump in hall.pumps
  check: pump.foundation.drained
  examples:
    - vary: {pump.foundation.drained: {true: pass, false: fail}}

- id: sp31/10.17/drainage-pumps
  clause: "10.17"
  level: mandatory
  title: {en: Emptying of the sump, ru: Удаление воды из приямка}
  remedy: {en: Drain the sump by gravity or provide drainage pumps., ru: Отвести воду из приямка самотёком или предусмотреть дренажные насосы.}
  when: hall.sump.present
  check: hall.drainage_pumps.present or hall.sump.by_gravity
  given: {hall: {sump: {present: true, by_gravity: false}, drainage_pumps.present: false}}
  examples:
    - vary: {hall.sump.by_gravity: {true: pass, false: fail}}
    - {hall.drainage_pumps.present: true, expect: pass}
