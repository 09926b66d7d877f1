format: 2  # expect: Format “2” is not supported
categroy: I  # expect: Did you mean `category`
sources:
  - {id: R1, min_level: 105, max_level: "104,5"}  # expect: is above `max_level`
outlets: [{id: T1}]
pump_groups: [{id: G1}]
pumps:
  - {id: P1, group: G2}  # expect: no “G2” in `pump_groups`
  - {id: G1}  # expect: Duplicate id “G1”: it is already used at line 6
  - {role: duty}  # expect: `id` is missing
lines:
  - id: S1
    from: R1
    to: Р1  # expect: here Р is Cyrillic, there P is Latin
    slope: 5  # expect: Add one of: ‰, %
    length: 40  # expect: has no unit
    dn: -300  # expect: negative
    Просвет над полом: 300 мм  # expect: Did you mean `floor_clearance`
    fittings: задвижка  # expect: Expected a list
