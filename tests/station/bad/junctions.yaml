format: 1
sources: [{id: R1}]
outlets: [{id: T1}]
pumps: [{id: P1}]
lines:
  - {id: L1, from: R1, to: A1}
  - {id: L2, from: A1, to: p1}  # expect: differ in case
  - {id: L3, from: А1, to: P1}  # expect: only looks like “A1”
  - {id: L4, from: P1, to: T11}  # expect: Did you mean “T1”
