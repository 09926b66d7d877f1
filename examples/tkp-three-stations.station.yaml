# ТКП 45-4.01-200-2010, annex Б, example 2 (Б.2.2): three stations, one pump each, on one main.
# They feed one network, so they are one group. The example counts no loss inside the stations.
format: 1
name: ТКП 45-4.01-200-2010, пример Б.2.2
codes: [tkp200]

sources:
  - {id: R1, min_level: 100.0, max_level: 100.0}
  - {id: R2, min_level: 110.0, max_level: 110.0}
  - {id: R3, min_level: 115.0, max_level: 115.0}
outlets:
  - {id: T1, kind: tower, max_level: 145.0}

pump_types:
  - id: 1Д200-90а
    curve:
      flow: {unit: м3/ч, values: [0, 40, 80, 100, 120, 140, 160, 180, 200, 220]}
      head: {unit: м, values: [83.5, 83, 82.5, 82, 80.5, 79, 76, 74.5, 71, 67.5]}
  - id: 1Д315-50
    curve:
      flow: {unit: м3/ч, values: [0, 80, 120, 160, 200, 240, 280, 320, 360, 400]}
      head: {unit: м, values: [67, 65, 63, 61.5, 59.5, 57, 53.5, 49, 45, 39.5]}
  - id: 1Д315-50а
    curve:
      flow: {unit: м3/ч, values: [0, 40, 80, 120, 160, 200, 240, 280, 320, 360]}
      head: {unit: м, values: [55.5, 55, 54, 53, 50.5, 49.5, 47, 43.5, 39.5, 36]}
pump_groups:
  - {id: G1, station_loss: {head: 0 м, at_flow: 808 м3/ч}}
pumps:
  - {id: P1, type: 1Д200-90а, group: G1, role: duty}
  - {id: P2, type: 1Д315-50, group: G1, role: duty}
  - {id: P3, type: 1Д315-50а, group: G1, role: duty}

lines:
  - {id: S1, role: pump_suction, from: R1, to: P1}
  - {id: D1, role: pump_discharge, from: P1, to: J1}
  - {id: S2, role: pump_suction, from: R2, to: P2}
  - {id: D2, role: pump_discharge, from: P2, to: J2}
  - {id: S3, role: pump_suction, from: R3, to: P3}
  - {id: D3, role: pump_discharge, from: P3, to: J3}
  - {id: M1, role: discharge_main, from: J1, to: J2, dn: 250, length: 1500 м, material: steel, laying: outside}
  - {id: M2, role: discharge_main, from: J2, to: J3, dn: 400, length: 2000 м, material: steel, laying: outside}
  - {id: M3, role: discharge_main, from: J3, to: T1, dn: 500, length: 2500 м, material: steel, laying: outside}
