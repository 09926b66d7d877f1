# yaml-language-server: $schema=../schemas/station.schema.json
#
# A made-up sewage station that meets СП 32.13330.2018. The pump is made up too.
# Three dry-installed pumps, two of them on duty, each draw from the wet well by a pipe of their own.
#
#               W        W         W            wet well
#               P1       P2        P3           ╳╳ paired valves
#     C ── M1 ── B1 ─╳╳─ B2 ──╳╳── B3 ── M2 ── C      two pressure mains to the treatment works
format: 1
name: Канализационная насосная станция района (условный пример)
codes: [sp32]
kind: sewage
category: II

sewage:
  kind: domestic
  daily_flow: 6000 м3/сут
  inlet_valve: true
  emergency_outlet: true
  wet_well: {placement: in_building, material: concrete, area: 24 м2, floor_slope: 10 %, wall_angle: 60°, sheet: ТХ л. 3}
  sheet: ТХ л. 1

sources:
  - {id: W, kind: wet_well, min_level: 94.6, max_level: 95.6, sheet: ТХ л. 3}
outlets:
  - {id: C, kind: chamber, min_level: 108.0, max_level: 108.3, sheet: НК л. 5}
tanks: []

pump_types:
  - id: СМ200-22
    mounting: dry_submersible
    rated_flow: 200 м3/ч
    rated_head: 22 м
    suction_dn: 150
    discharge_dn: 125
    casing_height: 300 мм
    curve:
      flow: {unit: м3/ч, values: [80, 140, 200, 260, 320]}
      head: {unit: м, values: [27.0, 24.9, 22.0, 18.3, 13.6]}
      npsh: {unit: м, values: [1.3, 1.4, 1.6, 2.0, 2.8]}
    unit: {length: 1.6 м, width: 0.7 м, height: 0.9 м, mass: 0.55 т}
    sheet: ТХ.СО л. 1

pump_groups:
  - {id: G1, purpose: sewage, design_flow: 400 м3/ч, station_loss: {head: 2 м, at_flow: 400 м3/ч}, sheet: ТХ л. 1}

pumps:
  - {id: P1, type: СМ200-22, group: G1, role: duty, axis_level: 93.0}
  - {id: P2, type: СМ200-22, group: G1, role: standby, axis_level: 93.0}
  - {id: P3, type: СМ200-22, group: G1, role: duty, axis_level: 93.0}

lines:
  # Pump P1
  - {id: S1, role: pump_suction, from: W, to: P1, dn: 250, material: steel, laying: above_floor, slope: 10‰,
     straight_length: 0.9 м, inlet: {diameter: 350 мм, level: 92.3, inflow_distance: 3 м},
     fittings: [{id: S1-V, kind: gate_valve},
                {id: S1-R, kind: reducer, shape: flat_top}]}
  - {id: D1, role: pump_discharge, from: P1, to: B1, dn: 200, material: steel, laying: above_floor,
     fittings: [{id: D1-C, kind: check_valve},
                {id: D1-V, kind: gate_valve}]}
  # Pump P2
  - {id: S2, role: pump_suction, from: W, to: P2, dn: 250, material: steel, laying: above_floor, slope: 10‰,
     straight_length: 0.9 м, inlet: {diameter: 350 мм, level: 92.3, inflow_distance: 3 м},
     fittings: [{id: S2-V, kind: gate_valve},
                {id: S2-R, kind: reducer, shape: flat_top}]}
  - {id: D2, role: pump_discharge, from: P2, to: B2, dn: 200, material: steel, laying: above_floor,
     fittings: [{id: D2-C, kind: check_valve},
                {id: D2-V, kind: gate_valve}]}
  # Pump P3
  - {id: S3, role: pump_suction, from: W, to: P3, dn: 250, material: steel, laying: above_floor, slope: 10‰,
     straight_length: 0.9 м, inlet: {diameter: 350 мм, level: 92.3, inflow_distance: 3 м},
     fittings: [{id: S3-V, kind: gate_valve},
                {id: S3-R, kind: reducer, shape: flat_top}]}
  - {id: D3, role: pump_discharge, from: P3, to: B3, dn: 200, material: steel, laying: above_floor,
     fittings: [{id: D3-C, kind: check_valve},
                {id: D3-V, kind: gate_valve}]}
  # Header and pressure mains
  - {id: H1, role: discharge_header, from: B1, to: B2, dn: 250, material: steel, laying: above_floor,
     fittings: [{id: H1-V1, kind: gate_valve},
                {id: H1-V2, kind: gate_valve}]}
  - {id: H2, role: discharge_header, from: B2, to: B3, dn: 250, material: steel, laying: above_floor,
     fittings: [{id: H2-V1, kind: gate_valve},
                {id: H2-V2, kind: gate_valve}]}
  - {id: M1, role: discharge_main, from: B1, to: C, dn: 250, material: plastic, laying: outside, length: 900 м, local_losses: 10 %,
     fittings: [{id: M1-V, kind: gate_valve}]}
  - {id: M2, role: discharge_main, from: B3, to: C, dn: 250, material: plastic, laying: outside, length: 900 м, local_losses: 10 %,
     fittings: [{id: M2-V, kind: gate_valve}]}

building: {setting: sunken, placement: detached, reconstruction: false, sheet: АР л. 2}

hall:
  floor_level: 92.3
  length: 9 м
  width: 6 м
  equipment:
    - {id: E1, pump: P1, x: 1.5 м, y: 2 м, size_x: 0.7 м, size_y: 1.6 м}
    - {id: E2, pump: P2, x: 4.0 м, y: 2 м, size_x: 0.7 м, size_y: 1.6 м}
    - {id: E3, pump: P3, x: 6.5 м, y: 2 м, size_x: 0.7 м, size_y: 1.6 м}
  assembly_area: {length: 3.5 м, width: 3 м, level: 100.15}
  crane: {kind: hoist, electric: true, capacity: 1 т, lift: 11 м, runway_length: 9 м}
  service_points:
    - {id: Маховики на коллекторе, height: 2.1 м, platform_height: 1.2 м}
  decks: []
  stairs:
    - {id: Л1, purpose: exit, width: 0.9 м, angle: 60°, ladder: false}
  drainage_pumps: {flow: 10 м3/ч, standby: 1}
  sheet: ТХ л. 2

power: {category: II, automatic_transfer: true, sheet: ЭМ л. 2}
automation: {control: automatic, sheet: АТХ л. 2}
