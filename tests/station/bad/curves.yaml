format: 1
pump_types:
  - id: A
    curve:
      flow: {unit: м3/ч, values: [0, 80, 40]}  # expect: not sorted: “40” follows “80”
      head: {unit: м, values: [67, 65]}  # expect: unequal length
      efficiency: {unit: "", values: [0, 60, 86]}  # expect: cannot be more than 100 %
      power: {values: [1, 2, 3]}  # expect: unit is missing
      npsh: {unit: м, values: [1, -2, 3]}  # expect: negative
  - id: B
    curve:
      flow: {unit: м3/ч, values: [40, 40]}  # expect: not sorted
      head: {unit: кг, values: [2, 1]}  # expect: does not suit
      npsh: {unit: м, values: [2, много]}  # expect: Expected a number
