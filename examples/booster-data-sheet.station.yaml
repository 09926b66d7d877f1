# yaml-language-server: $schema=../schemas/station.schema.json
#
# A maker's data sheet for a pressure booster set, as shown on lecture slides of 2024.
#
# The sheet adds the pump's 23 m to 30.4 m at the inlet and gets 53.4 m at the outlet. But 30.4 m is the highest
# inlet head. Formula (19) of СП 30.13330.2020 takes the guaranteed one, 11.9 m, and then the outlet has 34.9 m.
#
# Like the sheet, this description takes 1 kgf/cm² as 10 m. It reads 53.4 m as the head required at the set's
# outlet, so no height or loss lies beyond it. What the sheet does not say is left out and reported as missing.
format: 1
name: Установка повышения давления по опросному листу
codes: [sp30]
kind: building_booster

sources:
  - {id: Ввод, kind: mains, level: 0, guaranteed_head: 11.9 м, max_head: 30.4 м}

outlets:
  - {id: Выход, kind: building, level: 0, free_head: 53.4 м, network_loss: {head: 0 м, at_flow: 3.82 м3/ч}}

pump_types:
  - id: НВС 4-4
    design: centrifugal
    mounting: vertical
    rated_flow: 3.82 м3/ч
    rated_head: 23 м
    motor: {power: 0.75 кВт, voltage: 380 В}

pump_groups:
  - {id: УПД, purpose: domestic, design_flow: 3.82 м3/ч, design_head: 23 м, station_loss: {head: 0 м, at_flow: 3.82 м3/ч}}

pumps:
  - {id: Н1, type: НВС 4-4, group: УПД, role: duty, converter: {present: true}}
  - {id: Н2, type: НВС 4-4, group: УПД, role: standby}

# The sheet's heads are at the set's two headers, so those are the source and the outlet.
lines:
  - {id: В1, role: pump_suction, from: Ввод, to: Н1}
  - {id: В2, role: pump_suction, from: Ввод, to: Н2}
  - {id: Нп1, role: pump_discharge, from: Н1, to: Выход}
  - {id: Нп2, role: pump_discharge, from: Н2, to: Выход}

automation: {control: automatic, signal: header_pressure, dispatch_link: true}
