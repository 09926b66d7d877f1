# ТКП 45-4.01-200-2010, annex Б, example 1 (Б.2.1), with only the data that the example gives.
# The example draws no pipework inside the station: here the pumps stand between two headers.
# Its 50 kPa of station loss at 1000 m³/h stand for that pipework.
format: 1
name: ТКП 45-4.01-200-2010, пример Б.2.1
codes: [tkp200]
kind: second_lift

sources:
  - {id: R1, kind: reservoir, min_level: 103.0, max_level: 104.5}
outlets:
  - {id: T1, kind: tower, min_level: 125.0, max_level: 129.0}

pump_types:
  - id: 1Д315-50
    curve:
      flow: {unit: м3/ч, values: [40, 80, 120, 160, 200, 240, 280, 320, 360, 400]}
      head: {unit: м, values: [67, 65, 63, 61.5, 59.5, 57.5, 53.5, 49.5, 45, 39.5]}
pump_groups:
  - id: G1
    purpose: domestic
    design_flow: 1000 м3/ч
    station_loss: {head: 50 кПа, at_flow: 1000 м3/ч}
pumps:
  - {id: P1, type: 1Д315-50, group: G1, role: duty}
  - {id: P2, type: 1Д315-50, group: G1, role: duty}
  - {id: P3, type: 1Д315-50, group: G1, role: duty}

lines:
  - {id: SM1, role: suction_main, from: R1, to: A1, dn: 500, length: 40 м, material: steel, laying: outside}
  - {id: SM2, role: suction_main, from: R1, to: A3, dn: 500, length: 40 м, material: steel, laying: outside}
  - {id: SH1, role: suction_header, from: A1, to: A2}
  - {id: SH2, role: suction_header, from: A2, to: A3}
  - {id: S1, role: pump_suction, from: A1, to: P1}
  - {id: D1, role: pump_discharge, from: P1, to: B1}
  - {id: S2, role: pump_suction, from: A2, to: P2}
  - {id: D2, role: pump_discharge, from: P2, to: B2}
  - {id: S3, role: pump_suction, from: A3, to: P3}
  - {id: D3, role: pump_discharge, from: P3, to: B3}
  - {id: DH1, role: discharge_header, from: B1, to: B2}
  - {id: DH2, role: discharge_header, from: B2, to: B3}
  - {id: DM1, role: discharge_main, from: B1, to: C, dn: 400, length: 3000 м, material: steel, laying: outside}
  - {id: DM2, role: discharge_main, from: B3, to: C, dn: 400, length: 3000 м, material: steel, laying: outside}
  - {id: TC, role: discharge_main, from: C, to: T1, dn: 400, length: 50 м, material: steel, laying: outside}
