# yaml-language-server: $schema=../schemas/station.schema.json
#
# A made-up fire station of a warehouse that meets СП 8.13130, СП 10.13130 and СП 31.13330 as far as the packs
# cover them. The pump is made up too. One duty and two standby pumps draw from two reservoirs and feed a ring
# main with hydrants and indoor hose valves.
#
#     R ── SM1 ── A1 ──╳── A2 ──╳── A3 ── SM2 ── R       R is the reservoirs ПР-1 and ПР-2
#                 P2       P1       P3
#   Сеть ─ DM1 ── B1 ──╳── B2 ──╳── B3 ── DM2 ── Сеть
format: 1
name: Противопожарная насосная станция складского комплекса (условный пример)
codes: [sp8, sp10, sp31]
kind: fire
category: I

# (30 + 10.4) L/s for 3 h is 436.3 m³.
fire:
  fires: 1
  outdoor_flow: 30 л/с
  indoor_flow: 10.4 л/с
  duration: 3 ч
  refill_flow: 0 л/с
  engine_draw_off: true
  engine_connections: {count: 2, dn: 80, check_valve: true, sealed_valve: true}
  sheet: ПБ л. 8

sources:
  - {id: R, kind: reservoir, min_level: 120.8, max_level: 124.3, sheet: НВ л. 4}

tanks:
  - id: ПР-1
    kind: reservoir
    source: R
    drinking_water: false
    volume: 250 м3
    regulating_volume: 0 м3
    fire_volume: 225 м3
    emergency_volume: 0 м3
    fire_level: 124.3
    air_space: 250 мм
    inlet_height: 80 мм
    overflow_layer: 60 мм
    drain_dn: 100
    floor_slope: 6‰
    manhole: 800 мм
    sheet: НВ л. 4
  - id: ПР-2
    kind: reservoir
    source: R
    drinking_water: false
    volume: 250 м3
    regulating_volume: 0 м3
    fire_volume: 225 м3
    emergency_volume: 0 м3
    fire_level: 124.3
    air_space: 250 мм
    inlet_height: 80 мм
    overflow_layer: 60 мм
    drain_dn: 100
    floor_slope: 6‰
    manhole: 800 мм
    sheet: НВ л. 4

outlets:
  - id: Сеть
    kind: network
    level: 134.0
    free_head: 24 м
    network_loss: {head: 9 м, at_flow: 40.4 л/с}
    note: Диктующий пожарный кран
    sheet: НВ л. 2

pump_types:
  - id: К150-52
    design: centrifugal
    mounting: horizontal
    rated_flow: 150 м3/ч
    rated_head: 52 м
    suction_dn: 125
    discharge_dn: 100
    casing_height: 300 мм
    curve:
      flow: {unit: м3/ч, values: [0,  50, 100, 150, 180, 210]}
      head: {unit: м,    values: [62, 61, 58,  52,  46,  38]}
    motor: {kind: induction, power: 37 кВт, voltage: 380 В}
    unit: {length: 1.4 м, width: 0.6 м, height: 0.7 м, mass: 0.42 т, motor_height: 0.2 м}
    sheet: ТХ.СО л. 1

pump_groups:
  - id: G1
    purpose: fire
    design_flow: 40.4 л/с
    design_head: 50 м
    station_loss: {head: 2 м, at_flow: 40.4 л/с}
    sheet: ТХ л. 1

pumps:
  - {id: P1, type: К150-52, group: G1, role: duty, axis_level: 120.4, foundation: {height: 0.35 м, drained: true}}
  - {id: P2, type: К150-52, group: G1, role: standby, axis_level: 120.4, foundation: {height: 0.35 м, drained: true}}
  - {id: P3, type: К150-52, group: G1, role: standby, axis_level: 120.4, foundation: {height: 0.35 м, drained: true}}

lines:
  # Suction mains
  - id: SM1
    role: suction_main
    from: R
    to: A1
    dn: 200
    material: steel
    laying: outside
    length: 18 м
    slope: 6‰
    local_losses: 100 %
    inlet: {diameter: 300 мм, level: 120.0, inflow_distance: 4 м}
    fittings:
      - {id: SM1-V, kind: gate_valve, drive: manual}
  - id: SM2
    role: suction_main
    from: R
    to: A3
    dn: 200
    material: steel
    laying: outside
    length: 18 м
    slope: 6‰
    local_losses: 100 %
    inlet: {diameter: 300 мм, level: 120.0, inflow_distance: 4 м}
    fittings:
      - {id: SM2-V, kind: gate_valve, drive: manual}

  # Headers
  - id: SH1
    role: suction_header
    from: A1
    to: A2
    dn: 200
    material: steel
    laying: above_floor
    fittings:
      - {id: SH1-V, kind: gate_valve, drive: manual}
  - id: SH2
    role: suction_header
    from: A2
    to: A3
    dn: 200
    material: steel
    laying: above_floor
    fittings:
      - {id: SH2-V, kind: gate_valve, drive: manual}
  - id: DH1
    role: discharge_header
    from: B1
    to: B2
    dn: 150
    material: steel
    laying: above_floor
    fittings:
      - {id: DH1-V, kind: gate_valve, drive: manual}
  - id: DH2
    role: discharge_header
    from: B2
    to: B3
    dn: 150
    material: steel
    laying: above_floor
    fittings:
      - {id: DH2-V, kind: gate_valve, drive: manual}

  # Pump P1
  - id: S1
    role: pump_suction
    from: A2
    to: P1
    dn: 250
    material: steel
    laying: above_floor
    slope: 6‰
    straight_length: 1.3 м
    fittings:
      - {id: S1-V, kind: gate_valve, drive: manual}
      - {id: S1-R, kind: reducer, shape: flat_top}
  - id: D1
    role: pump_discharge
    from: P1
    to: B2
    dn: 200
    material: steel
    laying: above_floor
    fittings:
      - {id: D1-C, kind: check_valve, anti_slam: true}
      - {id: D1-V, kind: gate_valve, drive: manual}

  # Pump P2
  - id: S2
    role: pump_suction
    from: A1
    to: P2
    dn: 250
    material: steel
    laying: above_floor
    slope: 6‰
    straight_length: 1.3 м
    fittings:
      - {id: S2-V, kind: gate_valve, drive: manual}
      - {id: S2-R, kind: reducer, shape: flat_top}
  - id: D2
    role: pump_discharge
    from: P2
    to: B1
    dn: 200
    material: steel
    laying: above_floor
    fittings:
      - {id: D2-C, kind: check_valve, anti_slam: true}
      - {id: D2-V, kind: gate_valve, drive: manual}

  # Pump P3
  - id: S3
    role: pump_suction
    from: A3
    to: P3
    dn: 250
    material: steel
    laying: above_floor
    slope: 6‰
    straight_length: 1.3 м
    fittings:
      - {id: S3-V, kind: gate_valve, drive: manual}
      - {id: S3-R, kind: reducer, shape: flat_top}
  - id: D3
    role: pump_discharge
    from: P3
    to: B3
    dn: 200
    material: steel
    laying: above_floor
    fittings:
      - {id: D3-C, kind: check_valve, anti_slam: true}
      - {id: D3-V, kind: gate_valve, drive: manual}

  # Discharge mains
  - id: DM1
    role: discharge_main
    from: B1
    to: Сеть
    dn: 150
    material: steel
    laying: outside
    length: 60 м
    local_losses: 10 %
    fittings:
      - {id: DM1-V, kind: gate_valve, drive: manual}
  - id: DM2
    role: discharge_main
    from: B3
    to: Сеть
    dn: 150
    material: steel
    laying: outside
    length: 60 м
    local_losses: 10 %
    fittings:
      - {id: DM2-V, kind: gate_valve, drive: manual}

priming: {present: false}

site: {ground_level: 122.0, sanitary_belt: false, sheet: ГП л. 2}

building:
  placement: detached
  setting: half_sunken
  storey: ground
  way_out: outside
  fire_resistance: II
  responsibility: II
  rooms:
    - {id: Санузел, kind: toilet, distance: 0 м}
    - {id: Комната персонала, kind: staff, distance: 0 м}
  sheet: АР л. 2

hall:
  floor_level: 119.7
  length: 9 м
  width: 6 м
  staffed: false
  temperature: 10 °C
  # X and Y are of each footprint's lower left corner.
  equipment:
    - {id: E2, pump: P2, x: 1.2 м, y: 1.8 м, size_x: 0.6 м, size_y: 1.4 м}
    - {id: E1, pump: P1, x: 3.0 м, y: 1.8 м, size_x: 0.6 м, size_y: 1.4 м}
    - {id: E3, pump: P3, x: 4.8 м, y: 1.8 м, size_x: 0.6 м, size_y: 1.4 м}
    - {id: ШУ, kind: switchboard, x: 2.5 м, y: 5.6 м, size_x: 1.6 м, size_y: 0.4 м, front: bottom}
  crane: {kind: hoist, electric: false, capacity: 1 т, lift: 4 м, runway_length: 9 м}
  assembly_area: {x: 6.5 м, y: 0 м, length: 2.5 м, width: 3.5 м}
  gate: {width: 1.5 м, height: 2.4 м}
  vehicle: {present: false}
  service_points:
    - {id: Маховики задвижек, height: 1.3 м}
  decks: []
  stairs:
    - {id: Л1, purpose: exit, width: 0.9 м, angle: 45°}
  floor_slope: 10‰
  sump: {length: 0.7 м, width: 0.7 м, depth: 0.8 м, outfall: storm_sewer}
  drainage_pumps: {flow: 16 м3/ч, standby: 1, automatic: true}
  sheet: ТХ л. 2

power: {category: special, backup: {power: 100 кВт}, fuel_tanks: [], sheet: ЭМ л. 2}

automation:
  control: automatic
  permanent_staff: false
  local_control: true
  standby_autostart: true
  self_restart: true
  mains_pressure_measured: true
  sump_level_monitored: true
  flood_protection: {present: true}
  sheet: АТХ л. 2
