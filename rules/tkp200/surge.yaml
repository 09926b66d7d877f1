- id: tkp200/8.3.8/protection
  clause: "8.3.8"
  level: mandatory
  title:
    en: Limiting of the surge pressure
    ru: Ограничение давления при гидравлическом ударе
  remedy:
    en: Provide protection from water hammer, such as air vessels or double-acting check valves.
    ru: >-
      Предусмотреть защиту от гидравлического удара, например воздушные колпаки или обратные клапаны двойного
      действия.
  reading:
    en: >-
      The text does not say what pressure is considerable. It is taken to be one above what the mains and their
      valves allow. The surge pressure is the design's own figure, and a station that has protection meets the rule.
    ru: >-
      В тексте не сказано, какое давление значительно. Таким считается давление выше допустимого для водоводов
      и арматуры. Давление удара берётся из проекта; станция, где защита предусмотрена, требованию отвечает.
  check: surge.protected or surge.peak_pressure <= surge.allowable_pressure
  given: {surge: {protected: false, allowable_pressure: 1 MPa}}
  examples:
    - vary: {surge.peak_pressure: {0.999 MPa: pass, 1 MPa: pass, 1.001 MPa: fail}}
    - {surge.protected: true, expect: pass}
    - {expect: no_data}

- id: tkp200/8.3.8/calculation
  clause: "8.3.8"
  also: ["Г.1.3"]
  level: mandatory
  title: {en: Water hammer calculation, ru: Расчёт гидравлического удара}
  remedy:
    en: Submit the water hammer calculation, with the protection provided.
    ru: Представить расчёт гидравлического удара с учётом принятой защиты.
  question:
    en: >-
      Is the surge on a power failure calculated by TKP 45-4.01-197, and does it stay, with any protection
      provided, within the allowable pressure?
    ru: >-
      Рассчитано ли давление при отключении электроэнергии по ТКП 45-4.01-197 и не превышает ли оно, с учётом
      принятой защиты, допустимого?
  reading:
    en: TKP 45-4.01-197 is not at hand. The jump ρ·c·v is shown for orientation.
    ru: Текст ТКП 45-4.01-197 недоступен. Скачок давления ρ·c·v приведён для ориентира.
  show:
    - {value: surge.peak_pressure}
    - {value: surge.allowable_pressure}
    - value: max(group.surge_jump for group in pump_groups)
      label: {en: Pressure jump ρ·c·v, ru: Скачок давления ρ·c·v}
      unit: MPa

- id: tkp200/8.3.9/bypass
  clause: "8.3.9"
  level: recommended
  title: {en: Surge relief into the suction header, ru: Сброс воды во всасывающий коллектор при ударе}
  each: device in surge.devices if device.kind == "bypass"
  remedy:
    en: Justify the relief into the suction header, or choose other protection.
    ru: Обосновать сброс во всасывающий коллектор или принять другую защиту.
  question:
    en: The code allows this only in particular cases. Is it justified here, and can the suction side take the surge?
    ru: ТКП допускает такой сброс лишь в отдельных случаях. Обоснован ли он и выдержит ли его всасывающая сторона?
  examples:
    - vary: {device.kind: {bypass: manual, air_vessel: not_applicable}}

- id: tkp200/Г.1.5/distance
  clause: "Г.1.5"
  also: ["Г.1.6"]
  level: recommended
  title:
    en: Distance from the surge device to where the surge starts
    ru: Расстояние от противоударного устройства до места возникновения удара
  remedy:
    en: Move the device to within 1 m of where the surge starts, and 3 m at most.
    ru: Перенести устройство к месту возникновения удара, на расстояние до 1 м и не далее 3 м.
  reading:
    en: >-
      Air vessels count among the dampers filled with air. Where Г.1.6 puts a device outside the building, the
      distance is taken from the wall.
    ru: >-
      Воздушные колпаки отнесены к гасителям, заполненным воздухом. Если по Г.1.6 устройство вынесено из здания,
      расстояние берётся от стены.
  each: device in surge.devices if device.kind in ["air_vessel", "elastic_damper", "relief_valve", "bursting_disc"]
  check: device.distance <= 3 m
  prefer: device.distance <= 1 m
  given: {device.kind: relief_valve}
  examples:
    - {limit: 1 m, vary: {device.distance: {1.001 m: warning, 3 m: warning}}}
    - {limit: 3 m, vary: {device.distance: {0.5 m: pass, 1 m: pass, 3.01 m: warning}}}
    - {device.kind: air_inlet, expect: not_applicable}

- id: tkp200/Г.1.7/relief-outdoors
  clause: "Г.1.7"
  also: ["Г.1.6"]
  level: recommended
  title: {en: Surge device outside the building, ru: Размещение противоударного устройства вне помещения}
  remedy:
    en: Move the device outside, close to the wall, or replace it with an elastic damper.
    ru: Вынести устройство наружу, к стене здания, либо заменить его гасителем с упругим рабочим органом.
  question:
    en: The clause admits only elastic dampers indoors, yet Г.1.8 offers air vessels for stations. May this one stay inside?
    ru: В помещении пункт допускает только гасители с упругими органами, но Г.1.8 предлагает для станций колпаки. Допустим ли колпак внутри?
  reading:
    en: >-
      The ban covers devices that spill water; an air vessel indoors is left to a person. Double-acting check valves
      (8.3.8) and relief into the suction header (8.3.9) are part of the station's pipework, and the code offers them.
    ru: >-
      Запрет отнесён к устройствам, изливающим воду; колпак в помещении оценивает проверяющий. Обратные клапаны двойного
      действия (8.3.8) и сброс во всасывающий коллектор (8.3.9) входят в обвязку станции, и ТКП сам их предлагает.
  each: device in surge.devices if device.kind in ["relief_valve", "bursting_disc", "air_vessel"]
  check: not device.indoors
  excused_if: device.kind == "air_vessel"
  given: {device.kind: bursting_disc}
  examples:
    - vary: {device.indoors: {true: warning, false: pass}}
    - {device: {kind: air_vessel, indoors: true}, expect: manual}
    - {device: {kind: elastic_damper, indoors: true}, expect: not_applicable}

- id: tkp200/Г.2.1.2/column-separation
  clause: "Г.2.1.2"
  also: ["Г.2.1.3"]
  level: recommended
  title:
    en: Down-surge ρ·c·v against the working pressure, with no surge protection
    ru: Падение давления ρ·c·v в сравнении с рабочим, при отсутствии противоударной защиты
  remedy:
    en: The water column will part at the check valve on a power failure. Provide surge protection.
    ru: При отключении насосов у обратного клапана произойдёт разрыв потока. Предусмотреть противоударную защиту.
  reading:
    en: >-
      The clause is a test, not a limit: a column that parts is reported where nothing protects the station.
      Formula (Г.3) is rebuilt from the numbers of the code's example.
    ru: >-
      Пункт задаёт условие, а не предел: о разрыве потока сообщается, если станция ничем не защищена.
      Формула (Г.3) восстановлена по числам примера из ТКП.
  each: group in pump_groups
  when: not surge.protected
  check: group.surge_jump <= group.working_pressure
  excused_if: given(surge.peak_pressure)
  question:
    en: The water column parts at the check valve. Does the design's surge pressure allow for that?
    ru: У обратного клапана происходит разрыв потока. Учтён ли он в проектном давлении гидравлического удара?
  show: [{value: group.reverse_velocity}, {value: surge.peak_pressure}]
  given: {surge.protected: false, group: {working_pressure: 0.78 MPa, surge_jump: 1.5 MPa}}
  examples:
    - vary: {group.surge_jump: {0.779 MPa: pass, 0.78 MPa: pass, 0.781 MPa: warning}}
    - {surge.peak_pressure: 1.2 MPa, expect: manual}
    - {surge.protected: true, expect: not_applicable}

- id: tkp200/Г.2.1.4/pressure-vessel
  clause: "Г.2.1.4"
  level: recommended
  title: {en: Air vessel as a pressure vessel, ru: "Воздушный колпак как сосуд, работающий под давлением"}
  each: device in surge.devices if device.kind == "air_vessel"
  when: >-
    device.volume > 25 L
    and any(device.volume * group.working_pressure > 200 L * 98.0665 kPa for group in pump_groups)
  remedy:
    en: Design the air vessel under the rules for pressure vessels.
    ru: Запроектировать колпак по правилам для сосудов, работающих под давлением.
  question:
    en: Is the air vessel built, equipped and tested under the rules for pressure vessels?
    ru: Отвечают ли устройство, оснащение и испытание колпака правилам для сосудов, работающих под давлением?
  reading:
    en: The atmosphere is the technical one, 98.0665 kPa.
    ru: Атмосфера принята технической, 98,0665 кПа.
  given: {device: {kind: air_vessel, volume: 100 L}, pump_groups: [{working_pressure: 1 MPa}]}
  examples:
    - vary: {device.volume: {25 L: not_applicable, 25.1 L: manual}}
    - vary: {pump_groups.0.working_pressure: {2 kgf/cm2: not_applicable, 2.005 kgf/cm2: manual}}
    - {device.kind: relief_valve, expect: not_applicable}
