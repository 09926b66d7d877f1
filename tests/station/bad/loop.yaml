format: 1
lines:
  - {id: L1, from: A, to: A}  # expect: starts and ends at “A”
