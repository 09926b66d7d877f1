- id: sp8/9.2/fire-volume
  clause: "9.2"
  level: mandatory
  title: {en: Fire volume in the reservoirs, ru: Пожарный объём воды в резервуарах}
  remedy:
    en: Store the whole fire flow, outdoor and indoor, for the duration of a fire.
    ru: Предусмотреть запас воды на наружное и внутреннее тушение в течение всей продолжительности пожара.
  question:
    en: The volume is enough only with refilling during the fire. Is the system that refills it of category I or II?
    ru: Объёма хватает только с учётом пополнения во время пожара. Относится ли пополняющая система к I или II категории?
  reading:
    en: >-
      The slides quote the clause word for word, so a breach fails; the flows and durations are the design's own.
      Sprinklers with no tanks of their own belong in the total flow. A tower's reserve is not counted, nor any
      fire volume beyond a reservoir's full volume.
    ru: >-
      Пункт процитирован на слайдах дословно, поэтому отступление считается нарушением; расходы и время тушения берутся
      из проекта. Спринклеры без своих резервуаров входят в общий расход. Не учитываются запас в башне и пожарный объём
      сверх полного объёма резервуара.
  let:
    stored: sum(min(tank.fire_volume, tank.volume) for tank in fire.reservoirs)
  when: >-
    fire.outdoor_duty and (count(fire.reservoirs) > 0
    or (kind in ["second_lift", "fire"] and any(source.kind == "reservoir" for source in sources)))
  check: stored >= fire.needed_volume
  excused_if: stored + fire.refill_flow * fire.duration >= fire.needed_volume
  show: [{value: fire.refill_flow}]
  unit: m3
  given:
    fire: {outdoor_duty: true, needed_volume: 270 m3, duration: 3 h, refill_flow: 0 L/s}
    fire.reservoirs: [{fire_volume: 170 m3, volume: 200 m3}, {fire_volume: 100 m3, volume: 200 m3}]
  examples:
    - vary: {fire.reservoirs.0.fire_volume: {169.9 m3: fail, 170 m3: pass}}
    - vary: {fire.reservoirs.0.volume: {169 m3: fail, 200 m3: pass, "null": no_data}}
    - {fire.reservoirs.0.fire_volume: 62 m3, vary: {fire.refill_flow: {9.99 L/s: fail, 10 L/s: manual, "null": no_data}}}
    - {fire.reservoirs: [{fire_volume: 270 m3, volume: 270 m3}], kind: booster, expect: pass}
    - {fire.reservoirs: 0, sources: [{kind: reservoir}], vary: {kind: {fire: fail, booster: not_applicable}}}
    - {fire.reservoirs: 0, sources: [{kind: river}], expect: not_applicable}
    - {fire.outdoor_duty: false, expect: not_applicable}

- id: sp8/9.5/two-reservoirs
  clause: "9.5"
  same_as: sp31/12.16/two-tanks
  level: mandatory
  title: {en: Reservoirs that hold the fire volume, ru: Число резервуаров с пожарным объёмом}
  remedy:
    en: Keep the fire volume in at least two reservoirs.
    ru: Хранить пожарный объём не менее чем в двух резервуарах.
  reading:
    en: The slides quote the clause word for word, so a breach fails. It is not applied to a tower.
    ru: Пункт процитирован на слайдах дословно, поэтому отступление считается нарушением. К башне он не применяется.
  when: &holds_fire_water fire.outdoor_duty and tank.fire_volume > 0 m3
  check: count(other for other in tank.neighbours if other.fire_volume > 0 m3) >= 2
  given: {fire.outdoor_duty: true, tank: {kind: reservoir, fire_volume: 1 L, neighbours: [{fire_volume: 1 L}, {}]}}
  examples:
    - vary: {tank.neighbours.1.fire_volume: {0 m3: fail, 1 L: pass, "null": no_data}}
    - {tank.fire_volume: 0 m3, expect: not_applicable}
    - {tank.kind: tower, expect: not_applicable}
    - {fire.outdoor_duty: false, expect: not_applicable}

- id: sp8/9.5/one-out
  clause: "9.5"
  same_as: sp31/12.16/fire-volume-left
  level: mandatory
  reading:
    en: The slides quote the clause word for word, so a breach fails. The half is of the fire volume that the design stores; if that is more than the fires need, a person judges.
    ru: Пункт процитирован на слайдах дословно, поэтому отступление считается нарушением. Половина берётся от пожарного объёма, принятого в проекте; если он больше требуемого, решает эксперт.
  when: *holds_fire_water
  given: {fire.outdoor_duty: true, tank: {kind: reservoir, fire_volume: 1 L}}

- id: sp8/9.5/room
  clause: "9.5"
  level: mandatory
  title: {en: Room in the reservoir for its fire volume, ru: Вместимость резервуара для его пожарного объёма}
  remedy:
    en: Choose a reservoir that holds its share of the fire volume.
    ru: Принять резервуар, вмещающий свою долю пожарного объёма.
  each: tank in tanks if tank.kind == "reservoir"
  when: *holds_fire_water
  check: tank.volume >= tank.fire_volume
  given: {fire.outdoor_duty: true, tank: {kind: reservoir, fire_volume: 1 L}}
  examples:
    - {tank.fire_volume: 100 m3, vary: {tank.volume: {99.9 m3: fail, 100 m3: pass, "null": no_data}}}
    - {tank.volume: 1 m3, vary: {tank.fire_volume: {0 m3: not_applicable, 1 L: pass}}}

- id: sp8/9.5/equipment
  clause: "9.5"
  level: mandatory
  title: {en: Equipment of the fire reservoirs, ru: Оборудование резервуаров с пожарным объёмом}
  remedy:
    en: Equip the reservoirs to keep the fire volume intact, and to be switched and emptied one by one.
    ru: Оборудовать резервуары так, чтобы пожарный объём сохранялся, а каждый из них включался и опорожнялся отдельно.
  question:
    en: Is the fire volume kept from other uses, and can each reservoir be switched and emptied by itself?
    ru: Защищён ли пожарный объём от расходования на другие нужды и можно ли каждый резервуар включить и опорожнить отдельно?
  when: fire.outdoor_duty and count(fire.reservoirs) > 0
  examples:
    - {fire.outdoor_duty: true, vary: {fire.reservoirs: {0: not_applicable, 1: manual}}}

- id: sp8/9.6/draw-off
  clause: "9.6"
  level: mandatory
  title: {en: Draw-off point for fire engines, ru: Устройство для отбора воды пожарными автомобилями}
  remedy:
    en: Provide a point outside the reservoir or tower where fire engines or motor pumps can draw water.
    ru: Предусмотреть вне резервуара или башни устройство для отбора воды пожарными автомобилями или мотопомпами.
  reading:
    en: >-
      The slides quote the clause word for word, so a breach fails. It is applied to tanks that hold fire water.
      Clause 8.15, which it also cites, is not at hand.
    ru: >-
      Пункт процитирован на слайдах дословно, поэтому отступление считается нарушением. Он применяется к ёмкостям
      с пожарным объёмом. Текста пункта 8.15, на который он ссылается, нет в распоряжении.
  when: fire.outdoor_duty and any(tank.kind in ["reservoir", "tower"] and tank.fire_volume > 0 m3 for tank in tanks)
  check: fire.engine_draw_off
  given: {fire.outdoor_duty: true, tanks: [{kind: tower, fire_volume: 1 L}]}
  examples:
    - vary: {fire.engine_draw_off: {true: pass, false: fail, "null": no_data}}
    - {tanks.0.fire_volume: 0 m3, expect: not_applicable}
    - {tanks.0.kind: header, expect: not_applicable}
