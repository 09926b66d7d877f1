format: 1
sources: [{id: R1}, {id: R2}]
outlets: [{id: T}]
pumps: [{id: P1}, {id: P2}]
lines:
  - {id: SM, role: suction_main, from: A, to: R1}  # expect: cannot have “R1” as its `to`
  - {id: S, role: pump_suction, from: P1, to: A}  # expect: cannot have “P1” as its `from`
  - {id: D, role: pump_discharge, from: B, to: P2}  # expect: cannot have “P2” as its `to`
  - {id: DM, role: discharge_main, from: T, to: B}  # expect: cannot have “T” as its `from`
  - {id: SERIES, role: pump_discharge, from: P1, to: P2}
  - {id: LINK, role: suction_main, from: R2, to: R1}
  - {id: RETURN, role: discharge_main, from: B, to: R2}
