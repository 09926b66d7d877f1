format: 1
pump_types: [{id: К100}]
pumps:
  - id: P1
    type: K100  # expect: only looks like “К100”
  - id: Р1  # expect: looks the same as “P1”
  - id:  # expect: `id` is missing
  - P4  # expect: a group of fields
lines:
  - id: L1
    fittings: [{id: L1}]  # expect: Duplicate id
