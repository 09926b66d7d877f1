format: 1
pumps:
  - id: P1
    converter: {present: нет, power: 75 кВт}  # expect: yet it is described: power
