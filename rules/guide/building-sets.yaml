- id: guide/L.2/siting
  clause: L.2
  level: recommended
  title: {en: Rooms above a built-in booster set, ru: Помещения над встроенной повысительной установкой}
  remedy:
    en: Move the set to a heat substation, a boiler house or a building of its own.
    ru: Перенести установку в тепловой пункт, бойлерную, котельную или отдельное здание.
  question:
    en: Is the set clear of any flat, children's room, classroom, ward, office or room for 50 people directly above it?
    ru: Нет ли прямо над установкой квартир, детских комнат, классов, аудиторий, палат, рабочих комнат или помещений на 50 человек и более?
  when: kind == "building_booster" and building.placement == "built_in" and any(group.purpose != "fire" for group in pump_groups)
  given: {kind: building_booster, building.placement: built_in, pump_groups: [{purpose: domestic}]}
  examples:
    - vary: {building.placement: {built_in: manual, detached: not_applicable}}
    - {pump_groups.0.purpose: fire, expect: not_applicable}

- id: guide/L.2/fire-room
  clause: L.2
  level: recommended
  title: {en: Room of a built-in fire set, ru: Помещение встроенной пожарной установки}
  remedy:
    en: Use a heated room on the ground storey or in the basement of a building of fire resistance I or II, with its own exit outside or to a stair.
    ru: Разместить установку в отапливаемом помещении на первом или подвальном этаже здания I или II степени огнестойкости с отдельным выходом наружу или на лестницу.
  reading:
    en: A heated room is one that stays above freezing. СП 10.13130 is later, allows more, and prevails.
    ru: Отапливаемым считается помещение с положительной температурой. СП 10.13130 новее, допускает больше и имеет приоритет.
  when: kind != "second_lift" and fire.indoor_duty and building.placement == "built_in"
  check: >-
    building.storey in ["ground", "semi_basement", "basement"] and building.fire_resistance in ["I", "II"]
    and building.way_out in ["outside", "stairwell", "outside_stair"] and hall.temperature > 0 °C
  given:
    kind: fire
    fire.indoor_duty: true
    building: {placement: built_in, storey: basement, fire_resistance: II, way_out: stairwell}
    hall.temperature: 5 °C
  examples:
    - vary: {hall.temperature: {0 °C: warning, 0.001 °C: pass}}
    - {building.storey: upper, expect: warning}
    - {building.fire_resistance: III, expect: warning}
    - {building.way_out: corridor, expect: warning}
    - {building.placement: detached, expect: not_applicable}

- id: guide/L.2/reserve
  clause: L.2
  level: recommended
  title: {en: Standby pumps of a booster set, ru: Число резервных насосов повысительной установки}
  remedy:
    en: Add a standby pump to the group.
    ru: Предусмотреть в группе один резервный насос.
  each: group in pump_groups if group.purpose != "fire"
  when: kind == "building_booster"
  check: group.full_size_standby >= 1
  given: {kind: building_booster, group.purpose: domestic}
  examples:
    - vary: {group.full_size_standby: {0: warning, 1: pass}}
