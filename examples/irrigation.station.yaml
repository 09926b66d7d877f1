# The irrigation station of figures 148 and 149 in the textbook «Насосы и насосные станции» (VII.2, VII.6).
# It holds only what the book's text gives, so many findings ask for data.
format: 1
name: Оросительная станция блочного типа с пятью осевыми насосами
codes: [textbook]
kind: irrigation

sources:
  - {id: Подводящий канал, kind: canal, min_level: 0, note: Отметки отсчитаны от минимального уровня в канале}
outlets:
  - {id: Магистральный канал, kind: canal}

pump_types:
  - {id: ОПВ, design: axial, mounting: vertical, adjustable_blades: true, rated_flow: "3,5 м3/с", note: Напор от 9 до 11 м}
pump_groups:
  - id: Г1
    purpose: irrigation
    design_flow: "17,5 м3/с"
    note: Известен только форсированный расход; при нём работают все пять насосов
pumps:
  - {id: Н1, type: ОПВ, group: Г1, role: duty, axis_level: -2.9}
  - {id: Н2, type: ОПВ, group: Г1, role: duty, axis_level: -2.9}
  - {id: Н3, type: ОПВ, group: Г1, role: duty, axis_level: -2.9}
  - {id: Н4, type: ОПВ, group: Г1, role: duty, axis_level: -2.9}
  - {id: Н5, type: ОПВ, group: Г1, role: duty, axis_level: -2.9}

lines:
  - {id: П1, role: pump_suction, from: Подводящий канал, to: Н1}
  - {id: П2, role: pump_suction, from: Подводящий канал, to: Н2}
  - {id: П3, role: pump_suction, from: Подводящий канал, to: Н3}
  - {id: П4, role: pump_suction, from: Подводящий канал, to: Н4}
  - {id: П5, role: pump_suction, from: Подводящий канал, to: Н5}
  - {id: Т1, role: pump_discharge, from: Н1, to: Магистральный канал, dn: 1500, length: 33 м, material: concrete}
  - {id: Т2, role: pump_discharge, from: Н2, to: Магистральный канал, dn: 1500, length: 33 м, material: concrete}
  - {id: Т3, role: pump_discharge, from: Н3, to: Магистральный канал, dn: 1500, length: 33 м, material: concrete}
  - {id: Т4, role: pump_discharge, from: Н4, to: Магистральный канал, dn: 1500, length: 33 м, material: concrete}
  - {id: Т5, role: pump_discharge, from: Н5, to: Магистральный канал, dn: 1500, length: 33 м, material: concrete}

headworks:
  gates: true
  forebay: {entry_width: "2,5 м", front_width: "22,5 м", length: 35 м, floor_slope: 20 %}
reclamation:
  forced_flow: "17,5 м3/с"
  closed_network: false

building: {setting: sunken, note: "Насосное помещение заглублено на 8,3 м"}
hall:
  height: 10 м
  crane: {present: true}
  assembly_area: {present: true}
