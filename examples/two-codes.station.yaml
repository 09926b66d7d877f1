# yaml-language-server: $schema=../schemas/station.schema.json
#
# A made-up village station of category III, checked under ТКП 45-4.01-200-2010 and СП 31.13330.2021 together.
# Only its pumps and pipework are described, so most other rules ask for data.
#
#     R ── SM1 ── A1 ──╳╳── A2 ───── A3 ── SM2 ── R
#                 P1        P2       P3               ╳╳ paired valves; P3 is the standby pump
#     T ── DM1 ── B1 ──╳╳── B2 ───── B3 ── DM2 ── T
#
# A repair on the right-hand side stops P2 and P3, and P1 alone gives a little over half the design flow.
# That meets ТКП 8.1.5, which asks 50 % in category III, and fails СП 31 10.8, which asks 70 % in every category.
format: 1
name: Насосная станция II подъёма посёлка (условный пример)
codes: [tkp200, sp31]
kind: second_lift
category: III

demand: {population: 4000}

sources:
  - {id: R, kind: reservoir, min_level: 100.5, max_level: 103.0}
outlets:
  - {id: T, kind: tower, min_level: 127.0, max_level: 130.0}

pump_types:
  - id: К45-32
    rated_flow: 45 м3/ч
    rated_head: 32 м
    curve:
      flow: {unit: м3/ч, values: [15, 30, 45, 60, 70]}
      head: {unit: м, values: [38.0, 36.2, 32.0, 25.5, 20.0]}

pump_groups:
  - {id: G1, purpose: domestic, design_flow: 80 м3/ч, station_loss: {head: 1.5 м, at_flow: 80 м3/ч}}

pumps:
  - {id: P1, type: К45-32, group: G1, role: duty}
  - {id: P2, type: К45-32, group: G1, role: duty}
  - {id: P3, type: К45-32, group: G1, role: standby}

lines:
  - {id: SM1, role: suction_main, from: R, to: A1, dn: 150, material: steel, length: 15 м, slope: 6‰,
     fittings: [{id: SM1-V, kind: gate_valve}]}
  - {id: SM2, role: suction_main, from: R, to: A3, dn: 150, material: steel, length: 15 м, slope: 6‰,
     fittings: [{id: SM2-V, kind: gate_valve}]}
  - {id: SH1, role: suction_header, from: A1, to: A2, dn: 150, material: steel,
     fittings: [{id: SH1-V1, kind: gate_valve},
                {id: SH1-V2, kind: gate_valve}]}
  - {id: SH2, role: suction_header, from: A2, to: A3, dn: 150, material: steel, fittings: []}
  - {id: S1, role: pump_suction, from: A1, to: P1, dn: 125, material: steel, slope: 6‰,
     fittings: [{id: S1-V, kind: gate_valve}]}
  - {id: D1, role: pump_discharge, from: P1, to: B1, dn: 100, material: steel,
     fittings: [{id: D1-C, kind: check_valve},
                {id: D1-I, kind: insert},
                {id: D1-V, kind: gate_valve}]}
  - {id: S2, role: pump_suction, from: A2, to: P2, dn: 125, material: steel, slope: 6‰,
     fittings: [{id: S2-V, kind: gate_valve}]}
  - {id: D2, role: pump_discharge, from: P2, to: B2, dn: 100, material: steel,
     fittings: [{id: D2-C, kind: check_valve},
                {id: D2-I, kind: insert},
                {id: D2-V, kind: gate_valve}]}
  - {id: S3, role: pump_suction, from: A3, to: P3, dn: 125, material: steel, slope: 6‰,
     fittings: [{id: S3-V, kind: gate_valve}]}
  - {id: D3, role: pump_discharge, from: P3, to: B3, dn: 100, material: steel,
     fittings: [{id: D3-C, kind: check_valve},
                {id: D3-I, kind: insert},
                {id: D3-V, kind: gate_valve}]}
  - {id: DH1, role: discharge_header, from: B1, to: B2, dn: 125, material: steel,
     fittings: [{id: DH1-V1, kind: gate_valve},
                {id: DH1-V2, kind: gate_valve}]}
  - {id: DH2, role: discharge_header, from: B2, to: B3, dn: 125, material: steel, fittings: []}
  - {id: DM1, role: discharge_main, from: B1, to: T, dn: 125, material: plastic, length: 150 м,
     fittings: [{id: DM1-V, kind: gate_valve}]}
  - {id: DM2, role: discharge_main, from: B3, to: T, dn: 125, material: plastic, length: 150 м,
     fittings: [{id: DM2-V, kind: gate_valve}]}
