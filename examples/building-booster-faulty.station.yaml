# yaml-language-server: $schema=../schemas/station.schema.json
#
# The made-up set of building-booster.station.yaml with nine faults. Each is marked FAULT, with its clause of
# СП 30.13330.2020.
format: 1
name: Повысительная установка 12-этажного жилого дома (условный пример с ошибками)
codes: [sp30, sp10]
kind: building_booster
category: II

served_building: {use: residential, height: 34.5 м, sheet: АР л. 1}

demand: {storeys: 12, max_hour: 13.4 м3/ч, max_second: 5.2 л/с, sheet: ИОС2 л. 2}

# Levels are from the ground floor, 0.000.
sources:
  - {id: Ввод, kind: mains, level: -2.0, guaranteed_head: 24 м, max_head: 36 м, sheet: ТУ водоканала}

outlets:
  - id: Дом
    kind: building
    level: 35.2
    free_head: 20 м
    network_loss: {head: 6.5 м, at_flow: 5.2 л/с}
    note: Душевая сетка на 12-м этаже
    sheet: ИОС2 л. 4

tanks:
  - id: Бак
    kind: hydropneumatic
    outlet: Дом
    drinking_water: true
    volume: 1 м3  # FAULT 14.16, a warning: too small to give the regulating volume
    regulating_volume: 0.4 м3
    level: -2.0
    min_pressure: 0.55 МПа  # FAULT 14.17: too low for the top storey
    max_pressure: 0.82 МПа
    sheet: ИОС2 л. 6

pump_types:
  - id: МН15-5
    design: centrifugal
    mounting: vertical
    rated_flow: 15 м3/ч
    rated_head: 52 м
    discharge_dn: 50
    curve:
      flow: {unit: м3/ч, values: [0,  5,  10, 15, 18, 21, 24]}
      head: {unit: м,    values: [68, 65, 60, 52, 46, 38, 28]}
    motor: {kind: induction, power: 4 кВт, voltage: 380 В}
    sheet: ИОС2.СО л. 1

pump_groups:
  - id: G1
    purpose: domestic
    design_flow: 12 м3/ч  # FAULT 13.9: under the peak hour flow
    design_head: 28 м  # FAULT 13.11: worked out at the highest mains head
    station_loss: {head: 2 м, at_flow: 15 м3/ч}
    factory_isolated: false
    sheet: ИОС2 л. 3

pumps:
  - {id: P1, type: МН15-5, group: G1, role: duty, axis_level: -2.3, converter: {present: false}, foundation: {isolated: true}}
  - {id: P2, type: МН15-5, group: G1, role: standby, axis_level: -2.3, converter: {present: false}, foundation: {isolated: true}}

lines:
  - id: SM
    role: suction_main
    from: Ввод
    to: A
    dn: 80
    material: steel
    length: 8 м
    local_losses: 30 %
    fittings:
      - {id: SM-V, kind: gate_valve}

  # Pump P1
  - id: S1
    role: pump_suction
    from: A
    to: P1
    dn: 65
    pressure_gauge: false  # FAULT 13.16
    fittings:
      - {id: S1-V, kind: ball_valve}
      - {id: S1-F, kind: flexible_insert}
  - id: D1
    role: pump_discharge
    from: P1
    to: B
    dn: 50
    pressure_gauge: true
    fittings:
      - {id: D1-F, kind: flexible_insert, position: 0.15 м}
      - {id: D1-C, kind: check_valve, position: 0.45 м}
      - {id: D1-V, kind: ball_valve}

  # Pump P2
  - id: S2
    role: pump_suction
    from: A
    to: P2
    dn: 65
    pressure_gauge: true
    fittings:
      - {id: S2-V, kind: ball_valve}
      - {id: S2-F, kind: flexible_insert}
  - id: D2
    role: pump_discharge
    from: P2
    to: B
    dn: 50
    pressure_gauge: true
    fittings:
      - {id: D2-F, kind: flexible_insert, position: 0.15 м}
      - {id: D2-C, kind: check_valve, position: 1.4 м}  # FAULT 13.17: 1.25 m from the insert
      - {id: D2-V, kind: ball_valve}

  - id: DM
    role: discharge_main
    from: B
    to: Дом
    dn: 80
    material: steel
    length: 6 м
    local_losses: 30 %
    fittings:
      - {id: DM-V, kind: gate_valve}

building: {placement: built_in, setting: sunken, storey: basement, sheet: АР л. 3}

hall:
  length: 6.5 м
  width: 4.5 м
  # X and Y are of each footprint's lower left corner. The two small pumps stand at the wall.
  equipment:
    - {id: E1, pump: P1, x: 1.0 м, y: 0.2 м, size_x: 0.4 м, size_y: 0.5 м}
    - {id: E2, pump: P2, x: 2.0 м, y: 0.2 м, size_x: 0.4 м, size_y: 0.5 м}  # FAULT 13.22: 0.6 m from P1
    - {id: E3, kind: other, x: 4.4 м, y: 0.8 м, size_x: 1.3 м, size_y: 1.3 м, note: Гидропневматический бак}
    - {id: ШУ, kind: switchboard, x: 1.5 м, y: 4.2 м, size_x: 0.8 м, size_y: 0.3 м, front: bottom}
  crane: {kind: portable, capacity: 0.25 т}
  sheet: ИОС2 л. 5

power: {category: III, tolerable_outage: manual_changeover, sheet: ИОС1 л. 2}  # FAULT 13.20

automation:
  control: automatic
  signal: header_pressure
  standby_autostart: true
  trip_alarm: false  # FAULT 13.21
  dispatch_link: true
  sheet: ИОС2 л. 7
