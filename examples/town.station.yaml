# yaml-language-server: $schema=../schemas/station.schema.json
#
# A made-up second-lift station of a town of 60,000 that meets СП 31.13330.2021. The pump is made up too.
# Two duty and two standby pumps draw from two reservoirs and deliver straight into the network.
#
#     R ── SM1 ── A1 ───── A2 ──╳╳── A3 ───── A4 ── SM2 ── R      suction header
#                 P1       P2        P3       P4                  ╳╳ paired valves
#     N ── DM1 ── B1 ───── B2 ──╳╳── B3 ───── B4 ── DM2 ── N      discharge header
format: 1
name: Насосная станция II подъёма города (условный пример)
codes: [sp31]
kind: second_lift
category: I

demand: {population: 60000, storeys: 5, per_resident: 220 л/сут, max_day_factor: 1.2, min_day_factor: 0.8, sheet: ПЗ л. 4}
fire: {fires: 2, outdoor_flow: 35 л/с, indoor_flow: 5 л/с, duration: 3 ч, sheet: ПЗ л. 6}

sources:
  - {id: R, kind: reservoir, min_level: 121.6, max_level: 124.8, fire_level: 120.0, sheet: НВ л. 3}
outlets:
  - id: N
    kind: network
    level: 128.0
    free_head: 36 м
    max_free_head: 56 м
    network_loss: {head: 5 м, at_flow: 900 м3/ч}
    in_fire: {level: 133.0, free_head: 10 м, network_loss: {head: 12 м, at_flow: 1170 м3/ч}}
    sheet: НВ л. 7

tanks:
  - id: РЧВ-1
    kind: reservoir
    source: R
    drinking_water: true
    feed_mains: 2
    volume: 2400 м3
    regulating_volume: 1600 м3
    fire_volume: 800 м3
    emergency_volume: 0 м3
    fire_level: 121.6
    air_space: 250 мм
    inlet_height: 80 мм
    overflow_layer: 90 мм
    drain_dn: 150
    floor_slope: 5‰
    manhole: 800 мм
    sheet: НВ л. 3
  - id: РЧВ-2
    kind: reservoir
    source: R
    drinking_water: true
    feed_mains: 2
    volume: 2400 м3
    regulating_volume: 1600 м3
    fire_volume: 800 м3
    emergency_volume: 0 м3
    fire_level: 121.6
    air_space: 250 мм
    inlet_height: 80 мм
    overflow_layer: 90 мм
    drain_dn: 150
    floor_slope: 5‰
    manhole: 800 мм
    sheet: НВ л. 4

pump_types:
  - id: Д470-54
    mounting: horizontal
    rated_flow: 470 м3/ч
    rated_head: 54 м
    suction_dn: 250
    discharge_dn: 150
    casing_height: 400 мм
    curve:
      flow: {unit: м3/ч, values: [150, 250, 350, 470, 550, 650]}
      head: {unit: м, values: [64.0, 62.3, 59.3, 54.0, 49.5, 42.5]}
    motor: {kind: induction, power: 110 кВт}
    unit: {length: 2.4 м, width: 1 м, height: 1.1 м, mass: 1.6 т, motor_height: 0.25 м}
    sheet: ТХ.СО л. 1

pump_groups:
  - {id: G1, purpose: domestic_fire, design_flow: 900 м3/ч, fire_flow: 1170 м3/ч,
     station_loss: {head: 2.5 м, at_flow: 900 м3/ч}, sheet: ТХ л. 1}

pumps:
  - {id: P1, type: Д470-54, group: G1, role: duty, axis_level: 119.9,
     converter: {present: true}, foundation: {height: 0.4 м, drained: true}}
  - {id: P2, type: Д470-54, group: G1, role: standby, axis_level: 119.9,
     converter: {present: false}, foundation: {height: 0.4 м, drained: true}}
  - {id: P3, type: Д470-54, group: G1, role: duty, axis_level: 119.9,
     converter: {present: true}, foundation: {height: 0.4 м, drained: true}}
  - {id: P4, type: Д470-54, group: G1, role: standby, axis_level: 119.9,
     converter: {present: false}, foundation: {height: 0.4 м, drained: true}}

lines:
  # Suction mains and header
  - {id: SM1, role: suction_main, from: R, to: A1, dn: 450, material: steel, laying: outside, length: 30 м, slope: 6‰,
     local_losses: 100 %, inlet: {diameter: 600 мм, level: 118.7, inflow_distance: 18 м},
     fittings: [{id: SM1-V, kind: gate_valve, drive: electric}]}
  - {id: SM2, role: suction_main, from: R, to: A4, dn: 450, material: steel, laying: outside, length: 30 м, slope: 6‰,
     local_losses: 100 %, inlet: {diameter: 600 мм, level: 118.7, inflow_distance: 18 м},
     fittings: [{id: SM2-V, kind: gate_valve, drive: electric}]}
  - {id: SH1, role: suction_header, from: A1, to: A2, dn: 450, material: steel, laying: above_floor, fittings: []}
  - {id: SH2, role: suction_header, from: A2, to: A3, dn: 450, material: steel, laying: above_floor,
     fittings: [{id: SH2-V1, kind: gate_valve, drive: electric},
                {id: SH2-V2, kind: gate_valve, drive: electric}]}
  - {id: SH3, role: suction_header, from: A3, to: A4, dn: 450, material: steel, laying: above_floor, fittings: []}
  # Pump P1
  - {id: S1, role: pump_suction, from: A1, to: P1, dn: 350, material: steel, laying: above_floor, slope: 6‰, straight_length: 1.8 м,
     fittings: [{id: S1-V, kind: gate_valve, drive: electric},
                {id: S1-R, kind: reducer, shape: flat_top}]}
  - {id: D1, role: pump_discharge, from: P1, to: B1, dn: 300, material: steel, laying: above_floor,
     fittings: [{id: D1-C, kind: check_valve, anti_slam: true},
                {id: D1-I, kind: insert},
                {id: D1-V, kind: gate_valve, drive: electric}]}
  # Pump P2
  - {id: S2, role: pump_suction, from: A2, to: P2, dn: 350, material: steel, laying: above_floor, slope: 6‰, straight_length: 1.8 м,
     fittings: [{id: S2-V, kind: gate_valve, drive: electric},
                {id: S2-R, kind: reducer, shape: flat_top}]}
  - {id: D2, role: pump_discharge, from: P2, to: B2, dn: 300, material: steel, laying: above_floor,
     fittings: [{id: D2-C, kind: check_valve, anti_slam: true},
                {id: D2-I, kind: insert},
                {id: D2-V, kind: gate_valve, drive: electric}]}
  # Pump P3
  - {id: S3, role: pump_suction, from: A3, to: P3, dn: 350, material: steel, laying: above_floor, slope: 6‰, straight_length: 1.8 м,
     fittings: [{id: S3-V, kind: gate_valve, drive: electric},
                {id: S3-R, kind: reducer, shape: flat_top}]}
  - {id: D3, role: pump_discharge, from: P3, to: B3, dn: 300, material: steel, laying: above_floor,
     fittings: [{id: D3-C, kind: check_valve, anti_slam: true},
                {id: D3-I, kind: insert},
                {id: D3-V, kind: gate_valve, drive: electric}]}
  # Pump P4
  - {id: S4, role: pump_suction, from: A4, to: P4, dn: 350, material: steel, laying: above_floor, slope: 6‰, straight_length: 1.8 м,
     fittings: [{id: S4-V, kind: gate_valve, drive: electric},
                {id: S4-R, kind: reducer, shape: flat_top}]}
  - {id: D4, role: pump_discharge, from: P4, to: B4, dn: 300, material: steel, laying: above_floor,
     fittings: [{id: D4-C, kind: check_valve, anti_slam: true},
                {id: D4-I, kind: insert},
                {id: D4-V, kind: gate_valve, drive: electric}]}
  # Discharge header and mains
  - {id: DH1, role: discharge_header, from: B1, to: B2, dn: 350, material: steel, laying: above_floor, fittings: []}
  - {id: DH2, role: discharge_header, from: B2, to: B3, dn: 350, material: steel, laying: above_floor,
     fittings: [{id: DH2-V1, kind: gate_valve, drive: electric},
                {id: DH2-V2, kind: gate_valve, drive: electric}]}
  - {id: DH3, role: discharge_header, from: B3, to: B4, dn: 350, material: steel, laying: above_floor, fittings: []}
  - {id: DM1, role: discharge_main, from: B1, to: N, dn: 400, material: ductile_iron, laying: outside, length: 800 м, local_losses: 10 %,
     fittings: [{id: DM1-V, kind: gate_valve, drive: electric}]}
  - {id: DM2, role: discharge_main, from: B4, to: N, dn: 400, material: ductile_iron, laying: outside, length: 800 м, local_losses: 10 %,
     fittings: [{id: DM2-V, kind: gate_valve, drive: electric}]}

site: {ground_level: 122.0, sanitary_belt: true, fenced: true, security_lighting: true, sheet: ГП л. 2}

building:
  setting: half_sunken
  placement: detached
  responsibility: II
  rooms:
    - {id: Санузел, kind: toilet, distance: 0 м}
    - {id: Комната персонала, kind: staff, distance: 0 м}
  sheet: АР л. 2

hall:
  floor_level: 119.0
  length: 18 м
  width: 9 м
  height: 7.8 м
  temperature: 10 °C
  equipment:
    - {id: E1, pump: P1, x: 1.5 м, y: 3 м, size_x: 1 м, size_y: 2.4 м}
    - {id: E2, pump: P2, x: 4.5 м, y: 3 м, size_x: 1 м, size_y: 2.4 м}
    - {id: E3, pump: P3, x: 7.5 м, y: 3 м, size_x: 1 м, size_y: 2.4 м}
    - {id: E4, pump: P4, x: 10.5 м, y: 3 м, size_x: 1 м, size_y: 2.4 м}
    - {id: ЩУ, kind: switchboard, x: 4 м, y: 8.4 м, size_x: 3 м, size_y: 0.6 м, front: bottom}
  assembly_area: {x: 13.5 м, y: 0 м, length: 4.5 м, width: 9 м, level: 122.15}
  crane: {kind: underslung, electric: false, capacity: 2 т, lift: 5.5 м, runway_length: 17 м}
  gate: {width: 3 м, height: 3 м}
  vehicle: {present: false}
  service_points:
    - {id: Приводы напорных задвижек, height: 1.35 м, platform_height: 0 м}
    - {id: Приводы на коллекторах, height: 2.2 м, platform_height: 1.3 м}
  decks: []
  stairs:
    - {id: Л1, purpose: exit, width: 1 м, angle: 45°, ladder: false}
    - {id: Л2, purpose: platform, width: 0.7 м, angle: 60°, ladder: false}
  floor_slope: 5‰
  sump: {length: 1 м, width: 1 м, depth: 0.8 м}
  drainage_pumps: {flow: 25 м3/ч, standby: 1, automatic: true}
  flood_relief: none
  sheet: ТХ л. 2

power: {category: special, backup: {power: 400 кВт}, fuel_tanks: [], sheet: ЭМ л. 2}

automation:
  control: automatic
  permanent_staff: false
  local_control: true
  standby_autostart: true
  self_restart: true
  reserve_interlock: true
  mains_pressure_measured: true
  sump_level_monitored: true
  flood_protection: {present: true}
  sheet: АТХ л. 2
